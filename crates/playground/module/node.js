// Node cannot fetch a file, so this entry reads it. Here `init` has nothing left to do.
import { readFileSync } from "node:fs";
import { initSync } from "./planarity.js";

initSync({ module: readFileSync(new URL("planarity_bg.wasm", import.meta.url)) });

export * from "./planarity.js";
export { default } from "./planarity.js";

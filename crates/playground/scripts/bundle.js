// Writes the site into the folder given, from `page` and from the module that cargo has left in `generated`.
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const site = process.argv.at(2);
if (!site?.endsWith("playground")) throw new Error("usage: node scripts/bundle.js TARGET/playground");

rmSync(site, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { main: "page/main.ts", worker: "page/worker.ts", style: "page/style/style.css" },
  outdir: site,
  bundle: true,
  format: "esm",
  target: "es2023",
  metafile: true,
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(join("page", name), join(site, name));
for (const folder of ["module", "generated"]) cpSync(folder, join(site, "module"), { recursive: true });
for (const name of ["LICENSE-MIT", "LICENSE-APACHE"])
  copyFileSync(join("../..", name), join(site, "module", name));
// gzip finds only repeats that are close together. Functions with like names have like code, so they go side by side.
const passes = ["--dae-optimizing", "-O1", "--dealign", "--reorder-functions-by-name", "--strip-debug"];
const wasm = join(site, "module/planarity_bg.wasm");
execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...passes, wasm, "--output", wasm]);
// The classes have `Symbol.dispose`, which TypeScript does not know for older targets unless it is told.
const types = readFileSync("generated/planarity.d.ts", "utf8");
writeFileSync(join(site, "module/planarity.d.ts"), `/// <reference lib="esnext.disposable" />\n${types}`);

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
);
const licences = [...packages].map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? "LICENSE";
  return `${folder.replace("node_modules/", "")}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
const own = `dynamic-planarity, under this licence or Apache-2.0\n\n${readFileSync("../../LICENSE-MIT", "utf8")}`;
writeFileSync(join(site, "licences.txt"), [own, ...licences].join(`\n${"-".repeat(80)}\n`));

// All the work that may take long.

import init from "#planarity";
import { expose } from "comlink";
import * as crossings from "./picture/crossings.ts";
import * as edits from "./session/edits.ts";
import * as questions from "./session/questions.ts";
import * as files from "./sources/file.ts";

/** It must be called first. */
async function start(): Promise<void> {
  const response = await fetch("module/planarity_bg.wasm");
  if (!response.ok) throw new Error(`the module was not found (${response.status})`);
  // As bytes, it loads whatever media type the server gives it.
  await init({ module_or_path: await response.arrayBuffer() });
}

const service = { start, ...crossings, ...edits, ...questions, ...files };

export type Service = typeof service;

expose(service);

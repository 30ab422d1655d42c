// All the work that may take long. The page has one such worker for its session, and starts one for each errand.

import init from "#planarity";
import { expose } from "comlink";
import { withFewCrossings } from "./picture/crossings.ts";
import { edgeList } from "./picture/sketch.ts";
import { isPlane, wireOf } from "./picture/wire.ts";
import { Session } from "./session/session.ts";
import type { Opening } from "./session/state.ts";
import { readFile } from "./sources/file.ts";
import { openingOf } from "./sources/graph.ts";
import { fromFragment } from "./sources/link.ts";

async function readLink(fragment: string): Promise<Opening> {
  const [name, sketch] = ["From a link", await fromFragment(fragment)];
  if (isPlane(wireOf(sketch))) return { name, sketch };
  const labels = Array.from(sketch.vertices.values(), (vertex) => vertex.label);
  return openingOf(name, labels, edgeList(sketch));
}

/** It must be called first. */
async function start(): Promise<void> {
  const response = await fetch("module/planarity_bg.wasm");
  if (!response.ok) throw new Error(`the module was not found (${response.status})`);
  // As bytes, it loads whatever media type the server gives it.
  await init({ module_or_path: await response.arrayBuffer() });
}

const service = { start, Session, readFile, readLink, withFewCrossings };

export type Service = typeof service;

expose(service);

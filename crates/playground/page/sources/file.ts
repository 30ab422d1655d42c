// Opens and saves files, through the module's readers and writers.

import type { Note, Position, ReadOptions, WrittenGraph } from "#planarity";
import { readGraph, writeGraph } from "#planarity";
import { isRefusal } from "../picture/drawing.ts";
import { graphOf, type Sketch } from "../picture/sketch.ts";
import { opened } from "../session/edits.ts";
import type { State } from "../session/state.ts";

/** A graph with the reader's notes on it, or else one note that says why there is none. */
export interface Reading {
  readonly state?: State;
  readonly summary?: string;
  readonly notes: readonly Note[];
}

export type DataFormat = "edgelist" | "dot" | "graphml";

/** In files y grows upwards, and on the page downwards. */
const upsideDown = ([x, y]: Position): Position => [x, 0 - y];

/** The module's own limit. A larger file is not even loaded. */
const MOST_BYTES = 64 << 20;

export async function readFile(
  source: File | string,
  options: ReadOptions,
  origin: number,
): Promise<Reading> {
  const fileName = typeof source === "string" ? undefined : source.name;
  try {
    const contents =
      typeof source === "string"
        ? source
        : new Uint8Array(await source.slice(0, MOST_BYTES + 1).arrayBuffer());
    const { summary, notes, ...file } = readGraph(contents, { fileName, ignoreWeights: true, ...options });
    const graph = { ...file, positions: file.positions?.map((place) => place && upsideDown(place)) };
    return { state: opened({ name: fileName ?? "Pasted text", graph }, origin), summary, notes };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { notes: [{ message: error.message, isWarning: true, choices: error.choices ?? [] }] };
  }
}

export function writeFile(sketch: Sketch, format: DataFormat): WrittenGraph {
  const { labels, edges, positions } = graphOf(sketch);
  return writeGraph(
    labels,
    edges,
    format,
    format === "edgelist" ? {} : { positions: positions.map(upsideDown) },
  );
}

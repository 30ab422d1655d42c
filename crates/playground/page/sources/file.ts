import { type Note, type PlanarityError, readGraph, type ReadOptions } from "#planarity";
import type { Opening } from "../session/state.ts";
import { openingOf } from "./graph.ts";

/** A graph with the reader's notes on it, or else one note that says why there is none. */
export interface Reading {
  readonly opening?: Opening;
  readonly summary?: string;
  readonly notes: readonly Note[];
}

/** The module's own limit. A larger file is not even loaded. */
const MOST_BYTES = 64 << 20;

export async function readFile(source: File | string, options: ReadOptions): Promise<Reading> {
  const fileName = typeof source === "string" ? undefined : source.name;
  try {
    const contents =
      typeof source === "string"
        ? source
        : new Uint8Array(await source.slice(0, MOST_BYTES + 1).arrayBuffer());
    const { labels, edges, summary, notes } = readGraph(contents, {
      fileName,
      ignoreWeights: true,
      ...options,
    });
    return { opening: openingOf(fileName ?? "Pasted text", labels, edges), summary, notes };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { notes: [{ message: error.message, isWarning: true, choices: error.choices ?? [] }] };
  }
}

function isRefusal(error: unknown): error is PlanarityError {
  return error instanceof Error && error.name === "PlanarityError";
}

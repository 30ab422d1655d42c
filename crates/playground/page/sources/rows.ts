// A sketch as JSON, for links and for the browser's storage. Every later release must read it:
//   { "vertices": [[label, x, y], ...], "edges": [[u, v, isBlocked, [[x, y], ...]], ...] }
// The last list of an edge holds its bends. The page draws edges straight, so it leaves that empty.

import type { Position } from "#planarity";
import { at, edgeOrder, type Graph, graphOf, type Sketch } from "../picture/sketch.ts";

const FURTHEST = 1e9;

export function toRows(sketch: Sketch, round = (value: number): number => value): Record<string, unknown> {
  const keys = edgeOrder(sketch);
  const { labels, positions, edges } = graphOf(sketch, keys);
  return {
    vertices: labels.map((label, i) => [label, ...positions[i].map(round)]),
    edges: edges.map((ends, i) => [...ends, at(sketch.edges, keys[i]).isBlocked, []]),
  };
}

/** It throws if the rows are damaged. */
export function fromRows(stored: Record<string, unknown>): Graph {
  const vertices = rows(stored.vertices).map(([label, x, y]) => {
    expect(typeof label === "string" && typeof x === "number" && typeof y === "number");
    expect(Math.hypot(x, y) < FURTHEST);
    return { label, position: [x, y] as Position };
  });
  const edges = rows(stored.edges).map(([u, v, isBlocked, bends]) => {
    expect(typeof u === "number" && u in vertices && typeof v === "number" && v in vertices);
    expect(typeof isBlocked === "boolean");
    return { ends: [u, v] as const, rank: Number(isBlocked), isBent: rows(bends).length > 0 };
  });
  return {
    labels: vertices.map(({ label }) => label),
    positions: vertices.map(({ position }) => position),
    hadBends: edges.some(({ isBent }) => isBent),
    edges: edges.sort((a, b) => a.rank - b.rank).map(({ ends }) => ends),
  };
}

function rows(value: unknown): unknown[][] {
  expect(Array.isArray(value) && value.every((row) => Array.isArray(row)));
  return value;
}

export function expect(condition: boolean): asserts condition {
  if (!condition) throw new Error("not a stored graph");
}

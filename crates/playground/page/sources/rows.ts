// A sketch as JSON, for links and for the browser's storage. Every later release must read it:
//   { "vertices": [[name, x, y], ...], "edges": [[u, v, isBlocked, [[x, y], ...]], ...] }
// A vertex that shows another text than its name has that as a fourth item.
// The last list of an edge holds its bends. The page draws edges straight, so it leaves that empty.

import type { Position } from "#planarity";
import { at, edgeOrder, type Graph, graphOf, type Sketch, type Vertex } from "../picture/sketch.ts";

const FURTHEST = 1e9;

export function toRows(sketch: Sketch, round = (value: number): number => value): Record<string, unknown> {
  const keys = edgeOrder(sketch);
  const { edges } = graphOf(sketch, keys);
  const row = ({ name, x, y, label }: Vertex): unknown[] =>
    [name, round(x), round(y), label].slice(0, label === name ? 3 : 4);
  return {
    vertices: Array.from(sketch.vertices.values(), row),
    edges: edges.map((ends, i) => [...ends, at(sketch.edges, keys[i]).isBlocked, []]),
  };
}

/** It throws if the rows are damaged. */
export function fromRows(stored: Record<string, unknown>): Graph {
  const vertices = rows(stored.vertices).map(([name, x, y, label = name]) => {
    expect(typeof name === "string" && typeof label === "string");
    expect(typeof x === "number" && typeof y === "number" && Math.hypot(x, y) < FURTHEST);
    return { name, label, position: [x, y] as Position };
  });
  const edges = rows(stored.edges).map(([u, v, isBlocked, bends]) => {
    expect(typeof u === "number" && u in vertices && typeof v === "number" && v in vertices);
    expect(typeof isBlocked === "boolean");
    return { ends: [u, v] as const, rank: Number(isBlocked), isBent: rows(bends).length > 0 };
  });
  return {
    labels: vertices.map(({ name }) => name),
    shownLabels: vertices.map(({ label }) => label),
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

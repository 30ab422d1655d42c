// The pictures on the way from one to another.

import { along, between, distance, type Point } from "../picture/geometry.ts";
import { at, type Edge, lineOf, mapValues, type Sketch } from "../picture/sketch.ts";

const BENDS = 20;

/** The picture at each share of the way, or nothing if nothing moves. What is new is there from the start. */
export function morph(from: Sketch, to: Sketch): ((share: number) => Sketch) | undefined {
  const starts = mapValues(to.vertices, (vertex, key) => from.vertices.get(key) ?? vertex);
  const bends = mapValues(to.edges, (edge, key): [Point, Point][] | undefined => {
    const former: Edge = from.edges.get(key) ?? { ...edge, bends: [] };
    if (isSame(former.bends, edge.bends)) return undefined;
    const [before, after] = [lineOf({ ...to, vertices: starts }, former), lineOf(to, edge)];
    const shares = Array.from({ length: BENDS }, (_, i) => (i + 1) / (BENDS + 1));
    return shares.map((share) => [along(before, share), along(after, share)]);
  });
  if (isSame([...starts.values()], [...to.vertices.values()]) && ![...bends.values()].some(Boolean))
    return undefined;
  return (share) => ({
    vertices: mapValues(to.vertices, (vertex, key) => ({
      ...vertex,
      ...between(at(starts, key), vertex, share),
    })),
    edges: mapValues(to.edges, (edge, key) => {
      const ways = bends.get(key);
      return ways ? { ...edge, bends: ways.map(([start, end]) => between(start, end, share)) } : edge;
    }),
  });
}

function isSame(first: readonly Point[], second: readonly Point[]): boolean {
  return first.length === second.length && first.every((point, i) => distance(point, second[i]) === 0);
}

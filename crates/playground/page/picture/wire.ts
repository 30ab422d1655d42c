// The embedded edges of a sketch as straight segments between nodes, which are its vertices and its bends.

import type KDBush from "kdbush";
import { between, boxAround, cross, distanceToSegment, isInTriangle, type Point, steps } from "./geometry.ts";
import { at, embeddedPart, indexOf, mapValues, pairName, placesOf, type Sketch } from "./sketch.ts";

/** Two nodes. A vertex without edges is a segment from itself to itself, so that others keep clear of it. */
export type Segment = readonly [number, number];

export interface Wire {
  /** The vertices in their order, and then the bends. */
  readonly nodes: Point[];
  /** The nodes of each edge. */
  readonly chains: ReadonlyMap<number, readonly number[]>;
  readonly segments: readonly Segment[];
}

/** Things that are nearer than this touch. */
const HAIR = 1e-6;

export function wireOf(sketch: Sketch): Wire {
  const nodes = Array.from(sketch.vertices.values(), ({ x, y }) => ({ x, y }));
  const places = placesOf(sketch.vertices);
  const chains = mapValues(embeddedPart(sketch).edges, ({ u, v, bends }) => [
    at(places, u),
    ...bends.map(({ x, y }) => nodes.push({ x, y }) - 1),
    at(places, v),
  ]);
  const segments = [...chains.values()].flatMap(steps);
  const joined = new Set(segments.flat());
  for (const node of places.values()) if (!joined.has(node)) segments.push([node, node]);
  return { nodes, chains, segments };
}

/** The sketch that a wire was made from, with its nodes where they are now. */
export function rewired(sketch: Sketch, { nodes, chains }: Wire): Sketch {
  const places = placesOf(sketch.vertices);
  return {
    vertices: mapValues(sketch.vertices, (vertex, key) => ({ ...vertex, ...nodes[at(places, key)] })),
    edges: mapValues(sketch.edges, (edge, key) => {
      const bends = chains.get(key)?.slice(1, -1);
      return bends ? { ...edge, bends: bends.map((node) => nodes[node]) } : edge;
    }),
  };
}

export function inBox(index: KDBush, points: readonly Point[], margin: number): number[] {
  const { left, top, right, bottom } = boxAround(points, margin);
  return index.range(left, top, right, bottom);
}

/** Whether no segments cross, and no node comes within `margin` of another's segment. */
export function isPlane({ nodes, segments }: Wire, margin = HAIR): boolean {
  if (new Set(segments.map(([a, b]) => pairName(a, b))).size < segments.length) return false;
  const index = indexOf(nodes);
  const isTouched = ([a, b]: Segment): boolean =>
    inBox(index, [nodes[a], nodes[b]], margin).some(
      (node) => node !== a && node !== b && distanceToSegment(nodes[node], nodes[a], nodes[b]) < margin,
    );
  if (segments.some(isTouched)) return false;

  const spans = segments.map(([a, b]) => ({ a: nodes[a], b: nodes[b], ...boxAround([nodes[a], nodes[b]]) }));
  spans.sort((first, second) => first.left - second.left);
  return spans.every(({ a, b, right }, i) => {
    for (let j = i + 1; j < spans.length && spans[j].left <= right; j++) {
      if (cross(a, b, spans[j].a, spans[j].b)) return false;
    }
    return true;
  });
}

/** The distance from a point to the nearest vertex or edge. */
export function clearanceAt({ nodes, segments }: Wire, point: Point): number {
  return segments.reduce(
    (least, [a, b]) => Math.min(least, distanceToSegment(point, nodes[a], nodes[b])),
    Infinity,
  );
}

/** Adds bends wherever the rounding of a corner, which runs from the middle of one side to the next, would cut a node off. */
export function safelyRounded(sketch: Sketch): Sketch {
  const { nodes, chains } = wireOf(sketch);
  const index = indexOf(nodes);
  const guarded = (before: number, bend: number, after: number): Point[] => {
    const corner = nodes[bend];
    const towards = (share: number): Point[] =>
      [before, after].map((end) => between(corner, nodes[end], share));
    const cutsOff = ([a, b]: Point[]): boolean =>
      inBox(index, [a, corner, b], 0).some(
        (node) => node !== bend && isInTriangle(nodes[node], a, corner, b),
      );
    if (!cutsOff(towards(1 / 2))) return [corner];
    const [a, b] = [1 / 3, 1 / 9].map(towards).find((sides) => !cutsOff(sides)) ?? towards(1 / 27);
    return [a, corner, b];
  };
  const edges = mapValues(sketch.edges, (edge, key) => {
    const chain = chains.get(key);
    if (!chain || chain.length === 2) return edge;
    return { ...edge, bends: chain.slice(1, -1).flatMap((bend, i) => guarded(chain[i], bend, chain[i + 2])) };
  });
  return { ...sketch, edges };
}

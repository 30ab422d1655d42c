// A graph with its picture. The edges that are not blocked never cross, so the picture spells an embedding.

import KDBush from "kdbush";
import { type Box, boxAround, distance, type Point } from "./geometry.ts";

export interface Vertex extends Point {
  readonly label: string;
}

export interface Edge {
  readonly u: number;
  readonly v: number;
  /** The corners on the way from `u` to `v`. They are drawn rounded. */
  readonly bends: readonly Point[];
  readonly isBlocked: boolean;
}

/** Vertices and edges keep their keys through every edit. */
export interface Sketch {
  readonly vertices: ReadonlyMap<number, Vertex>;
  readonly edges: ReadonlyMap<number, Edge>;
}

export const EMPTY: Sketch = { vertices: new Map(), edges: new Map() };

/** The distance between neighbours in a new picture. */
export const USUAL_SPACING = 120;

/** The most that the page draws. */
export const DRAWING_LIMIT = { vertices: 5_000, edges: 15_000 };

/** The value at a key that must be there. */
export function at<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error(`${String(key)} is not in the graph`);
  return value;
}

export function mapValues<K, V, W>(map: ReadonlyMap<K, V>, change: (value: V, key: K) => W): Map<K, W> {
  return new Map(Array.from(map, ([key, value]) => [key, change(value, key)]));
}

export function filter<K, V>(map: ReadonlyMap<K, V>, keep: (value: V, key: K) => boolean): Map<K, V> {
  return new Map([...map].filter(([key, value]) => keep(value, key)));
}

export function withEdge(sketch: Sketch, key: number, edge: Edge): Sketch {
  return { ...sketch, edges: new Map(sketch.edges).set(key, edge) };
}

export function withVertex(sketch: Sketch, key: number, vertex: Vertex): Sketch {
  return { ...sketch, vertices: new Map(sketch.vertices).set(key, vertex) };
}

/** The first sketch, with what the others hold in place of its own. */
export function overlay(...sketches: Sketch[]): Sketch {
  return {
    vertices: new Map(sketches.flatMap((sketch) => [...sketch.vertices])),
    edges: new Map(sketches.flatMap((sketch) => [...sketch.edges])),
  };
}

/** The vertices that pass a test, and the edges between them. */
export function partOf(sketch: Sketch, keep: (vertex: number) => boolean): Sketch {
  return {
    vertices: filter(sketch.vertices, (_, key) => keep(key)),
    edges: filter(sketch.edges, ({ u, v }) => keep(u) && keep(v)),
  };
}

export function embeddedPart(sketch: Sketch): Sketch {
  return { ...sketch, edges: filter(sketch.edges, (edge) => !edge.isBlocked) };
}

export function blockedEdges(sketch: Sketch): number[] {
  return [...filter(sketch.edges, (edge) => edge.isBlocked).keys()];
}

export function moved(sketch: Sketch, move: (point: Point) => Point): Sketch {
  return {
    vertices: mapValues(sketch.vertices, (vertex) => ({ ...vertex, ...move(vertex) })),
    edges: mapValues(sketch.edges, (edge) => ({ ...edge, bends: edge.bends.map(move) })),
  };
}

export function lineOf(sketch: Sketch, edge: Edge): Point[] {
  return [at(sketch.vertices, edge.u), ...edge.bends, at(sketch.vertices, edge.v)];
}

export function boundsOf(sketch: Sketch, margin = 0): Box {
  const bends = [...sketch.edges.values()].flatMap((edge) => edge.bends);
  return boxAround([...sketch.vertices.values(), ...bends], margin);
}

/** The same for an edge and its reverse. */
export const pairName = (u: number, v: number): string => `${Math.min(u, v)} ${Math.max(u, v)}`;

/** The place of each key, as the library numbers things. */
export function placesOf(map: ReadonlyMap<number, unknown>): Map<number, number> {
  return new Map(Array.from(map.keys(), (key, place) => [key, place]));
}

/** The edges as the library takes them. */
export function edgeList(sketch: Sketch): [number, number][] {
  const places = placesOf(sketch.vertices);
  return Array.from(sketch.edges.values(), ({ u, v }) => [at(places, u), at(places, v)]);
}

export function indexOf(points: readonly Point[]): KDBush {
  const index = new KDBush(points.length, 16);
  for (const { x, y } of points) index.add(x, y);
  return index.finish();
}

/** The typical distance from a vertex to the nearest other. Every size in the picture goes by it. */
export function spacingOf(sketch: Sketch): number {
  const points = [...sketch.vertices.values()];
  if (points.length < 2) return USUAL_SPACING;
  const index = indexOf(points);
  const gaps = points.map((point, own) => {
    for (let reach = USUAL_SPACING / 8; ; reach *= 2) {
      const others = index.within(point.x, point.y, reach).filter((other) => other !== own);
      if (others.length > 0) return Math.min(...others.map((other) => distance(point, points[other])));
    }
  });
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] || USUAL_SPACING;
}

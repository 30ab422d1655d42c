// A graph with its picture. The edges that are not blocked are straight, and never cross.

import type { Edges, Position } from "#planarity";
import { type Box, boxAround, median, type Point } from "./geometry.ts";

export interface Vertex extends Point {
  /** What a saved file calls it. No two vertices have the same name. */
  readonly name: string;
  /** The text that is shown for it. */
  readonly label: string;
  /** How far its disc could grow before it met an edge of others, or another disc that grew too. */
  readonly room: number;
  /** The direction of the widest gap between its edges. */
  readonly gapAngle: number;
}

export interface Edge {
  readonly u: number;
  readonly v: number;
  /** The points on the way from `u` to `v`, for a loop or a blocked edge. */
  readonly bends: readonly Point[];
  readonly isBlocked: boolean;
  /** Edges with the same ends share one line. This counts them, from 1. */
  readonly copy?: number;
}

/** Vertices and edges keep their keys through every edit. */
export interface Sketch {
  readonly vertices: ReadonlyMap<number, Vertex>;
  readonly edges: ReadonlyMap<number, Edge>;
}

/** A graph as the library takes it. Where not all edges have room, the later ones are blocked. */
export interface Graph {
  readonly labels: readonly string[];
  /** The texts to show, where they may differ from the `labels`. */
  readonly shownLabels?: readonly string[];
  readonly edges: Edges;
  readonly positions?: readonly (Position | null)[];
  /** Whether those were for edges with bends, so that straight ones may need more room. */
  readonly hadBends?: boolean;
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

export function mapValues<K, V, W>(
  map: ReadonlyMap<K, V>,
  change: (value: V, key: K, place: number) => W,
): Map<K, W> {
  return new Map(Array.from(map, ([key, value], place) => [key, change(value, key, place)]));
}

export function filter<K, V>(map: ReadonlyMap<K, V>, keep: (value: V, key: K) => boolean): Map<K, V> {
  return new Map([...map].filter(([key, value]) => keep(value, key)));
}

/** A vertex whose surroundings have not been measured yet. */
export function vertexAt({ x, y }: Point, name: string, shown?: string): Vertex {
  return { x, y, name, label: shown || name, room: 0, gapAngle: 0 };
}

export function withVertexAt({ vertices, edges }: Sketch, key: number, { x, y }: Point): Sketch {
  return {
    vertices: new Map(vertices).set(key, { ...at(vertices, key), x, y }),
    edges: mapValues(edges, (edge) => (edge.u === key || edge.v === key ? { ...edge, bends: [] } : edge)),
  };
}

export function embeddedPart(sketch: Sketch): Sketch {
  return { ...sketch, edges: filter(sketch.edges, (edge) => !edge.isBlocked) };
}

export function blockedEdges(sketch: Sketch): number[] {
  return [...filter(sketch.edges, (edge) => edge.isBlocked).keys()];
}

export function lineOf(sketch: Sketch, edge: Edge): Point[] {
  return [at(sketch.vertices, edge.u), ...edge.bends, at(sketch.vertices, edge.v)];
}

export function boundsOf(sketch: Sketch): Box {
  return boxAround([
    ...sketch.vertices.values(),
    ...[...sketch.edges.values()].flatMap((edge) => edge.bends),
  ]);
}

/** The same for an edge and its reverse. */
export const pairName = (u: number, v: number): string => `${Math.min(u, v)} ${Math.max(u, v)}`;

/** The place of each key, as the library numbers things. */
export function placesOf(keys: Iterable<number>): Map<number, number> {
  return new Map(Array.from(keys, (key, place) => [key, place]));
}

/** The keys of the edges, with the blocked ones last. */
export function edgeOrder(sketch: Sketch): number[] {
  return [...embeddedPart(sketch).edges.keys(), ...blockedEdges(sketch)];
}

/** The graph with these edges of the sketch. By default it opens as the same picture. */
export function graphOf(sketch: Sketch, keys = edgeOrder(sketch)): Graph & { positions: Position[] } {
  const places = placesOf(sketch.vertices.keys());
  return {
    labels: Array.from(sketch.vertices.values(), ({ name }) => name),
    positions: Array.from(sketch.vertices.values(), ({ x, y }) => [x, y]),
    edges: keys.map((key) => at(sketch.edges, key)).map(({ u, v }) => [at(places, u), at(places, v)]),
  };
}

/** Twice the room of a typical vertex. The sizes of marks go by it. */
export function spacingOf(sketch: Sketch): number {
  return 2 * (median(Array.from(sketch.vertices.values(), ({ room }) => room)) ?? 0) || USUAL_SPACING;
}

// Asks the library which edges have room, and where everything goes.

import { type DashedOptions, layoutDashed, type PlanarityError, type Position } from "#planarity";
import { distance, distanceToLine, type Point } from "./geometry.ts";
import { measured, moved, toUsualScale } from "./measure.ts";
import type { Graph, Sketch, Vertex } from "./sketch.ts";
import { at, edgeOrder, embeddedPart, graphOf, mapValues, pairName, placesOf, spacingOf } from "./sketch.ts";

/** How long the library may polish a new picture, the part of one near an edit, and the whole after an edit. */
const SECONDS = { fresh: 3, near: 0.3, whole: 2 };
/** With more blocked edges than this, no one follows a single one, and the rest run straight. */
const MOST_ARCS = 300;

export const pointOf = ([x, y]: Position): Point => ({ x, y });
export const bendsOf = (line: Position[]): Point[] => line.slice(1, -1).map(pointOf);
export const placed = ({ vertices }: Sketch, positions: Position[]): Sketch["vertices"] =>
  mapValues(vertices, (vertex, _, place) => ({ ...vertex, ...pointOf(positions[place]) }));

export function isRefusal(error: unknown): error is PlanarityError {
  return error instanceof Error && error.name === "PlanarityError";
}

/** An `onProgress` that gives the library this many seconds from now. */
export function within(seconds: number): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / (1000 * seconds);
}

/** Gives nothing if the library refuses. */
function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/**
 * A new picture, which has exactly the positions of the `graph` if no edges with room cross there.
 * @param isOrderKnown whether the edges that are to be blocked are known to come last
 */
export function afresh(draft: Sketch, graph?: Graph, isOrderKnown = true): Sketch {
  const [order, previous] = [edgeOrder(draft), graph?.positions];
  const attempt = (options: DashedOptions, seconds: number): Sketch => {
    const sketch = drawn(draft, order, { ...options, previous, onProgress: within(seconds) });
    return measured(moved(sketch, toUsualScale(sketch)));
  };
  if (!previous || graph?.hadBends) return attempt({}, SECONDS.fresh);
  const fixed = previous.flatMap((position, i) => (position ? [i] : []));
  const exact = unlessRefused(() =>
    attempt({ fixed }, fixed.length < previous.length ? SECONDS.fresh : 0.01),
  );
  // The library rounds positions, which may hide that a vertex lies on an edge.
  if (exact && [...exact.vertices.values()].every(({ room }) => room > 1e-3)) return exact;
  if (isOrderKnown) return attempt({}, SECONDS.fresh);
  // Of two edges that cross in a drawing, the longer is more likely to be the one without room.
  const weights = graphOf(draft, order).edges.map((ends) => {
    const [a, b] = ends.map((end) => pointOf(previous[end] ?? [0, 0]));
    return -distance(a, b);
  });
  return attempt({ weights }, SECONDS.fresh);
}

/**
 * The picture that is nearest to a draft, in which some of the `waiting` edges have `entered`.
 * A vertex that the user has `held` stays where it was put.
 */
export function followed(draft: Sketch, waiting: number[], entered: number[], held?: number): Sketch {
  const [order, previous] = [[...embeddedPart(draft).edges.keys(), ...waiting], graphOf(draft).positions];
  const attempt = (isFixed: (vertex: Vertex) => boolean, seconds: number): Sketch | undefined => {
    const fixed = [...draft.vertices].flatMap(([key, vertex], i) =>
      key === held || isFixed(vertex) ? [i] : [],
    );
    return unlessRefused(() => drawn(draft, order, { previous, fixed, onProgress: within(seconds) }));
  };
  const lines = [...draft.edges]
    .filter(([key, { u, v }]) => entered.includes(key) || u === held || v === held)
    .map(([, { u, v }]) => [at(draft.vertices, u), at(draft.vertices, v)]);
  if (held !== undefined) lines.push([at(draft.vertices, held), at(draft.vertices, held)]);

  // The library makes room wherever a picture is tight. A large one that came so from a file should change only near the edit.
  const [spacing, vertices] = [spacingOf(draft), [...draft.vertices.values()]];
  const isTight = vertices.length > 100 && vertices.some(({ room }) => room > 0 && room < spacing / 8);
  const isFar = (vertex: Vertex): boolean =>
    lines.every((line) => distanceToLine(vertex, line) > 3 * spacing);
  const near = isTight || lines.length === 0 ? attempt(isFar, SECONDS.near) : undefined;
  const sketch = near ?? attempt(() => false, SECONDS.whole);
  if (!sketch) throw new Error("no way was found to put the vertex there without edges crossing");
  return measured(sketch);
}

/** The sketch as the library draws it. Of edges that cannot all have room, those earlier in the `order` get it. */
function drawn(sketch: Sketch, order: number[], options: DashedOptions): Sketch {
  const [count, { edges }] = [sketch.vertices.size, graphOf(sketch, order)];
  const { positions, leftOut, arcs } = layoutDashed(count, edges, { ...options, arcs: MOST_ARCS });
  const blocked = placesOf(leftOut.map((place) => order[place]));
  const copies = new Map<string, number>();
  return {
    vertices: placed(sketch, positions),
    edges: mapValues(sketch.edges, ({ u, v }, key) => {
      const [place, pair] = [blocked.get(key), pairName(u, v)];
      const bends = place === undefined ? [] : bendsOf(arcs.at(place) ?? []);
      copies.set(pair, (copies.get(pair) ?? 0) + 1);
      return { u, v, bends, isBlocked: place !== undefined, copy: at(copies, pair) };
    }),
  };
}

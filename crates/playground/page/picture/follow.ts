// How the picture follows the embedding: by the least change that shows the edges which have gone in.

import { componentsOf, type Embedding } from "./embedding.ts";
import { arc, cheapest, distanceToLine } from "./geometry.ts";
import { bringTogether, untangled } from "./placing.ts";
import { reflow } from "./reflow.ts";
import { route } from "./route.ts";
import {
  at,
  blockedEdges,
  filter,
  mapValues,
  overlay,
  pairName,
  partOf,
  type Sketch,
  spacingOf,
} from "./sketch.ts";

/** How far a blocked edge may bow, as shares of its length. */
const BOWS = [0.07, -0.07, 0.14, -0.14, 0.22, -0.22, 0.32, -0.32];
/** With more blocked edges than this, no one follows a single one, and they run straight. */
const MOST_BOWED = 100;

/** The picture with these blocked edges drawn in faces that their ends share, or nothing if one has no such face. */
export function drawnInPlace(sketch: Sketch, entering: readonly number[]): Sketch | undefined {
  const spacing = spacingOf(sketch);
  return entering.reduce<Sketch | undefined>(
    (picture, key) => picture && (route(picture, key, spacing) ?? bringTogether(picture, key, spacing)),
    sketch,
  );
}

/** The picture with these blocked edges drawn in, and their components in a new embedding. */
export function redrawn(sketch: Sketch, entering: readonly number[], embedding: Embedding): Sketch {
  const spacing = spacingOf(sketch);
  const wanted = withBlocked(sketch, entering, false);
  const ends = entering.map((key) => at(sketch.edges, key).u);
  const changed = componentsOf(wanted).filter((component) => ends.some((end) => component.has(end)));
  const pictures = changed.map((component) => {
    const isIn = (vertex: number): boolean => component.has(vertex);
    return reflow(
      partOf(sketch, isIn),
      partOf(wanted, isIn),
      filter(embedding, (_, key) => isIn(key)),
      spacing,
    );
  });
  return untangled(overlay(wanted, ...pictures), spacing);
}

export function withBlocked(sketch: Sketch, keys: readonly number[], isBlocked: boolean): Sketch {
  const chosen = new Set(keys);
  return {
    ...sketch,
    edges: mapValues(sketch.edges, (edge, key) => (chosen.has(key) ? { ...edge, isBlocked } : edge)),
  };
}

/** Bows each blocked edge a little, so that it hides behind no other edge and seems to end at no other vertex. */
export function withBlockedBowed(sketch: Sketch): Sketch {
  const isCrowded = blockedEdges(sketch).length > MOST_BOWED;
  const room = spacingOf(sketch) / 2;
  const taken = new Set<string>();
  const edges = mapValues(sketch.edges, (edge) => {
    if (!edge.isBlocked) return edge;
    if (isCrowded) return { ...edge, bends: [] };
    const [a, b] = [edge.u, edge.v].map((end) => at(sketch.vertices, end));
    const name = (bow: number): string => `${pairName(edge.u, edge.v)} ${edge.u < edge.v ? bow : -bow}`;
    const crowding = (bow: number): number => {
      const line = [a, ...arc(a, b, bow), b];
      let least = room;
      for (const other of sketch.vertices.values()) {
        if (other !== a && other !== b) least = Math.min(least, distanceToLine(other, line));
      }
      return taken.has(name(bow)) ? 1 : -least;
    };
    const bow = cheapest(BOWS, crowding) ?? 0;
    taken.add(name(bow));
    return { ...edge, bends: arc(a, b, bow) };
  });
  return { ...sketch, edges };
}

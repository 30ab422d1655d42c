// The embedding that a picture spells. As in the library, edge `k` has the darts `2k` from `u` and `2k + 1` from `v`.

import { cheapest, direction, type Point, steps, turn } from "./geometry.ts";
import { at, embeddedPart, lineOf, mapValues, placesOf, type Sketch } from "./sketch.ts";

/** For each vertex, the darts that leave it, anticlockwise. */
export type Embedding = ReadonlyMap<number, readonly number[]>;

export function lineOfDart(sketch: Sketch, dart: number): Point[] {
  const line = lineOf(sketch, at(sketch.edges, dart >> 1));
  return dart & 1 ? line.reverse() : line;
}

export function embeddingOf(sketch: Sketch): Embedding {
  const leaving = mapValues(sketch.vertices, (): { dart: number; angle: number }[] => []);
  for (const [key, { u, v }] of embeddedPart(sketch).edges) {
    [u, v].forEach((end, side) => {
      const [from, to] = lineOfDart(sketch, 2 * key + side);
      at(leaving, end).push({ dart: 2 * key + side, angle: direction(from, to) });
    });
  }
  return mapValues(leaving, (darts) => darts.sort((a, b) => a.angle - b.angle).map(({ dart }) => dart));
}

export function mirrored(embedding: Embedding): Embedding {
  return mapValues(embedding, (darts) => darts.toReversed());
}

export function isSameCycle(first: readonly number[], second: readonly number[]): boolean {
  const start = second.indexOf(first[0]);
  return (
    first.length === second.length && first.every((dart, i) => dart === second[(start + i) % second.length])
  );
}

export function isSameEmbedding(first: Embedding, second: Embedding): boolean {
  return (
    first.size === second.size && [...first].every(([key, darts]) => isSameCycle(darts, at(second, key)))
  );
}

/** For each face, the darts that have it on their left. */
export function facesOf(embedding: Embedding): number[][] {
  const following = new Map<number, number>();
  for (const darts of embedding.values()) {
    darts.forEach((dart, i) => following.set(darts[(i + 1) % darts.length] ^ 1, dart));
  }
  const faces: number[][] = [];
  for (const start of following.keys()) {
    const face: number[] = [];
    for (let dart = start; following.has(dart);) {
      const next = at(following, dart);
      following.delete(dart);
      face.push(dart);
      dart = next;
    }
    faces.push(face);
  }
  return faces;
}

/** The components of the embedded edges, the largest first. */
export function componentsOf(sketch: Sketch): Set<number>[] {
  const neighbours = mapValues(sketch.vertices, (): number[] => []);
  for (const { u, v } of embeddedPart(sketch).edges.values()) {
    at(neighbours, u).push(v);
    at(neighbours, v).push(u);
  }
  const components: Set<number>[] = [];
  for (const start of neighbours.keys()) {
    const component = new Set([start]);
    for (const vertex of component) {
      for (const neighbour of at(neighbours, vertex)) component.add(neighbour);
      neighbours.delete(vertex);
    }
    components.push(component);
  }
  return components.sort((a, b) => b.size - a.size);
}

/** The outer face of each component that has an edge: the only one that is not walked anticlockwise. */
export function outerFacesOf(sketch: Sketch): number[][] {
  const embedding = embeddingOf(sketch);
  const area = (face: number[]): number =>
    face
      .flatMap((dart) => steps(lineOfDart(sketch, dart)))
      .reduce((sum, [a, b]) => sum + turn({ x: 0, y: 0 }, a, b), 0);
  return componentsOf(sketch).flatMap((component) => {
    const outer = cheapest(facesOf(new Map(Array.from(component, (key) => [key, at(embedding, key)]))), area);
    return outer ? [outer] : [];
  });
}

/** An embedding as the library takes it, where vertices and edges are numbered by their places in the sketch. */
export function rotationList(sketch: Sketch, embedding: Embedding): number[][] {
  const places = placesOf(sketch.edges);
  const renumbered = (dart: number): number => 2 * at(places, dart >> 1) + (dart & 1);
  return Array.from(sketch.vertices.keys(), (key) => at(embedding, key).map(renumbered));
}

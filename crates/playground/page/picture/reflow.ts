// Redraws a component in another embedding, as like its old picture as that allows.
//
// The library lays the new embedding out. Then every vertex is drawn back towards its old place, without crossing
// anything. Those that cannot get there are what flipped, and they settle among their neighbours instead.

import {
  type Embedding,
  embeddingOf,
  facesOf,
  isSameCycle,
  lineOfDart,
  mirrored,
  outerFacesOf,
} from "./embedding.ts";
import { between, cheapest, clamp, distance, distanceToSegment, lengthOf, type Point } from "./geometry.ts";
import { alignedTo, laidOut } from "./layout.ts";
import { relax } from "./relax.ts";
import { at, type Sketch } from "./sketch.ts";
import { rewired, safelyRounded, type Wire, wireOf } from "./wire.ts";

// In spacings:
/** How far a vertex that moves would like to keep from edges. */
const BERTH = 0.7;
/** A vertex that stays further than this from its old place gives it up. */
const HOME = 0.3;
/** The pull of the old place grows up to this distance, and no further. */
const LEASH = 0.4;

/** Up to this size, several ways to show the embedding are tried. */
const FEW_VERTICES = 60;
const SWEEPS = 200;

/** A way to put an embedding of the sphere on the page. */
interface Pose {
  readonly embedding: Embedding;
  readonly outerDart: number;
}

/**
 * @param old the picture of the component so far, in which the edges that are to go in are still blocked
 * @param wanted the same, with those edges not blocked
 */
export function reflow(old: Sketch, wanted: Sketch, embedding: Embedding, spacing: number): Sketch {
  const pictures = posesOf(old, embedding).map(({ embedding, outerDart }) =>
    drawnBack(alignedTo(laidOut(wanted, embedding, [outerDart]), old), old, spacing),
  );
  // The root favours a few long moves over many short ones.
  const upheaval = (picture: Sketch): number =>
    [...picture.vertices].reduce(
      (sum, [key, vertex]) => sum + Math.sqrt(distance(vertex, at(old.vertices, key))),
      0,
    );
  return safelyRounded(cheapest(pictures, upheaval) ?? pictures[0]);
}

/** The poses that are most like the old picture. A flip of one part is a flip of all the rest, seen from behind. */
function posesOf(old: Sketch, embedding: Embedding): Pose[] {
  const oldOutside = new Set(outerFacesOf(old).flat());
  const outsideLength = (face: number[]): number =>
    face.reduce((sum, dart) => sum + (oldOutside.has(dart) ? lengthOf(lineOfDart(old, dart)) : 0), 0);
  const oldEmbedding = [...embeddingOf(old)];
  const unchangedCount = (side: Embedding): number =>
    oldEmbedding.filter(([key, darts]) => {
      const known = new Set(darts);
      return isSameCycle(
        darts,
        at(side, key).filter((dart) => known.has(dart)),
      );
    }).length;

  const tries = old.vertices.size <= FEW_VERTICES ? 2 : 1;
  return best([embedding, mirrored(embedding)], unchangedCount, tries).flatMap((side) =>
    best(facesOf(side), outsideLength, tries).map((face) => ({ embedding: side, outerDart: face[0] })),
  );
}

function best<T>(items: readonly T[], merit: (item: T) => number, count: number): T[] {
  const ranked = items.map((item) => ({ item, merit: merit(item) })).sort((a, b) => b.merit - a.merit);
  return ranked.slice(0, count).map(({ item }) => item);
}

function drawnBack(picture: Sketch, old: Sketch, spacing: number): Sketch {
  const wire = wireOf(picture);
  const places = Array.from(picture.vertices.keys(), (key) => at(old.vertices, key));
  settle(wire, places, places, spacing);
  const isHome = (place: Point, node: number): boolean => distance(place, wire.nodes[node]) < HOME * spacing;
  const homes = places.map((place, node) => (isHome(place, node) ? place : undefined));
  settle(wire, places, homes, spacing);
  return rewired(picture, wire);
}

/** Nodes with a home are drawn to it. The edges of the others try to get their old lengths back. */
function settle(
  wire: Wire,
  places: readonly Point[],
  homes: readonly (Point | undefined)[],
  spacing: number,
): void {
  const { nodes, segments } = wire;
  const reach = BERTH * spacing;
  const springs = segments
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .filter(([node]) => !homes[node])
    .map(([node, other]) => {
      const length = Math.max(node, other) < places.length ? distance(places[node], places[other]) : 0;
      return { node, other, length: clamp(length, spacing, 2 * spacing) };
    });
  // What was close in the old picture may be as close again.
  const shareOfReach = (...three: number[]): number => {
    const [node, a, b] = three.map((index) => homes[index]);
    return node && a && b ? clamp(distanceToSegment(node, a, b) / reach, 0.2, 1) : 1;
  };
  relax(
    wire,
    {
      free: [...nodes.keys()],
      reach,
      shareOfReach,
      repulsion: 0.5,
      attract(pull) {
        homes.forEach((home, node) => {
          if (home) pull(node, home, Math.min(1, (LEASH * spacing) / distance(home, nodes[node])));
        });
        for (const { node, other, length } of springs) {
          pull(node, between(nodes[other], nodes[node], length / distance(nodes[other], nodes[node])), 0.1);
        }
      },
    },
    SWEEPS,
  );
}

// A fresh picture of an embedding, from the library.

import { layout, layoutRotations, type Position } from "#planarity";
import { type Embedding, embeddingOf, rotationList } from "./embedding.ts";
import { mean, minus, type Point } from "./geometry.ts";
import {
  at,
  embeddedPart,
  mapValues,
  moved,
  pairName,
  placesOf,
  type Sketch,
  spacingOf,
  USUAL_SPACING,
} from "./sketch.ts";

/** The sketch in this embedding, with the faces on the left of `outerDarts` outside. */
export function laidOut(sketch: Sketch, embedding: Embedding, outerDarts: readonly number[]): Sketch {
  const places = placesOf(embeddedPart(sketch).edges);
  const outer = outerDarts.map((dart) => 2 * at(places, dart >> 1) + (dart & 1));
  return placed(sketch, embedding, (rotations) => layoutRotations(rotations, outer));
}

/** The sketch in whichever embedding the library draws best. */
export function laidOutFreely(sketch: Sketch): Sketch {
  return placed(sketch, embeddingOf(sketch), (rotations) => {
    const edges: [number, number][] = [];
    rotations.forEach((darts, vertex) => {
      for (const dart of darts) (edges[dart >> 1] ??= [0, 0])[dart & 1] = vertex;
    });
    return layout(rotations.length, edges);
  });
}

/** Only loops and repeated edges bend. */
function placed(sketch: Sketch, embedding: Embedding, place: (rotations: number[][]) => Position[]): Sketch {
  const embedded = embeddedPart(sketch);
  const rotations = rotationList(embedded, embedding);
  const [vertexPlaces, edgePlaces] = [placesOf(sketch.vertices), placesOf(embedded.edges)];

  // The library places only vertices, so each bend is a vertex of degree two, with one more edge after it.
  const seen = new Set<string>();
  let edgeCount = embedded.edges.size;
  const bendPlaces = mapValues(embedded.edges, ({ u, v }, key) => {
    const count = u === v ? 2 : Number(seen.has(pairName(u, v)));
    seen.add(pairName(u, v));
    const atEnd = rotations[at(vertexPlaces, v)];
    let last = at(edgePlaces, key);
    return Array.from({ length: count }, () => {
      const arriving = 2 * last + 1;
      last = edgeCount++;
      atEnd[atEnd.indexOf(arriving)] = 2 * last + 1;
      return rotations.push([arriving, 2 * last]) - 1;
    });
  });

  const points = place(rotations).map(([x, y]) => ({ x, y }));
  return atUsualSpacing({
    vertices: mapValues(sketch.vertices, (vertex, key) => ({ ...vertex, ...points[at(vertexPlaces, key)] })),
    edges: mapValues(sketch.edges, (edge, key) => {
      return { ...edge, bends: (bendPlaces.get(key) ?? []).map((bend) => points[bend]) };
    }),
  });
}

function atUsualSpacing(sketch: Sketch): Sketch {
  const scale = USUAL_SPACING / spacingOf(sketch);
  return moved(sketch, ({ x, y }) => ({ x: x * scale, y: y * scale }));
}

/** The sketch turned, scaled and shifted so that its vertices lie as near as may be to those of `model`. */
export function alignedTo(sketch: Sketch, model: Sketch): Sketch {
  return moved(sketch, alignment(sketch, model));
}

/** The move that `alignedTo` makes. */
export function alignment(sketch: Sketch, model: Sketch): (point: Point) => Point {
  const own = [...sketch.vertices.values()];
  const wanted = Array.from(sketch.vertices.keys(), (key) => at(model.vertices, key));
  const [ownCentre, wantedCentre] = [mean(own), mean(wanted)];
  let [dot, skew, ownSpread, wantedSpread] = [0, 0, 0, 0];
  own.forEach((point, i) => {
    const [a, b] = [minus(point, ownCentre), minus(wanted[i], wantedCentre)];
    dot += a.x * b.x + a.y * b.y;
    skew += a.x * b.y - a.y * b.x;
    ownSpread += a.x ** 2 + a.y ** 2;
    wantedSpread += b.x ** 2 + b.y ** 2;
  });
  const [angle, scale] = [Math.atan2(skew, dot), Math.sqrt(wantedSpread / ownSpread) || 1];
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return (point) => {
    const { x, y } = minus(point, ownCentre);
    return { x: wantedCentre.x + cos * x - sin * y, y: wantedCentre.y + sin * x + cos * y };
  };
}

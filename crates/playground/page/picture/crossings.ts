// A picture of the whole graph, blocked edges too, with as few crossings as a short search finds.

import { layoutCurves, planarize, type Position } from "#planarity";
import { cheapest, distance, type Point } from "./geometry.ts";
import { alignment } from "./layout.ts";
import { at, edgeList, mapValues, moved, placesOf, type Sketch } from "./sketch.ts";

const SECONDS = 2;
/** A small graph is done long before the time is up. */
const STEPS_PER_EDGE = 300;

export interface Crossed {
  readonly sketch: Sketch;
  readonly crossings: readonly Point[];
  /** Whether it is proved that no drawing has fewer. */
  readonly isOptimal: boolean;
}

export function withFewCrossings(sketch: Sketch): Crossed {
  const edges = edgeList(sketch);
  const budget = { seconds: SECONDS, steps: STEPS_PER_EDGE * edges.length };
  const { routes, isOptimal } = planarize(sketch.vertices.size, edges, budget);
  const { positions, curves, crossings } = layoutCurves(sketch.vertices.size, edges, routes);
  const [vertexPlaces, edgePlaces] = [placesOf(sketch.vertices), placesOf(sketch.edges)];

  const seenFrom = (side: 1 | -1): Crossed => {
    const point = ([x, y]: Position): Point => ({ x: side * x, y });
    const picture = {
      vertices: mapValues(sketch.vertices, (vertex, key) => ({
        ...vertex,
        ...point(positions[at(vertexPlaces, key)]),
      })),
      edges: mapValues(sketch.edges, (edge, key) => {
        return { ...edge, isBlocked: false, bends: curves[at(edgePlaces, key)].slice(1, -1).map(point) };
      }),
    };
    const align = alignment(picture, sketch);
    return { sketch: moved(picture, align), crossings: crossings.map(point).map(align), isOptimal };
  };
  const travel = ({ sketch: { vertices } }: Crossed): number =>
    [...vertices].reduce((sum, [key, vertex]) => sum + distance(vertex, at(sketch.vertices, key)), 0);
  const sides = [seenFrom(1), seenFrom(-1)];
  return cheapest(sides, travel) ?? sides[0];
}

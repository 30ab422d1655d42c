// A picture of the whole graph, blocked edges too, with as few crossings as a short search finds.

import { layoutCurves, planarize } from "#planarity";
import { bendsOf, placed, pointOf, within } from "./drawing.ts";
import type { Point } from "./geometry.ts";
import { measured, moved, toUsualScale } from "./measure.ts";
import { graphOf, mapValues, type Sketch } from "./sketch.ts";

/** For the search, and for the search and the layout together. */
const SECONDS = { search: 1.1, all: 1.8 };
/** A small graph is done long before the time is up. */
const STEPS_PER_EDGE = 300;

export interface Crossed {
  readonly sketch: Sketch;
  readonly crossings: readonly Point[];
  /** Whether it is proved that no drawing has fewer. */
  readonly isOptimal: boolean;
}

export function withFewCrossings(sketch: Sketch): Crossed {
  const [count, { edges }] = [sketch.vertices.size, graphOf(sketch, [...sketch.edges.keys()])];
  const onProgress = within(SECONDS.all);
  const budget = { seconds: SECONDS.search, steps: STEPS_PER_EDGE * edges.length };
  const { routes, isOptimal } = planarize(count, edges, budget);
  const { positions, curves, crossings } = layoutCurves(count, edges, routes, { onProgress });
  const picture = {
    vertices: placed(sketch, positions),
    edges: mapValues(sketch.edges, ({ u, v }, _, i) => ({
      u,
      v,
      isBlocked: false,
      bends: bendsOf(curves[i]),
    })),
  };
  const move = toUsualScale(picture);
  return { sketch: measured(moved(picture, move)), crossings: crossings.map(pointOf).map(move), isOptimal };
}

// Measures a picture from the library, so that discs, labels, loops and new vertices can be fitted into it.

import RBush from "rbush";
import type { Box, Point } from "./geometry.ts";
import { around, boxAround, centreOf, cheapest, distance, distanceToLine, steps } from "./geometry.ts";
import { at, boundsOf, lineOf, mapValues, type Sketch, USUAL_SPACING } from "./sketch.ts";

const angleTo = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

const LOOP_BENDS = 16;
/** A free place is sought on a grid of this many rows and columns. */
const GRID = 21;

/** How far apart the vertices would be on a square grid across the picture. */
function gridSpacing(sketch: Sketch): number {
  const { minX, minY, maxX, maxY } = boxAround(sketch.vertices.values());
  return Math.max(maxX - minX, maxY - minY) / Math.sqrt(sketch.vertices.size) || USUAL_SPACING;
}

/** Brings a picture in other units into those of the page. */
export function toUsualScale(sketch: Sketch): (point: Point) => Point {
  const [scale, centre] = [USUAL_SPACING / gridSpacing(sketch), centreOf(boundsOf(sketch))];
  const isUsual = scale > 0.2 && scale < 3 && Math.hypot(centre.x, centre.y) < 1e6;
  return isUsual
    ? ({ x, y }) => ({ x, y })
    : ({ x, y }) => ({ x: (x - centre.x) * scale, y: (y - centre.y) * scale });
}

export function moved(sketch: Sketch, move: (point: Point) => Point): Sketch {
  return {
    vertices: mapValues(sketch.vertices, (vertex) => ({ ...vertex, ...move(vertex) })),
    edges: mapValues(sketch.edges, (edge) => ({ ...edge, bends: edge.bends.map(move) })),
  };
}

/** The sketch with the room and the widest gap of each vertex, and with a ring for each loop that has no curve. */
export function measured(sketch: Sketch): Sketch {
  const [rooms, angles] = [roomsOf(sketch), mapValues(sketch.vertices, (): number[] => [])];
  for (const edge of sketch.edges.values()) {
    const line = lineOf(sketch, edge);
    if (edge.u === edge.v && line.length === 2) continue;
    at(angles, edge.u).push(angleTo(line[0], line[1]));
    at(angles, edge.v).push(angleTo(line[line.length - 1], line[line.length - 2]));
  }
  const vertices = mapValues(sketch.vertices, (vertex, key) => ({
    ...vertex,
    room: at(rooms, key),
    gapAngle: widestGap(at(angles, key)),
  }));
  const edges = mapValues(sketch.edges, (edge) => {
    if (edge.u !== edge.v || edge.bends.length > 0) return edge;
    const [vertex, radius] = [at(vertices, edge.u), 0.45 * at(rooms, edge.u)];
    const centre = around(vertex, vertex.gapAngle, radius);
    const angle = (i: number): number => vertex.gapAngle + Math.PI * (1 + (2 * (i + 1)) / (LOOP_BENDS + 1));
    // The disc must leave most of the ring in sight.
    vertices.set(edge.u, { ...vertex, room: radius });
    return { ...edge, bends: Array.from({ length: LOOP_BENDS }, (_, i) => around(centre, angle(i), radius)) };
  });
  return { vertices, edges };
}

function roomsOf(sketch: Sketch): Map<number, number> {
  const most = 0.6 * gridSpacing(sketch);
  const discs = Array.from(sketch.vertices, ([key, point]) => {
    return { minX: point.x, minY: point.y, maxX: point.x, maxY: point.y, key, point, room: most };
  });
  const index = new RBush<(typeof discs)[number]>().load(discs);
  for (const disc of discs) {
    for (const other of index.search(boxAround([disc.point], 2 * most)))
      if (other !== disc) disc.room = Math.min(disc.room, distance(disc.point, other.point) / 2);
  }
  for (const edge of sketch.edges.values()) {
    // Where blocked edges are too many to be given arcs, they run over everything.
    if (edge.isBlocked && edge.bends.length === 0) continue;
    for (const piece of steps(lineOf(sketch, edge))) {
      for (const disc of index.search(boxAround(piece, most))) {
        if (disc.key !== edge.u && disc.key !== edge.v)
          disc.room = Math.min(disc.room, distanceToLine(disc.point, piece));
      }
    }
  }
  return new Map(discs.map(({ key, room }) => [key, room]));
}

/** The place in a box that is nearest to its middle, of those that have enough room or else the most. */
export function freePlace(sketch: Sketch, box: Box): Point {
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const lines = [
    ...Array.from(sketch.vertices.values(), (vertex) => [vertex, vertex]),
    ...Array.from(sketch.edges.values(), (edge) => lineOf(sketch, edge)),
  ];
  const places = Array.from({ length: GRID ** 2 }, (_, i) => ({
    x: box.minX + (width * (i % GRID)) / (GRID - 1),
    y: box.minY + (height * Math.floor(i / GRID)) / (GRID - 1),
  }));
  const room = (place: Point): number =>
    lines.reduce((least, line) => Math.min(least, distanceToLine(place, line)), Math.min(width, height) / 4);
  return cheapest(places, (place) => distance(place, centreOf(box)) - 100 * room(place)) ?? centreOf(box);
}

/** The middle of the widest gap between these angles, or straight down if there are none. */
function widestGap(angles: number[]): number {
  angles.sort((a, b) => a - b);
  const gap = cheapest(steps([...angles, angles[0] + 2 * Math.PI]), ([from, to]) => from - to);
  return gap ? (gap[0] + gap[1]) / 2 : Math.PI / 2;
}

// Draws one more edge in a picture, and moves nothing else: straight if there is room, and otherwise as a curve.

import { findWay } from "./corridor.ts";
import {
  along,
  between,
  cross,
  distance,
  distanceToLine,
  distanceToSegment,
  isInTriangle,
  lengthOf,
  type Point,
  steps,
} from "./geometry.ts";
import { relax } from "./relax.ts";
import { at, placesOf, type Sketch, withEdge } from "./sketch.ts";
import { safelyRounded, type Wire, wireOf } from "./wire.ts";

// In spacings:
/** How near a straight edge may pass to a vertex. */
const MARGIN = 0.3;
/** How far a curve would like to keep from all else. */
const BERTH = 0.9;
/** The distance between the bends of a curve, unless that would make too many. */
const STRIDE = 0.25;

const MOST_STRIDES = 20;
const ROUNDS = 5;
const SWEEPS = 100;

/** The sketch with a blocked edge drawn in, or nothing if its ends share no face of the picture. */
export function route(sketch: Sketch, key: number, spacing: number): Sketch | undefined {
  const edge = at(sketch.edges, key);
  const drawn = (bends: readonly Point[]): Sketch =>
    withEdge(sketch, key, { ...edge, bends, isBlocked: false });
  const wire = wireOf(sketch);
  const places = placesOf(sketch.vertices);
  const [from, to] = [at(places, edge.u), at(places, edge.v)];
  if (from === to) return undefined;
  const [start, end] = [wire.nodes[from], wire.nodes[to]];
  const others = wire.nodes.filter((node) => node !== start && node !== end);
  const clearance = (bends: readonly Point[]): number => {
    const line = [start, ...bends, end];
    return others.reduce((least, node) => Math.min(least, distanceToLine(node, line)), Infinity);
  };

  const straightClearance = isOpen(wire, from, to) ? clearance([]) : 0;
  if (straightClearance >= MARGIN * spacing) return drawn([]);
  let bends = findWay(wire, from, to, spacing);
  if (!bends) return undefined;
  for (let round = 0; round < ROUNDS; round++) {
    const line = evenedOut([start, ...bends, end], others, spacing);
    bends = smoothed(wireOf(drawn(line.slice(1, -1))), key, spacing);
  }
  const isWorthBending = clearance(bends) > 1.5 * straightClearance;
  return isWorthBending ? safelyRounded(drawn(bends)) : drawn([]);
}

/** Whether a straight segment between two nodes would neither cross nor repeat another. */
function isOpen({ nodes, segments }: Wire, from: number, to: number): boolean {
  return segments.every(([a, b]) => {
    const isRepeat = (a === from && b === to) || (a === to && b === from);
    return !isRepeat && !cross(nodes[from], nodes[to], nodes[a], nodes[b]);
  });
}

/** The same way round the `obstacles`, without its detours, and in strides of about one length. */
function evenedOut(line: readonly Point[], obstacles: readonly Point[], spacing: number): Point[] {
  const stride = Math.max(STRIDE * spacing, lengthOf(line) / MOST_STRIDES);
  const canSkip = (a: Point, bend: Point, b: Point): boolean =>
    obstacles.every((node) => {
      const room = Math.min(MARGIN * spacing, 0.8 * distanceToLine(node, [a, bend, b]));
      return !isInTriangle(node, a, bend, b) && distanceToSegment(node, a, b) >= room;
    });
  const kept: Point[] = [];
  for (const point of line) {
    // One bend stays, since a straight edge may be there already.
    const fewest = point === line.at(-1) ? 3 : 2;
    while (kept.length >= fewest) {
      const [a, bend] = kept.slice(-2);
      if (distance(a, point) > 1.5 * stride || !canSkip(a, bend, point)) break;
      kept.pop();
    }
    kept.push(point);
  }
  const strides = steps(kept).flatMap(([a, b]) => {
    const count = Math.ceil(distance(a, b) / (1.5 * stride));
    return Array.from({ length: count }, (_, i) => along([a, b], (i + 1) / count));
  });
  return [line[0], ...strides];
}

/** The bends of an edge, once it has been drawn tight and pushed away from all else. */
function smoothed(wire: Wire, key: number, spacing: number): Point[] {
  const { nodes } = wire;
  const chain = at(wire.chains, key);
  const [free, own] = [chain.slice(1, -1), new Set(chain)];
  const [start, end] = [nodes[chain[0]], nodes[chain[chain.length - 1]]];
  const bends = new Set([...wire.chains.values()].flatMap((other) => other.slice(1, -1)));
  const reach = BERTH * spacing;
  // Near its ends a curve cannot keep away from the edges that it meets there.
  const shareAt = (point: Point): number =>
    Math.min(1, (0.6 * Math.min(distance(point, start), distance(point, end))) / reach);
  const shareOfReach = (node: number, a: number, b: number): number => {
    const isOwnSegment = free.includes(a) || free.includes(b);
    if (isOwnSegment && own.has(node)) return 0;
    // Another curve pushes with each of its bends, and at full reach would press this one against a vertex.
    const isCurve = isOwnSegment ? bends.has(node) : bends.has(a) || bends.has(b);
    return (isCurve ? 0.5 : 1) * shareAt(nodes[node]);
  };
  relax(
    wire,
    {
      free,
      reach,
      shareOfReach,
      repulsion: 0.1,
      attract(pull) {
        free.forEach((node, i) => {
          pull(node, between(nodes[chain[i]], nodes[chain[i + 2]]), 1);
        });
      },
    },
    SWEEPS,
  );
  return free.map((node) => nodes[node]);
}

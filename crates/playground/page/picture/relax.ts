// Moves nodes by forces, and never across a segment, so that a picture keeps its embedding.
//
// Between a node and a segment that are near lies a strip as wide as their distance. In one sweep neither side may
// enter more than its half of it. The idea is that of Bertault, "A force-directed algorithm that preserves edge-crossing
// properties".

import { distanceToSegment, nearestShare, type Point } from "./geometry.ts";
import { indexOf } from "./sketch.ts";
import { inBox, type Wire } from "./wire.ts";

/** Draws a node towards a point, as a spring of this stiffness would. */
export type Pull = (node: number, goal: Point, stiffness: number) => void;

export interface Forces {
  /** The nodes that may move. */
  readonly free: readonly number[];
  /** The greatest distance at which a node and a segment repel each other. */
  readonly reach: number;
  /** The share of that distance that holds for one node and the segment from `a` to `b`. */
  readonly shareOfReach: (node: number, a: number, b: number) => number;
  readonly repulsion: number;
  readonly attract: (pull: Pull) => void;
}

interface Pair {
  readonly node: number;
  readonly a: number;
  readonly b: number;
  readonly reach: number;
  /** From the nearest point of the segment to the node, as it was at the start of the sweep. */
  dx: number;
  dy: number;
}

/** The share of a strip that each side may enter. */
const HALF = 0.45;
/** The share of its balancing step that a node takes. Its neighbours move too, so all of it would overshoot. */
const DAMPING = 0.7;
/** A sweep that moves nothing by this share of the reach is the last. */
const AT_REST = 0.0005;

export function relax(wire: Wire, forces: Forces, sweeps: number): void {
  const { nodes } = wire;
  const longestStep = HALF * forces.reach;
  let pairs: Pair[] = [];
  // Pairs are listed up to twice the reach, so the list holds until nodes have moved by half the reach.
  let drift = Infinity;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (2 * drift > forces.reach) [pairs, drift] = [nearPairs(wire, forces), 0];
    const { x, y } = wishes(nodes, pairs, forces);
    const shares = allowedShares(pairs, x, y);
    let furthest = 0;
    for (const node of forces.free) {
      const length = Math.sqrt(x[node] ** 2 + y[node] ** 2);
      const share = Math.min(shares[node], longestStep / length);
      nodes[node] = { x: nodes[node].x + share * x[node], y: nodes[node].y + share * y[node] };
      furthest = Math.max(furthest, share * length);
    }
    if (furthest < AT_REST * forces.reach) return;
    drift += furthest;
  }
}

function nearPairs({ nodes, segments }: Wire, forces: Forces): Pair[] {
  const range = 2 * forces.reach;
  const isFree = new Set(forces.free);
  const [everyNode, freeNodes] = [indexOf(nodes), indexOf(forces.free.map((node) => nodes[node]))];
  const pairs: Pair[] = [];
  for (const [a, b] of segments) {
    const ends = [nodes[a], nodes[b]];
    const near =
      isFree.has(a) || isFree.has(b)
        ? inBox(everyNode, ends, range)
        : inBox(freeNodes, ends, range).map((place) => forces.free[place]);
    for (const node of near) {
      if (node !== a && node !== b && distanceToSegment(nodes[node], nodes[a], nodes[b]) < range) {
        pairs.push({ node, a, b, reach: forces.reach * forces.shareOfReach(node, a, b), dx: 0, dy: 0 });
      }
    }
  }
  return pairs;
}

/** The step that would balance the forces on each node. */
function wishes(
  nodes: readonly Point[],
  pairs: readonly Pair[],
  forces: Forces,
): { x: Float64Array; y: Float64Array } {
  const [x, y, stiffnesses] = [0, 1, 2].map(() => new Float64Array(nodes.length));
  const push = (node: number, dx: number, dy: number, stiffness: number): void => {
    x[node] += dx;
    y[node] += dy;
    stiffnesses[node] += stiffness;
  };
  forces.attract((node, goal, stiffness) => {
    push(node, (goal.x - nodes[node].x) * stiffness, (goal.y - nodes[node].y) * stiffness, stiffness);
  });
  for (const pair of pairs) {
    const { node, a, b, reach } = pair;
    const share = nearestShare(nodes[node], nodes[a], nodes[b]);
    const dx = (pair.dx = nodes[node].x - nodes[a].x - share * (nodes[b].x - nodes[a].x));
    const dy = (pair.dy = nodes[node].y - nodes[a].y - share * (nodes[b].y - nodes[a].y));
    const closeness = reach / Math.sqrt(dx * dx + dy * dy);
    if (closeness <= 1) continue;
    const force = forces.repulsion * closeness * (closeness - 1);
    const stiffness = forces.repulsion * closeness * closeness;
    push(node, dx * force, dy * force, stiffness);
    push(a, -dx * force * (1 - share), -dy * force * (1 - share), stiffness * (1 - share));
    push(b, -dx * force * share, -dy * force * share, stiffness * share);
  }
  stiffnesses.forEach((stiffness, node) => {
    x[node] *= DAMPING / (stiffness || 1);
    y[node] *= DAMPING / (stiffness || 1);
  });
  return { x, y };
}

/** The share of its step that each node can take within its half of every strip. */
function allowedShares(pairs: readonly Pair[], x: Float64Array, y: Float64Array): Float64Array {
  const shares = new Float64Array(x.length).fill(1);
  const limit = (node: number, dx: number, dy: number): void => {
    const advance = x[node] * dx + y[node] * dy;
    if (advance > 0) shares[node] = Math.min(shares[node], (HALF * (dx * dx + dy * dy)) / advance);
  };
  for (const { node, a, b, dx, dy } of pairs) {
    limit(node, -dx, -dy);
    limit(a, dx, dy);
    limit(b, dx, dy);
  }
  return shares;
}

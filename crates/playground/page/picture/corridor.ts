// Finds a way between two nodes that crosses nothing, through the triangles that fill the faces of a picture.

import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import TinyQueue from "tinyqueue";
import { between, boxAround, distance, mean, type Point } from "./geometry.ts";
import type { Wire } from "./wire.ts";

/** A way that has come as far as a triangle. */
interface Way {
  readonly triangle: number;
  readonly point: Point;
  readonly length: number;
  readonly before?: Way;
}

const following = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);

/** The bends of a short way from one node to another, or nothing if they share no face. */
export function findWay(
  { nodes, segments }: Wire,
  from: number,
  to: number,
  spacing: number,
): Point[] | undefined {
  const { left, top, right, bottom } = boxAround(nodes, 3 * spacing);
  const frame = [left, right].flatMap((x) => [top, bottom].map((y) => ({ x, y })));
  const points = [...nodes, ...frame];
  const mesh = new Delaunator(points.flatMap(({ x, y }) => [x, y]));
  const walls = new Constrainautor(mesh);
  for (const [a, b] of segments) if (a !== b) walls.constrainOne(a, b);

  const sidesOf = (triangle: number): number[] => [0, 1, 2].map((side) => 3 * triangle + side);
  const cornersOf = (triangle: number): number[] => sidesOf(triangle).map((side) => mesh.triangles[side]);
  // The way stays near the picture, where a side runs out to the frame.
  const gate = (side: number): Point => {
    const [near, far] = [mesh.triangles[side], mesh.triangles[following(side)]].sort((a, b) => a - b);
    const share = far < nodes.length ? 0.5 : Math.min(0.5, spacing / distance(points[near], points[far]));
    return between(points[near], points[far], share);
  };

  const estimate = (way: Way): number => way.length + distance(way.point, nodes[to]);
  const queue = new TinyQueue<Way>([], (a, b) => estimate(a) - estimate(b));
  mesh.triangles.forEach((corner, side) => {
    if (corner === from) queue.push({ triangle: Math.floor(side / 3), point: nodes[from], length: 0 });
  });
  const reached = new Set<number>();
  for (let way = queue.pop(); way; way = queue.pop()) {
    if (reached.has(way.triangle)) continue;
    reached.add(way.triangle);
    const corners = cornersOf(way.triangle);
    if (corners.includes(to))
      return way.before ? bendsOf(way) : [mean(corners.map((corner) => points[corner]))];
    for (const side of sidesOf(way.triangle)) {
      const opposite = mesh.halfedges[side];
      if (opposite < 0 || walls.isConstrained(side)) continue;
      const point = gate(side);
      const length = way.length + distance(way.point, point);
      queue.push({ triangle: Math.floor(opposite / 3), point, length, before: way });
    }
  }
  return undefined;
}

function bendsOf(last: Way): Point[] {
  const bends: Point[] = [];
  for (let way = last; way.before; way = way.before) bends.push(way.point);
  return bends.reverse();
}

// Finds room in a picture for a vertex, or for a whole component.

import { around, between, centreOf, minus, plus, type Point } from "./geometry.ts";
import { route } from "./route.ts";
import { at, boundsOf, EMPTY, moved, overlay, partOf, type Sketch } from "./sketch.ts";
import { componentsOf } from "./embedding.ts";
import { clearanceAt, isPlane, wireOf } from "./wire.ts";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** How near two components may come, in spacings. */
const GAP = 0.2;
const SPOTS_TRIED = 60;

/** The `index`th of the points that fill the plane outwards from `centre`, about `pitch` apart. */
function spiral(centre: Point, index: number, pitch: number): Point {
  return around(centre, index * GOLDEN_ANGLE, 0.56 * pitch * Math.sqrt(index));
}

/** A place near `wanted` that is at least `room` from every vertex and edge. */
export function freeSpot(sketch: Sketch, wanted: Point, room: number): Point {
  const wire = wireOf(sketch);
  // The search speeds up, so that it soon leaves a picture that has no room inside.
  for (let index = 0; ; index += 1 + Math.floor(index / SPOTS_TRIED)) {
    const spot = spiral(wanted, index, room);
    if (clearanceAt(wire, spot) >= room) return spot;
  }
}

/** Draws a blocked edge between two components by moving the smaller one to the other's end, if it fits there. */
export function bringTogether(sketch: Sketch, key: number, spacing: number): Sketch | undefined {
  const { u, v } = at(sketch.edges, key);
  const smaller = componentsOf(sketch)
    .filter((component) => component.has(u) || component.has(v))
    .at(1);
  if (!smaller) return undefined;
  const [own, host] = (smaller.has(u) ? [u, v] : [v, u]).map((end) => at(sketch.vertices, end));
  const [guest, rest] = [true, false].map((side) => partOf(sketch, (vertex) => smaller.has(vertex) === side));
  const obstacles = wireOf(rest);
  const spots = Array.from({ length: SPOTS_TRIED }, (_, index) => spiral(host, index + 1, spacing / 4))
    .map((spot) => ({ spot, room: clearanceAt(obstacles, spot) }))
    .filter(({ room }) => room >= GAP * spacing)
    .sort((a, b) => b.room - a.room);
  for (const scale of smaller.size > 1 ? [1, 0.6, 0.35] : [1]) {
    for (const { spot } of spots) {
      const placed = moved(guest, (point) => plus(spot, minus(between(own, point, scale), own)));
      const isReachable = keepsClear(placed, rest, spacing * scale);
      const joined = isReachable ? route(overlay(sketch, placed), key, spacing) : undefined;
      if (joined) return joined;
    }
  }
  return undefined;
}

/** The sketch, with each component that is in the way of a larger one moved out to the right. */
export function untangled(sketch: Sketch, spacing: number): Sketch {
  let placed = EMPTY;
  let right = boundsOf(sketch, spacing).right;
  // Halving finds the few that must move, without a test for each of the many that need not.
  const place = (components: Set<number>[]): void => {
    const vertices = new Set(components.flatMap((component) => [...component]));
    const part = partOf(sketch, (vertex) => vertices.has(vertex));
    if (keepsClear(part, placed, spacing) && (components.length === 1 || isPlane(wireOf(part)))) {
      placed = overlay(placed, part);
    } else if (components.length > 1) {
      const half = components.length >> 1;
      [components.slice(0, half), components.slice(half)].forEach(place);
    } else {
      const box = boundsOf(part);
      const shift =
        vertices.size === 1
          ? minus(freeSpot(placed, centreOf(box), spacing / 2), centreOf(box))
          : { x: right - box.left, y: 0 };
      placed = overlay(
        placed,
        moved(part, (point) => plus(point, shift)),
      );
      right = Math.max(right, box.right + shift.x + spacing);
    }
  };
  const components = componentsOf(sketch);
  [components.slice(0, 1), components.slice(1)].forEach(place);
  return overlay(sketch, placed);
}

/** Whether two pictures can share the page. */
function keepsClear(part: Sketch, rest: Sketch, spacing: number): boolean {
  const obstacles = wireOf(rest);
  const hasRoom = (vertex: Point): boolean => clearanceAt(obstacles, vertex) >= GAP * spacing;
  return (
    [...part.vertices.values()].every(hasRoom) &&
    (rest.vertices.size === 0 || isPlane(wireOf(overlay(rest, part))))
  );
}

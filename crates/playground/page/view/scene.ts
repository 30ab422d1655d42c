// A picture as SVG elements. All that look alike share one path, so that thousands cost the browser little.

import { along, arc, boxAround, clamp, type Point } from "../picture/geometry.ts";
import { lineOf, type Sketch } from "../picture/sketch.ts";
import type { Blame, Invitation, Item } from "../session/state.ts";
import type { Size } from "./camera.ts";
import { svg } from "./dom.ts";
import { curve, disc, round, saltire, square, tick } from "./paths.ts";

/** What is shown on the picture besides the graph. */
export interface Marks {
  readonly blame?: Blame;
  readonly entered?: readonly number[];
  readonly invitation?: Invitation;
  readonly crossings?: readonly Point[];
}

/** An edge that is being drawn. */
export interface Draft {
  readonly from: number;
  /** The vertex at its loose end, or else that end's place in the picture. */
  readonly to: number | Point;
  /** The vertices that could take it, once that is known. */
  readonly takers?: ReadonlySet<number>;
}

export interface Scene {
  readonly sketch: Sketch;
  readonly marks: Marks;
  readonly size: Size;
  /** The spacing of the picture, in pixels. */
  readonly spacing: number;
  readonly toScreen: (point: Point) => Point;
}

/** The smallest disc that holds a label or a badge. */
export const ROOMY_RADIUS = 8;
const MARGIN = 40;

export function radiusOf({ sketch, spacing }: Scene): number {
  return clamp(0.19 * spacing, sketch.vertices.size <= 40 ? 10 : 1.5, 20);
}

/** Collects path data by class. The classes are painted in the order given. */
class Paths<Name extends string> {
  readonly #data: Map<Name, string[]>;

  constructor(...names: Name[]) {
    this.#data = new Map(names.map((name) => [name, []]));
  }

  add(name: Name, data: string): void {
    this.#data.get(name)?.push(data);
  }

  elements(): SVGElement[] {
    const used = [...this.#data].filter(([, data]) => data.length > 0);
    return used.map(([name, data]) => svg("path", { class: name, d: data.join("") }));
  }
}

export function isInSight({ width, height }: Size, points: readonly Point[]): boolean {
  const { left, top, right, bottom } = boxAround(points, MARGIN);
  return right >= 0 && bottom >= 0 && left <= width && top <= height;
}

export function edgeLayer(scene: Scene): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const radius = radiusOf(scene);
  const paths = new Paths(
    "glow",
    "edge",
    "entered",
    "witness",
    "blocked",
    "badge no",
    "badge-sign",
    "crossing",
  );
  const entered = new Set(marks.entered);
  for (const [key, edge] of sketch.edges) {
    const line = lineOf(sketch, edge).map(toScreen);
    if (!isInSight(scene.size, line)) continue;
    const isBlamed = marks.blame?.edges.has(key);
    if (isBlamed) paths.add("glow", curve(line));
    paths.add(
      edge.isBlocked ? "blocked" : isBlamed ? "witness" : entered.has(key) ? "entered" : "edge",
      curve(line),
    );
    if (edge.isBlocked && (isBlamed || radius >= ROOMY_RADIUS)) {
      paths.add("badge no", disc(along(line, 0.5), 9));
      paths.add("badge-sign", saltire(along(line, 0.5), 3.2));
    }
  }
  for (const crossing of marks.crossings ?? [])
    paths.add("crossing", disc(toScreen(crossing), clamp(radius * 0.6, 3, 11)));
  return group(radius, marks.blame ? "blaming" : "", paths.elements());
}

/** What follows the pointer and the keys. It lies between the edges and the vertices. */
export function handLayer(scene: Scene, draft: Draft | undefined, selected: Item | undefined): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const radius = radiusOf(scene);
  const paths = new Paths("selected", "selected-ring", "invitation", "invitation-ring", "draft", "draft no");
  const placeOf = (end: number | Point | undefined): Point | undefined => {
    const point = typeof end === "number" ? sketch.vertices.get(end) : end;
    return point && toScreen(point);
  };
  const edge = selected?.kind === "edge" ? sketch.edges.get(selected.key) : undefined;
  if (edge) paths.add("selected", curve(lineOf(sketch, edge).map(toScreen)));
  for (const key of [selected?.kind === "vertex" ? selected.key : undefined, draft?.from, draft?.to]) {
    const place = typeof key === "number" ? placeOf(key) : undefined;
    if (place) paths.add("selected-ring", disc(place, 1.3 * radius + 4));
  }

  const [from, to] = (draft ? [draft.from, draft.to] : [marks.invitation?.u, marks.invitation?.v]).map(
    placeOf,
  );
  if (from && to && draft) {
    const isRefused = typeof draft.to === "number" && draft.takers?.has(draft.to) === false;
    paths.add(isRefused ? "draft no" : "draft", curve([from, to]));
  } else if (from && to) {
    paths.add("invitation", curve([from, ...arc(from, to, 0.14), to]));
    for (const point of [from, to]) paths.add("invitation-ring", disc(point, radius + 7));
  }
  return group(radius, "", paths.elements());
}

export function vertexLayer(scene: Scene, draft?: Omit<Draft, "to">): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const radius = radiusOf(scene);
  const isRoomy = radius >= ROOMY_RADIUS;
  const paths = new Paths(
    "vertex",
    "vertex no",
    "small-no",
    "vertex yes",
    "vertex branch",
    "badge yes",
    "badge no",
    "badge-sign",
  );
  for (const [key, vertex] of sketch.vertices) {
    const point = toScreen(vertex);
    if (!isInSight(scene.size, [point])) continue;
    const branch = marks.blame?.branchVertices.indexOf(key) ?? -1;
    if (draft?.takers && key !== draft.from) {
      const answer = draft.takers.has(key) ? "yes" : "no";
      if (isRoomy) {
        const corner = { x: point.x + 0.85 * radius, y: point.y - 0.85 * radius };
        const size = Math.max(6, 0.45 * radius);
        paths.add(`vertex ${answer}`, disc(point, radius));
        paths.add(`badge ${answer}`, disc(corner, size));
        paths.add("badge-sign", (answer === "yes" ? tick : saltire)(corner, 0.37 * size));
      } else if (answer === "yes") {
        paths.add("badge yes", disc(point, Math.max(6, radius)));
        paths.add("badge-sign", tick(point, 2.4));
      } else {
        paths.add("small-no", saltire(point, radius));
      }
    } else if (branch >= 0) {
      // The two sides of K3,3 differ in shape.
      const shape = marks.blame?.kind === "K3,3" && branch < 3 ? square : disc;
      paths.add("vertex branch", shape(point, Math.max(1.08 * radius, 6)));
    } else {
      paths.add("vertex", disc(point, radius));
    }
  }
  return group(radius, isRoomy ? "" : "dots", paths.elements());
}

function group(radius: number, className: string, children: SVGElement[]): SVGElement {
  const element = svg("g", { class: className }, ...children);
  element.style.setProperty("--line", `${round(clamp(radius / 8, 0.7, 2.4))}px`);
  return element;
}

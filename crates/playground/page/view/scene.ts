// A picture as SVG elements. All that look alike share one path, so that thousands cost the browser little.

import { along, type Box, boxAround, clamp, type Point } from "../picture/geometry.ts";
import { lineOf, type Sketch, type Vertex } from "../picture/sketch.ts";
import type { Blame, Invitation, Item } from "../session/state.ts";
import { svg } from "./dom.ts";
import { disc, polyline, round, saltire, square, tick } from "./paths.ts";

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

/** What the user is doing. */
export interface Hand {
  readonly selected?: Item;
  readonly draft?: Draft;
  /** A vertex that is being moved. */
  readonly held?: { readonly key: number; readonly to: Point };
  /** Whether a drag moves a vertex, rather than drawing an edge. */
  readonly isMoving?: boolean;
}

export interface Scene {
  readonly sketch: Sketch;
  readonly marks: Marks;
  /** The pixels that are in sight. */
  readonly window: Box;
  /** Pixels for each unit of the picture. */
  readonly zoom: number;
  /** The spacing of the picture, in pixels. */
  readonly spacing: number;
  readonly toScreen: (point: Point) => Point;
}

/** The smallest disc that holds a badge. */
const ROOMY_RADIUS = 8;

/** The radius of a disc with room to spare, or of this vertex. No disc reaches another, or an edge of others. */
export function radiusOf({ sketch, spacing, zoom }: Scene, vertex?: Vertex): number {
  const usual = clamp(0.24 * spacing, sketch.vertices.size <= 40 ? 12 : 1.5, 20);
  return vertex ? clamp(0.68 * vertex.room * zoom, 1.5, usual) : usual;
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

export function isInSight(window: Box, points: readonly Point[], margin = 40): boolean {
  const { minX, minY, maxX, maxY } = boxAround(points, margin);
  return maxX >= window.minX && maxY >= window.minY && minX <= window.maxX && minY <= window.maxY;
}

export function edgeLayer(scene: Scene): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const radius = radiusOf(scene);
  const paths = new Paths(
    "glow",
    "edge",
    "entered",
    "witness",
    "in-the-way",
    "blocked",
    "badge no",
    "badge-sign",
    "crossing",
  );
  const entered = new Set(marks.entered);
  for (const [key, edge] of sketch.edges) {
    const line = lineOf(sketch, edge).map(toScreen);
    if (!isInSight(scene.window, line)) continue;
    const isBlamed = marks.blame?.edges.has(key);
    if (isBlamed) paths.add("glow", polyline(line));
    paths.add(
      edge.isBlocked ? "blocked" : isBlamed ? "witness" : entered.has(key) ? "entered" : "edge",
      polyline(line),
    );
    if (marks.blame?.inTheWay.has(key)) paths.add("in-the-way", polyline(line));
    if (key === marks.blame?.blocked) {
      paths.add("badge no", disc(along(line, 0.5), 9));
      paths.add("badge-sign", saltire(along(line, 0.5), 3.2));
    }
  }
  for (const crossing of marks.crossings ?? [])
    paths.add("crossing", disc(toScreen(crossing), clamp(radius * 0.6, 3, 11)));
  return group(radius, marks.blame ? "blaming" : "", paths.elements());
}

/** What follows the pointer and the keys. It lies between the edges and the vertices. */
export function handLayer(scene: Scene, { draft, selected }: Hand): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const radius = radiusOf(scene);
  const paths = new Paths("selected", "selected-ring", "invitation", "invitation-ring", "draft", "draft no");
  const placeOf = (end: number | Point | undefined): Point | undefined => {
    const point = typeof end === "number" ? sketch.vertices.get(end) : end;
    return point && toScreen(point);
  };
  const edge = selected?.kind === "edge" ? sketch.edges.get(selected.key) : undefined;
  if (edge) paths.add("selected", polyline(lineOf(sketch, edge).map(toScreen)));
  for (const key of [selected?.kind === "vertex" ? selected.key : undefined, draft?.from, draft?.to]) {
    const vertex = typeof key === "number" ? sketch.vertices.get(key) : undefined;
    if (vertex) paths.add("selected-ring", disc(toScreen(vertex), 1.3 * radiusOf(scene, vertex) + 4));
  }

  const [from, to] = (draft ? [draft.from, draft.to] : [marks.invitation?.u, marks.invitation?.v]).map(
    placeOf,
  );
  if (from && to && draft) {
    const isRefused = typeof draft.to === "number" && draft.takers?.has(draft.to) === false;
    paths.add(isRefused ? "draft no" : "draft", polyline([from, to]));
  } else if (from && to) {
    const bend = {
      x: (from.x + to.x) / 2 + 0.3 * (to.y - from.y),
      y: (from.y + to.y) / 2 - 0.3 * (to.x - from.x),
    };
    paths.add("invitation", `M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`);
    for (const point of [from, to]) paths.add("invitation-ring", disc(point, radius + 7));
  }
  return group(radius, "", paths.elements());
}

export function vertexLayer(scene: Scene, draft?: Omit<Draft, "to">): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const isRoomy = radiusOf(scene) >= ROOMY_RADIUS;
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
    const [point, radius] = [toScreen(vertex), radiusOf(scene, vertex)];
    if (!isInSight(scene.window, [point])) continue;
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
      paths.add("vertex branch", shape(point, Math.max(radius, isRoomy ? 0 : 6)));
    } else {
      paths.add("vertex", disc(point, radius));
    }
  }
  return group(radiusOf(scene), isRoomy ? "" : "dots", paths.elements());
}

function group(radius: number, className: string, children: SVGElement[]): SVGElement {
  const element = svg("g", { class: className }, ...children);
  element.style.setProperty("--line", `${round(clamp(radius / 8, 0.7, 2.4))}px`);
  return element;
}

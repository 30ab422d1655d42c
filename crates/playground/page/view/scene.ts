// A picture as SVG elements. All that look alike share one path, so that thousands cost the browser little.

import { along, between, type Box, boxAround, clamp, plus, type Point, times } from "../picture/geometry.ts";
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

/** The CSS classes of the shapes, in the order in which they are painted. */
const STYLES = {
  edges: ["glow", "edge", "entered", "witness", "in-the-way", "blocked"],
  hand: ["selected", "selected-ring", "invitation", "invitation-ring", "draft", "draft no"],
  vertices: ["vertex", "vertex no", "small-no", "vertex yes", "vertex branch"],
  signs: ["badge yes", "badge no", "badge-sign", "crossing"],
} as const;
type Style = (typeof STYLES)[keyof typeof STYLES][number];

/** Collects the shapes of a layer, with one path for each style. */
class Paths {
  readonly #data = new Map(Object.values(STYLES).flatMap((some) => some.map((style) => [style, ""])));

  add(style: Style, data: string): void {
    this.#data.set(style, this.#data.get(style) + data);
  }

  /** The lines are as thick as suits discs of this radius. */
  toGroup(radius: number, className = ""): SVGElement {
    const paths = [...this.#data].flatMap(([style, d]) => (d ? [svg("path", { class: style, d })] : []));
    const group = svg("g", { class: className }, ...paths);
    group.style.setProperty("--line", `${round(clamp(radius / 8, 0.7, 2.4))}px`);
    return group;
  }
}

export function isInSight(window: Box, points: readonly Point[], margin = 40): boolean {
  const { minX, minY, maxX, maxY } = boxAround(points, margin);
  return maxX >= window.minX && maxY >= window.minY && minX <= window.maxX && minY <= window.maxY;
}

export function edgeLayer(scene: Scene): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const [radius, paths, entered] = [radiusOf(scene), new Paths(), new Set(marks.entered)];
  for (const [key, edge] of sketch.edges) {
    const line = lineOf(sketch, edge).map(toScreen);
    if (!isInSight(scene.window, line)) continue;
    const isBlamed = marks.blame?.edges.has(key);
    if (isBlamed) paths.add("glow", polyline(line));
    const solid = isBlamed ? "witness" : entered.has(key) ? "entered" : "edge";
    paths.add(edge.isBlocked ? "blocked" : solid, polyline(line));
    if (marks.blame?.inTheWay.has(key)) paths.add("in-the-way", polyline(line));
    if (key === marks.blame?.blocked) {
      paths.add("badge no", disc(along(line, 0.5), 9));
      paths.add("badge-sign", saltire(along(line, 0.5), 3.2));
    }
  }
  for (const crossing of marks.crossings ?? [])
    paths.add("crossing", disc(toScreen(crossing), clamp(radius * 0.6, 3, 11)));
  return paths.toGroup(radius, marks.blame && "blaming");
}

/** What follows the pointer and the keys. It lies between the edges and the vertices. */
export function handLayer(scene: Scene, { draft, selected }: Hand): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const [radius, paths] = [radiusOf(scene), new Paths()];
  const placeOf = (end: number | Point): Point | undefined => {
    const point = typeof end === "number" ? sketch.vertices.get(end) : end;
    return point && toScreen(point);
  };
  const edge = selected?.kind === "edge" ? sketch.edges.get(selected.key) : undefined;
  if (edge) paths.add("selected", polyline(lineOf(sketch, edge).map(toScreen)));
  for (const key of [selected?.kind === "vertex" ? selected.key : undefined, draft?.from, draft?.to]) {
    const vertex = typeof key === "number" ? sketch.vertices.get(key) : undefined;
    if (vertex) paths.add("selected-ring", disc(toScreen(vertex), 1.3 * radiusOf(scene, vertex) + 4));
  }

  const ends = draft ? [draft.from, draft.to] : (marks.invitation?.ends ?? []);
  const [from, to] = ends.map(placeOf);
  if (from && to && draft) {
    const isRefused = typeof draft.to === "number" && draft.takers?.has(draft.to) === false;
    paths.add(isRefused ? "draft no" : "draft", polyline([from, to]));
  } else if (from && to) {
    const bend = plus(between(from, to), times({ x: to.y - from.y, y: from.x - to.x }, 0.3));
    paths.add("invitation", `M${from.x} ${from.y}Q${bend.x} ${bend.y} ${to.x} ${to.y}`);
    for (const point of [from, to]) paths.add("invitation-ring", disc(point, radius + 7));
  }
  return paths.toGroup(radius);
}

export function vertexLayer(scene: Scene, draft?: Omit<Draft, "to">): SVGElement {
  const { sketch, marks, toScreen } = scene;
  const [isRoomy, paths] = [radiusOf(scene) >= ROOMY_RADIUS, new Paths()];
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
  return paths.toGroup(radiusOf(scene), isRoomy ? "" : "dots");
}

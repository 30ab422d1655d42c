// The labels of the vertices: in the disc if they fit, and otherwise beside it, clear of each other and of all discs.

import RBush from "rbush";
import type { Box, Point } from "../picture/geometry.ts";
import { along, around, boxAround, centreOf, clamp } from "../picture/geometry.ts";
import { lineOf, pairName } from "../picture/sketch.ts";
import { svg } from "./dom.ts";
import { polyline, round } from "./paths.ts";
import { type Hand, isInSight, radiusOf, type Scene } from "./scene.ts";
import { FONT_SIZE, widthOf, wrapped, type Wrapped } from "./text.ts";

const LINE_HEIGHT = 17;
const SMALLEST_FONT = 9;
/** With more vertices in sight, only those that matter are named. */
const MOST_NAMED = 400;
/** The directions that a label tries, in eighths of a turn from the widest gap between the edges. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4];
/** The distances from the disc that a label tries if it must be shown. */
const GAPS = Array.from({ length: 20 }, (_, i) => 24 * (1.4 ** i - 1));

/** The vertices that the verdict or the hint names. They must have their labels on the picture. */
export function namedVertices({ sketch, marks: { blame } }: Scene, { draft, selected }: Hand): number[] {
  const ends = (key = -1): unknown[] => [sketch.edges.get(key)?.u, sketch.edges.get(key)?.v];
  const chosen = selected?.kind === "edge" ? ends(selected.key) : [selected?.key];
  const named = [draft?.from, draft?.to, chosen, ends(blame?.blocked), blame?.branchVertices].flat();
  return named.filter((key) => typeof key === "number");
}

/**
 * On the screen, a label without room waits for a closer look, unless its vertex is one of those `wanted`.
 * @param covered boxes that other things lie over
 * @returns the labels, and the boxes that they and the discs take
 */
export function labelLayer(
  scene: Scene,
  wanted: ReadonlySet<number>,
  covered: Box[] = [],
): { element: SVGElement; boxes: Box[] } {
  const [leaders, inside, onBranch, beside] = ["leaders", "label", "label on-branch", "label beside"].map(
    (name) => svg("g", { class: name }),
  );
  const { sketch, window } = scene;
  const inSight = Array.from(sketch.vertices, ([key, vertex]) => {
    return { key, vertex, point: scene.toScreen(vertex), radius: radiusOf(scene, vertex) };
  }).filter(({ point }) => isInSight(window, [point], 0));
  const discs = inSight.map(({ point, radius }) => boxAround([point], radius));
  const loops = [...sketch.edges.values()]
    .filter(({ u, v }) => u === v)
    .map(({ bends }) => boxAround(bends.map(scene.toScreen)));
  const taken = new RBush<Box>().load([...covered, ...discs, ...loops]);

  /** Writes the text at the first free place round a point. */
  function place(text: Wrapped, point: Point, radius: number, angle: number, gaps: number[]): void {
    const { lines, width } = text;
    const half = { x: 0.53 * width + 2, y: (lines.length * LINE_HEIGHT) / 2 + 2 };
    for (const gap of gaps) {
      for (const turn of TURNS) {
        const way = around({ x: 0, y: 0 }, (Math.round((4 * angle) / Math.PI + turn) * Math.PI) / 4, 1);
        const offset = (axis: "x" | "y"): number => Math.round(way[axis]) * (radius + 1 + gap + half[axis]);
        const x = clamp(point.x + offset("x"), window.minX + half.x, window.maxX - half.x);
        const y = clamp(point.y + offset("y"), window.minY + half.y, window.maxY - half.y);
        const box = { minX: x - half.x, minY: y - half.y, maxX: x + half.x, maxY: y + half.y };
        if (taken.collides(box)) continue;
        taken.insert(box);
        const near = { x: clamp(point.x, box.minX, box.maxX), y: clamp(point.y, box.minY, box.maxY) };
        const start = around(point, Math.atan2(way.y, way.x), radius);
        if (gap > 0) leaders.append(svg("path", { class: "leader", d: polyline([start, near]) }));
        beside.append(textAt(centreOf(box), lines, FONT_SIZE));
        return;
      }
    }
  }

  const others = inSight.length > MOST_NAMED ? [] : inSight.filter(({ key }) => !wanted.has(key));
  for (const { key, vertex, point, radius } of [...inSight.filter(({ key }) => wanted.has(key)), ...others]) {
    const text = wrapped(vertex.label);
    const size = Math.min(Math.max(radius, 12), 1.6 * radius, (1.7 * radius * FONT_SIZE) / text.width);
    if (size >= SMALLEST_FONT && text.lines.length === 1) {
      const group = scene.marks.blame?.branchVertices.includes(key) ? onBranch : inside;
      group.append(textAt(point, text.lines, size));
    } else if (wanted.has(key)) {
      place(text, point, Math.max(radius, 7), vertex.gapAngle, GAPS);
    } else {
      place(text, point, radius, vertex.gapAngle, [0]);
    }
  }

  const repeats = [...sketch.edges.values()].filter(({ copy = 1 }) => copy > 1);
  for (const edge of new Map(repeats.map((edge) => [pairName(edge.u, edge.v), edge])).values()) {
    const [middle, count] = [scene.toScreen(along(lineOf(sketch, edge), 0.5)), `×${edge.copy}`];
    if (isInSight(window, [middle], 0))
      place({ lines: [count], width: widthOf(count) }, middle, -4, -Math.PI / 2, [0]);
  }
  return { element: svg("g", {}, leaders, inside, onBranch, beside), boxes: taken.all() };
}

function textAt(centre: Point, lines: readonly string[], size: number): SVGElement {
  const at = (i: number): Record<string, number> => ({
    x: round(centre.x),
    y: round(centre.y + 0.35 * size + (i - (lines.length - 1) / 2) * LINE_HEIGHT),
  });
  const content = lines.length > 1 ? lines.map((line, i) => svg("tspan", at(i), line)) : lines;
  return svg("text", { ...at(0), "font-size": round(size) }, ...content);
}

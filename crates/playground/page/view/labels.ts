// The labels of the vertices: in the disc if they fit, and otherwise below it.

import type { Box } from "../picture/geometry.ts";
import { svg } from "./dom.ts";
import { round } from "./paths.ts";
import { isInSight, radiusOf, ROOMY_RADIUS, type Scene } from "./scene.ts";

const FONT_SIZE = 13;
/** A generous width for one character, in font sizes. */
const ADVANCE = 0.62;
const MOST_CHARACTERS = 28;

/** A label without the characters that XML cannot hold. */
export function printable(label: string): string {
  return label.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) =>
    /\s/.test(character) ? " " : "\uFFFD",
  );
}

export function shortened(label: string): string {
  const characters = Array.from(printable(label.slice(0, 2 * MOST_CHARACTERS + 2)));
  return characters.length > MOST_CHARACTERS
    ? `${characters.slice(0, MOST_CHARACTERS - 1).join("")}…`
    : characters.join("");
}

export const widthOf = (text: string): number => ADVANCE * FONT_SIZE * text.length;

/** On the screen, long labels are cut short and those that would overlap wait for a closer look. A file has them all. */
export function labelLayer(scene: Scene, medium: "screen" | "file"): SVGElement {
  const radius = radiusOf(scene);
  const [inside, onBranch, below] = ["label", "label on-branch", "label below"].map((name) =>
    svg("g", { class: name }),
  );
  const taken: Box[] = [];
  for (const [key, vertex] of radius >= ROOMY_RADIUS ? scene.sketch.vertices : []) {
    const { x, y } = scene.toScreen(vertex);
    if (!isInSight(scene.size, [{ x, y }])) continue;
    const text = medium === "file" ? printable(vertex.label) : shortened(vertex.label);
    const size = Math.min(Math.max(1.0 * radius, 12), (1.7 * radius) / (ADVANCE * text.length));
    if (size >= 9 && text.length <= 4) {
      const group = scene.marks.blame?.branchVertices.includes(key) ? onBranch : inside;
      group.append(svg("text", { x: round(x), y: round(y + 0.34 * size), "font-size": round(size) }, text));
      continue;
    }
    const [half, top] = [widthOf(text) / 2, y + radius + 3];
    const box = { left: x - half, top, right: x + half, bottom: top + FONT_SIZE };
    if (medium === "screen" && taken.some((other) => overlap(box, other))) continue;
    taken.push(box);
    below.append(svg("text", { x: round(x), y: round(box.bottom), "font-size": FONT_SIZE }, text));
  }
  return svg("g", {}, inside, onBranch, below);
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

// The picture as an SVG file that stands alone.

import { boxAround, cornersOf, median, type Point, times } from "../picture/geometry.ts";
import { boundsOf, type Sketch, spacingOf } from "../picture/sketch.ts";
import { html, svg } from "./dom.ts";
import { labelLayer } from "./labels.ts";
import { edgeLayer, type Marks, type Scene, vertexLayer } from "./scene.ts";
import { printable, wrapped } from "./text.ts";

/** Neighbours are this far apart, or more if their names are long. */
const SPACING_PIXELS = 60;
const MARGIN = 24;
/** These become attributes, since many programs that open SVG know little CSS. */
const STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "opacity",
  "paint-order",
  "font-family",
  "font-weight",
  "text-anchor",
];

export function svgFile(sketch: Sketch, marks: Marks, title: string): string {
  const widths = Array.from(sketch.vertices.values(), ({ label }) => wrapped(label).width);
  const spacing = Math.max(SPACING_PIXELS, median(widths) ?? 0);
  const zoom = spacing / spacingOf(sketch);
  const toScreen = (point: Point): Point => times(point, zoom);
  const scene: Scene = { sketch, marks, spacing, zoom, toScreen, window: boxAround([], Infinity) };
  const labels = labelLayer(scene, new Set(sketch.vertices.keys()));
  const corners = [...cornersOf(boundsOf(sketch)).map(toScreen), ...labels.boxes.flatMap(cornersOf)];
  const { minX, minY, maxX, maxY } = boxAround(corners, MARGIN);
  const [x, y, width, height] = [minX, minY, maxX - minX, maxY - minY].map(Math.round);
  const picture = svg(
    "svg",
    { width, height, viewBox: `${x} ${y} ${width} ${height}` },
    svg("title", {}, printable(title)),
    svg("rect", { x, y, width, height, fill: "white" }),
    edgeLayer(scene),
    vertexLayer(scene),
    labels.element,
  );

  const holder = document.body.appendChild(html("div", "for-export", picture));
  for (const element of picture.querySelectorAll("path, .label")) {
    const style = getComputedStyle(element);
    const values = STYLES.map((name) => style.getPropertyValue(name).replace(/calc\(([\d.]+px)\)/g, "$1"));
    STYLES.forEach((name, i) => element.setAttribute(name, values[i]));
  }
  holder.remove();
  for (const element of picture.querySelectorAll("[style]")) element.removeAttribute("style");
  return `${new XMLSerializer().serializeToString(picture)}\n`;
}

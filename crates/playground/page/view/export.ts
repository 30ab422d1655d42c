// The picture as an SVG file that stands alone.

import { centreOf } from "../picture/geometry.ts";
import { boundsOf, type Sketch, spacingOf } from "../picture/sketch.ts";
import { toScreen } from "./camera.ts";
import { html, svg } from "./dom.ts";
import { labelLayer, printable, widthOf } from "./labels.ts";
import { edgeLayer, type Marks, type Scene, vertexLayer } from "./scene.ts";

const SPACING_PIXELS = 90;
const MARGIN = 48;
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

export function svgFile(sketch: Sketch, marks: Marks, title: string): Blob {
  const box = boundsOf(sketch);
  const camera = { centre: centreOf(box), zoom: SPACING_PIXELS / spacingOf(sketch) };
  const widest = Math.max(0, ...Array.from(sketch.vertices.values(), ({ label }) => widthOf(label)));
  const width = Math.ceil((box.right - box.left) * camera.zoom + 2 * MARGIN + widest);
  const height = Math.ceil((box.bottom - box.top) * camera.zoom + 2 * MARGIN);
  const size = { width, height };
  const scene: Scene = {
    sketch,
    marks,
    size,
    spacing: SPACING_PIXELS,
    toScreen: (point) => toScreen(camera, size, point),
  };
  const picture = svg(
    "svg",
    { ...size, viewBox: `0 0 ${width} ${height}` },
    svg("title", {}, printable(title)),
    svg("rect", { ...size, fill: "white" }),
    edgeLayer(scene),
    vertexLayer(scene),
    labelLayer(scene, "file"),
  );

  const holder = document.body.appendChild(html("div", "for-export", picture));
  const styled = Array.from(picture.querySelectorAll("path, .label"), (element) => {
    const style = getComputedStyle(element);
    return { element, values: STYLES.map((name) => style.getPropertyValue(name)) };
  });
  holder.remove();
  for (const { element, values } of styled) {
    STYLES.forEach((name, i) => {
      element.setAttribute(name, values[i].replace(/calc\(([\d.]+px)\)/g, "$1"));
    });
  }
  for (const element of picture.querySelectorAll("[style]")) element.removeAttribute("style");
  return new Blob([new XMLSerializer().serializeToString(picture), "\n"], { type: "image/svg+xml" });
}

export function download(file: Blob, name: string): void {
  const link = Object.assign(html("a", ""), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}

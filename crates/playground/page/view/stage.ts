// The part of the page that shows the picture, moves it, and knows what lies under a pointer.

import { type Box, boxAround, cheapest, distance, distanceToLine, type Point } from "../picture/geometry.ts";
import { boundsOf, EMPTY, lineOf, type Sketch, spacingOf, USUAL_SPACING } from "../picture/sketch.ts";
import type { Item } from "../session/state.ts";
import {
  type Camera,
  cameraBetween,
  fitted,
  panned,
  shows,
  type Size,
  toPicture,
  toScreen,
  zoomed,
} from "./camera.ts";
import { svg } from "./dom.ts";
import { labelLayer } from "./labels.ts";
import { morph } from "./morph.ts";
import { edgeLayer, type Hand, handLayer, type Marks, radiusOf, type Scene, vertexLayer } from "./scene.ts";

const MOTION_MILLISECONDS = 900;

/** An SVG that is built again only when what it shows has changed. */
class Layer {
  readonly element = svg("svg", { "aria-hidden": "true" });
  #inputs: readonly unknown[] = [];

  update(inputs: readonly unknown[], build: () => SVGElement): void {
    if (inputs.some((input, i) => input !== this.#inputs[i])) this.element.replaceChildren(build());
    this.#inputs = inputs;
  }
}

interface Motion {
  readonly start: number;
  readonly sketchAt: ((share: number) => Sketch) | undefined;
  readonly spacing: number;
  /** It is dropped when the user takes the camera. */
  cameras: readonly [Camera, Camera] | undefined;
}

export class Stage {
  readonly #layers = { edges: new Layer(), hand: new Layer(), vertices: new Layer(), labels: new Layer() };
  #size: Size;
  #camera: Camera = { centre: { x: 0, y: 0 }, zoom: 1 };
  #isFitted = true;
  /** Where the picture will come to rest. */
  #goal = { sketch: EMPTY, marks: {} as Marks, spacing: USUAL_SPACING };
  #shown = this.#goal;
  #motion: Motion | undefined;
  #hand: Hand = {};
  #isFrameAsked = false;

  constructor(readonly element: HTMLElement) {
    element.append(...Object.values(this.#layers).map((layer) => layer.element));
    this.#size = element.getBoundingClientRect();
    new ResizeObserver(() => {
      this.#size = element.getBoundingClientRect();
      if (this.#isFitted) this.fit();
      this.#repaint();
    }).observe(element);
  }

  /** The picture as it will come to rest. */
  get goal(): { readonly sketch: Sketch; readonly marks: Marks; readonly spacing: number } {
    return this.#goal;
  }

  get centre(): Point {
    return this.#camera.centre;
  }

  /** The part of the picture that is in sight, and well clear of the hint and the tools. */
  get middle(): Box {
    const { width, height } = this.#size;
    const corners = [-1, 1].map((side) => ({
      x: width * (0.5 + 0.4 * side),
      y: height / 2 + side * Math.max(height / 2 - 100, height / 4),
    }));
    return boxAround(corners.map((corner) => toPicture(this.#camera, this.#size, corner)));
  }

  /** The length in the picture of one pixel. */
  get pixel(): number {
    return 1 / this.#camera.zoom;
  }

  /** Shows a picture at once. */
  jump(sketch: Sketch, marks: Marks): void {
    this.#shown = this.#goal = { sketch, marks, spacing: spacingOf(sketch) };
    this.#motion = undefined;
    this.#repaint();
  }

  /** Moves to a picture. The camera follows if the picture `isNew`, or if the whole was in sight and would be no longer. */
  glide(sketch: Sketch, marks: Marks, isNew = false): void {
    const [before, bounds] = [this.#shown, boundsOf(sketch)];
    const wasInSight =
      this.#motion?.cameras !== undefined || shows(this.#camera, this.#size, boundsOf(before.sketch));
    const sketchAt = morph(before.sketch, sketch);
    const mustFollow = sketchAt && (isNew || (wasInSight && !shows(this.#camera, this.#size, bounds, true)));
    const destination = mustFollow ? fitted(bounds, this.#size) : this.#motion?.cameras?.[1];
    this.jump(sketch, marks);
    if (!sketchAt && !destination) return;
    const cameras = destination && ([this.#camera, destination] as const);
    this.#motion = { start: performance.now(), sketchAt, spacing: before.spacing, cameras };
    this.#shown = before;
    this.element.dataset.moving = "";
  }

  setHand(hand: Hand): void {
    this.#hand = hand;
    this.#repaint();
  }

  fit(): void {
    this.#look(fitted(boundsOf(this.#goal.sketch), this.#size));
    this.#isFitted = true;
  }

  pan(pixels: Point): void {
    this.#look(panned(this.#camera, pixels));
  }

  zoom(factor: number, fixed = this.centre): void {
    this.#look(zoomed(this.#camera, factor, fixed));
  }

  /** Pans to a point of the picture, unless it is in sight. */
  reveal(point: Point): void {
    if (!shows(this.#camera, this.#size, boxAround([point], 24 / this.#camera.zoom)))
      this.#look({ ...this.#camera, centre: point });
  }

  /** The point of the picture under a pointer. */
  pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return toPicture(this.#camera, this.#size, { x: clientX - left, y: clientY - top });
  }

  /** The vertex whose disc is within `slack` pixels of a point. */
  vertexAt(point: Point, slack: number): number | undefined {
    const nearest = cheapest(this.#shown.sketch.vertices, ([, vertex]) => distance(vertex, point));
    if (!nearest) return undefined;
    const reach = radiusOf(this.#scene(), nearest[1]) + slack;
    return distance(nearest[1], point) <= reach * this.pixel ? nearest[0] : undefined;
  }

  /** What is within `slack` pixels of a point, or so near that a new vertex there would cover it. */
  itemAt(point: Point, slack: number): Item | undefined {
    const [{ sketch }, scene] = [this.#shown, this.#scene()];
    const gaps = Array.from(sketch.edges, ([key, edge]) => ({
      key,
      gap: distanceToLine(point, lineOf(sketch, edge)),
    }));
    const edge = cheapest(gaps, ({ gap }) => gap);
    const isAtEdge = edge && edge.gap <= Math.max(slack, radiusOf(scene)) * this.pixel;
    // Between close vertices, an edge still gets its middle.
    const vertex = this.vertexAt(point, isAtEdge ? Math.min(slack / 2, 0.15 * scene.spacing) : slack);
    if (vertex !== undefined) return { kind: "vertex", key: vertex };
    return isAtEdge ? { kind: "edge", key: edge.key } : undefined;
  }

  #look(camera: Camera): void {
    this.#camera = camera;
    this.#isFitted = false;
    if (this.#motion) this.#motion.cameras = undefined;
    this.#repaint();
  }

  /** Where the hint and the tools are. */
  #covered(): Box[] {
    const own = this.element.getBoundingClientRect();
    return Array.from(document.querySelectorAll("#prompt, #tools"), (cover) => {
      const { left, top, right, bottom } = cover.getBoundingClientRect();
      return { minX: left - own.x, minY: top - own.y, maxX: right - own.x, maxY: bottom - own.y };
    });
  }

  #scene(): Scene {
    const [camera, size] = [this.#camera, this.#size];
    const [{ zoom }, window] = [camera, { minX: 0, minY: 0, maxX: size.width, maxY: size.height }];
    return {
      ...this.#shown,
      window,
      zoom,
      spacing: this.#shown.spacing * zoom,
      toScreen: (point) => toScreen(camera, size, point),
    };
  }

  #repaint(): void {
    if (this.#isFrameAsked) return;
    this.#isFrameAsked = true;
    requestAnimationFrame(() => {
      this.#isFrameAsked = false;
      this.#advance();
      this.#paint();
    });
  }

  #advance(): void {
    const motion = this.#motion;
    if (motion) {
      const isInstant = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const time = isInstant ? 1 : Math.min(1, (performance.now() - motion.start) / MOTION_MILLISECONDS);
      const share = (1 - Math.cos(Math.PI * time)) / 2;
      if (motion.cameras) this.#camera = cameraBetween(...motion.cameras, share);
      if (time < 1) {
        const sketch = motion.sketchAt?.(share) ?? this.#goal.sketch;
        const spacing = motion.spacing + share * (this.#goal.spacing - motion.spacing);
        this.#shown = {
          sketch,
          spacing,
          marks: { ...this.#goal.marks, crossings: undefined, invitation: undefined },
        };
        this.#repaint();
        return;
      }
    }
    [this.#shown, this.#motion] = [this.#goal, undefined];
    delete this.element.dataset.moving;
  }

  #paint(): void {
    const [scene, { draft, selected }] = [this.#scene(), this.#hand];
    const common = [this.#shown, this.#camera, this.#size];
    this.#layers.edges.update(common, () => edgeLayer(scene));
    this.#layers.hand.update([...common, this.#hand], () => handLayer(scene, this.#hand));
    this.#layers.vertices.update([...common, draft?.takers], () => vertexLayer(scene, draft));
    // Whatever the verdict or the hint names has its label on the picture.
    const { blame } = scene.marks;
    const edges = [blame?.blocked, selected?.kind === "edge" && selected.key].map((key) =>
      typeof key === "number" ? scene.sketch.edges.get(key) : undefined,
    );
    const named = [
      draft?.from,
      draft?.to,
      selected?.kind === "vertex" && selected.key,
      ...edges.flatMap((edge) => [edge?.u, edge?.v]),
      ...(blame?.branchVertices ?? []),
    ].filter((key) => typeof key === "number");
    this.#layers.labels.update([...common, draft?.takers, named.join()], () => {
      return labelLayer(draft?.takers ? { ...scene, marks: {} } : scene, new Set(named), this.#covered())
        .element;
    });
  }
}

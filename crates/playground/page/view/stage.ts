// The part of the page that shows the picture, moves it, and knows what lies under a pointer.

import type { Box, Point } from "../picture/geometry.ts";
import { boxAround, cheapest, distance, distanceToLine, minus, times } from "../picture/geometry.ts";
import {
  boundsOf,
  type Edge,
  EMPTY,
  lineOf,
  type Sketch,
  spacingOf,
  USUAL_SPACING,
} from "../picture/sketch.ts";
import type { Item } from "../session/state.ts";
import { Camera } from "./camera.ts";
import { svg } from "./dom.ts";
import { labelLayer, namedVertices } from "./labels.ts";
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
  #camera: Camera;
  #isFitted = true;
  /** Where the picture will come to rest. */
  #goal = { sketch: EMPTY, marks: {} as Marks, spacing: USUAL_SPACING };
  #shown = this.#goal;
  #motion: Motion | undefined;
  #hand: Hand = {};
  #isFrameAsked = false;

  constructor(readonly element: HTMLElement) {
    element.append(...Object.values(this.#layers).map((layer) => layer.element));
    const size = (): Point => ({ x: element.clientWidth, y: element.clientHeight });
    this.#camera = new Camera(size());
    new ResizeObserver(() => {
      this.#camera = new Camera(size(), this.#camera.centre, this.#camera.zoom);
      if (this.#isFitted) this.fit();
      this.#repaint();
    }).observe(element);
  }

  /** The picture as it will come to rest. */
  get goal(): { readonly sketch: Sketch; readonly marks: Marks; readonly spacing: number } {
    return this.#goal;
  }

  get camera(): Camera {
    return this.#camera;
  }

  /** The part of the picture that is in sight, and well clear of the hint and the tools. */
  get middle(): Box {
    const { x, y } = this.#camera.size;
    const margin = { x: 0.1 * x, y: Math.min(100, y / 4) };
    return boxAround([margin, minus({ x, y }, margin)].map((corner) => this.#camera.toPicture(corner)));
  }

  /** Shows a picture at once. */
  jump(sketch: Sketch, marks: Marks): void {
    this.#shown = this.#goal = { sketch, marks, spacing: spacingOf(sketch) };
    this.#motion = undefined;
    this.#repaint();
  }

  /** Moves to a picture. The camera follows if the picture `isNew`, or if the whole was in sight and would be no longer. */
  glide(sketch: Sketch, marks: Marks, isNew = false): void {
    const [before, camera, bounds] = [this.#shown, this.#camera, boundsOf(sketch)];
    const wasInSight = this.#motion?.cameras !== undefined || camera.shows(boundsOf(before.sketch));
    const sketchAt = morph(before.sketch, sketch);
    const mustFollow = sketchAt && (isNew || (wasInSight && !camera.shows(bounds, true)));
    const destination = mustFollow ? camera.fitted(bounds) : this.#motion?.cameras?.[1];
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
    this.#look(this.#camera.fitted(boundsOf(this.#goal.sketch)));
    this.#isFitted = true;
  }

  pan(pixels: Point): void {
    this.#look(this.#camera.movedTo(minus(this.#camera.centre, times(pixels, 1 / this.#camera.zoom))));
  }

  zoom(factor: number, fixed = this.#camera.centre): void {
    this.#look(this.#camera.zoomed(factor, fixed));
  }

  /** Pans to a point of the picture, unless it is in sight. */
  reveal(point: Point): void {
    const camera = this.#camera;
    if (!camera.shows(boxAround([point], 24 / camera.zoom))) this.#look(camera.movedTo(point));
  }

  /** The point of the picture under a pointer. */
  pointAt(pointer: Point): Point {
    return this.#camera.toPicture(minus(pointer, this.element.getBoundingClientRect()));
  }

  /** The vertex whose disc is within `slack` pixels of a point. */
  vertexAt(point: Point, slack: number): number | undefined {
    const nearest = cheapest(this.#shown.sketch.vertices, ([, vertex]) => distance(vertex, point));
    if (!nearest) return undefined;
    const reach = radiusOf(this.#scene(), nearest[1]) + slack;
    return distance(nearest[1], point) <= reach / this.#camera.zoom ? nearest[0] : undefined;
  }

  /** What is within `slack` pixels of a point, or so near that a new vertex there would cover it. */
  itemAt(point: Point, slack: number): Item | undefined {
    const [{ sketch }, scene] = [this.#shown, this.#scene()];
    const gap = ([, edge]: [number, Edge]): number => distanceToLine(point, lineOf(sketch, edge));
    const edge = cheapest(sketch.edges, gap);
    const isAtEdge = edge && gap(edge) <= Math.max(slack, radiusOf(scene)) / scene.zoom;
    // Between close vertices, an edge still gets its middle.
    const vertex = this.vertexAt(point, isAtEdge ? Math.min(slack / 2, 0.15 * scene.spacing) : slack);
    if (vertex !== undefined) return { kind: "vertex", key: vertex };
    return isAtEdge ? { kind: "edge", key: edge[0] } : undefined;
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
    const { zoom, size } = this.#camera;
    const toScreen = (point: Point): Point => this.#camera.toScreen(point);
    const window = boxAround([{ x: 0, y: 0 }, size]);
    return { ...this.#shown, window, zoom, spacing: this.#shown.spacing * zoom, toScreen };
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
      if (motion.cameras) this.#camera = this.#camera.between(...motion.cameras, share);
      if (time < 1) {
        const sketch = motion.sketchAt?.(share) ?? this.#goal.sketch;
        const spacing = motion.spacing + share * (this.#goal.spacing - motion.spacing);
        const marks = { ...this.#goal.marks, crossings: undefined, invitation: undefined };
        this.#shown = { sketch, spacing, marks };
        this.#repaint();
        return;
      }
    }
    [this.#shown, this.#motion] = [this.#goal, undefined];
    delete this.element.dataset.moving;
  }

  #paint(): void {
    const [scene, { draft }] = [this.#scene(), this.#hand];
    const common = [this.#shown, this.#camera];
    this.#layers.edges.update(common, () => edgeLayer(scene));
    this.#layers.hand.update([...common, this.#hand], () => handLayer(scene, this.#hand));
    this.#layers.vertices.update([...common, draft?.takers], () => vertexLayer(scene, draft));
    // While each vertex shows a tick or a cross, none is coloured as part of the K5 or K3,3.
    const [named, marks] = [namedVertices(scene, this.#hand), draft?.takers ? {} : scene.marks];
    const labels = (): SVGElement => labelLayer({ ...scene, marks }, new Set(named), this.#covered()).element;
    this.#layers.labels.update([...common, draft?.takers, named.join()], labels);
  }
}

// Mouse, pen and touch.

import type { Editor } from "../editor.ts";
import { between, distance, minus, type Point } from "../picture/geometry.ts";
import type { Item } from "../session/state.ts";

/** What the pointers that are down are doing. A press becomes one of the others when it moves. */
type Gesture =
  | { readonly kind: "press"; readonly start: Point; readonly item: Item | undefined }
  | { readonly kind: "move"; readonly vertex: number }
  | { readonly kind: "edge" | "pan" };

/** How many pixels a pointer may miss by, or slip before a press is a drag. */
const slackOf = (event: PointerEvent): number => (event.pointerType === "touch" ? 14 : 7);
const placeOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

export function listenToPointers(editor: Editor): void {
  const { stage } = editor;
  const pointers = new Map<number, Point>();
  let gesture: Gesture | undefined;

  function abandon(): void {
    editor.dropEdge();
    if (gesture?.kind === "move") editor.holdVertex(gesture.vertex, undefined);
  }

  function press(event: PointerEvent): void {
    const item = stage.itemAt(stage.pointAt(event), slackOf(event));
    if (event.button === 2) {
      if (item) void editor.edit({ kind: "remove", item });
      return;
    }
    stage.element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    abandon();
    gesture =
      pointers.size > 1 || event.button === 1
        ? { kind: "pan" }
        : { kind: "press", start: placeOf(event), item };
  }

  function beginDrag(event: PointerEvent, item: Item | undefined): Gesture {
    if (item?.kind !== "vertex") return { kind: "pan" };
    if (event.shiftKey) return { kind: "move", vertex: item.key };
    editor.select(undefined);
    editor.startEdge(item.key);
    return { kind: "edge" };
  }

  function drag(event: PointerEvent): void {
    const [last, place, point] = [pointers.get(event.pointerId), placeOf(event), stage.pointAt(event)];
    if (!last) {
      stage.element.dataset.over = stage.itemAt(point, slackOf(event))?.kind ?? "";
      return;
    }
    if (gesture?.kind === "press") {
      if (distance(gesture.start, place) < slackOf(event)) return;
      gesture = beginDrag(event, gesture.item);
    }
    pointers.set(event.pointerId, place);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const middle = between(place, other);
      stage.pan(minus(middle, between(last, other)));
      stage.zoom(
        (distance(place, other) + 1) / (distance(last, other) + 1),
        stage.pointAt({ clientX: middle.x, clientY: middle.y }),
      );
    } else if (gesture?.kind === "edge") {
      editor.aimEdge(stage.vertexAt(point, slackOf(event)) ?? point);
    } else if (gesture?.kind === "move") {
      editor.holdVertex(gesture.vertex, point);
    } else {
      stage.pan(minus(place, last));
    }
  }

  function release(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    const point = stage.pointAt(event);
    if (event.type === "pointercancel") {
      abandon();
    } else if (gesture?.kind === "edge") {
      editor.finishEdge();
    } else if (gesture?.kind === "move") {
      void editor.edit({ kind: "moveVertex", key: gesture.vertex, to: point });
    } else if (gesture?.kind === "press") {
      if (gesture.item ?? editor.selected) editor.select(gesture.item);
      else void editor.edit({ kind: "addVertex", at: point, room: stage.goal.spacing / 50 });
    }
    if (pointers.size === 0) gesture = undefined;
  }

  function turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as a wheel with Ctrl held, in small steps.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    stage.zoom(Math.exp(-pixels * rate), stage.pointAt(event));
  }

  stage.element.addEventListener("pointerdown", press);
  stage.element.addEventListener("pointermove", drag);
  stage.element.addEventListener("pointerup", release);
  stage.element.addEventListener("pointercancel", release);
  stage.element.addEventListener("wheel", turnWheel, { passive: false });
  stage.element.addEventListener("contextmenu", (event) => {
    event.preventDefault();
  });
}

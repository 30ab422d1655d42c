// Mouse, pen and touch.

import type { Editor } from "../editor.ts";
import { between, distance, minus, type Point } from "../picture/geometry.ts";
import type { Item } from "../session/state.ts";

/** What the pointers that are down are doing. A press becomes one of the others when it moves. */
type Gesture =
  | { readonly kind: "press"; readonly start: Point; readonly item: Item | undefined }
  | { readonly kind: "move" | "edge" | "pan" };

/** How many pixels a pointer may miss by. A press that slips by half as many is a drag. */
const slackOf = (event: PointerEvent): number => (event.pointerType === "touch" ? 22 : 14);

export function listenToPointers(editor: Editor): void {
  const { stage, session } = editor;
  const pointers = new Map<number, Point>();
  let gesture: Gesture | undefined;

  function press(event: PointerEvent): void {
    const item = stage.itemAt(stage.pointAt(event), slackOf(event));
    if (event.button === 2) {
      if (item) void session.edit({ kind: "remove", item });
      return;
    }
    stage.element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
    editor.cancel();
    const isPan = pointers.size > 1 || event.button === 1;
    gesture = isPan ? { kind: "pan" } : { kind: "press", start: event, item };
  }

  function beginDrag(event: PointerEvent, item: Item | undefined): Gesture {
    if (item?.kind !== "vertex") return { kind: "pan" };
    if (event.shiftKey || editor.hand.isMoving) {
      editor.holdVertex(item.key, stage.pointAt(event));
      return { kind: "move" };
    }
    editor.select(undefined);
    editor.startEdge(item.key);
    return { kind: "edge" };
  }

  function drag(event: PointerEvent): void {
    const [last, point] = [pointers.get(event.pointerId), stage.pointAt(event)];
    if (!last) {
      const item = stage.itemAt(point, slackOf(event));
      stage.element.dataset.over = item?.kind ?? "";
      stage.element.title =
        (item?.kind === "vertex" && stage.goal.sketch.vertices.get(item.key)?.label) || "";
      return;
    }
    if (gesture?.kind === "press") {
      if (distance(gesture.start, event) < slackOf(event) / 2) return;
      gesture = beginDrag(event, gesture.item);
    }
    pointers.set(event.pointerId, event);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const middle = between(event, other);
      stage.pan(minus(middle, between(last, other)));
      stage.zoom((distance(event, other) + 1) / (distance(last, other) + 1), stage.pointAt(middle));
    } else if (gesture?.kind === "edge") {
      editor.aimEdge(stage.vertexAt(point, slackOf(event)) ?? point);
    } else if (gesture?.kind === "move") {
      // Esc may have let go of it.
      if (editor.hand.held) editor.holdVertex(editor.hand.held.key, point);
    } else {
      stage.pan(minus(event, last));
    }
  }

  function release(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    const point = stage.pointAt(event);
    if (event.type === "pointercancel") {
      editor.cancel();
    } else if (gesture?.kind === "edge" || gesture?.kind === "move") {
      editor.finish();
    } else if (gesture?.kind === "press") {
      if (gesture.item ?? editor.hand.selected) editor.select(gesture.item);
      else void session.edit({ kind: "addVertex", at: point });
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
  stage.element.addEventListener("contextmenu", (event) => event.preventDefault());
}

// The keys. The selection is the cursor.

import type { Editor } from "../editor.ts";
import { along, cheapest, distance, minus, plus, type Point, times } from "../picture/geometry.ts";
import { filter, lineOf } from "../picture/sketch.ts";

export const ZOOM_STEP = 1.4;
const PAN_PIXELS = 60;
const MOVE_PIXELS = 20;
const ARROWS: Partial<Record<string, Point>> = {
  arrowleft: { x: -1, y: 0 },
  arrowright: { x: 1, y: 0 },
  arrowup: { x: 0, y: -1 },
  arrowdown: { x: 0, y: 1 },
};

export function listenToKeys(editor: Editor): void {
  const { stage, session } = editor;
  /** The vertex whose edges are being stepped through. */
  let pivot: number | undefined;

  function cursor(): Point | undefined {
    const [{ sketch }, { selected }] = [stage.goal, editor.hand];
    const edge = selected?.kind === "edge" ? sketch.edges.get(selected.key) : undefined;
    return edge ? along(lineOf(sketch, edge), 0.5) : selected && sketch.vertices.get(selected.key);
  }

  function goTo(kind: "vertex" | "edge", key: number | undefined): void {
    if (key === undefined) return;
    editor.select({ kind, key });
    if (kind === "vertex") editor.aimEdge(key);
    stage.reveal(cursor() ?? stage.camera.centre);
  }

  function goTowards(arrow: Point): void {
    const from = cursor();
    const cost = ([, vertex]: [number, Point]): number => {
      if (!from) return distance(vertex, stage.camera.centre);
      const { x, y } = minus(vertex, from);
      const [ahead, aside] = [x * arrow.x + y * arrow.y, Math.abs(x * arrow.y - y * arrow.x)];
      return ahead > aside / 4 ? ahead + 2 * aside : Infinity;
    };
    goTo("vertex", cheapest(stage.goal.sketch.vertices, cost)?.[0]);
  }

  function goToNext(kind: "vertex" | "edge", keys: number[], isBackwards: boolean): void {
    if (isBackwards) keys.reverse();
    const place = editor.hand.selected?.kind === kind ? keys.indexOf(editor.hand.selected.key) : -1;
    goTo(kind, keys.at((place + 1) % keys.length));
  }

  function goToNextEdge(isBackwards: boolean): void {
    const { selected } = editor.hand;
    if (selected?.kind !== "edge") pivot = selected?.key;
    const { edges } = stage.goal.sketch;
    const atPivot = filter(edges, ({ u, v }) => u === pivot || v === pivot);
    const isAtPivot = selected?.kind === "vertex" || (selected && atPivot.has(selected.key));
    editor.cancel();
    goToNext("edge", [...(isAtPivot ? atPivot : edges).keys()], isBackwards);
  }

  async function addVertex(): Promise<void> {
    const state = await session.edit({ kind: "addVertex", at: stage.middle });
    goTo("vertex", state?.outcome.item?.key);
  }

  function hold(key: number, to: Point | undefined): void {
    if (!to) return;
    editor.holdVertex(key, to);
    stage.reveal(to);
  }

  /** Does what a key on the stage stands for, and says whether it stands for anything. */
  function act(key: string, isShifted: boolean): boolean {
    const [arrow, { selected, draft, held }] = [ARROWS[key], editor.hand];
    if (arrow && isShifted) stage.pan(times(arrow, -PAN_PIXELS));
    else if (arrow && held) hold(held.key, plus(held.to, times(arrow, MOVE_PIXELS / stage.camera.zoom)));
    else if (arrow) goTowards(arrow);
    else if (key === "enter" || key === " " || (key === "m" && held)) {
      if (draft ?? held) editor.finish();
      else if (selected?.kind === "vertex") editor.startEdge(selected.key);
    } else if (key === "escape") {
      if (draft ?? held) editor.cancel();
      else editor.select(undefined);
    } else if (key === "m" && selected?.kind === "vertex" && !draft)
      hold(selected.key, session.state.sketch.vertices.get(selected.key));
    else if (key === "delete" || key === "backspace") editor.removeSelected();
    else if (key === "n") void addVertex();
    else if (key === "v") goToNext("vertex", [...stage.goal.sketch.vertices.keys()], isShifted);
    else if (key === "e") goToNextEdge(isShifted);
    else if (key === "+" || key === "=") stage.zoom(ZOOM_STEP, cursor());
    else if (key === "-") stage.zoom(1 / ZOOM_STEP, cursor());
    else if (key === "0") stage.fit();
    else return false;
    return true;
  }

  document.addEventListener("keydown", (event) => {
    const { target } = event;
    if (event.altKey || document.querySelector("dialog[open]")) return;
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return;
      session.travel(key === "z" && !event.shiftKey ? -1 : 1);
      event.preventDefault();
    } else {
      // These press the button that has the focus. After a click with a pointer, the stage has it.
      const isForControl =
        (key === "enter" || key === " ") && target instanceof Element && target.matches("button, input, a");
      if (isForControl || !act(key, event.shiftKey)) return;
      event.preventDefault();
      stage.element.focus({ preventScroll: true });
    }
  });
  document.addEventListener("click", ({ detail }) => {
    if (detail > 0 && document.activeElement?.matches("button:not(dialog *), [role=switch]"))
      stage.element.focus({ preventScroll: true });
  });
}

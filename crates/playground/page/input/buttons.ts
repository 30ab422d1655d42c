// The tools.

import type { Editor } from "../editor.ts";
import { find, onClicks } from "../view/dom.ts";
import { ZOOM_STEP } from "./keyboard.ts";

export function listenToButtons(editor: Editor): void {
  const { stage, session } = editor;
  onClicks({
    undo: () => session.travel(-1),
    redo: () => session.travel(1),
    delete: () => editor.removeSelected(),
    "make-room": () => editor.makeRoom(),
    move: () => editor.toggleMoving(),
    tidy: () => session.edit({ kind: "tidy" }),
    "zoom-in": () => stage.zoom(ZOOM_STEP),
    "zoom-out": () => stage.zoom(1 / ZOOM_STEP),
    fit: () => stage.fit(),
    help: () => find("help-dialog", HTMLDialogElement).showModal(),
  });
}

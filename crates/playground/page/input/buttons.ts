// The tools, and the ways out: an SVG file and a link.

import type { Editor } from "../editor.ts";
import { toFragment } from "../sources/link.ts";
import { find, html } from "../view/dom.ts";
import { download, svgFile } from "../view/export.ts";
import { showNotice } from "../view/notice.ts";
import { ZOOM_STEP } from "./keyboard.ts";

export function listenToButtons(editor: Editor): void {
  const { stage } = editor;
  const actions: Record<string, () => unknown> = {
    undo: () => editor.travel(-1),
    redo: () => editor.travel(1),
    delete: () => editor.removeSelected(),
    tidy: () => editor.edit({ kind: "tidy" }),
    "zoom-in": () => stage.zoom(ZOOM_STEP),
    "zoom-out": () => stage.zoom(1 / ZOOM_STEP),
    fit: () => stage.fit(),
    help: () => find("help-dialog", HTMLDialogElement).showModal(),
    save: () =>
      download(
        svgFile(stage.goal.sketch, { ...stage.goal.marks, entered: [] }, editor.view.name),
        "graph.svg",
      ),
    link: () => shareLink(editor),
  };
  for (const [id, action] of Object.entries(actions))
    find(id, HTMLButtonElement).addEventListener("click", action);
}

async function shareLink(editor: Editor): Promise<void> {
  const fragment = await toFragment(editor.view.sketch);
  if (!fragment) {
    showNotice("problem", "This graph is too large for a link", html("p", "", "Save it as SVG instead."));
    return;
  }
  const address = new URL(`#${fragment}`, location.href).href;
  const field = Object.assign(html("input", ""), {
    type: "text",
    readOnly: true,
    value: address,
    ariaLabel: "The link",
  });
  let title = "The link is copied";
  try {
    await navigator.clipboard.writeText(address);
  } catch {
    title = "Copy this link";
  }
  showNotice(
    "info",
    title,
    html("p", "", "It holds the whole graph. Nothing is stored anywhere else."),
    field,
  );
  field.select();
}

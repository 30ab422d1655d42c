// The verdict, the counts and the state of the buttons.

import type { Crossed } from "../picture/crossings.ts";
import { blockedEdges } from "../picture/sketch.ts";
import type { View } from "../session/state.ts";
import { find, say } from "./dom.ts";
import { figure, isPlanar, reason } from "./words.ts";

export function showPanel(view: View, crossed?: Crossed): void {
  const { sketch, undrawn } = view;
  const texts = {
    verdict: isPlanar(view) ? "Planar" : "Not planar",
    reason: reason(view, crossed),
    "vertex-count": figure(undrawn?.vertexCount ?? sketch.vertices.size),
    "edge-count": figure(undrawn?.edgeCount ?? sketch.edges.size),
    "blocked-count": undrawn ? "–" : figure(blockedEdges(sketch).length),
    "flip-count": undrawn ? "–" : figure(view.flipCount),
  };
  for (const [id, text] of Object.entries(texts)) say(find(id, HTMLElement), text);
  document.body.dataset.verdict = isPlanar(view) ? "planar" : "not-planar";
  document.body.classList.toggle("undrawn", undrawn !== undefined);
  document.body.classList.toggle("flipped", view.outcome.flips > 0);

  const isEmpty = sketch.vertices.size === 0;
  const disabled = { undo: !view.canUndo, redo: !view.canRedo, tidy: isEmpty, save: isEmpty, link: isEmpty };
  for (const [id, isDisabled] of Object.entries(disabled)) find(id, HTMLButtonElement).disabled = isDisabled;
  find("crossings", HTMLInputElement).disabled = !view.blame;
  for (const choice of find("examples", HTMLElement).children)
    choice.ariaCurrent = String(choice.textContent === view.name);
}

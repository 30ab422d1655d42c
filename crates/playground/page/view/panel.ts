// The verdict, the counts, the hint and the state of the buttons.

import type { Crossed } from "../picture/crossings.ts";
import { blockedEdges } from "../picture/sketch.ts";
import type { Session } from "../session/session.ts";
import type { State } from "../session/state.ts";
import { find, say } from "./dom.ts";
import type { Hand } from "./scene.ts";
import { counted, figure, hint, reason } from "./words.ts";

export function showPanel({ state, history, isKept }: Session, crossed?: Crossed): void {
  const { sketch, undrawn, blame } = state;
  const isPlanar = !blame && !undrawn?.witness;
  const texts = {
    verdict: isPlanar ? "Planar" : "Not planar",
    reason: reason(state, crossed),
    "vertex-count": figure(undrawn?.vertexCount ?? sketch.vertices.size),
    "edge-count": figure(undrawn?.edgeCount ?? sketch.edges.size),
    "blocked-count": undrawn ? "–" : figure(blockedEdges(sketch).length),
    "flip-count": undrawn ? "–" : figure(state.flipCount),
  };
  for (const [id, text] of Object.entries(texts)) say(find(id, HTMLElement), text);
  document.body.dataset.verdict = isPlanar ? "planar" : "not-planar";
  document.body.classList.toggle("undrawn", undrawn !== undefined);
  document.body.classList.toggle("flipped", state.outcome.flips > 0);
  find("not-kept", HTMLElement).hidden = isKept;

  const isEmpty = sketch.vertices.size === 0;
  const [undo, redo] = [!history.canTravel(-1), !history.canTravel(1)];
  for (const [id, isDisabled] of Object.entries({ undo, redo, tidy: isEmpty, save: isEmpty, link: isEmpty }))
    find(id, HTMLButtonElement).disabled = isDisabled;
  find("crossings", HTMLInputElement).disabled = !blame;
  for (const choice of find("examples", HTMLElement).children)
    choice.ariaCurrent = String(choice.textContent === state.name);
}

export function showHand(state: State, hand: Hand, isCrossed: boolean): void {
  const { blame } = state;
  const { selected, draft, held, isMoving = false } = hand;
  say(find("hint", HTMLElement), hint(state, hand, isCrossed));
  find("delete", HTMLButtonElement).disabled = !selected;
  find("move", HTMLButtonElement).ariaPressed = String(isMoving);
  const remedy = find("make-room", HTMLButtonElement);
  const isOnBlame = selected ? selected.kind === "edge" && selected.key === blame?.blocked : !isMoving;
  remedy.hidden = !blame || !isOnBlame || isCrossed || Boolean(draft ?? held);
  say(remedy, `Delete ${counted(blame?.inTheWay.size ?? 0, "edge")}`);
}

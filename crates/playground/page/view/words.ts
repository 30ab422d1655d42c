// Everything that the page says about the graph.

import type { Crossed } from "../picture/crossings.ts";
import { at, DRAWING_LIMIT, pairName, type Sketch } from "../picture/sketch.ts";
import type { Blame, State, Undrawn } from "../session/state.ts";
import { html } from "./dom.ts";
import type { Draft, Hand } from "./scene.ts";
import { MOST_CHARACTERS, printable } from "./text.ts";

type Words = Node | string;

/** A template whose parts may be elements. */
function words(texts: TemplateStringsArray, ...parts: Words[]): HTMLElement {
  return html("span", "", ...texts.flatMap((text, i) => [text, parts[i] ?? ""]));
}

export const figure = (count: number): string => count.toLocaleString("en");

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

/** The verdict has up to eight names, so very long ones lose their middles there. Selecting a vertex shows its whole name. */
const name = (label: string, most = 80): Words => html("bdi", "name", printable(label, most));
const vertexName = (sketch: Sketch, key: number): Words => name(at(sketch.vertices, key).label);

function edgeName(sketch: Sketch, key: number): Words {
  const { u, v } = at(sketch.edges, key);
  return words`${vertexName(sketch, u)}–${vertexName(sketch, v)}`;
}

function culprit(kind: Blame["kind"], labels: readonly string[]): Words {
  const list = (some: readonly string[]): Words =>
    html("span", "", ...some.flatMap((label) => [", ", name(label)]).slice(1));
  return kind === "K5"
    ? words`a K5 on ${list(labels)}`
    : words`a K3,3 between ${list(labels.slice(0, 3))} and ${list(labels.slice(3))}`;
}

/** The sentence under the verdict. */
export function reason(state: State, crossed: Crossed | undefined): Words {
  const { sketch, blame, undrawn, outcome } = state;
  if (undrawn) return undrawnReason(undrawn);
  if (crossed) {
    const proof = crossed.isOptimal ? " No drawing has fewer." : "";
    return `The best drawing found has ${counted(crossed.crossings.length, "crossing")}.${proof}`;
  }
  const flips = outcome.flips > 0 ? `after ${counted(outcome.flips, "flip")}` : "without a flip";
  const entered =
    outcome.entered.length === 1
      ? edgeName(sketch, outcome.entered[0])
      : counted(outcome.entered.length, "edge");
  const added = outcome.item?.kind === "edge" ? at(sketch.edges, outcome.item.key) : undefined;
  const verb = added ? "went in" : "settled in";
  const news =
    added?.copy && added.copy > 1
      ? words`${vertexName(sketch, added.u)} and ${vertexName(sketch, added.v)} are now joined by ${figure(added.copy)} parallel edges. `
      : outcome.entered.length > 0
        ? words`${entered} ${verb} ${flips}. `
        : "";
  if (!blame) return news || (sketch.edges.size > 0 ? "No two edges cross." : "There is no edge yet.");

  const labels = blame.branchVertices.map((key) => at(sketch.vertices, key).label);
  const still = outcome.kind === "remove" ? "still " : "";
  return words`${news}${edgeName(sketch, blame.blocked)} is ${still}blocked: it completes ${culprit(blame.kind, labels)}.`;
}

function undrawnReason({ witness }: Undrawn): Words {
  return words`${witness ? words`It holds ${culprit(witness.kind, witness.labels)}. ` : ""}It is too large to draw.`;
}

/** What to do next, or what is in hand. */
export function hint(state: State, { draft, selected, held, isMoving }: Hand, isCrossed: boolean): Words {
  const { sketch, blame } = state;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  if (state.undrawn) {
    return `This graph is too large to draw. The page draws up to ${figure(DRAWING_LIMIT.vertices)} vertices and ${figure(DRAWING_LIMIT.edges)} edges.`;
  }
  if (draft) return draftHint(sketch, draft);
  if (held) return words`Moving ${vertexName(sketch, held.key)}. ${isTouch ? "" : "Esc puts it back."}`;
  if (selected?.kind === "vertex") {
    const keys = isTouch ? "" : "Enter starts an edge, M moves it, and Delete removes it.";
    return words`Vertex ${name(at(sketch.vertices, selected.key).label, MOST_CHARACTERS)}. ${keys}`;
  }
  if (selected && (isCrossed || selected.key !== blame?.blocked)) {
    const kind = at(sketch.edges, selected.key).isBlocked ? "Blocked edge" : "Edge";
    const role = blame?.edges.has(selected.key) ? `, part of the ${blame.kind}` : "";
    return words`${kind} ${edgeName(sketch, selected.key)}${role}. Delete removes it.`;
  }
  if (isCrossed) return "Each ring marks a crossing. An edit goes back to the embedding.";
  if (isMoving && !selected) return "Drag a vertex to move it. Press Move again to draw edges.";
  if (blame) {
    const count = blame.inTheWay.size;
    return `${counted(count, "striped edge")} ${count > 1 ? "are" : "is"} in the way of ${selected ? "the selected" : "the blocked"} edge.`;
  }
  const invitation = state.invitations?.at(0);
  if (invitation) return invitation.text;
  const press = isTouch ? "Tap" : "Click";
  return sketch.vertices.size < 2
    ? `${press} anywhere for a vertex.`
    : `Drag from a vertex for an edge. ${press} a free spot for a vertex.`;
}

function draftHint(sketch: Sketch, { from, to, takers }: Draft): Words {
  const start = vertexName(sketch, from);
  if (typeof to === "number" && to !== from) {
    const [end, pair] = [vertexName(sketch, to), pairName(from, to)];
    if ([...sketch.edges.values()].some(({ u, v }) => pairName(u, v) === pair))
      return words`${start} and ${end} are joined already. This adds a parallel edge.`;
    if (takers) return words`${start}–${end} ${takers.has(to) ? "has room." : "would be blocked."}`;
  }
  if (!takers) return words`An edge from ${start}…`;
  return words`${figure(takers.size - 1)} of ${counted(sketch.vertices.size - 1, "vertex", "vertices")} could take an edge from ${start}.`;
}

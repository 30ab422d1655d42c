// Everything that the page says about the graph.

import type { Crossed } from "../picture/crossings.ts";
import { at, DRAWING_LIMIT, type Sketch } from "../picture/sketch.ts";
import type { Blame, Item, State, Undrawn } from "../session/state.ts";
import { html } from "./dom.ts";
import { shortened } from "./labels.ts";
import type { Draft } from "./scene.ts";

type Words = Node | string;

/** A template whose parts may be elements. */
function words(texts: TemplateStringsArray, ...parts: Words[]): HTMLElement {
  return html("span", "", ...texts.flatMap((text, i) => [text, parts[i] ?? ""]));
}

export const figure = (count: number): string => count.toLocaleString("en");

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

const name = (label: string): Words => html("bdi", "name", shortened(label));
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

export function isPlanar({ blame, undrawn }: State): boolean {
  return !blame && !undrawn?.witness;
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
  const verb = outcome.kind === "remove" ? "settled in" : "went in";
  const news = outcome.entered.length > 0 ? words`${entered} ${verb} ${flips}. ` : "";
  if (!blame) return news || (sketch.edges.size > 0 ? "No two edges cross." : "There is no edge yet.");

  const labels = blame.branchVertices.map((key) => at(sketch.vertices, key).label);
  const still = outcome.kind === "remove" ? "still " : "";
  return words`${news}${edgeName(sketch, blame.blocked)} is ${still}blocked: it completes ${culprit(blame.kind, labels)}.`;
}

function undrawnReason({ witness }: Undrawn): Words {
  return words`${witness ? words`It holds ${culprit(witness.kind, witness.labels)}. ` : ""}It is too large to draw.`;
}

/** What to do next, or what is in hand. */
export function hint(
  state: State,
  draft: Draft | undefined,
  selected: Item | undefined,
  isCrossed: boolean,
): Words {
  const { sketch } = state;
  if (state.undrawn) {
    return `This graph is too large to draw. The page draws up to ${figure(DRAWING_LIMIT.vertices)} vertices and ${figure(DRAWING_LIMIT.edges)} edges.`;
  }
  if (draft) return draftHint(sketch, draft);
  if (selected?.kind === "vertex")
    return words`Vertex ${vertexName(sketch, selected.key)}. Enter starts an edge, and Delete removes it.`;
  if (selected) {
    const kind = at(sketch.edges, selected.key).isBlocked ? "Blocked edge" : "Edge";
    const role = state.blame?.edges.has(selected.key) ? `, part of the ${state.blame.kind}` : "";
    return words`${kind} ${edgeName(sketch, selected.key)}${role}. Delete removes it.`;
  }
  if (isCrossed) return "Each ring marks a crossing. An edit goes back to the embedding.";
  const invitation = state.invitations?.at(0);
  if (invitation) return invitation.text;
  if (state.blame) return `To make room, select a thick edge of the ${state.blame.kind} and delete it.`;
  const press = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
  return sketch.vertices.size < 2
    ? `${press} anywhere for a vertex.`
    : `Drag from a vertex for an edge. ${press} a free spot for a vertex.`;
}

function draftHint(sketch: Sketch, { from, to, takers }: Draft): Words {
  const start = vertexName(sketch, from);
  if (!takers) return words`An edge from ${start}…`;
  if (typeof to === "number" && to !== from) {
    return words`${start}–${vertexName(sketch, to)} ${takers.has(to) ? "has room." : "would be blocked."}`;
  }
  return words`${figure(takers.size - 1)} of ${counted(sketch.vertices.size - 1, "vertex", "vertices")} could take an edge from ${start}.`;
}

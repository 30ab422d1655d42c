// From an opening, or from a state and an edit, to the next state.

import { findWitness } from "#planarity";
import { afresh, followed } from "../picture/drawing.ts";
import { freePlace } from "../picture/measure.ts";
import type { Graph, Sketch } from "../picture/sketch.ts";
import { blockedEdges, DRAWING_LIMIT, filter, vertexAt, withVertexAt } from "../picture/sketch.ts";
import { blameFor, tryToAdd } from "./questions.ts";
import { type Edit, type Item, NOTHING, type Opening, type State, type Undrawn } from "./state.ts";

const isTooLarge = (vertices: number, edges: number): boolean =>
  vertices > DRAWING_LIMIT.vertices || edges > DRAWING_LIMIT.edges;

export function opened({ graph, ...heading }: Opening, origin: number): State {
  const state = { ...NOTHING, ...heading, origin };
  const { labels, shownLabels, edges } = graph;
  if (isTooLarge(labels.length, edges.length)) return { ...state, undrawn: undrawn(graph) };
  const draft = {
    vertices: new Map(labels.map((label, key) => [key, vertexAt({ x: 0, y: 0 }, label, shownLabels?.[key])])),
    edges: new Map(edges.map(([u, v], key) => [key, { u, v, bends: [], isBlocked: true }])),
  };
  const sketch = afresh(draft, graph, heading.source !== undefined);
  return { ...state, sketch, blame: blameFor(sketch) };
}

function undrawn({ labels, shownLabels = labels, edges }: Graph): Undrawn {
  const found = findWitness(labels.length, edges);
  const witness = found && {
    kind: found.kind,
    labels: found.branchVertices.map((v) => shownLabels[v] || labels[v]),
  };
  return { vertexCount: labels.length, edgeCount: edges.length, witness };
}

/** An edit of something that has gone meanwhile gives nothing. */
export function edited(before: State, edit: Edit): State | undefined {
  const change = before.undrawn ? undefined : changed(before.sketch, edit);
  if (!change) return undefined;
  const { draft, item } = change;
  // It could be kept, but never shown again.
  if (isTooLarge(draft.vertices.size, draft.edges.size)) throw new Error("the page draws no larger graph");
  // The newest blocked edge is tried first, unless the room was made for another.
  const waiting = blockedEdges(draft).reverse();
  if (edit.kind === "makeRoom") waiting.unshift(...waiting.splice(waiting.indexOf(edit.key), 1));
  const isDeletion = edit.kind === "remove" || edit.kind === "makeRoom";
  const { entered, flips } = tryToAdd(draft, isDeletion ? waiting : item?.kind === "edge" ? [item.key] : []);
  const placed = item?.kind === "vertex" ? item.key : undefined;
  const sketch = edit.kind === "tidy" ? afresh(draft) : followed(draft, waiting, entered, placed);
  const isNewlyBlocked = item?.kind === "edge" && !entered.includes(item.key);
  const [invited, ...later] = before.invitations ?? [];
  const isInvited = edit.kind === "addEdge" && [edit.u, edit.v].every((end) => invited?.ends.includes(end));
  return {
    name: before.name,
    origin: before.origin,
    invitations: isInvited ? later : [],
    sketch,
    blame: blameFor(sketch, isNewlyBlocked ? item.key : before.blame?.blocked),
    flipCount: before.flipCount + flips,
    outcome: { kind: edit.kind, item, entered, flips },
  };
}

/** The graph after an edit, in the old picture. A new edge counts as blocked until it is drawn. */
function changed(sketch: Sketch, edit: Edit): { draft: Sketch; item?: Item } | undefined {
  const { vertices, edges } = sketch;
  const key = 1 + Math.max(-1, ...vertices.keys(), ...edges.keys());
  switch (edit.kind) {
    case "addVertex": {
      const vertex = vertexAt("x" in edit.at ? edit.at : freePlace(sketch, edit.at), unusedLabel(sketch));
      return {
        draft: { edges, vertices: new Map(vertices).set(key, vertex) },
        item: { kind: "vertex", key },
      };
    }
    case "addEdge": {
      if (!vertices.has(edit.u) || !vertices.has(edit.v)) return undefined;
      const edge = { u: edit.u, v: edit.v, bends: [], isBlocked: true };
      return { draft: { vertices, edges: new Map(edges).set(key, edge) }, item: { kind: "edge", key } };
    }
    case "moveVertex":
      if (!vertices.has(edit.key)) return undefined;
      return { draft: withVertexAt(sketch, edit.key, edit.to), item: { kind: "vertex", key: edit.key } };
    case "remove": {
      const { kind, key } = edit.item;
      if (!(kind === "vertex" ? vertices : edges).has(key)) return undefined;
      if (kind === "edge") return { draft: { vertices, edges: filter(edges, (_, edge) => edge !== key) } };
      const rest = filter(vertices, (_, vertex) => vertex !== key);
      return { draft: { vertices: rest, edges: filter(edges, ({ u, v }) => u !== key && v !== key) } };
    }
    case "makeRoom": {
      const blame = blameFor(sketch, edit.key);
      if (blame?.blocked !== edit.key) return undefined;
      return { draft: { vertices, edges: filter(edges, (_, edge) => !blame.inTheWay.has(edge)) } };
    }
    case "tidy":
      return { draft: sketch };
  }
}

/** The first free letter, or after those a number. */
function unusedLabel(sketch: Sketch): string {
  const used = new Set([...sketch.vertices.values()].flatMap(({ name, label }) => [name, label]));
  for (let count = 0; ; count++) {
    const label = count < 26 ? String.fromCharCode(97 + count) : String(count + 1);
    if (!used.has(label)) return label;
  }
}

// From labels and a list of edges to what the page opens.

import { DynamicGraph, type Edges, findWitness } from "#planarity";
import { laidOutFreely } from "../picture/layout.ts";
import { DRAWING_LIMIT, EMPTY } from "../picture/sketch.ts";
import { safelyRounded } from "../picture/wire.ts";
import type { Opening } from "../session/state.ts";

export function openingOf(name: string, labels: readonly string[], edges: Edges): Opening {
  if (labels.length > DRAWING_LIMIT.vertices || edges.length > DRAWING_LIMIT.edges) {
    const found = findWitness(labels.length, edges);
    const witness = found && {
      kind: found.kind,
      labels: found.branchVertices.map((vertex) => labels[vertex]),
    };
    return { name, sketch: EMPTY, undrawn: { vertexCount: labels.length, edgeCount: edges.length, witness } };
  }
  const graph = DynamicGraph.fromEdges(labels.length, edges);
  const blocked = new Set(graph.blockedEdges());
  graph.free();
  const sketch = laidOutFreely({
    vertices: new Map(labels.map((label, key) => [key, { label, x: 0, y: 0 }])),
    edges: new Map(edges.map(([u, v], key) => [key, { u, v, bends: [], isBlocked: blocked.has(key) }])),
  });
  return { name, sketch: safelyRounded(sketch) };
}

// What the library says about the edges that have room. The blocked ones are left out, or the answer would always be no.

import { PlanarGraph } from "#planarity";
import { at, blockedEdges, embeddedPart, graphOf, placesOf, type Sketch } from "../picture/sketch.ts";
import type { Blame } from "./state.ts";

/** Puts a question to the edges that have room. `place` gives the library's number for a vertex. */
function ask<T>(sketch: Sketch, question: (graph: PlanarGraph, place: (key: number) => number) => T): T {
  const graph = PlanarGraph.fromEdges(sketch.vertices.size, graphOf(embeddedPart(sketch)).edges);
  const places = placesOf(sketch.vertices.keys());
  try {
    return question(graph, (key) => at(places, key));
  } finally {
    graph.free();
  }
}

/** The vertices to which an edge from this one would not be blocked. */
export function takers(sketch: Sketch, from: number): Set<number> {
  const keys = [...sketch.vertices.keys()];
  const addable = ask(sketch, (graph, place) => graph.addableFrom(place(from))).map((place) => keys[place]);
  const own = [...embeddedPart(sketch).edges.values()].filter(({ u, v }) => u === from || v === from);
  return new Set([from, ...addable, ...own.flatMap(({ u, v }) => [u, v])]);
}

/** Which of these blocked edges go in, one after another, and how many flips of the picture's embedding that takes. */
export function tryToAdd(sketch: Sketch, waiting: number[]): { entered: number[]; flips: number } {
  if (waiting.length === 0) return { entered: [], flips: 0 };
  const { positions, edges } = graphOf(embeddedPart(sketch));
  const graph = PlanarGraph.fromPositions(positions, edges);
  try {
    const added = graph.tryAddEdges(graphOf(sketch, waiting).edges);
    const entered = waiting.filter((_, i) => added[i] !== null);
    return { entered, flips: entered.length > 0 ? graph.flipCount : 0 };
  } finally {
    graph.free();
  }
}

/** Why an edge has no room: this one if it is blocked, and otherwise the newest that is. */
export function blameFor(sketch: Sketch, wanted?: number): Blame | undefined {
  const candidates = blockedEdges(sketch);
  const blocked = candidates.find((key) => key === wanted) ?? candidates.at(-1);
  if (blocked === undefined) return undefined;
  const [vertices, edges] = [[...sketch.vertices.keys()], [...embeddedPart(sketch).edges.keys()]];
  return ask(sketch, (graph, place) => {
    const { u, v } = at(sketch.edges, blocked);
    const witness = graph.refusal(place(u), place(v));
    if (!witness) throw new Error("an edge is blocked although it has room");
    return {
      blocked,
      kind: witness.kind,
      branchVertices: witness.branchVertices.map((vertex) => vertices[vertex]),
      edges: new Set(
        witness.paths.flatMap((path) => path.edges.map((edge) => (edge === null ? blocked : edges[edge]))),
      ),
      inTheWay: new Set(graph.edgesInTheWay(place(u), place(v)).map((edge) => edges[edge])),
    };
  });
}

/** A browser compiles code when it first runs, which would triple the wait for the user's first edge. */
export function warmUp(sketch: Sketch): void {
  const [first] = embeddedPart(sketch).edges;
  if (!first) return;
  takers(sketch, first[1].u);
  tryToAdd(sketch, [first[0]]);
}

// What the library says about the edges that have room. The blocked ones are left out, or the answer would always be no.

import { PlanarGraph } from "#planarity";
import { blockedEdges, embeddedPart, graphOf, type Sketch } from "../picture/sketch.ts";
import type { Blame } from "./state.ts";

/** The edges that have room, as a graph of the library; and the key of each of its vertices and edges. */
function load(sketch: Sketch): { graph: PlanarGraph; vertices: number[]; edges: number[] } {
  const [vertices, edges] = [[...sketch.vertices.keys()], [...embeddedPart(sketch).edges.keys()]];
  return { graph: PlanarGraph.fromEdges(vertices.length, graphOf(sketch, edges).edges), vertices, edges };
}

let shown: ReturnType<typeof load> | undefined;

/** Loads the graph that the page shows, so that `takers` can answer as soon as the user starts an edge. */
export function prepare(sketch: Sketch): void {
  shown?.graph.free();
  shown = load(sketch);
}

/** The vertices of the prepared graph to which an edge from this one would not be blocked. */
export function takers(from: number): Set<number> | undefined {
  if (!shown?.vertices.includes(from)) return undefined;
  const [{ graph, vertices }, place] = [shown, shown.vertices.indexOf(from)];
  const joined = graph.dartsAround(place).flatMap((dart) => graph.endpoints(dart >> 1));
  return new Set([place, ...joined, ...graph.addableFrom(place)].map((place) => vertices[place]));
}

/** Which of these blocked edges go in, one after another, and how many flips of the picture's embedding that takes. */
export function tryToAdd(sketch: Sketch, waiting: number[]): { entered: number[]; flips: number } {
  if (waiting.length === 0) return { entered: [], flips: 0 };
  const { positions, edges } = graphOf(embeddedPart(sketch));
  const graph = PlanarGraph.fromPositions(positions, edges);
  const added = graph.tryAddEdges(graphOf(sketch, waiting).edges);
  const [entered, flips] = [waiting.filter((_, i) => added[i] !== null), graph.flipCount];
  graph.free();
  return { entered, flips: entered.length > 0 ? flips : 0 };
}

/** Why an edge has no room: this one if it is blocked, and otherwise the newest that is. */
export function blameFor(sketch: Sketch, wanted?: number): Blame | undefined {
  const candidates = blockedEdges(sketch);
  const blocked = candidates.find((key) => key === wanted) ?? candidates.at(-1);
  if (blocked === undefined) return undefined;
  const [{ graph, vertices, edges }, [[u, v]]] = [load(sketch), graphOf(sketch, [blocked]).edges];
  const [witness, way] = [graph.refusal(u, v), graph.edgesInTheWay(u, v)];
  graph.free();
  if (!witness) throw new Error("an edge is blocked although it has room");
  const keyOf = (edge: number | null): number => (edge === null ? blocked : edges[edge]);
  return {
    blocked,
    kind: witness.kind,
    branchVertices: witness.branchVertices.map((vertex) => vertices[vertex]),
    edges: new Set(witness.paths.flatMap((path) => path.edges.map(keyOf))),
    inTheWay: new Set(way.map(keyOf)),
  };
}

/** A browser compiles code when it first runs, which would triple the wait for the user's first edge. */
export function warmUp(sketch: Sketch): void {
  const [first] = embeddedPart(sketch).edges;
  if (!first) return;
  takers(first[1].u);
  tryToAdd(sketch, [first[0]]);
}

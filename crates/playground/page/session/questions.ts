import { findWitness } from "#planarity";
import { at, blockedEdges, edgeList, embeddedPart, type Sketch, withEdge } from "../picture/sketch.ts";
import type { Blame } from "./state.ts";

/** Why a blocked edge has no room among the embedded ones. */
export function blameFor(sketch: Sketch, blocked: number): Blame {
  const suspects = withEdge(embeddedPart(sketch), blocked, at(sketch.edges, blocked));
  const witness = findWitness(suspects.vertices.size, edgeList(suspects));
  if (!witness) throw new Error("an edge is blocked although it has room");
  const [vertices, edges] = [[...suspects.vertices.keys()], [...suspects.edges.keys()]];
  return {
    blocked,
    kind: witness.kind,
    branchVertices: witness.branchVertices.map((place) => vertices[place]),
    edges: new Set(witness.paths.flatMap((path) => path.edges.map((place) => edges[place]))),
  };
}

/** The blame stays where it is for as long as that is true, and otherwise goes to the newest blocked edge. */
export function currentBlame(sketch: Sketch, former: Blame | undefined): Blame | undefined {
  if (former && sketch.edges.get(former.blocked)?.isBlocked) {
    return [...former.edges].every((key) => sketch.edges.has(key))
      ? former
      : blameFor(sketch, former.blocked);
  }
  const newest = blockedEdges(sketch).at(-1);
  return newest === undefined ? undefined : blameFor(sketch, newest);
}

// What the page and its worker say to each other. Only the page keeps the state, so the worker can be stopped at any moment.

import type { Box, Point } from "../picture/geometry.ts";
import { EMPTY, type Graph, type Sketch } from "../picture/sketch.ts";

/** A vertex or an edge. */
export interface Item {
  readonly kind: "vertex" | "edge";
  readonly key: number;
}

export type Edit =
  /** Given a box, the vertex goes to a free place in it. */
  | { readonly kind: "addVertex"; readonly at: Point | Box }
  | { readonly kind: "moveVertex"; readonly key: number; readonly to: Point }
  | { readonly kind: "addEdge"; readonly u: number; readonly v: number }
  | { readonly kind: "remove"; readonly item: Item }
  /** Deletes the edges in the way of a blocked edge. */
  | { readonly kind: "makeRoom"; readonly key: number }
  | { readonly kind: "tidy" };

/** Why an edge is blocked: the K5 or K3,3 that it would complete. */
export interface Blame {
  readonly blocked: number;
  readonly kind: "K5" | "K3,3";
  /** For K3,3, one side and then the other. */
  readonly branchVertices: readonly number[];
  readonly edges: ReadonlySet<number>;
  /** The fewest edges that it would have to cross. */
  readonly inTheWay: ReadonlySet<number>;
}

/** An edge that an example suggests. */
export interface Invitation {
  readonly ends: readonly number[];
  readonly text: string;
}

/** All that is known of a graph that is too large to draw. */
export interface Undrawn {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly witness: { readonly kind: Blame["kind"]; readonly labels: readonly string[] } | undefined;
}

/** What is known of a graph besides its vertices and edges. */
interface Heading {
  readonly name: string;
  readonly invitations?: readonly Invitation[];
  /** Where the same graph can be had again: "example", "storage", or a link from its "#" on. An edit ends that. */
  readonly source?: string;
}

/** What an example, a file, a link or the browser's storage gives. */
export interface Opening extends Heading {
  readonly graph: Graph;
}

/** What the last edit did. */
export interface Outcome {
  readonly kind: Edit["kind"] | "open";
  /** What it added or moved. */
  readonly item?: Item;
  /** The edges that went into the embedding. */
  readonly entered: readonly number[];
  readonly flips: number;
}

/** One step of the history. */
export interface State extends Heading {
  /** The same for all the states that come from one opening. */
  readonly origin: number;
  readonly sketch: Sketch;
  readonly undrawn?: Undrawn;
  readonly blame?: Blame;
  readonly flipCount: number;
  readonly outcome: Outcome;
}

export const NOTHING: State = {
  name: "",
  origin: 0,
  sketch: EMPTY,
  flipCount: 0,
  outcome: { kind: "open", entered: [], flips: 0 },
};

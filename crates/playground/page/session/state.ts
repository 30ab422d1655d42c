// What the page and its worker say to each other.

import type { Point } from "../picture/geometry.ts";
import type { Sketch } from "../picture/sketch.ts";

/** A vertex or an edge. */
export interface Item {
  readonly kind: "vertex" | "edge";
  readonly key: number;
}

export type Edit =
  /** The vertex goes to the nearest place with this much `room`. */
  | { readonly kind: "addVertex"; readonly at: Point; readonly room: number }
  | { readonly kind: "moveVertex"; readonly key: number; readonly to: Point }
  | { readonly kind: "addEdge"; readonly u: number; readonly v: number }
  | { readonly kind: "remove"; readonly item: Item }
  | { readonly kind: "tidy" };

/** The K5 or K3,3 that a blocked edge would complete. */
export interface Blame {
  readonly blocked: number;
  readonly kind: "K5" | "K3,3";
  /** For K3,3, one side and then the other. */
  readonly branchVertices: readonly number[];
  readonly edges: ReadonlySet<number>;
}

/** An edge that an example suggests. */
export interface Invitation {
  readonly u: number;
  readonly v: number;
  readonly text: string;
}

/** All that is known of a graph that is too large to draw. */
export interface Undrawn {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly witness: { readonly kind: Blame["kind"]; readonly labels: readonly string[] } | undefined;
}

/** What an example, a file or a link gives. */
export interface Opening {
  readonly name: string;
  readonly sketch: Sketch;
  readonly invitations?: readonly Invitation[];
  readonly undrawn?: Undrawn;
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
export interface State extends Opening {
  /** The same for all the states that come from one opening. */
  readonly origin: number;
  readonly blame: Blame | undefined;
  readonly flipCount: number;
  readonly outcome: Outcome;
}

export interface View extends State {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

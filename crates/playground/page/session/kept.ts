// The library's graph behind a sketch.

import { DynamicGraph } from "#planarity";
import { type Embedding, embeddingOf, rotationList } from "../picture/embedding.ts";
import {
  at,
  blockedEdges,
  type Edge,
  embeddedPart,
  mapValues,
  placesOf,
  type Sketch,
} from "../picture/sketch.ts";

export class Kept {
  readonly #graph: DynamicGraph;
  /** The library's number for each key of the sketch. */
  readonly #vertices: Map<number, number>;
  readonly #edges: Map<number, number>;
  #flipsTold = 0;

  /** Starts from the embedding that the picture shows. */
  constructor(sketch: Sketch) {
    const embedded = embeddedPart(sketch);
    this.#graph = DynamicGraph.fromRotations(rotationList(embedded, embeddingOf(embedded)));
    this.#vertices = placesOf(embedded.vertices);
    this.#edges = placesOf(embedded.edges);
    for (const key of blockedEdges(sketch)) this.addEdge(key, at(sketch.edges, key));
  }

  free(): void {
    this.#graph.free();
  }

  addVertex(key: number): void {
    this.#vertices.set(key, this.#graph.addVertex());
  }

  addEdge(key: number, { u, v }: Edge): void {
    this.#edges.set(key, this.#graph.addEdge(at(this.#vertices, u), at(this.#vertices, v)));
  }

  /** Removes what the sketch no longer has. */
  keepOnly(sketch: Sketch): void {
    for (const key of this.#edges.keys()) if (!sketch.edges.has(key)) this.#removeEdge(key);
    for (const [key, vertex] of this.#vertices) {
      if (sketch.vertices.has(key)) continue;
      this.#graph.removeVertex(vertex);
      this.#vertices.delete(key);
    }
    // The library stops trying at the first edge that is refused. On the page, an edge with room must not wait.
    for (const key of blockedEdges(sketch)) {
      if (!this.isBlocked(key)) continue;
      this.#removeEdge(key);
      this.addEdge(key, at(sketch.edges, key));
    }
  }

  isBlocked(key: number): boolean {
    return this.#graph.isBlocked(at(this.#edges, key));
  }

  /** The flips since this was last asked. */
  takeFlips(): number {
    const flips = this.#graph.flipCount - this.#flipsTold;
    this.#flipsTold += flips;
    return flips;
  }

  embedding(): Embedding {
    const keys = new Map(Array.from(this.#edges, ([key, edge]) => [edge, key]));
    return mapValues(this.#vertices, (vertex) =>
      this.#graph.dartsAround(vertex).map((dart) => 2 * at(keys, dart >> 1) + (dart & 1)),
    );
  }

  /** The vertices to which an edge from this one would not be blocked. */
  takers(key: number): number[] {
    const from = at(this.#vertices, key);
    // A query may flip, so it is put to a copy. With blocked edges in it, the answer would always be no.
    const copy = this.#graph.clone();
    try {
      for (const edge of copy.blockedEdges()) copy.removeEdge(edge);
      // A search starts at the first vertex. This way round, a costly start is paid once and not for every answer.
      return [...this.#vertices].filter(([, to]) => copy.canAddEdge(to, from)).map(([taker]) => taker);
    } finally {
      copy.free();
    }
  }

  #removeEdge(key: number): void {
    this.#graph.removeEdge(at(this.#edges, key));
    this.#edges.delete(key);
  }
}

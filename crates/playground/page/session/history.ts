// The states that Undo and Redo go through.

import type { State } from "./state.ts";

/** The vertices, edges and bends of all states together. That is thousands of steps of a small graph, and about 200 MB. */
const MOST_ITEMS = 2_000_000;

function sizeOf({ sketch }: State): number {
  return [...sketch.edges.values()].reduce((sum, edge) => sum + 1 + edge.bends.length, sketch.vertices.size);
}

export class History {
  #steps: { state: State; size: number }[] = [];
  #place = -1;
  /** How many of the oldest steps have been dropped to save memory. */
  dropped = 0;

  get state(): State | undefined {
    return this.#steps.at(this.#place)?.state;
  }

  /** Changes what the present step shows, without making a step. */
  replace(state: State): void {
    this.#steps[this.#place].state = state;
  }

  add(state: State): void {
    const steps = [...this.#steps.slice(0, this.#place + 1), { state, size: sizeOf(state) }];
    let total = 0;
    const excess = 1 + steps.findLastIndex(({ size }) => (total += size) > MOST_ITEMS);
    this.#steps = steps.slice(excess);
    this.#place = this.#steps.length - 1;
    this.dropped += excess;
  }

  canTravel(by: -1 | 1): boolean {
    return this.#place + by >= 0 && this.#place + by < this.#steps.length;
  }

  /** Takes one step, and says whether there was one. */
  travel(by: -1 | 1): boolean {
    if (!this.canTravel(by)) return false;
    this.#place += by;
    return true;
  }
}

// The graph that is being edited, with its history. It lives in a worker.

import { embeddingOf, isSameEmbedding, outerFacesOf } from "../picture/embedding.ts";
import { drawnInPlace, redrawn, withBlocked, withBlockedBowed } from "../picture/follow.ts";
import type { Point } from "../picture/geometry.ts";
import { alignedTo, laidOut } from "../picture/layout.ts";
import { freeSpot } from "../picture/placing.ts";
import { route } from "../picture/route.ts";
import {
  at,
  blockedEdges,
  EMPTY,
  filter,
  pairName,
  partOf,
  type Sketch,
  spacingOf,
  withEdge,
  withVertex,
} from "../picture/sketch.ts";
import { safelyRounded } from "../picture/wire.ts";
import { blameFor, currentBlame } from "./blame.ts";
import { Kept } from "./kept.ts";
import type { Edit, Item, Opening, Outcome, State, View } from "./state.ts";

const MOST_STATES = 200;

const BLANK: State = {
  name: "",
  sketch: EMPTY,
  origin: 0,
  blame: undefined,
  flipCount: 0,
  outcome: { kind: "open", entered: [], flips: 0 },
};

/** A picture after an edit, before it is brought into line with the library's graph. */
interface Draft {
  readonly sketch: Sketch;
  readonly item?: Item;
}

export class Session {
  #states: State[] = [];
  #place = -1;
  #kept = new Kept(EMPTY);
  #openings = 0;
  /** No key is given twice, so that an edit that was under way cannot hit the wrong thing. */
  #nextKey = 0;

  view(): View {
    return { ...this.#state, canUndo: this.#place > 0, canRedo: this.#place < this.#states.length - 1 };
  }

  open(opening: Opening): View {
    const { sketch } = opening;
    this.#nextKey = Math.max(this.#nextKey, sketch.vertices.size, sketch.edges.size);
    return this.#attempt(() => {
      this.#keep(sketch);
      const state = this.#following({ ...BLANK, ...opening, origin: ++this.#openings }, "open", { sketch });
      return { ...state, flipCount: 0, outcome: BLANK.outcome };
    });
  }

  /** An edit that cannot be made changes nothing, and returns nothing. */
  edit(edit: Edit): View | undefined {
    const before = this.#state;
    const view = this.#attempt(() => {
      const draft = before.undrawn ? undefined : this.#draft(before.sketch, edit);
      if (!draft) return undefined;
      const invited = before.invitations?.at(0);
      const isInvited =
        edit.kind === "addEdge" && invited && pairName(edit.u, edit.v) === pairName(invited.u, invited.v);
      const invitations = isInvited ? before.invitations?.slice(1) : [];
      return this.#following({ ...before, invitations }, edit.kind, draft);
    });
    return this.#state === before ? undefined : view;
  }

  /** Goes back, or forward, in the history. */
  travel(by: -1 | 1): View {
    if (this.#place + by >= 0 && this.#place + by < this.#states.length) {
      this.#place += by;
      this.#keep(this.#state.sketch);
    }
    return this.view();
  }

  /** Shows why this edge is blocked, rather than another. */
  explain(edge: number): View {
    const { sketch } = this.#state;
    if (sketch.edges.get(edge)?.isBlocked)
      this.#states[this.#place] = { ...this.#state, blame: blameFor(sketch, edge) };
    return this.view();
  }

  /** The vertices that could take an edge from this one. */
  takers(vertex: number): number[] {
    return this.#state.sketch.vertices.has(vertex) ? this.#kept.takers(vertex) : [];
  }

  get #state(): State {
    return this.#states.at(this.#place) ?? BLANK;
  }

  /** Adds a state to the history. If making it fails half way, the library's graph is put back. */
  #attempt(make: () => State | undefined): View {
    try {
      const state = make();
      if (state) {
        this.#states = [...this.#states.slice(0, this.#place + 1), state].slice(-MOST_STATES);
        this.#place = this.#states.length - 1;
      }
      return this.view();
    } catch (error) {
      this.#keep(this.#state.sketch);
      throw error;
    }
  }

  #keep(sketch: Sketch): void {
    const kept = new Kept(sketch);
    this.#kept.free();
    this.#kept = kept;
  }

  /** Makes the edit in the library's graph. In the draft, a new edge counts as blocked until it is drawn. */
  #draft(sketch: Sketch, edit: Edit): Draft | undefined {
    switch (edit.kind) {
      case "addVertex": {
        const key = this.#nextKey++;
        this.#kept.addVertex(key);
        const vertex = { ...freeSpot(sketch, edit.at, edit.room), label: unusedLabel(sketch) };
        return { sketch: withVertex(sketch, key, vertex), item: { kind: "vertex", key } };
      }
      case "addEdge": {
        if (!sketch.vertices.has(edit.u) || !sketch.vertices.has(edit.v)) return undefined;
        const key = this.#nextKey++;
        const edge = { u: edit.u, v: edit.v, bends: [], isBlocked: true };
        this.#kept.addEdge(key, edge);
        return { sketch: withEdge(sketch, key, edge), item: { kind: "edge", key } };
      }
      case "remove": {
        const { kind, key } = edit.item;
        if (!(kind === "vertex" ? sketch.vertices : sketch.edges).has(key)) return undefined;
        const rest =
          kind === "vertex"
            ? partOf(sketch, (vertex) => vertex !== key)
            : { ...sketch, edges: filter(sketch.edges, (_, edge) => edge !== key) };
        this.#kept.keepOnly(rest);
        return { sketch: rest };
      }
      case "moveVertex": {
        const picture = sketch.vertices.has(edit.key)
          ? withVertexMoved(sketch, edit.key, edit.to)
          : undefined;
        return picture && { sketch: picture, item: { kind: "vertex", key: edit.key } };
      }
      case "tidy": {
        const outerDarts = outerFacesOf(sketch).map((face) => face[0]);
        return { sketch: safelyRounded(alignedTo(laidOut(sketch, embeddingOf(sketch), outerDarts), sketch)) };
      }
    }
  }

  /** The next state: the draft, with every edge drawn in that the library has found room for. */
  #following(before: State, kind: Outcome["kind"], { sketch: draft, item }: Draft): State {
    const entered = blockedEdges(draft).filter((key) => !this.#kept.isBlocked(key));
    const embedding = this.#kept.embedding();
    const flipsMade = this.#kept.takeFlips();
    const inPlace = drawnInPlace(draft, entered);
    const sketch = withBlockedBowed(inPlace ?? redrawn(draft, entered, embedding));
    const flips = inPlace ? 0 : flipsMade;
    // Where an edge fits in several faces, the library picks without seeing the picture. It takes the picture's choice.
    if (!isSameEmbedding(embedding, embeddingOf(sketch))) this.#keep(sketch);

    const isNewlyBlocked = item?.kind === "edge" && at(sketch.edges, item.key).isBlocked;
    const blame = currentBlame(sketch, isNewlyBlocked ? undefined : before.blame);
    return {
      ...before,
      sketch,
      blame,
      flipCount: before.flipCount + flips,
      outcome: { kind, item, entered, flips },
    };
  }
}

/** The vertex in its new place with its edges drawn again, or nothing if they cannot reach it there. */
function withVertexMoved(sketch: Sketch, key: number, to: Point): Sketch | undefined {
  const incident = filter(sketch.edges, ({ u, v, isBlocked }) => !isBlocked && (u === key || v === key));
  const spot = freeSpot(
    partOf(sketch, (vertex) => vertex !== key),
    to,
    spacingOf(sketch) / 4,
  );
  const lifted = withBlocked(sketch, [...incident.keys()], true);
  const spacing = spacingOf(sketch);
  return [...incident.keys()].reduce<Sketch | undefined>(
    (picture, edge) => picture && route(picture, edge, spacing),
    withVertex(lifted, key, { ...at(sketch.vertices, key), ...spot }),
  );
}

/** The first free letter, or after those a number. */
function unusedLabel(sketch: Sketch): string {
  const used = new Set(Array.from(sketch.vertices.values(), (vertex) => vertex.label));
  for (let count = 0; ; count++) {
    const label = count < 26 ? String.fromCharCode(97 + count) : String(count + 1);
    if (!used.has(label)) return label;
  }
}

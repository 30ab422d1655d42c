// Connects what the user does with the session, and with what the page shows.

import type { Crossed } from "./picture/crossings.ts";
import type { Point } from "./picture/geometry.ts";
import { withVertexAt } from "./picture/sketch.ts";
import type { Session } from "./session/session.ts";
import type { Item, State } from "./session/state.ts";
import { find } from "./view/dom.ts";
import { showFailure, showWork } from "./view/notice.ts";
import { showHand, showPanel } from "./view/panel.ts";
import type { Hand, Marks } from "./view/scene.ts";
import type { Stage } from "./view/stage.ts";
import { Background } from "./workers.ts";

export class Editor {
  readonly #search = new Background();
  readonly #switch = find("crossings", HTMLInputElement);
  /** The state that is on the page. */
  #state: State;
  #crossed: Crossed | undefined;
  #hand: Hand = {};

  constructor(
    readonly stage: Stage,
    readonly session: Session,
  ) {
    this.#state = session.state;
    session.onAnswer = () => this.#showAnswer();
    this.#switch.addEventListener("change", () => void this.#showCrossings(this.#switch.checked));
  }

  get hand(): Hand {
    return this.#hand;
  }

  select(item: Item | undefined): void {
    const { sketch, blame } = this.#state;
    const isBlocked = item?.kind === "edge" && sketch.edges.get(item.key)?.isBlocked;
    if (isBlocked && blame?.blocked !== item.key && !this.#crossed) this.session.explain(item.key);
    this.#setHand({ selected: item });
  }

  removeSelected(): void {
    if (this.#hand.selected) void this.session.edit({ kind: "remove", item: this.#hand.selected });
  }

  makeRoom(): void {
    if (this.#state.blame) void this.session.edit({ kind: "makeRoom", key: this.#state.blame.blocked });
  }

  /** Turns on or off that a drag moves a vertex, rather than drawing an edge. */
  toggleMoving(): void {
    this.#setHand({ isMoving: !this.#hand.isMoving });
  }

  startEdge(from: number): void {
    this.#setHand({ draft: { from, to: from } });
    void this.#askTakers(from);
  }

  aimEdge(to: number | Point): void {
    if (this.#hand.draft) this.#setHand({ draft: { ...this.#hand.draft, to } });
  }

  /** Shows a vertex where the hand holds it. */
  holdVertex(key: number, to: Point): void {
    if (this.#crossed) this.#switch.click();
    if (!this.#state.sketch.vertices.has(key)) return;
    this.stage.jump(withVertexAt(this.#state.sketch, key, to), this.#marks());
    this.#setHand({ held: { key, to } });
  }

  /** Puts down the vertex in hand, or adds the edge in hand if it ends at another vertex. */
  finish(): void {
    const { draft, held } = this.#hand;
    this.#setHand({ draft: undefined, held: undefined });
    if (held) void this.session.edit({ kind: "moveVertex", ...held });
    else if (draft && typeof draft.to === "number" && draft.to !== draft.from)
      void this.session.edit({ kind: "addEdge", u: draft.from, v: draft.to });
  }

  /** Lets go of the vertex or the edge in hand, and changes nothing. */
  cancel(): void {
    if (this.#hand.held) this.stage.glide(this.#state.sketch, this.#marks());
    this.#setHand({ draft: undefined, held: undefined });
  }

  async #askTakers(from: number): Promise<void> {
    const { sketch } = this.#state;
    try {
      const takers = await this.session.worker.run((service) => service.takers(from));
      const { draft } = this.#hand;
      if (draft?.from === from && sketch === this.#state.sketch)
        this.#setHand({ draft: { ...draft, takers } });
    } catch (error) {
      showFailure("The page could not tell which vertices can take the edge", error);
    }
  }

  #showAnswer(): void {
    const [before, state] = [this.#state, this.session.state];
    const isAnotherGraph = state.origin !== before.origin;
    const isRedrawn =
      this.#crossed !== undefined ||
      (state !== before && [state, before].some(({ outcome }) => outcome.kind === "tidy"));
    this.#state = state;
    this.session.worker.run((service) => service.prepare(state.sketch)).catch(reportError);
    this.#search.stop();
    [this.#crossed, this.#switch.checked] = [undefined, false];
    if (isAnotherGraph) {
      this.stage.jump(state.sketch, this.#marks());
      this.stage.fit();
    } else {
      this.stage.glide(state.sketch, this.#marks(), isRedrawn);
    }

    const { vertices, edges } = state.sketch;
    const isThere = ({ kind, key }: Item): boolean =>
      !isAnotherGraph && (kind === "vertex" ? vertices : edges).has(key);
    const { selected, draft, held } = this.#hand;
    const inHand = [draft?.from, draft?.to, held?.key].filter((key) => typeof key === "number");
    const canGoOn = inHand.every((key) => isThere({ kind: "vertex", key }));
    this.#setHand({
      selected: selected && isThere(selected) ? selected : undefined,
      draft: canGoOn ? draft : undefined,
      held: canGoOn ? held : undefined,
    });
    if (canGoOn && draft) void this.#askTakers(draft.from);
    showPanel(this.session);
  }

  async #showCrossings(isWanted: boolean): Promise<void> {
    this.#search.stop();
    this.#crossed = undefined;
    if (isWanted) {
      const done = showWork("Looking for few crossings…", () => this.#switch.click());
      try {
        this.#crossed = await this.#search.run((service) => service.withFewCrossings(this.#state.sketch));
        // Whatever stopped the search has shown what it should.
        if (!this.#crossed) return;
      } catch (error) {
        this.#switch.checked = false;
        showFailure("No drawing with crossings was found", error);
      } finally {
        done();
      }
    }
    this.stage.glide((this.#crossed ?? this.#state).sketch, this.#marks(), true);
    showPanel(this.session, this.#crossed);
    this.#setHand({});
  }

  #marks(): Marks {
    const { blame, outcome, invitations } = this.#state;
    return this.#crossed
      ? { crossings: this.#crossed.crossings }
      : { blame, entered: outcome.entered, invitation: invitations?.at(0) };
  }

  #setHand(change: Hand): void {
    this.#hand = { ...this.#hand, ...change };
    this.stage.setHand(this.#hand);
    showHand(this.#state, this.#hand, this.#crossed !== undefined);
  }
}

// Ties the user's hand, the session in its worker, and what the page shows.

import type { Remote } from "comlink";
import type { Crossed } from "./picture/crossings.ts";
import type { Point } from "./picture/geometry.ts";
import { withVertex } from "./picture/sketch.ts";
import type { Session } from "./session/session.ts";
import type { Edit, Item, Opening, View } from "./session/state.ts";
import { find, say } from "./view/dom.ts";
import { showFailure, showWork } from "./view/notice.ts";
import { showPanel } from "./view/panel.ts";
import type { Draft, Marks } from "./view/scene.ts";
import type { Stage } from "./view/stage.ts";
import { hint } from "./view/words.ts";
import { Errand } from "./workers.ts";

export class Editor {
  readonly #session: Remote<Session>;
  readonly #search = new Errand();
  readonly #switch = find("crossings", HTMLInputElement);
  #view: View;
  #crossed: Crossed | undefined;
  #selected: Item | undefined;
  #draft: Draft | undefined;
  #pendingCalls = 0;
  #pendingOpenings = 0;

  constructor(
    readonly stage: Stage,
    session: Remote<Session>,
    view: View,
  ) {
    this.#session = session;
    this.#view = view;
    this.#show();
    stage.jump(view.sketch, this.#marks());
    stage.fit();
    this.#switch.addEventListener("change", () => void this.#showCrossings(this.#switch.checked));
  }

  get view(): View {
    return this.#view;
  }

  get selected(): Item | undefined {
    return this.#selected;
  }

  get draft(): Draft | undefined {
    return this.#draft;
  }

  async open(opening: Opening): Promise<void> {
    this.#pendingOpenings++;
    await this.#call(() => this.#session.open(opening));
    this.#pendingOpenings--;
    // The engine compiles the queries when they first run, which would triple the wait for the user's first edge.
    const middle = [...this.#view.sketch.vertices.keys()].at(this.#view.sketch.vertices.size / 2);
    if (middle !== undefined) await this.#askTakers(middle);
  }

  /** Makes an edit, and returns what that added or moved. */
  async edit(edit: Edit): Promise<Item | undefined> {
    // The keys in it are those of a graph that is on its way out.
    if (this.#pendingOpenings > 0) return undefined;
    return (await this.#call(() => this.#session.edit(edit)))?.outcome.item;
  }

  travel(by: -1 | 1): void {
    void this.#call(() => this.#session.travel(by));
  }

  select(item: Item | undefined): void {
    this.#selected = item;
    const { sketch, blame } = this.#view;
    if (
      item?.kind === "edge" &&
      sketch.edges.get(item.key)?.isBlocked &&
      blame?.blocked !== item.key &&
      !this.#crossed
    ) {
      void this.#call(() => this.#session.explain(item.key));
    }
    this.#showHand();
  }

  removeSelected(): void {
    if (this.#selected) void this.edit({ kind: "remove", item: this.#selected });
  }

  startEdge(from: number): void {
    this.#draft = { from, to: from };
    this.#showHand();
    void this.#askTakers(from);
  }

  aimEdge(to: number | Point): void {
    if (this.#draft) this.#draft = { ...this.#draft, to };
    this.#showHand();
  }

  /** Adds the edge in hand, if it ends at another vertex. */
  finishEdge(): void {
    const { from, to } = this.#draft ?? {};
    this.dropEdge();
    if (from !== undefined && typeof to === "number" && to !== from)
      void this.edit({ kind: "addEdge", u: from, v: to });
  }

  dropEdge(): void {
    this.#draft = undefined;
    this.#showHand();
  }

  /** Shows a vertex where the hand holds it, or with no place, back where it is. */
  holdVertex(key: number, place: Point | undefined): void {
    const { sketch } = this.#crossed ?? this.#view;
    const vertex = sketch.vertices.get(key);
    if (vertex && place) this.stage.jump(withVertex(sketch, key, { ...vertex, ...place }), this.#marks());
    else this.stage.glide(sketch, this.#marks());
  }

  async #askTakers(from: number): Promise<void> {
    try {
      const takers = new Set(await this.#session.takers(from));
      if (this.#draft?.from !== from) return;
      this.#draft = { ...this.#draft, takers };
      this.#showHand();
    } catch (error) {
      showFailure("The vertices could not be asked", error);
    }
  }

  /** Shows what a call to the session gives. One that gives nothing, or fails, has changed nothing. */
  async #call(call: () => Promise<View | undefined>): Promise<View | undefined> {
    this.#countCalls(1);
    const view = await call().catch((error: unknown) => {
      showFailure("That did not work, and nothing has changed", error);
      return undefined;
    });
    const isAnotherGraph = view !== undefined && view.origin !== this.#view.origin;
    this.#view = view ?? this.#view;
    this.#search.stop();
    [this.#crossed, this.#switch.checked] = [undefined, false];

    const { vertices, edges } = this.#view.sketch;
    const isThere = (item: Item): boolean =>
      !isAnotherGraph && (item.kind === "vertex" ? vertices : edges).has(item.key);
    if (this.#selected && !isThere(this.#selected)) this.#selected = undefined;
    const ends = [this.#draft?.from, this.#draft?.to].filter((end) => typeof end === "number");
    if (!ends.every((key) => isThere({ kind: "vertex", key }))) this.#draft = undefined;
    if (this.#draft) void this.#askTakers(this.#draft.from);

    if (isAnotherGraph) {
      this.stage.jump(this.#view.sketch, this.#marks());
      this.stage.fit();
    } else {
      this.stage.glide(this.#view.sketch, this.#marks());
    }
    this.#show();
    this.#countCalls(-1);
    return view;
  }

  #countCalls(change: number): void {
    this.#pendingCalls += change;
    this.stage.element.ariaBusy = String(this.#pendingCalls > 0);
  }

  async #showCrossings(isWanted: boolean): Promise<void> {
    this.#search.stop();
    this.#crossed = undefined;
    if (isWanted) {
      const done = showWork("Looking for few crossings…", () => {
        this.#switch.click();
      });
      const { sketch } = this.#view;
      try {
        this.#crossed = await this.#search.run((service) => service.withFewCrossings(sketch));
        // Whatever stopped the search has shown what it should.
        if (!this.#crossed) return;
      } catch (error) {
        this.#switch.checked = false;
        showFailure("No drawing with crossings was found", error);
      } finally {
        done();
      }
    }
    this.stage.glide((this.#crossed ?? this.#view).sketch, this.#marks());
    this.#show();
  }

  #marks(): Marks {
    const { blame, outcome, invitations } = this.#view;
    return this.#crossed
      ? { crossings: this.#crossed.crossings }
      : { blame, entered: outcome.entered, invitation: invitations?.at(0) };
  }

  #show(): void {
    showPanel(this.#view, this.#crossed);
    this.#showHand();
  }

  #showHand(): void {
    this.stage.setHand(this.#draft, this.#selected);
    say(
      find("hint", HTMLElement),
      hint(this.#view, this.#draft, this.#selected, this.#crossed !== undefined),
    );
    find("delete", HTMLButtonElement).disabled = !this.#selected;
  }
}

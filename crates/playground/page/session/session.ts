// The graph that is being edited: it takes requests in turn, has the worker answer them, and keeps the results.

import type { Reading } from "../sources/file.ts";
import { keep } from "../sources/storage.ts";
import { hideNotice, showFailure, showNotice, showWork } from "../view/notice.ts";
import { counted } from "../view/words.ts";
import { Background, type RemoteService } from "../workers.ts";
import { History } from "./history.ts";
import { type Edit, NOTHING, type Opening, type State } from "./state.ts";

export class Session {
  readonly worker = new Background();
  readonly history = new History();
  /** Whether the graph could be had again if the tab were closed now. */
  isKept = true;
  /** Called after each request, whether or not it has changed anything. */
  onAnswer = (): void => undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #stopCount = 0;
  #origins = 0;
  #pendingOpenings = 0;

  get state(): State {
    return this.history.state ?? NOTHING;
  }

  /** The origin that the next opening will get. */
  get nextOrigin(): number {
    return this.#origins + 1;
  }

  async open(opening: Opening): Promise<void> {
    await this.read(async (service, origin) => ({ state: await service.opened(opening, origin), notes: [] }));
  }

  /** Opens what a job reads, in place of any opening that is under way. */
  async read(
    job: (service: RemoteService, origin: number) => Promise<Reading>,
  ): Promise<Reading | undefined> {
    if (this.#pendingOpenings++ > 0) this.#stop();
    const origin = ++this.#origins;
    const reading = await this.#inTurn("Reading and drawing…", async () => {
      const reading = await this.worker.run((service) => job(service, origin));
      this.#add(reading?.state);
      return reading;
    });
    this.#pendingOpenings--;
    if (reading?.state) this.worker.run((service) => service.warmUp(this.state.sketch)).catch(reportError);
    return reading;
  }

  /** Makes an edit, and returns the new state if there is one. */
  edit(edit: Edit): Promise<State | undefined> {
    const { origin } = this.state;
    return this.#inTurn("Redrawing…", async () => {
      // The keys in the edit mean nothing in another graph.
      if (this.state.origin !== origin) return undefined;
      const state = await this.worker.run((service) => service.edited(this.state, edit));
      this.#add(state);
      return state;
    });
  }

  /** Shows why this edge is blocked, rather than another. */
  explain(edge: number): void {
    void this.#inTurn("Looking for the cause…", async () => {
      const blame = await this.worker.run((service) => service.blameFor(this.state.sketch, edge));
      if (blame) this.history.replace({ ...this.state, blame });
    });
  }

  /** Goes back, or forward, in the history. */
  travel(by: -1 | 1): void {
    void this.#inTurn("", () => {
      if (this.history.travel(by)) this.#changed();
      const dropped = by < 0 && !this.history.canTravel(-1) ? this.history.dropped : 0;
      if (dropped > 0)
        showNotice("info", "Undo ends here", `${counted(dropped, "older step")} took too much memory.`);
    });
  }

  /** The address holds a link only for as long as that is the graph on the page. */
  showAddress(): void {
    const hash = this.state.source?.startsWith("#") ? this.state.source : "";
    if (location.hash !== hash) history.replaceState(null, "", location.pathname + location.search + hash);
  }

  #add(state: State | undefined): void {
    if (!state) return;
    this.history.add(state);
    this.#changed();
  }

  /** Whatever spoke of the last state is no longer true: a notice, or a link in the address. */
  #changed(): void {
    hideNotice();
    this.isKept = keep(this.state);
    this.showAddress();
  }

  /** Runs a task after those that were asked for earlier. One that is stopped, or fails, has changed nothing. */
  #inTurn<T>(title: string, task: () => T | Promise<T>): Promise<T | undefined> {
    const [stopCount, done] = [this.#stopCount, showWork(title, () => this.#stop())];
    const result = this.#queue
      .then(() => (stopCount === this.#stopCount ? task() : undefined))
      .catch((error: unknown) => void showFailure("That did not work, and nothing has changed", error))
      .finally(() => {
        this.onAnswer();
        done();
      });
    this.#queue = result.catch(reportError);
    return result;
  }

  #stop(): void {
    this.#stopCount++;
    this.worker.stop();
  }
}

// The page's side of the worker.

import { type Remote, wrap } from "comlink";
import type { Service } from "./worker.ts";

export type RemoteService = Remote<Service>;

/** Runs jobs in a worker, which is started when it is needed, and can be stopped at any moment. */
export class Background {
  #running: ReturnType<typeof spawn> | undefined;
  readonly #stops = new Set<(nothing: undefined) => void>();

  /** A job that is stopped gives nothing. */
  async run<T>(job: (service: RemoteService) => Promise<T>): Promise<T | undefined> {
    const { service, started } = (this.#running ??= spawn());
    let stop: (nothing: undefined) => void = () => undefined;
    const stopped = new Promise<undefined>((resolve) => this.#stops.add((stop = resolve)));
    try {
      return await Promise.race([started.then(() => job(service)), stopped]);
    } catch (error) {
      // After a failure, the module may be in no state to go on.
      this.stop();
      throw error;
    } finally {
      this.#stops.delete(stop);
    }
  }

  /** Stops the jobs that are under way, if any. */
  stop(): void {
    if (this.#stops.size === 0) return;
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const resolve of this.#stops) resolve(undefined);
    this.#stops.clear();
  }
}

function spawn(): { worker: Worker; service: Remote<Service>; started: Promise<void> } {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  const service = wrap<Service>(worker);
  const started = new Promise<void>((resolve, reject) => {
    worker.addEventListener("error", () => reject(new Error("the worker did not start")));
    service.start().then(resolve, reject);
  });
  return { worker, service, started };
}

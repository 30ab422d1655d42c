import { type Remote, wrap } from "comlink";
import type { Service } from "./worker.ts";

export async function connect(worker = spawn()): Promise<Remote<Service>> {
  const service = wrap<Service>(worker);
  await new Promise<void>((resolve, reject) => {
    worker.addEventListener("error", () => {
      reject(new Error("the worker did not start"));
    });
    service.start().then(resolve, reject);
  });
  return service;
}

function spawn(): Worker {
  return new Worker(new URL("worker.js", import.meta.url), { type: "module" });
}

/** Runs one job at a time, in a worker of its own, so that it can be stopped at any moment. */
export class Errand {
  #stop: (() => void) | undefined;

  /** Stops the job that is running, if any. A job that is stopped gives nothing. */
  async run<T>(job: (service: Remote<Service>) => Promise<T>): Promise<T | undefined> {
    this.stop();
    const worker = spawn();
    try {
      return await new Promise<T | undefined>((resolve, reject) => {
        this.#stop = () => {
          resolve(undefined);
        };
        connect(worker).then(job).then(resolve, reject);
      });
    } finally {
      worker.terminate();
    }
  }

  stop(): void {
    this.#stop?.();
  }
}

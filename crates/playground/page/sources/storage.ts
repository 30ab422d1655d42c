// Keeps the user's graphs in the browser.
//
// A record of version 1 is the JSON of `rows.ts`, with `"version": 1`, a `name` and a `time` in milliseconds. Every later
// release must read it. `localStorage` has a record for each graph that was edited or came from a file. A tab replaces
// only the records that it wrote itself, so two tabs never destroy each other's work. `sessionStorage` has the record of
// what the tab shows, for a reload, with the `key` of the tab's own record of that graph and its `source`.

import type { Opening, State } from "../session/state.ts";
import { example } from "./examples.ts";
import { expect, fromRows, toRows } from "./rows.ts";

const PREFIX = "dynamic-planarity/graph/";
const SHOWN = "dynamic-planarity/shown";

export interface Stored extends Opening {
  readonly key?: string;
  readonly time: number;
}

/** The key of this tab's record, for each `origin`. */
const ownKeys = new Map<number, string | undefined>();

/** Gives nothing where storage is off or full, or holds what this release cannot read. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function parse(text: string | null): Stored {
  const record = JSON.parse(text ?? "") as Record<string, unknown>;
  const { version, name, time, key, source } = record;
  expect(version === 1 && typeof name === "string" && typeof time === "number");
  expect(
    (key === undefined || typeof key === "string") && (source === undefined || typeof source === "string"),
  );
  return { name, time, key, source, graph: fromRows(record) };
}

/** The graphs of all tabs, the newest first. */
export function storedGraphs(): Stored[] {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return keys
    .flatMap((key) => attempt(() => ({ ...parse(localStorage.getItem(key)), key, source: "storage" })) ?? [])
    .sort((a, b) => b.time - a.time);
}

/** What this tab showed last, or else the newest graph of any tab. It is to be opened with this `origin`. */
export function lastGraph(origin: number): Opening | undefined {
  const shown = attempt(() => parse(sessionStorage.getItem(SHOWN)));
  ownKeys.set(origin, shown?.key);
  return shown?.source === "example" ? example(shown.name) : (shown ?? storedGraphs().at(0));
}

export function forget(key: string | undefined): void {
  if (key !== undefined) attempt(() => localStorage.removeItem(key));
}

/** Stores what the tab shows, and says whether the graph can be had again once the tab is closed. */
export function keep({ name, source, origin, sketch, undrawn }: State): boolean {
  if (undrawn) return true;
  const record = { version: 1, name, time: Date.now(), ...toRows(sketch) };
  // A copy of a tab knows the same keys, so each record gets a new one.
  const key = source ? undefined : `${PREFIX}${record.time}-${Math.random().toString(36).slice(2)}`;
  const isKept = key === undefined || write(() => localStorage, key, record);
  if (isKept) {
    forget(ownKeys.get(origin));
    ownKeys.set(origin, key);
  }
  // An older picture must not come back as if it were the last.
  if (!write(() => sessionStorage, SHOWN, { ...record, source, key: ownKeys.get(origin) }))
    attempt(() => sessionStorage.removeItem(SHOWN));
  return isKept;
}

/** Even to name a storage throws, where it is off. */
function write(storage: () => Storage, key: string, record: object): boolean {
  return attempt(() => (storage().setItem(key, JSON.stringify(record)), true)) ?? false;
}

// A sketch in the fragment of an address, which a browser sends to no one.
//
// Version 1 is `v1.` and then, in base64url, the zlib stream of the JSON of `rows.ts`.
// People keep links, so every later release must open it.

import type { Sketch } from "../picture/sketch.ts";
import type { Opening } from "../session/state.ts";
import { expect, fromRows, toRows } from "./rows.ts";

const PREFIX = "v1.";
/** Mail and chat programs cut longer links. */
const MOST_CHARACTERS = 8_000;

/** The fragment, if the text is a link of this page. Mail may have broken it into lines, or put it in brackets. */
export function fragmentIn(text: string): string | undefined {
  return /^\s*[^\s#]*#(v\d+\.[\w\r\n-]*)\S*\s*$/
    .exec(text.slice(0, 2 * MOST_CHARACTERS))?.[1]
    .replace(/\s/g, "");
}

/** The fragment for a sketch, or nothing if that is too large. */
export async function toFragment(sketch: Sketch): Promise<string | undefined> {
  const json = JSON.stringify(toRows(sketch, (value) => Math.round(value * 10) / 10));
  const bytes = new Uint8Array(await (await piped(json, new CompressionStream("deflate"))).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length <= MOST_CHARACTERS ? fragment : undefined;
}

export async function fromFragment(fragment: string): Promise<Opening> {
  if (!fragment.startsWith(PREFIX)) throw new Error("it was made by a later version of this page");
  try {
    expect(fragment.length <= MOST_CHARACTERS);
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const json = await (await piped(bytes, new DecompressionStream("deflate"))).text();
    const graph = fromRows(JSON.parse(json) as Record<string, unknown>);
    return { name: "From a link", source: `#${fragment}`, graph };
  } catch (cause) {
    throw new Error("it is damaged, or was cut short", { cause });
  }
}

async function piped(data: BlobPart, through: CompressionStream | DecompressionStream): Promise<Blob> {
  const chunks: BlobPart[] = [];
  const sink = new WritableStream<BlobPart>({ write: (chunk) => void chunks.push(chunk) });
  await new Blob([data]).stream().pipeThrough(through).pipeTo(sink);
  return new Blob(chunks);
}

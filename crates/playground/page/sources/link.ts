// A sketch in the fragment of an address, which a browser sends to no one.
//
// Version 1 is `v1.` and then, in base64url, the zlib stream of this JSON:
//   { "vertices": [[label, x, y], ...], "edges": [[u, v, isBlocked, [[x, y], ...]], ...] }
// People keep links, so every later release must open it.

import type { Point } from "../picture/geometry.ts";
import { at, type Edge, placesOf, type Sketch, type Vertex } from "../picture/sketch.ts";

const PREFIX = "v1.";
/** Mail and chat programs cut longer links. */
const MOST_CHARACTERS = 8_000;
const MOST_ITEMS = 1_500;
const FURTHEST = 1e9;

export const isLink = (fragment: string): boolean => /^v\d+\./.test(fragment);

/** The fragment for a sketch, or nothing if that is too large. */
export async function toFragment(sketch: Sketch): Promise<string | undefined> {
  if (sketch.vertices.size + sketch.edges.size > MOST_ITEMS) return undefined;
  const places = placesOf(sketch.vertices);
  const rounded = ({ x, y }: Point): number[] => [x, y].map((value) => Math.round(value * 10) / 10);
  const json = JSON.stringify({
    vertices: Array.from(sketch.vertices.values(), (vertex) => [vertex.label, ...rounded(vertex)]),
    edges: Array.from(sketch.edges.values(), ({ u, v, isBlocked, bends }) => {
      return [at(places, u), at(places, v), isBlocked, isBlocked ? [] : bends.map(rounded)];
    }),
  });
  const bytes = new Uint8Array(await piped(json, new CompressionStream("deflate")).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length <= MOST_CHARACTERS ? fragment : undefined;
}

/** The sketch in a fragment. Its picture is as the link gives it, so its edges may cross. */
export async function fromFragment(fragment: string): Promise<Sketch> {
  if (!fragment.startsWith(PREFIX)) throw new Error("it was made by a later version of this page");
  try {
    expect(fragment.length <= MOST_CHARACTERS);
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return parse(
      JSON.parse(await piped(bytes, new DecompressionStream("deflate")).text()) as Record<string, unknown>,
    );
  } catch (cause) {
    throw new Error("it is damaged, or was cut short", { cause });
  }
}

function piped(data: BlobPart, through: CompressionStream | DecompressionStream): Response {
  return new Response(new Blob([data]).stream().pipeThrough(through));
}

function parse(stored: Record<string, unknown>): Sketch {
  const vertices = rows(stored.vertices).map(([label, ...place]): Vertex => {
    expect(typeof label === "string");
    return { label, ...point(place) };
  });
  const edges = rows(stored.edges).map(([u, v, isBlocked, bends]): Edge => {
    expect(typeof u === "number" && u in vertices && typeof v === "number" && v in vertices);
    expect(typeof isBlocked === "boolean");
    return { u, v, isBlocked, bends: rows(bends).map(point) };
  });
  expect(vertices.length + edges.length <= MOST_ITEMS);
  return { vertices: new Map(vertices.entries()), edges: new Map(edges.entries()) };
}

function rows(value: unknown): unknown[][] {
  expect(Array.isArray(value) && value.every((row) => Array.isArray(row)));
  return value;
}

function point([x, y]: unknown[]): Point {
  expect(typeof x === "number" && typeof y === "number" && Math.hypot(x, y) < FURTHEST);
  return { x, y };
}

function expect(condition: boolean): asserts condition {
  if (!condition) throw new Error("not a stored sketch");
}

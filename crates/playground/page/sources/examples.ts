// The graphs that the page offers.

import type { Position } from "#planarity";
import { USUAL_SPACING } from "../picture/sketch.ts";
import type { Opening } from "../session/state.ts";

type Example = Omit<Opening, "name">;

/** Vertices have labels of one letter, so "ab" is an edge. */
function small(places: Record<string, Position>, pairs: string, hints: Record<string, string> = {}): Example {
  const labels = Object.keys(places);
  const ends = (pair: string): [number, number] => [labels.indexOf(pair[0]), labels.indexOf(pair[1])];
  const invitations = Object.entries(hints).map(([pair, text]) => ({ ends: ends(pair), text }));
  const graph = { labels, positions: Object.values(places), edges: pairs.split(" ").map(ends) };
  return { graph, invitations };
}

function ring(labels: string, radius: number): Record<string, Position> {
  const angle = (index: number): number => (2 * Math.PI * index) / labels.length;
  return Object.fromEntries(
    Array.from(labels, (label, i) => [label, [radius * Math.sin(angle(i)), -radius * Math.cos(angle(i))]]),
  );
}

/** 50 by 40 vertices in triangles, with some edges missing, so that faces have many sizes. */
function mesh(): Example {
  const [columns, rows] = [50, 40];
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const cells = Array.from({ length: columns * rows }, (_, i) => [Math.floor(i / columns), i % columns]);
  const shaken = (value: number): number => (value + 0.24 * random()) * USUAL_SPACING;
  const positions = cells.map(([r, c]): Position => [shaken(c + (r % 2) / 2), shaken(0.87 * r)]);
  const edges = cells.flatMap(([row, column], u) => {
    const neighbours = [
      [row, column + 1, 0.85],
      [row + 1, column, 1],
      [row + 1, column + (row % 2 ? 1 : -1), 0.5],
    ];
    return neighbours
      .filter(([r, c, chance]) => r < rows && c >= 0 && c < columns && random() < chance)
      .map(([r, c]) => [u, r * columns + c] as const);
  });
  return { graph: { labels: cells.map((_, key) => String(key + 1)), positions, edges } };
}

const EXAMPLES: Partial<Record<string, () => Example>> = {
  "Make it flip": () =>
    small(
      {
        a: [0, -250],
        b: [0, 250],
        c: [-100, 0],
        d: [-250, -140],
        e: [-250, 140],
        f: [-400, 0],
        g: [-250, 0],
        h: [100, 0],
        m: [250, -140],
        n: [250, 140],
        k: [400, 0],
        x: [250, 0],
      },
      "ac bc ad be cd ce df ef gc gd ge gf ah bh am bn hm hn mk nk xh xm xn xk",
      {
        ck: "Drag from c to k. They share no face, but watch.",
        cx: "Now drag from c to x. No flip can help this time.",
      },
    ),
  "Houses and wells": () =>
    small(ring("1C3B2A", 240), "A1 A2 B1 B2 B3 C1 C3", {
      A3: "Each house, A to C, wants a path to each well. Drag from A to 3.",
      C2: "One path to go: drag from C to 2.",
    }),
  "Almost K5": () =>
    small({ ...ring("eab", 320), d: [0, -60], c: [0, 75] }, "ab bc cd de ea ac ad be bd", {
      ce: "One pair is still apart. Drag from c to e.",
    }),
  "Petersen graph": () =>
    small({ ...ring("abcde", 330), ...ring("fghij", 170) }, "ab bc cd de ea af bg ch di ej fh fi hj ig gj"),
  "Mesh of 2,000": mesh,
};

export const EXAMPLE_NAMES = [...Object.keys(EXAMPLES), "Blank page"];

export function example(name: string): Opening {
  return { name, source: "example", graph: { labels: [], edges: [] }, ...EXAMPLES[name]?.() };
}

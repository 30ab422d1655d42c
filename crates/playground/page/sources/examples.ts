// The graphs that the page offers.

import { around, type Point } from "../picture/geometry.ts";
import { type Edge, EMPTY, type Sketch, USUAL_SPACING } from "../picture/sketch.ts";
import type { Invitation, Opening } from "../session/state.ts";

/**
 * Vertices have labels of one letter, so "ab" is an edge.
 * @param straight edges that do not cross as straight lines
 * @param further edges that the session draws in, or blocks, as it does the user's
 */
function small(
  places: Record<string, Point>,
  straight: string,
  further: string,
  invitations: Record<string, string>,
): Omit<Opening, "name"> {
  const labels = Object.keys(places);
  const ends = (pair: string): { u: number; v: number } => ({
    u: labels.indexOf(pair[0]),
    v: labels.indexOf(pair[1]),
  });
  const edges = (pairs: string, isBlocked: boolean): Edge[] =>
    (pairs.match(/\S\S/g) ?? []).map((pair) => ({ ...ends(pair), bends: [], isBlocked }));
  return {
    sketch: {
      vertices: new Map(labels.map((label, key) => [key, { label, ...places[label] }])),
      edges: new Map([...edges(straight, false), ...edges(further, true)].entries()),
    },
    invitations: Object.entries(invitations).map(([pair, text]): Invitation => ({ ...ends(pair), text })),
  };
}

const place = (x: number, y: number): Point => ({ x, y });

function ring(labels: string, radius: number): Record<string, Point> {
  const angle = (index: number): number => Math.PI / 2 - (2 * Math.PI * index) / labels.length;
  return Object.fromEntries(
    Array.from(labels, (label, index) => [label, around(place(0, 0), angle(index), radius)]),
  );
}

/** 50 by 40 vertices in triangles, with some edges missing, so that faces have many sizes. */
function mesh(): Sketch {
  const [columns, rows] = [50, 40];
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const vertices = Array.from({ length: columns * rows }, (_, key) => {
    const [row, column] = [Math.floor(key / columns), key % columns];
    const [x, y] = [column + (row % 2) / 2, 0.87 * row].map(
      (value) => (value + 0.24 * random()) * USUAL_SPACING,
    );
    return { label: String(key + 1), x, y };
  });
  const edges = vertices.flatMap((_, u) => {
    const [row, column] = [Math.floor(u / columns), u % columns];
    const slant = row % 2 ? 1 : -1;
    const neighbours = [
      [row, column + 1, 0.85],
      [row + 1, column, 1],
      [row + 1, column + slant, 0.5],
    ];
    return neighbours
      .filter(([r, c, chance]) => r < rows && c >= 0 && c < columns && random() < chance)
      .map(([r, c]): Edge => ({ u, v: r * columns + c, bends: [], isBlocked: false }));
  });
  return { vertices: new Map(vertices.entries()), edges: new Map(edges.entries()) };
}

const EXAMPLES = {
  "Make it flip": () =>
    small(
      {
        a: place(0, -250),
        b: place(0, 250),
        c: place(-100, 0),
        d: place(-250, -140),
        e: place(-250, 140),
        f: place(-400, 0),
        g: place(-250, 0),
        h: place(100, 0),
        m: place(250, -140),
        n: place(250, 140),
        k: place(400, 0),
        x: place(250, 0),
      },
      "ac bc ad be cd ce df ef gc gd ge gf ah bh am bn hm hn mk nk xh xm xn xk",
      "",
      {
        ck: "Drag from c to k. They share no face, but watch.",
        cx: "Now drag from c to x. No flip can help this time.",
      },
    ),
  "Houses and wells": () =>
    small(
      {
        A: place(-240, -110),
        B: place(0, -110),
        C: place(240, -110),
        1: place(-240, 110),
        2: place(0, 110),
        3: place(240, 110),
      },
      "A1 A2 B2 B3 C3",
      "B1 C1",
      {
        A3: "Each house, A to C, wants a path to each well. Drag from A to 3.",
        C2: "One path to go: drag from C to 2.",
      },
    ),
  "Almost K5": () =>
    small(ring("abcde", 220), "ab bc cd de ea ac ad", "be bd", {
      ce: "One pair is still apart. Drag from c to e.",
    }),
  "Petersen graph": () =>
    small(
      { ...ring("abcde", 330), ...ring("fghij", 170) },
      "ab bc cd de ea af bg ch di ej fh fi",
      "hj ig gj",
      {},
    ),
  "Mesh of 2,000": () => ({ sketch: mesh() }),
  "Blank page": () => ({ sketch: EMPTY }),
} satisfies Record<string, () => Omit<Opening, "name">>;

export type ExampleName = keyof typeof EXAMPLES;

export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as ExampleName[];

export function example(name: ExampleName): Opening {
  return { name, ...EXAMPLES[name]() };
}

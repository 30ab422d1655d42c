// The module's writers.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { SITE } from "../scripts/browser.ts";

const { readGraph, writeGraph } = await import(pathToFileURL(join(SITE, "module/node.js")).href);
const labels = ['say "hi"', "<b>", "東京"];
const edges = [
  [0, 1],
  [1, 2],
];

test("what is written reads back", () => {
  for (const format of ["dot", "graphml", "edgelist"]) {
    const { text, notes } = writeGraph(labels, edges, format, { weights: [0.5, -2] });
    const read = readGraph(text);
    assert.deepEqual([read.labels, read.edges, read.weights, notes], [labels, edges, [0.5, -2], []]);
  }
  assert.match(writeGraph(["a"], [], "dot", { positions: [[1.5, -2]] }).text, /a \[pos="1.5,-2"\]/);
  assert.deepEqual(writeGraph(["0", "1", "2"], edges, "graph6"), { text: "Bg\n", notes: [] });
});

test("what cannot be written is refused", () => {
  const refusal = (message) => ({ name: "PlanarityError", code: "InvalidArgument", message });
  assert.throws(() => writeGraph(labels, [[1, 1]], "graph6"), refusal(/the loop at "<b>"/));
  assert.throws(() => writeGraph(["a", "a"], [], "dot"), refusal(/two vertices have the label/));
  assert.throws(() => writeGraph(labels, edges, "dot", { weights: [1, "2"] }), refusal(/finite weight/));
});

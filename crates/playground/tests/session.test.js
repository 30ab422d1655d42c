// Random edits, with the picture and the verdict checked against the static tester after each.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { findWitness, initSync, PlanarGraph } from "#planarity";
import { boxAround } from "../page/picture/geometry.ts";
import { blockedEdges, embeddedPart, graphOf, vertexAt } from "../page/picture/sketch.ts";
import { edited, opened } from "../page/session/edits.ts";
import { History } from "../page/session/history.ts";
import { prepare, takers } from "../page/session/questions.ts";
import { NOTHING } from "../page/session/state.ts";
import { example, EXAMPLE_NAMES } from "../page/sources/examples.ts";
import { fromRows } from "../page/sources/rows.ts";
import { generator } from "./random.js";

initSync({ module: readFileSync(new URL("../generated/planarity_bg.wasm", import.meta.url)) });

const SEEDS = Number(process.env.SEEDS ?? 10);
const EDITS = 80;

const isPlanar = (sketch, keys) => !findWitness(sketch.vertices.size, graphOf(sketch, keys).edges);
const hasRoom = (sketch, u, v) =>
  isPlanar({ ...sketch, edges: embeddedPart(sketch).edges.set(-1, { u, v }) });

function randomEdit({ sketch, blame }, random) {
  const pick = (map) => [...map.keys()][Math.floor(random() * map.size)];
  const { minX, minY, maxX, maxY } = boxAround(sketch.vertices.values(), 100);
  const place = { x: minX + random() * (maxX - minX), y: minY + random() * (maxY - minY) };
  const [u, v, roll] = [pick(sketch.vertices), pick(sketch.vertices), random()];
  if (u === v || roll < 0.12) return { kind: "addVertex", at: place };
  if (roll < 0.65 || sketch.edges.size === 0) return { kind: "addEdge", u, v };
  if (roll < 0.7 && blame) return { kind: "makeRoom", key: blame.blocked };
  if (roll < 0.85) return { kind: "remove", item: { kind: "edge", key: pick(sketch.edges) } };
  if (roll < 0.88) return { kind: "remove", item: { kind: "vertex", key: u } };
  return roll < 0.98 ? { kind: "moveVertex", key: u, to: place } : { kind: "tidy" };
}

function check({ sketch, blame }) {
  const { positions, edges } = graphOf(embeddedPart(sketch));
  // It throws if edges cross.
  PlanarGraph.fromPositions(positions, edges).free();
  assert.equal(blame === undefined, isPlanar(sketch));
  for (const { u, v } of blockedEdges(sketch).map((key) => sketch.edges.get(key))) {
    assert.ok(!hasRoom(sketch, u, v), "a blocked edge has room");
  }
  if (blame) assert.ok(!isPlanar(sketch, [...blame.edges]), "the edges to blame are planar");
  const keys = [...sketch.vertices.keys()];
  prepare(sketch);
  for (const u of keys.slice(-1))
    assert.deepEqual(takers(u), new Set(keys.filter((v) => hasRoom(sketch, u, v))));
}

const small = EXAMPLE_NAMES.filter((name) => example(name).graph.labels.length < 100);

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`the picture and the verdict stay true, with seed ${seed}`, () => {
    const random = generator(seed);
    let state = opened(example(small[seed % small.length]), 1);
    for (let count = 0; count < EDITS; count++) {
      const edit = randomEdit(state, random);
      state = edited(state, edit);
      check(state);
      if (edit.kind === "makeRoom") assert.equal(state.sketch.edges.get(edit.key).isBlocked, false);
      if (edit.kind === "moveVertex") assert.equal(state.sketch.vertices.get(edit.key).x, edit.to.x);
    }
  });
}

test("an edge with a clear way, a blocked edge and a deletion move no vertex", () => {
  const before = opened(example("Make it flip"), 1);
  const edits = [
    { kind: "addEdge", u: 2, v: 7 },
    { kind: "addEdge", u: 6, v: 11 },
    { kind: "remove", item: { kind: "edge", key: 0 } },
  ];
  for (const edit of edits)
    assert.deepEqual(graphOf(edited(before, edit).sketch).positions, graphOf(before.sketch).positions);
});

test("a file's positions are not kept where they put a vertex on an edge", () => {
  const positions = [1, 2, 3].map((step) => [0.1 * step, 0.3 * step]);
  const { sketch } = opened({ name: "", graph: { labels: ["a", "b", "c"], edges: [[0, 2]], positions } }, 1);
  assert.ok(sketch.vertices.get(1).room > 1);
});

test("a stored edge that bent round a vertex gets room to be straight", () => {
  const vertices = [
    ["a", 0, 0],
    ["b", 100, 1],
    ["c", 200, 0],
    ["d", 100, 150],
  ];
  const graph = fromRows({ vertices, edges: [[0, 2, false, [[100, -50]]]] });
  assert.ok(opened({ name: "", source: "#v1.", graph }, 1).sketch.vertices.get(1).room > 15);
});

test("a map with a bridge keeps its positions, wherever the file lists that", () => {
  const { graph } = example("Mesh of 2,000");
  const { sketch } = opened({ name: "", graph: { ...graph, edges: [[520, 1520], ...graph.edges] } }, 1);
  assert.deepEqual([blockedEdges(sketch), graphOf(sketch).edges.at(-1)], [[0], [520, 1520]]);
  assert.deepEqual(graphOf(sketch).positions, graph.positions);
});

test("the history counts the steps that it has no memory for", () => {
  const [history, state] = [new History(), opened(example("Mesh of 2,000"), 1)];
  for (let count = 0; count < 400; count++) history.add(state);
  let kept = 1;
  while (history.travel(-1)) kept++;
  assert.ok(kept > 250 && history.dropped > 0);
  assert.equal(kept + history.dropped, 400);
});

test("an edit is refused if the graph would be too large to open again", () => {
  const vertices = new Map(Array.from({ length: 5000 }, (_, x) => [x, vertexAt({ x, y: 0 }, `${x}`)]));
  const state = { ...NOTHING, sketch: { vertices, edges: new Map() } };
  assert.throws(() => edited(state, { kind: "addVertex", at: { x: 0, y: 9 } }), /no larger graph/);
});

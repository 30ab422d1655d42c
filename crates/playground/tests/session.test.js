// Random edits, with the picture and the verdict checked against the static tester after each.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { findWitness, initSync } from "#planarity";
import { boundsOf, blockedEdges, edgeList, embeddedPart, withEdge } from "../page/picture/sketch.ts";
import { isPlane, wireOf } from "../page/picture/wire.ts";
import { Session } from "../page/session/session.ts";
import { example, EXAMPLE_NAMES } from "../page/sources/examples.ts";

initSync({ module: readFileSync(new URL("../generated/planarity_bg.wasm", import.meta.url)) });

const SEEDS = Number(process.env.SEEDS ?? 20);
const EDITS = 80;

const isPlanar = (sketch) => !findWitness(sketch.vertices.size, edgeList(sketch));
const hasRoom = (sketch, u, v) => isPlanar(withEdge(embeddedPart(sketch), -1, { u, v }));

function generator(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function randomEdit(sketch, random) {
  const pick = (map) => [...map.keys()][Math.floor(random() * map.size)];
  const { left, top, right, bottom } = boundsOf(sketch, 200);
  const place = { x: left + random() * (right - left), y: top + random() * (bottom - top) };
  const [u, v, roll] = [pick(sketch.vertices), pick(sketch.vertices), random()];
  if (u === v || roll < 0.12) return { kind: "addVertex", at: place, room: 3 };
  if (roll < 0.65 || sketch.edges.size === 0) return { kind: "addEdge", u, v };
  if (roll < 0.88) return { kind: "remove", item: { kind: "edge", key: pick(sketch.edges) } };
  if (roll < 0.92) return { kind: "remove", item: { kind: "vertex", key: u } };
  return roll < 0.98 ? { kind: "moveVertex", key: u, to: place } : { kind: "tidy" };
}

function check(session) {
  const { sketch, blame } = session.view();
  assert.ok(isPlane(wireOf(sketch)), "edges cross in the picture");
  assert.equal(blame === undefined, isPlanar(sketch));
  for (const { u, v } of blockedEdges(sketch).map((key) => sketch.edges.get(key))) {
    assert.ok(!hasRoom(sketch, u, v), "a blocked edge has room");
  }
  if (blame) {
    const edges = new Map([...blame.edges].map((key) => [key, sketch.edges.get(key)]));
    assert.ok(!isPlanar({ ...sketch, edges }), "the edges to blame are planar");
  }
  const keys = [...sketch.vertices.keys()];
  for (const u of keys.slice(-1))
    assert.deepEqual(
      session.takers(u),
      keys.filter((v) => hasRoom(sketch, u, v)),
    );
}

const small = EXAMPLE_NAMES.filter((name) => example(name).sketch.vertices.size < 100);

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`the picture and the verdict stay true, with seed ${seed}`, () => {
    const [session, random] = [new Session(), generator(seed)];
    session.open(example(small[seed % small.length]));
    for (let count = 0; count < EDITS; count++) {
      const before = session.view().sketch;
      if (session.edit(randomEdit(before, random)) && random() < 0.1)
        assert.equal(session.travel(-1).sketch, before);
      check(session);
    }
  });
}

test("an edge that needs no flip moves no vertex", () => {
  const session = new Session();
  const before = session.open(example("Make it flip")).sketch;
  const { sketch, flipCount } = session.edit({ kind: "addEdge", u: 0, v: 1 });
  assert.deepEqual([flipCount, sketch.vertices], [0, before.vertices]);
});

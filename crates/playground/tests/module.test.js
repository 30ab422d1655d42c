// The module as an editor would import it, in Node.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { SITE } from "../scripts/browser.ts";

const planarity = await import(pathToFileURL(join(SITE, "module/node.js")).href);
const { DynamicGraph, PlanarGraph, findWitness, layout, layoutCurves, layoutDashed, planarize, readGraph } =
  planarity;

const range = (count) => Array.from({ length: count }, (_, i) => i);
const pairsOf = (items) => items.flatMap((first, i) => items.slice(i + 1).map((second) => [first, second]));
const complete = (count) => pairsOf(range(count));
const refusal = (code, more = {}) => ({ name: "PlanarityError", code, ...more });

test("the module is under 800 KB gzipped", () => {
  const sizes = ["planarity_bg.wasm", "planarity.js"].map(
    (name) => gzipSync(readFileSync(join(SITE, "module", name))).length,
  );
  assert.ok(sizes[0] + sizes[1] < 800_000, `${sizes.join(" + ")} bytes`);
});

test("the installed package has its licences and manifest, and types for older targets", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "package-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const [installed, program] = [join(folder, "node_modules/dynamic-planarity"), join(folder, "use.mts")];
  cpSync(join(SITE, "module"), installed, { recursive: true });
  const manifest = createRequire(program)("dynamic-planarity/package.json");
  for (const name of [manifest.types, "LICENSE-MIT", "LICENSE-APACHE"])
    assert.ok(readFileSync(join(installed, name)).length > 0);
  writeFileSync(program, 'import { PlanarGraph } from "dynamic-planarity"; new PlanarGraph().free();');
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = [
    "--noEmit",
    "--strict",
    "--skipDefaultLibCheck",
    "--target",
    "es2022",
    "--module",
    "nodenext",
  ];
  execFileSync(process.execPath, [tsc, ...flags, program], { cwd: folder, stdio: "inherit" });
});

test("a dynamic graph blocks an edge, says why, and lets it in after a deletion", () => {
  const graph = DynamicGraph.fromEdges(5, complete(5).slice(0, 9));
  assert.equal(graph.canAddEdge(3, 4), false);
  const edge = graph.addEdge(3, 4);
  assert.deepEqual([graph.isPlanar, graph.blockedEdges()], [false, [edge]]);
  const witness = graph.witness();
  assert.equal(witness.kind, "K5");
  assert.deepEqual(witness.paths.flatMap((path) => path.edges).sort(), range(10));
  graph.removeEdge(0);
  assert.deepEqual([graph.isPlanar, graph.isBlocked(edge), graph.witness()], [true, false, undefined]);
  assert.equal(graph.faces().length, 6);
});

test("a planar graph refuses the edge, and a copy goes its own way", () => {
  const graph = PlanarGraph.fromEdges(5, complete(5).slice(0, 9));
  assert.throws(() => graph.addEdge(3, 4), refusal("NotPlanar"));
  assert.equal(graph.refusal(3, 4).kind, "K5");
  const copy = graph.clone();
  copy.removeEdge(0);
  copy.addEdge(3, 4);
  assert.deepEqual([graph.edges(), copy.edges()], [range(9), range(10).slice(1)]);
  assert.throws(() => PlanarGraph.fromEdges(5, complete(5)), refusal("NotPlanar"));
});

test("a bad argument is an exception, and changes nothing", () => {
  const graph = DynamicGraph.fromEdges(4, complete(4));
  graph.removeVertex(3);
  for (const bad of [undefined, null, -1, 0.5, NaN, "0", {}, 1n]) {
    assert.throws(() => graph.addEdge(0, bad), refusal("InvalidArgument"));
    assert.throws(() => graph.removeEdge(bad), refusal("InvalidArgument"));
    assert.throws(() => layout(2, [[0, bad]]), refusal("InvalidArgument"));
  }
  for (const gone of [3, 2 ** 32]) assert.throws(() => graph.addEdge(0, gone), refusal("UnknownVertex"));
  assert.throws(() => graph.removeEdge(2), refusal("UnknownEdge"));
  assert.throws(() => findWitness(2, [[0, 2]]), refusal("InvalidArgument"));
  assert.throws(() => findWitness(2 ** 31, []), refusal("TooLarge"));
  assert.throws(() => DynamicGraph.fromRotations([[0, 0], [1]]), refusal("InvalidArgument"));
  assert.throws(() => layoutCurves(5, complete(5), [[0]]), refusal("InvalidArgument"));
  assert.throws(() => planarize(5, complete(5), { speed: 1 }), refusal("InvalidArgument"));
  assert.deepEqual(
    [graph.vertices(), graph.edges()],
    [
      [0, 1, 2],
      [0, 1, 3],
    ],
  );
});

test("no two edges of a layout cross", () => {
  const octahedron = complete(6).filter(([u, v]) => u + v !== 5);
  assert.equal(PlanarGraph.fromPositions(layout(6, octahedron), octahedron).edgeCount, 12);
  assert.throws(() => layout(5, complete(5)), refusal("NotPlanar"));
});

test("K7 is drawn with its nine crossings", () => {
  const { crossingCount, routes } = planarize(7, complete(7), { seed: 1 });
  const { crossings, curves } = layoutCurves(7, complete(7), routes);
  assert.deepEqual([crossingCount, crossings.length, curves.length], [9, 9, 21]);
});

test("the caller can end a search, or throw out of it", () => {
  assert.ok(planarize(9, complete(9), { steps: Infinity, onProgress: () => 1 }).crossingCount >= 36);
  const stop = new Error("stop");
  const onProgress = () => {
    throw stop;
  };
  assert.throws(
    () => planarize(9, complete(9), { steps: Infinity, onProgress }),
    (error) => error === stop,
  );
});

test("seconds end a search, and the outer face is kept free", () => {
  assert.ok(planarize(9, complete(9), { seconds: 0.05 }).crossingCount >= 36);
  const outer = [0, 1, 2, 3];
  const { routes } = planarize(4, complete(4), { outer });
  assert.equal(layoutCurves(4, complete(4), routes, { outer }).crossings.length, 1);
  assert.throws(() => planarize(4, complete(4), { seconds: -1 }), refusal("InvalidArgument"));
});

test("a layout follows the one before", () => {
  const previous = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  assert.deepEqual(
    layout(
      4,
      complete(4).filter(([u, v]) => u + v !== 4),
      { previous },
    ),
    previous,
  );
  const after = layout(4, complete(4), { previous, fixed: [0, 1, 2] });
  assert.deepEqual(after.slice(0, 3), previous.slice(0, 3));
  assert.notDeepEqual(after[3], previous[3]);
  assert.throws(() => layout(4, complete(4), { previous, fixed: [0, 1, 2, 3] }), refusal("InvalidArgument"));
});

test("the lightest edge of K5 is left out", () => {
  const weights = complete(5).map((_, edge) => Math.abs(edge - 3));
  const { positions, leftOut } = layoutDashed(5, complete(5), { weights });
  assert.deepEqual([positions.length, leftOut], [5, [3]]);
});

test("an arc runs between the ends of its edge, and round the vertices on the way", () => {
  const edges = [...complete(6), [5, 4]];
  const first = layoutDashed(6, edges, { arcs: Infinity });
  const previous = first.positions.map(([x, y]) => [1e3 * x - 5e4, 1e3 * y]);
  for (const { positions, leftOut, arcs } of [first, layoutDashed(6, edges, { previous, arcs: 4 })]) {
    const gap = (point, vertex) =>
      Math.hypot(point[0] - positions[vertex][0], point[1] - positions[vertex][1]);
    assert.equal(arcs.length, 4);
    arcs.forEach((arc, i) => {
      const ends = edges[leftOut[i]];
      assert.deepEqual(
        [arc[0], arc.at(-1)],
        ends.map((end) => positions[end]),
      );
      assert.ok(arc.length > 8 && arc.every((point) => gap(point, ends[0]) < 1.2 * gap(arc.at(-1), ends[0])));
      for (const other of range(6).filter((vertex) => !ends.includes(vertex)))
        assert.ok(arc.every((point) => gap(point, other) > gap(arc[0], ends[1]) / 50));
    });
  }
  assert.deepEqual(layoutDashed(6, edges).arcs, []);
});

test("a file's positions come with y upwards", () => {
  assert.deepEqual(readGraph('graph { a [pos="1,2"]; a -- b }').positions, [[1, 2], null]);
  assert.equal(readGraph("a b\n").positions, undefined);
});

test("text is read in any encoding, packed or not", () => {
  const text = "Zürich,Genève\nGene\u0300ve,€\n";
  const files = [
    text,
    gzipSync(text),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    Buffer.from("Z\xfcrich,Gen\xe8ve\nGen\xe8ve,\x80\n", "latin1"),
  ];
  for (const file of files) {
    const { labels, edges } = readGraph(file);
    assert.deepEqual(
      { labels, edges },
      {
        labels: ["Zürich", "Genève", "€"],
        edges: [
          [0, 1],
          [1, 2],
        ],
      },
    );
  }
  const cyrillic = Buffer.from([0xc0, 0x20, 0xc1, 0x0a]);
  assert.deepEqual(readGraph(cyrillic, { encoding: "windows-1251" }).labels, ["А", "Б"]);
  assert.throws(() => readGraph(cyrillic, { encoding: "runes" }), refusal("InvalidArgument"));
});

test("a stored zero gets a warning whose choices settle it", () => {
  const file = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 0\n3 1 4\n";
  const { choices } = readGraph(file).notes[0];
  assert.deepEqual(choices, [{ zeroEdges: true }, { zeroEdges: false }]);
  assert.equal(readGraph(file, choices[1]).edges.length, 1);
});

test("a bad file is refused with its line", () => {
  assert.throws(() => readGraph("graph {\n a -- b\n b -- ;\n}"), refusal("Unreadable", { line: 3 }));
  const broken = Buffer.concat([Buffer.from("é a\nb "), Buffer.from([0xff, 0x0a])]);
  assert.throws(() => readGraph(broken), refusal("Unreadable", { line: 2 }));
  assert.throws(() => readGraph("p edge 200000000 0\n"), refusal("TooLarge"));
  assert.throws(() => readGraph(gzipSync(Buffer.alloc(65 << 20, "a b\n"))), refusal("TooLarge"));
});

test("a graph's rotations are taken back after deletions", () => {
  const graph = PlanarGraph.fromEdges(4, complete(4));
  graph.removeEdge(0);
  graph.removeEdge(3);
  const rotations = graph.vertices().map((vertex) => graph.dartsAround(vertex));
  assert.equal(planarity.layoutRotations(rotations, [10]).length, 4);
  assert.throws(() => planarity.layoutRotations(rotations, [0]), refusal("InvalidArgument"));
  const copy = PlanarGraph.fromRotations(rotations);
  assert.deepEqual([copy.edges(), copy.endpoints(5), copy.addEdge(0, 1)], [[1, 2, 4, 5], [2, 3], 6]);
  assert.throws(() => PlanarGraph.fromRotations([[0], [3]]), refusal("InvalidArgument"));
});

test("a drawing gives its embedding back, or is refused for a crossing", () => {
  const cyclic = (darts) =>
    darts.map((_, i) => darts[(darts.indexOf(Math.min(...darts)) + i) % darts.length]);
  const rotationsOf = (graph) => graph.vertices().map((vertex) => cyclic(graph.dartsAround(vertex)));
  const rotations = rotationsOf(PlanarGraph.fromEdges(4, complete(4)));
  const drawn = DynamicGraph.fromPositions(planarity.layoutRotations(rotations, []), complete(4));
  assert.deepEqual(rotationsOf(drawn), rotations);
  const square = range(4).map((corner) => [corner >> 1, corner & 1]);
  assert.throws(() => PlanarGraph.fromPositions(square, complete(4)), /the edges .* cross/);
});

test("many questions take one call, and a refused edge has a remedy", () => {
  const graph = PlanarGraph.fromEdges(6, []);
  graph.removeVertex(0);
  graph.addVertex();
  const pairs = pairsOf([1, 2, 3, 4, 5]);
  assert.deepEqual(graph.tryAddEdges(pairs), [...range(9), null]);
  assert.deepEqual([graph.addableFrom(4), graph.addableFrom(6)], [[6], [1, 2, 3, 4, 5]]);
  assert.deepEqual([...graph.addableMatrix().slice(18, 24)], [0, 0, 0, 0, 0, 1]);
  const [edge, ...others] = graph.edgesInTheWay(4, 5);
  graph.removeEdge(edge);
  assert.deepEqual([others, graph.canAddEdge(4, 5)], [[], true]);
});

test("a rollback brings back numbers, the embedding and the blocked edges", () => {
  const graph = DynamicGraph.fromEdges(5, complete(5));
  const contents = () => [graph.vertices(), graph.edges(), graph.blockedEdges(), graph.faces()];
  const [before, outer] = [contents(), graph.checkpoint()];
  graph.removeVertex(0);
  const inner = graph.checkpoint();
  const edge = graph.addEdge(1, graph.addVertex());
  graph.commit(inner);
  assert.throws(() => graph.clone().rollback(outer), refusal("InvalidArgument"));
  assert.throws(() => graph.rollback(inner), refusal("InvalidArgument"));
  graph.rollback(outer);
  assert.deepEqual(contents(), before);
  assert.throws(() => graph.removeEdge(edge), refusal("UnknownEdge"));
});

test("numbers survive rollbacks and the reuse of slots, and a removed one names nothing", () => {
  for (const Graph of [DynamicGraph, PlanarGraph]) {
    const graph = Graph.fromEdges(3, complete(3));
    const outer = graph.checkpoint();
    graph.removeVertex(0);
    for (let count = 0; count < 50; count++) {
      const inner = graph.checkpoint();
      graph.addEdge(1, graph.addVertex());
      graph.rollback(inner);
    }
    graph.rollback(outer);
    for (let count = 0; count < 50; count++) graph.removeEdge(graph.addEdge(0, 1));
    assert.deepEqual([graph.vertices(), graph.edges(), graph.endpoints(1)], [range(3), range(3), [0, 2]]);
    for (const edge of range(103).slice(3))
      assert.throws(() => graph.endpoints(edge), refusal("UnknownEdge"));
    assert.deepEqual([graph.addVertex(), graph.addEdge(0, 53)], [53, 103]);
  }
});

test("a file's texts to show come beside its names", () => {
  const { labels, shownLabels } = readGraph('graph { gw [label="API gateway"]; gw -- db }');
  assert.deepEqual({ labels, shownLabels }, { labels: ["gw", "db"], shownLabels: ["API gateway", "db"] });
});

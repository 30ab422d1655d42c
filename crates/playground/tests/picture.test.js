// The picture stays clear, and does what the hand asks.
import assert from "node:assert/strict";
import { distance, distanceToLine } from "../page/picture/geometry.ts";
import { choose, drawEdge, placeOf, rest } from "../scripts/browser.ts";
import {
  clickAt,
  counts,
  notice,
  openFile,
  pageTest,
  PHONE,
  press,
  shapeData,
  shapes,
  status,
  touch,
} from "./pages.js";
import { generator } from "./random.js";

const discsOf = async (page) =>
  (await shapeData(page, ".vertex")).map(([left, y, size, ...more]) =>
    more.length > 2
      ? { x: left + size, y, radius: size }
      : { x: left + size / 2, y: y + size / 2, radius: size / 2 },
  );

async function assertClear(page) {
  const discs = await discsOf(page);
  for (const numbers of await shapeData(page, ".edge, .entered, .witness, .blocked")) {
    const line = numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }]));
    for (const disc of discs.filter((disc) => distance(disc, line[0]) > 1 && distance(disc, line.at(-1)) > 1))
      assert.ok(distanceToLine(disc, line) > disc.radius + 1, "an edge touches a disc of others");
  }
  for (const a of discs)
    for (const b of discs) assert.ok(a === b || distance(a, b) > a.radius + b.radius, "discs overlap");
  return discs;
}

const assertNear = (a, b) => assert.ok(distance(a, b) < 3, JSON.stringify([a, b]));

pageTest("a grid with 55 random edges stays clear, and fills the stage (seed 1)", async (page) => {
  await choose(page, "Blank page");
  for (let i = 0; i < 25; i++) await page.mouse.click(560 + 125 * (i % 5), 150 + 125 * Math.floor(i / 5));
  await rest(page);
  const [random, stage] = [generator(1), await page.locator("#stage").boundingBox()];
  for (let count = 1; count <= 55; count++) {
    const discs = await assertClear(page);
    const [from, to] = [0, 1].map(() => discs.splice(Math.floor(random() * discs.length), 1)[0]);
    await page.mouse.move(stage.x + from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(stage.x + to.x, to.y);
    await page.mouse.up();
    await rest(page);
  }
  assert.deepEqual((await counts(page)).slice(0, 2), ["25", "55"]);
  const discs = await assertClear(page);
  for (const disc of discs) {
    assert.ok(discs.filter((other) => distance(disc, other) < 100).length < 10, "vertices crowd together");
    assert.ok(disc.radius > 6, "a disc is squeezed");
  }
});

pageTest("a flip in the mesh moves only what is near it", async (page) => {
  await choose(page, "Mesh of 2,000");
  const before = await discsOf(page);
  await press(page, "v", "Enter", "ArrowDown", "ArrowRight", "Enter");
  assert.match(await status(page), /1–52 went in after 1 flip/);
  const moved = (await discsOf(page)).filter((disc, i) => distance(disc, before[i]) > 0.5);
  assert.ok(moved.length < 10, `${moved.length} vertices moved`);
});

pageTest("long work says so, and Stop leaves the graph as it was", async (page) => {
  await choose(page, "Mesh of 2,000");
  const before = await discsOf(page);
  // The card would wait half a second, in which a fast machine might finish.
  await page.evaluate(
    () =>
      document.getElementById("tidy").click() ??
      Promise.resolve().then(() => document.querySelector(".work button").click()),
  );
  await rest(page);
  assert.deepEqual(await discsOf(page), before);
  await press(page, "n");
  assert.equal(await page.innerText("#vertex-count"), "2,001");
});

pageTest("a tight picture from a file changes only near an edit (seed 2)", async (page) => {
  const random = generator(2);
  const nodes = Array.from({ length: 300 }, (_, id) => ({ id, x: random(), y: random() }));
  nodes[1] = { id: 1, x: nodes[0].x + 1e-3, y: nodes[0].y };
  await openFile(page, "map.json", JSON.stringify({ nodes, links: [{ source: 0, target: 1 }] }));
  const before = await discsOf(page);
  await press(page, "n");
  const moved = (await discsOf(page)).slice(0, 300).filter((disc, i) => distance(disc, before[i]) > 0.5);
  assert.ok(moved.length < 20, `${moved.length} vertices moved`);
});

pageTest("a vertex goes where it is dragged, across edges too, unless Esc is pressed", async (page) => {
  for (const [label, x, y, key] of [
    ["g", 1000, 280],
    ["x", 640, 480],
    ["a", 830, 420],
    ["b", 700, 300, "Escape"],
  ]) {
    // The camera would follow a picture that outgrew the stage.
    await press(page, "0", "-", "-");
    const from = await placeOf(page, label);
    await page.keyboard.down("Shift");
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(x, y);
    if (key) await page.keyboard.press(key);
    await page.mouse.move(x + 1, y);
    await page.mouse.up();
    await page.keyboard.up("Shift");
    await rest(page);
    assert.equal(await notice(page), "");
    assertNear(await placeOf(page, label), key ? from : { x, y });
    await assertClear(page);
    if (!key) await choose(page, "Undo");
  }
});

pageTest("keys move a vertex", async (page) => {
  const { x, y } = await placeOf(page, "a");
  await press(page, "v", "m", "ArrowDown", "ArrowDown", "Enter");
  assertNear(await placeOf(page, "a"), { x, y: y + 40 });
  await press(page, "m", "ArrowLeft", "Escape");
  assertNear(await placeOf(page, "a"), { x, y: y + 40 });
});

pageTest(
  "a finger moves a vertex",
  async (page) => {
    await choose(page, "Move");
    const { x, y } = await placeOf(page, "a");
    await touch(page, { x, y }, { x: x + 40, y: y + 10 });
    assertNear(await placeOf(page, "a"), { x: x + 40, y: y + 10 });
  },
  PHONE,
);

pageTest("a click near an edge selects it", async (page) => {
  const [h, x] = [await placeOf(page, "h"), await placeOf(page, "x")];
  for (const miss of [10, -17]) {
    await clickAt(page, { x: (h.x + x.x) / 2, y: h.y + miss });
    assert.match(await page.innerText("#hint"), /^Edge x–h/);
    await press(page, "Escape");
  }
  assert.deepEqual(await counts(page), ["12", "24", "0"]);
});

pageTest(
  "one button deletes the edges in a blocked edge's way, and one Undo brings them back",
  async (page) => {
    const rings = [0, 1].flatMap((ring) =>
      [0, 1, 2].flatMap((i) => [`r${ring}${i} r${ring}${(i + 1) % 3}`, `${"ab"[ring]} r${ring}${i}`]),
    );
    await openFile(page, "rings.txt", [...rings, "r00 r10", "r01 r11", "r02 r12"].join("\n"));
    await drawEdge(page, "a", "b");
    assert.deepEqual([await counts(page), await shapes(page, ".in-the-way")], [["8", "16", "1"], 2]);
    await choose(page, "Delete 2 edges");
    assert.match(await status(page), /^Planar a–b settled in/);
    assert.deepEqual(await counts(page), ["8", "14", "0"]);
    await choose(page, "Undo");
    assert.deepEqual(await counts(page), ["8", "16", "1"]);
  },
);

pageTest(
  "a move that the library refuses is explained, the vertex goes back, and editing goes on",
  async (page) => {
    const before = await placeOf(page, "a");
    await press(page, "v", "m", "ArrowDown", "Enter");
    assert.match(await notice(page), /nothing has changed\s*No way was found to put the vertex there/);
    assertNear(await placeOf(page, "a"), before);
    assert.ok(await page.isDisabled("#undo"));
    await press(page, "Enter");
    await page.getByText("could take an edge from a").waitFor();
  },
  {
    // No place on the screen is known to be refused, so the move is sent beyond the library's range.
    before: () => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message, ...rest) {
        for (const { value } of message.argumentList ?? [])
          if (value?.kind === "moveVertex") value.to = { x: 1e200, y: 0 };
        post.call(this, message, ...rest);
      };
    },
  },
);

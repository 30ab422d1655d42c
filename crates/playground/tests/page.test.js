// The editor's gestures, and the ways to open a graph.
import assert from "node:assert/strict";
import { choose, drawEdge, holdEdge, placeOf, rest } from "../scripts/browser.ts";
import {
  clickAt,
  counts,
  drop,
  K5,
  notice,
  openFile,
  pageTest,
  paste,
  path,
  PHONE,
  press,
  savedSvg,
  shapes,
  status,
  touch,
} from "./pages.js";

pageTest("K3,3 drawn edge by edge shows its witness, until an edge of that goes", async (page) => {
  await choose(page, "Blank page");
  for (const y of [280, 540]) for (const x of [560, 780, 1000]) await clickAt(page, { x, y });
  for (const [from, to] of ["ad", "ae", "af", "bd", "be", "bf", "cd", "ce"]) {
    await drawEdge(page, from, to);
    assert.match(await status(page), /^Planar/);
  }
  await drawEdge(page, "c", "f");
  assert.match(await status(page), /^Not planar c–f is blocked: it completes a K3,3 between/);
  assert.deepEqual(await counts(page), ["6", "9", "1"]);
  assert.deepEqual([await shapes(page, ".witness"), await shapes(page, ".blocked")], [8, 1]);

  await clickAt(page, await placeOf(page, "a"));
  await press(page, "e", "Delete");
  assert.match(await status(page), /^Planar c–f settled in/);
  assert.deepEqual([await counts(page), await shapes(page, ".witness")], [["6", "8", "0"], 0]);

  await choose(page, "Undo");
  assert.match(await status(page), /^Not planar/);
  await choose(page, "Redo");
  assert.match(await status(page), /^Planar/);
});

pageTest(
  "the first move that is invited flips the picture, smoothly",
  async (page) => {
    assert.match(await page.innerText("#hint"), /Drag from c to k/);
    await holdEdge(page, "c", "k");
    await page.mouse.up();
    await page.waitForSelector("[data-moving]");
    await rest(page);
    assert.match(await status(page), /^Planar c–k went in after 1 flip\./);
    assert.equal(await page.innerText("#flip-count"), "1");
  },
  { reducedMotion: "no-preference" },
);

pageTest("every vertex shows whether it could take the edge in hand", async (page) => {
  await choose(page, "Almost K5");
  await holdEdge(page, "c", "e");
  await page.getByText("c–e would be blocked").waitFor();
  await rest(page);
  assert.deepEqual([await shapes(page, ".vertex.yes"), await shapes(page, ".vertex.no")], [3, 1]);
  await press(page, "Escape");
  await page.mouse.up();
  await rest(page);
  assert.deepEqual(await counts(page), ["5", "9", "0"]);
});

pageTest("the switch shows the Petersen graph with two crossings", async (page) => {
  await choose(page, "Petersen graph");
  await page.getByRole("switch").check();
  await rest(page);
  assert.match(await status(page), /^Not planar The best drawing found has 2 crossings/);
  assert.equal(await shapes(page, ".crossing"), 2);
});

pageTest("the keyboard alone builds and takes apart a graph", async (page) => {
  await choose(page, "Blank page");
  await press(page, "n", "n", "Enter", "v", "Enter");
  assert.deepEqual(await counts(page), ["2", "1", "0"]);
  await press(page, "Delete");
  assert.deepEqual(await counts(page), ["1", "0", "0"]);
  await press(page, "Control+z");
  assert.deepEqual(await counts(page), ["2", "1", "0"]);
});

pageTest("keys work whatever has the focus, and N fills the screen", async (page) => {
  await choose(page, "Blank page");
  await page.focus("#fit");
  for (let count = 0; count < 20; count++) await page.keyboard.press("n");
  await rest(page);
  const stage = await page.locator("#stage").boundingBox();
  const places = await Promise.all(Array.from("abcdefghijklmnopqrst", (label) => placeOf(page, label)));
  for (const { x, y } of places)
    assert.ok(x > stage.x && x < stage.x + stage.width && y > 0 && y < stage.height);
  for (const axis of ["x", "y"])
    assert.ok(new Set(places.map((place) => Math.round(place[axis] / 100))).size > 3);
});

pageTest("an edge between joined vertices is said to be parallel", async (page) => {
  await holdEdge(page, "a", "c");
  assert.match(await page.innerText("#hint"), /a and c are joined already/);
  await page.mouse.up();
  await rest(page);
  assert.match(await status(page), /a and c are now joined by 2 parallel edges/);
  assert.ok(await placeOf(page, "×2"));
});

pageTest("a drag pans, the wheel zooms, and a right click deletes", async (page) => {
  const [before, other] = [await placeOf(page, "c"), await placeOf(page, "k")];
  await page.mouse.move(1200, 200);
  await page.mouse.down();
  await page.mouse.move(1160, 230, { steps: 2 });
  await page.mouse.up();
  await rest(page);
  const panned = await placeOf(page, "c");
  assert.deepEqual([panned.x - before.x, panned.y - before.y].map(Math.round), [-40, 30]);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => new Promise((done) => requestAnimationFrame(() => done(true))));
  await rest(page);
  assert.ok((await placeOf(page, "k")).x - (await placeOf(page, "c")).x < 0.8 * (other.x - before.x));
  await clickAt(page, await placeOf(page, "k"), { button: "right" });
  assert.deepEqual(await counts(page), ["11", "21", "0"]);
});

pageTest(
  "on a phone a finger draws an edge and deletes a vertex, and nothing overflows",
  async (page) => {
    await touch(page, await placeOf(page, "c"), await placeOf(page, "k"));
    await page.getByText("went in after").waitFor();
    await rest(page);
    await touch(page, await placeOf(page, "k"));
    await choose(page, "Delete");
    assert.deepEqual(await counts(page), ["11", "21", "0"]);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  },
  PHONE,
);

pageTest("a good file opens, and a bad one says why and leaves it there", async (page) => {
  await openFile(page, "good.txt", K5);
  assert.match(await status(page), /^Not planar .* a K5 on/);
  await openFile(page, "bad.dot", "graph {\n a -- b\n b -- ;\n}");
  assert.match(await notice(page), /bad\.dot was not read[^]*line 3/i);
  assert.deepEqual(await counts(page), ["5", "10", "1"]);
});

pageTest("text can be pasted, and files dropped", async (page) => {
  await paste(page, K5);
  await page.getByText("The pasted text was read").waitFor();
  assert.deepEqual(await counts(page), ["5", "10", "1"]);
  await drop(page, { "loop.dot": "graph { a -- b -- c -- a -- a; a -- b; d }", "k5.txt": K5 });
  await page.getByText("loop.dot was read as DOT").waitFor();
  assert.deepEqual(await counts(page), ["4", "5", "0"]);
  assert.match(await notice(page), /one file at a time/);
  await choose(page, "Open k5.txt");
  assert.deepEqual(await counts(page), ["5", "10", "1"]);
});

pageTest("the reader's findings and choices are in plain words", async (page) => {
  await paste(page, "[(1, 2), (2, 3)]");
  await page.getByText("was read as lists copied from a program").waitFor();
  await openFile(page, "three.csv", "ann,likes,bob\nbob,knows,cy\ncy,met,ann\n");
  assert.doesNotMatch(await notice(page), /edgelist|\w: \d/);
  await choose(page, "Edges join columns 1 and 3");
  assert.deepEqual(await counts(page), ["3", "3", "0"]);
});

pageTest("a long text in the Open dialog is read at once, and is not left in the field", async (page) => {
  await page.click("#open");
  await page.evaluate((text) => {
    addEventListener("copy", (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    });
  }, path(50_000));
  await page.keyboard.type("v0");
  for (const key of ["a", "c", "v"]) await page.keyboard.press(`Control+${key}`);
  await page.getByText("The pasted text was read").waitFor();
  assert.deepEqual([await counts(page), await page.inputValue("#text")], [["50,000", "49,999", "–"], "v0"]);
});

pageTest("a file too large to draw gets its verdict", async (page) => {
  await openFile(page, "large.txt", K5 + path(20_001));
  assert.match(await status(page), /^Not planar It holds a K5 on .* It is too large to draw\.$/);
  assert.deepEqual(await counts(page), ["20,006", "20,010", "–"]);
});

pageTest("a label that holds markup stays text, on the page and in the saved SVG", async (page) => {
  const labels = ["<img src=x onerror=f()>", "</text><script>", "&amp;", "d", "e"];
  const links = K5.trim()
    .split("\n")
    .map((line) => {
      const [source, target] = line.split(" ").map((name) => labels["abcde".indexOf(name)]);
      return { source, target };
    });
  await openFile(page, "<b>.json", JSON.stringify({ nodes: labels.map((id) => ({ id })), links }));
  for (const label of labels) assert.ok((await status(page)).includes(label), label);
  assert.equal(await page.locator("body script, img[src=x], b").count(), 0);
  const { elements, texts } = await savedSvg(page);
  assert.deepEqual(
    elements.filter((name) => name !== "tspan"),
    ["g", "path", "rect", "svg", "text", "title"],
  );
  assert.deepEqual(texts.map(({ text }) => text).sort(), labels.toSorted());
});

pageTest("a link holds the graph, may be pasted, and one that is cut short says so", async (page) => {
  await choose(page, "Petersen graph");
  const before = await counts(page);
  await page.click("#link");
  const link = await page.getByLabel("The link").inputValue();
  await choose(page, "Blank page");
  await page.goto(link);
  await page.getByRole("status").getByText("Not planar").waitFor();
  assert.deepEqual(await counts(page), before);
  await choose(page, "Blank page");
  await paste(page, ` ${link}\n`);
  await page.getByRole("status").getByText("Not planar").waitFor();
  await page.goto(link.slice(0, -20));
  await page.getByText("It is damaged, or was cut short").waitFor();
  assert.deepEqual(await counts(page), before);
});

pageTest(
  "a stored link of version 1 opens",
  async (page) => {
    assert.deepEqual(await counts(page), ["5", "10", "1"]);
    assert.match(await status(page), /^Not planar c–e is blocked/);
  },
  {
    fragment:
      "#v1.eJxdkcFuwyAMht-F828LG0LIXgXl0LXZNGmntttl2rvPBmlNevNnsPlsfsL3dr1_nLdbeGktnAIiSDWuaOE1QOPCCirV-RwgunCCzJ0vAXRIbJZ4VKwI2-V9NI4QvJ0-bxua5ZtA96hIe0zIe8ymtMN4rI3HWnnUNqnFBFNm9YOiPLleZHFMtWOZeHI06wWUtPJsOGunmri43sQVlMVjOsDxHj11oadH6MmBdoLD_X-UprbXDPFrmquFdRku1qJCiqW6mS9bc-n9VZVnpDiPkSazQtLk81QPo7KDd9MytkIlOqlwXcdPZNyvX32Z6-8f4CuFxQ",
  },
);

// The built site, driven in Chromium. An error in the console, or a request to elsewhere, fails a test.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { choose, drawEdge, holdEdge, launch, placeOf, rest } from "../scripts/browser.js";

const { browser, address, close } = await launch();
after(close);

const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
const K5 = "a b\na c\na d\na e\nb c\nb d\nb e\nc d\nc e\nd e\n";

function pageTest(name, body, { fragment = "", ...options } = {}) {
  test(name, async () => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      reducedMotion: "reduce",
      ...options,
    });
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
    try {
      await page.goto(address + fragment);
      await rest(page);
      await body(page);
    } finally {
      await page.close();
      assert.deepEqual(faults, []);
    }
  });
}

const status = async (page) => (await page.getByRole("status").innerText()).replace(/\s+/g, " ");
const notice = (page) => page.getByRole("alert").innerText();
const counts = (page) =>
  Promise.all(["vertex", "edge", "blocked"].map((name) => page.innerText(`#${name}-count`)));
/** How many shapes the paths of a class hold. */
const shapes = (page, selector) =>
  page.$$eval(
    `#stage ${selector}`,
    (paths) => paths.flatMap((path) => path.getAttribute("d").match(/M/g)).length,
  );

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await rest(page);
  }
}

async function clickAt(page, { x, y }, options) {
  await page.mouse.click(x, y, options);
  await rest(page);
}

async function openFile(page, name, contents) {
  await page.click("#open");
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  await page.getByRole("alert").getByText(name).waitFor();
  await rest(page);
}

async function savedSvg(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  return page.evaluate(
    (text) => {
      const file = new DOMParser().parseFromString(text, "image/svg+xml");
      const elements = [
        ...new Set(Array.from(file.querySelectorAll("*"), (element) => element.localName)),
      ].sort();
      return {
        elements,
        labels: Array.from(file.querySelectorAll("text"), (label) => label.textContent).sort(),
      };
    },
    await readFile(await download.path(), "utf8"),
  );
}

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
  await page.focus("#stage");
  await press(page, "n", "n", "Enter", "v", "Enter");
  assert.deepEqual(await counts(page), ["2", "1", "0"]);
  await press(page, "Delete");
  assert.deepEqual(await counts(page), ["1", "0", "0"]);
  await press(page, "Control+z");
  assert.deepEqual(await counts(page), ["2", "1", "0"]);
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
    const screen = await page.context().newCDPSession(page);
    const [from, to] = [await placeOf(page, "c"), await placeOf(page, "k")];
    for (const [type, touchPoints] of [
      ["touchStart", [from]],
      ["touchMove", [to]],
      ["touchEnd", []],
    ]) {
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await page.getByText("went in after").waitFor();
    await rest(page);
    const { x, y } = await placeOf(page, "k");
    await page.touchscreen.tap(x, y);
    await page.tap("#delete");
    await rest(page);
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

pageTest("text can be pasted, and a file dropped", async (page) => {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, K5);
  await page.getByText("The pasted text was read").waitFor();
  assert.deepEqual(await counts(page), ["5", "10", "1"]);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["graph { a -- b -- c -- a -- a; a -- b; d }"], "loop.dot"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await page.getByText("loop.dot was read").waitFor();
  assert.deepEqual(await counts(page), ["4", "5", "0"]);
});

pageTest("a file too large to draw gets its verdict", async (page) => {
  await openFile(
    page,
    "large.txt",
    K5 + Array.from({ length: 20_000 }, (_, i) => `v${i} v${i + 1}\n`).join(""),
  );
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
  assert.deepEqual(await savedSvg(page), {
    elements: ["g", "path", "rect", "svg", "text", "title"],
    labels: labels.toSorted(),
  });
});

pageTest("a link holds the graph, and one that is cut short says so", async (page) => {
  await choose(page, "Petersen graph");
  const before = await counts(page);
  await page.click("#link");
  const link = await page.getByLabel("The link").inputValue();
  await choose(page, "Blank page");
  await page.goto(link);
  await page.getByRole("status").getByText("Not planar").waitFor();
  assert.deepEqual(await counts(page), before);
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

// What the browser tests share. An error in the console, or a request to elsewhere, fails a test.
import assert from "node:assert/strict";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { choose, launch, rest } from "../scripts/browser.ts";

const downloadsPath = await mkdtemp(join(tmpdir(), "downloads-"));
const { browser, address, close } = await launch({ downloadsPath });
after(() => close().then(() => rm(downloadsPath, { recursive: true, force: true })));

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true };
export const K5 = "a b\na c\na d\na e\nb c\nb d\nb e\nc d\nc e\nd e\n";
export const path = (count) => Array.from({ length: count - 1 }, (_, i) => `v${i} v${i + 1}\n`).join("");

/** The body gets a page, and a function that opens another tab. `before` runs in each page before its own script. */
export function pageTest(name, body, { fragment = "", before, ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      reducedMotion: "reduce",
      ...options,
    });
    if (before) await context.addInitScript(`if (location.host) (${before})()`);
    const faults = [];
    async function openTab() {
      const page = await context.newPage();
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "request",
        (request) => request.url().includes(new URL(address).origin) || faults.push(request.url()),
      );
      await page.goto(address + fragment);
      await rest(page);
      return page;
    }
    try {
      await body(await openTab(), openTab);
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

export const status = async (page) => (await page.getByRole("status").innerText()).replace(/\s+/g, " ");
export const notice = (page) => page.innerText("#notice");
export const counts = (page) =>
  Promise.all(["vertex", "edge", "blocked"].map((name) => page.innerText(`#${name}-count`)));

/** The numbers of each shape that the paths of a class hold. */
export const shapeData = (page, selector) =>
  page.$$eval(`#stage :is(${selector})`, (paths) =>
    paths
      .flatMap((path) => path.getAttribute("d").match(/M[^M]*/g))
      .map((shape) => shape.match(/-?[\d.]+/g).map(Number)),
  );
export const shapes = async (page, selector) => (await shapeData(page, selector)).length;

export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await rest(page);
  }
}

export async function clickAt(page, { x, y }, options) {
  await page.mouse.click(x, y, options);
  await rest(page);
}

/** Drags a finger, or taps. Only Chromium can be given one, so in Firefox the mouse stands in. */
export async function touch(page, from, to = from) {
  if (process.env.FIREFOX) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y);
    await page.mouse.up();
  } else {
    const screen = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of Object.entries({ touchStart: [from], touchMove: [to], touchEnd: [] }))
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await rest(page);
}

export function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
  }, text);
}

export function drop(page, files) {
  return page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, files);
}

export async function openFile(page, name, contents) {
  await page.click("#open");
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  await page.getByRole("alert").getByText(`${name} was`).waitFor();
  await rest(page);
}

export async function saved(page, format) {
  await page.click("#save");
  if (!process.env.FIREFOX) {
    const [download] = await Promise.all([page.waitForEvent("download"), choose(page, format)]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
  }
  // The driver does not hear of Firefox's downloads.
  await choose(page, format);
  await page.waitForTimeout(3000);
  const [name] = await readdir(downloadsPath);
  const text = await readFile(join(downloadsPath, name), "utf8");
  await rm(join(downloadsPath, name));
  return { name, text };
}

/** The words and the box of each text in an element. */
export const textsIn = (page, selector) =>
  page.$$eval(`${selector} text`, (texts) =>
    texts.map((text) => {
      const [{ x, y, width, height }, { e, f }] = [text.getBBox(), text.getScreenCTM()];
      return { text: text.textContent, ...new DOMRect(x + e, y + f, width, height).toJSON() };
    }),
  );

/** The saved picture, as a page of its own shows it. */
export async function savedSvg(page) {
  const [{ text }, viewer] = [await saved(page, "SVG picture"), await page.context().newPage()];
  const { elements, box } = await viewer.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    const names = new Set(Array.from(file.querySelectorAll("*"), (element) => element.localName));
    const box = document.body.appendChild(file.documentElement).getBoundingClientRect().toJSON();
    return { elements: [...names].sort(), box };
  }, text);
  return { elements, box, texts: await textsIn(viewer, "svg") };
}

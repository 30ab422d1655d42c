// The built site in Chromium, or in the Firefox whose path is in FIREFOX, from a loopback server, for the tests and the other scripts.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, resolve } from "node:path";
import { chromium, firefox } from "playwright-core";

/** @import { Page } from "playwright-core" */

const ROOT = join(import.meta.dirname, "../../..");
export const SITE = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "playground");

/** The site is served from a folder, and the module with no media type, as some servers would. */
const FOLDER = "/some/folder/";
const TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
]);

/** @returns {string} */
function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium was not found: install it, or set CHROMIUM to its path");
  return found;
}

/** @returns {Promise<{ browser: import("playwright-core").Browser, address: string, close: () => Promise<void> }>} */
export async function launch(/** @type {import("playwright-core").LaunchOptions} */ options = {}) {
  // The driver loses track of a page that Firefox brings back from its cache.
  const firefoxUserPrefs = { "browser.sessionhistory.max_total_viewers": 0 };
  const browser = await (process.env.FIREFOX
    ? firefox.launch({
        channel: "moz-firefox",
        executablePath: process.env.FIREFOX,
        firefoxUserPrefs,
        ...options,
      })
    : chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"], ...options }));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const name = pathname.startsWith(FOLDER) ? pathname.slice(FOLDER.length) || "index.html" : "outside";
    readFile(join(SITE, name)).then(
      (body) =>
        response
          .writeHead(200, { "content-type": TYPES.get(extname(name)) ?? "application/octet-stream" })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = async () => {
    await browser.close();
    server.close();
  };
  return { browser, address: `http://127.0.0.1:${port}${FOLDER}`, close };
}

/**
 * Waits until the page has no work in hand and its picture is at rest.
 * @param {Page} page
 */
export async function rest(page) {
  await page.waitForFunction(() => !document.querySelector(".starting, .work, [data-moving]"));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/**
 * Where the vertex with a short label is on the screen.
 * @param {Page} page
 * @param {string} label
 * @returns {Promise<{ x: number, y: number }>}
 */
export async function placeOf(page, label) {
  const box = await page.locator("#stage").getByText(label, { exact: true }).boundingBox();
  if (!box) throw new Error(`${label} is not shown`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * Drags from one vertex to another with the mouse, and holds on.
 * @param {Page} page
 * @param {string} from
 * @param {string} to
 */
export async function holdEdge(page, from, to) {
  const [start, end] = [await placeOf(page, from), await placeOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 2 });
}

/**
 * @param {Page} page
 * @param {string} from
 * @param {string} to
 */
export async function drawEdge(page, from, to) {
  await holdEdge(page, from, to);
  await page.mouse.up();
  await rest(page);
}

/**
 * Presses a button, such as that of an example.
 * @param {Page} page
 * @param {string} name
 */
export async function choose(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await rest(page);
}

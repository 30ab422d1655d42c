// The built site in Chromium, or in the Firefox whose path is in FIREFOX, from a loopback server, for the tests and the other scripts.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join, resolve } from "node:path";
import { type Browser, chromium, firefox, type LaunchOptions, type Page } from "playwright-core";
import type { Point } from "../page/picture/geometry.ts";

const ROOT = join(import.meta.dirname, "../../..");
export const SITE = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "playground");

/** The site is served from a folder, and the module with no media type, as some servers would. */
const FOLDER = "/some/folder/";
const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

function findChromium(): string {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium was not found: install it, or set CHROMIUM to its path");
  return found;
}

function launchBrowser(options: LaunchOptions): Promise<Browser> {
  const executablePath = process.env.FIREFOX;
  if (!executablePath)
    return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"], ...options });
  // The driver loses track of a page that Firefox brings back from its cache.
  const firefoxUserPrefs = { "browser.sessionhistory.max_total_viewers": 0 };
  return firefox.launch({ channel: "moz-firefox", executablePath, firefoxUserPrefs, ...options });
}

export async function launch(
  options: LaunchOptions = {},
): Promise<{ browser: Browser; address: string; close: () => Promise<void> }> {
  const browser = await launchBrowser(options);
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
    const name = pathname.startsWith(FOLDER) ? pathname.slice(FOLDER.length) || "index.html" : "outside";
    const headers = { "content-type": TYPES[extname(name)] ?? "application/octet-stream" };
    readFile(join(SITE, name)).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const close = async () => {
    await browser.close();
    server.close();
  };
  return { browser, address: `http://127.0.0.1:${port}${FOLDER}`, close };
}

/** Waits until the page has no work in hand and its picture is at rest. */
export async function rest(page: Page): Promise<void> {
  await page.waitForFunction(() => !document.querySelector(".starting, .work, [data-moving]"));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** Where the vertex with a short label is on the screen. */
export async function placeOf(page: Page, label: string): Promise<Point> {
  const box = await page.locator("#stage").getByText(label, { exact: true }).boundingBox();
  if (!box) throw new Error(`${label} is not shown`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Drags from one vertex to another with the mouse, and holds on. */
export async function holdEdge(page: Page, from: string, to: string): Promise<void> {
  const [start, end] = [await placeOf(page, from), await placeOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 2 });
}

export async function drawEdge(page: Page, from: string, to: string): Promise<void> {
  await holdEdge(page, from, to);
  await page.mouse.up();
  await rest(page);
}

/** Presses a button, such as that of an example. */
export async function choose(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name, exact: true }).click();
  await rest(page);
}

// On the mesh of 2,000 vertices, times from a key to the frame that shows its result: the answers for an edge that is
// started, and the edge from 1 to 52, which needs a flip.
import { choose, launch, rest } from "./browser.ts";

const TRIALS = 20;

/** Runs in the page: presses Enter, and gives the milliseconds until a shape is there. */
async function timeUntil(selector: string): Promise<number> {
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - start;
}

const { browser, address, close } = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(address);
  await rest(page);
  await choose(page, "Mesh of 2,000");
  const times: Record<string, number[]> = { answers: [], flip: [] };
  for (let trial = 0; trial < TRIALS; trial++) {
    await page.keyboard.press("v");
    times.answers.push(await page.evaluate(timeUntil, ".small-no"));
    for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    await rest(page);
    times.flip.push(await page.evaluate(timeUntil, ".entered"));
    for (const key of ["Escape", "Control+z"]) await page.keyboard.press(key);
    await rest(page);
  }
  for (const [name, list] of Object.entries(times)) {
    const sorted = list.toSorted((a, b) => a - b);
    const figures = [list[0], sorted[TRIALS / 2], sorted[TRIALS - 1]].map(Math.round);
    console.log(`${name}: first, median and worst in ms`, figures);
  }
} finally {
  await close();
}

// On the mesh of 2,000 vertices, times from the start of an edge to the frame in which every vertex shows its answer.
import { choose, launch, rest } from "./browser.js";

const TRIALS = 40;

/**
 * Runs in the page, with a vertex selected.
 * @returns {Promise<number>} milliseconds
 */
async function timeAnswers() {
  const start = performance.now();
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  while (!document.querySelector("#stage .small-no")) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - start;
}

const { browser, address, close } = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(address);
  await rest(page);
  await choose(page, "Mesh of 2,000");
  await page.focus("#stage");
  const times = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    await page.keyboard.press(trial % 2 ? "ArrowRight" : "ArrowDown");
    await rest(page);
    times.push(await page.evaluate(timeAnswers));
    await page.keyboard.press("Escape");
  }
  const [first, sorted] = [times[0], times.toSorted((a, b) => a - b)];
  console.log(
    `first ${first.toFixed()} ms, median ${sorted[TRIALS / 2].toFixed()} ms, worst ${sorted[TRIALS - 1].toFixed()} ms`,
  );
} finally {
  await close();
}

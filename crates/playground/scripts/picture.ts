// Takes the README's picture.
import { join } from "node:path";
import { drawEdge, launch, rest } from "./browser.ts";

const { browser, address, close } = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1160, height: 690 }, deviceScaleFactor: 1.5 });
  await page.goto(address);
  await rest(page);
  await drawEdge(page, "c", "k");
  await drawEdge(page, "c", "x");
  await page.screenshot({ path: join(import.meta.dirname, "../../../docs/playground.png") });
} finally {
  await close();
}

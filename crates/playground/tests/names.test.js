// Names can be read whole, and nothing is printed over anything else.
import assert from "node:assert/strict";
import { placeOf } from "../scripts/browser.ts";
import { clickAt, openFile, pageTest, PHONE, savedSvg, status, textsIn } from "./pages.js";

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

function assertReadable(texts, within) {
  for (const a of texts) {
    for (const b of texts) assert.ok(a === b || !overlap(a, b), `${a.text} overprints ${b.text}`);
    assert.ok(
      a.left >= within.left && a.right <= within.right && a.top >= within.top && a.bottom <= within.bottom,
      `${a.text} is cut`,
    );
  }
}

const NAMES = [
  "Department of Computer Science, North campus",
  "Department of Computer Science, South campus",
  "東京都千代田区丸の内一丁目",
  "大阪府大阪市北区梅田三丁目",
  "WWWWWWWWWWWWWWWWWWWW",
  "北海道札幌市中央区",
];
const K33 = NAMES.slice(0, 3)
  .flatMap((u) => NAMES.slice(3).map((v) => `${u}\t${v}\n`))
  .join("");

for (const [screen, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  pageTest(
    `on a ${screen}, long and wide names are whole, and no box cuts or covers anything`,
    async (page) => {
      await openFile(page, "names.tsv", K33);
      const [texts, stage] = [await textsIn(page, "#stage"), await boxOf(page, "#stage")];
      assert.deepEqual(texts.map(({ text }) => text).sort(), NAMES.toSorted());
      assertReadable(texts, stage);
      for (const name of NAMES) assert.ok((await status(page)).includes(name), name);
      assert.ok((await boxOf(page, "#reason")).bottom <= (await boxOf(page, "#status")).bottom);
      assert.ok(!overlap(await boxOf(page, ".notice"), stage));
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
    },
    options,
  );
}

pageTest(
  "sixty vertices have labels, the verdict's for certain, and the saved picture has them all apart",
  async (page) => {
    const names = Array.from({ length: 60 }, (_, i) => `${NAMES[i % 6].slice(0, 4 + (i % 17))} ${i}`);
    const edges = names.flatMap((u, i) => [1, 7].map((step) => `${u}\t${names[(i + step) % 60]}\n`));
    await openFile(page, "sixty.tsv", edges.join(""));
    const texts = await textsIn(page, "#stage");
    assertReadable(texts, await boxOf(page, "#stage"));
    assert.ok(texts.length > 25, `${texts.length} labels`);
    const named = await page.locator("#reason .name").allInnerTexts();
    assert.equal(named.length, 8);
    for (const name of named)
      assert.ok(
        texts.some(({ text }) => text.replace(/ +/g, " ") === name),
        name,
      );
    const file = await savedSvg(page);
    assert.deepEqual(file.texts.map(({ text }) => text).sort(), names.toSorted());
    assertReadable(file.texts, file.box);
  },
);

pageTest("a vertex gives its name to the pointer, and when it is selected", async (page) => {
  await clickAt(page, await placeOf(page, "k"));
  assert.equal(await page.getAttribute("#stage", "title"), "k");
  assert.match(await page.innerText("#hint"), /^Vertex k\./);
});

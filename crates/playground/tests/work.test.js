// The user's work is kept, can be saved, and can be undone.
import assert from "node:assert/strict";
import { choose, drawEdge, placeOf, rest } from "../scripts/browser.ts";
import { counts, K5, notice, openFile, pageTest, press, saved, shapeData, status } from "./pages.js";

const picture = (page) => Promise.all([".vertex", ".blocked"].map((selector) => shapeData(page, selector)));

async function reload(page) {
  await page.reload();
  await rest(page);
}

pageTest("edits come back after a reload, after Back, and in a new tab", async (page, openTab) => {
  await reload(page);
  assert.match(await page.innerText("#hint"), /Drag from c to k/);
  await drawEdge(page, "c", "k");
  await drawEdge(page, "c", "x");
  await choose(page, "Show it all");
  const before = await picture(page);
  await reload(page);
  assert.deepEqual(await picture(page), before);
  assert.match(await notice(page), /Undo starts from here/);
  await page.goto("about:blank");
  await page.goBack();
  await rest(page);
  assert.deepEqual(await picture(page), before);
  await page.close();
  assert.deepEqual(await picture(await openTab()), before);
});

pageTest("two tabs keep their own graphs, and an example replaces neither", async (first, openTab) => {
  await press(first, "n");
  const second = await openTab();
  await press(second, "n", "n");
  await first.bringToFront();
  await reload(first);
  assert.equal(await first.innerText("#vertex-count"), "13");
  await press(first, "n");
  await choose(first, "Almost K5");
  await first.click("#open");
  const rows = first.locator("#stored li");
  assert.deepEqual(
    (await rows.allInnerTexts()).map((row) => /\d+ vertices/.exec(row)[0]),
    ["14 vertices", "15 vertices"],
  );
  first.once("dialog", (dialog) => dialog.accept());
  await rows.first().getByText("Forget").click();
  await rows.first().getByText("Make it flip").click();
  await rest(first);
  assert.equal(await first.innerText("#vertex-count"), "15");
  assert.equal(await first.evaluate(() => localStorage.length), 1);
});

pageTest(
  "a stored record of version 1 opens, and those that cannot be read are left alone",
  async (page) => {
    assert.match(await status(page), /^Not planar a–b is blocked/);
    assert.ok((await placeOf(page, "a")).y < (await placeOf(page, "b")).y);
    await press(page, "n");
    assert.equal(await page.evaluate(() => localStorage.length), 4);
  },
  {
    before: () => {
      localStorage["dynamic-planarity/graph/1798217000000-x"] =
        '{"version":1,"name":"k5.txt","time":1798217000000,"vertices":[["a",0,-320],["b",0,75],["c",277.1,160],["d",-277.1,160],["e",0,-60]],"edges":[[0,1,true,[]],[0,2,false,[]],[0,3,false,[]],[0,4,false,[]],[1,2,false,[]],[1,3,false,[]],[1,4,false,[]],[2,3,false,[]],[2,4,false,[]],[3,4,false,[]]]}';
      localStorage["dynamic-planarity/graph/later"] =
        '{"version":2,"name":"x","time":9e12,"vertices":[],"edges":[]}';
      localStorage["dynamic-planarity/graph/damaged"] = '{"version":1,"na';
    },
  },
);

const STORAGE_FAULTS = {
  full: () => {
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        for (;;) localStorage.setItem(`other ${localStorage.length}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  },
  off: () => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  },
};

for (const [fault, before] of Object.entries(STORAGE_FAULTS)) {
  pageTest(
    `where storage is ${fault}, the page works, and warns before the work is lost`,
    async (page) => {
      const isLeavingAsked = () =>
        page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
      assert.deepEqual([await page.isVisible("#not-kept"), await isLeavingAsked()], [false, false]);
      await drawEdge(page, "c", "k");
      assert.deepEqual(await counts(page), ["12", "25", "0"]);
      assert.deepEqual([await page.isVisible("#not-kept"), await isLeavingAsked()], [true, true]);
      await choose(page, "Undo");
    },
    { before },
  );
}

pageTest("an edit ends the link in the address, and the notice of a copied one", async (page) => {
  await page.click("#link");
  const link = await page.getByLabel("The link").inputValue();
  await press(page, "n");
  assert.equal(await notice(page), "");
  await page.goto("about:blank");
  await page.goto(link);
  await rest(page);
  assert.deepEqual([page.url(), await page.innerText("#vertex-count")], [link, "12"]);
  await press(page, "n", "n");
  assert.equal(await page.evaluate(() => location.hash), "");
  await reload(page);
  assert.equal(await page.innerText("#vertex-count"), "14");
});

pageTest("a graph is saved under its file's name, and opens as the same picture", async (page) => {
  await openFile(page, "my.graph.txt", K5);
  await press(page, "n", "Enter", "v", "Enter", "Escape", "0");
  const before = await picture(page);
  for (const [format, extension] of Object.entries({ GraphML: "graphml", DOT: "dot", "Edge list": "csv" })) {
    const { name, text } = await saved(page, format);
    assert.equal(name, `my.graph.${extension}`);
    await openFile(page, name, text);
    assert.deepEqual(await counts(page), ["6", "11", "1"]);
    if (extension !== "csv") assert.deepEqual(await picture(page), before);
  }
});

pageTest("Undo goes back through 250 steps", async (page) => {
  await choose(page, "Blank page");
  const repeat = (keys, ctrlKey) =>
    page.evaluate(
      ([keys, ctrlKey]) => {
        for (const key of keys)
          document.body.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true }));
      },
      [keys, ctrlKey],
    );
  await press(page, "n", "n", "Enter", "v", "Enter");
  await repeat(Array(125).fill(["m", "ArrowUp", "Enter", "m", "ArrowDown", "Enter"]).flat(), false);
  await rest(page);
  await repeat(Array(250).fill("z"), true);
  await rest(page);
  assert.deepEqual(await counts(page), ["2", "1", "0"]);
  await press(page, "Control+z");
  assert.deepEqual(await counts(page), ["2", "0", "0"]);
});

pageTest("Undo says so where older steps were dropped", async (page) => {
  // The real allowance takes minutes to use up.
  const script = await page.evaluate(async () => (await fetch("main.js")).text());
  const body = script.replace("MOST_ITEMS = 2e6", "MOST_ITEMS = 100");
  await page.route("**/main.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  await reload(page);
  await press(page, "n", "n", "n", "Control+z");
  assert.match(await notice(page), /Undo ends here\s*2 older steps/);
  assert.ok(await page.isDisabled("#undo"));
});

pageTest("a DOT vertex shows its label, after a reload too, and is saved under its name", async (page) => {
  await openFile(page, "shop.dot", 'graph { db1 [label="DB"]; db2 [label="DB"]; db1 -- web -- db2 }');
  await reload(page);
  assert.deepEqual((await page.locator("#stage text").allTextContents()).sort(), ["DB", "DB", "web"]);
  assert.match((await saved(page, "Edge list")).text, /db1,web\s+web,db2/);
});

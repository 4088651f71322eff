// The manual's links, and the methods and files that it names.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";
import { PAGES } from "./blocks.js";

const read = (page) => readFileSync(page, "utf8");
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("each link leads to a file, and to a heading if it names one", () => {
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(page)
      .replace(/`.*?`/g, "")
      .matchAll(/\]\(([\w./-]*)(?:#([^)]+))?\)/g)) {
      const target = path === "" ? page : join(dirname(page), path);
      assert.ok(existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor)), `${page}: ${link}`);
    }
  }
});

test("each method has a row with a file that exists", () => {
  const rows = read("docs/methods.md").match(/^\| `.*\.ts` \|$/gm);
  for (const method of engine.methods) {
    const file = rows.find((row) => row.split("|")[1].includes(`\`${method}\``))?.match(/`(\S+)` \|$/)[1];
    assert.ok(file && existsSync(`ts/methods/${file}`), method);
  }
});

test.run();

// The manual's links, and the methods and files that it names.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";
import { PAGES, blocksOf, commandsOf, pictureOf } from "./blocks.js";

const MAX_PICTURE_BYTES = 40_000;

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

test("each picture is small, and a command of the page that shows it draws it", () => {
  const drawn = PAGES.flatMap((page) =>
    commandsOf(blocksOf(read(page))).flatMap(({ command }) => pictureOf(command, read(page))?.name ?? []),
  );
  assert.equal(drawn.sort(), readdirSync("docs/pictures").sort());
  for (const name of drawn) assert.ok(statSync(`docs/pictures/${name}`).size < MAX_PICTURE_BYTES, name);
});

/** By a package manager's runner or installer, or from a mirror of the registry. */
const FETCHES_BY_NAME = [
  /\b(npx|bunx|npm +(exec|x)|(pnpm|yarn) +dlx)(?![^\n`]*--no-install)( +-\S*)* +parasol(?![\w.-])/,
  /\b(npm|pnpm|yarn|bun) +(i|install|add|link)( +[\w@/-]+)* +parasol(?![\w.-])/,
  /(npm:|unpkg\.com\/|esm\.sh\/|\/npm\/|npmjs\.\w+\/(package\/)?)parasol(?![\w.-])/,
];

test("no command in the manual fetches the registry's parasol, which is someone else's", () => {
  const fetches = (text) => FETCHES_BY_NAME.some((pattern) => pattern.test(text));
  for (const page of PAGES) for (const line of read(page).split("\n")) assert.not(fetches(line), `${page}: ${line}`);
  for (const text of ["npx parasol solve", "npx -y parasol@1", "npm i -g parasol", "https://esm.sh/parasol/client"])
    assert.ok(fetches(text), text);
  for (const text of ["npx --no-install parasol", "npm install parasol-0.1.0.tgz"]) assert.not(fetches(text), text);
});

test("each npm script that the manual names exists", () => {
  const { scripts } = JSON.parse(read("package.json"));
  for (const page of PAGES)
    for (const [, name] of read(page).matchAll(/npm run ([\w:]+)/g)) assert.ok(name in scripts, `${page}: ${name}`);
});

test.run();

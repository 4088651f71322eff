// Runs the manual's examples against the build, and compares what they print with what the pages show.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { startServer } from "../apps/service/support.js";
import { PAGES, blocksOf, commandsOf, scriptsOf, withoutTimes } from "./blocks.js";
import { FOLDER, inShell, run, runCommand } from "./commands.js";

const DEFAULT_SERVER = "http://127.0.0.1:8731/";
const END_OF_BLOCK = "(end of block)\n";
const hasCurl = spawnSync("curl", ["--version"]).status === 0;

/** Node breaks long values into lines. */
const onOneLine = (text) => withoutTimes(text).replace(/\s+/g, " ");

/** A page's scripts continue one another, and may take the engine for granted. */
function runScripts(page, scripts) {
  const code = scripts.map(({ text }) => `${text}process.stdout.write(${JSON.stringify(END_OF_BLOCK)});\n`).join("");
  const opening = /\bconst engine\b/.test(code) ? "" : 'const engine = await (await import("parasol")).load();\n';
  const file = `${basename(page, ".md")}.js`;
  writeFileSync(`${FOLDER}/${file}`, `${opening}${code}process.exit();\n`);
  const { stdout, stderr } = run(process.execPath, [file]);
  return { outputs: stdout.split(END_OF_BLOCK).slice(0, -1), stderr };
}

async function checkCommand({ command, shown }, runner) {
  const server = command.includes(DEFAULT_SERVER) ? await startServer() : null;
  const { stdout, status } = await runner(server ? command.replace(DEFAULT_SERVER, new URL(server.url).href) : command);
  await server?.stop();
  if (shown !== undefined) assert.fixture(withoutTimes(stdout), withoutTimes(shown), "the page shows another output");
  else assert.ok(status === 0 && !stdout.includes("error"), stdout);
}

const counts = { commands: 0, scripts: 0 };
for (const page of PAGES) {
  const blocks = blocksOf(readFileSync(page, "utf8"));
  // A new user's first command runs exactly as it would for them.
  const runner = page === "README.md" ? inShell : runCommand;
  for (const example of commandsOf(blocks)) {
    counts.commands++;
    const canRun = hasCurl || !example.command.startsWith("curl");
    (canRun ? test : test.skip)(`${page}:${example.line}: ${example.command}`, () => checkCommand(example, runner));
  }
  const scripts = scriptsOf(blocks);
  let result;
  for (const [k, { line, shown }] of scripts.entries()) {
    counts.scripts++;
    test(`${page}:${line}: the script`, () => {
      const { outputs, stderr } = (result ??= runScripts(page, scripts));
      assert.ok(k < outputs.length, `it did not run to its end: ${stderr}`);
      if (shown !== undefined) assert.is(onOneLine(outputs[k]), onOneLine(shown), "the page shows another output");
    });
  }
}

test("the examples are found", () => {
  assert.ok(counts.commands >= 10 && counts.scripts >= 10, JSON.stringify(counts));
  const page = [
    "```console",
    "$ parasol a",
    "one",
    "",
    "two",
    "$ parasol b",
    "```",
    "",
    "```js",
    "console.log(1); // 1",
    "```",
  ];
  const blocks = blocksOf(page.join("\n"));
  assert.equal(commandsOf(blocks), [
    { line: 1, command: "parasol a", shown: "one\n\ntwo\n" },
    { line: 1, command: "parasol b", shown: "" },
  ]);
  assert.equal(scriptsOf(blocks), [{ line: 9, text: "console.log(1); // 1\n", shown: "1" }]);
});

test.run();

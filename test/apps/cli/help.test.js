import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { helpOf, overview } from "../../../build/ts/apps/cli/io/usage.js";

const COMMANDS = [...overview().matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);

test("each command has a help of its own, which fits a terminal", () => {
  const offered = readFileSync("ts/apps/cli/run.ts", "utf8").match(/[a-z]+(?=Command\b[(,])/g);
  assert.equal(new Set(offered.filter((name) => name !== "refuse")), new Set(COMMANDS));
  for (const name of COMMANDS) {
    assert.match(helpOf(name), new RegExp(`^Usage: parasol ${name} [^]*Flags:[^]*Examples:\\n {2}parasol ${name} `));
    assert.ok(
      helpOf(name)
        .split("\n")
        .every(({ length }) => length <= 100),
      name,
    );
  }
  assert.is(helpOf("constructor"), undefined);
});

test("each flag in the manual is in some command's help", () => {
  const help = [overview(), ...COMMANDS.map(helpOf)].join("\n");
  for (const flag of readFileSync("docs/command-line.md", "utf8").match(/(?<=`)--(?!flag)[a-z][a-z-]+/g))
    assert.match(help, flag);
});

test.run();

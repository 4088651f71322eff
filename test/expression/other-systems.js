// Runs code in SymPy and Maxima, where they are installed.
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";

export const run = (command, args, input) => spawnSync(command, args, { input, encoding: "utf8" });
export const python = ["python3", "/usr/bin/python3"].find(
  (command) => run(command, ["-c", "import importlib.util as u; assert u.find_spec('sympy')"]).status === 0,
);
// Debian packs the hypergeometric functions apart, as maxima-share.
export const hasMaxima = run("maxima", ["--very-quiet"], 'file_search("hypergeometric");').stdout?.includes(
  "hypergeometric.lisp",
);

export function testWith(program, isInstalled, name, body) {
  if (!isInstalled) console.warn(`SKIPPED, since ${program} is not installed: ${name}`);
  (isInstalled ? test : test.skip)(name, body);
}

export function inPython(lines) {
  const { stdout, stderr } = run(python, ["-"], lines.join("\n"));
  assert.is(stderr, "");
  return stdout.trim().split("\n");
}

export const inMaxima = (lines) =>
  [
    ...run("maxima", ["--very-quiet"], ["display2d: false$ linel: 10000$", ...lines].join("\n")).stdout.matchAll(
      /^RESULT (.*?) *$/gm,
    ),
  ].map((match) => match[1]);

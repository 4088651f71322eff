import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

function parasol(args, input) {
  // Node warns of the test runner's FORCE_COLOR beside NO_COLOR.
  const env = { ...process.env, FORCE_COLOR: undefined };
  return spawnSync(process.execPath, ["build/ts/cli/main.js", ...args], { input, env, encoding: "utf8" });
}

function records({ stdout }) {
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("solve says how it read the equation, and prints the solutions", () => {
  const { status, stdout } = parasol(["solve", "-dz/dt = az^2"]);
  assert.is(status, 0);
  assert.match(
    stdout,
    "Equation: -z' = a*z^2\nUnknown z(t), parameter a\n\nGeneral solution (separated-variables):\n  z = 1/(a*(t + C1))\n  if a != 0\n",
  );
});

test("the exit status tells a proof from a failure from bad input", () => {
  assert.equal(
    [
      ["solve", "y' = y", "--find", "rational-general"],
      ["solve", "y' = y", "--method", "riccati", "--format=json"],
      ["solve", "y' = y", "--timeout", "soon"],
      ["solve", "y' = y", "--colour"],
      ["solve"],
      ["integrate"],
      ["batch", "no-such-file"],
    ].map((args) => parasol(args).status),
    [0, 1, 2, 2, 2, 2, 2],
  );
});

test("an error points at its place", () => {
  assert.match(parasol(["solve", "y' = y + * x"]).stderr, /a term is missing.*\n {2}y' = y \+ \* x\n {11}\^/);
});

const LINES = [
  '{"id": "a", "equation": "y\' = 2x"}',
  "",
  "# a comment",
  "y' = (",
  "{broken",
  '{"equation": "y\' = y", "find": "rational"}',
];
const EXPECTED = [
  ["a", "solved"],
  [4, "error"],
  [5, "error"],
  [6, "solved"],
];

test("batch gives each line a record, in order, whatever the encoding or the number of jobs", () => {
  for (const [flags, input] of [
    [[], LINES.join("\n")],
    [["--jobs", "2"], `\ufeff${LINES.join("\r\n")}\r\n`],
    [["--backend", "ts"], Buffer.from(`\ufeff${LINES.join("\r\n")}`, "utf16le")],
  ]) {
    const run = parasol(["batch", "-", ...flags], input);
    assert.equal([run.status, records(run).map(({ id, status }) => [id, status])], [0, EXPECTED]);
  }
});

const hasScript = /util-linux/.test(spawnSync("script", ["--version"], { encoding: "utf8" }).stdout);
if (!hasScript) console.warn("util-linux's script is not found, so the progress bar is not tested.");

(hasScript ? test : test.skip)("batch draws a progress bar on a terminal, and none in a pipe", () => {
  const folder = mkdtempSync(join(tmpdir(), "parasol-"));
  const file = join(folder, "problems.txt");
  writeFileSync(file, LINES.join("\n"));
  const onTerminal = spawnSync(
    "script",
    ["-qc", `"${process.execPath}" build/ts/cli/main.js batch "${file}" --jobs 2`, "/dev/null"],
    { encoding: "utf8" },
  );
  const inPipe = parasol(["batch", file]);
  rmSync(folder, { recursive: true });
  assert.match(onTerminal.stdout, /\[#{12}-{12}\] 2\/4/);
  assert.is(inPipe.stderr, "4 problems, 2 solved, 2 error\n");
});

test("genus and parametrize print for a person", () => {
  assert.is(parasol(["genus", "y^2 = x^3 + a"]).stdout, "The curve in x, y has genus 1.\n");
  assert.match(parasol(["parametrize", "y^2 = x^3"]).stdout, "  x = t^2\n  y = t^3\nInverse:\n  t = ");
});

test("a batch in a code page keeps its letters and its long ids", () => {
  const line = (id) => `{"id": ${id}, "equation": "y\x92 = 1"}\n`;
  const output = parasol(["batch", "-"], Buffer.from(line('"caf\xe9 \x80"') + line("9007199254740993"), "latin1"));
  assert.equal(
    records(output).map(({ status }) => status),
    ["solved", "solved"],
  );
  assert.match(output.stdout, /^{"id":"café €",.*\n{"id":9007199254740993,/);
  assert.match(output.stderr, "line 1 is not UTF-8");
  const cyrillic = parasol(["batch", "-", "--encoding", "windows-1251"], Buffer.from(line('"\xe4\xe0"'), "latin1"));
  assert.is(records(cyrillic)[0].id, "да");
});

test("a timeout's sentence stays out of a table or a picture", () => {
  for (const args of [["eval", "--format", "csv"], ["plot"]]) {
    const { status, stdout, stderr } = parasol([...args, "y' = y^2 + x, y(0) = 1", "--timeout", "0.000001"]);
    assert.equal([status, stdout, stderr], [1, "", "Timeout: the time limit has passed.\n"]);
  }
});

test("a list is split only at its own commas, and none of its numbers may be missing", () => {
  const { stdout } = parasol(["eval", "y' = 1, y(0) = 0", "--at", "besselj(0, sqrt(2)),1", "--digits", "3"]);
  assert.match(stdout, "0.559");
  assert.match(parasol(["plot", "y' = y", "--window", "0,1,,2"]).stderr, "four numbers");
});

test.run();

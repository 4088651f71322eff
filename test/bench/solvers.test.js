// The suite's counts, checks and files. No test looks at a measured time.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { hasGeneralBranch, repliesTo, rowOf } from "../../build/bench/solvers/contest.js";
import { modulesIn } from "../../build/bench/solvers/discover.js";
import { tables } from "../../build/bench/solvers/report.js";
import { Runner } from "../../build/bench/solvers/runner.js";
import { engine } from "../support/engine.js";

const test = suite("solver benchmarks");
const ONCE = { limitSeconds: 30, sampleSeconds: 0, warmUpSeconds: 0 };
const makers = Object.assign({}, ...[...(await modulesIn("contestants")).values()].map((entrants) => entrants(engine)));

test.before((context) => {
  context.folder = mkdtempSync(join(tmpdir(), "parasol-bench-"));
  context.file = join(context.folder, "mine.jsonl");
  const records = [
    { id: "solvable", equation: "y' = y^2", conditions: ["y(0) = 1"], tags: ["chosen"] },
    { id: "impossible", equation: "y' = y", find: "rational-general", tags: ["chosen"] },
    { id: "broken", equation: "y' = (", tags: ["chosen"] },
  ];
  writeFileSync(context.file, ["# A comment", ...records.map((record) => JSON.stringify(record)), "y' = x"].join("\n"));
});
test.after(({ folder }) => rmSync(folder, { recursive: true }));

const run = (script, ...args) =>
  spawnSync(process.execPath, [`build/bench/solvers/${script}.js`, ...args], { encoding: "utf8" });

test("a file's tagged problems give a table, JSON and a chart", ({ folder, file }) => {
  const options = ["--contestants", "wasm,baseline", "--warm-up", "0", "--single", "--no-conditions", "--out", folder];
  const { stdout, status } = run("main", "--file", file, "--tag", "chosen", ...options);
  assert.is(status, 0);
  assert.match(stdout, "| wasm | 3 | 2 | 2 | 0 | 1 |");
  assert.match(stdout, "| baseline, verified | 2 |");
  const { rows } = JSON.parse(readFileSync(join(folder, "mine.json"), "utf8"));
  assert.equal(
    rows.map(({ attempts }) => attempts.baseline.status),
    ["solved", "none", "error"],
  );
  assert.match(rows[0].attempts.wasm.branches[0].equations[0], "C1");
  assert.match(readFileSync(join(folder, "mine.svg"), "utf8"), "Problems solved against time");
});

test("a bad option is named", ({ file }) => {
  assert.match(
    run("main", "--file", file, "--contestants", "maple").stderr,
    /no contestant "maple"; choose from .*gao/,
  );
  assert.match(run("main", "--file", file, "--tag", "absent").stderr, "no problem is selected");
});

test("the rounds of a file are compared", ({ file }) => {
  assert.match(
    run("repeat", "--file", file, "--rounds", "2").stdout,
    /\| 2 \| \S+ \| 2 \| 0 \| 0 \|[^]*All 4 answers are the same/,
  );
});

test("each family is seeded, and Parasol's contestants in it solve its first problem", async () => {
  for (const [name, family] of await modulesIn("families")) {
    const problems = await family.problems(engine);
    assert.equal(await family.problems(engine), problems, name);
    for (const contestant of family.contestants) {
      assert.ok(contestant in makers, contestant);
      const method = engine.methods.find((each) => each === contestant);
      const [first] = problems;
      const result =
        contestant === "parametrize" ? engine.parametrize(first.equation) : engine.solve({ ...first, method });
      assert.is(result.status, "solved", `${name}: ${contestant}`);
    }
  }
});

test("the comparison counts only what both solve, and tells claimed from verified", () => {
  const attempt = (ms, status = "solved", verified = status === "solved") => ({ ms, status, verified, answerSize: 5 });
  const rows = [
    [attempt(1), attempt(20)],
    [attempt(3), attempt(60)],
    [attempt(8), attempt(4, "solved", false)],
    [attempt(9), attempt(1000, "timeout")],
  ].map(([a, b], id) => ({ id, attempts: { a, b } }));
  const text = tables(rows, ["a", "b"]);
  assert.match(text, "| b | 4 | 3 | 2 | 1 | 0 | 20 | 1.08 | 5 |");
  assert.match(text, "| b, verified | 2 | 2 : 40 | 0.05 | 100 | 0.004 : 0.08 | 0.05 | 5 : 5 |");
  assert.match(text, "| b, claimed | 3 | 3 : 20 | 0.15 | 66.7 |");
});

test("a peer's answer must hold and have its constants", () => {
  const passes = (equation, ...texts) =>
    hasGeneralBranch(
      engine,
      { equation },
      texts.map((text) => ({ equations: [text], auxiliary: [] })),
    );
  assert.ok(passes("y' = y", "y = C1*x", "y = C1*exp(x)"));
  assert.not(passes("y' = y", "y = C1*x", "y = exp(x)"));
  assert.not(passes("y'' = y", "y = C1*exp(x)"));
});

test("a contestant that hangs or ends is started again", async () => {
  const program = `require("readline").createInterface(process.stdin).on("line", (line) => {
    if (line === "end") process.exit();
    if (line !== "hang") console.log('@reply {"status":"solved","ms":7,"branches":[]}');
  })`;
  const contestant = { name: "mock", command: [process.execPath, "-e", program], request: ({ equation }) => equation };
  const runner = new Runner(contestant, { ...ONCE, limitSeconds: 0.5, sampleSeconds: 0.01 });
  const statuses = [];
  for (const equation of ["hang", "reply", "end", "reply"]) statuses.push((await runner.measure({ equation })).status);
  runner.close();
  assert.equal(statuses, ["timeout", "solved", "error", "solved"]);
});

test("a contestant that can be interrupted keeps its process after a timeout", async () => {
  const program = `const reply = (status) => console.log("@reply " + JSON.stringify({ status, ms: 7, message: process.pid }));
  process.on("SIGINT", () => reply("error"));
  require("readline").createInterface(process.stdin).on("line", (line) => line === "hang" || reply("solved"))`;
  const command = [process.execPath, "-e", program];
  const contestant = { name: "mock", command, isInterruptible: true, request: ({ equation }) => equation };
  const runner = new Runner(contestant, { ...ONCE, limitSeconds: 0.3 });
  const replies = [];
  for (const equation of ["reply", "hang", "reply"]) replies.push(await runner.measure({ equation }));
  runner.close();
  assert.is(replies[1].status, "timeout");
  assert.equal(replies[2], replies[0]);
});

for (const [name, equations] of Object.entries({
  // A question of sign, an integral, a parametric answer and Bessel functions.
  maxima: ["y' = beta - a*y^2", "y' = x^2*y/(x^3 + x + 1) + 1", "x*y'^2 + y' = y", "y' + y^2 + y/x + 1 = 0"],
  sympy: ["y' = gamma*y + t", "y'' + y = 0"],
})) {
  const contestant = makers[name]();
  if (contestant === null) console.warn(`SKIPPED, since ${name} is not installed: its benchmark`);
  (contestant ? test : test.skip)(`the answers of ${name} are read and verified`, async () => {
    const runner = new Runner(contestant, ONCE);
    const attemptsAt = async (equation) =>
      rowOf(engine, { equation }, await repliesTo([runner], { equation })).attempts;
    try {
      for (const equation of equations) assert.ok((await attemptsAt(equation))[name].verified, equation);
      assert.equal(await attemptsAt("u_x = u_y"), {});
    } finally {
      runner.close();
    }
  });
}

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { solve } from "../../build/ts/api/core/solve.js";
import { parseEquation } from "../../build/ts/expression/input/parse.js";
import { Complex } from "../../build/ts/numeric/complex.js";
import { timedDoubles } from "../../build/ts/numeric/reals.js";
import { polynomialRoots } from "../../build/ts/numeric/roots.js";
import { loadWasmKernels } from "../../build/ts/kernel/wasm/kernels.js";
import { answers, baselineEngine, engine } from "../support/engine.js";

const TOO_LARGE = [
  "(x+y)^1000000",
  "9^9^9",
  "(x+y)^{1000000}",
  "(x+y)¹⁰⁰⁰⁰⁰⁰",
  "(x+y)^(-1000000)",
  "((x+y)^1000)^1000",
  "1e99999",
  "1e10000+".repeat(50) + "1",
  ...["(", "{", "-", "x^", "\\frac{", "\\sqrt", "\\left(", "√(", "diff("].map((opening) => opening.repeat(20000)),
];

for (const text of TOO_LARGE) {
  test(`refuses ${text.slice(0, 20)}, and goes on`, () => {
    for (const each of [engine, baselineEngine]) {
      assert.is(each.solve(`y' = ${text}`).code, "limit");
      assert.throws(
        () => each.ring(["x", "y"]).parse(text),
        (error) => error.code === "limit",
      );
      assert.equal(answers(each.solve("y' + y^2 = 0")), ["y = 1/(x + C1)", "y = 0"]);
    }
  });
}

const binomials = Array.from({ length: 40 }, (_, k) => `(x + a${k})`).join("*");

for (const [text, cause] of [
  ["7^3000000*x + 1/3^3000000", /3000 digits/],
  ["2^(9^7)", /3000 digits/],
  ["sqrt(7^100000 + 1)", /3000 digits/],
  ["7^3000*x + 1/3^6000", /3000 digits/],
  ["7".repeat(3001), /3000 digits/],
  ["y^1000000", /degree above 10000/],
  ["y^9000*y^9000", /degree above 10000/],
  [binomials, /50000 terms/],
  ["(x + y + 1)^300", /digits in all/],
  [Array.from({ length: 200 }, (_, k) => `a${k}`).join("+"), /200 names/],
  ["x+".repeat(100000) + "x", /50000 characters/],
]) {
  test(`says why ${text.slice(0, 20)} is too large for an equation`, () => {
    const { code, message } = engine.solve(`y' = ${text}`);
    assert.is(code, "limit");
    assert.match(message, cause);
  });
}

test("equations at the limits are solved, and a ring takes more", () => {
  assert.equal(answers(engine.solve("y' = x^10000")), ["y = x^10001/10001 + C1"]);
  assert.is(engine.solve(`y' = ${"7".repeat(3000)}`).status, "solved");
  assert.is(engine.ring(["x"]).parse("7^30000*x^1000000").termCount, 1);
});

test("an ansatz that would exhaust the memory is refused", () => {
  const { message } = engine.solve({ equation: "y'^10000 + y = y'^2", method: "autonomous-algebraic" });
  assert.match(message, /linear system/);
});

/** The checks of the deadline that `work` makes. */
function checksIn(deadline, work) {
  let count = 0;
  deadline.check = () => count++;
  work();
  delete deadline.check;
  return count;
}

test("every step on large operands checks the deadline", async () => {
  const kernels = await loadWasmKernels();
  const { deadline } = kernels;
  const large = kernels.ring(0).constant(7n ** 20000n);
  for (let k = 0; k < 3; k++) assert.ok(checksIn(deadline, () => large.neg()) > 0);
  assert.ok(checksIn(deadline, () => parseEquation(`y' = ${"x+".repeat(10000)}x`, {}, deadline)) > 100);
  const one = Complex.of(timedDoubles(deadline), 1);
  assert.ok(checksIn(deadline, () => polynomialRoots(Array(60).fill(one))) > 10);
});

test("a timeout at any stage leaves the answer to the same problem unchanged", () => {
  const problem = "y'^2 + 3*y' - 2*y - 3*x = 0";
  for (const each of [engine, baselineEngine]) {
    const expected = answers(each.solve(problem));
    for (let timeout = 1e-5; timeout < 0.02; timeout *= 1.5) {
      assert.is.not(each.solve(problem, { timeout }).status, "error");
      assert.equal(answers(each.solve(problem)), expected);
    }
  }
});

test("after a trap the same kernels solve the next problem", async () => {
  const kernels = await loadWasmKernels();
  const exports = kernels.bridge.call(0, []);
  // An operand whose header is all wrong sends the kernel out of bounds.
  new Int32Array(exports.memory.buffer, exports.arenaBase(), 16).fill(0x0fffffff);
  assert.throws(
    () => exports.polynomialAdd(),
    (error) => error instanceof WebAssembly.RuntimeError,
  );
  assert.equal(answers(solve(kernels, "y' + y^2 = 0")), ["y = 1/(x + C1)", "y = 0"]);
});

test("every field has a limit on its size", async () => {
  const problem = { equation: "y' = a*y", conditions: ["y(0) = 1"], at: [1], values: { a: 1 } };
  const long = "1+".repeat(20_000) + "1";
  const circular = [];
  circular.push(circular);
  for (const [key, value] of [
    ["values", Object.fromEntries(Array.from({ length: 9 }, (_, k) => [`a${k}`, long]))],
    ["at", Array(1_000_001).fill(1)],
    ["at", Array(300).fill(long)],
    ["conditions", Array(9).fill(`y(0) = ${long}`)],
    ["parameters", Array(10_001).fill("a")],
    ["solution", "y = x;".repeat(50_000)],
    ["point", circular],
  ]) {
    const { code, message } = await engine.evaluate({ ...problem, [key]: value });
    assert.equal([code, message.split(" ")[0]], ["limit", key]);
  }
});

test("the formulas of functions, and the texts to format, are read within the time limit", async () => {
  const limit = { timeout: 1e-3 };
  const values = { "f(x)": "tan(exp(x^2))/x" };
  const problem = { equation: `y' = f${"'".repeat(60)}(x)`, conditions: ["y(1) = 1"], at: [2], values };
  assert.is((await engine.evaluate(problem, limit)).status, "timeout");
  assert.is(engine.format("x+".repeat(500_000) + "x", limit).status, "timeout");
});

test("a text that grows exponentially in another format is refused", () => {
  const nested = (depth) => `${"whitm(1, 2, ".repeat(depth)}x${")".repeat(depth)}`;
  for (const format of ["sympy", "maxima", "mathjson"])
    assert.is(engine.format({ equation: nested(30), format }).code, "limit");
  const solutions = Array(100).fill({ kind: "general", equations: [nested(8)], assumptions: [] });
  assert.is(engine.formatSolutions({ solutions, format: "sympy" }).code, "limit");
});

test.run();

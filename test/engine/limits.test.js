import { test } from "uvu";
import * as assert from "uvu/assert";
import { solve } from "../../build/ts/engine/solve.js";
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

test.run();

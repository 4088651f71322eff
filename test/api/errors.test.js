import { test } from "uvu";
import * as assert from "uvu/assert";
import { load } from "parasol";
import { answers, baselineEngine, engine } from "../support/engine.js";

const BAD_INPUT = [
  ["", "syntax", 0, /empty/],
  ["y' = (x + 1", "syntax", 5, /never closed/],
  ["y' = x + 1)", "syntax", 10, /closes nothing/],
  ["y' = x +", "syntax", 8, /ends/],
  ["y' = x * * 2", "syntax", 9, /missing/],
  ["y' = x 2", "syntax", 7, /operator is missing/],
  ["y' = x = 1", "syntax", 7, /unexpected "="/],
  ["y' = x $ 1", "syntax", 7, /unexpected character "\$"/],
  ["y' = 2'", "syntax", 6, /prime/],
  ["y' = y(0)", "syntax", 5, /condition/],
  ["y' = sin + x", "syntax", 5, /sin needs its argument/],
  ["y' = y + floor(x)", "unsupported", undefined, /derivative of floor is not known/],
  ["y' = besselj(x, 1)", "unsupported", undefined, /derivative of besselj in a parameter/],
  ["y' = 1/(sin(x)^2 + cos(x)^2 - 1)", "undefined", undefined, /divides by a function that is zero/],
  ["y' = y*sin(log(0))", "undefined", undefined, /^log\(0\) is not defined/],
  ["y' = y*tan(pi/2)", "undefined", undefined, /^tan\(pi\/2\) is not defined/],
  ["y' = y, y(0) = gamma(0)", "undefined", undefined, /^gamma\(0\) is not defined/],
  ["y' = y, y(0) = log(0)", "undefined", undefined, /^log\(0\) is not defined/],
  ["y' = z'", "unsupported", 5, /one unknown/],
  ["y' = 1/(x - x)", "undefined", 8, /zero/],
  ["x^2 + y = 1", "invalid-problem", undefined, /no derivative/],
  ["y' = y' + x", "invalid-problem", undefined, /cancel/],
  ["y' = (x + y)^1000000", "limit", 5, /too large/],
  ["y' = 9^9^9", "limit", 5, /too large/],
  [`y' = ${"(".repeat(10000)}`, "limit", 255, /nested/],
  [`y' = ${"(".repeat(100000)}`, "limit", 50000, /longer/],
  [42, "invalid-problem", undefined, /record/],
  [{ id: "a" }, "invalid-problem", undefined, /no field equation/],
  [{ equation: "y' = 1", find: "nice" }, "invalid-problem", undefined, /find must be one of/],
  [{ equation: "y' = 1", method: "guess" }, "invalid-problem", undefined, /method must be one of/],
  [{ equation: "y' = 1", variables: "x" }, "invalid-problem", undefined, /variables must be a list/],
  [{ equation: "y' = 1", variables: ["y"] }, "invalid-problem", undefined, /twice/],
];

for (const [input, code, position, message] of BAD_INPUT) {
  test(`refuses ${JSON.stringify(input).slice(0, 50)}`, () => {
    const result = engine.solve(input);
    assert.equal([result.status, result.code, result.position], ["error", code, position]);
    assert.match(result.message, message);
  });
}

test("after a timeout the same engine solves the next problem", () => {
  for (const each of [engine, baselineEngine]) {
    assert.is(each.solve("y' = (x + y + a + b + c)^25", { timeout: 0.001 }).status, "timeout");
    assert.equal(answers(each.solve("y' + y^2 = 0")), ["y = 1/(x + C1)", "y = 0"]);
  }
});

test("an unknown backend is refused", async () => {
  assert.is(await load({ backend: "gpu" }).catch((error) => error.code), "invalid-argument");
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { answers, engine } from "../support/engine.js";

const INTEGRATED = [
  ["y' = y cos x, y(0) = 1", 3, Math.exp(Math.sin(3))],
  ["y' = 2^x, y(0) = 0", 1, 1 / Math.LN2],
  ["y' = besselj(1, x), y(0) = -1", 1, -0.7651976865579666],
  ["y' = Si(x), y(0) = 1", 2, 2 * 1.60541297680269 + Math.cos(2)],
  ["y' = |x|, y(-1) = 0", 2, 2.5],
  ["y'' = -sign(y), y(0) = 1/2, y'(0) = 0", 10, -0.5],
  ["y'' = -1 - y'|y'|, y(0) = y'(0) = 0", 2, -Math.log(Math.cosh(2))],
  ["exp(y') = x, y(1) = 0", 2, 2 * Math.LN2 - 1],
  ["y' = Integral(exp(s^2), (s, 0, x)), y(0) = 0", 1, 1.46265174590718 - (Math.E - 1) / 2],
];

for (const [equation, x, expected] of INTEGRATED) {
  test(`integrates ${equation}`, async () => {
    const { tables } = await engine.integrate({ equation, at: [x] });
    assert.ok(Math.abs(tables[0].rows[0][1] - expected) < 1e-12, JSON.stringify(tables));
  });
}

test("a step is placed to all the digits", async () => {
  const equation = "y'' + y = Heaviside(t^2 - 2), y(0) = y'(0) = 0";
  const { tables } = await engine.integrate({ equation, at: ["sqrt(2) + pi/3"], digits: 30 });
  assert.is(tables[0].rows[0][1], "0.5");
});

test("it stops where the series no longer solves the equation", async () => {
  for (const [equation, at] of [
    ["y' = -sign(y), y(0) = 1", "1"],
    ["y' = DiracDelta(t - 1), y(0) = 1", "1"],
    ["y' = asin(sin(x)), y(0) = 0", "1.5708"],
  ]) {
    const [{ rows, stops }] = (await engine.integrate({ equation, at: [3] })).tables;
    assert.equal([rows, stops[0].at], [[], at], equation);
  }
});

test("an arbitrary function takes a formula", async () => {
  const problem = { equation: "y' = f'(x), y(0) = 0", at: [2] };
  for (const method of ["integrate", "evaluate"]) {
    assert.equal((await engine[method]({ ...problem, values: { "f(s)": "a*s^3", a: 2 } })).tables[0].rows, [
      ["2", "16"],
    ]);
    assert.match((await engine[method](problem)).message, /function f has no value/);
  }
});

test("a plot follows the solution", () => {
  const { curves } = engine.plot({ equation: "y' = cos(x), y(0) = 0", solutions: [] });
  const { points } = curves.find(({ role }) => role === "chosen");
  assert.ok(points.length > 100 && points.every(([x, y]) => Math.abs(y - Math.sin(x)) < 1e-4));
});

const SERIES = [
  ["y'' + sin y = 0, y(0) = 0, y'(0) = 1", ["y = x - x^3/6 + O(x^4)"]],
  ["y' = y^2 sin(x)/x, y(0) = 1", ["y = 1 + x + x^2 + 17*x^3/18 + O(x^4)"]],
  ["y' = besselj(0, x) y^2, y(0) = 1", ["y = 1 + x + x^2 + 11*x^3/12 + O(x^4)"]],
  ["y'^2 = exp(2x) cos(y)^2, y(0) = 0", ["y = -x - x^2/2 + O(x^4)", "y = x + x^2/2 + O(x^4)"]],
  ["y' + sin(y') = x, y(0) = y'(0) = 0", ["y = x^2/4 + O(x^4)"]],
  ["y'' = f(y), y(0) = 0, y'(0) = 1", ["y = x + f(0)*x^2/2 + f'(0)*x^3/6 + O(x^4)"]],
  ["y' = |x| y^2, y(0) = 1", []],
];

for (const [equation, expected] of SERIES)
  test(`expands ${equation}`, () =>
    assert.equal(answers(engine.solve({ equation, find: "series", degree: 3 })).sort(), expected));

test.run();

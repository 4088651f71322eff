import { test } from "uvu";
import * as assert from "uvu/assert";
import { valueAt } from "../differential/support.js";
import { PATIENT } from "../support/checker/index.js";
import { engine } from "../support/engine.js";

const REAL_ROOTS = [
  ["y' = cbrt(x), y(-1) = 0", "y = 3*(-x)^(4/3)/4 - 3/4", /read as -\(-x\)\^\(1\/3\), which holds where x < 0/],
  ["y' = surd(x, 3), y(1) = 0", "y = 3*x^(4/3)/4 - 3/4", /read as x\^\(1\/3\), which holds where x > 0/],
  ["y'[x] == CubeRoot[y[x]]^2, y[0] == -1", "y = (x - 3)^3/27", /holds where y < 0/],
  ["y' = \\sqrt[5]{x}, y(-1) = 0", "y = 5*(-x)^(6/5)/6 - 5/6", /holds where x < 0/],
  ["y' = ∛x", "y = 3*x^(4/3)/4 + C1", /On the other side it is -\(-x\)\^\(1\/3\)/],
  ["y' = x^(1/3), y(-1) = 0", "y = 3*x^(4/3)/4 + 3*(-1)^(1/3)/4", /principal root.*write -\(-x\)\^\(1\/3\)/],
  ["y' = x^(1/3), y(1) = 0", "y = 3*x^(4/3)/4 - 3/4"],
  ["y' = cbrt(1 - 9), y(0) = cbrt(-1/8)", "y = -2*x - 1/2"],
];

for (const [equation, expected, warning] of REAL_ROOTS)
  test(`the odd root in ${equation}`, () => {
    const { solutions, warnings = [] } = engine.solve(equation, PATIENT);
    assert.is(solutions[0].equations[0], expected);
    assert.is(warnings.length, warning ? 1 : 0);
    if (warning) assert.match(warnings[0], warning);
  });

test("verify takes the real root that solve takes", () => {
  const equation = "y' = cbrt(x), y(-1) = 0";
  assert.is(engine.verify({ equation, solution: "y = 3*(-x)^(4/3)/4 - 3/4" }).holds, true);
  assert.is(engine.verify({ equation, solution: "y = 3*x^(4/3)/4 + 3*(-1)^(1/3)/4" }).holds, false);
});

test("pieces between symbolic places hold in each order of those", () => {
  const [general] = engine.solve("y' = piecewise(x < a, 1, x < b, x, x < 2, 5, 0)", PATIENT).solutions;
  const y = general.equations[0].replace("y = ", "");
  const h = 1e-6;
  for (const [a, b] of [
    [0, 1],
    [1, 0],
    [1, 3],
    [3, 1],
    [1, 1],
  ]) {
    const at = (x) => valueAt(y, { x, a, b, C1: 0 }).parts[0];
    for (const x of [-0.5, 0.5, 1.5, 2.5, 3.5])
      assert.ok(Math.abs((at(x + h) - at(x)) / h - (x < a ? 1 : x < b ? x : x < 2 ? 5 : 0)) < 1e-4, `${a}, ${b}: ${x}`);
    for (const x of [a, b, 2]) assert.ok(Math.abs(at(x + h) - at(x - h)) < 1e-4, `${a}, ${b}: a jump at ${x}`);
  }
  assert.is(engine.solve("y'' + y = piecewise(t < a, 0, t < b, 1, 0)", PATIENT).status, "solved");
});

test.run();

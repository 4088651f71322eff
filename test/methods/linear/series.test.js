import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../../support/engine.js";

const expand = (equation, more) => engine.solve({ equation, find: "series", degree: 2, ...more });

const CASES = [
  ["x*y'' + y' + x*y = 0", {}, "C1*(1 - x^2/4 + O(x^3)) + C2*(log(x)*(1 - x^2/4 + O(x^3)) + x^2/4 + O(x^3))"],
  ["x*y'' + 2*y' + x*y = 0", { conditions: ["y(0) = 1"] }, "1 - x^2/6 + O(x^3)"],
  ["sin(x)*y'' + y = 0", { conditions: ["y(0) = 0", "y'(0) = 1"] }, "x*(1 - x/2 + x^2/12 + O(x^3))"],
  ["x^2*y' = y - x", {}, "C1*exp(-1/x) + x*(1 + x + 2*x^2 + O(x^3))"],
  [
    "x^2*y'' + x*y' + (x^2 - n^2)*y = 0",
    {},
    "C1*x^n*(1 - x^2/(4*n + 4) + O(x^3)) + C2*x^(-n)*(1 + x^2/(4*n - 4) + O(x^3))",
  ],
  [
    "y'' = x*y",
    { about: "oo" },
    "C1*exp(-2*x^(3/2)/3)*(1 - 5/(48*x^(3/2)) + O(1/x^(5/2)))/x^(1/4) + " +
      "C2*exp(2*x^(3/2)/3)*(1 + 5/(48*x^(3/2)) + O(1/x^(5/2)))/x^(1/4)",
  ],
  ["y' = y^2", { conditions: ["y(2) = 1"] }, "1 + (x - 2) + (x - 2)^2 + O((x - 2)^3)"],
  ["x*y'' + (10^6 - x)*y' = 0", { degree: 1 }, "C1 + C2*(1 + 999999*x/999998 + O(x^2))/x^999999"],
  ["y' = y", { about: "1" }, "C1*(1 + (x - 1) + (x - 1)^2/2 + O((x - 1)^3))"],
];

test("a linear equation has its series at singular points and at infinity", () => {
  for (const [equation, more, expected] of CASES)
    assert.equal(expand(equation, more).solutions[0]?.equations, [`y = ${expected}`]);
});

test("conditions that no series meets, and a point for a nonlinear equation, are refused", () => {
  assert.match(expand("x*y'' + y' + x*y = 0", { conditions: ["y''(0) = 1", "y(0) = 1"] }).message, "conditions");
  assert.match(expand("y' = y^2", { about: "1" }).message, "only a linear equation");
  assert.is(expand("y' = y", { about: "x" }).code, "invalid-problem");
});

test("the order term at infinity says so in other systems", () => {
  const result = expand("y'' = x*y", { about: "oo" });
  assert.match(engine.formatSolutions({ ...result, format: "sympy" }).text, "(x, oo))");
  assert.match(engine.formatSolutions({ ...result, format: "mathematica" }).text, "O[x, Infinity]^(5/2)");
});

test.run();

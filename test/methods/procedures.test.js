import { test } from "uvu";
import * as assert from "uvu/assert";
import { plantedConic } from "../../build/bench/solvers/families/conics.js";
import { plantedHigherOrder } from "../../build/bench/solvers/families/higher-order.js";
import { plantedPartial } from "../../build/bench/solvers/families/partial.js";
import { drawn } from "../../build/bench/solvers/sparse.js";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";

for (const plant of [plantedPartial, plantedHigherOrder, plantedConic]) {
  test(`${plant.name} is solved explicitly`, () => {
    for (const problem of drawn(engine, plant, 4, 7)) {
      const [{ equations }] = assertSolves(problem).solutions;
      assert.match(equations[0], /^[uy] = /, problem.equation);
    }
  });
}

test("a conic without a rational general solution is decided, and the class is named", () => {
  for (const equation of ["y'^2 + (x^2 + 1)*y^2 = x^3 - 2", "(x^2 + 1)*y'^2 + 2*y^2 = 3"]) {
    const { status, message } = engine.solve({ equation, find: "rational-general" });
    assert.is(status, "none");
    assert.match(message, /no strong rational general solution/);
  }
});

const SUPPLIED = [
  ["y'^2 + y^3 = 0", ["-t^2", "t^3"], "autonomous-parametrization"],
  ["y'^2 + y^3 = 0", ["y' = t^6", "y = -t^4"], "autonomous-parametrization"],
  ["y'^2 + 3*y' - 2*y - 3*x = 0", ["(t^2 + 3*t - 3*x)/2", "t"], "strong-rational"],
  ["y'^2 + 3*y' - 2*y - 3*x = 0", ["s", "(t^2 + 3*t - 3*s)/2", "t"], "surface-integral"],
  ["y'^2 = y + 1", ["t", "sqrt(t + 1)"], "procedure-7"],
  ["y*y'' + y'^2 = 0", ["s", "t", "-t^2/s"], "procedure-7"],
  ["u*u_x + u_y = 0", ["u = -t/s", "u_x = s", "u_y = t"], "procedure-5"],
];

for (const [equation, parametrization, method] of SUPPLIED) {
  test(`${equation} is solved from ${parametrization.join(", ")}`, () => {
    const variables = equation.includes("u_") ? ["x", "y"] : ["x"];
    assert.is(assertSolves({ equation, variables, parametrization }).solutions[0].method, method);
  });
}

test("a supplied parametrization is checked, and shows in the steps", () => {
  const solve = (...parametrization) => engine.solve({ equation: "y'^2 + y^3 = 0", parametrization }, { steps: true });
  assert.match(solve("-4*t^2", "8*t^3").steps.join(), /parametrization \(-4\*s\^2, 8\*s\^3\)/);
  assert.match(solve("t^2", "t^3").message, /does not satisfy/);
  assert.match(solve("-1", "1").message, /1 name/);
  assert.match(solve("z = t", "y = t").message, /each of y, y'/);
});

test("Procedures 6 and 7 find their own parametrization", () => {
  for (const equation of ["y*y''' = y'*y''", "x*y'' = y'", "y''^2 = 4*y'"])
    assertSolves({ equation, method: "procedure-7" });
});

test("travelling waves come from every factor", () => {
  const waves = (equation) => answers(engine.solve({ equation, variables: ["x", "y"], method: "travelling-wave" }));
  assert.is(waves("u^2 + u_x*u_y = 0").filter((text) => text.includes("exp")).length, 2);
  assert.equal(waves("u_x = u_y"), ["u = F1(x + y)"]);
});

test("Ritt's remainder vanishes on the general solution only", () => {
  const remainder = (polynomial) => engine.reduce({ polynomial, equation: "y'^2 = 4y" }).remainder;
  assert.equal(["y'' - 2", "y'''", "y'^3 + x"].map(remainder), ["0", "0", "4*y*y' + x"]);
  assert.match(engine.reduce({ polynomial: "1/y", equation: "y' = y" }).message, /denominator/);
});

test.run();

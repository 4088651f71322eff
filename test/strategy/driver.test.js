// Problems beyond K(x) go through the same driver, and get no proof.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../support/checker/index.js";
import { engine } from "../support/engine.js";

for (const equation of ["y' + y = sin(x)", "y' = x^n*y", "y' = f(x)*y", "y' = log(2)*y", "y' = sqrt(2)*exp(x)*y"])
  test(equation, () => assertSolves({ equation, unknown: "y", variables: ["x"] }));

test("a system, as a list or as one text", () => {
  assertSolves({ equation: ["x' = y", "y' = -x"], unknowns: ["x", "y"], variables: ["t"] });
  const { solutions, interpretation } = engine.solve("x' = y, y' = -x");
  assert.equal([interpretation.unknowns, interpretation.variables], [["x", "y"], ["t"]]);
  assert.equal(
    solutions.map(({ kind, constants, verified }) => [kind, constants.length, verified]),
    [["general", 2, "exact"]],
  );
});

test("no decision is claimed where the coefficients are not in K(x)", () => {
  // The last has the solution y = x + C1, which a method that took its coefficient for a parameter would miss.
  for (const equation of [
    "y' = exp(x)*y",
    "y'' = sin(x)*y",
    "y' = y^2*sin(1) + x",
    "y' = x^(atan(1/2) + atan(1/3) - pi/4)",
  ]) {
    for (const find of ["rational", "polynomial", "rational-general"]) {
      const { status, exhaustive } = engine.solve({ equation, find });
      assert.equal([status, exhaustive ?? false], ["unsolved", false], `${equation}: ${find}`);
    }
  }
});

test("the verifier relates the functions of the equation and of the answer", () => {
  const holds = (equation, solution) => engine.verify({ equation, solution }).holds;
  assert.ok(holds("y' = exp(-y)", "y = log(x + C1)"));
  assert.ok(holds("y' = sin(y)", "y = 2*atan(C1*exp(x))"));
  assert.ok(holds("y'*cos(y) = 1", "sin(y) = x + C1"));
  assert.ok(holds("y' = y^n", "y = ((1 - n)*(x + C1))^(1/(1 - n))"));
  assert.not(holds("y' = exp(y)", "y = log(x + C1)"));
  assert.not(holds("y' = y*log(y)", "y = 0"));
});

test.run();

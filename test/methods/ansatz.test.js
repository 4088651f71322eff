import { test } from "uvu";
import * as assert from "uvu/assert";
import { answers, engine } from "../support/engine.js";

const solve = (equation, degree, method = "ansatz") =>
  engine.solve({ equation, find: "algebraic-general", degree, method });

test("the ansatz finds a first integral at its degree and not below, as the series does", () => {
  for (const [equation, degree] of [
    ["y' = 0", 1],
    ["y' = y/x", 1],
    ["y' = -x/y", 2],
    ["y' = -y^2", 2],
    ["y' = (a*x + b*y)/(c*y - b*x)", 2],
    ["y' = sqrt(2)*x", 2],
    ["2*x*y*y' = y^2 - x^2", 2],
    ["2*x*y' = 3*y", 3],
    ["y' = (y - x^2)/(y^2 - x)", 3],
    ["x*y' + 3*y = 0", 4],
  ]) {
    const result = solve(equation, degree);
    assert.is(result.status, "solved", equation);
    assert.equal([result.solutions[0].kind, result.solutions[0].method], ["general", "ansatz"], equation);
    if (degree === 1) continue;
    assert.is(solve(equation, degree - 1).status, "unsolved", equation);
    assert.is(solve(equation, degree - 1, "algebraic-series").status, "none", equation);
  }
  assert.is(answers(solve("y' = -x/y", 2))[0], "y^2 + x^2 = C1");
});

test("the ansatz claims nothing when it fails, and does not start without a degree", () => {
  assert.is(solve("y' = y", 3).status, "unsolved");
  assert.match(solve("y' = -x/y", undefined).message, "needs a degree");
});

test("the default strategy decides before it comes to the ansatz", () => {
  const { status, steps } = engine.solve(
    { equation: "y' = x + y^3", find: "algebraic-general", degree: 4 },
    { steps: true },
  );
  assert.is(status, "none");
  assert.not.match(steps.join(), "ansatz");
});

test.run();

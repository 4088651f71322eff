import { test } from "uvu";
import * as assert from "uvu/assert";
import { Answers } from "../../build/ts/answer/answers.js";
import { load } from "../../build/ts/api/index.js";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";
import { forSeeds } from "../support/generate.js";

const pick = (random, list) => list[random.below(list.length)];

test("a separable equation is recognised after a shift and a scaling of the unknown", () =>
  forSeeds(16, (random) => {
    const [shift, shiftRate] = pick(random, [
      ["x", "1"],
      ["x^2 + 1", "2*x"],
      ["3/x", "-3/x^2"],
    ]);
    const [scale, scaleRate] = pick(random, [
      ["1", "0"],
      ["x + 2", "1"],
      ["x^2", "2*x"],
    ]);
    const u = `((y - (${shift}))/(${scale}))`;
    const rate = pick(random, ["(u + 2)/u", "u^3 - u^2 - 2*u", "(u^2 + 1)/(u + 3)", "1/(u^2 + u)"]).replaceAll("u", u);
    const equation = `y' = ${shiftRate} + (${scaleRate})*${u} + (${scale})*(${pick(random, ["1", "x", "1/(x + 1)"])})*(${rate})`;
    assert.is(engine.solve({ equation, method: "substitution" }).status, "solved", equation);
  }));

const CASES = [
  ["y' = (x + y + 1)/(x + y + 3)", "substitution", 2],
  ["y' = (y - x^2)^3 + x*(y - x^2) + 2*x", "substitution", 3],
  ["y' = y*(y^2 + x^2)/(x*(2*y^2 + x))", "substitution", 3],
  ["y' = (x + 6*y + 2)/(2*x + y - 7)", "substitution", 1],
  ["x*y*y' = 2*y^2 + x^3/(1 + y^2/x^3)", "homogeneous", 1],
];

for (const [equation, method, least] of CASES)
  test(`${equation} takes the route ${method}`, () => {
    const { solutions } = engine.solve(equation);
    assert.is(solutions[0].method, method);
    assert.ok(solutions.length >= least);
    assertSolves({ equation });
  });

test("Riccati's equation is reduced by one rational solution, by two, and by a conjugate pair", () => {
  for (const equation of ["y' = (y - x)^2/x + 1", "y' = x*(y - x)*(y - 1) + (y - 1)/(x - 1)", "y' = (y + x)^2 + 2"])
    assertSolves({ equation });
});

test("a solution that is lost when the constant is inverted is listed", () => {
  const result = engine.solve("x*(y^2 + x^2 - 3)*y' = y*(y^2 + x^2 + 3)");
  assert.match(String(answers(result)), /y = 0/);
});

test("the first integral is offered if the short explicit form is refused", async () => {
  // The package's engine is a bundle, with a class of its own.
  const unbundled = await load();
  const { addBestOf } = Answers.prototype;
  const batches = [];
  Answers.prototype.addBestOf = function (forms, ...rest) {
    const implicit = forms.filter(([branch]) => branch.implicit);
    batches.push(implicit.length);
    return addBestOf.call(this, implicit, ...rest);
  };
  try {
    assert.match(answers(unbundled.solve("(y + 1)*y' = y"))[0], /= C1$/);
    assert.ok(batches[0] === 0 && batches[1] > 0);
  } finally {
    Answers.prototype.addBestOf = addBestOf;
  }
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../../support/checker/index.js";
import { engine } from "../../support/engine.js";

const system = (text, more) => {
  const equation = text.split("; ");
  return { equation, unknowns: ["x", "y", "z", "w"].slice(0, equation.length), variables: ["t"], ...more };
};

const ANSWERS = [
  ["x' = y; y' = -4*x", "x = C1*cos(2*t) + C2*sin(2*t)"],
  ["x' = 2*x + y; y' = 2*y + z; z' = 2*z", "z = C3*exp(2*t)"],
  ["t*x' = 2*x - y; t*y' = 3*x - 2*y", "x = C1*t + C2/t"],
];

for (const [text, line] of ANSWERS)
  test(text, () => {
    const [{ equations }] = assertSolves(system(text)).solutions;
    assert.ok(equations.includes(line), equations.join("; "));
  });

for (const text of [
  "x' = -y + z; y' = x + w; z' = -w; w' = z",
  "x' = a*y; y' = b*x + c",
  "x' = y + cos(t); y' = -x + t*sin(t) + exp(2*t)",
  "x'' = -2*x + y; y'' = x - 3*y + 1",
  "x' = x + y + 1/t; y' = -x - y",
  "x' = t*x + y; y' = t*y - x",
  "t*x' = x; y' = t*x + z; z' = 2*z/t",
  "x' = x*cos(2*t) + y*sin(2*t); y' = x*sin(2*t) - y*cos(2*t)",
  "x' = y; y' = t*x",
])
  test(`${text} has a real general solution`, () => {
    const [{ equations, verified }] = assertSolves(system(text)).solutions;
    assert.is(verified, "exact");
    assert.not.match(equations.join(), /\bI\b|Integral/);
  });

for (const [text, count] of [
  ["x' + y' = x; x' + y' = 2*y + t", 1],
  ["x' + y' + y = t; x'' + y'' + y' + x + y = t^3", 0],
  ["x'' = y; y = x + t", 2],
  ["x' + t*y' = y; x'' + t*y'' = x", 1],
])
  test(`${text} has ${count} constants`, () => {
    const [{ constants, kind }] = assertSolves(system(text), { constantsNeeded: count }).solutions;
    assert.equal([kind, constants.length], ["general", count]);
  });

test("a system without a general solution says why", () => {
  const [inconsistent, loose] = ["2*t + 1", "2*t"].map((side) =>
    engine.solve(system(`x' + y = t; 2*x' + 2*y = ${side}`)),
  );
  assert.equal([inconsistent.status, loose.status], ["unsolved", "unsolved"]);
  assert.match(inconsistent.message, "inconsistent");
  assert.match(loose.message, "underdetermined: y may be any function");
});

test("the values of the parameters at which eigenvectors meet are assumed away", () => {
  const assumptionsOf = (text) => engine.solve(system(text)).solutions[0].assumptions;
  assert.equal(assumptionsOf("x' = a*x; y' = x + b*y"), ["a - b != 0"]);
  assert.equal(assumptionsOf("x' = a*x; y' = b*y"), []);
});

test.run();

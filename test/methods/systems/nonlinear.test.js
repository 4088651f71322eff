import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../../support/checker/index.js";
import { engine } from "../../support/engine.js";

const system = (text, more) => {
  const equation = text.split("; ");
  return { equation, unknowns: ["x", "y", "z"].slice(0, equation.length), variables: ["t"], ...more };
};

for (const [method, text] of [
  ["triangular", "x' = -x^2; y' = x*y + 1"],
  ["conserved", "x' = -2*x*y; y' = 2*x*y"],
  ["polar", "x' = -2*y + x*(4 - x^2 - y^2); y' = 2*x + y*(4 - x^2 - y^2)"],
  ["linear-part", "x' = 2*x + (x + y)^2; y' = 2*y - (x + y)^2"],
  ["substitution", "x' = y + x; y' = (x + y)^2/x - x - y"],
  ["orbits", "x' = x*y; y' = 2*y^2 + y"],
  ["scaling", "x' = x^2/y; y' = x + y"],
  ["euler-top", "x' = 2*y*z; y' = -x*z; z' = 3*x*y"],
  ["elimination", "x'^2 = y; y' = x'"],
  ["straight-lines", "x = t*x' + x'*y'; y = t*y' + x'^2"],
])
  test(`${method} solves ${text}`, () => {
    for (const solution of assertSolves(system(text, { method })).solutions) assert.is(solution.method, method);
  });

test("an unknown without a derivative takes no constant", () => {
  const [{ constants }] = assertSolves(system("x' = y; y = x^2"), { constantsNeeded: 1 }).solutions;
  assert.equal(constants, ["C1"]);
});

test("conditions select a member, or a solution that the family misses", () => {
  const fitted = (...conditions) => assertSolves(system("x' = -x^2; y' = x*y", { conditions })).solutions[0].equations;
  assert.equal(fitted("x(0) = 1", "y(0) = 1"), ["x = 1/(t + 1)", "y = t + 1"]);
  assert.equal(fitted("x(0) = 0", "y(0) = 3"), ["x = 0", "y = 3"]);
});

test("unknowns that start at rest stay there, in a system that has no closed form otherwise", () => {
  const fitted = (text, ...conditions) =>
    assertSolves(system(text, { conditions })).solutions.map(({ equations }) => equations);
  assert.equal(fitted("x' = x*y - x; y' = y - x*y", "x(0) = 1", "y(0) = 1"), [["x = 1", "y = 1"]]);
  assert.equal(fitted("x' = y - x; y' = x*(28 - z) - y; z' = x*y - z", "x(0) = 0", "y(0) = 0", "z(0) = 2"), [
    ["x = 0", "y = 0", "z = 2*exp(-t)"],
  ]);
});

test("an orbit in W is not fitted at its branch point, from which it would hold only backwards", () => {
  const result = engine.solve(system("x' = x*(1 - y); y' = y*(x - 1)", { conditions: ["x(0) = 2", "y(0) = 1"] }));
  assert.equal([result.status, result.solutions, result.firstIntegrals.length], ["unsolved", [], 1]);
});

test.run();

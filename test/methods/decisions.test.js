import { test } from "uvu";
import * as assert from "uvu/assert";
import { answers, baselineEngine, engine } from "../support/engine.js";

const CASES = [
  ["general", "y'^2 + 3y' - 2y - 3x = 0", ["y = (x + C1)^2/2 + 3*C1/2", "y = -3*x/2 - 9/8"]],
  ["general", "(y' - 3)(y' - 3x) = 0", ["y = 3*x + C1", "y = 3*x^2/2 + C1"]],
  ["general", "y'^2 = 2", ["y = sqrt(2)*x + C1", "y = C1 - sqrt(2)*x"]],
  ["general", "y'^3 = 2", ["y = r*x + C1; r^3 - 2 = 0"]],
  ["general", "y' = 0", ["y = C1"]],
  ["general", "y(y' - 1)(y^2 - x) = 0", ["y = x + C1", "y = 0", "y^2 - x = 0"]],
  ["general", "y'/y^2 = 1", ["y = -1/(x + C1)"]],
  ["general", "y' = C1*y^2", ["y = -1/(C1*(x + C2))", "y = 0"]],
  ["general", "(a - 1)y' = x", ["y = x^2/(2*a - 2) + C1"]],
  ["general", "y = x*y' + 2/y'", ["y = C1*x + 2/C1", "y^2 - 8*x = 0"]],
  ["general", "y' = I*y^2", ["y = I/(x + C1)", "y = 0"]],
  ["general", "y'^2 = a*y^3", ["y = 4/(a*(x + C1)^2)", "y = 0"]],
  [
    "rational-general",
    "y' - y^2 = -3(6x^2 - 1)/(3x^2 + 1)^2",
    ["y = (3*C1*x - 6*x^4 - 3*x^2 - 1)/((3*x^2 + 1)*(x^3 + x + C1))"],
  ],
  ["rational-general", "y'^3 + 4y'^2 + (27y^2 + 4)y' + 27y^4 + 4y^2", ["y = 1/(x + C1) + 1/(x + C1)^3"]],
  ["rational-general", "y' = y", "none"],
  ["rational-general", "y'^2 = y^3 + 1", "none"],
  ["rational", "y' = y + x^2", ["y = -x^2 - 2*x - 2"]],
  ["rational", "y' = y^2 - 2", ["y = sqrt(2)", "y = -sqrt(2)"]],
  ["rational", "y' + y^2 = 1/x^2", ["y = (sqrt(5) + 1)/(2*x)", "y = (1 - sqrt(5))/(2*x)"]],
  ["rational", "y' + y^2 = a/x^2", ["y = (sqrt(4*a + 1) + 1)/(2*x)", "y = (1 - sqrt(4*a + 1))/(2*x)"]],
  ["rational", "y' + y^2 = x^2 + 5", ["y = (2*x^3 + 5*x)/(2*x^2 + 1)"]],
  ["rational", "y' + y^2 = x", "none"],
  ["rational", "y' + y^2 = 1/x^4", ["y = 1/x + 1/x^2", "y = 1/x - 1/x^2"]],
  ["rational", "y' + y^2 = 3/(x^2 + 1)^2", ["y = (x + sqrt(2))/(x^2 + 1)", "y = (x - sqrt(2))/(x^2 + 1)"]],
  ["rational", "y' = y^5 - y - 1", ["y = r; r^5 - r - 1 = 0"]],
  ["rational", "y'^3 - 4xyy' + 8y^2", ["y = C1*(x - C1)^2", "y = 4*x^3/27"]],
  ["rational", "x*y' = 1000000y", ["y = C1*x^1000000"]],
  ["rational", "x^3(y^2 + x)y' = x^3y^4 - 5xy - x^3 + 5x^2 - 3", ["y = 1 - 1/x"]],
  ["rational", "(xy' - y)^3 + y'^2 + 1 = 0", ["y = C1*x + r; r^3 - C1^2 - 1 = 0"]],
  ["rational", "y'^2 = x(y - 1/x)^2 + 1/x^4", ["y = 1/x"]],
  ["rational", "y'^2 = x(y - x)^2", "none"],
  ["polynomial", "xy' = 2y + x^3", ["y = x^3 + C1*x^2"]],
  ["polynomial", "(xy' - y)^2 = y'^3 + 1", ["y = C1*x + sqrt(C1^3 + 1)", "y = C1*x - sqrt(C1^3 + 1)"]],
  ["polynomial", "y' + y^2 = 0", ["y = 0"]],
  ["polynomial", "y' = y^2 + x", "none"],
  ["polynomial", "y'^2 + y^2 = 2x^2 + 2", ["y = sqrt(2)*x", "y = -sqrt(2)*x"]],
  ["algebraic-general", "y*y' = -x", ["y^2 + x^2 = C1"]],
  ["algebraic-general", "y'^2 = x", ["(3*y + C1)^2 - 4*x^3 = 0"]],
  ["algebraic-general", "y^5 = y'^2", ["9*(x + C1)^2*y^3 - 4 = 0"]],
  ["algebraic-general", "y' = (ax + by)/(cy - bx)", ["c*y^2 - 2*b*x*y - a*x^2 = C1"]],
  ["algebraic-general", "y*y' = sqrt(2)x + sqrt(a)", ["y^2 - sqrt(2)*x^2 - 2*sqrt(a)*x = C1"]],
  ["algebraic-general", "y' = 1 - y^2", "none"],
];

for (const [find, equation, expected] of CASES) {
  test(`${find}: ${equation}`, () => {
    for (const each of [engine, baselineEngine]) {
      const result = each.solve({ equation, find });
      assert.equal(result.status === "solved" ? answers(result) : result.status, expected);
      assert.is(result.exhaustive, find === "rational" || find === "polynomial" ? true : undefined);
    }
  });
}

test("a record has the contract's fields", () => {
  const { ms, ...result } = engine.solve({ id: "a", equation: "(a - 1)y'^2 = y", find: "rational", extra: 1 });
  assert.ok(ms > 0);
  assert.equal(result, {
    id: "a",
    status: "solved",
    exhaustive: true,
    solutions: [
      {
        kind: "general",
        equations: ["y = (x + C1)^2/(4*a - 4)"],
        auxiliary: [],
        constants: ["C1"],
        assumptions: ["a - 1 != 0"],
        method: "autonomous-pade",
        verified: "exact",
      },
      {
        kind: "singular",
        equations: ["y = 0"],
        auxiliary: [],
        constants: [],
        assumptions: [],
        method: "discriminant",
        verified: "exact",
      },
    ],
    interpretation: { equation: "(a - 1)*y'^2 = y", unknown: "y", variables: ["x"], parameters: ["a"] },
  });
});

test("a search that proves nothing is unsolved, and keeps what it found", () => {
  const open = engine.solve({ equation: "y'^3 + y^6 + x*y' - x^6 - x - 1", find: "rational" });
  assert.equal([open.status, open.exhaustive, answers(open)], ["unsolved", false, ["y = x"]]);
  assert.is(engine.solve({ equation: "y' = y^2 + x", find: "algebraic-general" }).status, "unsolved");
  assert.is(engine.solve({ equation: "y' = y^2 + x", find: "algebraic-general", degree: 6 }).status, "none");
  assert.is(engine.solve({ equation: "y' = y^2", method: "linear" }).status, "unsolved");
});

test("the methods that run only by name agree with the default ones, and report steps", () => {
  for (const [method, find, equation] of [
    ["gao", "rational-general", "y'^3 + 4y'^2 + (27y^2 + 4)y' + 27y^4 + 4y^2"],
    ["gao", "rational-general", "y'^2 = y^3 + 1"],
    ["gao", "rational-general", "y' = y^2 + 1"],
    ["autonomous-parametrization", "rational-general", "y'^2 = a*y^3"],
    ["autonomous-parametrization", "rational-general", "y'^2 + y^2 = y^3"],
    ["affine", "rational", "y'^2 + 3y' - 2y - 3x"],
    ["surface", "algebraic-general", "y'^3 - 4xyy' + 8y^2"],
  ]) {
    const [named, usual] = [method, undefined].map((name) =>
      engine.solve({ equation, find, method: name }, { attempts: true }),
    );
    assert.equal([named.status, answers(named)], [usual.status, answers(usual)], `${method} on ${equation}`);
    assert.ok(named.steps.length > 2 && named.steps[1] === `Method ${method}:`);
  }
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";

const ANSWERS = [
  ["y' = sqrt(y)", "y = (x + C1)^2/4", "y = 0"],
  ["y' = sqrt(1 - y^2)", "y = cos(x + C1)", "y = -1", "y = 1"],
  ["y' = sqrt(x)*y", "y = C1*exp(2*x^(3/2)/3)"],
  ["y' = -x^(1/3)*y", "y = C1*exp(-3*x^(4/3)/4)"],
  ["y' = x^(1/4)*(1 + y^2)", "y = tan(4*x^(5/4)/5 + C1)", "y = I", "y = -I"],
  ["y' = x^(1/3)*(3 + 3x)^(1/4)", "y = x^(4/3)*(3*x + 3)^(5/4)*hyper([31/12, 1], [7/3], -x)/4 + C1"],
  ["y' = 1 + sqrt(y - x)/10^6", "y = (x + C1)^2/4000000000000 + x", "y = x"],
  ["y' = x^(1/4) + sqrt(x)", "y = 2*x^(3/2)/3 + 4*x^(5/4)/5 + C1"],
  ["x y' = y + sqrt(x^2 + y^2)", "y = x^2/(2*C1) - C1/2", "y = I*x", "y = -I*x"],
  ["y = x y' + sqrt(1 + y'^2)", "y = (2*C1*x - C1^2 - 1)/(C1^2 - 1)", "y^2 + x^2 - 1 = 0"],
  ["y' = sqrt(y^2 - 1)/sqrt(x^2 - 1)", "y = (C1/2 - 1/(2*C1))*sqrt(x^2 - 1) + (C1^2*x + x)/(2*C1)", "y = 1", "y = -1"],
  ["y^2 y' = x + x^2 sqrt(2y^3 - 3x^2)", "y = (x^6/2 + C1*x^3 + 3*x^2/2 + C1^2/2)^(1/3)", "2*y^3 - 3*x^2 = 0"],
  ["y'' = sqrt(1 + y'^2)", "y = cosh(x + C1) + C2"],
];

for (const [equation, ...expected] of ANSWERS) {
  test(equation, () => assert.equal(answers(engine.solve(equation)), expected));
}

test("two radicals serve as coordinates", () => {
  const equation = "y y'/sqrt(y^2 + x) + y y'/sqrt(y^2 - x^2) + 1/(2sqrt(y^2 + x)) = x/sqrt(y^2 - x^2)";
  assert.is(answers(engine.solve(equation))[0], "sqrt(y^2 + x) = C1 - sqrt(y^2 - x^2)");
});

test("a symmetry makes a first-order equation of genus one autonomous", () => {
  const [general] = answers(engine.solve("x y' - y = x sqrt((y^2 - 4x^2)(y^2 - x^2))"));
  assert.is(general, "y = x*jacobi_sn(x^2 + C1, 1/4)");
});

test("d'Alembert's equation may have a radical of genus one", () => {
  const [{ kind, method, auxiliary }] = engine.solve("y = x y'/2 + (1 + y'^3)^(1/3)").solutions;
  assert.equal([kind, method, auxiliary], ["general", "dalembert", ["t"]]);
});

test("clearing a root adds no branch on which the radicand vanishes", () => {
  const [{ method, equations }] = engine.solve({ equation: "y'^2 = x^2 (1 + y^2)^3", method: "separable" }).solutions;
  assert.equal([method, equations], ["separable", ["y = (-x^2 - C1)/sqrt(4 - x^4 - 2*C1*x^2 - C1^2)"]]);
});

test("only the branches with principal values are kept", () => {
  assert.equal(answers(engine.solve("y' = 1 + sqrt(y')")), ["y = (sqrt(5)*x + 3*x)/2 + C1"]);
  assert.is(engine.solve("y' = sqrt(y)").solutions[0].verified, "numeric");
});

test("a change of variables comes with its inverse", () => {
  const { change } = engine.rationalize("y' = sqrt(x)*y + x^(1/3)");
  assert.equal(change, {
    variables: ["z"],
    substitution: ["x = z^6", "x^(1/6) = z"],
    inverse: ["z = x^(1/6)"],
    equations: ["6*z^8*y + 6*z^7 - y' = 0"],
    where: [],
  });
});

test("systems and partial equations are rationalized too", () => {
  const system = engine.rationalize({
    equation: ["u' = sqrt(x)*v", "v' = u/sqrt(x + 1)"],
    unknowns: ["u", "v"],
  }).change;
  const partial = engine.rationalize("u_x^2 + u_y^2 = 1/sqrt(x^2 + y^2)").change;
  assert.equal([system.equations.length, partial.variables.length], [2, 2]);
  assert.not.match([...system.equations, ...partial.equations].join(), /sqrt|x/);
});

test("positive genus is a proof only if the coefficients generate the tower", () => {
  assert.is(engine.rationalize("y' = sqrt(x^3 + 1)*y").status, "none");
  assert.is(engine.rationalize("y' = sqrt(x)*sqrt(x^2 + 1)*sqrt(x^3 + x + 1)^2*sqrt(x^2 + 1)*y").status, "unsolved");
  assert.is(engine.rationalize("y' = sqrt(y)").status, "unsolved");
});

test("a factor that is free of the constant does not spoil a family", () => {
  for (const equation of ["y'^2 = y^2*(y^2 + 2)*(2y^2 + 3)", "y'^4 = x*y^2", "y' = x^(1/3)*sqrt(y)"]) {
    const [{ kind, equations }] = engine.solve(equation).solutions;
    assert.equal([kind, equations.length], ["general", 1], equation);
  }
});

test("a parametric slope is simplified on its constraint before it meets the norm", () => {
  assert.is(engine.solve("y = 2x y' + sqrt(1 + y'^4)", { timeout: 60 }).status, "solved");
});

test("an algebraic general solution is the sheet for the typed radicals", () => {
  for (const equation of [
    "2*sqrt(x)*y' = y^2",
    "3*x^(2/3)*y' = y^2",
    "4*sqrt(x)*y*y' = 1",
    "2*sqrt(x^3 + 1)*y' = 3*x^2",
  ])
    assertSolves({ equation, find: "algebraic-general", degree: 6 });
  assert.not.ok(
    engine.solve({ equation: "2*sqrt(x)*y' = y^2", find: "algebraic-general", degree: 2 }).solutions.length,
  );
});

test("a linear equation keeps radicals that cannot all be made rational", () => {
  assertSolves("y' = x^(1/3) + (x + 2)^(1/3)");
  const algebraic = (equation) => answers(engine.solve({ equation, find: "algebraic-general" }));
  assert.equal(algebraic("y' = sqrt(x) + x^2*sqrt(x^3 + 1)"), ["y = 2*x^(3/2)/3 + 2*(x^3 + 1)^(3/2)/9 + C1"]);
  assert.equal(algebraic("y' = 1/x + sqrt(x) + x^2*sqrt(x^3 + 1)"), []);
});

test("an even root of an even power is an absolute value", () => {
  for (const [equation, answer] of [
    ["y' = sqrt(x^2)", "y = x*abs(x)/2 + C1"],
    ["y' = sqrt(2*x^2)", "y = sqrt(2)*x*abs(x)/2 + C1"],
    ["y' = (x^4)^(1/4)*y", "y = C1*exp(x*abs(x)/2)"],
    ["y' = sqrt(x^4)", "y = x^3/3 + C1"],
    ["y' = sqrt(a^2)*y", "y = C1*exp(x*abs(a))"],
    ["y' = sqrt(x^3)", "y = 2*x*sqrt(x^3)/5 + C1"],
  ]) {
    const result = engine.solve(equation);
    assert.equal([answers(result), result.warnings], [[answer], undefined]);
  }
});

test("a root that is read with one sign is warned of", () => {
  assert.match(
    engine.solve({ equation: "y' = sqrt(x^2)", find: "rational-general" }).warnings[0],
    "sqrt(x^2) is taken",
  );
  assert.match(engine.solve("y' = (x^3)^(1/3)").warnings[0], "(x^3)^(1/3) is taken");
});

test.run();

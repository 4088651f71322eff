// Nonlinear equations of higher order with functions.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../support/checker/index.js";
import { engine } from "../support/engine.js";

const FORMS = [
  ["y'' + 4*sin(y) = 0", "y = 2*asin(C1*jacobi_sn(2*x + C2, C1^2))"],
  ["y'' + 2*exp(y) = 0", "y = -2*log(cosh(C1*x + C2)/C1)"],
  ["y'' + y + y^3 = 0", "y = C1*jacobi_cn(x*sqrt(C1^2 + 1) + C2, C1^2/(2*C1^2 + 2))"],
  ["y'^2 = (1 - y^2)*(3 + y^2)", "y = jacobi_cn(2*x + C1, 1/4)"],
  ["y'^2 = (4 - y^2)*(y^2 - 1)", "y = 2*jacobi_dn(2*x + C1, 3/4)"],
  ["y' = x^n*y", "y = C1*exp(x^(n + 1)/(n + 1))"],
  ["y' = y*sech(x)^2", "y = C1*exp(tanh(x))"],
  ["y'' + tan(x)*y' + cos(x)^2*sin(y) = 0", "y = 2*asin(C1*jacobi_sn(sin(x) + C2, C1^2))"],
  ["y'' + 2*exp(x + y) = 0", "y = -2*log(cosh(C1*x + C2)/C1) - x"],
  ["y'' = exp(y)*y'", "y = log(C1*exp(C1*x)/(C2 - exp(C1*x)))"],
  ["y' = abs(y)", "y = C1*exp(x*sign(C1))"],
  ["x*y' = 10^12*y", "y = C1*x^1000000000000"],
  ["y'' = sqrt(1 + y'^2)", "y = cosh(x + C1) + C2"],
];

for (const [equation, form] of FORMS)
  test(`${equation} has the form ${form}`, () => assert.is(engine.solve(equation).solutions[0].equations[0], form));

for (const equation of [
  "y'' = cos(2*y)",
  "y'' = 3*sin(y)",
  "y'' + y'/x + exp(y) = 0",
  "y'' = y^n",
  "y'' + y'*abs(y') + y = 0",
  "y'' = -1/y^2",
  "y'' = 2/y^2",

  "y*(1 + y'^2) = a",
  "y*y'' = y'^2 + y^2*log(y)",
  "y'' + tan(y)*y'^2 + y'/x = 0",
  "y'' = 2*y^3 - 3*y",
  "y'' + (x + sin(y))*y'^3 = 0",
  "y'' = cos(x)*exp(y)*y' - sin(x)*exp(y)",
])
  test(equation, () => assertSolves({ equation, unknown: "y", variables: ["x"] }));

test("the projective symmetry of Emden and Fowler's equation leaves one integral", () => {
  const [{ equations, verified }] = engine.solve("y'' = x^m*y^(-m - 3)").solutions;
  assert.equal([equations[0], verified], ["y = x*t", "exact"]);
  assert.match(equations[1], "Integral(1/sqrt(C1 - 2*s^(-m - 2)/(m + 2)), (s, t))");
});

test("the argument of the reduced equation's functions serves as the parameter", () => {
  for (const [equation, part] of [
    ["y'' = x/y^2", "airyai(t)"],
    ["y'' + (n + 2)*y^n*y' + y^(2*n + 1) = 0", "^(-1/n)"],
  ]) {
    const [{ kind, equations, verified }] = engine.solve(equation).solutions;
    assert.equal([kind, verified], ["general", "exact"]);
    assert.match(equations[0], part);
    assert.not.match(equations.join(), "Integral");
  }
});

test("an unsolved equation keeps its invariant solution, and names its equation of the first order", () => {
  const { status, message, solutions } = engine.solve("y'' + 2*y'/x + 2*exp(y) = 0");
  assert.is(status, "unsolved");
  assert.equal(
    solutions.map(({ kind, equations }) => [kind, ...equations]),
    [["particular", "y = -2*log(x)"]],
  );
  assert.match(message, /order; with r = log\(x\) and v = .*; then with r1 = v and v1 = 1\/v' the equation reduces to/);
});

test("a quadrature is listed with the power law that it misses", () => {
  const { solutions } = engine.solve("4*y'' + x^(-(m + 3)/2)*y^m = 0");
  assert.equal(solutions.at(-1).equations, ["y = sqrt(x)"]);
});

test("the zeros of an arbitrary function are constant solutions", () => {
  const [, { kind, equations }] = engine.solve("y' = f(x)*g(y)").solutions;
  assert.equal([kind, ...equations], ["particular", "g(y) = 0"]);
});

test.run();

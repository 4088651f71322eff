import { test } from "uvu";
import * as assert from "uvu/assert";
import { attemptsOf } from "../../build/ts/strategy/search.js";
import { answers, engine } from "../support/engine.js";

const explained = (problem) => engine.solve(problem, { steps: true });

// The kind, and formulas that were worked out by the textbook route, in their order.
const LESSONS = [
  ["y' = x*y^2", "separable", "y'/y^2 = x", "-1/y = x^2/2 + C1"],
  ["y' = exp(x - y)", "separable", "exp(y)*y' = exp(x)", "exp(y) = exp(x) + C1"],
  ["y' = x*y^(2/3)", "separable", "y'/y^(2/3) = x", "3*y^(1/3) = x^2/2 + C1"],
  ["y' = sqrt(y)", "separable", "y'/sqrt(y) = 1", "2*sqrt(y) = x + C1"],
  ["x*y' + 3*y = x", "linear", "y' + 3*y/x = 1", "x^3", "x^3*y = x^4/4 + C1"],
  ["y' + y = exp(x)*y^2", "Bernoulli", "u = 1/y", "u' - u = -exp(x)", "exp(-x)"],
  ["2*x*y + 1 + (x^2 + 2*y)*y' = 0", "exact", "2*x", "y^2 + x^2*y + x = C1"],
  ["y' = (x + y)/(x - y)", "homogeneous", "y = u*x", "(1 - u)*u'/(u^2 + 1) = 1/x"],
  ["y' = (x + y + 1)/(x - y + 3)", "Abel", "u = (y - 1)/(x + 2)", "(1 - u)*u'/(u^2 + 1) = 1/(x + 2)"],
  ["y = x*y' + y'^2", "Clairaut", "y' = C1"],
  ["y' = y^2 + x", "Riccati", "y = -u'/u"],
  ["y'' + 2y' + 5y = exp(x)", "constant coefficients", "k^2 + 2*k + 5 = 0", "-1 + 2*I", "exp(x)/8"],
  ["x^2*y'' - 3x*y' + 4y = 0", "Euler", "x^k", "(k - 2)^2 = 0", "x^2*log(x)"],
  ["y'' = y, y(0) = 1, y'(0) = 3", "second order", "C1 + C2 = 1", "C1 - C2 = 3"],
  ["x' = x + 2y, y' = 3x + 2y", "linear system", "k^2 - 3*k - 4", "k = 4", "k = -1"],
  ["y'^2 + 3*y' - 2*y - 3*x = 0", "degree 2", "(t^2 - 3*x + 3*t)/2", "t' = 1"],
];

for (const [equation, kind, ...expected] of LESSONS) {
  test(`the steps of ${equation} name its kind, and show its route`, () => {
    const result = explained(equation);
    const { steps, explanation } = result;
    assert.match(steps[0], kind);
    assert.not.match(steps.join(), /Method |It stops/);
    assert.equal(
      explanation.map((parts) => parts.map(({ text }) => text).join("")),
      steps,
    );
    const formulas = explanation.flat().flatMap(({ text, isFormula }) => (isFormula ? text : []));
    expected.reduce((start, formula) => {
      assert.ok(formulas.includes(formula, start), `${formula} in ${formulas.join("; ")}`);
      return formulas.indexOf(formula, start);
    }, 0);
    for (const text of formulas) assert.ok(engine.format({ equation: text, format: "latex" }).text, text);
    assert.equal(answers(result), answers(engine.solve(equation)));
  });
}

test("failed attempts are shown only on request", () => {
  const { steps } = engine.solve("y' = y^2 + x", { attempts: true });
  assert.equal(
    steps.filter((step) => step.startsWith("Method")),
    ["Method riccati:", "Method first-integral:"],
  );
  assert.ok(steps.includes("It stops, since the Riccati equation has no rational general solution."));
});

test("a parametrization that a failed method found is still shown", () => {
  assert.match(explained("y'^2 + y^2 = 1").steps.join(), "parametrization");
});

test("each direct method gives the answer of the general search, with the solutions that the family misses", () => {
  for (const [equation, method] of [
    ["y' + 2y = x", "first-order-linear"],
    ["y' = y*(1 - y)", "separated-variables"],
    ["y' = x*y + x^3*y^2", "bernoulli"],
    ["3*x*y + y^2 + 2 + (x^2 + x*y)*y' = 0", "exact-form"],
    ["y' = y/(x + y^3)", "inverse-linear"],
    ["y' = (x + y)/(x - y)", "homogeneous"],
    ["y = x*y' + y'^3", "clairaut-lines"],
  ]) {
    const result = engine.solve(equation);
    assert.is(result.solutions[0].method, method);
    const general = method === "clairaut-lines" ? "strong-rational" : "first-integral";
    assert.equal(answers(result), answers(engine.solve({ equation, method: general })), equation);
  }
});

test("a dead end names the kind, and offers commands that work", () => {
  const { status, message, stops } = engine.solve("y' = sin(x*y)/x + 1/x");
  assert.is(status, "unsolved");
  assert.match(message, /^it is a nonlinear equation of the first order; none of \d+ methods/);
  assert.match(message, '--condition "y(1) = 2" --find series');
  assert.match(message, '--condition "y(1) = 2" --at 1:2:10 --taylor');
  assert.ok(stops.some((stop) => stop.startsWith("direct-integral: ")));
  assert.not.match(message, "direct-integral");
});

test("no table is offered for an arbitrary function", () => {
  const { message } = engine.solve("y'' + f(x)*y = 0");
  assert.match(message, /linear equation of the second order.*--find series$/);
});

test("a method may return its outcome, or its attempts from any function", () => {
  const [first, second] = ["a", "b"].map((reason) => ({ status: "gave-up", reason }));
  const outcomes = (run) => Array.from(attemptsOf({ run }, {}), (attempt) => attempt());
  assert.equal(
    outcomes(() => first),
    [first],
  );
  assert.equal(
    outcomes(() => [() => first, () => second]),
    [first, second],
  );
  assert.equal(
    outcomes(function* () {
      yield () => second;
    }),
    [second],
  );
});

test("only the way that led to a basis is explained", () => {
  const { steps } = explained("y''' + sin(x)*y'' = 0");
  assert.is(steps.filter((step) => step.endsWith("as the variable.")).length, 1);
});

test("the roots of a characteristic equation are formulas, and their multiplicities words", () => {
  const parts = explained("y''''' + y'''' = 0").explanation.find(([{ text }]) => text.startsWith("Its roots"));
  assert.equal(parts.flatMap(({ text, isFormula }) => (isFormula ? text : [])).sort(), ["-1", "0"]);
});

test("Clairaut's systems name their route", () => {
  assert.match(explained("x = t*x' + y'^2, y = t*y' + x'*y'").steps[1], "straight lines");
});

test.run();

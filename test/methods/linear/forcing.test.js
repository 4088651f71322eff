import { test } from "uvu";
import * as assert from "uvu/assert";
import { valueAt } from "../../differential/support.js";
import { assertSolves, PATIENT } from "../../support/checker/index.js";
import { engine } from "../../support/engine.js";

const rightSideOf = (result) => result.solutions[0].equations[0].replace("y = ", "");
const solved = (equation, conditions) => rightSideOf(engine.solve({ equation, conditions }, PATIENT));

/** An equation, and its particular solution in the shortest form. */
const SHORT_FORMS = [
  ["y'' + y = sin(x)", "-x*cos(x)/2"],
  ["y'''' + 2*y'' + y = cos(x)", "-x^2*cos(x)/8"],
  ["y''' + 4*y' = exp(x) + sin(x)", "exp(x)/5 - cos(x)/3"],
  ["y'''' - y'' + 4*y = x*exp(2*x)", "(x/16 - 7/64)*exp(2*x)"],
  ["y'' + a^2*y = cos(b*x)", "cos(b*x)/(a^2 - b^2)"],
  ["y'' + a*y = sin(sqrt(a)*x)", "-x*cos(sqrt(a)*x)/(2*sqrt(a))"],
  ["y'' + 4*y = tan(x)", "sin(2*x)*log(cos(x))/2 - x*cos(2*x)/2"],
  ["y'' + y = 1/x", "sin(x)*Ci(x) - cos(x)*Si(x)"],
  ["x^2*y'' + x*y' + y = sin(log(x))", "-log(x)*cos(log(x))/2"],
  ["x*y'' + y' + x*y = 1", "pi*struveh(0, x)/2"],
  ["x^2*y'' + x*y' + (x^2 - a^2)*y = x^b", "lommels1(b - 1, a, x)"],
];

for (const [equation, expected] of SHORT_FORMS)
  test(equation, () => {
    const found = solved(equation);
    const point = { x: 0.7, a: 1.3, b: 2.2, C1: 0, C2: 0, C3: 0, C4: 0 };
    assert.ok(valueAt(found, point).sub(valueAt(expected, point)).size < 1e-10, found);
    assert.not.match(found, "Integral");
  });

test("the Wronskians of special functions leave the integrands", () => {
  for (const equation of ["y'' - x*y = 1", "x^2*y'' + x*y' - (x^2 + 1/9)*y = x^5"])
    assert.not.match(rightSideOf(assertSolves(equation)), /\/\(.*(airy|bessel)/);
});

test("initial values give a sum of modes", () => {
  const problems = [
    ["y''' + 4*y' = exp(x)", ["y(0) = 1", "y'(0) = a", "y''(0) = 0"]],
    ["2*y''' + 2*y'' + y' = x*sin(3*x)", ["y'(1) = 2", "y(1) = 1/3", "y''(1) = 0"]],
  ];
  for (const [equation, conditions] of problems) {
    const { solutions } = assertSolves({ equation, conditions });
    assert.equal(
      solutions.map(({ method }) => method),
      ["initial-values"],
    );
    assert.not.match(solutions[0].equations[0], /(sin|cos)\([^()]*\)\^/);
  }
});

/** An equation with y = 0 at first, and the jumps of y and y′ at 1. */
const JUMPS = [
  ["y'' + 2*y' + 5*y = Heaviside(x - 1)*cos(x)", 0, 0],
  ["y'' + y = Heaviside(x - 1)/(x + 1)", 0, 0],
  ["y'' + y = Heaviside(x - 1)*Heaviside(2 - x)", 0, 0],
  ["y'' + y' + y = (x + 2)*DiracDelta(2*x - 2)", 0, 1.5],
  ["(x + 1)^2*y'' - 2*y = DiracDelta(x - 1)", 0, 0.25],
  ["y'' + y' = DiracDelta(x - 1, 1)", 1, -1],
];

for (const [equation, ...jumps] of JUMPS)
  test(`the jumps of ${equation}`, () => {
    const found = solved(equation, ["y(0) = 0", "y'(0) = 0"]);
    const h = 1e-5;
    const [before, first, second] = [1 - h, 1 + h, 1 + 2 * h].map((x) => valueAt(found, { x }));
    assert.ok(before.size < 1e-12, found);
    for (const [k, value] of [first, second.sub(first).div(h)].entries())
      assert.ok(value.sub(jumps[k]).size < 1e-3, found);
  });

test("a step at a singular point of its factor", () => {
  assert.is(solved("y' = Heaviside(x)/x"), "Integral(Heaviside(s)/s, (s, x)) + C1");
  assert.is(solved("y' = Heaviside(x)*log(x)"), "x*Heaviside(x)*(log(x) - 1) + C1");
  const holds = (solution) => engine.verify({ equation: "y' = Heaviside(x)*log(x)", solution }).holds;
  assert.not.ok(holds("y = (x*log(x) - x + 1)*Heaviside(x)"));
});

test("a search ends where a coefficient is a step", () => {
  assert.is(engine.solve("y' = y^2 + x + Heaviside(x)", PATIENT).status, "unsolved");
  const { message } = engine.solve({ equation: "y'' = abs(x)*y", method: "linear-operator" }, PATIENT);
  assert.not.match(message, /division|undefined/);
});

test("the verifier refuses a wrong jump", () => {
  const holds = (equation, solution) => engine.verify({ equation, solution }).holds;
  const cases = [
    ["y'' + y = DiracDelta(x - 1)", "sin(x - 1)", ["2*sin(x - 1)", "sin(x)", "sin(x - 1) + cos(x - 1)", "0"]],
    ["y'' + y = Heaviside(x - 1)", "1 - cos(x - 1)", ["1", "1 - cos(x)", "1 - cos(x - 1) + sin(x - 1)"]],
    ["y' = sqrt(x + 3)*DiracDelta(x - 1)", "2", ["-2", "1"]],
    ["y' = DiracDelta(x - 1)/x", "1", ["1/2"]],
  ];
  for (const [equation, right, wrong] of cases)
    for (const factor of [right, ...wrong])
      assert.is(holds(equation, `y = (${factor})*Heaviside(x - 1)`), factor === right, `${equation}: ${factor}`);
});

test.run();

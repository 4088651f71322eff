// First-order equations with functions. The checker substitutes every answer numerically.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../support/checker/index.js";
import { engine } from "../support/engine.js";
import { forSeeds, pick } from "../support/generate.js";

const textsOf = ({ solutions }) => solutions.map(({ equations }) => equations.join("; "));

function assertExplicit(equation, method) {
  const [{ equations, method: used }] = assertSolves(equation).solutions;
  assert.match(equations[0], /^y = /, equation);
  assert.not.match(equations.join(), /Integral|\bI\b|;/, equation);
  if (method) assert.is(used, method, equation);
}

test("the classical kinds need no search, and are solved for y", () => {
  for (const equation of [
    "y' = exp(x + y)",
    "y' = sin(x + y) + sin(x - y)",
    "y' + y = x*y^n",
    "y'*cos(y) + sin(y) = x",
    "y' = exp(y/x) + y/x",
    "y' = r*y*(1 - (y/K)^n)",
    "y' = (y/x)^n + y/x",
    "x*y' = y*log(y)",
  ])
    assertExplicit(equation, "direct-integral");
});

test("inverse functions give their plainest forms", () => {
  const expected = {
    "y' = sin(y)": ["y = 2*atan(C1*exp(x))", "y = pi"],
    "y' = tan(y)": ["y = asin(C1*exp(x))", "y = pi - asin(C1*exp(x))"],
    "y' = tanh(y)": ["y = asinh(C1*exp(x))"],
    "x*y' = y*(log(y) - log(x) + 1)": ["y = x*exp(C1*x)"],
  };
  for (const [equation, texts] of Object.entries(expected)) assert.equal(textsOf(assertSolves(equation)), texts);
  assert.match(textsOf(assertSolves("y' = y*cos(x)/(1 + y)"))[0], /^y = LambertW/);
});

test("a condition picks its period", () => {
  const [text] = textsOf(assertSolves({ equation: "y' = cos(y)^2", conditions: ["y(0) = 3"] }));
  assert.match(text, /^y = .*pi.*atan|^y = .*atan.*pi/);
});

test("solutions that the family misses are listed, and its members are not", () => {
  assert.equal(textsOf(assertSolves("y' = y^2*cos(x)")).slice(1), ["y = 0"]);
  assert.equal(textsOf(assertSolves("y' = y*(1 - y)*sin(x)")).length, 2);
  assert.equal(textsOf(assertSolves("y' = tan(x + y)")).slice(1), ["y = -pi/4 - x"]);
  assert.equal(textsOf(assertSolves("y' = y^2 - 2*y*sin(x) + sin(x)^2 + cos(x)")).slice(1), ["y = sin(x)"]);
  assert.is(assertSolves("log(y') = x + y").solutions.length, 1);
});

test("an equation that is not solved for y′ has its envelope", () => {
  const [general, envelope] = assertSolves("y = x*y' + exp(y')").solutions;
  assert.equal([general.kind, envelope.kind, ...envelope.equations], ["general", "singular", "y = x*log(-x) - x"]);
  for (const equation of ["y = 2*x*y' + log(y')", "x = y' + cos(y')", "y'^2 = exp(y)", "y = x*y'^2 + exp(y')"])
    assertSolves(equation);
});

test("an arbitrary function of an invariant stays under one integral", () => {
  const invariants = {
    "y' = F(2*x + 3*y)": /\(s, (2\*x \+ 3\*y|3\*y \+ 2\*x)\)/,
    "y' = cos(x) + x*F(y - sin(x))": /\(s, y - sin\(x\)\)/,
    "x*y' - y = (x + y*y')*F(x^2 + y^2)": /atan/,
  };
  for (const [equation, pattern] of Object.entries(invariants)) {
    const result = engine.solve({ equation, functions: ["F"] });
    assert.match(textsOf(result)[0], pattern);
    assert.is(result.solutions[0].verified, "exact");
  }
});

test("Riccati's equation goes to the linear solver, in any coordinate that the generators give", () => {
  assertExplicit("y' = y^2 + exp(x)", "linearized-riccati");
  assertExplicit("y' = exp(y) + x*exp(-y)", "new-coordinates");
});

test("radicals stay under the integral where nothing else helps, and degrees may be large", () => {
  assert.match(textsOf(assertSolves("y' = y + 1/sqrt(x^3 + 2)"))[0], /Integral\(exp\(-s\)\/sqrt\(s\^3 \+ 2\)/);
  assert.equal(textsOf(engine.solve("x*y' = (10^6 + 1)*y")), ["y = C1*x^1000001"]);
});

/** Functions with their total derivatives. */
const OF_X = [
  ["exp(x)", "exp(x)"],
  ["log(x)", "1/x"],
  ["sin(x)", "cos(x)"],
  ["atan(x)", "1/(1 + x^2)"],
];
const OF_Y = [
  ["y", "y'"],
  ["exp(y)", "exp(y)*y'"],
  ["log(y)", "y'/y"],
  ["sin(y)", "cos(y)*y'"],
  ["(x*y)", "(y + x*y')"],
];

test("a planted Liouvillian first integral is found", () => {
  forSeeds(12, (random) => {
    const [[u, du], [v, dv]] = [pick(random, OF_X), pick(random, OF_Y)];
    const [a, b, c] = [0, 1, 2].map(() => 1 + random.below(4));
    // exp(a·x + y)·(u + b·v)^c/(v + u²) is constant.
    assertSolves(
      `${a} + y' + ${c}*(${du} + ${b}*${dv})/(${u} + ${b}*${v}) - (${dv} + 2*${u}*${du})/(${v} + ${u}^2) = 0`,
    );
  });
});

test.run();

// The short ways through common cases, against what they must satisfy.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hermiteReduce } from "../../build/ts/calculus/integrate/rational.js";
import { Operator } from "../../build/ts/calculus/operators/operator.js";
import { solveByRadicals } from "../../build/ts/differential/radicals.js";
import { assertSolves } from "../support/checker/index.js";
import { answers, engine } from "../support/engine.js";
import { forSeeds, pick, times } from "../support/generate.js";
import { integrands } from "./integrands.js";

const DENOMINATORS = ["1", "x", "x^2", "2*x - 3", "a*x + 1", "x^2 + a", "x^2 + x + 1", "x^2 - 2", "(x + 1)^2"];
const NUMERATORS = ["1", "x", "a*x + 2", "3*x^2 - a", "x^5 + x/2 - 1"];

const rationalText = (random) =>
  `(${pick(random, NUMERATORS)})/(${times(2, () => `(${pick(random, DENOMINATORS)})`).join("*")})`;

test("a rational function is the derivative of its integral", () =>
  forSeeds(40, (random) => {
    const { functions, x, read, integral } = integrands();
    const text = rationalText(random);
    const f = read(text);
    const { rational, simple } = hermiteReduce(f, x);
    assert.ok(rational.derivative(x).add(simple).equals(f), text);
    assert.ok(simple.num.degree(x) < simple.den.degree(x), text);
    assert.not(simple.den.gcd(simple.den.derivative(x)).has(x), text);
    const found = integral(f);
    assert.not(functions.hasIntegral(found), text);
    assert.ok(functions.isZero(found.derivative(x).sub(f)), text);
  }));

test("a twisted operator acts on u as the operator does on u times the factor", () =>
  forSeeds(10, (random, seed) => {
    const { x, read } = integrands();
    const operator = new Operator(
      times(2 + (seed % 4), () => read(pick(random, NUMERATORS))),
      x,
    );
    const [factor, u] = times(2, () => read(rationalText(random)));
    const twisted = operator.twisted(factor.derivative(x).div(factor));
    assert.ok(
      twisted
        .apply(u)
        .mul(factor)
        .equals(operator.apply(u.mul(factor))),
    );
  }));

const ANSWERS = [
  ["(x + 1)*y' = 10^12*y", "y = C1*(x + 1)^1000000000000"],
  ["x^2*y'' = 10^12*(10^12 - 1)*y", "y = C1*x^1000000000000 + C2/x^999999999999"],
  ["x*y' + (10^6 - x)*y = 1", "y = (C1 + Integral(s^999999*exp(-s), (s, x)))*exp(x)/x^1000000"],
  ["x*y' + (10^12 - x)*y = 1", "y = (C1 + Integral(s^999999999999*exp(-s), (s, x)))*exp(x)/x^1000000000000"],
  ["y' = abs(y) + 1", "sign(y)*log(abs(y) + 1) - x = C1"],
  ["y' = Heaviside(x)/(x - 2)", "y = C1 + Heaviside(x)*(log(2 - x) - log(2))"],
];

for (const [equation, ...expected] of ANSWERS)
  test(equation, () => assert.equal(answers(engine.solve(equation)), expected));

test("an odd root of a negative number is the real one", () => {
  const { functions, x, read } = integrands();
  const [root] = solveByRadicals(functions, read("x^3 + 2"), x);
  assert.ok(root.equals(read("-2^(1/3)")));
});

for (const equation of [
  "y'' - 2*x*y' + 2*y/3 = exp(x)",
  "y'' + (5/6 - x^2/4)*y = exp(x)",
  "x*y'' + (b - x)*y' - a*y = exp(-x)",
  "y'' + (k/x + (1/4 - m^2)/x^2 - 1/4)*y = exp(x)",
])
  test(`the Wronskian of ${equation} is known, and right`, () => {
    assertSolves({ equation });
    assert.match(answers(engine.solve(equation))[0], "gamma(");
  });

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { Monomials } from "../../build/ts/calculus/risch/monomials.js";
import { RischEquation } from "../../build/ts/calculus/risch/equation.js";
import { print } from "../../build/ts/expression/print.js";
import { valueAt } from "../differential/support.js";
import { forSeeds, pick, times } from "../support/generate.js";
import { integrands } from "./integrands.js";

const TOWERS = {
  "exponentials and logarithms": ["x", "exp(x)", "log(x)", "exp(x^2)", "log(x + 1)", "x^a", "exp(exp(x))", "atan(x)"],
  "sines and cosines": ["x", "sin(x)", "cos(x)", "tan(x)", "sin(2*x)", "exp(x)", "log(x)"],
  "arbitrary and special functions": ["x", "f(x)", "f'(x)", "g(x)", "exp(f(x))", "besselj(0, x)", "erf(x)"],
};

/** A sum of two products of the atoms. */
function binomial(random, atoms) {
  const term = () => [pick(random, ["1", "2", "3", "a"]), ...times(1 + random.below(2), () => pick(random, atoms))];
  return `(${term().join("*")} + ${pick(random, [term().join("*"), "1"])})`;
}

for (const [name, atoms] of Object.entries(TOWERS))
  test(`a planted derivative in ${name} is integrated`, () =>
    forSeeds(24, (random, seed) => {
      const { functions, x, read, integral } = integrands();
      const chosen = times(3, () => pick(random, atoms));
      const [p, q] = times(2, () => binomial(random, chosen));
      // The ansatz for special functions has no arctangents.
      const text = [`${p}*${q}`, `${p}/${q}`, `log${p} + ${q}`, `atan${p}`][seed % (name.includes("special") ? 3 : 4)];
      const f = functions.independent(functions.independent(read(text)).derivative(x));
      const found = integral(f);
      assert.not(functions.hasIntegral(found), text);
      assert.ok(functions.isZero(found.derivative(x).sub(f)), text);
    }));

test("what is integrated out of any integrand is right", () =>
  forSeeds(30, (random, seed) => {
    const { functions, x, read, integral } = integrands();
    const atoms = Object.values(TOWERS)[seed % 3];
    const text = times(2, () => binomial(random, atoms)).join(pick(random, ["*", "/"]));
    const f = functions.independent(read(text));
    assert.ok(functions.isZero(integral(f).derivative(x).sub(f)), text);
  }));

test("Risch's equation finds a planted solution", () =>
  forSeeds(16, (random) => {
    const { functions, x, read } = integrands();
    const atoms = ["x", "exp(x)", "log(x)"];
    const ratio = () => functions.independent(read(times(2, () => binomial(random, atoms)).join("/")));
    const [f, y] = [ratio(), ratio()];
    const g = y.derivative(x).add(f.mul(y));
    const tower = Monomials.of(functions, read("exp(x)*log(x)"), x);
    const { value } = new RischEquation(tower, functions.field).particular(f, g);
    assert.ok(value.derivative(x).add(f.mul(value)).equals(g));
  }));

/** An integrand, and its integral as a table has it, up to a constant. */
const TABLE = [
  ["tan(x)", "-log(cos(x))"],
  ["sec(x)", "log(1 + sin(x)) - log(cos(x))"],
  ["sec(x)^3", "sin(x)/(2*cos(x)^2) + (log(1 + sin(x)) - log(cos(x)))/2"],
  ["1/(1 + sin(x))", "-cos(x)/(1 + sin(x))"],
  ["x/(1 + cos(x))", "x*sin(x)/(1 + cos(x)) + log(1 + cos(x))"],
  ["1/(1 + tan(x))", "x/2 + log(sin(x) + cos(x))/2"],
  ["sin(x)/sin(x + y)", "x*cos(y) - sin(y)*log(sin(x)*cos(y) + cos(x)*sin(y))"],
  ["exp(a*x)*cos(b*x)", "exp(a*x)*(a*cos(b*x) + b*sin(b*x))/(a^2 + b^2)"],
  ["1/(1 + exp(x))", "x - log(1 + exp(x))"],
  ["x^x*(1 + log(x))", "x^x"],
  ["log(1 - x)/(1 - x)", "-log(1 - x)^2/2"],
  ["asin(x)^2", "x*asin(x)^2 + 2*sqrt(1 - x^2)*asin(x) - 2*x"],
  ["exp(asin(x))", "exp(asin(x))*(x + sqrt(1 - x^2))/2"],
  ["sin(sqrt(x))", "2*sin(sqrt(x)) - 2*sqrt(x)*cos(sqrt(x))"],
  ["sqrt(1 + sin(x))", "-2*cos(x)/sqrt(1 + sin(x))"],
  ["1/log(x)", "Ei(log(x))"],
  ["sin(x)/(x + 1)", "cos(1)*Si(x + 1) - sin(1)*Ci(x + 1)"],
  ["sinh(x)/x", "Shi(x)"],
  ["cos(x^2)", "sqrt(2)*sqrt(pi)*fresnelc(sqrt(2)*x/sqrt(pi))/2"],
  ["log(1 + x)/x", "-polylog(2, -x)"],
  ["x/(1 + exp(x))", "x^2/2 - x*log(1 + exp(x)) - polylog(2, -exp(x))"],
  ["x*besselj(0, x)", "x*besselj(1, x)"],
  ["airyai(x)^2", "x*airyai(x)^2 - airyaiprime(x)^2"],
  ["abs(x)", "x*abs(x)/2"],
];

for (const [integrand, expected] of TABLE)
  test(`the integral of ${integrand} is that of the tables`, () => {
    const { functions, read, write, integral } = integrands();
    const found = write(integral(functions.independent(read(integrand))));
    const gap = (x) => valueAt(found, { x, y: 0.4, a: 2, b: 3 }).sub(valueAt(expected, { x, y: 0.4, a: 2, b: 3 }));
    assert.ok(gap(0.3).sub(gap(0.7)).size < 1e-10, print(found));
    assert.ok(print(found).length <= expected.length + 8, print(found));
  });

test("an antiderivative is continuous where a polynomial changes its sign at a surd", () => {
  const { functions, read, write, integral } = integrands();
  const found = write(integral(functions.independent(read("abs((x - 3)*(x^2 - x - 1))"))));
  assert.not.match(print(found), "Integral");
  for (const place of [3, (1 + Math.sqrt(5)) / 2, (1 - Math.sqrt(5)) / 2]) {
    const [before, after] = [place - 1e-9, place + 1e-9].map((x) => valueAt(found, { x }));
    assert.ok(after.sub(before).size < 1e-7, `${place}: ${print(found)}`);
  }
});

test("an antiderivative is continuous at a step, and jumps at an impulse", () => {
  const jumps = [
    ["Heaviside(x - 1)*exp(x)", 0],
    ["sign(2 - 2*x)*cos(x)", 0],
    ["exp(abs(x - 1))", 0],
    ["abs(x^2 - 1)", 0],
    ["sign((1 - x)^3*(x^2 - 5))*exp(x)", 0],
    ["x^2*DiracDelta(3*x - 3)", 1 / 3],
    ["(x + 1)*DiracDelta(1 - x)", 2],
    ["x^2*DiracDelta(x - 1, 1)", -2],
  ];
  for (const [text, jump] of jumps) {
    const { functions, read, write, integral } = integrands();
    const found = write(integral(functions.independent(read(text))));
    const [before, after] = [1 - 1e-9, 1 + 1e-9].map((x) => valueAt(found, { x }));
    assert.ok(after.sub(before).sub(jump).size < 1e-7, `${text}: ${print(found)}`);
  }
});

test("what has no closed form stays an integral, without the rest", () => {
  const { functions, read, integral } = integrands();
  for (const text of ["f(x)", "exp(sin(x))", "abs(sin(x))"]) {
    const alone = integral(functions.independent(read(text)));
    assert.ok(
      integral(functions.independent(read(`${text} + x`)))
        .sub(alone)
        .equals(read("x^2/2")),
      text,
    );
  }
});

test.run();

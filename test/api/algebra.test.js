import { test } from "uvu";
import * as assert from "uvu/assert";
import { baselineEngine, engine } from "../support/engine.js";

const lines = (roots) => roots.map(({ values }) => Object.values(values).join(", "));

test("factors multiply back, with their unit and any denominator", () => {
  for (const [polynomial, product] of [
    ["2x^2y - 8xy^3", "2*x*y*(x - 4*y^2)"],
    ["(x^2 - 1)/(2x^2 + 4x)", "(x - 1)*(x + 1)/(2*x*(x + 2))"],
    ["-x^2/2 + 1/2", "-(x - 1)*(x + 1)/2"],
    ["a^2 + 2ab + b^2", "(a + b)^2"],
    ["x^2 = -1", "x^2 + 1"],
    ["-1/x^2", "-1/x^2"],
    ["0", "0"],
  ])
    for (const each of [engine, baselineEngine]) assert.is(each.factor(polynomial).product, product);
  assert.equal(engine.factor({ polynomial: "3x^5 - 3", modulus: 5 }).factors, [{ base: "x + 4", exponent: 5 }]);
});

test("a gcd keeps the integer content", () => {
  assert.is(engine.gcd("6x + 6, 4x^2 - 4, 2x^3 + 2").polynomial, "2*x + 2");
  assert.is(engine.gcd(["12", "-18"]).polynomial, "6");
  assert.is(engine.gcd(["0", "-2x"]).polynomial, "2*x");
  assert.is(engine.gcd(["x/2 + 1/2", "x^2 - 1"]).polynomial, "x + 1");
});

test("a resultant eliminates the stated variable, the only shared one, or x", () => {
  assert.is(engine.resultant(["a*x^2 + b*x + c", "2a*x + b"]).polynomial, "4*a^2*c - a*b^2");
  assert.is(engine.resultant(["x - t^2", "y - t^3"]).variable, "t");
  assert.is(engine.resultant({ polynomials: "x + y, x - y", variable: "y" }).polynomial, "2*x");
  assert.match(engine.resultant("a + b, a - b").message, "state the variable");
});

test("a basis follows the order and the variables", () => {
  const polynomials = "[x^2 + y^2 - 1, xy = 1]";
  assert.equal(engine.groebner({ polynomials, order: "lex", variables: ["y", "x"] }).basis, [
    "x^4 - x^2 + 1",
    "y + x^3 - x",
  ]);
  assert.equal(engine.groebner({ polynomials, eliminate: ["x"], certify: true }).basis, ["y^4 - y^2 + 1"]);
  assert.equal(engine.groebner("x10 - x2").variables, ["x2", "x10"]);
});

test("quadratic roots are written out, and satisfy the equations", () => {
  assert.equal(lines(engine.roots("x^2 + 2x + 5").exact), ["-1 - 2*I", "-1 + 2*I"]);
  for (const equations of ["x^3 = 1", "x^2 = 2, y^2 = 3", "x^2 = 2, y^2 = x + 1", "3x^2 + x = 7, x*y = 2"]) {
    const { exact, numeric } = engine.roots(equations);
    assert.is(exact.length, numeric.length);
    for (const { values } of exact) {
      for (const equation of equations.split(",")) {
        const filled = equation.replace(/[xy]/g, (name) => `(${values[name]})`).replace("=", "-(") + ")";
        assert.ok(engine.verify({ equation: "y' = 0", solution: `y = x*(${filled})` }).holds, filled);
      }
    }
  }
});

test("roots leave out the zeros of denominators, and prove that there are none", () => {
  assert.equal(lines(engine.roots("(x^2 - 1)/(x - 1)").numeric), ["-1"]);
  for (const equations of ["x^2/x = 0", "x = 1, x = 2", "1/x"]) assert.is(engine.roots(equations).status, "none");
});

test("parameters and free unknowns have no numbers", () => {
  const linear = engine.roots("a*x + b*y = 1, c*x + d*y = 0");
  assert.equal([lines(linear.exact), linear.numeric], [["d/(a*d - b*c), -c/(a*d - b*c)"], undefined]);
  assert.equal(
    engine
      .roots("x*y")
      .exact.flatMap(({ free }) => free)
      .sort(),
    ["x", "y"],
  );
  assert.equal(lines(engine.roots({ equations: "a*x = 1", unknowns: ["a"] }).exact), ["1/x"]);
});

test("antiderivatives have no constant", () => {
  for (const [integrand, expected] of [
    ["x^2*exp(x)", "(x^2 - 2*x + 2)*exp(x)"],
    ["1/(t^2 + a^2) dt", "atan(t/a)/a"],
    [String.raw`\int \frac{1}{1+x^2}\,dx`, "atan(x)"],
    ["x/sqrt(x^2 + 1)", "sqrt(x^2 + 1)"],
    ["y^2", "y^3/3"],
    ["(2x + 3)^10", "(2*x + 3)^11/22"],
    ["x*(x^2 + 1)^5", "(x^2 + 1)^6/12"],
    ["C1*W*x", "C1*W*x^2/2"],
    ["0", "0"],
    ["f(x)*f'(x)", "f(x)^2/2"],
  ]) {
    const { status, antiderivative, verified } = engine.antiderivative(integrand);
    assert.equal([status, antiderivative, verified], ["solved", expected, "exact"]);
  }
  assert.match(engine.antiderivative("sqrt(x)*sqrt(x + 1)/sqrt(x^2 + x)").warnings.at(-1), "only some ranges of x");
  assert.is(engine.antiderivative("sqrt(a^2 - x^2)").warnings, undefined);
  assert.equal(engine.antiderivative("x^n").assumptions, ["n + 1 != 0"]);
  assert.is(engine.antiderivative("1/(x^3 + x + 1)").auxiliary.length > 0, true);
});

test("an integral that is left makes the status unsolved", () => {
  const { status, antiderivative } = engine.antiderivative("x + x^x");
  assert.is(status, "unsolved");
  assert.match(antiderivative, "Integral(s^s, (s, x))");
});

test("bad input names its cause", () => {
  for (const [name, problem, code, cause] of [
    ["factor", "sin(x)", "unsupported", "sin(x) is not a polynomial"],
    ["factor", "x^2 - sqrt(2)", "unsupported", "radicals"],
    ["factor", "(x + y + z + w)^400", "limit", "too large"],
    ["factor", { polynomial: "x", modulus: 4 }, "invalid-argument", "prime"],
    ["factor", { polynomial: "x*y", variables: ["x"] }, "invalid-argument", "y is not one of the variables"],
    ["gcd", ["x", "1/x"], "invalid-argument", 'in "1/x"'],
    ["gcd", "x", "invalid-problem", "two or more"],
    ["groebner", 3, "invalid-problem", "polynomials"],
    ["roots", { equations: "x", digits: 1e6 }, "limit", "digits"],
    ["roots", "2 = 3", "invalid-problem", "no unknown"],
    ["antiderivative", "a*b", "invalid-problem", "one of a, b"],
    ["antiderivative", { integrand: "x dx", variable: "t" }, "invalid-problem", "ends in dx"],
  ]) {
    const result = engine[name](problem);
    assert.is(result.code, code, result.message);
    assert.match(result.message, cause);
  }
  assert.is(engine.antiderivative("x + 1/0").position, 6);
  assert.match(engine.factor("ab + ac").warnings[0], "ab is read as one name");
});

test.run();

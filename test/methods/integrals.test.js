import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../../build/ts/kernel/random.js";
import { answers, engine } from "../support/engine.js";

const ANSWERS = [
  ["y' = 1/sqrt(1 - x^4)", "y = elliptic_f(asin(x), -1) + C1"],
  ["y' = (x^2 - 1)/((x^2 + 1) sqrt(x^4 + 1))", "y = sqrt(2)*atan(sqrt(2)*sqrt(x^4 + 1)/(2*x))/2 + C1"],
  ["y' = (x + 1)/((x - 2) sqrt(x^3 + 1))", "y = C1 - 2*atanh(3*sqrt(x^3 + 1)/(x + 1)^2)/3"],
  ["y' = (1 + x^5)^(1/3)", "y = x*(x^5 + 1)^(4/3)*hyper([23/15, 1], [6/5], -x^5) + C1"],
  [
    "y'^2 (x^3 - x) = x^2",
    "y = 2*elliptic_f(asin(sqrt(-x)), -1) - 2*elliptic_e(asin(sqrt(-x)), -1) + C1",
    "y = 2*elliptic_e(asin(sqrt(-x)), -1) - 2*elliptic_f(asin(sqrt(-x)), -1) + C1",
  ],
];

for (const [equation, ...expected] of ANSWERS) {
  test(equation, () => assert.equal(answers(engine.solve(equation)).sort(), expected.sort()));
}

function assertUses(equation, wanted, unwanted = /Integral/) {
  const texts = answers(engine.solve(equation));
  assert.match(texts[0], wanted, equation);
  assert.not.match(texts[0], unwanted, equation);
  return texts;
}

test("planted logarithms are found in genus 1 and 2", () => {
  const random = new Random(6);
  for (const degree of [3, 4, 5, 6]) {
    const [a, b, c] = [0, 1, 2].map(() => 1 + random.below(5));
    // The derivative of atanh(√R/A).
    const [R, slope, A] = [`(x^${degree} + ${a} x + ${b})`, `(${degree} x^${degree - 1} + ${a})`, `(x + ${c})`];
    const logarithmic = `(${slope} ${A}/2 - ${R})/(${A}^2 - ${R})`;
    assertUses(`y' = ${logarithmic}/sqrt${R}`, /^y = .*atanh/, /Integral|elliptic/);
  }
});

test("a torsion point of order 8 gives Chebyshev's logarithm", () => {
  assertUses("y' = x/sqrt(x^4 + 10x^2 - 96x - 71)", /atanh\(.*10001\)\)\/8/);
});

test("both signs of an elliptic integral are kept, whatever roots its normal form needs", () => {
  for (const radicand of ["x^3 + 1", "x^4 + 1", "(1 - x^2)(1 - a x^2)", "x(x - 1)(x - 3)", "(x^2 + 1)(x^2 + 2x + 3)"])
    assert.is(assertUses(`y'^2 (${radicand}) = 1`, /elliptic_f/).length, 2, radicand);
});

test("an elliptic integral of a typed root has the right sign on every interval", () => {
  const [solution, ...others] = engine.solve("y' = 1/((x + 2) sqrt(x^3 - x))").solutions;
  assert.equal([solution.verified, others], ["exact", []]);
  assert.match(solution.equations[0], /elliptic_pi.*sqrt\(x\^3 - x\)/);
});

test("a rational integral is a sum over the roots of a quartic or a quintic", () => {
  assertUses("y' = 1/(x^4 + a x + b)", /log\(x - r4\)/);
  assertUses("y' = x/(x^5 - x - 1)", /log\(x - r5\)/);
  assertUses("y' = 1/(x^5 + 1)", /atan/, /Integral|atanh/);
});

test("a root under another root becomes the variable of integration", () => {
  const equation = "20 (y - 3)(2y - 1) y'' = (80y - 115) y'^2 - 2 (y - 3)^3 (2y - 1)";
  assertUses({ equation, method: "point-symmetry" }, /sqrt/);
});

/** The equation dv/du = slope for functions u and v of x and y, given with their total derivatives. */
function pulledBack(slope, [u, du], [v, dv]) {
  return `${dv} = (${du}) (${slope.replaceAll("u", `(${u})`).replaceAll("v", `(${v})`)})`;
}

const RICCATI = [
  ["v^2 - u", /airy/],
  ["v^2 + v/(3u) + 1/u", /bessel/],
  ["v^2 - 1 + 1/(3u) + 2/(9u^2)", /whit|hyper\(\[[^,\]]*\], \[/],
];

test("a Möbius change of either variable does not hide a Riccati equation's functions", () => {
  for (const [slope, functions] of RICCATI) {
    const moebius = ["(x y + 1)/(y + x)", "(y' (x^2 - 1) + y^2 - 1)/(y + x)^2"];
    assertUses(pulledBack(slope, ["x", "1"], moebius), functions);
    assertUses(pulledBack(slope, ["(x + 1)/(x - 1)", "-2/(x - 1)^2"], ["x^2 y + 1", "2x y + x^2 y'"]), functions);
  }
});

test("the Schwarzian finds coordinates in which an equation is Riccati's", () => {
  for (const [slope, functions] of RICCATI) {
    assertUses(pulledBack(slope, ["x", "1"], ["y^2 + x", "2y y' + 1"]), functions);
    assertUses(pulledBack(slope, ["x^2 - 1/y", "2x + y'/y^2"], ["x", "1"]), functions);
  }
  assertUses(pulledBack("v^2 - u", ["y^2 + 1/x", "2y y' - 1/x^2"], ["y", "y'"]), /airy/);
});

test("a quotient with I in its denominator is verified without its conjugate's factor", () => {
  assertUses("2y y' = I (y^2 + x)^2 + x - 1", /airy|bessel/);
});

test.run();

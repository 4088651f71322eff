import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseEquation, parseRelation } from "../../build/ts/expression/input/parse.js";
import { readEquation } from "../../build/ts/problem/equation.js";
import { verify } from "../../build/ts/verify/verify.js";
import { engine } from "../support/engine.js";
import { wasm } from "../support/backends.js";

const CASES = [
  ["y' + y^2", "general", ["y = 1/(x + C1)"], "holds"],
  ["y' + y^2", "general", ["y = 1/(x + C1) + C1"], "fails"],
  ["y' + y^2", "general", ["y = 1/x + 0*C1"], "fails"],
  ["y' + y^2", "general", ["y = 2/(x + C1)"], "fails"],
  ["y'/y = 1", "particular", ["y = 0"], "undefined"],
  ["y*y' + x", "general", ["x^2 + y^2 = C1"], "holds"],
  ["y*y' + x", "general", ["(x^2 + y^2 - C1)*(y - 1) = 0"], "fails"],
  ["y*y' + x", "general", ["x^2 + y^2 + C1 = C1 + 1"], "fails"],
  ["y' - 1", "general", ["x = C1"], "fails"],
  ["y'' + y", "general", ["y = C1*sin(x) + C2*cos(x)"], "holds"],
  ["y*y'' + y'^2 + 1", "general", ["(x - C1)^2 + y^2 = C2^2"], "holds"],
  ["y*y'' + y'^2 + 1", "general", ["x^2 + y^2 = (C1 + C2)^2"], "fails"],
  ["y'' + y", "general", ["y = (C1 + C2)*sin(x)"], "fails"],
  ["y'' + 4*y", "general", ["y = C1*sin(2*x) + C2*sin(x)*cos(x)"], "fails"],
  ["x*y' - 10^12*y", "general", ["y = C1*x^(10^12 + 1)"], "fails"],
  ["y'^3 = 2", "particular", ["y = r*x", "r^3 = 2"], "holds"],
  ["y'^3 = 2", "particular", ["y = r*x", "r^6 = 4"], "fails"],
  // Two of the four conjugates have the other sign of the root.
  ["y' + y^2 - 1 = sqrt(y)", "particular", ["y = r", "r^4 - 2*r^2 - r + 1 = 0"], "other-branch"],
  ["y' = sqrt(y^3 - 2)", "particular", ["y = r", "r^3 = 2"], "holds-on-branch"],
  ["y' = 1 + sqrt(y - x)/10^5", "particular", ["y = x + x^2/(4*10^10)"], "holds-on-branch"],
  ["y' = 1 + sqrt(y - x)/10^5", "particular", ["y = x + (x - 9)^2/(4*10^10)"], "other-branch"],
];

for (const [text, kind, equations, expected] of CASES) {
  test(`${equations.join("; ")} for ${text}`, () => {
    const statement = {
      kind,
      equations: equations.map((each) => parseRelation(each, ["x", "y"])),
      auxiliary: equations.length > 1 ? ["r"] : [],
      constants: equations[0].includes("C2") ? ["C1", "C2"] : ["C1"],
    };
    assert.is(verify(readEquation(wasm, parseEquation(text)), statement), expected);
  });
}

const verdictOn = (equation, solution) => {
  const { holds, general, verified, code } = engine.verify({ equation, solution });
  return code ?? [holds, general, verified];
};

test("functions whose parameters differ by integers are related exactly", () => {
  for (const zero of [
    "besselj(0, x) + besselj(2, x) - 2*besselj(1, x)/x",
    "bessely(n + 1, x^2) + bessely(n - 1, x^2) - 2*n*bessely(n, x^2)/x^2",
    "besseli(3, x) - besseli(1, x) + 4*besseli(2, x)/x",
    "besselk(4, x) - besselk(0, x)*(1 + 24/x^2) - besselk(1, x)*(8/x + 48/x^3)",
  ])
    assert.equal(verdictOn("y' = y", `y = ${zero}`), [true, false, "exact"], zero);
  assert.equal(verdictOn("y' = y", "besselj(0, x) + besselj(1, x) + besselj(2, x)"), [false, false, undefined]);
  assert.equal(verdictOn("y' = y", "whitm(0, 1, x) + whitm(1, 1, x) + whitm(2, 1, x)"), [false, false, undefined]);
});

test("the confluent functions have derivatives", () => {
  const general = [true, true, "exact"];
  assert.equal(verdictOn("x*y'' + (b - x)*y' = a*y", "A*hyperu(a, b, x) + B*hyper([a], [b], x)"), general);
  assert.equal(verdictOn("x*y'' + b*y' = y", "hyper([], [b], x)"), [true, false, "exact"]);
});

test("a function is refused where no rule gives its derivative", () => {
  for (const solution of ["besselj(x, 1)", "elliptic_f(1, x)", "Integral(x*s, (s, 0, 1))", "gamma(x)"])
    assert.is(verdictOn("y' = 0", solution), "unsupported", solution);
  assert.is(verdictOn("x*(1 - x)*y'' + (3 - 5x)*y' = 4*y", "hyper([2, 2, 2], [3], x)"), "unsupported");
  assert.is(verdictOn("y' = 0", "besselj(x)"), "syntax");
  assert.match(
    engine.verify({ equation: "y' = 0", solution: "gauss_a(1, 2, 3, x)" }).message,
    /gauss_a is not a known/,
  );
});

test("a family is general although its level sets are hard to reach", () => {
  assert.equal(verdictOn("y'*(y - 23) = y - 24", "32*log(y - 24) + 32*y = 32*x + C1"), [true, true, "exact"]);
});

test.run();

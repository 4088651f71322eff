import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../../build/ts/kernel/random.js";
import { answers, engine } from "../support/engine.js";

const ANSWERS = [
  ["y'' + y = 0", "y = C1*cos(x) + C2*sin(x)"],
  ["y'' - 2y' + y = x", "y = (C2*x + C1)*exp(x) + x + 2"],
  ["y'''' + 4y = 0", "y = C1*cos(x)*exp(x) + C2*sin(x)*exp(x) + exp(-x)*(C3*cos(x) + C4*sin(x))"],
  ["x^2 y'' + x y' + y = 0", "y = C1*cos(log(x)) + C2*sin(log(x))"],
  ["y'' = x y", "y = C1*airyai(x) + C2*airybi(x)"],
  ["x^2 y'' + x y' + (x^2 - n^2) y = 0", "y = C1*besselj(n, x) + C2*bessely(n, x)"],
  ["y'' + y = 1/x", "y = C1*cos(x) + sin(x)*(C2 + Ci(x)) - Si(x)*cos(x)"],
  ["y'' = 6y^2", "y = weierstrass_p(x + C2, 0, C1)", "y = 0"],
  ["y'' = 1 + y'^2", "y = C2 - log(cos(x + C1))"],
  ["y y'' + y'^2 = 0", "y = sqrt(C1*x + C2)", "y = -sqrt(C1*x + C2)", "y = C1"],
  ["2y' y''' = 3y''^2", "y = C3 + C1/(x + C2)"],
  [
    "y y'' = a",
    "2*a*x - sqrt(2*a)*exp(C1/(2*a))*sqrt(pi)*erfi(sqrt(2*a*log(y) - C1)/sqrt(2*a)) = C2",
    "sqrt(2*a)*exp(C1/(2*a))*sqrt(pi)*erfi(sqrt(2*a*log(y) - C1)/sqrt(2*a)) + 2*a*x = C2",
  ],
  ["x y y'' + x y'^2 = y y'", "y = sqrt(C2*x^2 + C1)", "y = -sqrt(C2*x^2 + C1)"],
  [
    "y' y'' = 3x^2",
    "y = x*(2*x^3 + C1)^(3/2)*hyper([11/6, 1], [4/3], -2*x^3/C1)/C1 + C2",
    "y = C2 - x*(2*x^3 + C1)^(3/2)*hyper([11/6, 1], [4/3], -2*x^3/C1)/C1",
  ],
  ["y'*(y'' - x) = 0", "y = x^3/6 + C2*x + C1", "y = C1"],
];

for (const [equation, ...expected] of ANSWERS) {
  test(equation, () => assert.equal(answers(engine.solve(equation)), expected));
}

/** Each equation has its general solution from the method named. */
const BY_METHOD = [
  ["pinney", "y'' + y = 1/y^3", "y = sqrt(2*C2*cos(x)*sin(x) + ((C2^2 + 1)/C1 - C1)*sin(x)^2 + C1)"],
  [
    "riccati-chain",
    "y'' + 3y y' + y^3 + y' + y^2 = 4y + 4",
    "y = (2*exp(2*x) - C1*exp(-x) - 2*C2*exp(-2*x))/(exp(2*x) + C1*exp(-x) + C2*exp(-2*x))",
  ],
  [
    "sundman",
    "y^2 y'' + y y'^2 + 2y y' = y + 2x",
    "y = exp(t) - C1*exp(-t) - 2*C2*exp(-2*t); x = exp(t) + C1*exp(-t) + C2*exp(-2*t)",
  ],
  ["ramified-energy", "4y y'' = 3y'^2 + 4y", "y = (C1*(x + C2)^2 + 4)^2/(16*C1)"],
  ["point-symmetry", "y'' + a y y'^2 + b y = 0", "x - Integral(1/sqrt(C1*exp(-a*s^2) - b/a), (s, y)) = C2"],
  ["legendre", "(x + y'^2) y'' = y'", "y = 2*(x + C2^2)^(3/2)/3 + C1 - C2*x"],
  ["autonomous-form", "y'' + 5a y' + 6a^2 y = 6y^2", "y = a^2*exp(-2*a*x)*weierstrass_p(C2 - exp(-a*x), 0, C1)"],
  ["autonomous-form", "x^2 y'' + x y' = y^2", "y = 6*weierstrass_p(log(x) + C2, 0, C1)"],
  ["autonomous-form", "x^4 y y'' + 2x^3 y y' = x^4 y'^2 + y^2", "y = exp(C1 + C2/x + 1/(2*x^2))"],
  ["canonical-coordinates", "y'' + 6x^2 y'^3 = 0", "x = weierstrass_p(y + C2, 0, C1)"],
  [
    "exponential-integral",
    "y'' = 2y y' + y' - y^2",
    "y = C1*exp(x/2)*(C2*bessely(1, 2*C1*exp(x/2)) + besselj(1, 2*C1*exp(x/2)))/(C2*bessely(0, 2*C1*exp(x/2)) + besselj(0, 2*C1*exp(x/2)))",
  ],
  [
    "jet-integral",
    "y'' + y y' = y^3",
    "y = (C1 - 6*weierstrass_pprime(x + C2, 0, -C1^2/324))/(12*weierstrass_p(x + C2, 0, -C1^2/324))",
  ],
];

for (const [method, equation, expected] of BY_METHOD) {
  test(`${method}: ${equation}`, () => assert.is(answers(engine.solve({ equation, method }))[0], expected));
}

function generalSolution(problem) {
  const { status, solutions } = engine.solve(problem);
  assert.equal([status, solutions[0]?.kind], ["solved", "general"], JSON.stringify(problem));
  return solutions[0].equations.join("; ");
}

test("u'' = 6u^2 is found behind an exponential change of variables, with a planted factor and shift", () => {
  const random = new Random(3);
  for (let round = 0; round < 4; round++) {
    const [k, shift] = [1 + random.below(4), random.around(3)];
    // w = x·y + shift·x² solves w″ + 5k·w′ + 6k²·w = 6w².
    const [w, slope, curvature] = [`(x*y + ${shift}*x^2)`, `(x*y' + y + 2*${shift}*x)`, `(x*y'' + 2*y' + 2*${shift})`];
    const equation = `${curvature} + ${5 * k}*${slope} + ${6 * k * k}*${w} = 6*${w}^2`;
    assert.match(generalSolution({ equation, method: "autonomous-form" }), /^y = .*weierstrass_p\(.*exp/);
  }
});

test("a planted first integral exp(-k·x)·P is found, with a denominator too", () => {
  const random = new Random(5);
  for (let round = 0; round < 3; round++) {
    const [k, c] = [1 + random.below(3), random.around(3)];
    for (const equation of [
      `y'' + 2*y*y' = ${k}*(y' + y^2 + ${c})`,
      `y*y'' - y'^2 + y^2*y' = ${k}*y*(y' + y^2 + ${c}*y)`,
    ])
      assert.match(generalSolution({ equation, method: "exponential-integral" }), /^y = .*exp/);
  }
});

test("two symmetries give a parametric solution, whatever the parameters", () => {
  assert.match(generalSolution({ equation: "y'' + a y y' + b y^3 = 0" }), /^y = .*; x = .*Integral/);
});

test("a pole of an elliptic function is moved to the origin", () => {
  assert.ok(generalSolution({ equation: "y'' + y y' - y^3 + a y = 0" }).length < 160);
});

test("Painlevé's equations are told from their neighbours", () => {
  for (const equation of ["y'' = 6y^2 + x", "y'' = 2y^3 + x y + a", "x y y'' = x y'^2 - y y' + a y^3 + x y^4 + b x"])
    assert.match(engine.solve(equation).message, /Painlevé transcendents/);
  for (const equation of ["y'' = 6y^2 + x^2", "y'' = 2y^3 + x^2 y"])
    assert.not.match(engine.solve(equation).message, /Painlevé/);
});

test("linear equations with planted characteristic roots get a constant for each order", () => {
  const random = new Random(7);
  const ring = engine.ring(["k"]);
  for (let round = 0; round < 8; round++) {
    const polynomial = ring.parse(
      `(k + ${random.around(2)})^${1 + (round % 2)}*(k^2 + ${random.around(2)}*k + ${random.around(3)})`,
    );
    const equation = `${polynomial.toString().replace(/k(?:\^(\d))?|\d+$/g, (match, power) => (match[0] === "k" ? `y${"'".repeat(power ?? 1)}` : `${match}*y`))} = x`;
    const [{ kind, constants }] = engine.solve(equation).solutions;
    assert.equal([kind, constants.length], ["general", 3 + (round % 2)], equation);
  }
});

test("an answer may have a cube root of a number whose square root the equation has", () => {
  assert.match(answers(engine.solve("y'' + 2sqrt(2) y' + 2x y = 0"))[0], /airyai/);
});

test("a reduction that leads nowhere is reported with its substitution", () => {
  const { status, message } = engine.solve("y'' + y' + y^3 = 0");
  assert.is(status, "unsolved");
  assert.match(message, /r = y and v = 1\/y' the equation reduces to/);
});

test("the rational solutions of a linear equation are all listed, or proved not to exist", () => {
  const { exhaustive, solutions } = engine.solve({ equation: "x^2 y'' = 2y + x", find: "rational" });
  assert.equal([exhaustive, solutions[0].constants.length], [true, 2]);
  assert.is(engine.solve({ equation: "y'' + y = 1/x", find: "rational" }).status, "none");
});

test.run();

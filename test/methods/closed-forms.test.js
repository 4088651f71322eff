import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "../../build/ts/kernel/random.js";
import { answers, baselineEngine, engine } from "../support/engine.js";

// Each of these was checked by substitution in another system.
const ANSWERS = [
  ["y' = y*(1 - y)", "y = 1/(C1*exp(-x) + 1)", "y = 0"],
  ["y' = 1 - y^2", "y = (exp(2*x) - C1)/(exp(2*x) + C1)", "y = -1"],
  ["y' = 1/(a x^2 + b x + c)", "y = 2*atan((2*a*x + b)/sqrt(4*a*c - b^2))/sqrt(4*a*c - b^2) + C1"],
  ["y' (x^2 - 1) = y (y - x)", "y = 1/(C1*sqrt(x^2 - 1) + x)", "y = 0"],
  ["y' = y", "y = C1*exp(x)"],
  ["y' = -y", "y = C1*exp(-x)"],
  ["y' = 1 + y^2", "y = tan(x + C1)", "y = I", "y = -I"],
  ["y y' = -x", "y = sqrt(C1 - x^2)", "y = -sqrt(C1 - x^2)"],
  ["y' = a y + b x", "y = C1*exp(a*x) - b*x/a - b/a^2"],
  ["y' = 1/(x^2 + 1)", "y = atan(x) + C1"],
  ["x y' = y + x", "y = x*log(x) + C1*x"],
  ["y' = (x + y)/(x - y)", "log(y^2 + x^2) - 2*atan(y/x) = C1", "y = I*x", "y = -I*x"],
  ["y' = y/(1 + y)", "y = LambertW(C1*exp(x))", "y = 0"],
  ["y'^2 + y^2 = 1", "y = cos(x + C1)", "y = -1", "y = 1"],
  ["y' = x y + 1", "y = (sqrt(2)*sqrt(pi)*erf(sqrt(2)*x/2)/2 + C1)*exp(x^2/2)"],
  ["y' = y + 1/x", "y = (Ei(-x) + C1)*exp(x)"],
  ["y'^2 = y^3 + 1", "y = 4*weierstrass_p(x + C1, 0, -1/16)", "y = -1", "y = sqrt(-3)/2 + 1/2", "y = 1/2 - sqrt(-3)/2"],
  ["y'^2 = 1 - y^4", "y = jacobi_cn(sqrt(2)*x + C1, 1/2)", "y = 1", "y = -1", "y = I", "y = -I"],
  [
    "y' = y^2 - x",
    "y = -(airyaiprime(x) + C1*airybiprime(x))/(airyai(x) + C1*airybi(x))",
    "y = -airybiprime(x)/airybi(x)",
  ],
  [
    "y' = 1/(x^3 + x + 1)",
    "y = log(x - r1)/(3*r1^2 + 1) + log(x - r2)/(3*r2^2 + 1) + log(x - r3)/(3*r3^2 + 1) + C1; r1 = -r2 - r3; r2^2 + r3*r2 + r3^2 + 1 = 0; r3^3 + r3 + 1 = 0",
  ],
  ["y = 2x y' + y'^2", "4*y^3 + 3*x^2*y^2 - 6*C1*x*y - 4*C1*x^3 - C1^2 = 0"],
  ["y'^5 + y' = x", "y = 5*t^6/6 + t^2/2 + C1; x = t^5 + t"],
  [
    "y'^2 = (1 + y^2)/(1 + x + x^5)",
    "y = C1*exp(Integral(1/sqrt(s^5 + s + 1), (s, x)))/2 - exp(-Integral(1/sqrt(s^5 + s + 1), (s, x)))/(2*C1)",
    "y = C1*exp(-Integral(1/sqrt(s^5 + s + 1), (s, x)))/2 - exp(Integral(1/sqrt(s^5 + s + 1), (s, x)))/(2*C1)",
    "y = I",
    "y = -I",
  ],
  [
    "y' + y^3 + 2x y^2 = 0",
    "(airyaiprime(x^2 - 1/y) - x*airyai(x^2 - 1/y))/(x*airybi(x^2 - 1/y) - airybiprime(x^2 - 1/y)) = C1",
    "y = 0",
  ],
];

for (const [equation, ...expected] of ANSWERS) {
  test(equation, () => assert.equal(answers(engine.solve(equation)), expected));
}

test("the backends give the same closed forms", () => {
  for (const [equation, ...expected] of ANSWERS.slice(0, 12))
    assert.equal(answers(baselineEngine.solve(equation)), expected);
});

test("a denominator with a radical adds no solution from its conjugate", () => {
  for (const equation of ["y' = 1/(y + sqrt(2))", "y' = x/(y + sqrt(x^2 + 1))"]) {
    assert.not(
      answers(engine.solve(equation)).some((text) => /^y = sqrt\((2|x\^2 \+ 1)\)$/.test(text)),
      equation,
    );
  }
  assert.is(engine.genus({ equation: "1/(y + sqrt(2)) = x^2", coordinates: ["x", "y"] }).genus, 0);
});

test("a family states the parameters' values at which it degenerates", () => {
  assert.equal(engine.solve("y' = y^2 + a").solutions[0].assumptions, ["a != 0"]);
  assert.equal(engine.solve("x y' = a y + x").solutions[0].assumptions, ["a - 1 != 0"]);
});

test("the steps show the parametrization, the associated equation and the first integral", () => {
  const text = engine.solve("y = y'^2 + y' + x y'^2", { steps: true }).steps.join("\n");
  for (const phrase of ["parametrization", "associated equation", "first integral"]) assert.match(text, phrase);
});

const random = new Random(6);
const small = () => random.around(3) || 1;
const line = () => `(${small()}*x + ${small()}*y + ${small()})`;

test("planted Darbouxian integrals are found", () => {
  for (let round = 0; round < 6; round++) {
    // H = log(f) + k·log(g) + h has H_x + H_y·y′ = 0.
    const ring = engine.ring(["x", "y"]);
    const [f, g, h] = [line(), `(x^2 + ${small()}*y + ${round})`, line()].map((text) => ring.parse(text));
    const partial = (v) => `(${f.derivative(v)})/(${f}) + k*(${g.derivative(v)})/(${g}) + (${h.derivative(v)})`;
    const { status, solutions } = engine.solve(`${partial("x")} + (${partial("y")})*y' = 0`);
    assert.equal(
      [status, solutions[0].kind, solutions[0].equations.join().includes("Integral")],
      ["solved", "general", false],
    );
  }
});

test("random rational functions are integrated without a remaining integral", () => {
  for (let round = 0; round < 10; round++) {
    const integrand = `(x^${round % 5} + ${small()})/((x + ${small()})^2*(x^2 + ${small()}*x + ${small()})*(x^3 + ${round % 2}*x + 3))`;
    const { solutions, message } = engine.solve(`y' = ${integrand}`);
    assert.is(solutions.length, 1, `${integrand}: ${message}`);
    const [{ equations }] = solutions;
    assert.not.match(equations.join(), /Integral|\bI\b/, integrand);
  }
});

test.run();

// The tests' own checker is worth only as much as its refusals.
import { throws } from "node:assert";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves, checkSolution } from "../support/checker/index.js";

/** The equations are joined by ";". The symbols r and s are auxiliary unless they are variables of integration. */
function check(problem, text, kind = "general") {
  const equations = text.split("; ");
  const auxiliary = text.includes("Integral") ? [] : [...new Set(text.match(/\b[rs]\b/g))];
  return checkSolution(problem, { kind, equations, auxiliary, constants: [...new Set(text.match(/C\d/g))] });
}

const OSCILLATOR = { equation: ["x' = y", "y' = -x"] };
const fitted = (equation, ...conditions) => ({ equation, conditions });

/** A problem, a right answer, a wrong one, and their kind. */
const PAIRS = [
  ["y' + y^2", "y = 1/(x + C1)", "y = 1/(x + C1) + 1/10^15"],
  ["y' + y^2", "y = 1/(x + C1)", "y = 1/x + 0*C1"],
  ["y' + y^2", "y = 1/(x + C1)", "y = 1/(x + b)"],
  ["y' = 0", "y = C1", "y = sin(x + C1)^2 + cos(x + C1)^2"],
  ["y*y' + x", "x^2 + y^2 = C1", "x^2 - y^2 = C1"],
  ["y*y' + x", "x^2 + y^2 = C1", "(x^2 + y^2 - C1)*(y - 1) = 0"],
  ["y' = (x + y)/(x - y)", "log(y^2 + x^2) - 2*atan(y/x) = C1", "log(y^2 + x^2) + 2*atan(y/x) = C1"],
  ["y'^3 + y' = y", "y = s^3 + s; x = 3*s^2/2 + log(s) + C1", "y = s^3 + s; x = 3*s^2/2 - log(s) + C1"],
  ["y'^3 + y' = y", "y = s^3 + s; x = 3*s^2/2 + log(s) + C1", "y = s^3 + s"],
  ["y'^5 - y' = 1", "y = r*x + C1; r^5 - r - 1 = 0", "y = r*x + C1; (r^5 - r - 1)*(r - 7) = 0"],
  ["y'^4 = 2", "y = s*x + C1; s^2 = r; r^2 = 2", "y = s*x + sqrt(C1); s^2 = r; r^4 = 4"],
  ["y' = sqrt(y^3 - 2)", "y = r; r^3 = 2", "y = r; r^6 = 4", "particular"],
  ["y' = 1 + sqrt(x)", "y = x + 2*x^(3/2)/3 + C1", "y = x - 2*x^(3/2)/3 + C1"],
  ["y'' + y", "y = C1*sin(x) + C2*cos(x)", "y = C1*sin(x + 1) + C2*(sin(x)*cos(1) + cos(x)*sin(1))"],
  [
    "y'''''' = y''''",
    "y = C1*exp(x) + C2*exp(-x) + C3 + C4*x + C5*x^2 + C6*x^3",
    "y = C1*exp(x) + C2*exp(-x) + C3 + C4*x + C5*x^2 + C6*x^4",
  ],
  ["y*y'' + y'^2 = 1", "y^2 = (x + C1)^2 + C2", "y^2 = (x + C1 + C2)^2 + 1"],
  ["y' + y = sin(x)", "y = C1*exp(-x) + (sin(x) - cos(x))/2", "y = C1*exp(-x) + (sin(x) + cos(x))/2"],
  ["y' = x^n*y", "y = C1*exp(x^(n + 1)/(n + 1))", "y = C1*exp(x^(n + 1)/n)"],
  ["y' = abs(x)", "y = x*abs(x)/2 + C1", "y = x*abs(x) + C1"],
  ["y' = f(x)*y", "y = C1*exp(Integral(f(s), (s, x)))", "y = C1*exp(x*f(x))"],
  ["y' = f''(x)*g(x) + f'(x)*g'(x)", "y = f'(x)*g(x) + C1", "y = f(x)*g'(x) + C1"],
  [
    "y' = f(x)*g(y)",
    "Integral(1/g(s), (s, y)) = Integral(f(s), (s, x)) + C1",
    "Integral(g(s), (s, y)) = Integral(f(s), (s, x)) + C1",
  ],
  [
    "y'' = f(x)",
    "y = Integral(Integral(f(r), (r, s)), (s, x)) + C1*x + C2",
    "y = x*Integral(f(s), (s, x)) + C1*x + C2",
  ],
  ["y' + y = f(x)", "y = Integral(exp(s - x)*f(s), (s, 0, x)) + C1*exp(-x)", "y = Integral(s, (s, 0, x)) + C1*exp(-x)"],
  [OSCILLATOR, "x = C1*sin(t + C2); y = C1*cos(t + C2)", "x = C1*cos(t + C2); y = C1*sin(t + C2)"],
  [OSCILLATOR, "x = C1*sin(t + C2); x^2 + y^2 = C1^2 + 0*sqrt(t)", "x = C1*sin(t); y = C1*cos(t)"],
  [OSCILLATOR, "x = 0; y = 0", "x = 0", "particular"],
  ["u_x*u_y = u", "u = (x + C1)*(y + C2)", "u = (x + C1 + C2)*y", "complete"],
  ["x*u_x + y*u_y = u", "u = x*F1(y/x)", "u = x*F1(y*x)"],
  ["u_t + u*u_x", "u = F1(x - u*t)", "u = F1(x + u*t)"],
  ["u_tt = c^2*u_xx", "u = F1(x - c*t) + F2(x + c*t)", "u = F1(x - c*t)*F2(x + c*t)"],
  [fitted("y'' + y", "y(0) = 0", "y'(pi) = b"), "y = -b*sin(x)", "y = b*sin(x)", "particular"],
  [fitted("u_t = u_x", "u(x, 0) = x^2"), "u = (x + t)^2", "u = x + t", "particular"],
];

for (const [problem, right, wrong, kind] of PAIRS) {
  test(`${right} holds, and ${wrong} does not`, () => {
    assert.equal(
      [right, wrong].map((text) => check(problem, text, kind).verdict),
      ["holds", "wrong"],
    );
  });
}

test("each function satisfies its differential equation", () => {
  for (const [equation, ...functions] of [
    ["y'^2*(1 - x^2) = 1", "asin(x)", "acos(x)"],
    ["y'^2*(x^2 - 1) = 1", "acosh(x)"],
    ["y'*(1 - x^2) = 1", "atanh(x)", "acoth(x)"],
    ["y' = 1 + y^2", "tan(x)", "-cot(x)"],
    ["y'*x*(1 + y) = y", "LambertW(x)"],
    ["y' = 2*exp(-x^2)/sqrt(pi)", "erf(x)", "-erfc(x)", "erfi(I*x)/I"],
    ["y' = sqrt(pi)*exp(y^2)/2", "erfinv(x)"],
    ["x*y' = exp(x)", "Ei(x)", "Shi(x) + Chi(x)", "-expint(1, -x)"],
    ["x*y' = exp(I*x)", "Ci(x) + I*Si(x)"],
    ["y' = exp(I*pi*x^2/2)", "fresnelc(x) + I*fresnels(x)"],
    ["y' = -x^(a - 1)*exp(-x)", "uppergamma(a, x)"],
    ["x^2*y'' + x*y' + (x^2 - n^2)*y", "besselj(n, x)", "bessely(n, x)"],
    ["x^2*y'' + x*y' - (x^2 + 1)*y", "besseli(-1, x)", "besselk(1, x)"],
    ["y' = -bessely(1, x)", "bessely(0, x)"],
    ["y'' = x*y", "airyai(x)", "airybi(x)"],
    ["y' = airyaiprime(x) + I*airybiprime(x)", "airyai(x) + I*airybi(x)"],
    ["x*y'' + (b - x)*y' = a*y", "hyper([a], [b], x)", "hyperu(a, b, x)"],
    ["x*(1 - x)*y'' + (c - (a + b + 1)*x)*y' = a*b*y", "hyper([a, b], [c], x)"],
    ["y'' + (k/x - 1/4 + (1/4 - m^2)/x^2)*y", "whitm(k, m, x)", "whitw(k, m, x)"],
    ["y'^2*(1 - m*sin(x)^2) = 1", "elliptic_f(x, m)", "elliptic_pi(0, x, m)"],
    ["y'^2 = 1 - m*sin(x)^2", "elliptic_e(x, m)"],
    ["y'^2 = (1 - y^2)*(1 - m*y^2)", "jacobi_sn(x, m)"],
    ["y' = jacobi_cn(x, m)*jacobi_dn(x, m)", "jacobi_sn(x, m)"],
    ["y'^2 = 4*y^3 - a*y - b", "weierstrass_p(x, a, b)"],
    ["y' = weierstrass_pprime(x, a, b)", "weierstrass_p(x, a, b)"],
  ])
    for (const text of functions) assert.is(check(equation, `y = ${text}`, "particular").verdict, "holds", text);
});

test("independent constants are counted", () => {
  const counts = ["0", "C1", "C1*C2", "C1 + C2*x", "C1 + C2*x + C3*(x + 1)", "C1 + C2*x + C3*x^2"].map(
    (text) => check("y''' = 0", `y = ${text}`, "particular").constants,
  );
  assert.equal(counts, [0, 1, 1, 2, 2, 3]);
});

test("what cannot be evaluated is not passed", () => {
  for (const [problem, text] of [
    ["y' = 0", "y = C1 + 0*lommels1(1, 2, x)"],
    ["y' = 0", "y = C1 + 0*g(x)"],
    ["y' = 2x", "y = x^2 + C1"],
    ["y' = 0", "x = C1"],
    ["y'/y = 1", "y = 0"],
    [fitted("y' = -y", "y(oo) = 0"), "y = C1*exp(-x)"],
    [fitted("y*y' + x", "y(0) = 1"), "x^2 + y^2 = 1"],
  ])
    assert.is(check(problem, text, "particular").verdict, "unchecked", text);
});

test("assertSolves fails unless the problem is solved", () => {
  assert.is(assertSolves("y' + y^2 = 0").status, "solved");
  // uvu's own `throws` lets a failed assertion through.
  throws(() => assertSolves({ equation: "y' = y", find: "rational-general" }), /is none/);
});

test.run();

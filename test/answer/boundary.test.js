import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";

const solve = (text, more = {}) => {
  const [equation, ...conditions] = text.split("; ");
  return engine.solve({ equation, conditions, ...more }, { timeout: 60 });
};

const lines = ({ solutions }) =>
  solutions.map(({ equations, assumptions }) => [equations.join("; "), ...assumptions].join(" if "));

const FITTED = [
  // Singular points
  ["y'' + 2y'/x + y = 0; y(0) = 1; y'(0) = 0", "y = sin(x)/x"],
  ["y'' + y'/x = y; y(1) = 1; y(0) finite", "y = besseli(0, x)/besseli(0, 1)"],
  ["(1 - x^2)y'' - 2x y' + n(n + 1)y = 0; y(1) = 1", "y = legenp(n, 0, x)"],
  ["a'^2 = 1/a + a^2; a(0) = 0", "a = sinh(3*x/2)^(2/3)"],
  ["y y' = 1; y(0) = 0", "y = sqrt(2*x)", "y = -sqrt(2*x)"],
  // Infinity
  ["T'' = m^2 T; T(0) = 1; T(oo) = 0", "T = exp(-m*x) if m > 0"],
  ["y'' + 2x y' = 0; y(0) = 1; y(oo) = 0", "y = erfc(x)"],
  ["y'' + y = exp(-x); y(oo) = 0", "y = exp(-x)/2"],
  // Combinations
  ["T'' = -1; T'(0) = 0; T'(1) + 2T(1) = 0", "T = 1 - x^2/2"],
  ["y' = y + sin(x); y(0) = y(2pi)", "y = -sin(x)/2 - cos(x)/2"],
  // Levels of first integrals
  ["y'' = y - y^3; y(0) = sqrt(2); y'(0) = 0", "y = sqrt(2)/cosh(x)"],
  ["y''' + y y'' + y'^2 = 0; y(0) = 0; y'(0) = 2; y''(0) = 0", "y = 2*tanh(x)"],
  ["y'' + y'/x + 8exp(y) = 0; y(0) = 0; y'(0) = 0", "y = -2*log(x^2 + 1)"],
  ["u'' = sin(u); u(-oo) = 0; u(0) = pi; u(oo) = 2pi", "u = 4*atan(exp(x))"],
  // Forms
  ["y'' + y = 0; y(1) = 0; y'(1) = 1", "y = sin(x - 1)"],
  ["y' = cos(y)^2; y(0) = pi", "y = pi + atan(x)"],
  ["y y' = -x; y(0) = b", "y = sqrt(b^2 - x^2) if b > 0"],
  ["y y' = x; y(0) = f(1)", "y = sqrt(f(1)^2 + x^2) if f(1) > 0"],
  ["y' = x sqrt(4 - y^2); y(0) = 0", "y = 2*sin(x^2/2)"],
  ["y'' = x y; y(1) = 0; y'(1) = 1", "y = airybi(x)*airyai(1)*pi - airyai(x)*airybi(1)*pi"],
  // Systems and impulses
  ["x' = y, y' = -x; x(0) = 1; y(0) = 0", "x = cos(t); y = -sin(t)"],
  ["y' + y = DiracDelta(x); y(0) = 0", "y = exp(-x)*Heaviside(x)"],
];

for (const [text, ...expected] of FITTED) test(text, () => assert.equal(lines(solve(text)), expected));

test("a step inside an exponential is verified on both of its sides", () => {
  const [
    {
      equations: [text],
    },
  ] = solve("y'' - y = exp(-abs(x)); y(oo) = 0; y(-oo) = 0").solutions;
  const valueAt = new Function("x", `with (Math) return ${text.slice("y = ".length)}`);
  for (const x of [-1.5, 0.7])
    assert.ok(Math.abs(valueAt(x) + ((1 + Math.abs(x)) * Math.exp(-Math.abs(x))) / 2) < 1e-12);
});

test("two points must be joined along one branch", () => {
  assert.equal(solve("y'' + y y'^3 = 0; y(0) = 1; y(1) = 3").solutions, []);
  assert.equal(lines(solve("y'' + y y'^3 = 0; y(0) = 1; y(1) = 2")), ["y^3 - y - 6*x = 0"]);
  assert.equal(solve("y' = y^2; y(0) = 1; y(2) = -1").solutions, []);
  assert.equal(solve("y' = y^2; y(0) = 1; y(oo) = 0").solutions, []);
  assert.equal(solve("y y'' = y'^2; y(0) = -1; y(1) = 2").solutions, []);
});

test("every slope at the point gets its solution", () => {
  assert.is(solve("y'^2 + 2y y' = 2y^2 + 4; y(1) = 1").solutions.length, 2);
});

test("a value at an impulse is taken before it with a warning, unless a side is typed", () => {
  assert.match(solve("y' + y = DiracDelta(x); y(0) = 0").warnings[0], /before the impulse/);
  assert.equal(lines(solve("y' + y = DiracDelta(x); y(0+) = 0")), ["y = exp(-x)*(Heaviside(x) - 1)"]);
});

test("a sign is written in every format", () => {
  const result = solve("y' = -a y; y(0) = 1; y(oo) = 0");
  for (const format of ["latex", "sympy", "mathjson"])
    assert.match(engine.formatSolutions({ ...result, format }).text, /a > 0|"Greater"/);
});

const casesOf = (text) =>
  Object.fromEntries(solve(text, { cases: true }).cases.map((each) => [each.when.join(", "), lines(each).join()]));

test("a problem is solved again where an assumption fails", () => {
  assert.equal(casesOf("y' = x^n"), { "n + 1 = 0": "y = log(x) + C1" });
  assert.equal(Object.keys(casesOf("y'' + 2g y' + w^2 y = 0")), ["g - w = 0", "g + w = 0"]);
  assert.match(casesOf("y'' + y = sin(a x); y(0) = 0; y'(0) = 0")["a - 1 = 0"], /x\*cos\(x\)/);
  assert.equal(casesOf("N' = N/K"), {});
  assert.is(solve("y' = x^n").cases, undefined);
});

test("a family whose constants cease to be independent has a case there", () => {
  assert.match(casesOf("y'' = m^2 y")["m = 0"], /C\d\*x/);
});

test("an eigenvalue condition is an assumption of 0, and a case with the modes", () => {
  const problem = "y'' + k^2 y = 0; y(0) = 0; y(L) = 0";
  assert.equal(lines(solve(problem)), ["y = 0 if sin(L*k) != 0"]);
  assert.is(casesOf(problem)["sin(L*k) = 0"], "y = C1*sin(k*x) if k != 0");
  assert.match(casesOf("y'' + k^2 y = 0; y(0) = y(1); y'(0) = y'(1)")["cos(k) - 1 = 0"], /C1.*C2/);
  assert.match(casesOf("x y'' + y' + k^2 x y = 0; y(0) finite; y(1) = 0")["besselj(0, k) = 0"], /C1\*besselj/);
});

test("eigenvalues may be poles of the gamma function", () => {
  const oscillator = "y'' + (2n + 1 - x^2)y = 0; y(oo) = 0; y(-oo) = 0";
  assert.equal(lines(solve(oscillator)), ["y = 0 if sin(n*pi) != 0"]);
  assert.equal(casesOf(oscillator), { "sin(n*pi) = 0": "y = C1*pcfd(n, x*sqrt(2)) if n + 1 > 0" });
  const hydrogen = casesOf("y'' + (2/x - k^2)y = 0; y(0) = 0; y(oo) = 0");
  assert.match(hydrogen["sin(pi/k) = 0"], "y = C1*whitm(1/k, 1/2, 2*k*x) if k > 0");
});

test("a right side leaves solutions at some eigenvalues only", () => {
  const cases = casesOf("y'' + k^2 y = 1; y(0) = 0; y(1) = 0");
  assert.is(cases["sin(k) = 0"], "");
  assert.match(cases["cos(k) - 1 = 0"], /C1\*sin/);
});

test.run();

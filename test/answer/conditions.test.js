import { test } from "uvu";
import * as assert from "uvu/assert";
import { answers, engine } from "../support/engine.js";

const solve = (text, find) => {
  const [equation, ...conditions] = text.split(";");
  return engine.solve({ equation, conditions, find });
};

const FITTED = [
  ["y' = y; y(1) = a", "y = a*exp(x - 1)"],
  ["y' = y*(1 - y); y(0) = 0", "y = 0"],
  ["y' = sqrt(x^2); y(-1) = 0", "y = x*abs(x)/2 + 1/2"],
  ["y' = max(x, 0); y(0) = 0", "y = x^2*Heaviside(x)/2"],
  ["y'' + y = min(1, x); y(0) = 0; y'(0) = 0", "y = x - sin(x) + Heaviside(x - 1)*(sin(x - 1) - x + 1)"],
  ["y' = Heaviside(x - 1)*Heaviside(2 - x); y(0) = 0", "y = (x - 1)*Heaviside(x - 1) + (2 - x)*Heaviside(x - 2)"],
  [
    "y'' + y = piecewise(0 <= t and t < pi, 1); y(0) = 0; y'(0) = 0",
    "y = -Heaviside(t)*(cos(t) - 1) - Heaviside(t - pi)*(cos(t) + 1)",
  ],
  ["y' = sqrt(y^2); y(0) = -1", "y = -exp(-x)"],
  ["x*y' = 10^12*y; y(1) = 2", "y = 2*x^1000000000000"],
  ["x*y' = 10^12*y; y(2) = 3", "y = 3*(x/2)^1000000000000"],
  ["x*y' = 10^5*y; y(2) = 2", "y = 2*(x/2)^100000"],
  ["x*y' = -10^5*y; y(1/3) = 2", "y = 2/(3*x)^100000"],
  ["x*y' = 10^5*y + y^2; y(2) = 1", "y = -100000*(x/2)^100000/((x/2)^100000 - 100001)"],
  ["y'' = 4*y; y(0) = 0", "y = C1*sinh(2*x)"],
  ["y'^2 = 1 - y^2; y(0) = 0", "y = -sin(x)", "y = sin(x)"],
  ["y' = sqrt(1 - y^2); y(0) = 0", "y = sin(x)"],
  ["y' = sqrt(y); y(0) = 0", "y = x^2/4", "y = 0"],
  ["y' = sqrt(y); y(0) = 1", "y = (x + 2)^2/4"],
  ["y y' = -x; y(0) = -2", "y = -sqrt(4 - x^2)"],
  ["x y' = y; y(0) = 0", "y = C1*x"],
  ["y = x y' + y'^2; y(2) = -1", "y = 1 - x", "y = -x^2/4"],
  ["y'' + y = 0; y(0) = 1", "y = cos(x) + C1*sin(x)"],
  ["y'' + y = 0; y(0) = 0; y(pi/2) = 3", "y = 3*sin(x)"],
  ["x y'' + y' + x y = 0; y(0) = 1", "y = besselj(0, x)"],
  ["y' = 1/sqrt(1 + x^3); y(0) = 1", "y = Integral(1/sqrt(s^3 + 1), (s, 0, x)) + 1"],
  // The term with the root vanishes at the point, so that both its signs nearly fit there.
  ["y' = x^3*sqrt(x + 1); y(0) = 0", "y = (70*x^3 - 60*x^2 + 48*x - 32)*(x + 1)^(3/2)/315 + 32/315"],
  ["y' = x^2/sqrt(x^5 + 2); y(0) = 0", "y = Integral(s^2/sqrt(s^5 + 2), (s, 0, x))"],
  ["y' = x*sqrt(3y^3 + 2); y(2) = 1", "2*Integral(1/sqrt(3*s^3 + 2), (s, 1, y)) - x^2 = -4"],
  ["y' = x*sqrt(3y^3 + 2); y(0) = 1", "2*Integral(1/sqrt(3*s^3 + 2), (s, 1, y)) - x^2 = 0"],
  ["y' = x^2*(1 - x^3)^(2/3); y(0) = 1", "y = 6/5 - (1 - x^3)^(5/3)/5"],
  ["y' = x/(x^5 + x + 3); y(2) = 0", "y = Integral(s/(s^5 + s + 3), (s, 2, x))"],
  [
    "y'' = y^3; y(0) = 1; y'(0) = 1",
    "y = (16*weierstrass_p(x, 1/4, 0)^2 - 8*weierstrass_pprime(x, 1/4, 0) + 1)/(16*weierstrass_p(x, 1/4, 0)^2 - 8*weierstrass_p(x, 1/4, 0) - 1)",
  ],
];

for (const [text, ...expected] of FITTED) test(text, () => assert.equal(answers(solve(text)), expected));

const SERIES = [
  ["y' = 1 + y^2; y(0) = 0", "y = x + x^3/3 + 2*x^5/15 + O(x^7)"],
  ["y'' = x y", "y = C1 + C2*x + C1*x^3/6 + C2*x^4/12 + C1*x^6/180 + O(x^7)"],
  ["y'^2 = 4y; y(0) = 0", "y = x^2", "y = 0"],
  ["2y y' = 1; y(0) = 0", "y = x^(1/2)", "y = -x^(1/2)"],
  ["y' = sqrt(2x)", "y = C1 + 2*sqrt(2)*x^(3/2)/3"],
  ["x y' = y + x^2", "y = C1*x + x^2"],
  ["y' = sqrt(1 + y^2); y(0) = 0", "y = x + x^3/6 + x^5/120 + O(x^7)"],
  ["x y' = 1 - y; y(1) = 1", "y = 1 + O((x - 1)^7)"],
];

for (const [text, ...expected] of SERIES)
  test(`series of ${text}`, () => assert.equal(answers(solve(text, "series")), expected));

test("an implicit solution keeps the point that selects its branch", () => {
  assert.equal(solve("y' = (x + y)/(x - y); y(1) = 0").solutions[0].point, ["1", "0"]);
});

test("a fitted solution states what it divides by", () => {
  assert.ok(solve("y'' + a^2 y = 0; y(0) = 0; y(1) = 1").solutions[0].assumptions.includes("sin(a) != 0"));
});

test("a condition may be where the first integral's arctangent has a pole", () => {
  assert.equal(answers(solve("y' = (x + y)/(x - y); y(0) = 1")), ["log(y^2 + x^2) + 2*atan(x/y) = 0"]);
});

test("real data get real logarithms", () => {
  assert.equal(answers(solve("x y' = 1; y(-1) = 0")), ["y = log(-x)"]);
});

test("a cosine is fitted with the slope that the principal root gives it", () => {
  const [{ equations }, ...others] = solve("y' = sqrt(1 - y^2); y(0) = 1/3").solutions;
  assert.equal([equations, others], [["y = cos(x - acos(1/3))"], []]);
});

test("data on the cut of a radical get no answer", () => {
  assert.is(solve("y' = sqrt(-y^2 - y); y(0) = 3").status, "unsolved");
  assert.is(solve("y' = sqrt(y^3 - 1); y(0) = 1/2").status, "unsolved");
});

test("a slope is fitted through Whittaker's functions and the incomplete beta function", async () => {
  for (const equation of ["y'' = (1/4 - 1/(3x) + 1/x^2)*y", "2*(x^3 + 2)*y'' + x^2*y' = 0"]) {
    const problem = { equation, conditions: ["y(1/2) = 1", "y'(1/2) = 2"], at: ["3/4"], digits: 8 };
    const [closed, stepped] = [await engine.evaluate(problem), await engine.integrate(problem)];
    assert.match(closed.tables[0].equations[0], /whitm|hyper/);
    assert.equal(closed.tables[0].rows, stepped.tables[0].rows);
  }
});

test("a radical that is read with one sign must have it at the point", () => {
  const equation = "y' = sqrt(x)*sqrt(x + 1)/sqrt(x^2 + x)";
  assert.equal(answers(solve(`${equation}; y(1) = 0`)), ["y = x - 1"]);
  assert.is(solve(`${equation}; y(-2) = 0`).status, "unsolved");
});

test("an integral inside another starts where that does", () => {
  assert.match(answers(solve("y' + p(x) y = q(x); y(1) = 2"))[0], /\(s\d?, 1, s\d?\).*\(s\d?, 1, x\)/);
});

test("a quotient with radicals in its denominator is fitted", () => {
  assert.match(answers(solve("y'*(x^2 + 2y) = 1; y(-2) = 0"))[0], /^x = .*airyai/);
});

test("an elliptic integral is fitted only if it is real at the point, since otherwise it may jump there", async () => {
  for (const [equation, name] of [
    ["y'^2*(x^4 - x^2 + 1/2) = 1", /Integral/],
    ["y'^2 = 2*(y + 4)^2*(1 - y^2)*(y + 2)/100", /Integral/],
    ["y'^2*(4 - x^2)*(9 - x^2) = 1", /elliptic_f/],
  ]) {
    const problem = { equation, conditions: ["y(1) = 0"], at: ["0.9", "1.1"], digits: 8 };
    const [closed, stepped] = [await engine.evaluate(problem), await engine.integrate(problem)];
    assert.match(closed.tables[0].equations[0], name);
    assert.equal(...[closed, stepped].map(({ tables }) => tables.map(({ rows }) => rows.join()).sort()));
  }
});

test("an implicit member is not fitted on the cut of Gauss's function", () => {
  const [onCut, offCut] = [-2, -20].map((slope) => answers(solve(`y'' = 4*y^2 - y'^2/y; y(1) = 3; y'(1) = ${slope}`)));
  assert.equal([onCut.length, offCut.length], [1, 1]);
  assert.match(onCut[0], /Integral/);
  assert.not.match(onCut[0], /hyper/);
  assert.match(offCut[0], /hyper/);
});

test("conditions that cannot be met are told apart", () => {
  assert.match(solve("x y' = y; y(0) = 1").message, /contradict the equation/);
  assert.match(solve("(x + y) y' = x + 2; y(1) = -1; y'(1) = 2").message, /contradict the equation/);
  assert.match(solve("y' = y; y(0) = 1; y(0) = 2").message, /contradict each other/);
  assert.match(solve("y'' + y = 0; y(0) = 0; y(pi) = 1").message, /no solution that was found/);
});

test("a bad condition is an error that names it", () => {
  for (const condition of ["garbage((", "z(0) = 1", "y(0) = x", "y(0) = 1 +", "y(0)^2 = 1"]) {
    const { status, message } = solve(`y' = y;${condition}`);
    assert.equal([status, message.includes(condition)], ["error", true]);
  }
});

test("a forced oscillator has its transient in real form, apart from its steady state", () => {
  const [answer] = answers(solve("x'' + 2*b*x' + k*x = cos(w*t); x(0) = 0; x'(0) = 0"));
  assert.equal(answer.match(/exp\([^()]*\)/g), ["exp(-b*t)"]);
});

test("verify accepts what solve gives for pieces and roots of squares", () => {
  for (const equation of ["y' = sqrt(x^2)", "y' = max(x, 0)", "y' + y = piecewise(0 < x < pi, 1)"])
    assert.is(engine.verify({ equation, solution: answers(solve(equation))[0] }).holds, true, equation);
  assert.is(engine.verify({ equation: "y' = max(x, 0)", solution: "y = x" }).holds, false);
});

test("a step of the unknown switches the equation", () => {
  assert.match(answers(solve("y' = piecewise(y < 1, y, 1); y(0) = 1/2"))[0], "sign(y - 1)*(y - log(y) - 1)");
});

test.run();

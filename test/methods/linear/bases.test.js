import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves } from "../../support/checker/index.js";
import { engine } from "../../support/engine.js";

const textOf = (problem) => assertSolves(problem).solutions[0].equations.join("; ");

/** Each equation with its answer, or with a pattern that the answer has. */
const KINDS = {
  "an equation is solved in the function that it is named after": [
    ["(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = 0", "y = C1*legenp(n, 0, x) + C2*legenq(n, 0, x)"],
    ["(1 - x^2)*y'' - x*y' + n^2*y = 0", "y = C1*cos(n*acos(x)) + C2*sin(n*acos(x))"],
    ["(1 - x^2)*y'' - 2*x*y' + (n*(n + 1) - 1/(1 - x^2))*y = 0", "y = C1*legenp(n, 1, x) + C2*legenq(n, 1, x)"],
    ["y'' + (l*(l + 1)/cosh(x)^2 - m^2)*y = 0", "y = C1*legenp(l, m, tanh(x)) + C2*legenq(l, m, tanh(x))"],
    ["y'' - 2*x*y' + 2*n*y = 0", "y = C1*hermite(n, x) + C2*hermite(n, -x)"],
    ["y'' + (n + 1/2 - x^2/4)*y = 0", "y = C1*pcfd(n, x) + C2*pcfd(n, -x)"],
    ["y'' + (k/x - 1/4 + (1/4 - m^2)/x^2)*y = 0", "y = C1*whitm(k, m, x) + C2*whitw(k, m, x)"],
    ["x*y'' + (b - x)*y' - a*y = 0", "y = C1*hyper([a], [b], x) + C2*hyperu(a, b, x)"],
    ["x*(1 - x)*y'' + (c - (a + b + 1)*x)*y' - a*b*y = 0", /^y = C1\*hyper\(\[[ab], [ab]\], \[c\], x\)/],
  ],
  "Legendre's functions of whole order give way to series that need no factor": [
    [
      "(1 - x^2)*y'' - 4*x*y' + n*(n + 3)*y = 0",
      /^y = C1\*hyper\(.*\[1\/2\], x\^2\) \+ C2\*x\*hyper\(.*\[3\/2\], x\^2\)$/,
    ],
  ],
  "varying the constants uses Legendre's Wronskian": [
    ["(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = exp(x)", /^(?!.*n \+ 1).*Integral/],
    ["(1 - x^2)*y'' - 2*x*y' + (n*(n + 1) - m^2/(1 - x^2))*y = exp(x)", /gamma.*Integral/],
  ],
  "a rational solution shows its basis": [["(x + 2)^2*y'' - (x + 2)*y' - 3*y = x", /\(x \+ 2\)\^3.*C\d\/\(x \+ 2\)/]],
  "constant coefficients have real radicals": [
    ["y''' = 2*y", /^(?!.*(;|I)).*2\^\(1\/3\)/],
    ["y'''' + a*y = 0", /^(?!.*(;|I|sqrt\(-)).*a\^\(1\/4\)/],
    ["y'''' + y'' + 2*y = 0", /^(?!.*(;|I|sqrt\(-))/],
    ["x^2*y'' + 2*x*y' + (x^2 - 2)*y = 0", /^(?!.*(atan|sqrt))/],
  ],
  "a new variable makes the coefficients rational": [
    ["y'' + (exp(a) + 1)*sqrt(x)*y = 0", /sqrt\(exp\(a\) \+ 1\)/],
    ["y'' + x^n*y = 0", /besselj\(1\/\(n \+ 2\)/],
    ["y'' = (exp(-2*x) - 2*a*exp(-x) + k^2)*y", /hyperu/],
    ["y'' + (2/cosh(x)^2 - k^2)*y = 0", /^(?!.*(hyper|legen|Integral))/],
    ["sin(x)*y'' + cos(x)*y' + (l*(l + 1)*sin(x) - m^2/sin(x))*y = 0", /legenp\(l, m, cos\(x\)\)/],
    ["x^2*y'' + x*y' = log(x)*y", /airyai\(log\(x\)\)/],
    ["f'(x)*y'' - f''(x)*y' = f(x)*f'(x)^3*y", /airyai\(f\(x\)\)/],
    ["y'' + 2*f(x)*y' + (f'(x) + f(x)^2 + 4)*y = 0", /cos\(2\*x\)/],
    ["y'' + f(x)*(x*y' - y) = 0", /C1\*x/],
  ],
  "higher orders are factored, or are symmetric powers or hypergeometric": [
    ["y''' = x*y", /hyper\(\[\], \[1\/2, 3\/4\], x\^4\/64\)/],
    ["x*y''' + y = 0", /hyper.*Integral/],
    ["y''' = 4*x*y' + 2*y", /airyai\(x\)\^2/],
    ["y''' - y'' - x*y' + (x - 1)*y = 0", /airyai.*Integral/],
    ["x*y''' + (1 - x)*y'' - y' = 0", /exp\(x\)|Ei\(x\)/],
    ["x^2*y'''' + 4*x*y''' + 2*y'' = y", /besselj.*besselk|besselk.*besselj/],
  ],
};

for (const [name, cases] of Object.entries(KINDS))
  test(name, () => {
    for (const [equation, expected] of cases)
      if (typeof expected === "string") assert.is(textOf(equation), expected);
      else assert.match(textOf(equation), expected, equation);
  });

/** The equation of u(f(x)), where u″ = p(z)·u′ + q(z)·u. */
function planted([p, q], [f, slope, bend]) {
  const at = (text) => `(${text.replaceAll("z", `(${f})`)})`;
  const [P, Q] = [`(${at(p)}*(${slope}) + (${bend})/(${slope}))`, `(${at(q)}*(${slope})^2)`];
  return `y'' = ${P}*y' + ${Q}*y`;
}

test("planted pullbacks are found", () => {
  const models = [
    ["-1/z", "1/(25*z^2) - 1"],
    ["1 - 2/(7*z)", "1/(5*z)"],
    ["(z - 2/7)/(z*(1 - z))", "-1/(25*z*(1 - z))"],
  ];
  const maps = [
    ["x^2 + x", "2*x + 1", "2"],
    ["x + 1/x", "1 - 1/x^2", "2/x^3"],
  ];
  for (const model of models)
    for (const map of maps) {
      const { status, solutions } = engine.solve(planted(model, map), { timeout: 60 });
      assert.is(status, "solved", `${model} at ${map[0]}`);
      assert.match(solutions[0].equations[0], /bessel|hyper/);
    }
});

test("a change of gauge is found", () => {
  // The derivatives of Airy's and Weber's functions.
  assert.match(textOf("x*y'' - y' - x^2*y = 0"), /airy|bessel/);
  assert.match(textOf("(x^2 + a)*y'' - 2*x*y' - (x^2 + a)^2*y = 0"), /pcfd|hermite/);
});

test("a linear equation keeps a radical that no change of variable removes", () => {
  const [{ equations, method }] = engine.solve("y'' + sqrt(x^3 + 1)*(x*y' - y) = 0", { timeout: 60 }).solutions;
  assert.equal([equations.length, method], [1, "linear-operator"]);
});

test("a basis says where it may be dependent", () => {
  assert.equal(engine.solve("x*y'' + (1 - x)*y' + n*y = 0").solutions[0].assumptions, ["sin(n*pi) != 0"]);
  // At such a value the equation factors, and the polynomial comes out.
  assert.match(textOf("y'' - 2*x*y' + 4*y = 0"), /2\*x\^2 - 1/);
});

test("exponents that differ hugely give special functions, and no long polynomial", () => {
  for (const [equation, expected] of [
    ["x*y'' + (10^6 - x)*y' + a*y = 0", "C1*hyper([-a], [1000000], x) + C2*hyperu(-a, 1000000, x)"],
    [
      "x*y'' + (10^6 - x)*y' + 3*y = 0",
      "exp(x)*(C1*hyper([1000003], [1000000], -x) + C2*hyperu(1000003, 1000000, -x))",
    ],
    ["y'' - 2*x*y' + 2000*y = 0", "C1*hyper([-500], [1/2], x^2) + C2*x*hyper([-999/2], [3/2], x^2)"],
    ["(1 - x^2)*y'' - 2*x*y' + 1000*1001*y = 0", "C1*legenp(1000, 0, x) + C2*legenq(1000, 0, x)"],
    [
      "y'' - 2*x*y' + 2000000*y = 1",
      "C1*hyper([-500000], [1/2], x^2) + C2*x*hyper([-999999/2], [3/2], x^2) + 1/2000000",
    ],
    ["x^2*y'' + x*y' + (x^2 - 41^2/4)*y = 0", "C1*besselj(41/2, x) + C2*bessely(41/2, x)"],
    ["(1 - x^2)*y'' - x*y' + 10^8*y = 0", "C1*cos(10000*acos(x)) + C2*sin(10000*acos(x))"],
  ])
    assert.equal(engine.solve(equation, { timeout: 60 }).solutions[0]?.equations, [`y = ${expected}`]);
  assert.match(engine.solve("x*(x - 1)*y'' + (10^6 - x)*y' + (x + a)*y = 0", { timeout: 60 }).message, "Heun");
});

test("an unsolved equation says what is known", () => {
  for (const [equation, expected] of [
    ["(x + 1)*y'' + y' + x^2*y = 0", /regular at -1 and irregular at infinity, so it is a biconfluent Heun equation/],
    ["x*(x - 1)*(x - 3)*y'' + y' + (x + a)*y = 0", /it is a Heun equation; for a series/],
    ["y'' + (a - 2*q*cos(2*x))*y = 0", /in the variable cos\(2\*x\) it is a confluent Heun equation/],
    ["y''' + (x^4 + 1)*y' = 0", /right factor y' = 0/],
  ]) {
    const { status, message } = engine.solve(equation, { timeout: 60 });
    assert.is(status, "unsolved");
    assert.match(message, expected);
  }
  assert.not.match(engine.solve("(x + 1)*y' = y^2 + x^2*y - 2", { timeout: 60 }).message, "division by zero");
});

test.run();

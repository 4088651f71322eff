import { test } from "uvu";
import * as assert from "uvu/assert";
import { Deadline } from "../../build/ts/kernel/deadline.js";
import { loadBigFloats } from "../../build/ts/numeric/mpfr.js";
import { SeriesFloats } from "../../build/ts/numeric/series-floats.js";
import { engine } from "../support/engine.js";

const functionOf = (problem, options) => engine.toFunction(engine.solve(problem), options);
const formula = (text) =>
  engine.toFunction({
    solutions: [{ equations: [`y = ${text}`], auxiliary: [], constants: [] }],
    interpretation: { unknown: "y", variables: ["x"], parameters: [] },
  });

function assertNear(value, expected, tolerance = 1e-13) {
  assert.ok(Math.abs(value - expected) <= tolerance * Math.abs(expected), `${value} is not ${expected}`);
}

test("a function takes the variables, the constants and the parameters", () => {
  const y = functionOf("y' = a*y");
  assert.equal(y.names, ["x", "C1", "a"]);
  assertNear(y(2, 3, 0.5), 3 * Math.E);
  assert.equal([0, 1].map(functionOf("y' = a", { values: { C1: "1/2", a: 2 } })), [0.5, 2.5]);
  assert.throws(() => y(1), /takes x, C1, a/);
  assertNear(functionOf("x' = y, y' = -x, x(0) = 0, y(0) = 1", { unknown: "y" })(1), Math.cos(1));
  assertNear(functionOf("u_t + u_x = 0, u(x, 0) = x^2")(3, 1), 4);
  assertNear(functionOf({ equation: "y' = E*y, y(0) = 1", parameters: ["E"] })(1, 2), Math.exp(2));
});

test("complex parts may cancel, and otherwise the value is NaN", () => {
  assertNear(formula("exp(I*x) + exp(-I*x)")(1), 2 * Math.cos(1));
  assert.is(formula("exp(2*pi*I*x) - 1")(1), 0);
  assertNear(formula("sqrt(x)*sqrt(x - 1)")(-1), -Math.SQRT2);
  assertNear(formula("exp(x)/(exp(x) + 1)")(1000), 1);
  for (const [text, x] of [
    ["sqrt(x)", -1],
    ["1/x", 0],
    ["x", NaN],
    ["besselj(1/3, x)", -1],
  ])
    assert.ok(Number.isNaN(formula(text)(x)), text);
});

// The values are mpmath's.
test("special functions keep their digits where their series cancel", () => {
  assertNear(formula("besselj(0, x)")(50), 0.0558123276692518);
  assertNear(formula("besselk(0, x)")(20), 5.74123781533652e-10);
  assertNear(formula("airyai(x)")(-20), -0.176406127077985);
  assertNear(formula("erfc(x)")(6), 2.15197367124989e-17);
});

test("the series of the elementary functions agree with MPFR", async () => {
  const deadline = new Deadline();
  const [series, mpfr] = [new SeriesFloats(200, deadline), (await loadBigFloats(deadline))(200)];
  const agree = (name, ...args) => {
    const [a, b] = [series, mpfr].map((reals) => reals[name](...args.map((arg) => reals.of(arg))));
    const error = mpfr.magnitude(mpfr.add(a, mpfr.neg(b)));
    assert.ok(
      Number.isNaN(mpfr.sign(b)) ? Number.isNaN(series.sign(a)) : error <= mpfr.magnitude(b) - 175,
      `${name}(${args})`,
    );
  };
  const points = [0, 1e-30, 0.3, 0.99, 1, 2, 4.7, 1000.5].flatMap((x) => [x, -x]);
  for (const x of points) {
    for (const name of ["sqrt", "exp", "log", "sin", "cos"]) agree(name, x);
    for (const y of points) agree("atan2", y + 0, x + 0);
  }
});

test("integrals, arbitrary functions, series and algebraic numbers have values", () => {
  const values = { C1: 0, "f(x)": "3x^2" };
  assertNear(functionOf("y' = f(x)", { values, from: 1 })(2), 7);
  assert.throws(() => functionOf("y' = f(x)", { values }), /option from/);
  assert.throws(() => functionOf("y' = f(x)", { from: 0 }), /f has no value/);
  assertNear(functionOf({ equation: "y' = y, y(0) = 1", find: "series", degree: 2 })(1), 2.5);
  const y = functionOf("y' = 1/(x^3 + x + 1), y(0) = 0");
  assertNear(y(1), 0.6303193224124, 1e-10);
  assert.ok(Math.abs(y(0)) < 1e-14);
});

test("an implicit solution is followed from its point", () => {
  const y = functionOf("y' = 1/(5y^4 + 1), y(0) = 0");
  assertNear(y(34), 2, 1e-10);
  assert.throws(() => functionOf("y' = 1/(5y^4 + 1)"), /implicit/);
});

test("a bad choice is refused", () => {
  assert.throws(() => functionOf("y' = y", { solution: 5 }), /only the solutions 0 to 0/);
  assert.throws(() => functionOf("y' = y", { values: { b: 1 } }), /b is none of the names/);
  assert.throws(() => functionOf("y' = (", {}), /its status is error/);
  assert.throws(() => engine.toTree(null), /result record/);
});

test("a tree has the documented shape", () => {
  const [x, s, two] = [
    { type: "symbol", name: "x" },
    { type: "symbol", name: "s" },
    { type: "integer", value: "2" },
  ];
  const node = (type, ...args) => ({ type, args });
  assert.equal(engine.toTree(engine.solve("y' + y^2 = 0"), { solution: 1 }), [
    node("equation", { type: "symbol", name: "y" }, { type: "integer", value: "0" }),
  ]);
  for (const [text, tree] of [
    ["x - 2*pi", node("sum", x, node("negation", node("product", two, { type: "constant", name: "pi" })))],
    ["x^2/s != 2", node("inequation", node("quotient", node("power", x, two), s), two)],
    ["hyper([2], [], x)", { ...node("call", node("list", two), node("list"), x), name: "hyper" }],
    ["Integral(s, (s, 2, x))", { ...node("integral", s, x, two), variable: "s" }],
    ["y'' = x", node("equation", { type: "derivative", name: "y", by: ["x", "x"] }, x)],
  ])
    assert.equal(engine.toTree(text), tree, text);
  const [{ args }] = engine.toTree(engine.solve("y' = f''(x), y(0) = f'(0)"));
  assert.equal(args[1], { ...node("call", x), name: "f", orders: [1] });
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { engine } from "../support/engine.js";

const ROTATION = "x' = y, y' = -x";
const START = ["x(0) = 0", "y(0) = 1"];
const LORENZ = "x' = 10*(y - x), y' = x*(28 - z) - y, z' = x*y - 8*z/3";
const PREY = "x' = x*(1 - y), y' = y*(x - 1)";

const rowsOf = ({ tables, message }) => (assert.is(message, undefined), tables[0].rows);
const assertNear = (text, value) => assert.ok(Math.abs(Number(text) - value) < 1e-11, `${text} is not ${value}`);

test("a table has a column for each unknown, by the closed form and by Taylor's method", async () => {
  for (const method of ["evaluate", "integrate"]) {
    const result = await engine[method]({ equation: ROTATION, conditions: START, at: [0, 7, -2] });
    assert.equal(result.columns, ["t", "x", "y"]);
    assert.is(result.tables[0].equations !== undefined, method === "evaluate");
    for (const [t, x, y] of rowsOf(result)) {
      assertNear(x, Math.sin(t));
      assertNear(y, Math.cos(t));
    }
  }
});

test("Taylor's method reaches any precision", async () => {
  const [[, x]] = rowsOf(await engine.integrate({ equation: ROTATION, conditions: START, at: [1], digits: 40 }));
  assert.is(x, "0.8414709848078965066525023216302989996226");
});

test("Taylor's method takes higher orders, a matrix of derivatives, and a singular one", async () => {
  for (const [equation, conditions, ...expected] of [
    ["x'' = -y, y' = x'", ["x(0) = 1", "x'(0) = 0", "y(0) = 1"], Math.cos(1), Math.cos(1)],
    ["x' + y' = 2*x, x' - y' = 0", ["x(0) = 1", "y(0) = 0"], Math.E, Math.E - 1],
    ["x' + y' = 3*x, x' + y' = 3*y/2", ["x(0) = 1", "y(0) = 2"], Math.E, 2 * Math.E],
  ]) {
    const [[, ...values]] = rowsOf(await engine.integrate({ equation, conditions, at: [1] }));
    values.forEach((value, k) => assertNear(value, expected[k]));
  }
});

test("Taylor's method stops at a pole of any unknown, and names the conditions that it lacks", async () => {
  const { tables } = await engine.integrate({ equation: "x' = 1, y' = y^2", conditions: START, at: [2] });
  assert.equal(tables[0].stops, [{ at: "1", reason: "pole" }]);
  const { message } = await engine.integrate({ equation: ROTATION, conditions: ["x(0) = 1"], at: [1] });
  assert.match(message, "x(0), y(0)");
});

test("verify takes the equations of a solution in any order", () => {
  const verdict = (solution) => {
    const { holds, general } = engine.verify({ equation: ROTATION, solution });
    return [holds, general];
  };
  assert.equal(verdict("y = A*cos(t + B), x = A*sin(t + B)"), [true, true]);
  assert.equal(verdict(["x = (A + B)*sin(t)", "y = (A + B)*cos(t)"]), [true, false]);
  assert.equal(verdict("x = cos(t); y = sin(t)"), [false, false]);
});

test("series", () => {
  const series = (equation, conditions, degree) => engine.solve({ equation, conditions, degree, find: "series" });
  assert.equal(series(ROTATION, START, 3).solutions[0].equations, ["x = t - t^3/6 + O(t^4)", "y = 1 - t^2/2 + O(t^4)"]);
  assert.equal(series("x' = exp(-x), y' = sin(t)*y", START, 3).solutions[0].equations, [
    "x = t - t^2/2 + t^3/3 + O(t^4)",
    "y = 1 + t^2/2 + O(t^4)",
  ]);
  assert.equal(series(LORENZ, [], 2).solutions[0].constants, ["C1", "C2", "C3"]);
  assert.is(series("t*x' = y, y' = x", [], 2).message, "the point is singular");
});

test("a result without an explicit solution carries the first integrals", () => {
  assert.equal(engine.solve(PREY).firstIntegrals?.length, 1);
  const { status, message, firstIntegrals } = engine.solve({
    equation: "x' = y*z, y' = -x*z, z' = x^2*y + sin(t)*z^3",
    unknowns: ["x", "y", "z"],
  });
  assert.equal([status, firstIntegrals], ["unsolved", ["x^2 + y^2"]]);
  assert.match(message, "a system of order 2");
});

test("every unknown is a function in the output formats", () => {
  const { text } = engine.formatSolutions({
    ...engine.solve({ equation: ROTATION, conditions: START }),
    format: "maple",
  });
  assert.match(text, "[x(t) = sin(t), y(t) = cos(t)]");
  assert.is(
    engine.format({ equation: ROTATION, format: "mathematica" }).text,
    "{D[x[t], t] == y[t], D[y[t], t] == -x[t]}",
  );
});

test("a phase portrait has its equilibria, and its orbits keep a first integral", () => {
  const { view, equilibria, curves } = engine.plot({ equation: PREY, through: [[2, 1]] });
  assert.is(view, "phase");
  assert.equal(equilibria, [
    { point: [0, 0], kind: "saddle" },
    { point: [1, 1], kind: "centre" },
  ]);
  const { points } = curves.find(({ role }) => role === "chosen");
  assert.equal(points[0], points.at(-1));
  for (const [x, y] of points) assert.ok(Math.abs(x + y - Math.log(x * y) - 3 + Math.LN2) < 1e-5);
});

test("any system is drawn against the time", () => {
  const { view, curves } = engine.plot({ equation: ROTATION, conditions: START, view: "time" });
  assert.equal([view, ...curves.map(({ unknown }) => unknown)], ["time", "x", "y"]);
  for (const [t, x] of curves[0].points) assert.ok(Math.abs(x - Math.sin(t)) < 1e-6);
  assert.is(engine.plot(LORENZ).curves.length, 3);
  assert.is(engine.plot({ equation: LORENZ, view: "phase" }).code, "unsupported");
});

test("no Taylor series is given at the pole of a coefficient", () => {
  for (const name of ["weierstrass_p", "weierstrass_pprime"])
    assert.is(engine.solve({ equation: `y' = ${name}(x, 1, 1)*y`, find: "series" }).status, "unsolved");
});

test.run();

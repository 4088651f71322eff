import { test } from "uvu";
import * as assert from "uvu/assert";
import { load } from "../../build/ts/api/index.js";

const engine = await load();
const plot = (equation, more) => engine.plot({ equation, solutions: [], ...more }, { timeout: 60 });
const chosen = ({ curves }) => curves.filter(({ role }) => role === "chosen").map(({ points }) => points);

/** What the window must show, as [x0, x1, y0, y1]. It may be a few times as wide and as high. */
const WINDOWS = [
  ["y' = -y/8000, y(0) = 100", [0, 30000, 0, 100]],
  ["y' = y/20, y(0) = 1000", [0, 30, 1000, 5000]],
  ["y' = y (1 - y/1000)/5, y(0) = 10", [0, 50, 0, 1000]],
  ["y' = y^2, y(0) = 1", [-1, 1, 0, 5]],
  ["y' = -x/y, y(0) = 50", [-50, 50, 0, 50]],
  ["y'' + 400y = 0, y(0) = 0, y'(0) = 1", [0, 0.9, -0.05, 0.05]],
  ["y'' = y - 2y^3, y(0) = 1, y'(0) = 0", [-4, 4, 0, 1]],
  ["y'' = -9.8, y(0) = 0, y'(0) = 20", [0, 4.1, 0, 20.5]],
  ["y'' = y, y(20) = 1, y(21) = 3", [20, 21, 1, 3]],
  ["x y'' + y' + x y = 0, y(0) = 1", [0, 15, -0.4, 1]],
  ["y'' + 2y' + 2y = DiracDelta(x - 3), y(0) = 0, y'(0) = 0", [0, 8, 0, 0.33]],
  ["y' = y log(y)", [-2, 2, 0, 1.2]],
  ["y' = asin(x)", [-1, 1, -2, 2]],
  ["y' = exp(x^2) y", [-2, 2, -2, 2]],
  ["y' = log(x - 10)", [10, 15, -2, 2]],
  ["y' = y (1 - y/1000)/50", [-150, 150, 0, 1000]],
  ["y = x y' + 1/y'", [-3, 3, -2, 2]],
  ["x' = x (1 - y/50), y' = y (x/200 - 1)", [0, 300, 0, 75]],
];

for (const [equation, [x0, x1, y0, y1]] of WINDOWS) {
  test(`the window suits ${equation}`, () => {
    const { window } = plot(equation).frame;
    const [left, right, bottom, top] = window;
    assert.ok(left <= x0 && right >= x1 && bottom <= y0 && top >= y1, `${window} misses a part`);
    assert.ok(right - left < 3 * (x1 - x0) && top - bottom < 3 * (y1 - y0), `${window} is too large`);
  });
}

test("a given window is kept, and the solution is followed into it", () => {
  const result = plot("y'' + y = 0, y(0) = 0, y'(0) = 1", { window: [100, 101, -2, 2] });
  const [points] = chosen(result);
  assert.equal(result.frame.window, [100, 101, -2, 2]);
  assert.ok(points.length > 100 && points.every(([x, y]) => Math.abs(y - Math.sin(x)) < 1e-6));
});

test("a curve ends before its errors show", () => {
  const [points] = chosen(plot("y'' = y - 2y^3, y(0) = 1, y'(0) = 0", { window: [0, 200, -1, 1] }));
  assert.ok(points.at(-1)[0] > 10 && points.every(([x, y]) => Math.abs(y - 1 / Math.cosh(x)) < 0.01));
});

test("boundary values are drawn from the closed form, which is broken at its poles", () => {
  const pieces = chosen(plot("(x - 1) y'' + 2y' = 0, y(2) = 1, y(3) = 1/2", { window: [-0.001, 4, -5, 5] }));
  assert.is(pieces.length, 2);
  assert.ok(pieces.flat().every(([x, y]) => Math.abs(y * (x - 1) - 1) < 1e-6));
  assert.match(plot("y' = y, y(0) = 1, y(0) = 2").message, "contradict");
});

test("a closed form is drawn right where its terms cancel", () => {
  const [bessel, ...rest] = chosen(plot("x y'' + y' + x y = 0, y(0) = 1", { window: [20, 60, -1, 1] }));
  assert.equal([bessel.length, rest], [401, []]);
  const asymptote = (x) => Math.sqrt(2 / (Math.PI * x)) * Math.cos(x - Math.PI / 4 - 1 / (8 * x));
  assert.ok(bessel.every(([x, y]) => Math.abs(y - asymptote(x)) < 1e-4));
  const points = chosen(plot("y'' = x y, y(0) = 1, y(oo) = 0", { window: [0, 20, -1, 1] })).flat();
  assert.ok(points.length > 400 && points.every(([x, y]) => x < 10 || Math.abs(y) < 1e-6));
});

test("long tick labels shrink to fit the margin", () => {
  const { svg } = plot("y' = 0", { window: [0, 1, -1000.5, -1000] });
  const labels = [...svg.matchAll(/<text x="([\d.]+)"[^>]* font-size="(\d+)"[^>]*>(-1000\.\d)</g)];
  assert.ok(labels.length > 2 && labels.every(([, x, size, label]) => 0.6 * size * label.length < x));
});

test("a closed form is drawn only where its assumptions hold", () => {
  const curves = (m) => plot("y'' = m^2 y, y(0) = 1, y(oo) = 0", { values: { m } }).curves ?? [];
  assert.is(curves(2).length, 1);
  assert.not.ok(curves(-2).some(({ points }) => points.at(-1)[1] > 1));
});

test("boundary values without a closed form are met by shooting", () => {
  const { marks, curves } = plot("y'' = x sin(y) + y^2, y(0) = 1, y(1) = 2", { window: [0, 1, 0, 3] });
  assert.equal(
    marks.map((point) => point.map((value) => Number(value.toFixed(6)))),
    [
      [0, 1],
      [1, 2],
    ],
  );
  assert.ok(Math.abs(curves[0].points.at(-1)[1] - 2) < 1e-6);
  assert.match(plot("y'' + y = 0, y(0) = 0, y(pi) = 1").message, "no solution with these boundary values");
});

test("an autonomous equation of the second order has a phase portrait", () => {
  const result = plot("y'' + sin(y) = 0, y(0) = 2, y'(0) = 0", { view: "phase" });
  assert.equal([result.view, result.equilibria.find(({ point }) => point[0] === 0).kind], ["phase", "centre"]);
  for (const [y, slope] of chosen(result)[0]) assert.ok(Math.abs(slope ** 2 / 2 - Math.cos(y) + Math.cos(2)) < 1e-5);
  assert.is(plot("y'' = sqrt(x) y", { view: "phase" }).code, "unsupported");
});

test.run();

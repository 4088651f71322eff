// Every rule of the function table, against the functions' numeric values.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { KNOWN_FUNCTIONS } from "../../build/ts/differential/functions/table.js";
import { engine } from "../support/engine.js";
import { newField, valueAt } from "./support.js";

const PARAMETERS = { a: 0.3, b: 0.85, c: 1.6, d: 0.55, e: 1.15, j: 0.7, k: 1.35, l: 0.95, m: 0.4, n: 1.25, p: 1.45 };
const POINTS = [
  [0.45, 0.1],
  [-0.3, 0.4],
];
const STEP = 1e-4;

const textOf = ({ signature }) => (signature.startsWith("^") ? "z^a" : signature);
const at = (known, z, more = {}) => valueAt(textOf(known), { ...PARAMETERS, z, ...more });
const formulaAt = (text, z, values = {}) =>
  valueAt(text, {
    ...PARAMETERS,
    z,
    ...Object.fromEntries(Object.entries(values).map(([name, v]) => [name, v.parts])),
  });
const beside = (known, [re, im]) => [-STEP, 0, STEP].map((h) => at(known, [re + h, im]));
const assertNear = (actual, expected, label, tolerance = 1e-6) =>
  assert.ok(
    actual.sub(expected).size < tolerance * (1 + expected.size),
    `${label}: ${actual.parts} is not ${expected.parts}`,
  );

for (const known of KNOWN_FUNCTIONS.filter(({ derivative, equals }) => derivative ?? equals)) {
  const { signature, derivative, partials = {}, equals, square, onCircle, parity, preimages = [], recurrence } = known;

  test(`the rules of ${signature} agree with its values`, () => {
    for (const z of POINTS) {
      const [before, f, after] = beside(known, z);
      const g = after.sub(before).div(2 * STEP);
      if (derivative) assertNear(formulaAt(derivative, z, { f }), g, "derivative");
      for (const [name, text] of Object.entries(partials)) {
        const [low, high] = [-STEP, STEP].map((h) => at(known, z, { [name]: PARAMETERS[name] + h }));
        assertNear(formulaAt(text, z, { f }), high.sub(low).div(2 * STEP), name);
      }
      if (equals) assertNear(formulaAt(equals, z), f, "equals");
      if (square) {
        const other = valueAt(signature.replace(/^\w+/, square[0]), { ...PARAMETERS, z });
        assertNear(formulaAt(square[1], z, { g: other }), f.mul(f), "square");
      }
      onCircle?.forEach((text, k) =>
        assertNear(formulaAt(text, z), formulaAt(["sin(f)", "cos(f)"][k], z, { f }), text),
      );
      if (parity) assertNear(at(known, [-z[0], -z[1]]), parity === "odd" ? f.neg() : f, "parity");
      for (const text of preimages) assertNear(at(known, formulaAt(text, z, { f }).parts), f, text);
      if (!recurrence) continue;
      const curvature = after
        .add(before)
        .sub(f.mul(2))
        .div(STEP ** 2);
      assertNear(formulaAt(recurrence.second, z, { f, g }), curvature, "equation", 1e-4);
      for (const [rises, text, slope] of recurrence.steps) {
        const raised = Object.fromEntries(rises.map((rise, k) => [known.slots[k], PARAMETERS[known.slots[k]] + rise]));
        assertNear(formulaAt(text, z, { f, g }), at(known, z, raised), `step ${rises}`, 1e-5);
        if (!slope) continue;
        const [low, h, high] = [-STEP, 0, STEP].map((by) => at(known, [z[0] + by, z[1]], raised));
        assertNear(formulaAt(slope, z, { f, g, h }), high.sub(low).div(2 * STEP), slope, 1e-5);
      }
    }
    for (const [z, text] of Object.entries(known.values ?? {})) {
      const [
        near,
        {
          parts: [place],
        },
      ] = [1e-14, valueAt(z, {})];
      assertNear(at(known, [place + near, 0]), formulaAt(text, place), `value at ${z}`);
    }
  });

  if (known.slots.includes("d") || /^(DiracDelta|Heaviside)/.test(signature)) continue;
  test(`the field differentiates ${signature} twice`, () => {
    const { x, read, write, functions } = newField();
    const f = functions.independent(read(textOf(known).replace(/\bz\b/, "(x^2 + 1/5)")));
    const [first, second] = [f.derivative(x), f.derivative(x).derivative(x)].map((g) =>
      write(functions.independent(g)),
    );
    for (const [g, slope] of [
      [write(f), first],
      [first, second],
    ]) {
      const [low, high] = [-STEP, STEP].map((h) => valueAt(g, { ...PARAMETERS, x: [0.5 + h, 0.1] }));
      assertNear(valueAt(slope, { ...PARAMETERS, x: [0.5, 0.1] }), high.sub(low).div(2 * STEP), signature, 1e-5);
    }
  });
}

test("sines and cosines at multiples of π/12 keep their values", () => {
  const { read, write } = newField();
  for (let k = -25; k <= 25; k++) {
    for (const text of [`sin(${k}*pi/12)`, `cos(${k}*pi/12)`, `cos(x + ${k}*pi/12)`, `tan(x + ${k}*pi/12)`])
      assertNear(valueAt(write(read(text)), { x: 0.3 }), valueAt(text, { x: 0.3 }), text);
  }
  assert.ok(read("sin(5*pi/6)").equals(read("1/2")));
});

test("the generalized hypergeometric, Struve and Lommel functions are seen to solve their equations", () => {
  for (const [equation, solution] of [
    ["x^2*y''' + (a + b + 1)*x*y'' + a*b*y' = y", "hyper([], [a, b], x)"],
    ["x^2*y''' + (b + c + 1)*x*y'' + (b*c - x)*y' = a*y", "hyper([a], [b, c], x)"],
    ["x^2*y'' + x*y' + (x^2 - 1)*y = 2*x^2/pi", "struveh(1, x)"],
    ["x^2*y'' + x*y' + (x^2 - n^2)*y = x^(m + 1)", "lommels1(m, n, x)"],
    ["y' = abs(x)", "x*abs(x)/2"],
    ["y'^2 = 1", "abs(x)"],
  ]) {
    const { holds, verified } = engine.verify({ equation, solution });
    assert.equal([holds, verified], [true, "exact"], solution);
  }
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { rationalCurve } from "../../build/bench/geometry/curves.js";
import { dot } from "../../build/ts/algebra/linear/matrix.js";
import { rationalPointOnConic } from "../../build/ts/geometry/conic.js";
import { setting } from "../support/algebra.js";
import { baselineEngine, engine } from "../support/engine.js";
import { forSeeds, pick, randomPolynomial, times } from "../support/generate.js";

const GENERA = [
  ["y^2 = x^3 + 1", 1],
  ["y^2 = x^3", 0],
  ["x^4 + y^4 = 1", 3],
  ["x^3*y + y^3 + x", 3],
  ["y^2 = (x^2 - 2)^2*(x^5 + a)", 2],
  ["y^3 = x^2*(x - 1)^2*(x + 1)", 2],
  ["(y^2 - x^3)^2 = 4x^5y + x^7", 0],
  ["(x^2 + y^2 - 1)^3 + 27x^2y^2", 0],
  ["x^5 + y^5 + x^4y^4 + xy + 1 + x^5y^5", 16],
  ["y'^2 = y^3 + x", 1],
];

for (const [equation, genus] of GENERA) {
  test(`${equation} has genus ${genus}`, () =>
    assert.equal(
      [engine, baselineEngine].map((each) => each.genus(equation).genus),
      [genus, genus],
    ));
}

test("the genus survives a birational change of coordinates", () =>
  forSeeds(12, (random) => {
    const [equation, genus] = pick(random, GENERA.slice(0, 4));
    const moved = equation.replace(/[xy]/g, (name) => (name === "x" ? `(x + 1/(y - 2))` : "(y + 1)"));
    assert.is(engine.genus(moved.replaceAll("x", `(x + ${random.around(3)}*y)`)).genus, genus);
  }));

test("a reducible curve is described factor by factor", () => {
  const { genus, factors, absolutelyIrreducible } = engine.genus("(x^2 + y^2)*(y^2 - x^3 - 1)^2");
  assert.equal([genus, absolutelyIrreducible], [undefined, false]);
  assert.equal(
    factors.map((factor) => [factor.polynomial, factor.conjugates, factor.exponent, factor.genus]),
    [
      ["x - r*y", 2, 1, 0],
      ["x^3 - y^2 + 1", 1, 2, 1],
    ],
  );
  assert.is(engine.parametrize("x^2 + y^2").status, "none");
});

test("an implicitized curve is parametrized properly, over Q and with small numbers", () =>
  forSeeds(12, (random) => {
    const curve = rationalCurve(engine, random, 2 + random.below(5));
    const { point } = engine.parametrize(curve).parametrization;
    const { equation, tracingIndex } = engine.trace({ point });
    assert.equal([equation, tracingIndex], [`${curve} = 0`, 1]);
    assert.not.match(point.join(), /sqrt|I|\d{4}/);
  }));

test("a conic with a planted point has a rational point found", () =>
  forSeeds(60, (random) => {
    const {
      reader: { field },
    } = setting("x a");
    const shape = pick(random, [
      { variables: [], terms: 1, bits: 12 },
      { variables: [0], degree: 1, terms: 2, bits: 2 },
      { variables: [0, 1], degree: 1, terms: 1, bits: 2 },
    ]);
    const entry = () => field.of(randomPolynomial(field.ring, random, shape)).add(1);
    const [a, b, u, v] = times(4, entry);
    const diagonal = [a, b, a.mul(u).mul(u).add(b.mul(v).mul(v)).neg()];
    if (diagonal.some((each) => each.isZero)) return;
    const point = rationalPointOnConic(diagonal.map((each, i) => times(3, (j) => (i === j ? each : field.zero))));
    assert.ok(
      point.some((each) => !each.isZero) &&
        dot(
          field,
          diagonal,
          point.map((each) => each.pow(2)),
        ).isZero,
    );
  }));

test("the constants are extended only where the conic has no rational point, and never by the variable", () => {
  const pointOf = (problem) => engine.parametrize(problem).parametrization.point.join();
  assert.not.match(pointOf("13x^2 + 17y^2 = 13*101^2 + 17*3^2"), /sqrt|I/);
  assert.match(pointOf("x^2 + y^2 = 3"), /sqrt|I/);
  assert.not.match(pointOf("x*y'^2 + (x - 1)y^2 = x + 2"), /sqrt\([^)]*x/);
  assert.not.match(pointOf({ equation: "a*x^2 + (a + 1)y^2 = a - 5", rationalIn: ["a"] }), /sqrt\([^)]*a/);
});

test("an improper parametrization is traced, made proper, and its missed point named", () => {
  const { equation, tracingIndex, proper, missedPoints } = engine.trace({
    point: ["(1 - t^4)/(1 + t^4)", "2t^2/(1 + t^4)"],
  });
  assert.equal(
    [equation, tracingIndex, proper.substitution, missedPoints],
    ["x^2 + y^2 - 1 = 0", 2, "t^2", [["-1", "0"]]],
  );
  assert.is(engine.trace({ point: proper.point }).tracingIndex, 1);
  assert.is(engine.trace({ point: ["(t^2 + 1)^2/t^2", "(t^2 + 1)/(t^2 + t + 1)"] }).tracingIndex, 2);
});

test.run();

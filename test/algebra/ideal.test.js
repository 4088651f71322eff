import { test } from "uvu";
import * as assert from "uvu/assert";
import { valueAt } from "../../build/ts/algebra/fields/evaluate.js";
import { groebnerBasis } from "../../build/ts/algebra/ideal/basis.js";
import { irreducibleComponents, solveSystem } from "../../build/ts/algebra/ideal/system.js";
import { canonical, degreeOf } from "../../build/ts/algebra/ideal/component.js";
import { buchberger } from "../../build/ts/kernel/baseline/buchberger.js";
import { setting } from "../support/algebra.js";
import { backends, baseline, wasm } from "../support/backends.js";
import { forSeeds, pick, randomInteger, randomNonConstant, randomTerms, times } from "../support/generate.js";

const ORDERS = [[[0, 1, 2]], [[2, 0, 1]], [[0], [1], [2]], [[1], [0, 2]], [[0, 2], [1]]];

function text(polynomials) {
  return polynomials.map((p) =>
    p
      .terms()
      .map(({ coefficient, exponents }) => `${coefficient}[${exponents}]`)
      .join(" "),
  );
}

test("every route to a reduced basis gives Buchberger's", () =>
  forSeeds(150, (random) => {
    const [modulus, order] = [pick(random, [0, 0, 0, 2, 7, 2147483647]), pick(random, ORDERS)];
    const shape = { degree: order.length > 1 ? 1 : 2, terms: 2 + random.below(3), bits: pick(random, [1, 3, 40]) };
    const terms = times(1 + random.below(4), () => randomTerms(random, shape));
    const generatorsIn = (kernels) => terms.map((t) => kernels.ring(modulus).fromTerms(t));
    const expected = text(buchberger(generatorsIn(baseline), order));
    if (modulus !== 0) assert.equal(text(baseline.groebner(generatorsIn(baseline), order, false)), expected);
    assert.equal(text(wasm.groebner(generatorsIn(wasm), order, false)), expected);
    for (const certify of [false, true])
      assert.equal(text(groebnerBasis(wasm.ring(modulus), generatorsIn(wasm), order, certify)), expected);
  }));

test("the backends agree on normal forms", () =>
  forSeeds(40, (random) => {
    const modulus = pick(random, [0, 101]);
    const [target, ...terms] = [
      randomTerms(random, { degree: 5 }),
      ...times(2, () => randomTerms(random, { degree: 2, terms: 3 })),
    ];
    const [ours, theirs] = backends.map((kernels) => {
      const ring = kernels.ring(modulus);
      const basis = kernels.groebner(
        terms.map((t) => ring.fromTerms(t)),
        ORDERS[0],
        false,
      );
      return kernels.normalForms([ring.fromTerms(target)], basis, ORDERS[0])[0];
    });
    assert.equal(text([ours.remainder.scale(theirs.scale)]), text([theirs.remainder.scale(ours.scale)]));
  }));

test("the backends agree on null spaces over Q", () =>
  forSeeds(60, (random) => {
    const [columns, bits] = [random.below(9), pick(random, [2, 100])];
    const rows = times(random.below(8), () =>
      times(columns, () => (random.below(3) ? randomInteger(random, bits) : 0n)),
    );
    assert.equal(wasm.integerNullSpace(rows, columns), baseline.integerNullSpace(rows, columns));
  }));

function summary(components) {
  return components
    .map(({ free, field }) => `${free.length}:${field.levels.reduce((degree, level) => degree * level.degree, 1)}`)
    .sort();
}

function assertSolves(components, equations) {
  for (const { values, free } of components) {
    assert.ok(
      equations.every(
        (f) =>
          valueAt(
            f,
            [...values].filter(([v]) => !free.includes(v)),
          ).isZero,
      ),
    );
  }
}

test("systems split into components, given as dimension:degree", () => {
  for (const kernels of backends) {
    for (const [system, expected] of [
      ["x^2 + y^2 - 1, x - y, z", ["0:2"]],
      ["x*z, y*z", ["1:1", "2:1"]],
      ["x^2 + y^2 - a, x*y - 1, z^2 - x", ["0:8"]],
      ["x*y - 1, x", []],
      ["x*y - z^2, x^2 - y*z", ["1:1", "1:1", "1:2"]],
      ["x^2 + y^2 + z^2 - 1", ["2:2"]],
      ["x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1", ["0:1", "0:1", "0:1", "0:2"]],
      ["a*x - 1, a - 2", []],
    ]) {
      const { read, reader, x, y, z } = setting("x y z a", kernels);
      const equations = system.split(",").map(read);
      const components = solveSystem(reader.field, equations, [x, y, z]);
      assertSolves(components, equations);
      assert.equal(summary(components), expected, system);
    }
  }
});

test("a planted point is among a system's zeros", () =>
  forSeeds(25, (random) => {
    const {
      reader: { field },
      x,
      y,
      z,
    } = setting("x y z");
    const point = [x, y, z].map((v) => [v, field.integer(random.around(3))]);
    const equations = times(3, () =>
      field.of(randomNonConstant(field.ring, random, { degree: 2, terms: 3, bits: 2 })),
    ).map((f) => f.sub(valueAt(f, point)));
    const components = solveSystem(field, equations, [x, y, z]);
    assertSolves(components, equations);
    assert.ok(
      components.some(
        ({ free, values }) => free.length > 0 || point.every(([v, value]) => values.get(v).equals(value)),
      ),
    );
  }));

test("elimination finds the components that Gröbner bases do", () =>
  forSeeds(40, (random) => {
    const { reader, x, y, z } = setting("x y z");
    const { field } = reader;
    const unknowns = pick(random, [
      [x, y],
      [x, y, z],
    ]);
    const equations = times(2, () => randomNonConstant(field.ring, random, { degree: 2, terms: 3, bits: 2 }));
    const found = irreducibleComponents(field, equations, unknowns).map(canonical);
    const fractions = equations.map((p) => field.of(p));
    assertSolves(found, fractions);
    const expected = solveSystem(field, fractions, unknowns).filter(({ free }) => free.length >= unknowns.length - 2);
    // Only the degree of a point is independent of the choice of free unknowns.
    const top = Math.max(...expected.map(({ free }) => free.length));
    const outline = (components) =>
      components
        .filter(({ free }) => free.length === top)
        .map((c) => (top === 0 ? degreeOf(c.field) : top))
        .sort();
    assert.equal(outline(found), outline(expected));
  }));

test.run();

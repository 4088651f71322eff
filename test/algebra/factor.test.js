import { test } from "uvu";
import * as assert from "uvu/assert";
import { absoluteFactor } from "../../build/ts/algebra/factor/absolute.js";
import { factorOver } from "../../build/ts/algebra/factor/extension.js";
import { irreducibleFactors } from "../../build/ts/algebra/factor/factor.js";
import { squarefreeFactors } from "../../build/ts/algebra/factor/squarefree.js";
import { monic } from "../../build/ts/algebra/polynomials/univariate.js";
import { productOf } from "../../build/ts/kernel/polynomial.js";
import { sameElements, setting } from "../support/algebra.js";
import { backends, wasm } from "../support/backends.js";
import { forSeeds, pick, randomNonConstant, times } from "../support/generate.js";

function multiplyOut(f, factors) {
  return productOf(
    f.ring,
    factors.map(({ base, exponent }) => base.pow(exponent)),
  ).scale(f.unit);
}

test("a product's factors are those of its parts, on both backends", () =>
  forSeeds(120, (random) => {
    const modulus = pick(random, [0, 0, 0, 101, 2147483647]);
    const shape = pick(random, [
      { variables: [1], degree: 7, terms: 5, bits: pick(random, [2, 40]) },
      { variables: [0, 1], degree: 3, terms: 4, bits: 3 },
      { variables: [0, 2, 3, 9], degree: 2, terms: 3, bits: 2 },
    ]);
    const parts = times(1 + random.below(3), () =>
      randomNonConstant(wasm.ring(modulus), random, shape).pow(pick(random, [1, 1, 2])),
    );
    const f = productOf(wasm.ring(modulus), parts);
    const [ours, theirs] = backends.map((kernels) => irreducibleFactors(kernels.ring(modulus).fromTerms(f.terms())));
    assert.equal(
      ours.map(({ base, exponent }) => [base.terms(), exponent]),
      theirs.map(({ base, exponent }) => [base.terms(), exponent]),
    );
    assert.ok(multiplyOut(f, ours).equals(f));
    assert.ok(multiplyOut(f, squarefreeFactors(f)).equals(f));
    const count = (factors) => factors.reduce((sum, { exponent }) => sum + exponent, 0);
    assert.is(count(ours), count(parts.flatMap(irreducibleFactors)));
  }));

test("factors that a problem has met before give the same factorizations as none", () =>
  forSeeds(20, (random) => {
    const ring = wasm.ring(pick(random, [0, 0, 101]));
    const shape = { variables: pick(random, [[0], [0, 1], [0, 1, 2]]), degree: 3, bits: 2 };
    const parts = times(4, (k) => randomNonConstant(ring, random, { ...shape, terms: 2 + (k >> 1) }).terms());
    const products = times(8, () => times(1 + random.below(3), () => ring.fromTerms(pick(random, parts))));
    const all = () =>
      products.map((factors) =>
        irreducibleFactors(productOf(ring, factors)).map(({ base, exponent }) => [base.terms(), exponent]),
      );
    assert.equal(wasm.memo.during(all), all());
  }));

test("a binomial is irreducible if its exponents are coprime, and not always otherwise", () => {
  const [x, y] = [0, 1].map((v) => wasm.ring(0).variable(v));
  const count = (i, j) => irreducibleFactors(x.pow(i).sub(y.pow(j))).length;
  assert.equal([count(2, 3), count(9, 4), count(2, 4), count(6, 6), count(3, 0)], [1, 1, 2, 4, 2]);
});

/** a·x + b is irreducible when a and b are coprime and free of x. */
function randomIrreducible(ring, random, shape) {
  const x = pick(random, shape.variables);
  const others = { ...shape, variables: shape.variables.filter((v) => v !== x) };
  const [a, b] = times(2, () => randomNonConstant(ring, random, others));
  return a.mul(ring.variable(x)).add(b).primitiveIn(x);
}

test("planted sparse factors are found, over Z and in fields of every size", () =>
  forSeeds(90, (random) => {
    const ring = wasm.ring(pick(random, [0, 0, 0, 2, 3, 5, 17, 101, 1031, 65521, 2147483647]));
    const shape = {
      variables: times(pick(random, [2, 3, 4, 7]), (v) => v),
      degree: pick(random, [1, 3, 5]),
      terms: pick(random, [1, 3, 5]),
      bits: pick(random, [1, 6, 90]),
    };
    const planted = times(2 + random.below(3), () => randomIrreducible(ring, random, shape));
    const found = irreducibleFactors(productOf(ring, planted)).flatMap(({ base, exponent }) =>
      times(exponent, () => base),
    );
    assert.ok(sameElements(found, planted));
  }));

test("factors that split over an extension stay whole", () => {
  const { read } = setting("x y z w");
  const texts = ["(x + w)^2 + (y*z + 1)^2", "(x*y + 1)^2 + (x*z + w)^2", "x^2 - y^2*z"];
  // −1 is not a square in any of these rings.
  for (const modulus of [0, 3, 7, 11, 19, 43, 103, 1031]) {
    const ring = wasm.ring(modulus);
    const planted = texts.map((text) => ring.convert(read(text).num).normalized());
    const found = irreducibleFactors(productOf(ring, planted)).map(({ base }) => base);
    assert.ok(sameElements(found, planted), `modulo ${modulus}`);
  }
});

test("a form in two coprime polynomials factors as in one variable, in a tiny field too", () =>
  forSeeds(30, (random) => {
    const ring = wasm.ring(pick(random, [2, 3, 5, 17]));
    const f = randomNonConstant(ring, random, { variables: [0], degree: 24, terms: 20 });
    const homogeneous = (p) =>
      p.substitute(0, ring.variable(0).add(ring.one), ring.variable(1).add(ring.variable(0).mul(ring.variable(2))));
    const bases = (p) => irreducibleFactors(p).map(({ base }) => base);
    assert.ok(
      sameElements(
        bases(homogeneous(f)),
        bases(f).map((base) => homogeneous(base).normalized()),
      ),
    );
  }));

test("many factors in one variable are recombined", () =>
  forSeeds(4, (random) => {
    const ring = wasm.ring(0);
    // Eisenstein's criterion at 3 makes each irreducible.
    const planted = times(pick(random, [6, 25]), () => {
      const middle = randomNonConstant(ring, random, { variables: [0], degree: 5, terms: 6, bits: 20 });
      const top = ring.variable(0, 7).scale(BigInt(3 * random.below(1000) + 1));
      return middle.mul(ring.variable(0)).add(ring.one).scale(3n).add(top);
    });
    const found = irreducibleFactors(productOf(ring, planted)).map(({ base }) => base);
    assert.ok(
      sameElements(
        found,
        planted.map((p) => p.normalized()),
      ),
    );
  }));

test("p-th powers factor in characteristic p", () => {
  const { read } = setting("x y");
  const factors = irreducibleFactors(wasm.ring(3).convert(read("(x + y)^9 (x^3 + y)^4 (x + 1)^3").num));
  assert.equal(factors.map(({ exponent }) => exponent).sort(), [3, 4, 9]);
});

test("recombination is not exponential", () => {
  const { read, x, s } = setting("x s");
  const swinnertonDyer = (primes) =>
    primes.reduce((f, p) => f.substitute(x, read("x + s").num).resultant(read(`s^2 - ${p}`).num, s), read("x").num);
  const [large, small] = [swinnertonDyer([2, 3, 5, 7, 11, 13]), swinnertonDyer([2, 3, 5, 7, 17])];
  assert.equal(
    irreducibleFactors(large).map(({ base }) => base.degree(x)),
    [64],
  );
  assert.equal(
    irreducibleFactors(large.mul(small)).map(({ base }) => base.degree(x)),
    [32, 64],
  );
  assert.is(irreducibleFactors(read("x^360 - 1").num).length, 24);
});

test("polynomials factor over extensions", () => {
  for (const kernels of backends) {
    const { read, adjoin, x } = setting("x y a r", kernels);
    adjoin("r^3 - a", "r");
    const bases = (text) => factorOver(read(text), x).map(({ base }) => base);
    assert.ok(sameElements(bases("x^3 - a*y^3"), [read("x - r*y"), read("x^2 + r*x*y + r^2*y^2")]));
    assert.ok(sameElements(bases("(x^2 - r)^2 (r*x + y)"), [read("x^2 - r"), monic(read("r*x + y"), x)]));
    assert.is(factorOver(read("x^4 + 1 + 0*sqrt(2)*I"), x).length, 4);
  }
});

test("a square root lies in the field of a fourth root only in its quadratic subfields", () => {
  for (const [minimal, splitting, staying] of [
    ["r^4 - a", ["y^2", "a*y^2"], ["-a", "y", "-1"]],
    ["r^4 + a^2", ["-1", "2*a", "-2*a"], ["a"]],
  ]) {
    const { read, adjoin, x } = setting("x y a r");
    adjoin(minimal, "r");
    const bases = (square) => factorOver(read(`x^2 - (${square}) + 0*r`), x).map(({ base }) => base);
    for (const square of splitting)
      assert.ok(
        bases(square)[0]
          .mul(bases(square)[1])
          .equals(read(`x^2 - (${square})`)),
      );
    for (const square of staying) assert.is(bases(square).length, 1);
  }
});

test("an absolute factor lies in the least field", () => {
  const { read, x, y } = setting("x y a");
  for (const [text, degree, count] of [
    ["x^2 + y^2", 1, 2],
    ["x^2 + y^2 - 1", 2, 1],
    ["x^3 - a*y^3", 1, 3],
    ["(y^2 - x^3 - 5)^2 - 2x^2", 2, 2],
    ["x^4 + y^4 + 3", 4, 1],
    ["y^2 - a", 1, 2],
  ]) {
    const factor = absoluteFactor(read(text), [y, x]);
    assert.equal([factor.degree(y), factor.field.levels.at(-1)?.degree ?? 1], [degree, count], text);
  }
});

test.run();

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

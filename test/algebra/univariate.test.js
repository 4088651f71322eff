import { test } from "uvu";
import * as assert from "uvu/assert";
import { partialFractions } from "../../build/ts/algebra/factor/partial-fractions.js";
import { coprimeParts } from "../../build/ts/algebra/factor/primitive.js";
import { conjugateRoots, integerRoots, squareRoot } from "../../build/ts/algebra/factor/roots.js";
import { SeriesRing } from "../../build/ts/algebra/polynomials/series.js";
import { divide, gcd, inverseModulo, remainder } from "../../build/ts/algebra/polynomials/univariate.js";
import { setting } from "../support/algebra.js";
import { forSeeds, randomNonConstant, times } from "../support/generate.js";

const { read, adjoin, reader, x, a, r } = setting("x a r");
adjoin("r^2 - a", "r");
const { field } = reader;

function polynomial(random) {
  return field
    .of(randomNonConstant(field.ring, random, { variables: [x, a, r], degree: 1, terms: 3, bits: 2 }))
    .add(read("x^2"));
}

test("division, gcd and inversion hold over an extension", () =>
  forSeeds(15, (random) => {
    const [f, g, h] = times(3, () => polynomial(random));
    const [quotient, rest] = divide(f.mul(f), g.mul(read("r + 1")), x);
    assert.ok(quotient.mul(g).mul(read("r + 1")).add(rest).equals(f.mul(f)) && rest.degree(x) < g.degree(x));
    assert.ok(gcd(f.mul(h), f.add(1).mul(h), x).equals(h));
    if (gcd(f, g, x).isOne) assert.ok(remainder(inverseModulo(f, g, x).mul(f), g, x).isOne);
  }));

test("partial fractions sum to the function", () =>
  forSeeds(8, (random) => {
    const f = polynomial(random)
      .pow(3)
      .div(polynomial(random).mul(read("(x^2 - a)^2")));
    const { polynomial: whole, poles } = partialFractions(f, x);
    const terms = poles.flatMap(({ base, numerators }) =>
      numerators.map((numerator, k) => numerator.div(base.pow(k + 1))),
    );
    assert.ok(field.sum(terms).add(whole).equals(f));
    assert.ok(
      poles.every(({ base, numerators }) => numerators.every((numerator) => numerator.degree(x) < base.degree(x))),
    );
    assert.ok(poles.some(({ base }) => base.equals(read("x - r"))));
  }));

test("series invert and have square roots", () =>
  forSeeds(5, (random) => {
    const series = new SeriesRing(field, x, 7);
    const f = polynomial(random).mul(read("x")).add(read("a"));
    assert.ok(series.mul(f, series.inverse(f)).isOne);
    const root = series.sqrt(f, read("r"));
    assert.ok(series.mul(root, root).equals(f));
  }));

test("roots are found in the field, among the integers, or in an extension", () => {
  assert.ok(squareRoot(read("(1 + r)^2/4")).pow(2).equals(read("(1 + r)^2/4")));
  assert.ok(squareRoot(read("r")) === null);
  assert.equal(integerRoots(read("(x + 3)(2x - 1)(x - a)(x - 10^30)(r + 1)"), x), [-3n, 10n ** 30n]);
  const f = read("(x^2 + x + 1)(x^3 - 2)(x - r)");
  assert.equal(
    conjugateRoots(f, x).map((root) => f.substitute(x, root).isZero),
    [true, true, true],
  );
});

test("generators follow their minimal polynomials", () => {
  assert.ok(read("r^3").derivative(a).equals(read("3r/2")));
  assert.ok(field.trace(read("x + r")).equals(read("2x")) && field.norm(read("x + r")).equals(read("x^2 - a")));
});

test("a ratio is cancelled over the extension", () => {
  const [num, den] = coprimeParts(read("(x + 1)/(x - r)"), [x]);
  assert.ok(num.div(den).equals(read("(x + 1)/(x - r)")));
  assert.equal([num.degree(x), den.degree(x)], [1, 1]);
});

test.run();

// The WebAssembly kernels against the baseline, and both against planted answers.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { resultantBySubresultants } from "../../build/ts/kernel/subresultants.js";
import { backends, baseline, wasm } from "../support/backends.js";
import { forSeeds, pick, randomNonConstant, randomPolynomial, randomTerms, times } from "../support/generate.js";

const MODULI = [0, 0, 0, 0, 2, 3, 101, 65537, 2147483647];
const BITS = [1, 4, 15, 29, 31, 32, 45, 55, 61, 62, 63, 64, 130, 1500];

function wideShape(random) {
  const variables = pick(random, [[], [0], [0, 1], [1, 3, 4], [0, 2, 7, 8], [3, 17, 39], times(40, (v) => v)]);
  return { variables, degree: pick(random, [1, 3, 6, 100, 20000]), terms: random.below(25), bits: pick(random, BITS) };
}

function smallShape(random) {
  const variables = pick(random, [[0], [1], [0, 1], [0, 1, 2], [1, 3, 4], [0, 2, 7, 9]]);
  return { variables, degree: 1 + random.below(3), terms: random.below(6), bits: pick(random, [1, 2, 4, 31, 70]) };
}

function plain(result) {
  return Array.isArray(result) ? result.map(plain) : (result?.terms?.() ?? result);
}

/** Applies an operation to the same random operands in both backends. */
function agree(name, count, shapeOf, operation) {
  test(`the backends agree on ${name}`, () =>
    forSeeds(count, (random) => {
      const modulus = pick(random, MODULI);
      const shared = shapeOf(random);
      const terms = times(3, () => randomTerms(random, random.below(2) ? shared : shapeOf(random)));
      const variable = pick(random, [...shared.variables, 0]);
      const [ours, theirs] = backends.map((kernels) =>
        plain(operation(...terms.map((t) => kernels.ring(modulus).fromTerms(t)), variable)),
      );
      assert.equal(ours, theirs);
    }));
}

agree("sums", 300, wideShape, (a, b) => [
  a.add(b),
  a.sub(b),
  a.neg(),
  a.add(b).sub(b).equals(a),
  a.degrees,
  a.leadingCoefficient,
]);
agree("products", 400, wideShape, (a, b) => a.mul(b));
agree("powers", 60, smallShape, (a) => times(6, (exponent) => a.pow(exponent)));
agree("quotients", 300, wideShape, (a, b) => b.isZero || a.mul(b).divide(b));
agree(
  "inexact divisions",
  300,
  smallShape,
  (a, b, c) => b.isZero || [a.divide(b), a.mul(b).add(c).divide(b), a.mul(b).divide(b.scale(5n))],
);
agree("pseudo-remainders", 200, smallShape, (a, b, c, v) => b.isZero || a.mul(c).pseudoRemainder(b, v));
agree("coefficients", 200, wideShape, (a, _b, _c, v) => [
  a.derivative(v),
  a.collect(v),
  a.slice(v, 1, 3),
  a.lead(v),
  a.content(),
]);
agree("substitutions", 200, smallShape, (a, b, c, v) => [a.substitute(v, b), a.substitute(v, b, c)]);
agree("gcds", 500, smallShape, (a, b, c) => [
  a.gcd(b),
  a.mul(c).gcd(b.mul(c)),
  a.mul(c).gcd(c),
  a.mul(c).mul(c).gcd(b.mul(c).mul(a)),
]);
agree("resultants", 200, smallShape, (a, b, c, v) => [a.resultant(b, v), b.resultant(a.add(c), v)]);
agree("changes of ring", 50, wideShape, (a) => [a.ring.kernels.ring(7).convert(a), a.ring.kernels.ring(0).convert(a)]);

test("dense products and quotients are exact at every width of accumulator", () =>
  forSeeds(60, (random) => {
    const shape = () => ({ variables: [0, 1], degree: 9, terms: 200, bits: 18 + random.below(48) });
    const terms = [randomTerms(random, shape()), randomTerms(random, shape())];
    const [[a, b], [c, d]] = backends.map((kernels) => terms.map((t) => kernels.ring(0).fromTerms(t)));
    assert.equal(a.mul(b).terms(), c.mul(d).terms());
    assert.ok(a.mul(b).divide(b).equals(a));
  }));

test("long dense products, which go through transforms, are exact", () =>
  forSeeds(12, (random) => {
    const [modulus, variables, degree, bits] = pick(random, [
      [0, [0], 150, 700],
      [0, [1, 2], 14, 300],
      [0, [0], 700, 64],
      [2147483647, [0], 900, 31],
    ]);
    const terms = times(2, () => randomTerms(random, { variables, degree, terms: 1500, bits }));
    const [[a, b], [c, d]] = backends.map((kernels) => terms.map((t) => kernels.ring(modulus).fromTerms(t)));
    assert.ok(a.mul(b).equals(a.ring.fromTerms(c.mul(d).terms())));
  }));

test("long dense quotients, which go through primes, are exact or refused", () =>
  forSeeds(16, (random) => {
    const [modulus, variables, degree, bits] = pick(random, [
      [0, [0], 300, 700],
      [0, [1, 2], 16, 400],
      [17, [0], 3000, 31],
      [2147483647, [0, 1], 50, 31],
    ]);
    const ring = wasm.ring(modulus);
    const [a, b] = times(2, () => randomPolynomial(ring, random, { variables, degree, terms: 4000, bits }));
    const product = a.mul(b);
    assert.ok(product.divide(b).equals(a));
    assert.is(product.add(ring.variable(variables[0], 1 + random.below(degree))).divide(b), null);
    if (modulus === 0) assert.is(product.divide(b.scale(2n * a.content())), null);
  }));

test("a long planted gcd is found by the half-gcd", () =>
  forSeeds(4, (random) => {
    const ring = wasm.ring(pick(random, [2, 1031, 2147483647]));
    const [g, a, c] = [pick(random, [5, 4000]), 7000, 900].map((degree) =>
      randomNonConstant(ring, random, { variables: [0], degree, terms: degree, bits: 31 }),
    );
    // a·c + 1 is prime to a, so what it shares with a·(c + 1) is a short gcd.
    const [first, second] = [a.mul(c).add(ring.one), a.mul(c.add(ring.one))];
    assert.ok(
      g
        .mul(first)
        .gcd(g.mul(second))
        .equals(g.mul(first.gcd(c.add(ring.one))).normalized()),
    );
  }));

test("a quotient may have far larger coefficients than the dividend", () => {
  const ring = wasm.ring(0);
  const x = ring.variable(0);
  const dividend = x.pow(50).sub(ring.one).pow(40);
  const divisor = x.sub(ring.one).pow(40);
  assert.ok(dividend.divide(divisor).mul(divisor).equals(dividend));
});

test("a planted gcd is found in many variables, in a tiny field too", () =>
  forSeeds(60, (random) => {
    const ring = wasm.ring(pick(random, [0, 0, 1073741827, 2, 3, 17, 101, 1031, 32003]));
    const shape = {
      variables: times(pick(random, [3, 6, 33]), (v) => v),
      degree: 3,
      terms: 12,
      bits: pick(random, [5, 200]),
    };
    const [g, a] = times(2, () => randomNonConstant(ring, random, shape));
    assert.ok(
      g
        .mul(a)
        .gcd(g.mul(a.add(ring.one)))
        .normalized()
        .equals(g.normalized()),
    );
  }));

test("a planted sparse gcd of high degree is found", () =>
  forSeeds(20, (random) => {
    const ring = wasm.ring(pick(random, [0, 0, 1073741827, 65521, 3]));
    const shape = {
      variables: times(2 + random.below(2), (v) => v),
      degree: 90,
      terms: 3 + random.below(25),
      bits: 40,
    };
    const [g, a] = times(2, () => randomNonConstant(ring, random, shape));
    assert.ok(
      g
        .mul(a)
        .gcd(g.mul(a.add(ring.one)))
        .normalized()
        .equals(g.normalized()),
    );
  }));

test("a gcd survives primes that are unlucky or that hide a term", () => {
  const primes = 2147483647n * 2147483629n * 2147483587n * (2n ** 61n - 1n);
  for (const kernels of backends) {
    const ring = kernels.ring(0);
    const [x, y, big] = [ring.variable(0), ring.variable(1), ring.constant(primes)];
    for (const g of [
      x.add(y).add(ring.one),
      x.mul(big).add(y).add(ring.one),
      x.add(y.mul(big)).add(ring.one),
      ring.one,
    ]) {
      assert.ok(
        g
          .mul(x.add(y))
          .gcd(g.mul(x.add(y).add(big)))
          .equals(g),
      );
    }
  }
});

test("a resultant is the product of the differences of the roots", () =>
  forSeeds(20, (random) => {
    for (const kernels of backends) {
      const ring = kernels.ring(0);
      const [left, right] = [2, 3].map((count) =>
        times(count, () => randomPolynomial(ring, random, { variables: [0, 2], degree: 1 })),
      );
      const withRoots = (roots) => roots.reduce((product, root) => product.mul(ring.variable(1).sub(root)), ring.one);
      const expected = left.flatMap((a) => right.map((b) => a.sub(b))).reduce((a, b) => a.mul(b));
      assert.ok(withRoots(left).resultant(withRoots(right), 1).equals(expected));
    }
  }));

test("resultants of higher degrees agree with subresultants, by every route", () =>
  forSeeds(60, (random) => {
    const ring = wasm.ring(pick(random, MODULI));
    const shape = pick(random, [
      { variables: [0, 1], degree: 7, terms: 30 },
      { variables: [0, 1, 2, 3], degree: 5, terms: 3 },
      { variables: [0, 1, 2], degree: 13, terms: 2 },
    ]);
    const asForm = (p) =>
      ring.fromTerms(
        p.terms().map(({ exponents: [i = 0, j = 0], coefficient }) => ({ exponents: [i, j, 14 - i - j], coefficient })),
      );
    const given = times(2, () => randomNonConstant(ring, random, shape));
    const [a, b] = shape.variables.length === 2 && random.below(3) === 0 ? given.map(asForm) : given;
    const expected = resultantBySubresultants(a, b, 0);
    assert.ok(a.resultant(b, 0).equals(expected));
    const [c, d] = [a, b].map((p) => baseline.ring(ring.modulus).fromTerms(p.terms()));
    if (!a.has(2)) assert.equal(c.resultant(d, 0).terms(), expected.terms());
  }));

test("an exponent repacks or is refused, and never wraps", () => {
  for (const kernels of backends) {
    const ring = kernels.ring(0);
    for (const exponent of [127, 128, 32767, 2 ** 30 - 1]) {
      const p = ring.variable(5, exponent).add(ring.variable(4));
      assert.equal(p.mul(p).degrees, [0, 0, 0, 0, 2, 2 * exponent]);
    }
    const huge = ring.variable(1, 2 ** 30);
    for (const overflow of [
      () => huge.mul(huge),
      () => huge.pow(4),
      () => ring.variable(0, 2 ** 31),
      () => huge.substitute(1, huge),
    ]) {
      assert.throws(overflow, (error) => error.code === "limit");
    }
  }
});

test("the deadline interrupts a long kernel call, and the next call is sound", () => {
  for (const kernels of [wasm, baseline]) {
    const ring = kernels.ring(0);
    const sum = times(6, (v) => ring.variable(v)).reduce((a, b) => a.add(b));
    assert.throws(
      () => kernels.deadline.within(0, () => sum.pow(300)),
      (error) => error.name === "TimeoutError",
    );
    assert.is(sum.pow(3).termCount, 56);
  }
});

test.run();

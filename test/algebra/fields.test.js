// One suite of laws for every field, given only a way to make elements.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dot, nullSpace, nullSpaceByElimination, solveLinear } from "../../build/ts/algebra/linear/matrix.js";
import { padeApproximant } from "../../build/ts/algebra/linear/pade.js";
import { PrimeField } from "../../build/ts/algebra/fields/prime-field.js";
import { setting } from "../support/algebra.js";
import { backends } from "../support/backends.js";
import { forSeeds, randomPolynomial, times } from "../support/generate.js";

function tower(kernels, names, minimals, shape) {
  const { reader, adjoin } = setting(names, kernels);
  for (const [name, minimal] of Object.entries(minimals)) adjoin(minimal, name);
  const { field } = reader;
  const polynomial = (random) =>
    field.of(randomPolynomial(field.ring, random, { degree: 1, terms: 2, bits: 2, ...shape }));
  const element = (random) => {
    const [num, den] = [polynomial(random), polynomial(random)];
    return den.isZero ? num : num.div(den);
  };
  return { field, element, simple: polynomial };
}

function primeField(kernels, prime) {
  const element = (random) => random.below(prime);
  return { field: new PrimeField(kernels, prime), element, simple: element };
}

const FIELDS = {
  "GF(5)": (kernels) => primeField(kernels, 5),
  "GF(2^31 - 1)": (kernels) => primeField(kernels, 2147483647),
  Q: (kernels) => tower(kernels, "a", {}, { variables: [], bits: 70 }),
  "Q(a, b)": (kernels) => tower(kernels, "a b", {}, { variables: [0, 1] }),
  "Q(r) of degree 5": (kernels) => tower(kernels, "r", { r: "3r^5 - r - 1" }, { variables: [0], degree: 4, terms: 3 }),
  "Q(a)(r)": (kernels) => tower(kernels, "a r", { r: "a*r^2 + r - 2" }, { variables: [0, 1] }),
  "Q(r)(s)": (kernels) =>
    tower(kernels, "r s", { r: "r^2 - 2", s: "(r + 3)s^3 - r*s - 1" }, { variables: [0, 1], degree: 2 }),
};

for (const kernels of backends) {
  for (const [name, make] of Object.entries(FIELDS)) {
    const { field: f, element, simple } = make(kernels);
    const label = `${name} on ${kernels.backend}`;

    test(`${label} is a field`, () =>
      forSeeds(12, (random) => {
        const [a, b, c] = times(3, () => element(random));
        const laws = {
          "addition commutes": [f.add(a, b), f.add(b, a)],
          "addition associates": [f.add(f.add(a, b), c), f.add(a, f.add(b, c))],
          "multiplication commutes": [f.mul(a, b), f.mul(b, a)],
          "multiplication associates": [f.mul(f.mul(a, b), c), f.mul(a, f.mul(b, c))],
          "multiplication distributes": [f.mul(a, f.add(b, c)), f.add(f.mul(a, b), f.mul(a, c))],
          identities: [f.mul(f.add(a, f.zero), f.one), a],
          negation: [f.sub(a, b), f.add(a, f.neg(b))],
          cancellation: [f.sub(a, a), f.zero],
          integers: [f.mul(f.integer(-2), a), f.neg(f.add(a, a))],
          inversion: f.isZero(a) ? [a, f.zero] : [f.mul(f.mul(b, a), f.inv(a)), b],
        };
        for (const [law, [left, right]] of Object.entries(laws)) assert.ok(f.equals(left, right), law);
        assert.throws(() => f.inv(f.zero), /division by zero/);
      }));

    test(`${label} solves linear systems`, () =>
      forSeeds(3, (random) => {
        const rows = times(3, () => times(4, () => (random.below(3) ? simple(random) : f.zero)));
        rows.push(rows[0].map((entry, j) => f.add(entry, rows[1][j])));
        const planted = times(4, () => simple(random));
        const rightSide = rows.map((row) => dot(f, row, planted));
        const { particular, homogeneous } = solveLinear(f, rows, rightSide, 4);
        assert.ok(rows.every((row, r) => f.equals(dot(f, row, particular), rightSide[r])));
        assert.ok(
          homogeneous.length > 0 && homogeneous.every((vector) => rows.every((row) => f.isZero(dot(f, row, vector)))),
        );
        assert.ok(solveLinear(f, rows, rightSide.with(3, f.add(rightSide[3], f.one)), 4).particular === null);
        const [fast, plain] = [nullSpace(f, rows, 4).flat(), nullSpaceByElimination(f, rows, 4).flat()];
        assert.ok(fast.length === plain.length && fast.every((entry, k) => f.equals(entry, plain[k])));
      }));

    test(`${label} has Pade approximants`, () =>
      forSeeds(3, (random) => {
        const [first, ratio] = [simple(random), simple(random)];
        const series = [first];
        while (series.length < 6) series.push(f.mul(series.at(-1), ratio));
        const { numerator, denominator } = padeApproximant(f, series, 1, 2);
        assert.ok(f.equals(numerator[0], f.mul(first, denominator[0])) && f.isZero(numerator[1]));
        assert.ok(padeApproximant(f, [f.one, f.zero, f.one, f.zero], 1, 1) === null);
      }));
  }
}

test.run();

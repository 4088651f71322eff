// The kernels' whole operations on fractions, against the same rules by ring operations.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FractionArithmetic } from "../../build/ts/kernel/fractions.js";
import { wasm } from "../support/backends.js";
import { forSeeds, pick, randomPolynomial, times } from "../support/generate.js";

const ring = wasm.ring(0);
const byRing = new FractionArithmetic();

/** Products of a few shared factors, so that much cancels. */
function randomRatios(random, count) {
  const shape = { variables: [0, 1, pick(random, [2, 9])], degree: 2, bits: pick(random, [2, 70]) };
  const factors = times(4, (k) => randomPolynomial(ring, random, { ...shape, terms: 1 + k })).filter((p) => !p.isZero);
  const product = () => times(random.below(3), () => pick(random, factors)).reduce((a, b) => a.mul(b), ring.one);
  return times(count, () => byRing.cancelled(product(), product()));
}

const OPERATIONS = {
  cancelling: (fractions, a, b) => fractions.cancelled(a.num.mul(b.den), a.den.mul(b.num)),
  sums: (fractions, a, b) => fractions.sum(a, b, false),
  differences: (fractions, a, b) => fractions.sum(a, b, true),
  products: (fractions, a, b) => fractions.product(a, b),
  derivatives: (fractions, a, _, v) => fractions.derivative(a, v),
  values: (fractions, a, b, v) => fractions.at(a, v, b),
};

for (const [name, operation] of Object.entries(OPERATIONS))
  test(`one call agrees with ring operations on ${name}, remembered or not`, () =>
    forSeeds(12, (random) => {
      const ratios = randomRatios(random, 3);
      const calls = times(8, () => [pick(random, ratios), pick(random, ratios), random.below(2)]);
      const all = (fractions) =>
        calls.map((args) => operation(fractions, ...args)).map((f) => f && [f.num.terms(), f.den.terms()]);
      const expected = all(byRing);
      assert.equal(all(ring.fractions), expected);
      wasm.memo.during(() => assert.equal(all(ring.fractions), expected));
    }));

test("a fraction has no value at a pole", () => {
  const x = ring.variable(0);
  const [f, pole] = [ring.one, x].map((num, k) => ({ num, den: k === 0 ? x.sub(ring.variable(1)) : ring.one }));
  for (const fractions of [byRing, ring.fractions]) assert.is(fractions.at(f, 1, pole), null);
});

test.run();

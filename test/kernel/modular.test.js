import { test } from "uvu";
import * as assert from "uvu/assert";
import { denseCoefficients, productOf } from "../../build/ts/kernel/polynomial.js";
import { backends, wasm } from "../support/backends.js";
import { forSeeds, pick, randomNonConstant, times } from "../support/generate.js";
import { forShareOfSeeds } from "../support/share.js";

const PRIMES = [2, 3, 101, 1048583, 2147483647];

function squarefreeImage(f, prime) {
  const image = f.ring.kernels.ring(prime).convert(f).normalized();
  const usable = image.degree(0) === f.degree(0) && image.gcd(image.derivative(0)).isOne;
  return usable ? denseCoefficients(image, 0).map(Number) : null;
}

test("the backends find the same modular factors and lift them alike", () =>
  forShareOfSeeds(120, 0.3, (random) => {
    const prime = pick(random, PRIMES.slice(0, 4));
    const shape = { variables: [0], degree: pick(random, [2, 9]), terms: 8, bits: pick(random, [3, 80]) };
    const f = productOf(
      wasm.ring(0),
      times(1 + random.below(4), () => randomNonConstant(wasm.ring(0), random, shape)),
    );
    const image = squarefreeImage(f, prime);
    if (image === null) return;
    const [factors, expected] = backends.map((kernels) => kernels.factorModular(image, prime).sort());
    assert.equal(factors, expected);
    const digits = 1 + random.below(12);
    const [ours, theirs] = backends.map((kernels) =>
      kernels.henselLift(kernels.ring(0).fromTerms(f.terms()), 0, factors, prime, digits),
    );
    assert.equal(
      ours.map((p) => p.terms()),
      theirs.map((p) => p.terms()),
    );
    const error = productOf(f.ring, ours).scale(f.leadingCoefficient).sub(f);
    assert.is(error.content() % BigInt(prime) ** BigInt(digits), 0n);
    return true;
  }));

test("series multiply alike, and a series times its inverse is 1", () =>
  forSeeds(60, (random) => {
    const prime = pick(random, PRIMES);
    const [a, b] = times(2, () => [1 + random.below(prime - 1), ...times(random.below(70), () => random.below(prime))]);
    const order = 1 + random.below(150);
    const [ours, theirs] = backends.map((kernels) => [
      kernels.multiplySeries(a, b, order, prime),
      kernels.invertSeries(a, order, prime),
    ]);
    assert.equal(ours, theirs);
    assert.equal(wasm.multiplySeries(a, ours[1], order, prime), [1]);
  }));

test("long series multiply through transforms", () =>
  forSeeds(30, (random) => {
    const prime = pick(random, PRIMES);
    const order = 100 + random.below(pick(random, [500, 5000]));
    const a = [1, ...times(random.below(order), () => random.below(prime))];
    assert.equal(wasm.multiplySeries(a, wasm.invertSeries(a, order, prime), order, prime), [1]);
  }));

test("x^n − 1 has a factor modulo p for each orbit of multiplication by p", () =>
  forSeeds(20, (random) => {
    const [prime, n] = [pick(random, PRIMES), 2 + random.below(400)];
    if (n % prime === 0) return;
    const seen = new Set();
    const sizes = times(n, (start) => {
      let size = 0;
      for (let k = start; !seen.has(k); k = (k * prime) % n, size++) seen.add(k);
      return size;
    });
    const factors = wasm.factorModular([prime - 1, ...times(n - 1, () => 0), 1], prime);
    assert.equal(factors.map((factor) => factor.length - 1).sort(), sizes.filter((size) => size > 0).sort());
  }));

test("approximants are counted as the null space of the shifted series has them", () =>
  forSeeds(150, (random) => {
    const prime = pick(random, PRIMES);
    const order = 1 + random.below(24);
    const series = times(1 + random.below(5), () =>
      times(random.below(30), () => (random.below(3) ? random.below(prime) : 0)),
    );
    const room = series.map(() => 1 + random.below(6));
    const rows = Array.from({ length: order }, (_, k) =>
      series.flatMap((terms, r) => Array.from({ length: room[r] }, (_, i) => terms[k - i] ?? 0)),
    );
    const expected = wasm.nullSpace(rows, rows[0].length, prime).length;
    for (const kernels of backends) assert.is(kernels.approximantCount(series, room, order, prime), expected);
  }));

test("null spaces agree, and their vectors are annihilated", () =>
  forSeeds(100, (random) => {
    const prime = pick(random, PRIMES);
    const columns = random.below(20);
    const rows = times(random.below(20), () => times(columns, () => (random.below(3) ? 0 : random.below(prime))));
    const [ours, theirs] = backends.map((kernels) => kernels.nullSpace(rows, columns, prime));
    assert.equal(ours, theirs);
    assert.ok(ours.length >= columns - rows.length);
    for (const vector of ours) {
      for (const row of rows)
        assert.is(row.reduce((sum, entry, j) => sum + BigInt(entry) * BigInt(vector[j]), 0n) % BigInt(prime), 0n);
    }
  }));

test.run();

// Vectors from their images modulo primes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { liftedVector } from "../../build/ts/algebra/modular/lift.js";
import { Random } from "../../build/ts/kernel/random.js";
import { setting } from "../support/algebra.js";
import { wasm } from "../support/backends.js";

for (const length of [1, 30, 1500])
  test(`${length} fractions that need several primes are lifted`, () => {
    const { field } = setting("a", wasm).reader;
    const random = new Random(length);
    const large = () => field.integer(1 + random.below(2 ** 30)).mul(1 + random.below(2 ** 20));
    const planted = Array.from({ length }, () => large().div(large()));
    const lifted = liftedVector(field, [], (map) => planted.map((entry) => map.apply(entry)));
    assert.ok(lifted?.every((entry, k) => entry.equals(planted[k])));
  });

test("images that are those of no vector are refused", () => {
  const { field } = setting("a", wasm).reader;
  assert.is(
    liftedVector(field, [], (map) => [new Random(map.target.prime).below(map.target.prime)]),
    null,
  );
});

test.run();

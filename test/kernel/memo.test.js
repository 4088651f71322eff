import { test } from "uvu";
import * as assert from "uvu/assert";
import { TimeoutError } from "../../build/ts/kernel/errors.js";
import { wasm } from "../support/backends.js";
import { forSeeds, pick, randomNonConstant, times } from "../support/generate.js";

const OPERATIONS = [
  (a, b) => a.add(b),
  (a, b) => a.sub(b),
  (a, b) => a.mul(b),
  (a, b) => a.gcd(b),
  (a, b) => a.mul(b).divide(b),
  (a, b) => a.divide(b),
  (a, b, v) => a.pseudoRemainder(b, v),
  (a, b, v) => a.resultant(b, v),
  (a, b, v) => a.substitute(v, b),
  (a, b, v) => a.substitute(v, b, a),
  (a, _, v) => a.derivative(v),
  (a, _, v) => a.primitiveIn(v),
  (a, _, v) => a.pow(2 + v),
  (a, _, v) => a.slice(v, 1, 2),
  (a, _, v) => a.slice(v, 1, Infinity),
  (a, _, v) => a.collect(v).at(-1)[1],
  (a) => a.neg(),
];

test("remembered results are those of the kernels, in every ring", () =>
  forSeeds(6, (random) => {
    const shape = { variables: [0, 1], degree: 2, terms: 3, bits: 2 };
    const operands = times(3, () => randomNonConstant(wasm.ring(0), random, shape).terms());
    const calls = times(600, () => {
      const [ring, operation, v] = [wasm.ring(pick(random, [0, 101])), pick(random, OPERATIONS), random.below(2)];
      const [a, b] = times(2, () => pick(random, operands));
      return () => {
        const result = operation(ring.fromTerms(a), ring.fromTerms(b), v);
        return result && [result.ring.modulus, result.terms()];
      };
    });
    const all = () => calls.map((call) => call());
    assert.equal(wasm.memo.during(all), all());
  }));

test("a result is made once in a problem, and is not kept for the next", () => {
  const ring = wasm.ring(0);
  const square = () => ring.variable(0).add(ring.one).pow(2);
  const [first, second] = wasm.memo.during(() => [square(), square()]);
  assert.is(first, second);
  assert.is.not(wasm.memo.during(square), first);
  assert.is.not(square(), square());
});

test("a loop that only repeats itself still meets the time limit", () => {
  const x = wasm.ring(0).variable(0);
  const loop = () => {
    for (;;) x.mul(x);
  };
  assert.throws(
    () => wasm.deadline.within(5, () => wasm.memo.during(loop)),
    (error) => error instanceof TimeoutError,
  );
});

test.run();

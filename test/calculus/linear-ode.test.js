import { test } from "uvu";
import * as assert from "uvu/assert";
import { rationalSolutions } from "../../build/ts/calculus/linear-ode.js";
import { rittRemainder } from "../../build/ts/calculus/ritt.js";
import { setting } from "../support/algebra.js";
import { forSeeds, randomNonConstant, times } from "../support/generate.js";

test("a planted rational solution of a linear equation is found", () =>
  forSeeds(25, (random) => {
    const {
      reader: { field },
      x,
      a,
    } = setting("x a");
    const polynomial = () =>
      field.of(randomNonConstant(field.ring, random, { variables: [x, a], degree: 2, terms: 2, bits: 2 }));
    const operator = times(2 + random.below(2), polynomial);
    const apply = (f) =>
      operator.reduceRight(
        (sum, c, order) =>
          sum.add(
            times(order, () => x)
              .reduce((g, v) => g.partial(v), f)
              .mul(c),
          ),
        field.zero,
      );
    const rightSide = apply(polynomial().div(polynomial().pow(2)));
    const { particular, homogeneous } = rationalSolutions({ field, x, operator, rightSide });
    assert.ok(apply(particular).equals(rightSide) && homogeneous.every((f) => apply(f).isZero));
  }));

test("Ritt reduction takes a consequence of the equation to zero", () => {
  const { read, x, y, p, q, r } = setting("x y p q r");
  const reduce = (text) => rittRemainder(read(text).num, read("p^2 - 4y").num, { x, jets: [y, p, q, r] }).remainder;
  assert.equal(
    ["r", "q - 2", "q - 3"].map((text) => reduce(text).isZero),
    [true, true, false],
  );
});

test.run();

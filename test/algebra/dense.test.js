import { test } from "uvu";
import * as assert from "uvu/assert";
import { factorOver } from "../../build/ts/algebra/factor/extension.js";
import { RationalCoefficients, TowerCoefficients } from "../../build/ts/algebra/polynomials/dense.js";
import { rationalRoots } from "../../build/ts/algebra/polynomials/rational-roots.js";
import { RATIONALS, rational } from "../../build/ts/algebra/polynomials/rationals.js";
import { divide } from "../../build/ts/algebra/polynomials/univariate.js";
import { derivativeOf } from "../../build/ts/calculus/integrate/primitive.js";
import { byRationalPoles } from "../../build/ts/calculus/integrate/rational-poles.js";
import { denseCoefficients } from "../../build/ts/kernel/polynomial.js";
import { setting } from "../support/algebra.js";
import { forSeeds, randomNonConstant, times } from "../support/generate.js";

const { read, reader, x, a } = setting("x a");
const { field } = reader;
const X = field.variable(x);

const integer = (random, size) => BigInt(random.below(2 * size + 1) - size);

test("the rational numbers obey the laws of a field", () =>
  forSeeds(50, (random) => {
    const { add, sub, mul, neg, inv, equals, isZero, zero, one } = RATIONALS;
    const [p, q, r] = times(3, () => rational(integer(random, 12), integer(random, 12) || 1n));
    assert.ok(equals(add(add(p, q), r), add(p, add(r, q))));
    assert.ok(equals(mul(mul(p, q), r), mul(p, mul(r, q))));
    assert.ok(equals(mul(p, sub(q, r)), add(mul(p, q), neg(mul(p, r)))));
    assert.ok(equals(sub(p, p), zero));
    if (isZero(p)) assert.throws(() => inv(p));
    else assert.ok(equals(mul(p, inv(p)), one));
  }));

for (const [name, numbers, variables, point] of [
  ["Q", new RationalCoefficients(field), [x], read("-2/3")],
  ["Q(a)", new TowerCoefficients(field), [x, a], read("a/2 + 1")],
]) {
  test(`dense polynomials over ${name} agree with fractions`, () =>
    forSeeds(20, (random) => {
      const [f, g] = [5, 2].map((degree) =>
        field.of(randomNonConstant(field.ring, random, { variables, degree, terms: 4, bits: 3 })).div(3),
      );
      const unit = g.mul(X).add(2);
      const [F, G, U] = [f, g, unit].map((each) => numbers.read(each, x));
      const back = (p) => numbers.write(p, x);
      assert.ok(back(F).equals(f));
      assert.is(F.degree, f.degree(x));
      assert.ok(back(F.quotient(G)).equals(divide(f, g, x)[0]));
      assert.ok(back(F.integral()).partial(x).equals(f));
      assert.ok(back(F.lowered(2)).equals(f.slice(x, 2, Infinity)));
      const moved = f.substitute(x, X.add(point));
      assert.ok(back(F.expansionAt(numbers.of(point))).equals(moved));
      assert.ok(back(F.expansionAt(numbers.of(point), 2)).equals(moved.slice(x, 0, 2)));
      const series = back({ coefficients: F.seriesOver(U, 4) });
      assert.ok(series.mul(unit).sub(f).slice(x, 0, 4).isZero);
      let [derivative, image] = [back(U.solveAsOperator(F)), field.zero];
      for (let k = 0; k <= unit.degree(x); k++, derivative = derivative.partial(x))
        image = image.add(derivative.mul(unit.coefficient(x, k)));
      assert.ok(image.equals(f));
    }));
}

test("planted rational roots come as factoring gives them", () =>
  forSeeds(60, (random) => {
    const f = field.product(times(1 + random.below(5), () => X.mul(1 + random.below(3)).add(integer(random, 3))));
    assert.equal(
      rationalRoots(denseCoefficients(f.num, x)),
      factorOver(f, x).map(({ base, exponent }) => ({
        root: new RationalCoefficients(field).of(X.sub(base)),
        multiplicity: exponent,
      })),
    );
    assert.is(rationalRoots(denseCoefficients(f.mul(read("x^2 - 2")).num, x)), null);
  }));

test("an integral by rational poles has its integrand as the derivative", () =>
  forSeeds(40, (random) => {
    const below = field.product(times(1 + random.below(5), () => X.mul(1 + random.below(2)).add(integer(random, 2))));
    const f = field
      .of(randomNonConstant(field.ring, random, { variables: [x], degree: 6, terms: 4, bits: 3 }))
      .div(below);
    assert.ok(derivativeOf(byRationalPoles(f, x), x).equals(f));
  }));

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { lclm, symmetricProduct } from "../../build/ts/calculus/operators/constructions.js";
import { eigenspaces } from "../../build/ts/calculus/operators/eigenring.js";
import { gaugeBetween } from "../../build/ts/calculus/operators/equivalence.js";
import { rightFactorOfOrder } from "../../build/ts/calculus/operators/factor.js";
import { formalSolutions } from "../../build/ts/calculus/operators/formal.js";
import { hyperexponentialSolutions } from "../../build/ts/calculus/operators/hyperexponential.js";
import { LocalOperator } from "../../build/ts/calculus/operators/local.js";
import { Operator } from "../../build/ts/calculus/operators/operator.js";
import { Place, valuation } from "../../build/ts/calculus/operators/places.js";
import { symmetricPower } from "../../build/ts/calculus/operators/symmetric-power.js";
import { DifferentialField } from "../../build/ts/differential/field.js";
import { setting } from "../support/algebra.js";
import { forSeeds, pick, times } from "../support/generate.js";

function operators(random) {
  const { x, read } = setting("x");
  const small = () => pick(random, [-3, -2, -1, 1, 2, 3]);
  const functions = new DifferentialField(read("1").field);
  const rational = () => read(`(${small()}*x + ${small()})/${pick(random, ["1", "x", "(x + 1)"])}`);
  const any = () => rational().mul(pick(random, [read("1"), functions.exp(read("x"))]));
  const of = (order, make) => new Operator([...times(order, make), read("1")], x);
  // The slope at infinity has the order as its denominator, which makes it irreducible.
  const irreducible = (order) =>
    of(order, (k) => read(k === 0 ? `${small()}*x + ${small()}` : k === 1 ? `${small()}` : "0"));
  return { x, read, functions, rational, any, of, irreducible };
}

const assertSame = (actual, expected) => assert.ok(actual.equals(expected));
const assertDivides = (factor, operator) => assert.ok(operator.modulo(factor).isZero);

test("operators make a ring that acts on functions, and the adjoint reverses products", () =>
  forSeeds(8, (random) => {
    const { any, of } = operators(random);
    const [A, B, C] = times(3, () => of(1 + random.below(2), any).scaled(any()));
    assertSame(A.mul(B).mul(C), A.mul(B.mul(C)));
    assertSame(A.mul(B.add(C)), A.mul(B).add(A.mul(C)));
    assertSame(A.sub(B).mul(C), A.mul(C).sub(B.mul(C)));
    assertSame(A.mul(B).adjoint, B.adjoint.mul(A.adjoint));
    assertSame(A.adjoint.adjoint, A);
    const f = any();
    assertSame(A.mul(B).apply(f), A.apply(B.apply(f)));
    assertSame(A.twisted(f.derivative(A.x).div(f)), A.mul(A.scalar(f)).scaled(f.inv()));
  }));

test("division leaves a lower remainder, and gcrd and lclm have the orders that go together", () =>
  forSeeds(6, (random) => {
    const { rational, of } = operators(random);
    const [A, B, C] = [2, 1, 1].map((order) => of(order, rational));
    const [quotient, remainder] = A.divideRight(B);
    assertSame(quotient.mul(B).add(remainder), A);
    assert.ok(remainder.order < B.order);
    const [first, second] = [A.mul(C), B.mul(C)];
    const [divisor, multiple] = [first.gcrd(second), lclm(first, second)];
    assertDivides(C, divisor);
    for (const each of [first, second]) assertDivides(each, multiple);
    assert.is(divisor.order + multiple.order, first.order + second.order);
  }));

test("a pullback and the symmetric constructions annihilate what they should", () =>
  forSeeds(4, (random) => {
    const { x, read, rational } = operators(random);
    const [u, v] = [rational().mul(read("x^2 + 2")), rational().mul(read("x^3 + 5"))];
    const [a, b] = [u, v].map((f) => f.derivative(x).derivative(x).div(f));
    const phi = read("x^2 + 1/x");
    assert.ok(symmetricPower(a, x, 1).pulledBack(phi).apply(u.substitute(x, phi)).isZero);
    assert.ok(symmetricPower(a, x, 3).apply(u.pow(3)).isZero);
    assert.ok(symmetricProduct(a, b, x).product.apply(u.mul(v)).isZero);
  }));

test("all the hyperexponential solutions of a planted lclm are found", () =>
  forSeeds(5, (random, seed) => {
    const { x, read, rational, irreducible } = operators(random);
    const extra = pick(random, ["0", "1/(3*x)", "1/x^2", "x/(3*x^2 + 3)"]);
    const simple = times(1 + (seed % 3), () => Operator.withRate(rational().add(read(extra)), x));
    const spaces = hyperexponentialSolutions(lclm(irreducible(2), ...simple));
    const count = spaces.reduce((sum, { polynomials }) => sum + polynomials.length, 0);
    assert.is(count, lclm(...simple).order);
  }));

test("the eigenring splits a planted lclm", () => {
  for (const orders of [
    [2, 2],
    [2, 3],
    [3, 3],
    [2, 2, 2],
  ])
    forSeeds(1, (random) => {
      const { read, irreducible } = operators(random);
      const operator = lclm(...orders.map((order, k) => irreducible(order).twisted(read(`${k}`))));
      const parts = eigenspaces(operator);
      assert.ok(parts.length > 1, `orders ${orders}`);
      assertSame(lclm(...parts), operator);
    });
});

test("exterior powers find the right factor of a planted product", () => {
  for (const [left, right] of [
    [1, 2],
    [2, 2],
    [3, 2],
    [2, 3],
    [4, 2],
    [3, 3],
  ])
    forSeeds(1, (random) => {
      const { read, irreducible } = operators(random);
      const operator = irreducible(left).twisted(read("1")).mul(irreducible(right));
      const factor = rightFactorOfOrder(operator, right);
      assert.is(factor?.order, right, `orders ${left} and ${right}`);
      assertDivides(factor, operator);
      assert.is(rightFactorOfOrder(irreducible(4), 2), null);
    });
});

test("Bessel's equations are equivalent only if their orders differ by an integer", () => {
  const { x, read } = setting("x");
  const bessel = (order) => read(`((${order})^2 - 1/4)/x^2 - 1`);
  const { rate, operator } = gaugeBetween(bessel("11/5"), bessel("1/5"), x);
  const [from, to] = ["1/5", "11/5"].map((order) => symmetricPower(bessel(order), x, 1));
  assertDivides(from, to.twisted(rate).mul(operator));
  assert.is(gaugeBetween(bessel("2/5"), bessel("1/5"), x), null);
});

test("formal solutions are as many as the order, and leave a residual of the order of their error", () =>
  forSeeds(10, (random) => {
    const { x, read, functions, of } = operators(random);
    const operator = of(2 + random.below(2), (k) => read(`(x + ${random.below(3)})/x^${random.below(5 - k)}`));
    const local = LocalOperator.at(operator, new Place(read("x"), x));
    const solutions = formalSolutions(functions, local, 3);
    assert.is(solutions.length, operator.order);
    for (const { ramification, polar, exponent, terms } of solutions) {
      const { coefficients } = local.ramified(ramification).shifted(polar.add(exponent));
      const logarithm = functions.call("log", read("x"));
      let f = functions.field.sum(terms.map((term, j) => term.substitute(x, logarithm).mul(read(`x^${j}`))));
      const images = coefficients.map((c, k) => c.mul(k === 0 ? f : (f = f.derivative(x).mul(read("x")))));
      const level = Math.min(...coefficients.map((c) => valuation(c, x)));
      assert.ok(valuation(functions.field.sum(images), x) >= level + terms.length);
    }
  }));

test.run();

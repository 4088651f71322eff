// The kernels that ts/kernel/wasm/bridge.ts calls, after `begin`. Their polynomial and vector operands come through call.ts.
import {
  denseResult, listResult, nextPolynomial, nextPolynomials, nextVector, polynomialResult, polynomialsResult, vectorResult,
} from "./call";
import { ContentSplitting } from "./factor/contents";
import { henselLift } from "./factor/hensel";
import { factorModular } from "./factor/modular";
import { factorOverPrimeField } from "./factor/multivariate/finite";
import { factorOverIntegers } from "./factor/multivariate/integral";
import { LeadingFactors } from "./factor/multivariate/leading";
import { Ratio } from "./fraction/fraction";
import { gcd } from "./gcd/gcd";
import { elementsOf } from "./groebner/element";
import { normalForms } from "./groebner/exact";
import { groebner } from "./groebner/groebner";
import { MonomialTable } from "./groebner/monomials";
import { approximantCount } from "./linear/approximant";
import { nullSpace } from "./linear/nullspace";
import { rationalNullSpace } from "./linear/rational";
import { ensureMemory } from "./memory/arena";
import { Block } from "./memory/block";
import { resultant } from "./resultant/resultant";
import { add, negated, subtract } from "./sparse/add";
import { reduced } from "./sparse/coefficient";
import { Collected, derivative, pseudoRemainder, slice, substitute } from "./sparse/collect";
import { content } from "./sparse/content";
import { divide } from "./product/divide";
import { multiply, power } from "./product/multiply";
import { Polynomial } from "./sparse/polynomial";
import { Dense } from "./univariate/dense";
import { invertSeries, multiplySeries } from "./univariate/series";

export { begin } from "./call";
export { arenaBase } from "./memory/arena";

/** Raised, here and in the bridge, when the exports change. */
export const INTERFACE_VERSION = 4;

export function reserve(end: f64): void {
  ensureMemory(<u64>end);
}

export function polynomialAdd(): usize {
  return polynomialResult(add(nextPolynomial(), nextPolynomial()));
}

export function polynomialSubtract(): usize {
  return polynomialResult(subtract(nextPolynomial(), nextPolynomial()));
}

export function polynomialNegate(): usize {
  return polynomialResult(negated(nextPolynomial()));
}

export function polynomialMultiply(): usize {
  return polynomialResult(multiply(nextPolynomial(), nextPolynomial()));
}

export function polynomialPower(exponent: i32): usize {
  return polynomialResult(power(nextPolynomial(), exponent));
}

export function polynomialDivide(): usize {
  return polynomialResult(divide(nextPolynomial(), nextPolynomial()));
}

export function polynomialPseudoRemainder(variable: i32): usize {
  return polynomialResult(pseudoRemainder(nextPolynomial(), nextPolynomial(), variable));
}

export function polynomialDerivative(variable: i32): usize {
  return polynomialResult(derivative(nextPolynomial(), variable));
}

export function polynomialSubstitute(variable: i32): usize {
  return polynomialResult(substitute(nextPolynomial(), variable, nextPolynomial(), nextPolynomial()));
}

export function polynomialSlice(variable: i32, low: i32, high: f64): usize {
  return polynomialResult(slice(nextPolynomial(), variable, low, <i64>high));
}

/** A list: the vector of exponents, then their coefficients. */
export function polynomialCollect(variable: i32): usize {
  const parts = new Collected(nextPolynomial(), variable);
  const addresses = [vectorResult(changetype<Block<u32>>(parts.exponents.dataStart), parts.exponents.length)];
  for (let i = 0; i < parts.exponents.length; i++) addresses.push(polynomialResult(parts.coefficients[i]));
  return listResult(addresses);
}

export function polynomialContent(): usize {
  return polynomialResult(Polynomial.constant(content(nextPolynomial(), 0)));
}

/** Takes a polynomial of any ring to the ring of the call. */
export function polynomialReduce(): usize {
  return polynomialResult(reduced(nextPolynomial()));
}

export function polynomialGcd(): usize {
  return polynomialResult(gcd(nextPolynomial(), nextPolynomial()));
}

export function polynomialResultant(variable: i32): usize {
  return polynomialResult(resultant(nextPolynomial(), nextPolynomial(), variable));
}

function nextRatio(): Ratio {
  const num = nextPolynomial();
  return new Ratio(num, nextPolynomial());
}

/** A list: the numerator and the denominator. */
function ratioResult(f: Ratio | null): usize {
  if (f === null) return 0;
  const addresses = Block.allocate<u32>(2);
  addresses[0] = <u32>polynomialResult(f.num);
  addresses[1] = <u32>polynomialResult(f.den);
  return vectorResult(addresses, 2);
}

export function fractionCancel(): usize {
  return ratioResult(Ratio.cancelled(nextPolynomial(), nextPolynomial()));
}

export function fractionSum(subtracts: bool): usize {
  const first = nextRatio();
  return ratioResult(first.sum(nextRatio(), subtracts));
}

export function fractionProduct(): usize {
  const first = nextRatio();
  return ratioResult(first.product(nextRatio()));
}

export function fractionDerivative(variable: i32): usize {
  return ratioResult(nextRatio().derivative(variable));
}

export function fractionAt(variable: i32): usize {
  const f = nextRatio();
  return ratioResult(f.at(variable, nextRatio()));
}

export function modularFactors(): usize {
  return listResult(factorModular(nextVector()).map<usize>((factor: Dense): usize => denseResult(factor)));
}

export function liftFactors(variable: i32, factorCount: i32, digits: i32): usize {
  const f = nextPolynomial();
  const factors: Dense[] = [];
  for (let i = 0; i < factorCount; i++) factors.push(nextVector());
  return polynomialsResult(henselLift(f, variable, factors, digits));
}

/** A list: the vector that says which parts are proved irreducible, then the parts. */
export function contentParts(): usize {
  const splitting = new ContentSplitting(nextPolynomial());
  const addresses = [vectorResult(changetype<Block<u32>>(splitting.proved.dataStart), splitting.proved.length)];
  for (let i = 0; i < splitting.parts.length; i++) addresses.push(polynomialResult(splitting.parts[i]));
  return listResult(addresses);
}

function nextLeadingFactors(): LeadingFactors {
  const exponents = nextVector();
  return new LeadingFactors(nextPolynomials(exponents.length), exponents.coefficients);
}

export function sparseModularFactors(variable: i32): usize {
  const factors = factorOverPrimeField(nextPolynomial(), variable, nextLeadingFactors());
  return factors === null ? 0 : polynomialsResult(factors);
}

export function sparseIntegerFactors(variable: i32, imageCount: i32, attempt: i32): usize {
  const factors = factorOverIntegers(
    nextPolynomial(), variable, nextLeadingFactors(), nextVector().coefficients, nextPolynomial().coefficients[0], nextPolynomials(imageCount), attempt,
  );
  return factors === null ? 0 : polynomialsResult(factors);
}

export function seriesMultiply(order: i32): usize {
  return denseResult(multiplySeries(nextVector(), nextVector(), order));
}

export function seriesInvert(order: i32): usize {
  return denseResult(invertSeries(nextVector(), order));
}

export function seriesApproximantCount(order: i32): i32 {
  const room = nextVector();
  const series: Block<u32>[] = [];
  for (let r = 0; r < room.length; r++) {
    const given = nextVector();
    const padded = Block.zeros<u32>(order);
    padded.assign(given.coefficients, min(order, given.length));
    series.push(padded);
  }
  return approximantCount(series, room.coefficients, order);
}

export function matrixNullSpace(rowCount: i32, columnCount: i32): usize {
  const rows: Block<u32>[] = [];
  for (let r = 0; r < rowCount; r++) rows.push(nextVector().coefficients);
  const basis = nullSpace(rows, columnCount);
  const addresses: usize[] = [];
  for (let i = 0; i < basis.length; i++) addresses.push(vectorResult(basis[i], columnCount));
  return listResult(addresses);
}

export function matrixRationalNullSpace(rowCount: i32, columnCount: i32): usize {
  return polynomialsResult(rationalNullSpace(nextPolynomials(rowCount), columnCount));
}

export function idealGroebner(count: i32, exactCheck: bool): usize {
  return polynomialsResult(groebner(nextPolynomials(count), nextVector(), exactCheck));
}

export function idealNormalForms(count: i32, basisSize: i32): usize {
  const lanes = nextVector();
  const table = new MonomialTable(lanes.coefficients, lanes.length);
  return polynomialsResult(normalForms(elementsOf(nextPolynomials(count), table), elementsOf(nextPolynomials(basisSize), table), table));
}

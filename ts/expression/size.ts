// The limits on input. A power is refused before it is expanded, if the result would be too large to work with.
import { ParasolError } from "../kernel/errors.js";
import { bitLength } from "../kernel/integers.js";
import type { Polynomial } from "../kernel/polynomial.js";

export const MAX_LENGTH = 2_000_000;
/** Lower, since reading does not watch the time limit. */
export const MAX_EQUATION_LENGTH = 200_000;
const MAX_DEPTH = 250;
const MAX_ORDER = 100;
const MAX_TERMS = 2e7;
const MAX_COEFFICIENT_BITS = 1e7;
const MAX_TOTAL_BITS = 4e9;

export function checkLength(text: string, limit: number): void {
  if (text.length > limit) throw new ParasolError("limit", `the text is longer than ${limit} characters`, limit);
}

export function checkNesting(depth: number, position: number): void {
  if (depth > MAX_DEPTH)
    throw new ParasolError("limit", `the expression is nested more than ${MAX_DEPTH} deep`, position);
}

export function checkedOrder(order: number, position: number): number {
  if (order > MAX_ORDER) throw new ParasolError("limit", `the order of a derivative is at most ${MAX_ORDER}`, position);
  return order;
}

function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= Math.min(k, n - k) && result < Infinity; i++) result *= (n - i + 1) / i;
  return result;
}

export function checkPowerSize(base: Polynomial, exponent: number, position: number | undefined): void {
  if (base.isZero || (base.termCount === 1 && base.leadingCoefficient ** 2n === 1n)) return;
  const box = base.degrees.reduce((volume, degree) => volume * (degree * exponent + 1), 1);
  const terms = Math.min(box, binomial(exponent + base.termCount - 1, exponent));
  const largest = base.terms().reduce((bits, term) => Math.max(bits, bitLength(term.coefficient)), 0);
  const bits = base.ring.modulus === 0 ? exponent * (largest - 1 + Math.log2(base.termCount + 1)) : 32;
  if (terms > MAX_TERMS || bits > MAX_COEFFICIENT_BITS || terms * bits > MAX_TOTAL_BITS) {
    throw new ParasolError("limit", "this power is too large to expand", position);
  }
}

// Dense products by Kronecker substitution: each factor becomes one BigInt, with a slot of digits for each monomial.
import { bitLength } from "../integers.js";
import type { Polynomial, Term } from "../polynomial.js";

/** The time limit cannot stop a product of two BigInts, and one of this size takes under a second. */
const MAX_BITS = 2 ** 26;
/** What a slot costs, and each of its words, in products of two short terms. */
const COST_OF_SLOT = 4;
const COST_OF_WORD = 6;
/** A product of two terms costs one more for this many products of their words. */
const WORD_PRODUCTS_PER_UNIT = 60;
/** With fewer products of terms, it is not worth the estimate. */
const MIN_PRODUCTS = 2000;

function packed(p: Polynomial, radices: readonly number[], digits: number): bigint {
  const terms = p.terms();
  const slotOf = ({ exponents }: Term): number =>
    radices.reduce((slot, radix, v) => slot * radix + (exponents[v] ?? 0), 0);
  const [positive, negative] = [1n, -1n].map((sign) => {
    const slots = new Array<string>(slotOf(terms[0]) + 1).fill("0".repeat(digits));
    for (const term of terms)
      if (sign * term.coefficient > 0n)
        slots[slotOf(term)] = (sign * term.coefficient).toString(16).padStart(digits, "0");
    return BigInt(`0x${slots.reverse().join("")}`);
  });
  return positive - negative;
}

/** Null if multiplying term by term is cheaper. */
export function multiplyByKronecker(a: Polynomial, b: Polynomial): Polynomial | null {
  const products = a.termCount * b.termCount;
  if (products < MIN_PRODUCTS) return null;
  const radices = Array.from(
    { length: Math.max(a.degrees.length, b.degrees.length) },
    (_, v) => a.degree(v) + b.degree(v) + 1,
  );
  const volume = radices.reduce((product, radix) => product * radix, 1);
  const [aBits, bBits] = [a.coefficientBits, b.coefficientBits];
  const digits = Math.ceil((aBits + bBits + bitLength(BigInt(Math.min(a.termCount, b.termCount))) + 1) / 4);
  const termwiseCost = products * (1 + (aBits * bBits) / 64 ** 2 / WORD_PRODUCTS_PER_UNIT);
  if (4 * digits * volume > MAX_BITS || volume * (COST_OF_SLOT + (COST_OF_WORD * digits) / 16) > termwiseCost)
    return null;

  // With half a slot added to each, none is negative, and so none borrows from the next.
  const half = "8".padEnd(digits, "0");
  const product = packed(a, radices, digits) * packed(b, radices, digits) + BigInt(`0x${half.repeat(volume)}`);
  const text = product.toString(16).padStart(digits * volume, "0");
  const [terms, bias]: [Term[], bigint] = [[], BigInt(`0x${half}`)];
  for (let slot = volume - 1, at = 0; slot >= 0; slot--, at += digits) {
    if (text.startsWith(half, at)) continue;
    a.ring.kernels.deadline.tick();
    const exponents = radices.slice();
    for (let v = radices.length - 1, rest = slot; v >= 0; rest = Math.floor(rest / radices[v--]))
      exponents[v] = rest % radices[v];
    terms.push({ exponents, coefficient: BigInt(`0x${text.slice(at, at + digits)}`) - bias });
  }
  return a.ring.fromTerms(terms);
}

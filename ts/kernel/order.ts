import type { Polynomial, Term, Variable } from "./polynomial.js";

/**
 * Blocks of variables, compared one after another, each by degree and then reverse lexicographically. One block is
 * grevlex, and a block for each variable is lex. Every variable in use is in a block, and no block is empty.
 */
export type MonomialOrder = readonly (readonly Variable[])[];

/** A vector that compares lexicographically as the monomial does in the order. */
export function sortKey(order: MonomialOrder, exponents: readonly number[]): number[] {
  const key: number[] = [];
  for (const block of order) {
    const degreeAt = key.push(0) - 1;
    for (let k = block.length - 1; k >= 0; k--) {
      const exponent = block[k] < exponents.length ? exponents[block[k]] : 0;
      key[degreeAt] += exponent;
      key.push(0 - exponent);
    }
  }
  return key;
}

/** Positive if a is the greater monomial in the order. */
function compareIn(order: MonomialOrder, a: readonly number[], b: readonly number[]): number {
  for (const block of order) {
    let [excess, lastDifference] = [0, 0];
    for (const v of block) {
      const difference = (v < a.length ? a[v] : 0) - (v < b.length ? b[v] : 0);
      excess += difference;
      if (difference !== 0) lastDifference = difference;
    }
    if (lastDifference !== 0) return excess || -lastDifference;
  }
  return 0;
}

/** From the greatest down. */
export function sortedTerms(polynomial: Polynomial, order: MonomialOrder): Term[] {
  return polynomial.terms().toSorted((a, b) => compareIn(order, b.exponents, a.exponents));
}

/** Of a polynomial that is not zero. */
export function leadingTerm(polynomial: Polynomial, order: MonomialOrder): Term {
  return polynomial.terms().reduce((a, b) => (compareIn(order, b.exponents, a.exponents) > 0 ? b : a));
}

export function dividesMonomial(a: readonly number[], b: readonly number[]): boolean {
  return a.every((exponent, v) => exponent <= (b[v] ?? 0));
}

export function totalDegree(exponents: readonly number[]): number {
  return exponents.reduce((sum, e) => sum + e, 0);
}

/** The multiple that a reduced basis has. */
export function normalizedIn(p: Polynomial, order: MonomialOrder): Polynomial {
  const { coefficient } = leadingTerm(p, order);
  return p.divExact(
    p.ring.constant(p.ring.modulus !== 0 ? coefficient : coefficient < 0n ? -p.content() : p.content()),
  );
}

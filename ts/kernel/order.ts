import { compareExponents, type Polynomial, type Term, type Variable } from "./polynomial.js";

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

/** From the greatest down. */
export function sortedTerms(polynomial: Polynomial, order: MonomialOrder): Term[] {
  const keyed = polynomial.terms().map((term) => ({ term, key: sortKey(order, term.exponents) }));
  return keyed.sort((a, b) => compareExponents(b.key, a.key)).map(({ term }) => term);
}

export function leadingTerm(polynomial: Polynomial, order: MonomialOrder): Term {
  return sortedTerms(polynomial, order)[0];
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

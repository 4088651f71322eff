// The denominators of one problem are products of the same few polynomials. Those that have been found irreducible are
// kept, so a later denominator is factored by division.
import { Operation } from "../../kernel/memo.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import type { Power } from "./squarefree.js";

/** Each costs a trial division, so the oldest are dropped. */
const MAX_KEPT = 16;
const MAX_TERMS = 12;

function baseOf({ ring }: Polynomial): Polynomial[] {
  const { memo } = ring.kernels;
  return memo.recall<Polynomial[]>(Operation.FactorBase, ring.one) ?? memo.keep([], Operation.FactorBase, ring.one);
}

/** For a normalized irreducible polynomial. */
export function addToBase(irreducible: Polynomial): void {
  if (irreducible.termCount === 1 || irreducible.termCount > MAX_TERMS) return;
  const base = baseOf(irreducible);
  if (!base.includes(irreducible) && base.push(irreducible) > MAX_KEPT) base.shift();
}

function mayDivide({ degrees }: Polynomial, f: Polynomial): boolean {
  for (let v = 0; v < degrees.length; v++) if (degrees[v] > f.degree(v)) return false;
  return true;
}

/** Appends the known factors of f ≠ 0 to the list, and returns the rest. */
export function withoutKnownFactors(f: Polynomial, factors: Power<Polynomial>[]): Polynomial {
  let rest = f;
  for (const base of baseOf(f)) {
    let exponent = 0;
    for (let next; mayDivide(base, rest) && (next = rest.divide(base)) !== null; rest = next) exponent++;
    if (exponent > 0) factors.push({ base, exponent });
  }
  return rest;
}

import { MAX_GROEBNER_DEGREE, refuseGroebnerDegree } from "../errors.js";
import { sortKey, totalDegree, type MonomialOrder } from "../order.js";
import { compareExponents, type Polynomial } from "../polynomial.js";
import { Random } from "../random.js";

/** Each exists once, so it can hold its part in the reduction under way. */
export interface Monomial {
  readonly exponents: readonly number[];
  readonly key: readonly number[];
  /** Linear in the exponents, so that a product's hash is a sum. */
  readonly hash: number;
  /** Another with the same hash. */
  readonly next: Monomial | undefined;
  /** Its coefficient in the polynomial being reduced. */
  sum: bigint;
  isPending: boolean;
  /** In the matrix being built, or −1. */
  column: number;
}

/** Hashes stay small enough for the runtime to keep them as plain integers. */
const HASH_MASK = 2 ** 30 - 1;

/** Every monomial that a computation has met. */
export class Monomials {
  private readonly byHash = new Map<number, Monomial>();
  private readonly weights: number[];

  constructor(private readonly order: MonomialOrder) {
    const random = new Random();
    this.weights = Array.from({ length: Math.max(-1, ...order.flat()) + 1 }, () => random.below(HASH_MASK));
  }

  /** Missing exponents are zero. */
  of(given: readonly number[]): Monomial {
    const exponents = this.weights.map((_, v) => given[v] ?? 0);
    if (totalDegree(exponents) > MAX_GROEBNER_DEGREE) refuseGroebnerDegree();
    const hash = exponents.reduce((sum, e, v) => (sum + Math.imul(e, this.weights[v])) & HASH_MASK, 0);
    const next = this.byHash.get(hash);
    for (let known = next; known !== undefined; known = known.next)
      if (compareExponents(known.exponents, exponents) === 0) return known;
    const monomial = {
      exponents,
      key: sortKey(this.order, exponents),
      hash,
      next,
      sum: 0n,
      isPending: false,
      column: -1,
    };
    this.byHash.set(hash, monomial);
    return monomial;
  }

  private product(a: Monomial, b: Monomial): Monomial {
    const known = this.byHash.get((a.hash + b.hash) & HASH_MASK);
    if (known !== undefined) {
      let v = this.weights.length - 1;
      while (v >= 0 && known.exponents[v] === a.exponents[v] + b.exponents[v]) v--;
      if (v < 0) return known;
    }
    return this.of(a.exponents.map((e, v) => e + b.exponents[v]));
  }

  /** The multiple of the monomials that leads with this one. */
  multiple(monomials: readonly Monomial[], lead: Monomial): Monomial[] {
    const factor = this.of(lead.exponents.map((e, v) => e - monomials[0].exponents[v]));
    return monomials.map((monomial) => this.product(factor, monomial));
  }

  /** From the greatest monomial down. */
  read(polynomial: Polynomial): { monomials: Monomial[]; coefficients: bigint[] } {
    const terms = polynomial
      .terms()
      .map(({ exponents, coefficient }) => ({ monomial: this.of(exponents), coefficient }));
    terms.sort((a, b) => compareExponents(b.monomial.key, a.monomial.key));
    return {
      monomials: terms.map(({ monomial }) => monomial),
      coefficients: terms.map(({ coefficient }) => coefficient),
    };
  }
}

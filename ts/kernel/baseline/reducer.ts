// Division by a set of polynomials under a monomial order, without fractions.
import { MAX_GROEBNER_DEGREE, refuseGroebnerDegree } from "../errors.js";
import { inverseMod, mod } from "../integers.js";
import type { Ring } from "../kernels.js";
import { dividesMonomial, sortKey, totalDegree, type MonomialOrder } from "../order.js";
import { compareExponents, type Polynomial } from "../polynomial.js";

/** Each exists once, so it can hold its coefficient in the polynomial being reduced. */
export interface Monomial {
  readonly exponents: readonly number[];
  readonly key: readonly number[];
  sum: bigint;
  isPending: boolean;
  /** A multiple of a basis element that leads with this monomial, once one has been needed. */
  multiple: Ordered | null;
}

/** From the greatest monomial down. */
export interface Ordered {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly bigint[];
}

export class Reducer {
  /** It may change between reductions, as long as its ideal only grows. */
  basis: readonly Ordered[] = [];
  private readonly monomials = new Map<string, Monomial>();
  private readonly variableCount: number;
  private readonly modulus: bigint;

  constructor(
    private readonly ring: Ring,
    private readonly order: MonomialOrder,
  ) {
    this.variableCount = Math.max(-1, ...order.flat()) + 1;
    this.modulus = BigInt(ring.modulus);
  }

  monomial(exponents: readonly number[]): Monomial {
    const name = exponents.join();
    let monomial = this.monomials.get(name);
    if (monomial === undefined) {
      if (totalDegree(exponents) > MAX_GROEBNER_DEGREE) refuseGroebnerDegree();
      monomial = { exponents, key: sortKey(this.order, exponents), sum: 0n, isPending: false, multiple: null };
      this.monomials.set(name, monomial);
    }
    return monomial;
  }

  read(polynomial: Polynomial): Ordered {
    const terms = polynomial.terms().map(({ exponents, coefficient }) => ({
      monomial: this.monomial(Array.from({ length: this.variableCount }, (_, v) => exponents[v] ?? 0)),
      coefficient,
    }));
    terms.sort((a, b) => compareExponents(b.monomial.key, a.monomial.key));
    return {
      monomials: terms.map(({ monomial }) => monomial),
      coefficients: terms.map(({ coefficient }) => coefficient),
    };
  }

  write({ monomials, coefficients }: Ordered): Polynomial {
    return this.ring.fromTerms(monomials.map(({ exponents }, i) => ({ exponents, coefficient: coefficients[i] })));
  }

  /** The multiple of f that leads with this monomial. */
  multiple(f: Ordered, lead: Monomial): Ordered {
    const shift = lead.exponents.map((e, v) => e - f.monomials[0].exponents[v]);
    return {
      monomials: f.monomials.map(({ exponents }) => this.monomial(exponents.map((e, v) => e + shift[v]))),
      coefficients: f.coefficients,
    };
  }

  /** Monic modulo a prime, and primitive with a positive leading coefficient over Z. */
  normalized({ monomials, coefficients }: Ordered): Ordered {
    if (this.modulus !== 0n) {
      const unit = inverseMod(coefficients[0], this.modulus);
      return { monomials, coefficients: coefficients.map((c) => (c * unit) % this.modulus) };
    }
    const content = coefficients.reduce((common, c) => this.ring.kernels.integerGcd(common, c), 0n);
    return { monomials, coefficients: coefficients.map((c) => c / (coefficients[0] < 0n ? -content : content)) };
  }

  private reducerOf(monomial: Monomial): Ordered | null {
    const divisor =
      monomial.multiple ?? this.basis.findLast((g) => dividesMonomial(g.monomials[0].exponents, monomial.exponents));
    return divisor === undefined ? null : (monomial.multiple ??= this.multiple(divisor, monomial));
  }

  /** scale·f minus multiples of the basis. `first`, if given, cancels f's leading term, which makes this an S-polynomial's remainder. */
  reduce(f: Ordered, first: Ordered | null = null): { remainder: Ordered; scale: bigint } {
    const { kernels } = this.ring;
    const pending: Monomial[] = [];
    const add = ({ monomials, coefficients }: Ordered, factor: bigint, from: number): void => {
      for (let i = from; i < monomials.length; i++) {
        const monomial = monomials[i];
        monomial.sum += factor * coefficients[i];
        if (!monomial.isPending) insertAscending(pending, monomial);
      }
    };
    const monomials: Monomial[] = [];
    let [coefficients, scale]: [bigint[], bigint] = [[], 1n];
    add(f, 1n, 0);
    for (let top = pending.pop(); top !== undefined; top = pending.pop()) {
      kernels.deadline.tick();
      const c = this.modulus === 0n ? top.sum : mod(top.sum, this.modulus);
      [top.sum, top.isPending] = [0n, false];
      if (c === 0n) continue;
      const reducer = (top === f.monomials[0] && first) || this.reducerOf(top);
      if (reducer === null) {
        monomials.push(top);
        coefficients.push(c);
        continue;
      }
      const common = reducer.coefficients[0] === 1n ? 1n : kernels.integerGcd(c, reducer.coefficients[0]);
      const multiplier = reducer.coefficients[0] / common;
      if (multiplier !== 1n) {
        for (const monomial of pending) monomial.sum *= multiplier;
        coefficients = coefficients.map((known) => known * multiplier);
        scale *= multiplier;
      }
      add(reducer, -c / common, 1);
    }
    return { remainder: { monomials, coefficients }, scale: this.modulus === 0n ? scale : scale % this.modulus };
  }
}

function insertAscending(pending: Monomial[], monomial: Monomial): void {
  let [low, high] = [0, pending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareExponents(pending[middle].key, monomial.key) < 0) low = middle + 1;
    else high = middle;
  }
  pending.splice(low, 0, monomial);
  monomial.isPending = true;
}

// Division by a set of polynomials under a monomial order, without fractions.
import { inverseMod, mod } from "../integers.js";
import type { Ring } from "../kernels.js";
import { dividesMonomial, type MonomialOrder } from "../order.js";
import { compareExponents, type Polynomial } from "../polynomial.js";
import { Monomials, type Monomial } from "./monomials.js";

/** From the greatest monomial down. */
export interface Ordered {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly bigint[];
}

export class Reducer {
  /** It may change between reductions, as long as its ideal only grows. */
  basis: readonly Ordered[] = [];
  readonly table: Monomials;
  /** For a monomial, a multiple of a basis element that leads with it, once one has been needed. */
  private readonly multiples = new Map<Monomial, Ordered>();
  private readonly modulus: bigint;

  constructor(
    private readonly ring: Ring,
    order: MonomialOrder,
  ) {
    this.table = new Monomials(order);
    this.modulus = BigInt(ring.modulus);
  }

  write({ monomials, coefficients }: Ordered): Polynomial {
    return this.ring.fromTerms(monomials.map(({ exponents }, i) => ({ exponents, coefficient: coefficients[i] })));
  }

  /** The multiple of f that leads with this monomial. */
  multiple(f: Ordered, lead: Monomial): Ordered {
    return { monomials: this.table.multiple(f.monomials, lead), coefficients: f.coefficients };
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
    const known = this.multiples.get(monomial);
    if (known !== undefined) return known;
    const divisor = this.basis.findLast((g) => dividesMonomial(g.monomials[0].exponents, monomial.exponents));
    if (divisor === undefined) return null;
    const multiple = this.multiple(divisor, monomial);
    this.multiples.set(monomial, multiple);
    return multiple;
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

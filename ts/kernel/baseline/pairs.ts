// A basis under construction and its critical pairs, pruned by the criteria of Gebauer and Möller.
import { dividesMonomial, totalDegree } from "../order.js";
import { compareExponents } from "../polynomial.js";
import type { Monomial, Monomials } from "./monomials.js";

/** From the greatest monomial down. */
interface Element {
  readonly monomials: readonly Monomial[];
}

export interface Pair<T> {
  first: T;
  second: T;
  lcm: Monomial;
}

function divides(a: Monomial, b: Monomial): boolean {
  return dividesMonomial(a.exponents, b.exponents);
}

export function byDegree(a: Monomial, b: Monomial): number {
  return totalDegree(a.exponents) - totalDegree(b.exponents) || compareExponents(a.key, b.key);
}

export class Pairs<T extends Element> {
  /** The elements whose leading monomials no other's divides. */
  minimal: T[] = [];
  /** By falling degree. */
  waiting: Pair<T>[] = [];

  constructor(private readonly table: Monomials) {}

  /** No leading monomial in the basis divides the new one. */
  insert(h: T): void {
    const [lead] = h.monomials;
    const lcmWith = ({ monomials: [other] }: T): Monomial =>
      this.table.of(lead.exponents.map((e, v) => Math.max(e, other.exponents[v])));
    const isCoprime = ({ first }: Pair<T>): boolean =>
      first.monomials[0].exponents.every((e, v) => e === 0 || lead.exponents[v] === 0);
    const candidates = this.minimal.map((g) => ({ first: g, second: h, lcm: lcmWith(g) }));
    const least: Pair<T>[] = [];
    for (const pair of candidates.sort(
      (a, b) => byDegree(a.lcm, b.lcm) || Number(isCoprime(b)) - Number(isCoprime(a)),
    )) {
      if (!least.some(({ lcm }) => divides(lcm, pair.lcm))) least.push(pair);
    }
    const kept = this.waiting.filter(
      ({ first, second, lcm }) => !divides(lead, lcm) || lcmWith(first) === lcm || lcmWith(second) === lcm,
    );
    this.waiting = [...kept, ...least.filter((pair) => !isCoprime(pair))].sort((a, b) => byDegree(b.lcm, a.lcm));
    this.minimal = [...this.minimal.filter((g) => !divides(lead, g.monomials[0])), h];
  }

  /** The leading monomials, rising. */
  get leads(): Monomial[] {
    return this.minimal.map((g) => g.monomials[0]).sort((a, b) => compareExponents(a.key, b.key));
  }
}

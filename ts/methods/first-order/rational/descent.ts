// Solutions as sums of powers of x, from the highest down. This solves the ansatz of Vo's Algorithms 7 and 8 one
// coefficient at a time: if y = a·xᵈ + lower terms, the highest terms of F give a polynomial equation for a.
//
// Where those terms cancel, a is free. It is then carried as a generic constant, and whatever the rest of the descent
// takes to be non-zero names the special values of a, for which the descent is repeated.
import { factorOver } from "../../../algebra/factor/extension.js";
import { adjoinRoot } from "../../../algebra/factor/roots.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { monomialsOf, type Monomial } from "../../../algebra/linear/relations.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { FirstOrderOde } from "../../shapes.js";

/** What has been chosen so far, and the equation for the lower terms. */
export interface Prefix {
  readonly sum: Fraction;
  readonly rest: Fraction;
  /** The constants that are free in it. */
  readonly free: readonly Variable[];
}

export interface Found {
  readonly value: Fraction;
  readonly free: readonly Variable[];
}

/** The solution that starts with a prefix. If there is none, it adds to `assumed` something that vanishes wherever there is. */
export type Completion = (prefix: Prefix, assumed: Fraction[]) => Fraction | null;

/** A completion's answer for a candidate that leaves this residual, a rational function of x. */
export function ifZero(residual: Fraction, x: Variable, candidate: Fraction, assumed: Fraction[]): Fraction | null {
  if (residual.isZero) return candidate;
  const { field } = residual;
  assumed.push(
    monomialsOf(field.of(residual.num), [x])
      .map(({ coefficient }) => coefficient)
      .reduce((a, b) => (field.size(b) < field.size(a) ? b : a)),
  );
  return null;
}

/** The norm of an element, down to a smaller field. */
function normIn(field: Tower, element: Fraction): Fraction {
  return element.field.levels.slice(field.levels.length).reduceRight((norm, level) => level.norm(norm), element);
}

export class Descent {
  /** Whether a sum with a free coefficient was left out. */
  isIncomplete = false;

  /** The sums end with the term of degree `lowest`. If that is 0, they are polynomials and have no more terms. */
  constructor(
    private readonly ode: FirstOrderOde,
    private readonly lowest: number,
    private readonly complete: Completion,
    private readonly followsFree = true,
  ) {}

  /** The equation for the coefficient of xᵈ, written in the variable y. */
  private leadingEquation(field: Tower, terms: readonly Monomial[], d: number): Fraction {
    const { x, y } = this.ode;
    const relevant = this.lowest === 0 && d === 0 ? terms.filter(({ exponents: [, j] }) => j === 0) : terms;
    const orders = relevant.map(({ exponents: [i, j], coefficient }) => coefficient.degree(x) + i * d + j * (d - 1));
    const highest = Math.max(...orders);
    return field.sum(
      relevant
        .filter((_, k) => orders[k] === highest)
        .map(({ exponents: [i, j], coefficient }) =>
          coefficient
            .lead(x)
            .mul(BigInt(d) ** BigInt(j))
            .mul(field.variable(y, i + j)),
        ),
    );
  }

  private withTerm(
    { sum, rest, free }: Prefix,
    coefficient: Fraction,
    d: number,
    assumed: Fraction[],
    newlyFree: Variable[] = [],
  ): Found[] {
    const { x, y, p } = this.ode;
    const { field } = coefficient;
    const term = coefficient.mul(field.variable(x, d));
    const moved = rest
      .substitute(y, term.add(field.variable(y)))
      .substitute(p, term.derivative(x).add(field.variable(p)));
    return this.from(
      { sum: sum.add(term), rest: moved.field.of(moved.num), free: [...free, ...newlyFree] },
      d - 1,
      assumed,
    );
  }

  private withRootsOf(prefix: Prefix, equation: Fraction, a: Variable, d: number, assumed: Fraction[]): Found[] {
    assumed.push(equation.lead(a));
    return factorOver(equation, a).flatMap(({ base }) => {
      const root = adjoinRoot(base, a);
      assumed.push(base.field.of(base.den), base.field.of(root.den));
      return this.withTerm(prefix, root, d, assumed);
    });
  }

  private withFreeTerm(prefix: Prefix, d: number, assumed: Fraction[]): Found[] {
    const { field } = prefix.rest;
    this.isIncomplete ||= !this.followsFree;
    if (!this.followsFree) return [];
    const a = field.pool.fresh();
    const onTheWay: Fraction[] = [];
    const generic = this.withTerm(prefix, field.variable(a), d, onTheWay, [a]);
    const norms = onTheWay
      .map((element) => normIn(field, element))
      .flatMap(({ num, den }) => [field.of(num), field.of(den)]);
    assumed.push(...norms.map((norm) => norm.lead(a)));
    const special = norms.flatMap((norm) => factorOver(norm, a)).map(({ base }) => base);
    return [
      ...generic,
      ...special
        .filter((base, k) => special.findIndex((other) => other.equals(base)) === k)
        .flatMap((base) => this.withRootsOf(prefix, base, a, d, assumed)),
    ];
  }

  /** The continuations by terms of degree `top` and lower. What they take to be non-zero goes to `assumed`. */
  private from(prefix: Prefix, top: number, assumed: Fraction[]): Found[] {
    const { y, p } = this.ode;
    const {
      rest,
      rest: { field },
    } = prefix;
    const terms = monomialsOf(rest, [y, p]);
    const recorded = prefix.free.length > 0 ? assumed : [];
    for (let d = top; d >= this.lowest; d--) {
      // Algorithm 7, step 13, and Algorithm 8, step 11: the one equation of the system that fixes this coefficient.
      const equation = this.leadingEquation(field, terms, d);
      if (equation.isZero) return this.withFreeTerm(prefix, d, recorded);
      const isOnlyZero = equation.degree(y) > 0 && equation.num.collect(y).length === 1;
      if (!isOnlyZero) return this.withRootsOf(prefix, equation, y, d, recorded);
      recorded.push(equation.lead(y));
    }
    const value = this.complete(prefix, recorded);
    return value === null ? [] : [{ value, free: prefix.free }];
  }

  /** One from each class of conjugates, with terms from this degree down. */
  run(degree: number): Found[] {
    const { field, polynomial } = this.ode;
    return this.from({ sum: field.zero, rest: field.of(polynomial.num), free: [] }, degree, []);
  }
}

// An operator near a place, as a polynomial in θ = t·d/dt. Its formal solutions are exp(∫ e dt/t) times series, perhaps
// with logarithms, where the generalized exponents e are polynomials in 1/t that Newton's polygon gives term by term.
import { factorOver } from "../../algebra/factor/extension.js";
import { adjoinRoot } from "../../algebra/factor/roots.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { fromCoefficients, remainder } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Operator } from "./operator.js";
import { valuation, type Place } from "./places.js";

/** The coefficients of the powers of θ: Laurent polynomials in t, which is written as x. */
export class LocalOperator {
  readonly field: Tower;
  private readonly orders: readonly number[];

  constructor(
    readonly coefficients: readonly Fraction[],
    readonly x: Variable,
  ) {
    this.field = commonField(coefficients);
    this.orders = coefficients.map((c) => valuation(c, x));
  }

  /** xᵏ·Dᵏ is θ·(θ − 1)…(θ − k + 1) at a finite place, and the same in −θ at infinity. */
  static at(operator: Operator, place: Place): LocalOperator {
    const { coefficients, field, x } = operator.cleared;
    const result = coefficients.map(() => field.zero);
    const sign = place.polynomial ? 1n : -1n;
    let falling = [1n];
    for (const [k, c] of coefficients.entries()) {
      const weight = place.local(c).mul(field.variable(x, place.polynomial ? -k : k));
      falling.forEach((stirling, i) => (result[i] = result[i].add(weight.mul(stirling))));
      falling = [...falling, 0n].map((entry, i, all) => sign * (all[i - 1] ?? 0n) - BigInt(k) * entry);
    }
    return new LocalOperator(result, x);
  }

  /** With θ + e for θ, which takes exp ∫ e dt/t out of the solutions. */
  shifted(e: Fraction): LocalOperator {
    const { field, x } = this;
    const t = field.variable(x);
    const result = this.coefficients.map(() => e.field.zero);
    let power = [field.one];
    for (const [k, c] of this.coefficients.entries()) {
      if (k > 0)
        power = [...power, field.zero].map((p, i, all) =>
          p
            .derivative(x)
            .mul(t)
            .add(p.mul(e))
            .add(all[i - 1] ?? 0),
        );
      power.forEach((p, i) => (result[i] = result[i].add(c.mul(p))));
    }
    return new LocalOperator(result, x);
  }

  /** With t^index for t. */
  ramified(index: number): LocalOperator {
    const { field, x } = this;
    const power = field.variable(x, index);
    return new LocalOperator(
      this.coefficients.map((c, k) => c.substitute(x, power).div(BigInt(index) ** BigInt(k))),
      x,
    );
  }

  /** The positive slopes of Newton's polygon, as a rise and a run; rising. There are none at a regular singular place. */
  get slopes(): [rise: number, run: number][] {
    const { orders } = this;
    const slopes: [number, number][] = [];
    for (let left = orders.lastIndexOf(Math.min(...orders)); left < orders.length - 1;) {
      const from = left;
      const steepness = (i: number): number => (i > from ? (orders[i] - orders[from]) / (i - from) : Infinity);
      left = orders.reduce((best, _, i) => (steepness(i) <= steepness(best) ? i : best), from);
      slopes.push([orders[left] - orders[from], left - from]);
    }
    return slopes;
  }

  /** The polynomial, written in x, that belongs to the terms `height` above the polygon's side of this whole slope. */
  polynomialAt(slope: number, height = 0): Fraction {
    const { field, x, orders } = this;
    const level = Math.min(...orders.map((order, i) => order - slope * i)) + height;
    const terms = this.coefficients.map((c, i) => {
      const below = c.den.degree(x);
      const exponent = level + slope * i + below;
      return exponent < 0 ? field.zero : field.ratio(c.num.coefficient(x, exponent), c.den.lead(x));
    });
    return fromCoefficients(field, terms, x);
  }

  /** The heights above the horizontal side at which it has terms; rising. */
  get heights(): number[] {
    const { x } = this;
    const lowest = Math.min(...this.orders);
    const all = this.coefficients.flatMap((c) => c.num.collect(x).map(([e]) => e - c.den.degree(x) - lowest));
    return [...new Set(all)].sort((a, b) => a - b);
  }
}

export interface GeneralizedExponent {
  /** A polynomial in 1/t without a constant term. */
  readonly polar: Fraction;
  readonly constant: Fraction;
}

/** Those without fractional powers, one from each class of conjugates, in extensions of at most this degree. */
export function generalizedExponents(local: LocalOperator, maxDegree: number, below = Infinity): GeneralizedExponent[] {
  const { field, x } = local;
  const rootsAt = (slope: number): [root: Fraction, degree: number][] =>
    factorOver(local.polynomialAt(slope), x)
      .filter(({ base }) => base.degree(x) <= maxDegree)
      .map(({ base }) => [adjoinRoot(base, x), base.degree(x)]);
  const slopes = local.slopes.map(([rise, run]) => rise / run).filter((s) => Number.isInteger(s) && s < below);
  const irregular = slopes.flatMap((slope) =>
    rootsAt(slope).flatMap(([root, degree]) => {
      if (root.isZero) return [];
      const term = root.mul(field.variable(x, -slope));
      return generalizedExponents(local.shifted(term), maxDegree / degree, slope).map(({ polar, constant }) => ({
        polar: polar.add(term),
        constant,
      }));
    }),
  );
  return [...rootsAt(0).map(([constant]) => ({ polar: field.zero, constant })), ...irregular];
}

/** The whole number by which the first exceeds the second, or null. */
export function integerGap(first: GeneralizedExponent, second: GeneralizedExponent): bigint | null {
  const isComparable = first.constant.field === second.constant.field && first.polar.equals(second.polar);
  return isComparable ? first.constant.sub(second.constant).integer : null;
}

/** Where the poles are simple, the exponents are 0, …, n − 2 and one more. This gives it, if it is an integer. */
export function freeExponent(operator: Operator, { polynomial }: Place): bigint | null {
  const { coefficients, order, x } = operator.cleared;
  if (polynomial === null || !remainder(coefficients[order], polynomial, x).isZero) return null;
  const [above, below] = [coefficients[order - 1], coefficients[order].derivative(x)].map((c) =>
    remainder(c, polynomial, x),
  );
  const residue = below.isZero ? null : above.div(below).integer;
  return residue === null ? null : BigInt(order - 1) - residue;
}

// Risch's differential equation with parameters, a·y′ + b·y = Σ cᵢ·gᵢ, in a tower of exponentials and primitives.
// At each level the poles of y and its degree are bounded. Its coefficients then follow from the top down, each by an
// equation of the same kind one level lower.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination, linearRelations, withoutDenominators } from "../../algebra/linear/relations.js";
import {
  extractPower,
  gcd,
  lowestTerms,
  quotient,
  valueAtInfinity,
  valueModulo,
} from "../../algebra/polynomials/univariate.js";
import { abs } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Monomials } from "./monomials.js";

/** A larger pole order or degree that only a cancellation allows is not tried. */
const MAX_CANCELLATION = 40n;

/** y, and the constants cᵢ. */
export interface ParametricSolution {
  readonly value: Fraction;
  readonly weights: readonly Fraction[];
}

/** A start of y, and what it leaves of Σ cᵢ·gᵢ. */
interface Trial extends ParametricSolution {
  readonly residual: Fraction;
}

function smallInteger(n: Fraction | null | undefined): number {
  const value = n?.integer ?? 0n;
  return abs(value) <= MAX_CANCELLATION ? Number(value) : 0;
}

export class RischEquation {
  /** `field` has all the constants. */
  constructor(
    private readonly tower: Monomials,
    private readonly field: Tower,
  ) {}

  /** The y with y′ + f·y = g − Σ weights·spare, with the earliest spare functions that will do; or null. */
  particular(f: Fraction, g: Fraction, spare: readonly Fraction[] = []): ParametricSolution | null {
    const { field } = this;
    const levels = this.tower.levelsOf([f, g, ...spare]);
    const sides = [...spare.map((each) => each.neg()), g].map((each) => each.in(field));
    const found =
      levels &&
      this.solutions(levels, field.one, f.in(field), sides).find(({ weights }) => !weights[spare.length].isZero);
    if (!found) return null;
    const scale = found.weights[spare.length];
    return { value: found.value.div(scale), weights: found.weights.slice(0, -1).map((weight) => weight.div(scale)) };
  }

  /** A basis of the solutions over the constants. */
  private solutions(
    levels: readonly Variable[],
    a: Fraction,
    b: Fraction,
    sides: readonly Fraction[],
  ): ParametricSolution[] {
    const { field } = this;
    const t = levels.at(-1);
    if (a.isZero || (t === undefined && !b.isZero))
      return sides.map((g, k) => ({ value: g.div(b), weights: this.unit(sides, k) }));
    if (t === undefined)
      return [
        { value: field.one, weights: this.unit(sides, -1) },
        ...linearRelations(field, sides, []).map((weights) => ({ value: field.zero, weights })),
      ];
    const [f, ...given] = [b, ...sides].map((g) => g.div(a));
    const denominator = this.denominatorBound(levels, t, f, given);
    const twisted = f.sub(this.tower.derivative(denominator).div(denominator));
    const [first, second, ...cleared] = withoutDenominators(field, [
      field.one,
      twisted,
      ...given.map((g) => g.mul(denominator)),
    ]);
    return this.polynomialSolutions(levels, t, first, second, cleared).map(({ value, weights }) => ({
      value: value.div(denominator),
      weights,
    }));
  }

  private unit(sides: readonly Fraction[], place: number): Fraction[] {
    return sides.map((_, k) => (k === place ? this.field.one : this.field.zero));
  }

  /** t′/t for an exponential, and else null. */
  private growthOf(t: Variable): Fraction | null {
    const T = this.field.variable(t);
    return t !== this.tower.x && this.tower.roleOf(t) === "exponential" ? this.tower.derivative(T).div(T) : null;
  }

  /** The n with α = n·η + z′/z, as far as the leading terms in each variable show it; or else 0. */
  private multipleOfGrowth(levels: readonly Variable[], alpha: Fraction, growth: Fraction): number {
    return smallInteger(
      levels.reduceRight<Fraction | null>((ratio, v) => ratio && valueAtInfinity(ratio, v), alpha.div(growth)),
    );
  }

  private denominatorBound(
    levels: readonly Variable[],
    t: Variable,
    f: Fraction,
    sides: readonly Fraction[],
  ): Fraction {
    const { field } = this;
    const growth = this.growthOf(t);
    const [own, ...others] = [f, ...sides].map((g) => (g.den.has(t) ? lowestTerms(g, t)[1] : field.one));
    const multiple = others.reduce((lcm, den) => lcm.mul(quotient(den, gcd(lcm, den, t), t)), own);
    const orders = (base: Fraction): [number, number] => [
      extractPower(own, base, t).exponent,
      Math.max(0, ...others.map((den) => extractPower(den, base, t).exponent)),
    ];
    const T = field.variable(t);
    const normal = factorOver(multiple, t).map(({ base }) => {
      const [m, n] = orders(base);
      if (growth && base.equals(T)) return field.one;
      const residue = m === 1 ? valueModulo(f.mul(base).div(this.tower.derivative(base)), base, t) : null;
      return base.pow(Math.max(0, n - Math.max(m, 1), smallInteger(residue)));
    });
    if (!growth) return field.product(normal);
    const [m, n] = orders(T);
    const cancelling = m === 0 ? this.multipleOfGrowth(levels.slice(0, -1), f.substitute(t, 0), growth) : 0;
    return field.product(normal).mul(T.pow(Math.max(0, n - m, cancelling)));
  }

  private degreeBound(
    lower: readonly Variable[],
    t: Variable,
    a: Fraction,
    b: Fraction,
    sides: readonly Fraction[],
  ): number {
    const growth = this.growthOf(t);
    const [da, db] = [a.degree(t), b.degree(t)];
    const excess = Math.max(-1, ...sides.map((g) => g.degree(t))) - Math.max(da, db);
    if (db > da) return excess;
    const alpha = b.isZero ? b : b.lead(t).div(a.lead(t)).neg();
    if (growth) return Math.max(0, excess, db === da ? this.multipleOfGrowth(lower, alpha, growth) : 0);
    if (b.isZero || db !== da - 1) return Math.max(0, excess + 1);
    // The leading terms cancel at the degree n if α = z′ + n·t′.
    const rate = this.tower.derivative(this.field.variable(t));
    const limited = this.solutions(lower, this.field.one, this.field.zero, [rate, alpha]).find(
      ({ weights }) => !weights[1].isZero,
    );
    return Math.max(0, excess + 1, smallInteger(limited?.weights[0].div(limited.weights[1]).neg()));
  }

  private polynomialSolutions(
    levels: readonly Variable[],
    t: Variable,
    a: Fraction,
    b: Fraction,
    sides: readonly Fraction[],
  ): ParametricSolution[] {
    const { field, tower } = this;
    const lower = levels.slice(0, -1);
    const growth = this.growthOf(t) ?? field.zero;
    const shift = Math.max(a.degree(t), b.degree(t));
    const [first, second] = [a, b].map((p) => p.coefficient(t, shift));
    let trials = sides.map((residual, k): Trial => ({ value: field.zero, weights: this.unit(sides, k), residual }));
    const combined = (weights: readonly Fraction[], term: Fraction): Trial => {
      const sum = (part: (trial: Trial) => Fraction): Fraction => combination(field, weights, trials.map(part));
      return {
        value: sum(({ value }) => value).add(term),
        weights: sides.map((_, k) => sum((trial) => trial.weights[k])),
        residual: sum(({ residual }) => residual).sub(a.mul(tower.derivative(term)).add(b.mul(term))),
      };
    };
    for (let j = this.degreeBound(lower, t, a, b, sides); j >= 0; j--) {
      const leading = trials.map(({ residual }) => residual.coefficient(t, j + shift));
      trials = this.solutions(lower, first, second.add(first.mul(growth).mul(j)), leading).map(({ value, weights }) =>
        combined(weights, value.mul(field.variable(t, j))),
      );
    }
    const residuals = withoutDenominators(
      field,
      trials.map(({ residual }) => residual),
    );
    return linearRelations(field, residuals, levels).map((weights) => combined(weights, field.zero));
  }
}

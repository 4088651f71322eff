import type { Fraction } from "../algebra/fraction.js";
import type { Variable } from "../kernel/polynomial.js";

/** The zeros of an absolutely irreducible polynomial in two coordinates. Every other variable belongs to its field. */
export interface PlaneCurve {
  readonly polynomial: Fraction;
  readonly coordinates: readonly [Variable, Variable];
}

/** A proper parametrization of a plane curve. */
export interface CurveParametrization {
  readonly parameter: Variable;
  readonly point: readonly [Fraction, Fraction];
  /** The parameter as a function of the coordinates. */
  readonly inverse: Fraction;
}

export type LatticePoint = readonly [number, number];

/** The coefficient of each monomial in the coordinates. */
export function supportOf({ polynomial, coordinates: [u, v] }: PlaneCurve): { exponents: LatticePoint; coefficient: Fraction }[] {
  return polynomial.num.collect(u).flatMap(([i, part]) =>
    part.collect(v).map(([j, c]) => ({ exponents: [i, j] as const, coefficient: polynomial.field.ratio(c, polynomial.den) })));
}

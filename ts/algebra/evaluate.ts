import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Fraction } from "./fraction.js";

/** Values for some variables. No value has any of those variables in it, and the values' fields are nested. */
export type Assignment = readonly (readonly [Variable, Fraction])[];

/** Whether the polynomial is zero there. It clears denominators as it goes, so it takes no gcd. */
export function vanishesAt(polynomial: Polynomial, point: Assignment): boolean {
  const field = point.map(([, value]) => value.field).reduce((a, b) => (a.contains(b) ? a : b));
  return point.reduce((rest, [variable, { num, den }]) => field.reduce(rest.substitute(variable, num, den)), polynomial).isZero;
}

export function valueAt(f: Fraction, point: Assignment): Fraction {
  return point.reduce((rest, [variable, value]) => rest.substitute(variable, value), f);
}

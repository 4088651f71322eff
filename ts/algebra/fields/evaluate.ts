import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "./fraction.js";
import type { Tower } from "./tower.js";

/** Values for some variables. No value has any of those variables in it, and the values' fields are nested. */
export type Assignment = readonly (readonly [Variable, Fraction])[];

/** Whether the polynomial is zero there. It clears denominators as it goes, so it takes no gcd. */
export function vanishesAt(polynomial: Polynomial, point: Assignment): boolean {
  const field = commonField(point.map(([, value]) => value));
  return point.reduce((rest, [variable, { num, den }]) => field.reduce(rest.substitute(variable, num, den)), polynomial)
    .isZero;
}

export function valueAt(f: Fraction, point: Assignment): Fraction {
  let rest = f;
  for (const [variable, value] of point) rest = rest.substitute(variable, value);
  return rest;
}

export function assign(variables: readonly Variable[], values: readonly Fraction[]): Assignment {
  return variables.map((variable, k) => [variable, values[k]]);
}

/** The largest of the elements' fields, which are nested. */
export function commonField(elements: readonly Fraction[]): Tower {
  let largest = elements[0].field;
  for (const { field } of elements) if (!largest.contains(field)) largest = field;
  return largest;
}

/** 0, 1, −1, 2, −2, … */
export function* smallIntegers(): Generator<number, never> {
  for (let n = 0; ; n = n > 0 ? -n : 1 - n) yield n;
}

/** The lowest field of their tower that has the elements. */
export function smallestField(elements: readonly Fraction[]): Tower {
  const field = commonField(elements);
  return field.levels.findLast(({ generator }) => elements.some((f) => f.has(generator))) ?? field.base;
}

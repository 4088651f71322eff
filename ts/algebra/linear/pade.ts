import type { Field } from "../fields/field.js";
import { dot, nullSpace } from "./matrix.js";

/** Coefficients from the constant up. */
export interface Approximant<T> {
  numerator: T[];
  denominator: readonly T[];
}

function window<T>(field: Field<T>, series: readonly T[], k: number, degree: number): T[] {
  return Array.from({ length: degree + 1 }, (_, j) => series[k - j] ?? field.zero);
}

/** The linear conditions on the denominator's coefficients. */
export function padeConditions<T>(
  field: Field<T>,
  series: readonly T[],
  numeratorDegree: number,
  denominatorDegree: number,
): T[][] {
  return [...series.keys()].slice(numeratorDegree + 1).map((k) => window(field, series, k, denominatorDegree));
}

/**
 * The P/Q of least degrees, within the given ones, with Q·series ≡ P to the length of the series; null if there is
 * none. With numeratorDegree + denominatorDegree + 1 terms there always is one, and further terms test it.
 */
export function padeApproximant<T>(
  field: Field<T>,
  series: readonly T[],
  numeratorDegree: number,
  denominatorDegree: number,
): Approximant<T> | null {
  const denominator = nullSpace(
    field,
    padeConditions(field, series, numeratorDegree, denominatorDegree),
    denominatorDegree + 1,
  ).at(0);
  if (denominator === undefined) return null;
  return {
    numerator: Array.from({ length: numeratorDegree + 1 }, (_, k) =>
      dot(field, window(field, series, k, denominatorDegree), denominator),
    ),
    denominator,
  };
}

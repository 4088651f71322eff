import type { Field } from "./field.js";
import { dot, nullSpace } from "./matrix.js";

/** Coefficients from the constant up. */
export interface Approximant<T> {
  numerator: T[];
  denominator: readonly T[];
}

/**
 * The P/Q of least degrees, within the given ones, with Q·series ≡ P to the length of the series; null if there is
 * none. With numeratorDegree + denominatorDegree + 1 terms there always is one, and further terms test it.
 */
export function padeApproximant<T>(
  field: Field<T>, series: readonly T[], numeratorDegree: number, denominatorDegree: number,
): Approximant<T> | null {
  const window = (k: number): T[] => Array.from({ length: denominatorDegree + 1 }, (_, j) => series[k - j] ?? field.zero);
  const conditions = [...series.keys()].slice(numeratorDegree + 1).map(window);
  const denominator = nullSpace(field, conditions, denominatorDegree + 1).at(0);
  if (denominator === undefined) return null;
  return { numerator: Array.from({ length: numeratorDegree + 1 }, (_, k) => dot(field, window(k), denominator)), denominator };
}

// A small integer, up to squares, from the primes modulo which it is a square.
import type { PrimeField } from "../fields/prime-field.js";
import type { Tower } from "../fields/tower.js";
import { Specialization } from "./specialize.js";

/** Each sample halves the integers that are left, so that hardly a wrong one stays. */
const MAX_INTEGER = 100;
const SAMPLES = 16;

/** Euler's criterion. */
export function isSquareModulo(target: PrimeField, value: number): boolean {
  return target.pow(target.integer(value), (target.prime - 1) / 2) !== target.prime - 1;
}

/** The least d that is a square modulo the primes for which `isSquare` says so, if any. That may be null for no answer. */
export function integerWithCharacter(
  field: Tower,
  isSquare: (map: Specialization) => boolean | null,
): number | undefined {
  let candidates = Array.from({ length: 2 * MAX_INTEGER }, (_, k) => (k % 2 === 0 ? 1 : -1) * (1 + (k >> 1)));
  for (let seed = 0, samples = 0; samples < SAMPLES && candidates.length > 0; seed++) {
    const map = Specialization.of(field, seed);
    const answer = isSquare(map);
    if (answer === null) continue;
    candidates = candidates.filter((d) => isSquareModulo(map.target, d) === answer);
    samples++;
  }
  return candidates.at(0);
}

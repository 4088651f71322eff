// The way along which Taylor steps continue a function whose singular points are 0, 1 and ∞.
import type { Complex } from "../complex.js";

/** A step changes the distance to a singular point by half, so this many reach any argument that a double can hold. */
const MAX_STEPS = 5000;

/**
 * Carries the values that `start` gives inside the unit disc to z, by steps from `at` to `at + h`. The cut beyond 1 is
 * reached from below. Null if z is not reached.
 */
export function continuedTo<T>(
  z: Complex,
  start: (at: Complex) => T,
  step: (values: T, at: Complex, h: Complex) => T,
): T | null {
  const path = z.parts[0] > 0.5 ? [z.lift(1, z.parts[1] > 0 ? 1 : -1), z] : [z];
  let at = path[0].div(2 * path[0].size);
  let values = start(at);
  for (let count = 0; path.length > 0; count++) {
    if (count > MAX_STEPS) return null;
    const gap = path[0].sub(at);
    const reach = Math.min(at.size, at.sub(1).size) / 2;
    const h = gap.size <= reach ? gap : gap.mul(reach / gap.size);
    if (h === gap) path.shift();
    [at, values] = [at.add(h), step(values, at, h)];
  }
  return values;
}

// A solution of an equation's norm solves the equation for some signs of its radicals. This tells, in floating point,
// whether those are the principal values on an open set.
import type { Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import { Complex } from "../../numeric/complex.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { Equation } from "../equation.js";
import { pointOn, residualAt, type Jet, type Point } from "./point.js";
import type { Reading } from "./reading.js";

const SAMPLES = 36;
const PASSES_NEEDED = 4;
/** It only has to tell branches apart, and a cube root of a rounding error is this large. */
export const BRANCH_TOLERANCE = 1e-4;

/** Values that stay as they are drawn: near the positive axis for every third sample, and anywhere for the others. */
export function randomValues(sample: number): (variable: Variable) => Complex {
  const random = new Random(1009 * sample + 1);
  const between = (low: number, high: number): number => low + ((high - low) * random.below(2 ** 30)) / 2 ** 30;
  const drawn = new Map<Variable, Complex>();
  return (variable) => {
    const radius = sample % 3 === 1 ? 0.5 : 1.5;
    const value =
      drawn.get(variable) ??
      (sample % 3 === 0
        ? Complex.of(DOUBLES, between(0.3, 1.7), between(0.01, 0.05))
        : Complex.of(DOUBLES, between(-2, 2), between(-1, 1)).mul(radius));
    drawn.set(variable, value);
    return value;
  };
}

export function* samplePoints(reading: Reading): Generator<Point> {
  for (let sample = 0; sample < SAMPLES; sample++) {
    reading.tower.field.ring.kernels.deadline.check();
    const point = pointOn(reading, [...reading.dependents, ...reading.constants], randomValues(sample));
    if (point !== null) yield point;
  }
}

export function holdsOnOpenSet(equation: Equation, reading: Reading, jet: Jet, tolerance = BRANCH_TOLERANCE): boolean {
  let passes = 0;
  for (const point of samplePoints(reading)) {
    const { share, leastDivisor } = residualAt(equation, point, jet);
    if (share <= tolerance && leastDivisor > BRANCH_TOLERANCE && ++passes === PASSES_NEEDED) return true;
  }
  return false;
}

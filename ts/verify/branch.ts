// A solution of an equation's norm solves the equation for some signs of its radicals. This tells, in floating point,
// whether those are the principal values on an open set.
import type { Variable } from "../kernel/polynomial.js";
import { Random } from "../kernel/random.js";
import { Complex } from "../numeric/complex.js";
import { DOUBLES } from "../numeric/reals.js";
import type { Equation } from "../problem/equation.js";
import { pointOn, residualAt, type Conjugate, type Jet, type Point, type Residual } from "./point.js";
import type { Reading } from "./reading.js";

/** An open set shows as several passes among the samples, where one might be chance. */
const SAMPLES = 36;
const PASSES_NEEDED = 4;
/** It only has to tell branches apart, and a cube root of a rounding error is this large. */
export const BRANCH_TOLERANCE = 1e-4;
/** A smaller share is lost among the rounding errors of even a well-conditioned point. */
const NOISE = 1e-13;

/** Whether it is small, and also too small for a wrong branch of a radical that adds little to the equation. */
function isNegligible({ share, weights }: Residual, tolerance: number): boolean {
  return share <= NOISE || (share <= tolerance && weights().every((weight) => weight <= NOISE || share < weight));
}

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

export function* samplePoints(reading: Reading, conjugate?: Conjugate): Generator<Point> {
  const { dependents, constants, constraints, reader } = reading;
  for (let sample = 0; sample < SAMPLES; sample++) {
    reader.field.ring.kernels.deadline.check();
    const moving = (variables: readonly Variable[]): Point | null =>
      variables.length < constraints.length ? null : pointOn(reading, variables, randomValues(sample), conjugate);
    // A given level set may be far away or across a cut, but one of them passes through each point.
    const point = moving(constants) ?? moving([...dependents, ...constants]);
    if (point !== null) yield point;
  }
}

function conjugatesOf({ roots, reader: { field } }: Reading): Conjugate[] {
  return field.levels
    .filter(({ generator }) => roots.includes(generator))
    .reduce<Conjugate[]>(
      (chosen, { generator, minimal }) =>
        chosen.flatMap((each) =>
          Array.from({ length: minimal.degree(generator) }, (_, k) => new Map(each).set(generator, k)),
        ),
      [new Map()],
    );
}

/** An auxiliary root stands for all its conjugates, so each must have such a set. */
export function holdsAtSamples(reading: Reading, isSolved: (point: Point) => boolean): boolean {
  return conjugatesOf(reading).every((conjugate) => {
    let passes = 0;
    for (const point of samplePoints(reading, conjugate))
      if (isSolved(point) && ++passes === PASSES_NEEDED) return true;
    return false;
  });
}

export function holdsOnOpenSet(equation: Equation, reading: Reading, jet: Jet, tolerance = BRANCH_TOLERANCE): boolean {
  return holdsAtSamples(reading, (point) => {
    const residual = residualAt(equation, point, jet);
    return isNegligible(residual, tolerance) && residual.leastDivisor > BRANCH_TOLERANCE;
  });
}

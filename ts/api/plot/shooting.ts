// Boundary values by shooting: Newton's method on the derivatives that are not given at the first point.
import type { Deadline } from "../../kernel/deadline.js";
import type { Complex } from "../../numeric/complex.js";
import type { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { findZero } from "../../numeric/newton.js";
import type { Condition } from "../../problem/condition.js";
import type { InitialValueProblem } from "../numeric/initial-value.js";
import { IntegratedTrajectory } from "./trajectory.js";

/** Newton's method starts with each of these for all the missing derivatives. */
const GUESSES = [0, 1, -1];
const MAX_ITERATIONS = 20;
/** As a share of the values, how nearly the conditions must be met. */
const TOLERANCE = 1e-6;
/** As a multiple of the values. With a larger derivative, rounding errors alone could meet them. */
const MAX_DERIVATIVE = 1e7;

/** One solution, if there are as many values as the order and it is found. There may be others. */
export function shot(
  deadline: Deadline,
  problem: InitialValueProblem,
  constants: Evaluator,
  conditions: readonly Condition[],
): IntegratedTrajectory[] {
  const { ode } = problem;
  const targets = conditions
    .map(({ at, order, value }) => ({ time: constants.value(at).parts[0], order, value: constants.value(value) }))
    .sort((a, b) => a.time - b.time);
  if (targets.length !== ode.order || targets.some(({ order }) => order >= ode.order)) return [];
  const places = [...new Set(targets.map(({ time }) => time))];
  const place = targets[0].value.lift(places[0]);
  const given = Array.from(
    { length: ode.order },
    (_, k) => targets.find(({ time, order }) => time === places[0] && order === k)?.value,
  );
  const later = targets.filter(({ time }) => time !== places[0]);
  if (later.length === 0 || given.filter((value) => value === undefined).length !== later.length) return [];

  const trajectoryFor = (missing: readonly Complex[]): IntegratedTrajectory | undefined => {
    let next = 0;
    const lower = given.map((value) => value ?? missing[next++]);
    const top = problem.highestDerivatives(constants, place, lower).find(({ isReal }) => isReal);
    return top && new IntegratedTrajectory(deadline, ode, constants, { place, state: [...lower, top] }, { places });
  };
  const misses = (missing: readonly Complex[]): Complex[] => {
    const trajectory = trajectoryFor(missing);
    return later.map(({ time, order, value }) => trajectory?.stateAt(time)?.[order].sub(value) ?? place.lift(NaN));
  };
  const size = 1 + Math.max(...targets.map(({ value }) => value.size));
  for (const guess of GUESSES) {
    const missing = findZero(
      misses,
      later.map(() => place.lift(guess)),
      MAX_ITERATIONS,
    );
    if (missing === null || missing.some((value) => value.size > MAX_DERIVATIVE * size)) continue;
    if (misses(missing).every((miss) => miss.size < TOLERANCE * size)) return [trajectoryFor(missing) ?? []].flat();
  }
  return [];
}

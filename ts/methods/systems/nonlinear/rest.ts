// Initial values at which some of the variables stay at rest. A general solution most often misses those, and the other
// variables obey a smaller system, which may have a closed form where the whole has none.
import type { Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../../differential/field.js";
import { FieldReader } from "../../../differential/text/reader.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Task } from "../../../problem/method.js";
import { at, continuedFrom, type Dynamics, type Motion, type Reduction } from "./dynamics.js";

/** Those that the conditions give, if they are all at one point. */
function initialValues({ problem: { typed, conditions, unknowns } }: Task): Assignment {
  if (typed === undefined) return [];
  const reader = new FieldReader(typed.constantReader);
  const places = conditions.map((condition) => reader.read(condition.at));
  if (places.some((place) => !place.equals(places[0]))) return [];
  return conditions.map(({ unknown, order, value }) => [unknowns[unknown].nth(order), reader.read(value)]);
}

/** The most variables whose derivatives vanish where they have their initial values. They must be smooth there, or they could leave. */
function restingValues(functions: DifferentialField, dynamics: Dynamics, start: Assignment): Assignment {
  const { variables, rates } = dynamics;
  const resting = start.filter(([v]) => variables.includes(v));
  const valueOf = (f: Fraction): Fraction | null => unlessUndefined(() => at(functions, f, resting));
  const moving = resting.find(([v]) => {
    const rate = rates[variables.indexOf(v)];
    const value = valueOf(rate);
    return value === null || !functions.isZero(value) || resting.some(([w]) => valueOf(rate.derivative(w)) === null);
  });
  return moving
    ? restingValues(
        functions,
        dynamics,
        resting.filter((each) => each !== moving),
      )
    : resting;
}

export const byRest: Reduction = function* (solver, dynamics, constants) {
  const { functions, task } = solver;
  const values = task.problem.conditions.length > 0 ? restingValues(functions, dynamics, initialValues(task)) : [];
  if (values.length === 0) return;
  yield () => {
    for (const [v, value] of values)
      task.steps.add`By the conditions, ${functions.field.variable(v)} stays at ${value}.`;
    return continuedFrom(
      solver,
      dynamics,
      { values, relations: [], nonZero: [], isSpecial: true },
      constants.slice(0, -values.length),
    );
  };
};

/** Whether the conditions start it where its implicit variable turns back. The principal branch of W ends there. */
export function startsAtBranchPoint(
  functions: DifferentialField,
  task: Task,
  { variables, rates }: Dynamics,
  motion: Motion,
): boolean {
  const hasLambert = motion.values.some(([, value]) =>
    functions.within(value).some(([, { name }]) => name === "LambertW"),
  );
  if (!hasLambert || task.problem.conditions.length === 0) return false;
  const start = initialValues(task);
  return rates.some(
    (rate, k) =>
      motion.relations.some(({ variable }) => variable === variables[k]) &&
      (unlessUndefined(() => functions.isZero(at(functions, rate, start))) ?? true),
  );
}

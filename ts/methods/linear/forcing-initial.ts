// An initial value problem with numbers for coefficients. Its solution follows from one linear system, with no general
// solution to be written and fitted, and reads as a sum of modes.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { FitTask } from "../../answer/conditions/task.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import { Operator } from "../../calculus/operators/operator.js";
import { hasSteps, zeroOf } from "../../calculus/risch/piecewise.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Method, Shape, Task } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { soleEquation, totalOrder } from "../../problem/problem.js";
import { varyingRadicals } from "../../problem/typed.js";
import { byUndeterminedCoefficients } from "./forcing-ansatz.js";
import { InitialValues, responseToSteps } from "./forcing-steps.js";
import { explainForcing } from "./forcing.js";
import { fundamentalSystem, withRealRoots } from "./fundamental.js";
import { asLinear } from "./operator.js";

/** Up to this order it is cheap to fit the general solution, which tries more forms, such as cosh x. */
const MAX_FITTED_ORDER = 2;

interface PosedView {
  readonly ode: LinearOde;
  readonly fit: FitTask;
}

/** The place and the values, if the conditions give each derivative below the order once, at one place. */
function initialValuesOf(
  { places, requirements }: FitTask,
  order: number,
): { at: Fraction; values: Fraction[] } | null {
  const values = Array.from({ length: order }, (_, k) =>
    requirements.find(({ terms }) => terms[0].order === k),
  ).flatMap((each) => each?.value?.div(each.terms[0].weight) ?? []);
  const [{ at }] = places;
  return at && places.length === 1 && values.length === order ? { at, values } : null;
}

/** Whether each step and impulse is switched on at the place or after it. */
function startsAtRest(fit: FitTask, rightSide: Fraction, at: Fraction): boolean {
  const { functions, x } = fit;
  return functions.hiding(rightSide, x).every(([, { name, args }]) => {
    if (name !== "Heaviside" && name !== "DiracDelta") return true;
    const delay = zeroOf(functions, args[0], x)?.sub(at);
    const isKnown = (f: Fraction): boolean => f.variables.every((v) => functions.get(v)?.name === "pi");
    return delay && [delay, args[0].lead(x)].every((f) => isKnown(f) && fit.sample().of(f).parts[0] >= 0);
  });
}

function solveFrom(task: Task & PosedView): Outcome {
  const { ode, fit } = task;
  const { x, operator, rightSide } = ode;
  const given = initialValuesOf(fit, operator.length - 1);
  if (given === null || !startsAtRest(fit, rightSide, given.at))
    return gaveUp("the conditions are not values at a start");
  const { field } = fit.functions;
  const found = fundamentalSystem(new Operator(operator, x).in(field), task.steps);
  if (found === null || found.auxiliary.length > 0) return gaveUp("its characteristic roots are not radicals");
  const { functions, basis } = found;
  const X = field.variable(x);
  const steps = responseToSteps(functions, ode, basis);
  const forced = byUndeterminedCoefficients(functions, { ...ode, rightSide: steps.left });
  const initial = new InitialValues(functions, basis, x);
  const start = forced.left.isZero ? unlessUndefined(() => initial.of(forced.value, given.at)) : null;
  if (start === null) return gaveUp("undetermined coefficients do not give a particular solution");
  const free = initial.solutionWith(given.values.map((value, k) => value.sub(start[k])));
  if (task.steps.wanted) explainForcing(task.steps, rightSide, [steps, forced]);
  const fitted = given.at.isZero ? free : functions.substitute(free, x, X.sub(given.at));
  task.steps.add`The initial values are linear equations for the constants, which make the homogeneous part ${fitted}.`;
  const value = field.sum([fitted, forced.value, steps.value]);
  return closed([[withRealRoots({ kind: "particular", value, functions, isSuperposition: true }, field)]]);
}

/** One linear equation as it was typed, with numbers for coefficients, and as many plain conditions as its order. */
const posed: Shape<PosedView> = {
  share: 0.5,
  of({ problem, constants }) {
    const { typed, conditions, linearConditions } = problem;
    const order = totalOrder(problem);
    if (!typed || linearConditions?.length !== order || conditions.length !== order) return null;
    const equation = varyingRadicals(typed).length === 0 && soleEquation(problem);
    const ode = equation && asLinear(equation);
    if (!ode || !ode.operator.every(({ isNumber }) => isNumber)) return null;
    const isLong = order > MAX_FITTED_ORDER || hasSteps(problem.functions, ode.rightSide, ode.x);
    return isLong ? { ode, fit: new FitTask(typed, linearConditions, constants) } : null;
  },
};

export const initialValueProblem: Method<PosedView> = {
  name: "initial-values",
  shape: posed,
  finds: ["general"],
  run: solveFrom,
};

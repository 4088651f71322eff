// The methods for `find: general` that reduce to an equation of degree one.
import { assign, valueAt } from "../../../algebra/fields/evaluate.js";
import type { Parametrization } from "../../../geometry/hypersurface.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { DirectMethod } from "../../../problem/method.js";
import type { Outcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderTask, type FirstOrderView } from "../../shapes.js";
import { associatedSystem } from "../algebraic/surface.js";
import { associatedEquation } from "../associated.js";
import { slopeOf } from "../rational/first-degree.js";
import { HIGH_DEGREES, LOW_DEGREES, solveInChart } from "./slope.js";

/** For an autonomous equation this is Grasegger's Procedure 3, since the associated equation is then separable. */
function onCurve(task: FirstOrderTask, degrees: readonly number[]): Outcome {
  const {
    ode,
    ode: { field, polynomial, x, y, p },
    steps,
  } = task;
  if (polynomial.degree(p) === 1)
    return solveInChart(
      task,
      slopeOf(ode),
      { parameters: [x, y], x: field.variable(x), y: field.variable(y) },
      degrees,
    );
  // Step 1: if the equation is autonomous, the associated slope is the indicator A = q₁/q₀′.
  const associated = associatedEquation(ode, steps);
  if ("reason" in associated) return { status: "gave-up", reason: associated.reason };
  // The surface's parametrization is tried before a curve's that needs nested roots.
  const roots = associated.slope.field.levels.slice(field.levels.length);
  if (degrees === LOW_DEGREES && roots.length > 1)
    return { status: "gave-up", reason: "the curve's parametrization needs nested roots" };
  // Steps 2 to 4: integrate 1/A and invert. Where the thesis fails for want of an inverse, the answer stays parametric.
  return solveInChart(
    task,
    associated.slope,
    { parameters: [x, associated.t], x: field.variable(x), y: associated.curve.point[0] },
    degrees,
  );
}

/** The surface's parametrizations include those that solve for x, and the Legendre transformation's, which holds y′ fixed. */
export function onSurface(task: FirstOrderTask, degrees: readonly number[], known?: Parametrization): Outcome {
  const {
    ode,
    ode: { field, x, y },
    steps,
  } = task;
  const system = associatedSystem(ode, steps, known);
  if (system === null) return { status: "gave-up", reason: "no parametrization of the surface was found" };
  const {
    surface: { parameters, point },
    rates,
  } = system;
  // A parameter that is x or y keeps that name; x comes first, y last, and one that does not move last.
  const names = parameters.map((t) => [x, y].find((_, k) => point[k].equals(field.variable(t))) ?? t);
  const renamed = assign(
    parameters.filter((t, k) => names[k] !== t),
    names.filter((v, k) => v !== parameters[k]).map((v) => field.variable(v)),
  );
  const order = rates[0].isZero || names[1] === x || (names[0] === y && !rates[1].isZero) ? [1, 0] : [0, 1];
  const chart = {
    parameters: order.map((k) => names[k]) as [Variable, Variable],
    x: valueAt(point[0], renamed),
    y: valueAt(point[1], renamed),
  };
  return solveInChart(task, valueAt(rates[order[1]].div(rates[order[0]]), renamed), chart, degrees);
}

function hasHigherDegree({ ode: { polynomial, p } }: FirstOrderView): boolean {
  return polynomial.degree(p) > 1;
}

export const firstIntegral: DirectMethod<FirstOrderView> = {
  name: "first-integral",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: () => true,
  run: (task) => onCurve(task, LOW_DEGREES),
};

export const surfaceIntegral: DirectMethod<FirstOrderView> = {
  name: "surface-integral",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: hasHigherDegree,
  run: (task) => onSurface(task, LOW_DEGREES),
};

export const deepIntegral: DirectMethod<FirstOrderView> = {
  name: "deep-integral",
  isCostly: true,
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: () => true,
  run(task) {
    const hasCurve = !hasHigherDegree(task) || !("reason" in associatedEquation(task.ode, task.steps));
    return (hasCurve ? onCurve : onSurface)(task, HIGH_DEGREES);
  },
};

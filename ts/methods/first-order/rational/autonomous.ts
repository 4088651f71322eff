// Rational solutions of F(y, y′) = 0, after Feng and Gao. If y(x) is one that is not constant, then (y, y′)
// parametrizes the curve properly, y(x + c) is the general solution, and the only others are constants.
import { conjugateRoots, rootsInField } from "../../../algebra/factor/roots.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { gcd } from "../../../algebra/polynomials/univariate.js";
import { asRiccati } from "../../../calculus/operators/riccati.js";
import { analyseCurve } from "../../../geometry/curve.js";
import { particular } from "../../../problem/candidate.js";
import type { DirectMethod } from "../../../problem/method.js";
import { general, type Outcome } from "../../../problem/outcome.js";
import { suppliedFor } from "../../../problem/supplied.js";
import {
  algebraicFirstOrder,
  isAutonomous,
  type FirstOrderOde,
  type FirstOrderTask,
  type FirstOrderView,
} from "../../shapes.js";
import { solutionByPade } from "./laurent.js";

function conclude({ ode, find, constant }: FirstOrderTask, solution: Fraction | null, reason: string): Outcome {
  const { field, polynomial, x, y, p } = ode;
  if (solution !== null) return general(solution.substitute(x, field.variable(x).add(field.variable(constant))));
  if (find !== "rational") return { status: "impossible", of: "rational-general", reason };
  return { status: "all", solutions: conjugateRoots(polynomial.coefficient(p, 0), y).map(particular) };
}

/** y′ = 0 is the one case in which y(x + c) does not move. */
function applies({ ode }: FirstOrderView): boolean {
  return isAutonomous(ode) && !ode.polynomial.coefficient(ode.p, 0).isZero;
}

const scope = { finds: ["general", "rational-general", "rational"], only: "rational-general", applies } as const;

/** Grasegger's Algorithm 1. */
export const autonomousParametrization: DirectMethod<FirstOrderView> = {
  name: "autonomous-parametrization",
  shape: algebraicFirstOrder,
  ...scope,
  run(task) {
    const {
      ode: { field, polynomial, x, y, p, supplied },
      steps,
    } = task;
    const s = field.pool.fresh();
    // Step 1: a proper parametrization. Without one there is no rational solution.
    const given = suppliedFor({ polynomial, coordinates: [y, p] }, [s], supplied);
    const { genus, parametrization: curve } = given?.point.every((f) => !f.has(x))
      ? { genus: 0, parametrization: given }
      : analyseCurve({ polynomial, coordinates: [y, p] }, s);
    if (curve === null) return conclude(task, null, `the curve has genus ${genus}`);
    const [q0, q1] = curve.point;
    // Step 2: the indicator q₁/q₀′, whose prime the printed algorithm lacks.
    const indicator = q1.div(q0.partial(s));
    steps.name(s, "s");
    steps.add`The curve has the parametrization (${q0}, ${q1}), with the indicator A = ${indicator}.`;

    // s′ = A(s) has a rational solution that is not constant only for A = a and A = a·(s − b)².
    const [c0, c1, c2] = asRiccati(indicator, s) ?? [];
    let parameter: Fraction | null = null;
    if (!indicator.has(s)) parameter = indicator.mul(field.variable(x));
    else if (c0 && c1 && c2 && c1.mul(c1).equals(c0.mul(c2).mul(4)))
      parameter = c1.div(2).add(field.variable(x, -1)).div(c2).neg();
    return conclude(
      task,
      parameter && q0.substitute(s, parameter),
      "the indicator is neither a constant nor a*(s - b)^2",
    );
  },
};

/**
 * Whether the terms of the highest degree, or those of the lowest, are several. Then y′ ~ c·y on a branch of the curve,
 * where x = ∫ dy/y′ has a logarithm, so no solution but a constant is algebraic.
 */
export function hasExponentialBranch({ polynomial: { num }, y, p }: FirstOrderOde): boolean {
  const degrees: number[] = [];
  for (const [j, part] of num.collect(p)) for (const [i] of part.collect(y)) degrees.push(i + j);
  return [Math.min(...degrees), Math.max(...degrees)].some((d) => degrees.indexOf(d) < degrees.lastIndexOf(d));
}

/** The fast form, which needs no parametrization. */
export const autonomousPade: DirectMethod<FirstOrderView> = {
  name: "autonomous-pade",
  shape: algebraicFirstOrder,
  ...scope,
  run(task) {
    const { ode, steps } = task;
    if (task.find === "general" && hasExponentialBranch(ode))
      return conclude(task, null, "a solution grows or decays exponentially");
    // At x = ∞ a solution has a pole, or else a limit at which y′ vanishes at least twice.
    const atRest = ode.polynomial.coefficient(ode.p, 0);
    for (const limit of [null, ...rootsInField(gcd(atRest, atRest.partial(ode.y), ode.y), ode.y)]) {
      const solution = solutionByPade(ode, limit, steps);
      if (solution !== null) return conclude(task, solution, "");
    }
    return conclude(
      task,
      null,
      `no Laurent series solution at infinity is a rational function of degree ${ode.polynomial.degree(ode.p)}`,
    );
  },
};

// An integrating factor makes an equation with functions a total derivative, and its first integral lowers the order.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { vanishes } from "../../calculus/first-integrals/coordinates.js";
import { potentialOf } from "../../calculus/first-integrals/field-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../differential/field.js";
import { highestDerivative, isSolvedForHighest, type JetEquation } from "../../differential/jets.js";
import type { Family } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { gaveUp, outcomeOf } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { asLinear } from "../linear/operator.js";
import { higherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
import { firstIntegrals } from "./integrating-factors.js";

/**
 * For y″ + A·y′² + B·y′ + C = 0, the integral μ(x, y)·y′ + ν(x, y) (Cheb-Terrab and Roche). It needs μ_y = A·μ, and
 * w = μ_x/μ must solve w·B + B_x − w_x − w² = A·C + C_y. The derivative of that in y is linear in w, since w_y = A_x.
 */
function integralLinearInSlope(functions: DifferentialField, equation: JetEquation): Fraction | null {
  const { jets } = equation;
  const [x, y, p] = [jets.variables[0], jets.unknown, jets.nth(1)];
  const force = highestDerivative(equation).neg();
  if (functions.hiding(force, p).length > 0 || force.den.has(p) || force.degree(p) > 2) return null;
  const [C, B, A] = coefficients(force, p, 3);
  const [Ax, right] = [A.derivative(x), A.mul(C).add(C.derivative(y)).sub(B.derivative(x))];
  const pivot = B.derivative(y).sub(Ax.mul(2));
  if (vanishes(functions, pivot)) return null;
  const w = functions.reduce(right.derivative(y).add(Ax.derivative(x)).sub(Ax.mul(B)).div(pivot));
  const conditions = [w.derivative(y).sub(Ax), w.mul(B.sub(w)).sub(w.derivative(x)).sub(right)];
  if (!conditions.every((f) => vanishes(functions, f))) return null;
  const logarithm = potentialOf(functions, { components: [w, A], variables: [x, y] });
  if (logarithm === null) return null;
  const mu = expOf(functions, logarithm);
  const nu = potentialOf(functions, { components: [mu.mul(C), mu.mul(B.sub(w))], variables: [x, y] });
  return nu && mu.mul(force.field.variable(p)).add(valueOf(functions, nu));
}

function firstIntegralOf(functions: DifferentialField, task: OrdinaryTask): Fraction | null {
  const isSecondOrder = task.order === 2;
  const linear = isSecondOrder ? integralLinearInSlope(functions, task) : null;
  // The ansatz has only powers of x, which arbitrary functions seldom allow, and their derivatives make it slow.
  const isArbitrary = functions.within(task.polynomial).some(([, { kind }]) => kind === "arbitrary");
  if (linear !== null || (isSecondOrder && isArbitrary)) return linear;
  const [first = null] = firstIntegrals(functions, task);
  return first;
}

function solveOnLevels(task: OrdinaryTask, functions: DifferentialField, integral: Fraction): Family | null {
  const { jets, steps } = task;
  const [constant, ...others] = task.constants;
  const level = functions.independent(integral.sub(functions.field.variable(constant)));
  const equation = { polynomial: level.field.of(level.num), jets };
  if (steps.wanted) steps.nameFunction(task.jets, "v", "t");
  steps.addClosedForm("A first integral is", integral, functions);
  task.reduced(equation, []);
  const family = task.solve(equation, others).at(0);
  return family ? { forms: family.forms, missed: [] } : null;
}

export const exactEquation: Method<OrdinaryView> = {
  name: "exact",
  shape: higherOrder,
  finds: ["general"],
  isFallback: true,
  applies: (task) => !isAlgebraic(task.problem) && isSolvedForHighest(task) && asLinear(task) === null,
  *run(task) {
    yield () => {
      const functions = new DifferentialField(task.polynomial.field);
      const found = firstIntegralOf(functions, task);
      return found ? outcomeOf(solveOnLevels(task, functions, found)) : gaveUp("no integrating factor was found");
    };
  },
};

// A separable equation with radicals is solved through its norm, but it is explained as it is by hand.
import { separatedParts } from "../calculus/first-integrals/direct.js";
import { bySeparating } from "../methods/first-order/direct/routes.js";
import { orderOf, type Equation } from "../problem/equation.js";
import { withinLimits } from "../problem/guard.js";
import type { Request } from "../problem/method.js";
import { tentatively } from "../problem/steps.js";
import { withRootsAsGenerators } from "../problem/typed.js";

/** Of the time that is left. The integrals are only for show. */
const SHARE_FOR_THE_INTEGRALS = 0.2;

/** Tells whether it is y′ = A(x)·B(y), with integrals in closed form. If so, the steps now say how they are taken. */
export function explainSeparation(
  equation: Equation,
  { find, method, parametrization, steps, constants }: Request,
): boolean {
  if (find !== "general" || method || parametrization || equation.variables.length > 1 || orderOf(equation) > 1)
    return false;
  const explain = (): boolean => {
    const {
      functions,
      equations: [f],
      unknowns: [jets],
    } = withRootsAsGenerators(equation);
    const [[x], y, p] = [jets.variables, jets.unknown, jets.nth(1)];
    if (f.degree(p) !== 1 || functions.hiding(f, p).length > 0) return false;
    const slope = f.coefficient(p, 0).div(f.lead(p)).neg();
    const parts = functions.dependsOn(slope, y) ? separatedParts(functions, slope, x, y) : null;
    const integral = parts && bySeparating(functions, { x, y }, parts, { steps, constant: constants[0] });
    return integral !== null && !functions.hasIntegral(integral.rest);
  };
  return tentatively(steps, () => withinLimits(equation.polynomial.field, SHARE_FOR_THE_INTEGRALS, explain)) ?? false;
}

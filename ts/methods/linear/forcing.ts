// A particular solution of a linear equation, for any right side. Each term θ·(a·cos φ + b·sin φ) is tried by
// undetermined coefficients, steps and impulses start solutions at their own points, and the constants vary for the rest.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import type { DifferentialField } from "../../differential/field.js";
import { byDescent } from "./descent.js";
import { byUndeterminedCoefficients } from "./forcing-ansatz.js";
import { byLommelFunctions } from "./forcing-lommel.js";
import { responseToSteps } from "./forcing-steps.js";
import { byVariation } from "./forcing-variation.js";

/** For a monic operator and a fundamental system of it. Null if a derivative of that is not known. */
export function particularSolution(
  functions: DifferentialField,
  ode: LinearOde,
  basis: readonly Fraction[],
): Fraction | null {
  if (ode.rightSide.isZero) return ode.rightSide;
  const steps = responseToSteps(functions, ode, basis);
  const smooth = byUndeterminedCoefficients(functions, { ...ode, rightSide: steps.left });
  const named = byLommelFunctions(functions, { ...ode, rightSide: smooth.left }, basis);
  const varied = named.left.isZero
    ? named.left
    : (byDescent(functions, basis, named.left, ode.x) ??
      byVariation(functions, { ...ode, rightSide: named.left }, basis));
  return varied && functions.field.sum([steps.value, smooth.value, named.value, varied]);
}

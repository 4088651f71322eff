// A particular solution of a linear equation, for any right side. Each term θ·(a·cos φ + b·sin φ) is tried by
// undetermined coefficients, steps and impulses start solutions at their own points, and the constants vary for the rest.
import type { Reduction } from "../../calculus/risch/integrator.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import { integrated } from "../../calculus/risch/integrator.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Steps } from "../../problem/steps.js";
import { byDescent } from "./descent.js";
import { byUndeterminedCoefficients } from "./forcing-ansatz.js";
import { byLommelFunctions } from "./forcing-lommel.js";
import { responseToSteps } from "./forcing-steps.js";
import { byVariation } from "./forcing-variation.js";

/** In the order in which they are tried. */
const WAYS = [
  "starting a solution at each step or impulse gives",
  "undetermined coefficients give",
  "the table of Lommel's and Struve's functions gives",
  "variation of parameters gives",
];

/** Each reduction meets a part of what those before it left. */
export function explainForcing(steps: Steps, rightSide: Fraction, reductions: readonly Reduction[]): void {
  reductions.reduce((before, { value, left }, k) => {
    if (!value.isZero) steps.add`For the right side ${before.sub(left)}, ${WAYS[k]} the particular solution ${value}.`;
    return left;
  }, rightSide);
}

/** For a monic operator and a fundamental system of it. Null if a derivative of that is not known. */
export function particularSolution(
  functions: DifferentialField,
  ode: LinearOde,
  basis: readonly Fraction[],
  steps: Steps,
): Fraction | null {
  if (ode.rightSide.isZero) return ode.rightSide;
  const switched = responseToSteps(functions, ode, basis);
  const smooth = byUndeterminedCoefficients(functions, { ...ode, rightSide: switched.left });
  const named = byLommelFunctions(functions, { ...ode, rightSide: smooth.left }, basis);
  const varied = named.left.isZero
    ? named.left
    : (byDescent(functions, basis, named.left, ode.x) ??
      byVariation(functions, { ...ode, rightSide: named.left }, basis));
  if (varied === null) return null;
  if (steps.wanted) explainForcing(steps, ode.rightSide, [switched, smooth, named, integrated(varied)]);
  return functions.field.sum([switched.value, smooth.value, named.value, varied]);
}

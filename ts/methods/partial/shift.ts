// Grasegger's chapter 4. For v = u − β·x the equation is autonomous exactly if ∂F/∂xᵢ + βᵢ·∂F/∂u = 0; the scale and the
// shift of u that he also allows make no difference.
import { combination } from "../../algebra/linear/relations.js";
import { substituted } from "../../problem/candidate.js";
import { changeOfUnknown, type Change } from "../../problem/change.js";
import { isAlgebraic, soleEquation, type Problem } from "../../problem/problem.js";
import type { Steps } from "../../problem/steps.js";
import { isAutonomousPde } from "./shape.js";

/** Null unless the problem is a partial equation that this makes autonomous. */
export function autonomousShift(problem: Problem, steps: Steps): Change | null {
  const equation = soleEquation(problem);
  if (equation === null || equation.jets.variables.length === 1 || !isAlgebraic(problem)) return null;
  const { polynomial, jets } = equation;
  const { field } = polynomial;
  if (isAutonomousPde(equation) || !polynomial.has(jets.unknown)) return null;
  const slopes = jets.variables.map((x) => polynomial.derivative(x).div(polynomial.partial(jets.unknown)).neg());
  if (slopes.some((slope) => jets.in(slope).length > 0 || jets.variables.some((x) => slope.has(x)))) return null;
  const unknown = field.variable(jets.unknown);
  const shift = combination(
    field,
    slopes,
    jets.variables.map((x) => field.variable(x)),
  );
  const change = changeOfUnknown(equation, jets, unknown.add(shift));
  steps.add`With ${unknown.add(shift)} in place of ${unknown}, the equation is autonomous: ${change.polynomial} = 0.`;
  return {
    ...change,
    back(candidate) {
      const inside = substituted(candidate, jets.unknown, unknown.sub(shift));
      return candidate.implicit ? inside : { ...inside, value: inside.value.add(shift) };
    },
  };
}

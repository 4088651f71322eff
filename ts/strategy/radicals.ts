// Takes an equation with radicals to one without them, by the first change of variables that leads to a solution.
import type { Answers } from "../answer/answers.js";
import type { JetEquation } from "../differential/jets.js";
import { isSeparable } from "../methods/first-order/closed/separable.js";
import { byChangeOfVariables, byNorm } from "../methods/transforms/radical-coefficients.js";
import { branchCurves, byRadicalCoordinates } from "../methods/transforms/radical-coordinates.js";
import type { Change } from "../problem/change.js";
import { orderOf, type Equation } from "../problem/equation.js";
import { withinLimits } from "../problem/guard.js";
import type { Conclusion, Request } from "../problem/method.js";
import { soleEquation } from "../problem/problem.js";
import { withRootsAsGenerators } from "../problem/typed.js";

/** Of the time that is left. What the last resort solves, it solves quickly. */
const SHARE_FOR_THE_NORM = 0.85;

type Solver = (equation: JetEquation) => Conclusion;

function isSolvedBy(change: Change | null, answers: Answers, solve: Solver): boolean {
  if (change === null) return false;
  answers.back = change.back;
  const { status } = solve(change);
  // New coordinates may have invariant curves that are no functions in the old ones.
  const hasStrayCurve = answers.discredited.size > 0 && answers.solutions.some(({ kind }) => kind === "general");
  answers.discredited.clear();
  return status === "solved" || (hasStrayCurve && change.polynomial.degree(change.jets.nth(1)) === 1);
}

/** The methods for equations with functions are the last resort. They keep the radicals, so that an integral may hold one. */
function byNormOrGenerators(equation: Equation, norm: Change, answers: Answers, solve: Solver): Conclusion {
  const conclusion = withinLimits(norm.polynomial.field, SHARE_FOR_THE_NORM, () => solve(norm));
  if (conclusion?.status === "solved" || answers.solutions.some(({ kind }) => kind === "general"))
    return conclusion ?? { status: "solved" };
  answers.back = (candidate) => candidate;
  answers.discredited.clear();
  const kept = soleEquation(withRootsAsGenerators(equation));
  const last = kept && solve(kept);
  return (last?.status === "solved" ? last : (conclusion ?? last)) ?? { status: "unsolved" };
}

export function solveWithRadicals(equation: Equation, request: Request, answers: Answers, solve: Solver): Conclusion {
  const { find, steps } = request;
  const norm = byNorm(equation);
  // Separated variables keep their radicals in the form of the tables.
  const separates =
    equation.variables.length === 1 &&
    orderOf(equation) === 1 &&
    isSeparable(norm.polynomial, equation.variables[0], equation.unknown, norm.jets.nth(1));
  if (find === "general" && !separates) {
    if (isSolvedBy(byChangeOfVariables(equation, steps), answers, solve)) return { status: "solved" };
    if (isSolvedBy(byRadicalCoordinates(equation, steps), answers, solve)) {
      answers.back = norm.back;
      for (const candidate of branchCurves(equation))
        answers.addBestOf([[candidate]], norm.polynomial.field, "discriminant");
      return { status: "solved" };
    }
  }
  answers.back = norm.back;
  if (steps.wanted) steps.nameFunction(norm.jets, "y", "x");
  steps.add`Clearing the radicals gives ${norm.polynomial} = 0.`;
  const conclusion =
    find === "general" && equation.variables.length === 1
      ? byNormOrGenerators(equation, norm, answers, solve)
      : solve(norm);
  const claimsAll = conclusion.status === "none" || find === "rational" || find === "polynomial";
  const isProved = find !== "general" && !answers.hasDroppedBranch && !equation.reader.hasPlacedRadical;
  return conclusion.status === "unsolved" || answers.hasConditions || !claimsAll || isProved
    ? conclusion
    : { status: "unsolved", message: "the signs of the radicals are known only numerically" };
}

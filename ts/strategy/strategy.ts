// Takes an equation to an algebraic one, and that to the solver for its kind.
import type { JetEquation } from "../differential/jets.js";
import type { Answers } from "../answer/answers.js";
import { isSeparable } from "../methods/first-order/closed/separable.js";
import { orderOf, varyingRadicals, type Equation } from "../problem/equation.js";
import { solveFirstOrder } from "./first-order.js";
import { solveHigherOrder } from "./higher-order.js";
import type { Conclusion, Request } from "../problem/method.js";
import { solvePartial } from "./partial.js";
import { branchCurves, byRadicalCoordinates } from "../methods/transforms/radical-coordinates.js";
import { byChangeOfVariables, byNorm } from "../methods/transforms/radical-coefficients.js";
import type { Route } from "../problem/change.js";

function solveAlgebraic(equation: JetEquation, request: Request, answers: Answers): Conclusion {
  const { polynomial, jets } = equation;
  if (jets.variables.length > 1) return solvePartial(equation, request, answers);
  return (jets.order(polynomial) > 1 ? solveHigherOrder : solveFirstOrder)(equation, request, answers);
}

function isSolvedBy(route: Route | null, request: Request, answers: Answers): boolean {
  if (route === null) return false;
  answers.back = route.back;
  const { status } = solveAlgebraic(route, request, answers);
  // New coordinates may have invariant curves that are no functions in the old ones.
  const hasStrayCurve = answers.discredited.size > 0 && answers.solutions.some(({ kind }) => kind === "general");
  answers.discredited.clear();
  return status === "solved" || (hasStrayCurve && route.polynomial.degree(route.jets.nth(1)) === 1);
}

function solveWithRadicals(equation: Equation, request: Request, answers: Answers): Conclusion {
  const { find, steps } = request;
  const norm = byNorm(equation);
  // Separated variables keep their radicals in the form of the tables.
  const separates =
    equation.variables.length === 1 &&
    orderOf(equation) === 1 &&
    isSeparable(norm.polynomial, equation.variables[0], equation.unknown, norm.jets.nth(1));
  if (find === "general" && !separates) {
    if (isSolvedBy(byChangeOfVariables(equation, steps), request, answers)) return { status: "solved" };
    if (isSolvedBy(byRadicalCoordinates(equation, steps), request, answers)) {
      answers.back = norm.back;
      for (const candidate of branchCurves(equation))
        answers.addBestOf([[candidate]], norm.polynomial.field, "discriminant");
      return { status: "solved" };
    }
  }
  answers.back = norm.back;
  if (steps.wanted) steps.nameFunction(norm.jets, "y", "x");
  steps.add`Clearing the radicals gives ${norm.polynomial} = 0.`;
  const conclusion = solveAlgebraic(norm, request, answers);
  const claimsAll = conclusion.status === "none" || find === "rational" || find === "polynomial";
  const isProved = find !== "general" && !answers.hasDroppedBranch && !equation.reader.hasPlacedRadical;
  return conclusion.status === "unsolved" || answers.hasConditions || !claimsAll || isProved
    ? conclusion
    : { status: "unsolved", message: "the signs of the radicals are known only numerically" };
}

export function solveEquation(equation: Equation, request: Request, answers: Answers): Conclusion {
  const isAlgebraic = varyingRadicals(equation).length === 0 && !equation.reader.hasPlacedRadical;
  return isAlgebraic
    ? solveAlgebraic(byNorm(equation), request, answers)
    : solveWithRadicals(equation, request, answers);
}

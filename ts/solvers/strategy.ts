// Takes an equation to an algebraic one, and that to the solver for its kind.
import type { JetEquation } from "../calculus/jets.js";
import type { Answers } from "./answers.js";
import { isSeparable } from "./closed/separable.js";
import { orderOf, varyingRadicals, type Equation } from "./equation.js";
import { solveFirstOrder } from "./first-order.js";
import { solveHigherOrder } from "./higher/solve.js";
import type { Conclusion, Request } from "./method.js";
import { solvePartial } from "./partial/solve.js";
import { byChangeOfVariables, byNorm } from "./radical/routes.js";

function solveAlgebraic(equation: JetEquation, request: Request, answers: Answers): Conclusion {
  const { polynomial, jets } = equation;
  if (jets.variables.length > 1) return solvePartial(equation, request, answers);
  return (jets.order(polynomial) > 1 ? solveHigherOrder : solveFirstOrder)(equation, request, answers);
}

function solveWithRadicals(equation: Equation, request: Request, answers: Answers): Conclusion {
  const { find, steps } = request;
  const norm = byNorm(equation);
  // Separated variables keep their radicals in the form of the tables.
  const separates =
    equation.variables.length === 1 &&
    orderOf(equation) === 1 &&
    isSeparable(norm.polynomial, equation.variables[0], equation.unknown, norm.jets.nth(1));
  const changed = find === "general" && !separates ? byChangeOfVariables(equation, steps) : null;
  if (changed !== null) {
    answers.back = changed.back;
    const conclusion = solveAlgebraic(changed, request, answers);
    if (conclusion.status === "solved") return conclusion;
    answers.discredited.clear();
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

// The factors of an ordinary equation that lack its highest derivative have solutions too, with fewer constants.
import type { Fraction } from "../algebra/fields/fraction.js";
import { coefficients, gcd } from "../algebra/polynomials/univariate.js";
import type { Answers } from "../answer/answers.js";
import type { Variable } from "../kernel/polynomial.js";
import { branches } from "../methods/singular.js";
import { withFunctions, type Family } from "../problem/candidate.js";
import type { Request } from "../problem/method.js";
import { isAlgebraic, problemOf, soleEquation, type Problem } from "../problem/problem.js";
import { belongs } from "./kinds/first-order.js";

/** Adds them, and gives the reasons why some of the class may be missing. */
export function addLowerFactors(
  problem: Problem,
  { find, constants }: Request,
  answers: Answers,
  solve: (problem: Problem, constants: readonly Variable[]) => Family[],
): string[] {
  const { polynomial, jets } = soleEquation(problem) ?? {};
  if (!polynomial || jets?.variables.length !== 1) return [];
  const { functions } = problem;
  const { field } = polynomial;
  const [x, y] = [jets.variables[0], jets.unknown];
  for (let rest = polynomial; jets.order(rest) > 0;) {
    const top = jets.nth(jets.order(rest));
    if (functions.hiding(rest, top).length > 0) break;
    rest = coefficients(rest, top).reduce((common, c) => commonFactor(common, c, y));
    const order = jets.order(rest);
    if (order > 0 && find !== "general") return [`no method for find: ${find} applies to a factor of lower order`];
    for (const { forms } of order > 0 ? solve(problemOf({ polynomial: rest, jets }), constants.slice(0, order)) : [])
      answers.addBestOf(
        forms.map((form) => form.map((candidate) => ({ ...candidate, kind: "particular" }))),
        field,
        "factor",
      );
    for (const candidate of order === 0 && functions.hiding(rest, y).length === 0
      ? branches(rest, x, y, "particular")
      : []) {
      if (!isAlgebraic(problem)) answers.addBestOf([[withFunctions(candidate)]], field, "factor");
      else if (belongs(candidate, find, x)) answers.add(candidate, field, "factor");
    }
  }
  return [];
}

/** Over algebraic numbers, the kernels' gcd may miss a factor in the unknown. */
function commonFactor(a: Fraction, b: Fraction, y: Variable): Fraction {
  const { field } = a;
  const isAlgebraicInY = [a, b].some(({ num }) => field.isAlgebraic(num)) && (a.has(y) || b.has(y));
  const [plain, other] = [field.of(a.num.gcd(b.num)), isAlgebraicInY ? gcd(a, b, y) : null];
  return other && other.degree(y) > plain.degree(y) ? field.of(other.num) : plain;
}

import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isExplicit, termCountOf, type Candidate, type Forms } from "../../problem/candidate.js";
import type { Shape, Task } from "../../problem/method.js";
import { isAlgebraic, soleEquation } from "../../problem/problem.js";

/** Of the time that is left. The later methods are cheap and often succeed, so none may take half. */
const SHARE = 0.4;

export type PartialTask = Task & JetEquation;

/** An explicit solution with at most this many terms for each variable ends the search. */
const MAX_SHORT_TERMS = 16;

export function isShortSolution(form: readonly Candidate[], { problem }: Task): boolean {
  return isExplicit(form) && termCountOf(form) <= MAX_SHORT_TERMS * problem.unknowns[0].variables.length;
}

/** One polynomial equation in two or more variables. Its methods look for complete solutions. */
export const algebraicPartial: Shape<JetEquation> = {
  share: SHARE,
  of: ({ problem }) =>
    problem.unknowns[0].variables.length > 1 && isAlgebraic(problem) ? soleEquation(problem) : null,
  isFinal: (forms, task) => forms.some((form) => isShortSolution(form, task)),
};

/** The ways to state a general solution of an ordinary equation, from all its factors. */
export function solveOrdinary(task: Task, equation: JetEquation, constants: readonly Variable[]): Forms {
  return task.solve(equation, constants).flatMap(({ forms }) => forms);
}

export function isAutonomousPde({ polynomial, jets }: JetEquation): boolean {
  return jets.variables.every((x) => !polynomial.has(x));
}

export function isFirstOrder({ polynomial, jets }: JetEquation): boolean {
  return jets.order(polynomial) === 1;
}

/** The first derivatives. */
export function gradientOf({ jets }: JetEquation): Variable[] {
  return jets.variables.map((x) => jets.of([x]));
}

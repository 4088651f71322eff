import type { Fraction } from "../../algebra/fields/fraction.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isExplicit, termCountOf, type Candidate, type Forms } from "../../problem/candidate.js";
import type { Shape, Task } from "../../problem/method.js";
import { isAlgebraic, soleEquation } from "../../problem/problem.js";

/** Of the time that is left. The later methods are cheap and often succeed, so none may take half. */
const SHARE = 0.4;

export type PartialTask = Task & JetEquation;

/** An explicit solution with at most this many terms for each variable ends the search, as a general one does. */
const MAX_SHORT_TERMS = 16;

export function isShortSolution(form: readonly Candidate[], { problem }: Task): boolean {
  const isShort = isExplicit(form) && termCountOf(form) <= MAX_SHORT_TERMS * problem.unknowns[0].variables.length;
  return form[0].kind === "general" || isShort;
}

/** One equation in two or more variables. Its methods look for complete or general solutions. */
export const anyPartial: Shape<JetEquation> = {
  share: SHARE,
  of: ({ problem }) => (problem.unknowns[0].variables.length > 1 ? soleEquation(problem) : null),
  isFinal: (forms, task) => forms.some((form) => isShortSolution(form, task)),
};

/** The same without functions. */
export const algebraicPartial: Shape<JetEquation> = {
  ...anyPartial,
  of: (task) => (isAlgebraic(task.problem) ? anyPartial.of(task) : null),
};

/** The ways to state a general solution of an ordinary equation, from all its factors. */
export function solveOrdinary(task: Task, equation: JetEquation, constants: readonly Variable[]): Forms {
  return task.solve(equation, constants).flatMap(({ forms }) => forms);
}

export function isAutonomousPde({ polynomial, jets }: JetEquation): boolean {
  return jets.variables.every((x) => !polynomial.involves(x));
}

export function isFirstOrder({ polynomial, jets }: JetEquation): boolean {
  return jets.order(polynomial) === 1;
}

/** The first derivatives. */
export function gradientOf({ jets }: JetEquation): Variable[] {
  return jets.variables.map((x) => jets.of([x]));
}

/** Whether the unknown and its derivatives are under no function. */
export function isPolynomialInJets({ polynomial, jets }: JetEquation): boolean {
  return jets.in(polynomial).every(({ variable }) => !polynomial.field.pool.chainRule?.hides(polynomial, variable));
}

export function isLinearPde(equation: JetEquation): boolean {
  const { polynomial, jets } = equation;
  return (
    jets.in(polynomial).every(({ variable }) => jets.in(polynomial.partial(variable)).length === 0) &&
    isPolynomialInJets(equation)
  );
}

/** The terms of a linear equation that are free of the unknown. */
export function freeTerm({ polynomial, jets }: JetEquation): Fraction {
  return jets.in(polynomial).reduce((rest, { variable }) => rest.coefficient(variable, 0), polynomial);
}

/** Of the first order, and of degree one in the derivatives. */
export function isQuasilinear(equation: JetEquation): boolean {
  const gradient = gradientOf(equation);
  return (
    isFirstOrder(equation) &&
    gradient.every((p) => gradient.every((q) => !equation.polynomial.derivative(p).involves(q)))
  );
}

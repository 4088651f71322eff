// A change of variables, as the equation that it gives and the way back.
import type { Assignment } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { withDerivatives, type JetEquation, type Jets } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { joinFamilies, withFunctions, type Candidate, type Family } from "./candidate.js";
import type { Task } from "./method.js";

export interface Change extends JetEquation {
  /** Takes a solution of this equation to one of the original. */
  back(candidate: Candidate): Candidate;
}

export function familyBack(change: Change, { forms, missed }: Family): Family {
  return {
    forms: forms.map((branches) => branches.map((branch) => change.back(branch))),
    missed: missed.map((candidate) => change.back(candidate)),
  };
}

/** The solution for the old unknown, which is `value` in the new one u. An implicit solution keeps u as a parameter. */
export function withUnknown(given: Candidate, u: Variable, value: Fraction): Candidate {
  const candidate = withFunctions(given);
  const { functions, implicit, right = value.field.zero, auxiliary = [], ...rest } = candidate;
  return implicit
    ? { ...rest, functions, value, auxiliary: [{ variable: u, left: candidate.value, right }, ...auxiliary] }
    : { ...candidate, value: functions.substitute(value, u, candidate.value) };
}

/** The old unknown is `value` in the new one, whose variables are the same. */
export function changeOfUnknown({ polynomial, jets }: JetEquation, next: Jets, value: Fraction): Change {
  const image = withDerivatives(polynomial, jets, value, (f, x) => next.total(f, x));
  return {
    polynomial: image.field.of(image.num),
    jets: next,
    back: (candidate) => withUnknown(candidate, next.unknown, value),
  };
}

/** Has the driver solve the new equation, and takes its solution back. */
export function solveBy(task: Task, change: Change, substitution: Assignment = []): Family | null {
  task.reduced(change, substitution);
  return joinFamilies(task.solve(change, task.constants).map((family) => familyBack(change, family)));
}

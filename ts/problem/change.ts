// A change of variables, as the equation that it gives and the way back.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { withAtoms } from "./candidate.js";
import type { Family } from "../strategy/first-order.js";
import type { Candidate } from "./method.js";

export interface Route extends JetEquation {
  /** Takes a solution of this equation to one of the original. */
  back(candidate: Candidate): Candidate;
}

export function familyBack(route: Route, { forms, missed }: Family): Family {
  return {
    forms: forms.map((branches) => branches.map((branch) => route.back(branch))),
    missed: missed.map((candidate) => route.back(candidate)),
  };
}

/** The solution for the old unknown, which is `value` in the new one u. An implicit solution keeps u as a parameter. */
export function withUnknown(given: Candidate, u: Variable, value: Fraction): Candidate {
  const candidate = withAtoms(given);
  const { atoms, implicit, right = value.field.zero, auxiliary = [], ...rest } = candidate;
  return implicit
    ? { ...rest, atoms, value, auxiliary: [{ variable: u, left: candidate.value, right }, ...auxiliary] }
    : { ...candidate, value: atoms.substitute(value, u, candidate.value) };
}

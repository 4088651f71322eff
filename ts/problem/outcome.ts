// What a method can come to.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Candidate, Family, Forms } from "./candidate.js";
import type { SolutionClass } from "./method.js";
import type { CheckedStatement } from "./statement.js";

export type Outcome =
  /**
   * A general solution of the class, whose constant parametrizes the curve F = 0 properly if it is rational.
   * The driver adds the solutions that it misses.
   */
  | { readonly status: "general"; readonly solution: Candidate }
  /** Ways to state a general solution, each as a list of branches, and solutions that it may miss. */
  | {
      readonly status: "closed";
      readonly forms: Forms;
      readonly solutions: readonly Candidate[];
    }
  /** Every solution of the class, or every one but the singular ones. */
  | { readonly status: "all"; readonly solutions: readonly Candidate[]; readonly lacksSingular?: boolean }
  /** Proved: the equation has no solution of this class, which need not be the one asked for. */
  | { readonly status: "impossible"; readonly of: SolutionClass; readonly reason: string }
  /** Series, which carry their own check. */
  | { readonly status: "stated"; readonly statements: readonly CheckedStatement[] }
  | {
      readonly status: "gave-up";
      readonly reason: string;
      readonly solutions?: readonly Candidate[];
      /** Whether the later methods would only repeat its work. */
      readonly isLast?: boolean;
    };

/** The reason where the solver's own arithmetic divides by zero. */
export const UNDEFINED_STEP = "a formula on the way to a solution is undefined for this equation";

export function gaveUp(reason: string): Outcome {
  return { status: "gave-up", reason };
}

export function closed(forms: Forms, missed: readonly Candidate[] = []): Outcome {
  return { status: "closed", forms, solutions: missed };
}

export function outcomeOf(family: Family | null): Outcome {
  return family ? closed(family.forms, family.missed) : gaveUp("it led to no closed form");
}

export function general(value: Fraction): Outcome {
  return { status: "general", solution: { kind: "general", value } };
}

/** For an irreducible polynomial in y. */
export function generalCurve(curve: Fraction, y: Variable): Outcome {
  if (curve.degree(y) === 1) return general(curve.coefficient(y, 0).div(curve.lead(y)).neg());
  return { status: "general", solution: { kind: "general", value: curve, implicit: true } };
}

export function allOf(values: readonly Fraction[], constant: Variable): Outcome & { status: "all" } {
  return {
    status: "all",
    solutions: values.map((value) => ({ kind: value.dependsOn(constant) ? "general" : "particular", value })),
  };
}

/** Takes the solutions of a transformed equation back. */
export function mapOutcome(outcome: Outcome, back: (candidate: Candidate) => Candidate): Outcome {
  if (outcome.status === "general") return { ...outcome, solution: back(outcome.solution) };
  return outcome.status === "impossible" || outcome.status === "stated"
    ? outcome
    : { ...outcome, solutions: outcome.solutions?.map(back) ?? [] };
}

import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import type { Atoms } from "../differential/atoms.js";
import type { Level } from "../differential/undo.js";
import type { Jets } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";

export const SOLUTION_CLASSES = [
  "general",
  "rational-general",
  "rational",
  "polynomial",
  "algebraic-general",
  "series",
] as const;
export type SolutionClass = (typeof SOLUTION_CLASSES)[number];

export type SolutionKind = "general" | "complete" | "singular" | "particular";

/** F(x, y, p) = 0 with p = y′, where F is absolutely irreducible and has p. */
export interface FirstOrderOde {
  /** The constants. F's conjugates over the field of the typed equation are factors of that equation too. */
  readonly field: Tower;
  readonly polynomial: Fraction;
  readonly x: Variable;
  readonly y: Variable;
  readonly p: Variable;
}

/** The parameter of a parametric solution, or else a constant root, with its equation. */
export interface Auxiliary extends Level {
  readonly variable: Variable;
  readonly isRoot?: boolean;
}

/** y = value, or value = 0 if it is implicit. It stands for its conjugates too. Not yet verified. */
export interface Candidate {
  readonly kind: SolutionKind;
  readonly value: Fraction;
  readonly implicit?: boolean;
  /** For an implicit one, a right side in place of 0. */
  readonly right?: Fraction;
  /** The functions that its variables stand for, if it is a closed form. */
  readonly atoms?: Atoms;
  readonly auxiliary?: readonly Auxiliary[];
  /** Whether each constant is added to a variable, and is to stay so. */
  readonly isTranslated?: boolean;
  /** What it assumes not to vanish, besides its denominators. */
  readonly nonZero?: readonly Fraction[];
}

/** Writes a step for the user. Fractions in the template are printed, and nothing is computed unless steps were asked for. */
export interface Steps {
  readonly wanted: boolean;
  /** Announces the method that is about to be tried. */
  startMethod(name: string): void;
  add(strings: TemplateStringsArray, ...values: (Fraction | string | number)[]): void;
  addClosedForm(introduction: string, value: Fraction, atoms: Atoms): void;
  /** Suggests a letter for a variable that the equation does not have. */
  name(variable: Variable, letter: string): void;
  /** The same for a new unknown function, its variables and its derivatives. */
  nameFunction(jets: Jets, letter: string, variableLetter: string): void;
  /** The text of a formula, which is computed whether or not steps were asked for. */
  show(value: Fraction): string;
}

export interface Request {
  readonly find: SolutionClass;
  readonly degree: number | undefined;
  /** The one method to run. */
  readonly method: string | undefined;
  /** As many as a general or complete solution needs. */
  readonly constants: readonly Variable[];
  readonly steps: Steps;
}

export interface Conclusion {
  readonly status: "solved" | "none" | "unsolved";
  readonly message?: string;
}

export interface Task {
  readonly ode: FirstOrderOde;
  readonly find: SolutionClass;
  readonly degree: number | undefined;
  /** The variable for the constant of a general solution. */
  readonly constant: Variable;
  readonly steps: Steps;
}

export type Outcome =
  /**
   * A general solution of the class, whose constant parametrizes the curve F = 0 properly if it is rational.
   * The strategy adds the solutions that it misses.
   */
  | { readonly status: "general"; readonly solution: Candidate }
  /** Ways to state a general solution, each as a list of branches, and algebraic solutions that it may miss. */
  | {
      readonly status: "closed";
      readonly forms: readonly (readonly Candidate[])[];
      readonly solutions: readonly Candidate[];
    }
  /** Every solution of the class, or every one but the singular ones. */
  | { readonly status: "all"; readonly solutions: readonly Candidate[]; readonly lacksSingular?: boolean }
  /** Proved: the equation has no solution of this class, which need not be the one asked for. */
  | { readonly status: "impossible"; readonly of: SolutionClass; readonly reason: string }
  | { readonly status: "gave-up"; readonly reason: string; readonly solutions?: readonly Candidate[] };

export interface Method {
  readonly name: string;
  /** The classes that it can solve for. */
  readonly finds: readonly SolutionClass[];
  /** If it can find a general solution of this class only. It is passed over once that class is proved empty. */
  readonly only?: SolutionClass;
  /** A cheap test. */
  applies(ode: FirstOrderOde): boolean;
  run(task: Task): Outcome;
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
  return outcome.status === "impossible" ? outcome : { ...outcome, solutions: outcome.solutions?.map(back) ?? [] };
}

export function particular(value: Fraction): Candidate {
  return { kind: "particular", value };
}

export function isAutonomous({ polynomial, x }: FirstOrderOde): boolean {
  return !polynomial.has(x);
}

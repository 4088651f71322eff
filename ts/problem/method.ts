// The one interface between the driver and the methods.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { JetEquation } from "../differential/jets.js";
import type { Expression } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Family, Forms } from "./candidate.js";
import type { Outcome } from "./outcome.js";
import type { Problem } from "./problem.js";
import type { Steps } from "./steps.js";
import type { SuppliedParametrization } from "./supplied.js";

export const SOLUTION_CLASSES = [
  "general",
  "rational-general",
  "rational",
  "polynomial",
  "algebraic-general",
  "series",
] as const;

/** What a problem's `find` may ask for. */
export type SolutionClass = (typeof SOLUTION_CLASSES)[number];

export interface Request {
  readonly find: SolutionClass;
  readonly degree: number | undefined;
  /** The point of a series, if it was named. It may be infinite. */
  readonly about?: Expression;
  /** The one method to run. */
  readonly method: string | undefined;
  /** As many as a general or complete solution needs. */
  readonly constants: readonly Variable[];
  readonly steps: Steps;
  /** The one that the problem came with. */
  readonly parametrization?: SuppliedParametrization;
}

export interface Conclusion {
  readonly status: "solved" | "none" | "unsolved";
  readonly message?: string;
  /** Where each method stopped, if the search for a general solution gave up. */
  readonly stops?: string[];
  readonly firstIntegrals?: string[];
}

/** A problem, and what the driver does for a method that works on it. A sole equation is absolutely irreducible. */
export interface Task extends Omit<Request, "method"> {
  readonly problem: Problem;
  /** Whether it arose in solving another. */
  readonly isInner: boolean;
  /** General solutions of a simpler problem, one for each factor that is solved. None is verified. */
  solve(problem: Problem | JetEquation, constants: readonly Variable[]): Family[];
  /** A general solution of this problem, by some of the methods. */
  solveAmong(isChosen: (method: Method) => boolean): Family | null;
  /** Notes a reduction, for the steps and for the message in case it leads nowhere. */
  reduced(equation: JetEquation, substitution: readonly (readonly [Variable, Fraction])[]): void;
  /** Whether a costly method may run on a problem that arose in solving another. */
  mayGoDeep(): boolean;
  /** Whether a short form may be given without its alternatives. If it then fails, the attempt is repeated. */
  mayOmitForms(): boolean;
}

/** A kind of problem, and the view of it that its methods work with. */
export interface Shape<View> {
  /** Null for a problem of another kind. */
  of(task: Task): View | null;
  /** Of the time that is left, for one attempt at a general solution. */
  readonly share: number;
  /** Whether these forms are good enough to end the search. Without it, any are. */
  isFinal?(forms: Forms, task: Task): boolean;
}

/** An outcome that is worked out only when the driver asks for it, within a share of the time. */
export type Attempt = () => Outcome;

export interface Method<View = object> {
  readonly name: string;
  readonly shape: Shape<View>;
  /** The classes that it can solve for. */
  readonly finds: readonly SolutionClass[];
  /** If it can find a general solution of this class only. It is passed over once that class is proved empty. */
  readonly only?: SolutionClass;
  /** Whether no other method can improve on its answer, as when it hands a new problem to all of them. */
  readonly isComplete?: boolean;
  /** Whether it is a last resort, which may take all the time that is left. */
  readonly isCostly?: boolean;
  /** Whether it runs only if no other has found a closed form, since its own may lack a branch. */
  readonly isFallback?: boolean;
  /** A cheap test. */
  applies?(task: Task & View): boolean;
  /** Its outcome, or its several attempts with the most promising first. */
  run(task: Task & View): Outcome | Iterable<Attempt>;
}

/** A method that makes one attempt, so that another method can call it. */
export interface DirectMethod<View> extends Method<View> {
  applies(task: Task & View): boolean;
  run(task: Task & View): Outcome;
}

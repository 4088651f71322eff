// The problem and result records, which docs/records.md describes.
import type { Solution } from "../../answer/listing.js";
import type { ErrorCode } from "../../kernel/errors.js";
import type { SolutionClass } from "../../problem/method.js";
import type { StepPart } from "../../problem/step-parts.js";
import type { SolveProgress } from "../../problem/steps.js";

interface NameFields {
  unknown?: string;
  variables?: readonly string[];
  /** The names of arbitrary functions. */
  functions?: readonly string[];
  /** Names to be read whole and as parameters. */
  parameters?: readonly string[];
}

interface ProblemFields extends NameFields {
  /** Copied to the result. */
  id?: string | number;
  find?: SolutionClass;
  degree?: number;
  /** The point of the series of a linear equation, such as `1` or `oo`. */
  about?: string;
  /** Runs this method alone. */
  method?: string;
  conditions?: readonly string[];
  /** Of the equation's curve or hypersurface, such as `["y = t^2", "y' = t^3"]`. It is checked, and then used. */
  parametrization?: readonly string[];
  /** Also solves at the values of the parameters where an assumption fails. */
  cases?: boolean;
}

/** What `solve` takes. Only `equation` is required, and unknown fields are ignored. */
export interface Problem extends ProblemFields {
  equation: string;
}

export interface EquationFields extends NameFields {
  /** A list, or one text with commas between the equations. */
  equation: string | readonly string[];
  /** They are inferred if absent. */
  unknowns?: readonly string[];
}

/** A problem that may have several equations and unknowns. */
export interface SystemProblem extends EquationFields, ProblemFields {}

/** The time that a request may take. Past it the status is `timeout`. */
export interface TimeLimit {
  /** In seconds. The default is 10. */
  timeout?: number;
}

/** The second argument of `solve`. */
export interface SolveOptions extends TimeLimit {
  /** Adds `steps` to the result. */
  steps?: boolean;
  /** Adds `steps`, with the attempts that failed among them. */
  attempts?: boolean;
  /** Called when a method starts and, with `steps`, at each step. */
  onProgress?: (progress: SolveProgress) => void;
}

/** How a request ended. `none` is a proof that nothing of the kind exists, whereas `unsolved` claims nothing. */
export type Status = "solved" | "none" | "unsolved" | "timeout" | "error";

/** How the text of the equation was read. */
export interface Interpretation {
  /** For a system, the equations with commas between them. */
  equation: string;
  /** For a system, the first. */
  unknown: string;
  /** Only for a system. */
  unknowns?: string[];
  variables: string[];
  parameters: string[];
  /** The arbitrary functions, if there are any. */
  functions?: string[];
}

/** What every result has. */
export interface Report {
  status: Status;
  ms: number;
  message?: string;
  code?: ErrorCode;
  /** Where an error is in the text of the equation, counting from 0. */
  position?: number;
  /** One sentence for each place where the text of the equation could be read in two ways. */
  warnings?: string[];
}

/** The problem at special values of its parameters. */
export interface Case {
  /** Equations in the parameters, such as `n + 1 = 0`. */
  when: string[];
  status: Exclude<Status, "error">;
  message?: string;
  solutions: Solution[];
}

/** What `solve` returns. It keeps the solutions found so far even if the status is `unsolved` or `timeout`. */
export interface Result extends Report {
  id?: string | number;
  solutions: Solution[];
  /** With `find: rational` or `polynomial`: whether every such solution is listed. */
  exhaustive?: boolean;
  /** For a nonlinear system without an explicit solution: independent functions that are constant along every solution. */
  firstIntegrals?: string[];
  /** With `unsolved`, where each method stopped in the search for a general solution, as "method: reason". */
  stops?: string[];
  /** If the problem asks for them. */
  cases?: Case[];
  interpretation?: Interpretation;
  /** How the answer was found, if that was asked for. */
  steps?: string[];
  /** The same steps, each split into words and formulas. */
  explanation?: StepPart[][];
}

// A solution as it will be printed.
import type { Relation } from "../expression/tree.js";
import type { SolutionKind } from "./candidate.js";

export interface Statement {
  readonly kind: SolutionKind;
  /** One for each unknown, then one for each auxiliary symbol. Each may use the auxiliaries after it. */
  readonly equations: readonly Relation[];
  readonly auxiliary: readonly string[];
  readonly constants: readonly string[];
  readonly assumptions: readonly string[];
  /** A hint that it is a function of the sums of each variable and its constant. */
  readonly isTranslated?: boolean;
  /** Whether it is written as a sum of modes. */
  readonly isSuperposition?: boolean;
}

/** One that has been checked, with how that was done and the method that found it. */
export interface CheckedStatement {
  readonly statement: Statement;
  readonly verified: "exact" | "numeric";
  readonly method: string;
}

import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Forms } from "../../answer/forms/builder.js";
import type { Steps } from "../../problem/method.js";

/** For an absolutely irreducible equation in two or more variables. */
export interface PartialTask extends JetEquation {
  readonly constants: readonly Variable[];
  readonly steps: Steps;
  /** The ways to state a general solution of an ordinary equation, from all its factors. */
  solveOrdinary(equation: JetEquation, constants: readonly Variable[]): Forms;
}

export interface PartialMethod {
  readonly name: string;
  applies(equation: JetEquation): boolean;
  /** Complete solutions, not yet verified, or the reason why it stops. */
  run(task: PartialTask): Forms | string;
}

export function isAutonomous({ polynomial, jets }: JetEquation): boolean {
  return jets.variables.every((x) => !polynomial.has(x));
}

export function isFirstOrder({ polynomial, jets }: JetEquation): boolean {
  return jets.order(polynomial) === 1;
}

/** The first derivatives. */
export function gradientOf({ jets }: JetEquation): Variable[] {
  return jets.variables.map((x) => jets.of([x]));
}

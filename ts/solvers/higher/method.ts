import type { Fraction } from "../../algebra/fraction.js";
import type { JetEquation } from "../../calculus/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Family } from "../first-order.js";
import type { Steps } from "../method.js";

export interface HigherTask extends JetEquation {
  readonly order: number;
  /** One for each order. */
  readonly constants: readonly Variable[];
  readonly steps: Steps;
  /** Solves an equation of lower order, with a family for each factor that it can. */
  solve(equation: JetEquation, constants: readonly Variable[]): Family[];
  /** Notes a reduction, for the message in case it leads nowhere. */
  reduced(equation: JetEquation, substitution: readonly (readonly [Variable, Fraction])[]): void;
}

export interface HigherMethod {
  readonly name: string;
  /** The ways in which it can try an absolutely irreducible equation, the most promising first. */
  attempts(task: HigherTask): Iterable<() => Family | null>;
}

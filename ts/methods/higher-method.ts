import type { Fraction } from "../algebra/fields/fraction.js";
import type { JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { joinBranches } from "../answer/forms/builder.js";
import type { Family } from "../strategy/first-order.js";
import type { Steps } from "../problem/method.js";
import { familyBack, type Route } from "../problem/change.js";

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
  /** Whether no other method can improve on its answer, as when it hands a new equation to all of them. */
  readonly isComplete?: boolean;
  /** The ways in which it can try an absolutely irreducible equation, the most promising first. */
  attempts(task: HigherTask): Iterable<() => Family | null>;
}

/** The families of several factors as the branches of one. Null if there are none. */
export function joinFamilies(families: readonly Family[]): Family | null {
  return families.length === 0
    ? null
    : { forms: joinBranches(families.map(({ forms }) => forms)), missed: families.flatMap(({ missed }) => missed) };
}

/** Solves an equation of the same order in other variables. */
export function solveBy(task: HigherTask, route: Route): Family | null {
  task.reduced(route, []);
  return joinFamilies(task.solve(route, task.constants).map((family) => familyBack(route, family)));
}

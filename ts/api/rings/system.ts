import type { Expression } from "../../expression/tree.js";
import { irreducibleComponents, type Component } from "../../algebra/ideal/system.js";
import { Notation } from "../../expression/notation.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { RingContext } from "./ring-context.js";

/** An irreducible set of zeros with its conjugates, in the plain syntax. */
export interface SystemSolution {
  /** The unknowns that may take any value. */
  free: string[];
  /** Each other unknown, in terms of the free ones, the parameters and the auxiliaries. */
  values: Record<string, string>;
  /** Algebraic quantities, each standing for every root of its equation. */
  auxiliary: string[];
  /** One for each auxiliary, which may use those before it. */
  equations: string[];
}

export function solutionOf(
  context: RingContext,
  names: ReadonlyMap<Variable, Expression>,
  unknowns: readonly Variable[],
  { field, free, values }: Component,
): SystemSolution {
  const notation = new Notation(names, unknowns);
  const auxiliaries = notation.introduceRoots(field.levels);
  const dependent = unknowns
    .filter((v) => !free.includes(v))
    .map((v) => [context.variables[v], notation.format(values.get(v) ?? field.zero)]);
  return { free: free.map((v) => context.variables[v]), values: Object.fromEntries(dependent), ...auxiliaries };
}

export function solveInRing(
  context: RingContext,
  equations: readonly Polynomial[],
  unknowns: readonly Variable[],
): SystemSolution[] {
  const { field, names } = context.reader();
  return irreducibleComponents(field, equations, unknowns).map((each) => solutionOf(context, names, unknowns, each));
}

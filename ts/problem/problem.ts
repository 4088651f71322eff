// What the methods are given to solve. Order and the numbers of variables and unknowns are only things to look at.
import type { Fraction } from "../algebra/fields/fraction.js";
import { DifferentialField } from "../differential/field.js";
import { movingGenerators, type JetEquation, type Jets } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Condition, LinearCondition } from "./condition.js";
import type { TypedProblem } from "./typed.js";

export interface Problem {
  readonly functions: DifferentialField;
  /** Each is zero. They are polynomials in independent generators. */
  readonly equations: readonly Fraction[];
  /** Each unknown with its derivatives. They have the same variables. */
  readonly unknowns: readonly Jets[];
  /** Those that give one value at a finite place. The driver fits the constants to all, so a method may ignore them. A problem that arises in solving another has none. */
  readonly conditions: readonly Condition[];
  /** All its conditions. Only the first attempt at a typed problem is given them. */
  readonly linearConditions?: readonly LinearCondition[];
  /** How it was typed, unless it is a factor or has been transformed. */
  readonly typed?: TypedProblem;
}

export function problemOf({ polynomial, jets }: JetEquation, conditions: readonly Condition[] = []): Problem {
  return { functions: new DifferentialField(polynomial.field), equations: [polynomial], unknowns: [jets], conditions };
}

/** Null for a system. */
export function soleEquation({ equations, unknowns }: Problem): JetEquation | null {
  return equations.length === 1 && unknowns.length === 1 ? { polynomial: equations[0], jets: unknowns[0] } : null;
}

/** The sum of the unknowns' orders. */
export function totalOrder({ equations, unknowns }: Problem): number {
  return unknowns.reduce((sum, jets) => sum + Math.max(...equations.map((f) => jets.order(f))), 0);
}

/** The generators of the equations that vary with a variable, an unknown or a derivative. */
export function varyingGenerators({ equations, unknowns }: Problem): Variable[] {
  return [...new Set(unknowns.flatMap((jets) => movingGenerators(jets, equations)))];
}

/** Whether the equations are polynomials over K(x), where the theorems behind the decision methods hold. */
export function isAlgebraic(problem: Problem): boolean {
  return varyingGenerators(problem).length === 0;
}

// A typed problem that is one equation in one unknown.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Extension } from "../algebra/fields/tower.js";
import type { Derivative } from "../differential/jets.js";
import type { ParsedEquation } from "../expression/input/parse.js";
import { asParsedProblem } from "../expression/input/system.js";
import { print } from "../expression/print.js";
import { descendants, type Expression } from "../expression/tree.js";
import { attachment } from "../kernel/attachment.js";
import { ParasolError } from "../kernel/errors.js";
import type { Kernels } from "../kernel/kernels.js";
import type { Variable } from "../kernel/polynomial.js";
import { isRadicalExpression, orderOfUnknown, readProblem, type TypedProblem } from "./typed.js";

export interface Equation extends TypedProblem {
  readonly parsed: ParsedEquation;
  readonly unknown: Variable;
  /** Those that do not cancel, by rising order. */
  readonly derivatives: readonly Derivative[];
  /** The numerator of the left side minus the right side. */
  readonly polynomial: Fraction;
}

const known = attachment<TypedProblem, Equation>();

/** Null for a system. */
export function asEquation(typed: TypedProblem): Equation | null {
  const { text, unknowns, polynomials } = typed;
  if (unknowns.length > 1 || polynomials.length > 1) return null;
  const before = known.get(typed);
  if (before) return before;
  const [{ name, variable, derivatives }] = unknowns;
  const parsed = { relation: text.relations[0], unknown: name, variables: text.variables };
  const equation = { ...typed, parsed, unknown: variable, derivatives, polynomial: polynomials[0] };
  for (const key of [typed, equation]) known.set(key, equation);
  return equation;
}

/** Null unless it is one equation with no function but roots. */
export function asRadicalEquation(typed: TypedProblem): Equation | null {
  return typed.isRadical ? asEquation(typed) : null;
}

export function readEquation(kernels: Kernels, parsed: ParsedEquation, others: readonly Expression[] = []): Equation {
  return asEquation(readProblem(kernels, asParsedProblem(parsed), others)) as Equation;
}

/** For work that needs the equation as a polynomial. */
export function readRadicalEquation(kernels: Kernels, parsed: ParsedEquation): Equation {
  const parts = [parsed.relation.left, parsed.relation.right].flatMap((side) => descendants(side));
  const other = parts.findLast((node) => !isRadicalExpression(node));
  if (other === undefined) return readEquation(kernels, parsed);
  const message = `${print(other).slice(0, 60)} is not algebraic; this needs rational functions and radicals`;
  throw new ParasolError("unsupported", message, other.position);
}

export function orderOf(equation: Equation): number {
  return orderOfUnknown(equation);
}

/** Whether a radical has the unknown or a derivative under it. */
export function hasUnknown({ unknown, derivatives }: Equation, level: Extension): boolean {
  return [unknown, ...derivatives.map(({ variable }) => variable)].some((v) => level.dependsOn(v));
}

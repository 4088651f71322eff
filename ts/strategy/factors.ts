// The factors of a problem. Most ordinary equations have one, which shows without factoring.
import type { Fraction } from "../algebra/fields/fraction.js";
import { isPlainlyUnsplit } from "../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../differential/field.js";
import type { JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { factorsOfProblem } from "../problem/components.js";
import { problemOf, soleEquation, type Problem } from "../problem/problem.js";

/** A polynomial of degree one in a variable is absolutely irreducible, but for its content in that variable. */
function plainFactor(functions: DifferentialField, { polynomial, jets }: JetEquation): Fraction | null {
  const { field, num } = polynomial;
  const order = jets.variables.length === 1 && field.levels.length === 0 ? jets.order(polynomial) : 0;
  if (order === 0) return null;
  const top = jets.nth(order);
  if (functions.hiding(polynomial, top).length > 0) return null;
  const part = num.primitiveIn(top);
  const showsIrreducible = (v: Variable): boolean =>
    part.degree(v) === 1 ? !part.contentIn(v).has(top) : isPlainlyUnsplit(field.of(part), top, v);
  if (part.degree(top) > 1 && !showsIrreducible(jets.unknown) && !showsIrreducible(jets.variables[0])) return null;
  // The highest derivative gets a positive coefficient.
  let lead = part.lead(top);
  if (lead.termCount > 1) {
    for (const { variable } of jets.in(polynomial).reverse()) lead = lead.lead(variable);
    lead = lead.lead(jets.variables[0]);
  }
  return field.of(lead.leadingCoefficient < 0n ? part.neg() : part);
}

export function factorsOf(problem: Problem): Problem[] {
  const equation = soleEquation(problem);
  const polynomial = equation && plainFactor(problem.functions, equation);
  return polynomial ? [problemOf({ polynomial, jets: equation.jets }, problem.conditions)] : factorsOfProblem(problem);
}

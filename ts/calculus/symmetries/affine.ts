// The symmetries ξ(x)·∂x + (a(x)·y + b(x))·∂y of an ordinary equation. Their determining equations are linear ordinary
// ones, so elimination finds them with no ansatz, whatever exponentials and roots ξ has.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { coefficientRows } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { asPolynomials, variationOf, type Symmetry } from "./point.js";

/** Elimination stops at an equation longer than this. Where there is a symmetry they stay short; they swell on the way to none. */
const MAX_TERMS = 200;

/** The symmetry ξ·(∂x + (stretch·y + shift)·∂y), where ξ′/ξ = growth. All three are rational in x. */
export interface AffineSymmetry {
  readonly growth: Fraction;
  readonly stretch: Fraction;
  readonly shift: Fraction;
}

/** The coefficients of a function and of its derivatives, of which the last is not zero. */
type Operator = readonly Fraction[];
/** An operator for each of b, a and ξ. */
type LinearEquation = readonly Operator[];

/** A coefficient may vanish only by a relation, such as cos² + sin² = 1. */
function trimmed(operator: Operator): Operator {
  const reduced = operator.map((c) => new DifferentialField(c.field).reduce(c));
  return reduced.slice(0, reduced.findLastIndex((c) => !c.isZero) + 1);
}

function plus(a: Operator, b: Operator): Operator {
  return a.length < b.length ? plus(b, a) : trimmed(a.map((c, k) => c.add(b[k] ?? 0)));
}

function derivative(operator: Operator, x: Variable): Operator {
  return operator.length === 0
    ? []
    : plus(
        [operator[0].field.zero, ...operator],
        operator.map((c) => c.derivative(x)),
      );
}

function sizeOf(equation: LinearEquation): number {
  return equation.flat().reduce((terms, c) => terms + c.termCount, 0);
}

/** With a lower order than the pivot's in one function, unless it grows too long. */
function remainder(equation: LinearEquation, pivot: LinearEquation, column: number, x: Variable): LinearEquation {
  const order = equation[column].length;
  if (order < pivot[column].length || sizeOf(equation) > MAX_TERMS) return equation;
  let raised = pivot;
  while (raised[column].length < order) raised = raised.map((operator) => derivative(operator, x));
  const factor = equation[column][order - 1].div(raised[column][order - 1]).neg();
  const lower = equation.map((operator, k) =>
    plus(
      operator,
      raised[k].map((c) => c.mul(factor)),
    ),
  );
  return remainder(lower, pivot, column, x);
}

/** By Euclid's algorithm, one equation for each function that has none of those before it. Null if a function is free, or they swell. */
function triangular(equations: readonly LinearEquation[], column: number, x: Variable): LinearEquation[] | null {
  if (column === 3) return [];
  const [pivot, ...others] = equations
    .filter((equation) => equation[column].length > 0)
    .sort((a, b) => a[column].length - b[column].length || sizeOf(a) - sizeOf(b));
  if (pivot === undefined || sizeOf(pivot) > MAX_TERMS) return null;
  const free = equations.filter((equation) => equation[column].length === 0);
  if (others.length > 0) {
    const lower = others.map((other) => remainder(other, pivot, column, x));
    return lower.some((each) => each[column].length >= pivot[column].length)
      ? null
      : triangular([pivot, ...lower, ...free], column, x);
  }
  const rest = triangular(free, column + 1, x);
  return rest && [pivot, ...rest];
}

function determiningEquations(equation: JetEquation): LinearEquation[] {
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  const derivatives = Array.from({ length: jets.order(polynomial) + 1 }, (_, k) => jets.nth(k));
  const units: Symmetry[] = [
    [field.zero, field.one],
    [field.zero, field.variable(jets.unknown)],
    [field.one, field.zero],
  ];
  // The highest derivatives come first, so that the echelon form has equations without them.
  const images = derivatives.flatMap((_, k) => units.map((unit) => variationOf(equation, unit, k))).reverse();
  const { polynomials, generators } = asPolynomials(jets, images);
  // Functions of x alone are coefficients.
  const coordinates = [
    ...derivatives,
    ...generators.filter((v) => derivatives.some((jet) => field.variable(v).involves(jet))),
  ];
  return echelonForm(field, coefficientRows(field, polynomials, coordinates), images.length).rows.map((row) =>
    units.map((_, j) => trimmed(row.toReversed().filter((_entry, k) => k % units.length === j))),
  );
}

/** The only such symmetry, or the commutator if there are two. Those with ξ = 0 do not count. Null if there are more. */
export function affineSymmetry(equation: JetEquation): AffineSymmetry | null {
  const { field } = equation.polynomial;
  const [x] = equation.jets.variables;
  const system = triangular(determiningEquations(equation), 0, x);
  if (system === null) return null;
  const [forB, forA, [, , forXi]] = system;
  if (forXi.length < 2 || forXi.length > 3) return null;
  // The commutator's ξ is the Wronskian.
  const growth = forXi[forXi.length - 2].div(forXi[forXi.length - 1]).neg();
  /** The operator's value at f·ξ, over ξ. */
  const applied = ([first, ...rest]: Operator, f: Fraction): Fraction =>
    first === undefined ? field.zero : first.mul(f).add(applied(rest, f.derivative(x).add(f.mul(growth))));
  /** Where a symmetry with ξ = 0 leaves a choice, 0 if that will do. */
  const solved = (operator: Operator, rest: Fraction): Fraction | null =>
    rest.isZero ? rest : operator.length === 1 ? rest.div(operator[0]).neg() : null;
  const stretch = solved(forA[1], applied(forA[2], field.one));
  const shift = stretch && solved(forB[0], applied(forB[2], field.one).add(applied(forB[1], stretch)));
  return stretch && shift && { growth, stretch, shift };
}

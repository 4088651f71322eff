// Invariant algebraic curves of a polynomial vector field D: the G with D·G = K·G for a polynomial cofactor K (Zucca 4.3).
// The terms of highest degree usually have finitely many solutions, and with those fixed the rest is nearly linear.
import { valueAt } from "../../algebra/fields/evaluate.js";
import { absoluteFactors } from "../../algebra/factor/absolute.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveSystem, type Component } from "../../algebra/ideal/system.js";
import { withRationalLead } from "../../algebra/factor/primitive.js";
import { monomialsOf } from "../../algebra/linear/relations.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { totalDegree } from "../../kernel/order.js";
import type { Variable } from "../../kernel/polynomial.js";
import { polynomialOn } from "./first-integral.js";
import { columnsUpTo, type Column } from "./trajectory.js";

/** D = components[0]·∂/∂coordinates[0] + components[1]·∂/∂coordinates[1], with coprime polynomials. */
export interface VectorField {
  readonly field: Tower;
  readonly components: readonly Fraction[];
  readonly coordinates: readonly Variable[];
}

function withValues(f: Fraction, { field, values }: Component): Fraction {
  return valueAt(f.in(field), [...values]);
}

/** Those whose greatest monomial is the last of the columns. */
function curvesOn(
  { field, components, coordinates }: VectorField,
  columns: readonly Column[],
  unknowns: readonly Variable[],
): Fraction[] {
  const [x, y] = coordinates;
  const fieldDegree = Math.max(
    ...components.flatMap((f) => monomialsOf(f, coordinates)).map(({ exponents }) => totalDegree(exponents)),
  );
  const cofactorColumns = columnsUpTo(Math.max(0, fieldDegree - 1));
  const used = unknowns.slice(0, columns.length - 1 + cofactorColumns.length);
  const symbols = used.map((v) => field.variable(v));
  const curve = polynomialOn(columns, [...symbols.slice(cofactorColumns.length), field.one], x, y);
  const error = field
    .sum(coordinates.map((v, k) => curve.partial(v).mul(components[k])))
    .sub(curve.mul(polynomialOn(cofactorColumns, symbols, x, y)));
  const conditions = monomialsOf(error, coordinates);

  const topDegree = Math.max(...conditions.map(({ exponents }) => totalDegree(exponents)));
  const top = conditions
    .filter(({ exponents }) => totalDegree(exponents) === topDegree)
    .map(({ coefficient }) => coefficient);
  const tops = solveSystem(
    field,
    top,
    used.filter((v) => top.some((f) => f.has(v))),
  );
  const starts = tops.every(({ free }) => free.length === 0)
    ? tops
    : [{ field, free: [], values: new Map<Variable, Fraction>() }];
  return starts.flatMap((start) => {
    const rest = solveSystem(
      start.field,
      conditions.map(({ coefficient }) => withValues(coefficient, start)),
      used.filter((v) => !start.values.has(v)),
    );
    return rest.map((component) => withValues(withValues(curve, start), component));
  });
}

/** The absolutely irreducible ones up to a degree, one from each class of conjugates. There is no first integral of that degree. */
export function invariantCurves(vectorField: VectorField, maxDegree: number): Fraction[] {
  const { field, components, coordinates } = vectorField;
  const columns = columnsUpTo(maxDegree);
  const cofactorBound = Math.max(
    ...components.map((f) => coordinates.reduce((sum, v) => sum + Math.max(0, f.degree(v)), 0)),
  );
  const unknowns = [...columns, ...columnsUpTo(cofactorBound)].map(() => field.pool.fresh());
  const curves = columns.slice(1).flatMap((_, k) => curvesOn(vectorField, columns.slice(0, k + 2), unknowns));
  return curves
    .filter((curve) =>
      field.pool.withScratch(() => {
        const [{ base, exponent }, ...others] = absoluteFactors(curve, coordinates);
        return others.length === 0 && exponent === 1 && base.field === curve.field;
      }),
    )
    .map((curve) => withRationalLead(curve, coordinates));
}

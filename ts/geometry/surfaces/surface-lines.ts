// The lines on a surface. Those of a general one need a field of high degree, so nothing here divides by an algebraic number.
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveSystem } from "../../algebra/ideal/system.js";
import { combination } from "../../algebra/linear/relations.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { towerDegree } from "../hypersurface.js";

export type Vector = readonly Fraction[];

/** Two of its points, in homogeneous coordinates with the one at infinity first. */
export type Line = readonly [Vector, Vector];

export function fieldOfLine([point, direction]: Line): Tower {
  return commonField([...point, ...direction]);
}

export function degreeOfLine(line: Line): number {
  return towerDegree(fieldOfLine(line));
}

/** The affine lines on which a coordinate varies, one from each class of conjugates, over the smallest fields first. */
export function linesOn(
  field: Tower,
  equations: readonly Fraction[],
  coordinates: readonly Variable[],
  charts: number,
): Line[] {
  const t = field.pool.fresh();
  const lines = coordinates.slice(0, charts).flatMap((_, moving) => {
    const entry = (): Fraction => field.variable(field.pool.fresh());
    const point = coordinates.map((_v, k) => (k === moving ? field.zero : entry()));
    const direction = coordinates.map((_v, k) => (k < moving ? field.zero : k === moving ? field.one : entry()));
    const along = assign(
      coordinates,
      point.map((start, k) => start.add(direction[k].mul(field.variable(t)))),
    );
    const conditions = equations.flatMap((f) => coefficients(valueAt(f.in(field), along), t));
    const unknowns = [...point, ...direction].flatMap(({ variables }) => variables);
    return solveSystem(
      field,
      conditions.filter((f) => !f.isZero),
      unknowns,
    )
      .filter(({ free }) => free.length === 0)
      .map(({ values, field: larger }): Line => {
        const at = (vector: Vector): Fraction[] => vector.map((f) => valueAt(f, [...values]).in(larger));
        return [
          [larger.one, ...at(point)],
          [larger.zero, ...at(direction)],
        ];
      });
  });
  return lines.sort((a, b) => degreeOfLine(a) - degreeOfLine(b));
}

/** Linear forms that vanish on the line, each with the coordinate that it alone has. */
export function formsThrough([point, direction]: Line, coordinates: Vector): { form: Fraction; own: number }[] {
  const moving = direction.findIndex((entry) => !entry.isZero);
  return coordinates.flatMap((x, own) =>
    own === 0 || own === moving
      ? []
      : { own, form: x.sub(point[own].mul(coordinates[0])).sub(direction[own].mul(coordinates[moving])) },
  );
}

export function onLine([point, direction]: Line, s: Fraction): Fraction[] {
  return point.map((start, k) => start.add(direction[k].mul(s)));
}

/** The derivative of a form at one point in the direction of another. */
export function polar(form: Fraction, variables: readonly Variable[], at: Vector, towards: Vector): Fraction {
  return combination(
    commonField([...at, ...towards]),
    towards,
    variables.map((v) => valueAt(form.partial(v), assign(variables, at))),
  );
}

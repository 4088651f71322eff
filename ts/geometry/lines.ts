// Points of high multiplicity, and projection from one. Along the lines through a point of multiplicity m, an equation
// of degree d has degree d − m (Grasegger B.1 and B.2).
import { assign, commonField, valueAt, vanishesAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveSystem, type Component } from "../algebra/ideal/system.js";
import { transpose } from "../algebra/linear/matrix.js";
import { coefficientRows, monomial, monomialsOf } from "../algebra/linear/relations.js";
import { nullSpaceIsCertainlyZero } from "../algebra/linear/tower-matrix.js";
import { totalDegree } from "../kernel/order.js";
import type { Variable } from "../kernel/polynomial.js";
import { chartOf, degreeOf, type Chart, type Hypersurface } from "./hypersurface.js";

/** The affine coordinates, then 1; or a direction, then 0. */
export type ProjectivePoint = readonly Fraction[];

/** Small values keep the lines short. */
const FREE_VALUES = [0, 1, -1, 2];

export function homogenized(surface: Hypersurface, h: Variable): Fraction {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
  } = surface;
  const degree = degreeOf(surface);
  return field.sum(
    monomialsOf(polynomial, coordinates).map(({ exponents, coefficient }) =>
      coefficient.mul(monomial(field, [...coordinates, h], [...exponents, degree - totalDegree(exponents)])),
    ),
  );
}

function derivativesOfOrder(form: Fraction, variables: readonly Variable[], order: number): Fraction[] {
  if (form.isZero || order === 0) return form.isZero ? [] : [form];
  return variables.flatMap((v, k) => derivativesOfOrder(form.partial(v), variables.slice(k), order - 1));
}

/** Whether the forms certainly span all those of their degree, and so have no common zero. */
function spanEverything(forms: readonly Fraction[], variables: readonly Variable[], degree: number): boolean {
  const { field } = forms[0];
  const rows = coefficientRows(field, forms, variables);
  return (
    rows.length === formCount(variables.length, degree) &&
    nullSpaceIsCertainlyZero(field, transpose(rows, forms.length), rows.length)
  );
}

function formCount(variableCount: number, degree: number): number {
  return degree === 0 ? 1 : (formCount(variableCount, degree - 1) * (variableCount + degree - 1)) / degree;
}

export function somePoint({ free, values, field }: Component, unknowns: readonly Variable[]): Fraction[] | null {
  const coordinates = unknowns.map((v) => values.get(v) ?? field.zero);
  if (free.length === 0) return coordinates;
  const choices = FREE_VALUES.map((value) =>
    assign(
      free,
      free.map(() => field.integer(value)),
    ),
  );
  const choice = choices.find((at) => coordinates.every(({ den }) => !vanishesAt(den, at)));
  return choice === undefined ? null : coordinates.map((f) => valueAt(f, choice));
}

/** A point with at least this multiplicity, if one is found: over the hypersurface's own field, unless that `mayExtend`. */
export function pointOfMultiplicity(
  surface: Hypersurface,
  multiplicity: number,
  mayExtend = false,
): ProjectivePoint | null {
  const { field } = surface.polynomial;
  const search = (h: Variable): ProjectivePoint | null => {
    const variables = [...surface.coordinates, h];
    const forms = derivativesOfOrder(homogenized(surface, h), variables, multiplicity - 1);
    if (spanEverything(forms, variables, degreeOf(surface) - multiplicity + 1)) return null;
    // The last coordinate that is not zero is 1.
    for (let last = variables.length - 1; last >= 0; last--) {
      const tail = variables.slice(last).map((_, k) => field.integer(k === 0 ? 1 : 0));
      const unknowns = variables.slice(0, last);
      const components = solveSystem(
        field,
        forms.map((form) => valueAt(form, assign(variables.slice(last), tail))),
        unknowns,
      );
      const head = components
        .filter((component) => mayExtend || component.field === field)
        .map((component) => somePoint(component, unknowns))
        .find((point) => point !== null);
      if (head !== undefined) return [...head, ...tail];
    }
    return null;
  };
  // An extension's generator must outlive the search.
  return mayExtend ? search(field.pool.fresh()) : field.pool.withScratch(search);
}

/** The last new coordinate runs along the lines through the point, and the others choose the line. */
export function projectionChart(surface: Hypersurface, centre: ProjectivePoint): Chart {
  const { coordinates } = surface;
  const field = commonField([surface.polynomial, ...centre]);
  const fresh = coordinates.map(() => field.pool.fresh());
  const [along, ...slopes] = [fresh[fresh.length - 1], ...fresh.slice(0, -1)].map((v) => field.variable(v));
  const old = coordinates.map((v) => field.variable(v));
  if (!centre[coordinates.length].isZero) {
    const [first, ...rest] = old.map((x, k) => x.sub(centre[k].div(centre[coordinates.length])));
    const forward = [field.one, ...slopes].map((slope, k) =>
      slope.mul(along).add(centre[k].div(centre[coordinates.length])),
    );
    return chartOf(surface, fresh, forward, [...rest.map((offset) => offset.div(first)), first]);
  }
  const axis = centre.findLastIndex((entry) => !entry.isZero);
  const direction = centre.map((entry) => entry.div(centre[axis]));
  const forward = slopes.toSpliced(axis, 0, field.zero).map((offset, k) => offset.add(direction[k].mul(along)));
  return chartOf(surface, fresh, forward, [
    ...old.map((x, k) => x.sub(direction[k].mul(old[axis]))).toSpliced(axis, 1),
    old[axis],
  ]);
}

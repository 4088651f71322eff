import { adjoinRoot } from "../algebra/factor/roots.js";
import { lowestExponent } from "../algebra/factor/squarefree.js";
import { assign, valueAt, vanishesAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Extension, Tower } from "../algebra/fields/tower.js";
import type { Matrix } from "../algebra/linear/matrix.js";
import { monomialsOf } from "../algebra/linear/relations.js";
import { totalDegree } from "../kernel/order.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Embedding } from "./embedding.js";

/**
 * The zeros of an absolutely irreducible polynomial in the coordinates: a plane curve if there are two of them.
 * Every other variable belongs to its field.
 */
export interface Hypersurface {
  readonly polynomial: Fraction;
  readonly coordinates: readonly Variable[];
  /** Variables of the field that a parametrization must be rational in. The others may end up under a radical. */
  readonly rationalIn?: readonly Variable[];
  /** Whether a parametrization is wanted even if it is formal, and however long the search takes. */
  readonly allowsFormal?: boolean;
  /** Whether it is the general curve of a pencil on a surface. */
  readonly isFibre?: boolean;
  /** For a curve that three functions map to a conic without an obvious point: two lines that meet on that, or null to give up. */
  readonly conicPencil?: (forms: readonly Fraction[], gram: Matrix<Fraction>) => Matrix<Fraction> | null;
}

/** A proper rational parametrization, with one parameter fewer than there are coordinates. */
export interface Parametrization {
  readonly parameters: readonly Variable[];
  readonly point: readonly Fraction[];
  /** The parameters as functions of the coordinates. They are formal: their denominators may have generators. */
  readonly inverse: readonly Fraction[];
  readonly method: string;
  /** If this is given, the point is formal too, and its generators are those of this field. */
  readonly formalOver?: Tower;
  /** Further numbers of a formal point, each in terms of that field and of those before it. */
  readonly definitions?: readonly Definition[];
  /** Values of all those numbers, where they are too many to have values modulo a prime. */
  readonly embedding?: Embedding;
}

/** A number that may be any root of its polynomial, which need not be irreducible. */
export type Definition = Pick<Extension, "generator" | "minimal">;

/** An element's denominator is a norm, so over a field of higher degree a parametrization is too large to compute with. */
export const MAX_FIELD_DEGREE = 8;
/** The same for a denominator in two parameters. */
const MAX_FIELD_DEGREE_ON_PLANE = 2;

export function towerDegree({ levels }: Tower): number {
  return levels.reduce((product, { degree }) => product * degree, 1);
}

/** The affine point with these homogeneous coordinates. */
export function projectivePoint(
  field: Tower,
  above: readonly Fraction[],
  below: Fraction,
): Pick<Parametrization, "point" | "formalOver"> {
  return towerDegree(field) <= MAX_FIELD_DEGREE_ON_PLANE
    ? { point: above.map((f) => f.div(below).in(field)) }
    : { point: above.map((f) => f.formal.div(below.formal)), formalOver: field };
}

export function degreeOf({ polynomial, coordinates }: Hypersurface): number {
  return Math.max(...monomialsOf(polynomial, coordinates).map(({ exponents }) => totalDegree(exponents)));
}

/** For a point that is free of the coordinates. */
export function liesOn({ polynomial, coordinates }: Hypersurface, point: readonly Fraction[]): boolean {
  return vanishesAt(polynomial.num, assign(coordinates, point));
}

/** A birational change of coordinates, and the equation in the new ones. */
export interface Chart {
  readonly image: Hypersurface;
  /** The old coordinates as functions of the new. */
  readonly forward: readonly Fraction[];
  /** The new coordinates as functions of the old. */
  readonly backward: readonly Fraction[];
}

/** The chart's exceptional factors are powers of the new coordinates, and are dropped. */
export function chartOf(
  surface: Hypersurface,
  coordinates: readonly Variable[],
  forward: readonly Fraction[],
  backward: readonly Fraction[],
): Chart {
  const { field, num } = valueAt(surface.polynomial, assign(surface.coordinates, forward));
  const polynomial = field.of(coordinates.reduce((p, v) => p.slice(v, lowestExponent(p, v), Infinity), num));
  const { conicPencil } = surface;
  const inOld = (f: Fraction): Fraction => valueAt(f, assign(coordinates, backward));
  const image: Hypersurface = {
    ...surface,
    polynomial,
    coordinates,
    conicPencil: conicPencil && ((forms, gram) => conicPencil(forms.map(inOld), gram)),
  };
  return { image, forward, backward };
}

/** Takes a parametrization of the chart's image back to the old coordinates. */
export function pullBack(
  { image, forward, backward }: Chart,
  inner: Parametrization,
  method = inner.method,
): Parametrization {
  const { formalOver: field } = inner;
  const moved = (f: Fraction): Fraction => {
    const value = valueAt(field ? f.formal : f, assign(image.coordinates, inner.point));
    return field ? field.of(value.num).formal.div(field.of(value.den).formal) : value;
  };
  return {
    ...inner,
    point: forward.map(moved),
    inverse: inner.inverse.map((f) =>
      valueAt(
        f,
        assign(
          image.coordinates,
          backward.map((g) => g.formal),
        ),
      ),
    ),
    method,
  };
}

/** For an equation of degree one in a coordinate, which is then a function of the others. The last such is taken. */
export function asGraph(
  { polynomial, coordinates }: Hypersurface,
  parameters: readonly Variable[],
): Parametrization | null {
  const { field } = polynomial;
  const solved = coordinates.findLast((v) => polynomial.degree(v) === 1);
  if (solved === undefined) return null;
  const others = coordinates.filter((v) => v !== solved);
  const values = parameters.map((t) => field.variable(t));
  const height = valueAt(polynomial.coefficient(solved, 0).div(polynomial.lead(solved)).neg(), assign(others, values));
  return {
    parameters,
    point: values.toSpliced(coordinates.indexOf(solved), 0, height),
    inverse: others.map((v) => field.base.variable(v)),
    method: "graph",
  };
}

/** `restrict` takes a function of the coordinates to the function field, in which one coordinate is algebraic over the others. */
export function genericPoint({ polynomial, coordinates }: Hypersurface): {
  field: Tower;
  restrict(f: Fraction): Fraction;
} {
  const v = coordinates
    .filter((u) => polynomial.has(u))
    .reduce((a, b) => (polynomial.degree(b) < polynomial.degree(a) ? b : a));
  if (polynomial.degree(v) === 1)
    return { field: polynomial.field, restrict: (f) => f.substitute(v, adjoinRoot(polynomial, v)) };
  const field = polynomial.field.extend(polynomial, v);
  return { field, restrict: (f) => field.ratio(f.num, f.den) };
}

/** Longer functions are left alone, since their normal forms are costly and longer still. */
const MAX_TERMS_TO_SIMPLIFY = 40;

/** The shorter of f and its normal form as a function on the hypersurface. */
export function simplifiedOn(surface: Hypersurface, field: Tower, f: Fraction): Fraction {
  if (f.termCount + surface.polynomial.termCount > MAX_TERMS_TO_SIMPLIFY || field.isAlgebraic(f.den)) return f;
  const normal = genericPoint({ ...surface, polynomial: surface.polynomial.in(field) }).restrict(
    field.ratio(f.num, f.den),
  ).formal;
  return normal.termCount < f.termCount ? normal : f;
}

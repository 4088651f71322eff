// Rational parametrizations of surfaces and hypersurfaces by the special methods of Grasegger B.1. They decide nothing:
// a null result does not say that there is none.
import { assign, commonField, valueAt } from "../algebra/fields/evaluate.js";
import { absoluteFactor } from "../algebra/factor/absolute.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { nullSpace, type Matrix } from "../algebra/linear/matrix.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { gcd } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { gramMatrix, pointOnConic, rationalPointOnConic } from "./conic.js";
import { analyseCurve } from "./curve.js";
import {
  asGraph,
  degreeOf,
  genericPoint,
  pullBack,
  type Chart,
  type Hypersurface,
  type Parametrization,
} from "./hypersurface.js";
import { homogenized, pointOfMultiplicity, projectionChart, type ProjectivePoint } from "./lines.js";
import { scalingChart, thinningChart } from "./monomial-charts.js";

/** The values of the other coordinates at which a quadric's plane sections are searched for a rational point. */
const SECTION_HEIGHTS = [0, 1, -1, 2, 3];

function pairsOf(coordinates: readonly Variable[]): Variable[][] {
  return coordinates.flatMap((u, k) => coordinates.slice(k + 1).map((v) => [u, v]));
}

/** A coordinate that the equation is free of is a parameter itself. */
function asCylinder(surface: Hypersurface, parameters: readonly Variable[], absent: number): Parametrization | null {
  const {
    polynomial: { field },
    coordinates,
  } = surface;
  const base = parametrize({ ...surface, coordinates: coordinates.toSpliced(absent, 1) }, parameters.slice(0, -1));
  return (
    base && {
      parameters,
      point: base.point.toSpliced(absent, 0, field.variable(parameters[parameters.length - 1])),
      inverse: [...base.inverse, field.base.variable(coordinates[absent])],
      method: "cylinder",
    }
  );
}

/** For a quadric that is not a cone, so that all its points are simple. */
function pointOnQuadric(quadric: Hypersurface): ProjectivePoint | null {
  const {
    polynomial: { field },
    coordinates,
    rationalIn = [],
  } = quadric;
  const h = field.pool.fresh();
  const form = homogenized(quadric, h);
  const singularPoint = (gram: Matrix<Fraction>): ProjectivePoint | undefined => nullSpace(field, gram, 3).at(0);
  for (const pointOn of [rationalPointOnConic, (gram: Matrix<Fraction>) => pointOnConic(gram, rationalIn)]) {
    for (const height of SECTION_HEIGHTS) {
      for (const pair of pairsOf(coordinates)) {
        const section = coordinates.reduce(
          (f, v) => (pair.includes(v) ? f : f.substitute(v, field.variable(h).mul(height))),
          form,
        );
        const gram = gramMatrix(section, [...pair, h]);
        const point = singularPoint(gram) ?? pointOn(gram);
        if (point !== null)
          return [...coordinates.map((v) => point[pair.indexOf(v)] ?? point[2].mul(height)), point[2]];
      }
    }
  }
  return null;
}

/** The curves on which only two coordinates vary, and the hypersurface that indexes them. */
interface Pencil {
  /** Its coordinates are the other ones, after a root that tells a section's components apart, if it has several. */
  base: Hypersurface | null;
  baseCoordinates: readonly Variable[];
  /** The base coordinates as functions on the whole hypersurface. */
  projection: readonly Fraction[];
  fibre: Fraction;
}

function pencilFor(surface: Hypersurface, pair: readonly Variable[]): Pencil {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
  } = surface;
  const others = coordinates.filter((v) => !pair.includes(v));
  const projection = others.map((v) => field.variable(v));
  const component = absoluteFactor(polynomial, pair);
  const level = component.field.levels.at(field.levels.length);
  if (level === undefined) return { base: null, baseCoordinates: others, projection, fibre: polynomial };

  const baseCoordinates = [level.generator, ...others];
  const [minimal, fibre] = [field.of(level.minimal), field.of(component.num)];
  const generic = genericPoint(surface);
  const root = gcd(generic.restrict(minimal), generic.restrict(fibre), level.generator)
    .coefficient(level.generator, 0)
    .neg()
    .in(field);
  return {
    base: { ...surface, polynomial: minimal, coordinates: baseCoordinates },
    baseCoordinates,
    projection: [root, ...projection],
    fibre,
  };
}

/** A rational curve over the function field of a rational base. This covers tubular surfaces and surfaces of revolution. */
function byPencil(
  surface: Hypersurface,
  [t, ...baseParameters]: readonly Variable[],
  pair: readonly Variable[],
): Parametrization | null {
  const { field } = surface.polynomial;
  const { base, baseCoordinates, projection, fibre } = pencilFor(surface, pair);
  const identity = {
    point: baseParameters.map((s) => field.variable(s)),
    inverse: baseCoordinates.map((v) => field.base.variable(v)),
  };
  const below = base === null ? identity : parametrize(base, baseParameters);
  if (below === null) return null;
  const moved = valueAt(fibre, assign(baseCoordinates, below.point)).in(commonField([fibre, ...below.point]));
  const polynomial = primitivePart(moved, pair[0], [pair[1], ...baseParameters]);
  const { parametrization: curve } = analyseCurve(
    { polynomial, coordinates: pair, rationalIn: [...baseParameters, ...(surface.rationalIn ?? [])] },
    t,
  );
  if (curve === null) return null;
  const baseInverse = below.inverse.map((f) =>
    base === null ? f : f.substitute(baseCoordinates[0], projection[0].formal),
  );
  return {
    parameters: [t, ...baseParameters],
    point: surface.coordinates.map((v) => curve.point[pair.indexOf(v)] ?? below.point[baseCoordinates.indexOf(v)]),
    inverse: [valueAt(curve.inverse[0], assign(baseParameters, baseInverse)), ...baseInverse],
    method: "pencil",
  };
}

/** The charts that leave a coordinate out or of low degree, best first. */
function* simplifyingCharts(surface: Hypersurface): Generator<[method: string, chart: Chart | null]> {
  const degree = degreeOf(surface);
  const from = (centre: ProjectivePoint | null): Chart | null => centre && projectionChart(surface, centre);
  yield ["quasi-homogeneous", scalingChart(surface)];
  yield ["cone", from(pointOfMultiplicity(surface, degree))];
  yield degree === 2
    ? ["quadric", from(pointOnQuadric(surface))]
    : ["lines", from(pointOfMultiplicity(surface, degree - 1))];
  yield ["monomials", thinningChart(surface)];
}

/** A proper parametrization in any number of coordinates, or null. Only for a curve does null mean that the genus is positive. */
export function parametrize(surface: Hypersurface, parameters: readonly Variable[]): Parametrization | null {
  const { polynomial, coordinates } = surface;
  const graph = asGraph(surface, parameters);
  if (graph !== null) return graph;
  const absent = coordinates.findIndex((v) => !polynomial.has(v));
  if (absent >= 0) return asCylinder(surface, parameters, absent);
  if (coordinates.length === 2) return analyseCurve(surface, parameters[0]).parametrization;

  for (const [method, chart] of simplifyingCharts(surface)) {
    const inner = chart && parametrize(chart.image, parameters);
    if (chart !== null && inner !== null) return pullBack(chart, inner, method);
    // A cylinder over a base that these methods fail on is no easier in other coordinates.
    if (chart?.image.coordinates.some((v) => !chart.image.polynomial.has(v))) return null;
  }
  const size = (pair: readonly Variable[]): number => degreeOf({ polynomial, coordinates: pair });
  return pairsOf(coordinates)
    .sort((a, b) => size(a) - size(b))
    .reduce<Parametrization | null>((found, pair) => found ?? byPencil(surface, parameters, pair), null);
}

// Rational parametrizations of surfaces and hypersurfaces by the special methods of Grasegger B.1, and then by adjoints.
// They decide nothing: a null result does not say that there is none.
import { subsets } from "../../algebra/factor/subsets.js";
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension, Tower } from "../../algebra/fields/tower.js";
import { ParasolError, unless } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { analyseCurve } from "../curve.js";
import { asGraph, degreeOf, pullBack, type Chart, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { pointOfMultiplicity, projectionChart, type ProjectivePoint } from "../lines.js";
import { scalingChart, thinningChart } from "../monomial-charts.js";
import { Adjoints } from "./adjoints.js";
import { fibrationChart, fromInverse, imageByForms } from "./adjunction.js";
import { isParametrizationOf } from "./check.js";
import { parametrizeCubic } from "./cubic.js";
import { conicsOfQuartic, quarticByLine, quarticModel } from "./del-pezzo.js";
import { byPencil, fibreParametrization } from "./pencil.js";
import { pointOnQuadric } from "./quadric.js";

/** A plane section of a higher degree is slow to analyse, and with a higher genus the adjoint surface is no simpler. */
const MAX_DEGREE_FOR_ADJOINTS = 12;
const MAX_SECTIONAL_GENUS = 8;

/** Most surfaces that the solver meets here are not rational, so it spends only this share of its time, and these milliseconds. */
const TIME_FOR_ADJOINTS = { share: 0.25, atMost: 1500 };

/** A coordinate that the equation is free of is a parameter itself. */
function asCylinder(surface: Hypersurface, parameters: readonly Variable[], absent: number): Parametrization | null {
  const {
    polynomial: { field },
    coordinates,
  } = surface;
  const base = bySpecialMethods({ ...surface, coordinates: coordinates.toSpliced(absent, 1) }, parameters.slice(0, -1));
  return (
    base && {
      ...base,
      parameters,
      point: base.point.toSpliced(
        absent,
        0,
        (base.formalOver ? field.base : field).variable(parameters[parameters.length - 1]),
      ),
      inverse: [...base.inverse, field.base.variable(coordinates[absent])],
      method: "cylinder",
    }
  );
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

function bySpecialMethods(surface: Hypersurface, parameters: readonly Variable[]): Parametrization | null {
  const { polynomial, coordinates } = surface;
  const graph = asGraph(surface, parameters);
  if (graph !== null) return graph;
  const absent = coordinates.findIndex((v) => !polynomial.has(v));
  if (absent >= 0) return asCylinder(surface, parameters, absent);
  if (coordinates.length === 2) return fibreParametrization(surface, parameters[0]);

  for (const [method, chart] of simplifyingCharts(surface)) {
    const inner = chart && bySpecialMethods(chart.image, parameters);
    if (chart !== null && inner !== null) return pullBack(chart, inner, method);
    // A cylinder over a base that these methods fail on is no easier in other coordinates.
    if (chart?.image.coordinates.some((v) => !chart.image.polynomial.has(v))) return null;
  }
  const size = (pair: readonly Variable[]): number => degreeOf({ polynomial, coordinates: pair });
  let formal: Parametrization | null = null;
  for (const pair of [...subsets(coordinates, 2)].sort((a, b) => size(a) - size(b))) {
    const found = byPencil(formal ? { ...surface, allowsFormal: false } : surface, parameters, pair, parametrize);
    if (found !== null && !found.formalOver) return found;
    formal ??= found;
  }
  return formal;
}

/** If the level curves of t are conics or lines. */
function byFibration(
  surface: Hypersurface,
  parameters: readonly Variable[],
  t: Fraction,
  field: Tower,
): Parametrization | null {
  const chart = fibrationChart(surface, t, field);
  const inner =
    chart &&
    (asGraph(chart.image, parameters) ??
      byPencil(chart.image, parameters, chart.image.coordinates.slice(0, 2), parametrize));
  return chart && inner && pullBack(chart, inner, "conic-bundle");
}

/** By the map that two or more forms give, to a curve or to a surface whose sections have a genus below the bound. */
function byForms(
  surface: Hypersurface,
  parameters: readonly Variable[],
  forms: readonly Fraction[],
  bound: number,
): Parametrization | null {
  const { field } = surface.polynomial;
  const direct = byFibration(surface, parameters, forms[1].formal.div(forms[0].formal), field);
  if (direct !== null || forms.length === 2) return direct;
  const mixed = (count: number): Fraction[] =>
    forms
      .slice(0, count)
      .map((form, k) => field.sum([form, ...forms.slice(count).map((other, j) => other.mul((k - 1) ** (j + 1)))]));
  const through = (
    { ratios, image }: { image: Hypersurface; ratios: Fraction[] },
    found: Parametrization,
  ): Fraction[] => found.inverse.map((f) => valueAt(f, assign(image.coordinates, ratios)));
  const curve = imageByForms(surface, mixed(3));
  if (curve !== null) {
    const base = analyseCurve(curve.image, parameters[0]).parametrization;
    return base && byFibration(surface, parameters, through(curve, base)[0], commonField(base.point));
  }
  if (forms.length === 3)
    return fromInverse(
      surface,
      parameters,
      forms.slice(1).map((form) => form.formal.div(forms[0].formal)),
      field,
    );
  const next = imageByForms(surface, mixed(4));
  const image = next && { ...next.image, allowsFormal: false };
  const inner = image && (bySpecialMethods(image, parameters) ?? byAdjoints(image, parameters, bound));
  return next && inner && !inner.formalOver
    ? fromInverse(surface, parameters, through(next, inner), commonField(inner.point))
    : null;
}

/** By the genus g of its plane sections: ruled for 0, a Del Pezzo surface for 1, and else one with g adjoints. */
function byAdjoints(surface: Hypersurface, parameters: readonly Variable[], bound: number): Parametrization | null {
  const degree = degreeOf(surface);
  if (degree < 3 || degree > MAX_DEGREE_FOR_ADJOINTS) return null;
  const adjoints = new Adjoints(surface);
  const { genus } = adjoints;
  if (genus >= bound) return null;
  if (genus === 1 && degree === 3) return parametrizeCubic(surface, parameters);
  if (genus === 1) {
    const model = degree === 4 ? quarticModel(surface, adjoints) : null;
    const conics = model && conicsOfQuartic(model);
    const bundle = conics && byFibration({ ...surface, allowsFormal: false }, parameters, conics.t, conics.field);
    return bundle ?? (model && quarticByLine(model, parameters));
  }
  const forms = adjoints.forms(genus === 0 ? 2 : 1);
  // Further forms come from a geometric genus above 0, or from an irrational singular point.
  return forms.length < 2 || (genus > 0 && forms.length > genus) ? null : byForms(surface, parameters, forms, genus);
}

/** A proper parametrization in any number of coordinates, or null. */
export function parametrize(surface: Hypersurface, parameters: readonly Variable[]): Parametrization | null {
  const { polynomial, coordinates, allowsFormal = false } = surface;
  const special = bySpecialMethods(surface, parameters);
  if (special !== null || coordinates.length !== 3 || !coordinates.every((v) => polynomial.has(v))) return special;
  const attempt = (): Parametrization | null =>
    unless(
      (error) => error instanceof ParasolError && error.code !== "internal",
      () => byAdjoints(surface, parameters, MAX_SECTIONAL_GENUS + 1),
    );
  const { share, atMost } = TIME_FOR_ADJOINTS;
  const found = allowsFormal ? attempt() : polynomial.field.ring.kernels.deadline.withShare(share, attempt, atMost);
  const isFree = (level: Extension): boolean => (surface.rationalIn ?? []).every((v) => !level.dependsOn(v));
  const isUsable =
    found && (allowsFormal || !found.formalOver) && (found.formalOver ?? commonField(found.point)).levels.every(isFree);
  return isUsable && isParametrizationOf(surface, found) ? found : null;
}

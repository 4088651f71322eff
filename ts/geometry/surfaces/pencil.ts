// A hypersurface as a family of plane curves, on which all coordinates but two are constant.
import { absoluteFactor, absoluteFactors } from "../../algebra/factor/absolute.js";
import { primitivePart } from "../../algebra/factor/primitive.js";
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { gcd } from "../../algebra/polynomials/univariate.js";
import { unless } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { LargeField } from "../conic.js";
import { analyseCurve } from "../curve.js";
import { genusOf } from "../function-field.js";
import { degreeOf, genericPoint, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { conicBySection } from "./sections.js";

/** A shorter family is quick to analyse as a whole. */
const MIN_TERMS_TO_SAMPLE = 40;
/** A small value of a base coordinate that is seldom special. */
const SAMPLE_VALUE = 5;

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

/** Of a curve over the base. A conic whose point needs a large field has only a formal one. */
export function fibreParametrization(curve: Hypersurface, t: Variable): Parametrization | null {
  const { rationalIn: [x, ...others] = [], allowsFormal } = curve;
  const analysis = unless(
    (error) => error instanceof LargeField,
    () => analyseCurve(curve, t),
  );
  if (analysis !== null) return analysis.parametrization;
  return allowsFormal && others.length === 0 && degreeOf(curve) === 2 ? conicBySection(curve, x, t) : null;
}

/** No member of a family of rational curves has a positive genus, and one member is far quicker to analyse than all. */
function hasIrrationalMember({ polynomial, coordinates }: Hypersurface, base: readonly Variable[]): boolean {
  if (polynomial.termCount < MIN_TERMS_TO_SAMPLE) return false;
  const member = base.reduce((f, v, k) => f.substitute(v, SAMPLE_VALUE + k), polynomial);
  return polynomial.field.pool.withScratch(() => {
    const [{ base: curve } = { base: member }] = member.isZero ? [] : absoluteFactors(member, coordinates);
    return coordinates.every((v) => curve.has(v)) && genusOf({ polynomial: curve, coordinates }) > 0;
  });
}

/** A rational curve over the function field of a rational base. This covers tubular surfaces and surfaces of revolution. */
export function byPencil(
  surface: Hypersurface,
  [t, ...baseParameters]: readonly Variable[],
  pair: readonly Variable[],
  parametrizeBase: (base: Hypersurface, parameters: readonly Variable[]) => Parametrization | null,
): Parametrization | null {
  const { field } = surface.polynomial;
  const { base, baseCoordinates, projection, fibre } = pencilFor(surface, pair);
  const identity = {
    point: baseParameters.map((s) => field.variable(s)),
    inverse: baseCoordinates.map((v) => field.base.variable(v)),
  };
  const below = base === null ? identity : parametrizeBase({ ...base, allowsFormal: false }, baseParameters);
  if (below === null) return null;
  const moved = valueAt(fibre, assign(baseCoordinates, below.point)).in(commonField([fibre, ...below.point]));
  const polynomial = primitivePart(moved, pair[0], [pair[1], ...baseParameters]);
  if (hasIrrationalMember({ polynomial, coordinates: pair }, baseParameters)) return null;
  const rationalIn = [...baseParameters, ...(surface.rationalIn ?? [])];
  const curve = fibreParametrization(
    { polynomial, coordinates: pair, rationalIn, allowsFormal: surface.allowsFormal, isFibre: true },
    t,
  );
  if (curve === null) return null;
  const baseInverse = below.inverse.map((f) =>
    base === null ? f : f.substitute(baseCoordinates[0], projection[0].formal),
  );
  const onBase = below.point.map((f) => (curve.formalOver ? f.formal : f));
  return {
    ...curve,
    parameters: [t, ...baseParameters],
    point: surface.coordinates.map((v) => curve.point[pair.indexOf(v)] ?? onBase[baseCoordinates.indexOf(v)]),
    inverse: [valueAt(curve.inverse[0], assign(baseParameters, baseInverse)), ...baseInverse],
    method: "pencil",
  };
}

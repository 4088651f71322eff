// The irreducible curves on which a polynomial vanishes on a surface f(x, y, z) = 0. Each is found from its shadow in the
// plane of x and y. On a surface that is general of its kind, one polynomial cuts it out alone.
import { absoluteFactor } from "../../../algebra/factor/absolute.js";
import { factorOver } from "../../../algebra/factor/extension.js";
import { primitivePart } from "../../../algebra/factor/primitive.js";
import { adjoinSquareRoot, squareRoot } from "../../../algebra/factor/roots.js";
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { combination, monomial, monomialsOf } from "../../../algebra/linear/relations.js";
import { monomialsUpTo, type SampledVariety, type Support } from "../../../algebra/linear/sampled-variety.js";
import { integerWithCharacter } from "../../../algebra/modular/characters.js";
import { liftedVector, someImage } from "../../../algebra/modular/lift.js";
import type { Probe } from "../../../algebra/modular/sampler.js";
import type { Specialization } from "../../../algebra/modular/specialize.js";
import { distinct } from "../../../calculus/first-integrals/coordinates.js";
import { risingDegrees } from "../../../calculus/first-integrals/first-integral.js";
import { degreeOf, towerDegree, type Hypersurface } from "../../../geometry/hypersurface.js";
import type { Residues } from "../../../kernel/kernels.js";
import { totalDegree } from "../../../kernel/order.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { linearValue } from "../../branches.js";

/** Beyond the number of monomials, so that chance makes no relation. */
const SPARE_POINTS = 3;
/** An irreducible curve has a point over most values of a coordinate, unless it splits and the prime does not suit that. */
const MAX_FAILED_DRAWS = 30;

/** A polynomial of a higher degree takes seconds to split over a field that is not known. */
const MAX_DEGREE_TO_SPLIT = 2;

/** One over a random value of x or y, modulo a prime. There is none on the branch curve. */
function pointOver(
  map: Specialization,
  { polynomial, coordinates }: Hypersurface,
  whole: Fraction,
  shadow: Fraction,
): boolean {
  const [x, y, z] = coordinates;
  const [free, bound] = shadow.has(y) ? [x, y] : [y, x];
  const rootsOf = (f: Fraction, v: Variable): number[] => map.target.simpleRoots(map.coefficientsOf(f.num, v)) ?? [];
  const anyOf = (values: readonly number[]): number | undefined => values.at(map.random.below(values.length || 1));
  for (let draw = 0; draw < MAX_FAILED_DRAWS; draw++) {
    map.assign(free, map.random.below(map.target.prime));
    const root = anyOf(rootsOf(shadow, bound));
    if (root === undefined) continue;
    map.assign(bound, root);
    const height = anyOf(
      rootsOf(polynomial, z).filter((value) => {
        map.assign(z, value);
        return map.apply(whole) === 0;
      }),
    );
    if (height === undefined) continue;
    map.assign(z, height);
    return true;
  }
  return false;
}

/** The least polynomial through the zeros of `whole` that lie over an irreducible plane curve, if it is found. */
function cutting(model: Hypersurface, whole: Fraction, shadow: Fraction): Fraction | null {
  const { polynomial, coordinates } = model;
  const { field } = shadow;
  const relationOn =
    (monomials: Support): Probe =>
    (map) => {
      const rows: Residues[] = [];
      while (rows.length < monomials.length + SPARE_POINTS) {
        if (!pointOver(map, model, whole, shadow)) return null;
        rows.push(
          monomials.map((m) => m.reduce((rest, e, k) => map.target.mul(rest, map.valueOf(coordinates[k], e)), 1)),
        );
      }
      return map.target.nullSpace(rows, monomials.length).at(0) ?? [];
    };
  const parameters = field.transcendentalsOf([polynomial, whole]).filter((v) => !coordinates.includes(v));
  for (const degree of risingDegrees(degreeOf({ polynomial: whole, coordinates }))) {
    const all = independentMonomials(model, degree);
    const first = someImage(field, relationOn(all));
    if (first === null) return null;
    const support = all.filter((_, k) => first.image[k]);
    const weights = support.length > 0 && liftedVector(field, parameters, relationOn(support));
    // The images are empty if the relation does not recur at other points.
    if (weights && weights.length > 0) return polynomialWith(model, support, weights);
  }
  return null;
}

export function polynomialWith(
  { coordinates }: Hypersurface,
  monomials: Support,
  weights: readonly Fraction[],
): Fraction {
  const field = commonField(weights);
  return combination(
    field,
    weights,
    monomials.map((exponents) => monomial(field, coordinates, exponents)),
  );
}

/** A basis of the polynomials on the surface up to this degree, by rising degree. */
export function independentMonomials({ polynomial, coordinates }: Hypersurface, degree: number): Support {
  const all = monomialsUpTo(3, [0, 1, 2], Math.max(degree, degreeOf({ polynomial, coordinates })));
  const terms = new Set(monomialsOf(polynomial, coordinates).map(({ exponents }) => exponents.join()));
  const z = coordinates[2];
  const isMonic = !coordinates.some((v) => polynomial.lead(z).has(v));
  const lead = isMonic
    ? [0, 0, polynomial.degree(z)]
    : (all.findLast((exponents) => terms.has(exponents.join())) ?? []);
  return all.filter((exponents) => totalDegree(exponents) <= degree && exponents.some((e, k) => e < lead[k]));
}

/** The function that has this graph over the surface, as a ratio of polynomials of least degree up to the bound. */
export function ratioOn(model: Hypersurface, graph: SampledVariety, bound: number): Fraction | null {
  for (let degree = 1; degree <= bound; degree++) {
    const basis = independentMonomials(model, degree).map((exponents) => [...exponents, 0]);
    const support = graph.quotient(3, basis);
    if (support === null) continue;
    const value = model.polynomial.field.pool.fresh();
    return linearValue(graph.lift([support], [...model.coordinates, value])[0], value);
  }
  return null;
}

/** The irreducible plane curves over which the polynomial has zeros on the surface. */
export function shadowsOf(
  { polynomial: { field, num }, coordinates: [x, y, z] }: Hypersurface,
  whole: Fraction,
): Fraction[] {
  const norm = field.of(whole.has(z) ? num.resultant(whole.num, z) : whole.num);
  return [
    ...factorOver(norm, y).map(({ base }) => primitivePart(base, y, [x])),
    ...factorOver(field.of(norm.num.contentIn(y)), x).map(({ base }) => base),
  ].map(({ num }) => field.of(num.normalized()));
}

/** One of two conjugate curves over the shadow. They have points only modulo the primes that split in their field. */
function conjugatePart(model: Hypersurface, whole: Fraction, shadow: Fraction): Fraction | null {
  const { field } = shadow;
  const [x, y] = model.coordinates;
  const isEven = [x, y].every((v) => shadow.degree(v) % 2 === 0);
  const d = isEven ? integerWithCharacter(field, (map) => pointOver(map, model, whole, shadow)) : undefined;
  if (d === undefined || squareRoot(field.integer(d)) !== null) return null;
  const [{ base }, ...others] = factorOver(shadow.in(adjoinSquareRoot(field.integer(d)).field), shadow.has(y) ? y : x);
  const half = base.field.of(base.num);
  return others.length === 0 ? null : whole.has(model.coordinates[2]) ? cutting(model, whole, half) : half;
}

/**
 * One for each curve of `whole`; then one over a quadratic field for each that is two conjugate ones; and then those that
 * can cancel the further zeros of the first.
 */
export function cuttingPolynomials(model: Hypersurface, whole: Fraction): Fraction[] {
  const { field } = model.polynomial;
  const z = model.coordinates[2];
  const partOf = (f: Fraction, shadow: Fraction): Fraction =>
    field.of(((f.has(z) ? cutting(model, f, shadow) : null) ?? shadow).num.normalized());
  const shadows = shadowsOf(model, whole);
  const own = shadows.map((shadow) => partOf(whole, shadow));
  const halves = shadows.flatMap((shadow, k) => {
    const isSmall = degreeOf({ ...model, polynomial: own[k] }) <= MAX_DEGREE_TO_SPLIT;
    const factor = isSmall ? absoluteFactor(own[k], model.coordinates) : own[k];
    const isPair = towerDegree(factor.field) === 2 * towerDegree(field);
    return (isPair ? factor : conjugatePart(model, whole, shadow)) ?? [];
  });
  const further = own.flatMap((part) => {
    const more = shadowsOf(model, part);
    return more.length > 1 ? [...more, ...more.map((shadow) => partOf(part, shadow))] : [];
  });
  return [...distinct(own), ...halves, ...distinct(further)];
}

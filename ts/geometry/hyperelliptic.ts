// The model w² = p(t) of a curve of genus 1 or a hyperelliptic curve, from a function t of degree 2.
import { assign, commonField, smallIntegers, valueAt } from "../algebra/fields/evaluate.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { adjoinRoot, extractSquare } from "../algebra/factor/roots.js";
import { coefficients, gcd } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { eliminantFor } from "./curve.js";
import { differentials, polesOfDegree } from "./differentials.js";
import { FunctionField } from "./function-field.js";
import { simplifiedOn, type Hypersurface } from "./hypersurface.js";
import { thinningChart } from "./monomial-charts.js";

/** How many lines are searched for a point of low degree. */
const FIBRES_TO_TRY = 15;

export interface HyperellipticModel {
  /** p(t), which is squarefree. */
  readonly radicand: Fraction;
  /** The coordinates as functions of t and w. */
  readonly point: readonly Fraction[];
  /** t and w as functions of the coordinates. */
  readonly inverse: readonly Fraction[];
}

/**
 * In genus 1, the differentials with two poles. Otherwise the two regular differentials that vanish most at a rational
 * place: on a hyperelliptic curve all are polynomials in t times one of them. Null if the field lacks such a place.
 */
function candidatePencil(curve: FunctionField, mainParameter: Variable | undefined): Fraction[] | null {
  const { genus } = curve;
  if (genus === 1) {
    const orders = polesOfDegree(curve, 2);
    return orders && differentials(curve, orders, mainParameter);
  }
  const rational = curve.places.find(({ degree }) => degree === 1);
  if (rational === undefined && genus > 2) return null;
  for (let order = genus - 2; ; order++) {
    const pencil = differentials(curve, { at: (place) => (place === rational ? order : 0) }, mainParameter);
    if (pencil.length === 2) return pencil;
  }
}

/** A value of x with distinct points above it, and the least factor of their polynomial. */
function lowestFibre({ polynomial, x, y, degree }: FunctionField): { value: number; factor: Fraction } {
  const found: { value: number; factor: Fraction }[] = [];
  for (const value of smallIntegers()) {
    const factors = factorOver(polynomial.substitute(x, value), y);
    if (factors.reduce((sum, { base }) => sum + base.degree(y), 0) === degree)
      found.push(...factors.map(({ base }) => ({ value, factor: base })));
    if (found.length >= FIBRES_TO_TRY) break;
  }
  return found.reduce((a, b) => (b.factor.degree(y) < a.factor.degree(y) ? b : a));
}

function pencilOfDegreeTwo(curve: Hypersurface): Fraction[] | null {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
    rationalIn = [],
  } = curve;
  const quadratic = coordinates.findLastIndex((v) => polynomial.degree(v) === 2);
  if (quadratic >= 0) return [field.variable(coordinates[1 - quadratic]), field.one];
  const plain = new FunctionField(curve);
  const pencil = candidatePencil(plain, rationalIn.at(0));
  if (pencil !== null) return pencil;
  const { value, factor } = lowestFibre(plain);
  const larger = adjoinRoot(factor, plain.y).field;
  if (rationalIn.some((v) => larger.levels.some((level) => level.dependsOn(v)))) return null;
  const extended = new FunctionField({ ...curve, polynomial: polynomial.in(larger) });
  extended.includeFibre(value);
  return candidatePencil(extended, rationalIn.at(0));
}

/** For a curve of positive genus. Null if it is not hyperelliptic, or if the model would not be rational in `rationalIn`. */
export function hyperellipticModel(curve: Hypersurface, t: Variable, w: Variable): HyperellipticModel | null {
  const chart = curve.coordinates.some((v) => curve.polynomial.degree(v) === 2) ? null : thinningChart(curve);
  if (chart !== null) {
    const model = hyperellipticModel(chart.image, t, w);
    return (
      model && {
        radicand: model.radicand,
        point: chart.forward.map((f) => valueAt(f, assign(chart.image.coordinates, model.point))),
        inverse: model.inverse.map((f) =>
          valueAt(
            f,
            assign(
              chart.image.coordinates,
              chart.backward.map((g) => g.formal),
            ),
          ),
        ),
      }
    );
  }
  const pencil = pencilOfDegreeTwo(curve);
  if (pencil === null) return null;
  const field = commonField([curve.polynomial, ...pencil]);
  const [above, below] = pencil;
  for (const [kept, other] of [curve.coordinates.toReversed(), curve.coordinates]) {
    const [c, b, a, ...higher] = coefficients(eliminantFor(curve, pencil, t, kept), kept, 3);
    const discriminant = b.mul(b).sub(a.mul(c).mul(4));
    if (higher.length > 0 || a.isZero || discriminant.isZero) continue;
    const { outside, inside: radicand } = extractSquare(discriminant);
    const first = field.extend(field.variable(w, 2).sub(radicand), w).root.mul(outside).sub(b).div(a.mul(2));
    const line = gcd(
      curve.polynomial.substitute(kept, first),
      above.sub(below.mul(field.variable(t))).substitute(kept, first),
      other,
    );
    const second = line.coefficient(other, 0).neg();
    const inverse = [field.variable(t), a.mul(field.variable(kept)).mul(2).add(b).div(outside)].map((f) =>
      simplifiedOn(curve, field, f.formal.substitute(t, above.formal.div(below.formal))),
    );
    return { radicand, point: curve.coordinates.map((v) => (v === kept ? first : second).in(field)), inverse };
  }
  return null;
}

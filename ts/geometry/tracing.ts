// What a given parametrization does: how often it traces its image, what that image is, and what it misses.
import { commonField } from "../algebra/fields/evaluate.js";
import { squarefreeOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveSystem } from "../algebra/ideal/system.js";
import { nullSpace } from "../algebra/linear/matrix.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { coefficients, gcd, lowestTerms, valueAtInfinity } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { genericPoint, type Hypersurface } from "./hypersurface.js";

/** The polynomial in t whose roots give f this value. */
function levelSet(f: Fraction, t: Variable, value: Fraction): Fraction {
  const [num, den] = lowestTerms(f, t);
  return num.sub(den.mul(value));
}

/** The monic polynomial in t whose roots give the curve's point these coordinates. */
function fibre(point: readonly Fraction[], t: Variable, values: readonly Fraction[]): Fraction {
  return point.map((f, k) => levelSet(f, t, values[k])).reduce((a, b) => gcd(a, b, t), commonField(point).zero);
}

function genericFibre(point: readonly Fraction[], t: Variable, s: Variable): Fraction {
  return fibre(
    point,
    t,
    point.map((f) => f.substitute(t, f.field.variable(s))),
  );
}

/** How many values of t give a general point of the curve. The point is not constant. */
export function tracingIndex(point: readonly Fraction[], t: Variable): number {
  return point[0].field.pool.withScratch((s) => genericFibre(point, t, s).degree(t));
}

/** The irreducible relation between u = f(t) and v = g(t). They are not both constant. */
export function implicitEquation([f, g]: readonly Fraction[], t: Variable, [u, v]: readonly Variable[]): Fraction {
  const field = commonField([f, g]);
  const resultant = field.of(levelSet(f, t, field.variable(u)).num.resultant(levelSet(g, t, field.variable(v)).num, t));
  const [main, other] = resultant.has(v) ? [v, u] : [u, v];
  return primitivePart(squarefreeOver(resultant, main)[0].base, main, [other]);
}

/**
 * A proper parametrization, and the substitution for t that turns it into the given one. By Lüroth's theorem any
 * coefficient of the generic fibre that is not constant generates the curve's functions.
 */
export function properReparametrization(
  point: readonly Fraction[],
  t: Variable,
): { point: Fraction[]; substitution: Fraction } {
  const field = commonField(point);
  return field.pool.withScratch((s) => {
    const generic = genericFibre(point, t, s);
    if (generic.degree(t) === 1) return { point: [...point], substitution: field.variable(t) };
    const [generator] = coefficients(generic, t)
      .filter((c) => c.has(s))
      .sort((a, b) => a.termCount - b.termCount);
    const substitution = field
      .ratio(generator.num.primitiveIn(s), generator.den.primitiveIn(s))
      .substitute(s, field.variable(t));
    const z = field.pool.fresh();
    const proper = point
      .map((f) => implicitEquation([substitution, f], t, [s, z]))
      .map((line) => line.coefficient(z, 0).div(line.lead(z)).neg());
    return { point: proper.map((f) => f.substitute(s, field.variable(t))), substitution };
  });
}

/** The affine points of the curve that no finite t gives. Only the limit at infinity can be one. */
export function missedPoints(point: readonly Fraction[], t: Variable): Fraction[][] {
  const limit = point.map((f) => valueAtInfinity(f, t));
  return limit.every((value) => value !== null) && fibre(point, t, limit).degree(t) === 0 ? [limit] : [];
}

/** Whether the Jacobian has full rank, so that the image has as many dimensions as there are parameters. */
export function hasFullRank(point: readonly Fraction[], parameters: readonly Variable[]): boolean {
  return (
    nullSpace(
      commonField(point),
      point.map((f) => parameters.map((t) => f.derivative(t))),
      parameters.length,
    ).length === 0
  );
}

/** For a point of full rank on the hypersurface: the number of preimages of a general point, and the inverse if that is one. */
export function inverseOf(
  surface: Hypersurface,
  point: readonly Fraction[],
  parameters: readonly Variable[],
): { index: number; inverse: Fraction[] | null } {
  const base = commonField([surface.polynomial, ...point]);
  const { field, restrict } = genericPoint({ ...surface, polynomial: surface.polynomial.in(base) });
  const reciprocal = base.pool.fresh();
  const levels = point.map(({ num, den }, k) =>
    base.of(num).sub(base.of(den).mul(base.variable(surface.coordinates[k]))),
  );
  const defined = base
    .product(point.map(({ den }) => base.of(den)))
    .mul(base.variable(reciprocal))
    .sub(1);
  const preimages = solveSystem(field, [...levels, defined].map(restrict), [...parameters, reciprocal]);
  const index = preimages.reduce(
    (sum, component) =>
      sum + component.field.levels.slice(field.levels.length).reduce((product, { degree }) => product * degree, 1),
    0,
  );
  return {
    index,
    inverse: index === 1 ? parameters.map((t) => (preimages[0].values.get(t) ?? field.zero).in(base)) : null,
  };
}

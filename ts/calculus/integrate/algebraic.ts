// Integrals of f·w for a root w of a rational function, where they are elementary by a substitution.
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { deflated } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { asPower } from "../../differential/lowest-root.js";
import { looksNegative } from "../../differential/signs.js";
import { analyseCurve } from "../../geometry/curve.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Exponential } from "./exponential.js";
import { mapPrimitive, type Primitive } from "./primitive.js";
import { integrateRational } from "./rational.js";
import type { KnownIntegral } from "./reduction.js";

/** The rational curves wᵠ = radicand of a higher index are not worth their answers. */
const MAX_INDEX = 8;

/** ∫ dx/√(ax² + bx + c), in the form of the tables. */
export function quadraticRootIntegral(
  functions: DifferentialField,
  { theta, radical }: Exponential,
  x: Variable,
): KnownIntegral[] {
  if (radical?.index !== 2 || radical.radicand.degree(x) !== 2 || radical.radicand.den.has(x)) return [];
  const { radicand } = radical;
  const primitive = (): Primitive => {
    const a = radicand.lead(x);
    const root = functions.sqrt(looksNegative(a) ? a.neg() : a);
    const line = radicand.derivative(x).div(root.mul(2));
    const term = looksNegative(a)
      ? ({ name: "atan", argument: line.neg().div(theta) } as const)
      : ({ name: "log", argument: functions.field.of(line.add(theta).num) } as const);
    return { rest: functions.field.zero, terms: [{ ...term, coefficient: root.inv() }] };
  };
  return [{ factor: radicand.inv(), primitive }];
}

/** Writes w = xᵐ·v so that the integrand is a function of xᵏ and v, times dx/x; the largest such k first. */
function* deflations(f: Fraction, radicand: Fraction, index: number, x: Variable): Generator<{ k: number; m: number }> {
  const exponentsOf = (g: Fraction): number[][] => [g.num, g.den].map((p) => p.collect(x).map(([e]) => e));
  const stride = gcdOfNumbers([f, radicand].flatMap(exponentsOf).flatMap((list) => list.map((e) => e - list[0])));
  const order = (g: Fraction): number =>
    exponentsOf(g).reduce((difference, list, side) => difference + (side === 0 ? list[0] : -list[0]), 0);
  for (let k = stride; k > 1; k--) {
    const m = (((-order(f) - 1) % k) + k) % k;
    if (stride % k === 0 && (order(radicand) - index * m) % k === 0) yield { k, m };
  }
  yield { k: 1, m: 0 };
}

/** By a parametrization of the curve of w, or of its quotient by x ↦ ζx. Null if neither has genus 0. */
export function integrateOnRationalCurve(
  functions: DifferentialField,
  { theta, radical }: Exponential,
  f: Fraction,
  x: Variable,
): Primitive | null {
  if (radical === null || radical.index > MAX_INDEX) return null;
  const { radicand, index } = radical;
  if (index > 2 && asPower(radicand, index, x).exponent > 1) return null;
  for (const { k, m } of deflations(f, radicand, index, x)) {
    const { field } = functions;
    const [v, t] = [field.pool.fresh(), field.pool.fresh()];
    const polynomial = field.of(
      field.variable(v, index).sub(deflated(radicand.mul(field.variable(x, -index * m)), x, k)).num,
    );
    const curve = field.pool.withScratch(() => absoluteFactor(polynomial, [v, x]).degree(v) < index)
      ? null
      : analyseCurve({ polynomial, coordinates: [x, v] }, t).parametrization;
    if (curve === null) continue;
    const [abscissa, ordinate] = curve.point.map((coordinate) => functions.include(coordinate));
    const integrand = deflated(f.mul(field.variable(x, m + 1)), x, k)
      .substitute(x, abscissa)
      .mul(ordinate)
      .mul(abscissa.partial(t))
      .div(abscissa.mul(k));
    const { num, den } = curve.inverse[0];
    const parameter = functions.field
      .ratio(num, den)
      .substitute(x, field.variable(x, k))
      .substitute(v, theta.mul(field.variable(x, -m)));
    return mapPrimitive(integrateRational(functions, integrand, t), (g) => functions.substitute(g, t, parameter));
  }
  return null;
}

import type { Variable } from "../kernel/polynomial.js";
import { supportOf, type CurveParametrization, type PlaneCurve } from "./curve.js";
import { thinnestBasis, width } from "./polygon.js";

/** For a curve of degree one in a coordinate, which is then a function of the other. */
function asGraph({ polynomial, coordinates }: PlaneCurve, t: Variable): CurveParametrization | null {
  const { field } = polynomial;
  const solved = [1, 0].find((k) => polynomial.degree(coordinates[k]) === 1);
  if (solved === undefined) return null;
  const free = coordinates[1 - solved];
  const value = polynomial.coefficient(coordinates[solved], 0).div(polynomial.lead(coordinates[solved])).neg().substitute(free, field.variable(t));
  return { parameter: t, point: solved === 1 ? [field.variable(t), value] : [value, field.variable(t)], inverse: field.variable(free) };
}

/** For a curve whose Newton polygon has width one: u = sᵃtᶜ, v = sᵇtᵈ makes it linear in s. */
function byMonomials(curve: PlaneCurve, t: Variable): CurveParametrization | null {
  const { polynomial: { field }, coordinates: [u, v] } = curve;
  const support = supportOf(curve);
  const points = support.map(({ exponents }) => exponents);
  const basis = thinnestBasis(points);
  const [[a, b], [c, d]] = width(points, basis[0]) === 0 ? [basis[1], basis[0]] : basis;
  if (width(points, [a, b]) !== 1) return null;
  const low = Math.min(...points.map(([i, j]) => a * i + b * j));
  const [constant, linear] = [low, low + 1].map((level) => field.sum(support
    .filter(({ exponents: [i, j] }) => a * i + b * j === level)
    .map(({ exponents: [i, j], coefficient }) => coefficient.mul(field.variable(t, c * i + d * j)))));
  const s = constant.div(linear).neg();
  const sign = a * d - b * c;
  return {
    parameter: t,
    point: [s.pow(a).mul(field.variable(t, c)), s.pow(b).mul(field.variable(t, d))],
    inverse: field.variable(u, -b * sign).mul(field.variable(v, a * sign)),
  };
}

/** A parametrization that the curve's monomials give away, or null. */
export function cheapParametrization(curve: PlaneCurve, t: Variable): CurveParametrization | null {
  return asGraph(curve, t) ?? byMonomials(curve, t);
}

// Recognises the textbook kinds of y′ = f(x, y) by algebra, with any coefficients.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomial } from "../../../algebra/linear/relations.js";
import { freeOf } from "../../../calculus/first-integrals/coordinates.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { laurentTerms } from "../../../calculus/risch/risch.js";
import type { DifferentialField } from "../../../differential/field.js";
import type { Entry } from "../../../differential/generators.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { FirstOrderOde } from "../../shapes.js";

/** y′ = a·y + b·yⁿ. It is linear if n = 0. */
export interface Bernoulli {
  readonly a: Fraction;
  readonly b: Fraction;
  readonly n: Fraction;
  /** yⁿ, in the generators of the equation. */
  readonly power: Fraction;
}

export function asLinearSlope(functions: DifferentialField, { slope, y }: SlopeField): Bernoulli | null {
  if (slope.den.has(y) || slope.degree(y) > 1 || functions.hiding(slope, y).length > 0) return null;
  return { a: slope.coefficient(y, 1), b: slope.coefficient(y, 0), n: slope.field.zero, power: slope.field.one };
}

/** Null unless f has two terms in y. */
export function asBernoulli(functions: DifferentialField, { slope, x, y }: SlopeField): Bernoulli | null {
  const { field } = slope;
  const hidden = functions.hiding(slope, y);
  if (hidden.length === 0) {
    const [parts, below] = [slope.num.collect(y), slope.den.degree(y)];
    if (parts.length !== 2 || parts.every(([exponent]) => exponent !== below + 1)) return null;
  }
  const isPower = ([, { name, args }]: Entry): boolean =>
    name === "^" && args[0].equals(field.variable(y)) && [x, y].every((v) => !args[1].involves(v));
  const atoms = [y, ...hidden.map(([v]) => v)];
  if (!hidden.every(isPower) || atoms.some((v) => slope.den.collect(v).length > 1)) return null;
  if (atoms.some((v) => slope.num.collect(v).length > 2)) return null;
  const terms = laurentTerms(slope, atoms);
  const k = terms.findIndex(({ exponents }) => exponents.every((e, j) => e === Number(j === 0)));
  if (terms.length !== 2 || k < 0) return null;
  const { coefficient: b, exponents } = terms[1 - k];
  const n = field.sum(hidden.map(([, { args }], j) => args[1].mul(exponents[j + 1]))).add(exponents[0]);
  return n.isOne ? null : { a: terms[k].coefficient, b, n, power: monomial(field, atoms, exponents) };
}

/** For y as a function of x, or the other way round. */
export function isRiccati({ slope: { num, den }, x, y }: SlopeField): boolean {
  return (!den.has(y) && num.degree(y) <= 2) || (!num.has(x) && den.degree(x) <= 2);
}

/** M and N of M + N·y′ = 0, without a common factor or denominators. */
export function componentsOf({ slope: { field, num, den } }: SlopeField): [M: Fraction, N: Fraction] {
  return [field.of(num.neg()), field.of(den)];
}

/** M_y − N_x, which vanishes if the equation is exact. */
export function curlOf(functions: DifferentialField, flow: SlopeField): Fraction {
  const {
    slope: { field, num, den },
    x,
    y,
  } = flow;
  if (functions.generators.all.length === 0 && field.levels.length === 0)
    return field.of(num.derivative(y).add(den.derivative(x)).neg());
  const [M, N] = componentsOf(flow);
  return functions.reduce(M.derivative(flow.y).sub(N.derivative(flow.x)));
}

/** An integrating factor in one variable, by its logarithmic derivative. */
export interface SimpleFactor {
  readonly variable: Variable;
  readonly rate: Fraction;
}

export function simpleFactorOf(functions: DifferentialField, flow: SlopeField): SimpleFactor | null {
  const { x, y } = flow;
  const [[M, N], curl] = [componentsOf(flow), curlOf(functions, flow)];
  const isPlain = curl.field.levels.length === 0 && functions.generators.all.length === 0 && !curl.isZero;
  const over = (f: Fraction, other: Variable): Fraction | null =>
    isPlain && curl.degree(other) !== f.degree(other) ? null : freeOf(functions, curl.div(f), other);
  const inX = over(N, y);
  if (inX !== null) return { variable: x, rate: inX };
  const inY = over(M.neg(), x);
  return inY && { variable: y, rate: inY };
}

/** The constant k for which f(λ·x, λᵏ·y) = λᵏ⁻¹·f(x, y), or null. The equation is homogeneous in the usual sense if k = 1. */
export function scalingWeight(functions: DifferentialField, { slope, x, y }: SlopeField): Fraction | null {
  const { field, num, den } = slope;
  if (functions.within(slope).length > 0) {
    const below = functions.reduce(slope.sub(field.variable(y).mul(slope.derivative(y))));
    const above = functions.reduce(field.variable(x).mul(slope.derivative(x)).add(slope));
    const k = below.isZero ? null : functions.reduce(above.div(below));
    return k && !k.involves(x) && !k.involves(y) ? k : null;
  }
  // The terms of x·M and y·N must lie on one line i + k·j = constant.
  const points = [num, den].flatMap((p, inY) =>
    p.terms().map(({ exponents }) => [(exponents.at(x) ?? 0) + 1 - inY, (exponents.at(y) ?? 0) + inY]),
  );
  const [i0, j0] = points[0];
  const [i1, j1] = points.find(([, j]) => j !== j0) ?? points[0];
  const isOnLine = j1 !== j0 && points.every(([i, j]) => (i - i0) * (j1 - j0) === (i1 - i0) * (j - j0));
  return isOnLine ? field.integer(i0 - i1).div(j1 - j0) : null;
}

/** Whether F(x, y, p) is a function of y − x·p and p. */
export function isClairaut({ field, polynomial: { num }, x, y, p }: FirstOrderOde): boolean {
  return num.degree(p) > 1 && num.derivative(x).add(num.derivative(y).mul(field.ring.variable(p))).isZero;
}

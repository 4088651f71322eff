// Rational coordinates in which y′ = f(x, y) is a Riccati equation dv/du = b₀ + b₁·v + b₂·v², from the Schwarzian G of
// a first integral H in y. On each curve u = constant, H is a Möbius function of v. The poles of G lie on such curves,
// which gives u in the cases below; the Schwarzian along a parametrization of them then gives v.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { rootsInField } from "../../algebra/factor/roots.js";
import { lowestTerms, monic, quotient } from "../../algebra/polynomials/univariate.js";
import { analyseCurve } from "../../geometry/curve.js";
import type { Parametrization } from "../../geometry/hypersurface.js";
import type { Variable } from "../../kernel/polynomial.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { alongFlow, type SlopeField } from "./first-integral.js";

/** The equation in the coordinates u and v, which are functions of the original ones. */
export interface Coordinates {
  readonly flow: SlopeField;
  readonly u: Fraction;
  readonly v: Fraction;
}

/** A rational function of the variable with this Schwarzian, or null. */
export type SchwarzianSolver = (schwarzian: Fraction, variable: Variable) => Fraction | null;

/** The Schwarzian of H in x, along the curves u = constant. */
function schwarzianAlong({ slope, x, y }: SlopeField, G: Fraction, u: Fraction): Fraction | null {
  const fibres = { slope: u.derivative(x).div(u.partial(y)).neg(), x, y };
  const gap = fibres.slope.sub(slope);
  if (gap.isZero) return null;
  const mu = alongFlow(fibres, gap).div(gap).sub(slope.partial(y));
  return alongFlow(fibres, mu)
    .sub(mu.mul(mu).div(2))
    .sub(gap.mul(slope.partial(y).partial(y)))
    .add(gap.mul(gap).mul(G));
}

/** A root of f, up to a constant factor. */
function rootUpToConstant(f: Fraction, index: number, { x, y }: SlopeField): Fraction | undefined {
  const power = f.div(constantFactor(f, [x]));
  return [power, power.neg()].flatMap((each) => rootsInField(f.field.variable(y, index).sub(each), y)).at(0);
}

/** The polynomial u in y for which the polynomial is c·u·u_y² in its highest terms, as G is for Airy's equation. */
function airyArgument(flow: SlopeField, polar: Fraction): Fraction | null {
  const { y } = flow;
  const degree = (polar.degree(y) + 2) / 3;
  const scale = Number.isInteger(degree) && degree > 0 ? rootUpToConstant(polar.lead(y), 3, flow) : undefined;
  if (scale === undefined) return null;
  const Y = polar.field.variable(y);
  const target = monic(polar, y).mul(degree * degree);
  let u = Y.pow(degree);
  for (let k = degree - 1; k >= 0; k--) {
    const error = target.sub(u.mul(u.partial(y).pow(2))).coefficient(y, 2 * degree - 2 + k);
    u = u.add(Y.pow(k).mul(error.div(degree * (degree + 2 * k))));
  }
  return u.mul(scale);
}

/**
 * For an irregular pole at t = ∞. G starts as c·u_y² for Whittaker's equation and as c·u_y²/u for Bessel's, where u is
 * linear in t and vanishes on one of the other lines.
 */
function irregularArguments(flow: SlopeField, G: Fraction, t: Fraction, zeros: readonly Fraction[]): Fraction[] {
  const { y } = flow;
  const inverse = invertMoebius(t, y);
  const [num, den] = lowestTerms(G.substitute(y, inverse).mul(inverse.partial(y).pow(2)), y);
  const k = num.degree(y) - den.degree(y);
  if (k > 0) return [airyArgument(flow, quotient(num, den, y))?.substitute(y, t) ?? []].flat();
  const scale = rootUpToConstant(num.lead(y), k + 2, flow);
  return scale ? zeros.map((zero) => zero.mul(scale).mul(t.partial(y)).div(zero.partial(y))) : [];
}

/** Functions that may be u: those of degree one in y, and for Airy's equation those with one pole. */
function* candidateArguments(flow: SlopeField, G: Fraction): Generator<Fraction> {
  const { y } = flow;
  const { field } = G;
  // Then the equation is Riccati's as it stands, and G has no pole to tell of other coordinates.
  if (G.isZero) return;
  const [num, den] = lowestTerms(G, y);
  const poles = [
    ...factorOver(den, y).filter(({ base }) => base.degree(y) === 1),
    { base: field.one, exponent: num.degree(y) - den.degree(y) + 4 },
  ].filter(({ exponent }) => exponent > 0);
  const lines = poles.map(({ base }) => base);
  const irregular = poles.find(({ exponent }) => exponent > 2)?.base;
  if (irregular !== undefined) {
    const zeros = lines.filter((line) => line !== irregular).map((line) => line.div(irregular));
    const t = irregular.isOne ? field.variable(y) : irregular.inv();
    yield* irregularArguments(flow, G, t, zeros);
    return;
  }
  // Three regular singular points go to 0, infinity and 1.
  for (const [k, zero] of lines.entries()) {
    for (const [j, pole] of lines.slice(k + 1).entries()) {
      for (const one of lines.slice(k + j + 2)) {
        const value = one.isOne ? one : zero.div(pole).substitute(y, one.coefficient(y, 0).neg());
        yield zero.div(pole).div(value);
      }
    }
  }
}

/** For an equation of y over x whose Schwarzian in y is that of v: the Riccati equation for v, written with y for v. */
function riccatiFor(flow: SlopeField, v: Fraction): Fraction {
  const { y } = flow;
  const byV = (f: Fraction): Fraction => f.partial(y).div(v.partial(y));
  const rate = alongFlow(flow, v);
  const b2 = byV(byV(rate)).div(2);
  const b1 = byV(rate).sub(b2.mul(v).mul(2));
  const Y = v.field.variable(y);
  return b2
    .mul(Y)
    .add(b1)
    .mul(Y)
    .add(rate.sub(b2.mul(v).add(b1).mul(v)));
}

function schwarzianOf(f: Fraction, s: Variable): Fraction {
  const ratio = f.partial(s).partial(s).div(f.partial(s));
  return ratio.partial(s).sub(ratio.mul(ratio).div(2));
}

/** The curve u = level, parametrized by s; null if it is not rational. */
function levelCurve(
  { x, y }: SlopeField,
  u: Fraction,
  level: Variable,
  s: Variable,
): Pick<Parametrization, "point" | "inverse"> | null {
  const { field } = u;
  if (u.rationalDegree(y) <= 1) {
    const ordinate = invertMoebius(u, y).substitute(y, field.variable(level)).substitute(x, field.variable(s));
    return { point: [field.variable(s), ordinate], inverse: [field.variable(x)] };
  }
  const polynomial = field.of(u.sub(field.variable(level)).num);
  const splits = field.pool.withScratch(() => absoluteFactor(polynomial, [y, x]).degree(y) < polynomial.degree(y));
  return splits ? null : analyseCurve({ polynomial, coordinates: [x, y] }, s).parametrization;
}

/** Null unless the curves u = constant are rational, and H is a Möbius function of a rational one on them. */
function inArgument(flow: SlopeField, G: Fraction, u: Fraction, solve: SchwarzianSolver): Coordinates | null {
  const { x, y } = flow;
  const { field } = u;
  const along = schwarzianAlong(flow, G, u);
  if (along === null) return null;
  const [level, s] = [field.pool.fresh(), field.pool.fresh()];
  const fibre = levelCurve(flow, u, level, s);
  if (fibre === null || fibre.point.some((f) => f.field.levels.length > field.levels.length)) return null;
  const onFibre = (f: Fraction): Fraction => valueAt(f, assign([x, y], fibre.point));
  const [abscissa] = fibre.point;
  const v = solve(onFibre(along).mul(abscissa.partial(s).pow(2)).add(schwarzianOf(abscissa, s)), s);
  if (v === null) return null;
  const parameter = field.ratio(fibre.inverse[0].num, fibre.inverse[0].den).substitute(level, u);
  const moved = { slope: onFibre(alongFlow(flow, parameter).div(alongFlow(flow, u))), x: level, y: s };
  return { flow: { ...moved, slope: riccatiFor(moved, v) }, u, v: valueAt(v, assign([level, s], [u, parameter])) };
}

export function* riccatiCoordinates(flow: SlopeField, G: Fraction, solve: SchwarzianSolver): Generator<Coordinates> {
  const { slope, x, y } = flow;
  const { field } = slope;
  const swapped = { slope: slope.inv(), x: y, y: x };
  const inX = schwarzianAlong(flow, G, field.variable(y)) ?? G;
  const attempts = [
    [swapped, inX, [field.variable(x)]],
    [flow, G, [field.variable(y)]],
    [flow, G, candidateArguments(flow, G)],
    [swapped, inX, candidateArguments(swapped, inX)],
  ] as const;
  for (const [each, schwarzian, candidates] of attempts) {
    for (const u of candidates) {
      const found = inArgument(each, schwarzian, u, solve);
      if (found !== null) yield found;
    }
  }
}

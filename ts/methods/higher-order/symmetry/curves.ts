// A solution of a reduced equation as a curve (r(t), v(t)), along which ∫ v dr can be taken.
import { absoluteFactor } from "../../../algebra/factor/absolute.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { inCoordinate, mixedArguments } from "../../../calculus/first-integrals/coordinates.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { plain, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { isolate } from "../../../calculus/inversion/isolate.js";
import { constantFactor } from "../../../differential/constant-parts.js";
import { DifferentialField } from "../../../differential/field.js";
import { rootIndex } from "../../../differential/generators.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import { analyseCurve } from "../../../geometry/curve.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Candidate } from "../../../problem/candidate.js";

/** A longer integrand stays under its sign, since a closed form would be longer still. */
const MAX_TERMS_TO_INTEGRATE = 150;

export interface Curve {
  readonly t: Variable;
  readonly abscissa: Fraction;
  readonly ordinate: Fraction;
}

/** The branches of v at which f = 0. */
function solvedFor(functions: DifferentialField, f: Fraction, v: Variable, other: Variable): Fraction[] {
  if (functions.hiding(f, v).length > 0) return [isolate(functions, f, v, [other])].filter((value) => value !== null);
  const polynomial = f.field.of(f.num.primitiveIn(v));
  return (f.num.has(v) && solveByRadicals(functions, polynomial, v)) || [];
}

/** A multiple of a square root as ±1/√R, if that is shorter. The other sign is another branch. */
function asReciprocalRoot(functions: DifferentialField, f: Fraction): Fraction {
  const [root] = functions.within(f).findLast(([, generator]) => rootIndex(generator) === 2) ?? [];
  if (root === undefined || f.den.has(root) || !f.coefficient(root, 0).isZero) return f;
  const radicand = functions.reduce(f.pow(-2));
  if (
    functions.within(radicand).length === 0 ||
    functions.within(f.field.of(radicand.den)).some(([generator]) => radicand.den.collect(generator).length > 1)
  )
    return f;
  const other = functions.power(radicand, f.field.rational(1, 2)).inv();
  return functions.termCount(other) <= functions.termCount(f) ? other.mul(f.num.leadingCoefficient < 0n ? -1 : 1) : f;
}

/** For an algebraic relation that radicals do not solve. */
function rationalCurves(functions: DifferentialField, relation: Fraction, r: Variable, v: Variable): Curve[] {
  const t = functions.field.pool.fresh();
  const polynomial = functions.field.of(relation.num);
  const found =
    absoluteFactor(polynomial, [v, r]).degree(v) < polynomial.degree(v)
      ? null
      : analyseCurve({ polynomial, coordinates: [r, v] }, t).parametrization;
  const [abscissa, ordinate] = found?.point.map((f) => functions.include(f)) ?? [];
  return found ? [{ t, abscissa, ordinate }] : [];
}

/** The argument u(r, v) of the relation's functions is the parameter, as for Abel's equations that Airy's functions solve. */
function curvesByArgument(functions: DifferentialField, relation: Fraction, r: Variable, v: Variable): Curve[] {
  const [u] = mixedArguments(functions, [relation], [r, v]);
  if (u === undefined) return [];
  const t = functions.field.pool.fresh();
  const inParameter = functions.hiding(relation, v).reduce((f, [generator, { name, args }]) => {
    const moved = args.flatMap((arg) => inCoordinate(functions, arg, { name: t, value: u }, v) ?? []);
    return moved.length === args.length ? f.substitute(generator, functions.call(name, ...moved)) : f;
  }, relation);
  const equations = [u.sub(functions.field.variable(t)), inParameter];
  const k = equations.findIndex((f) => f.degree(v) === 1 && functions.hiding(f, v).length === 0);
  if (k < 0) return [];
  const [ordinate] = solvedFor(functions, equations[k], v, r);
  return solvedFor(functions, functions.substitute(equations[1 - k], v, ordinate), r, t).map((abscissa) => ({
    t,
    abscissa,
    ordinate: functions.substitute(ordinate, r, abscissa),
  }));
}

/** Whether it gives r and v in one parameter with no root to take. */
export function isCurve(
  { functions, value, right, implicit, auxiliary: [parameter] = [] }: Candidate,
  r: Variable,
): boolean {
  if (!implicit && !parameter) return true;
  const relation = parameter ? parameter.left.sub(parameter.right) : value.sub(right ?? 0);
  return !(implicit && parameter) && relation.degree(r) === 1 && !functions?.hiding(relation, r).length;
}

/** One for each branch; none if it cannot be solved for r or for v. */
export function curvesOf(
  { functions, value, right, implicit, auxiliary = [] }: Candidate & { functions: DifferentialField },
  r: Variable,
  v: Variable,
): Curve[] {
  const graph = (ordinate: Fraction): Curve => ({
    t: r,
    abscissa: functions.field.variable(r),
    ordinate: asReciprocalRoot(functions, ordinate),
  });
  const [parameter, ...others] = auxiliary;
  if (!implicit && !parameter) return [graph(value)];
  if (others.length > 0 || (implicit && parameter)) return [];
  if (parameter) {
    const { variable: t, left, right: level } = parameter;
    return solvedFor(functions, left.sub(level), r, t).map((abscissa) => ({
      t,
      abscissa,
      ordinate: functions.substitute(value, r, abscissa),
    }));
  }
  const relation = value.sub(right ?? 0);
  const difficulty = (u: Variable): number =>
    functions.hiding(relation, u).length > 0 ? Infinity : relation.degree(u);
  const overR = (): Curve[] => solvedFor(functions, relation, v, r).map(graph);
  const overV = (): Curve[] =>
    solvedFor(functions, relation, r, v).map((abscissa) => ({ t: v, abscissa, ordinate: functions.field.variable(v) }));
  const [first, second] = difficulty(v) <= difficulty(r) ? [overR, overV] : [overV, overR];
  const curves = first();
  if (curves.length > 0) return curves;
  const swapped = second();
  if (swapped.length > 0) return swapped;
  return (functions.within(relation).length > 0 ? curvesByArgument : rationalCurves)(functions, relation, r, v);
}

/** With each square root that is a factor of f below the line, where that is shorter. */
function withRootsBelow(functions: DifferentialField, f: Fraction): Fraction {
  return functions.within(f).reduceRight((g, [root, generator]) => {
    if (rootIndex(generator) !== 2 || g.den.has(root) || !g.coefficient(root, 0).isZero) return g;
    const other = functions.reduce(g.mul(generator.args[0]).div(g.field.variable(root, 2)));
    return other.termCount < g.termCount ? other : g;
  }, f);
}

/** ∫ f dt. If an integral remains in any case, the shorter of what `integrate` makes of it and the integral as it stands. */
export function quadrature(functions: DifferentialField, f: Fraction, t: Variable): Primitive {
  if (f.isZero) return plain(f);
  const integrand = withRootsBelow(functions, f);
  const factor = constantFactor(integrand, [t, ...functions.hiding(integrand, t).map(([generator]) => generator)]);
  const inert = (): Primitive => plain(functions.integral(integrand.div(factor), t).mul(factor));
  if (functions.termCount(f) > MAX_TERMS_TO_INTEGRATE) return inert();
  const primitive = integrate(functions, f, t);
  const remains = functions
    .within(primitive.rest)
    .some(([generator, { name }]) => name === "Integral" && !f.has(generator));
  return remains && functions.termCount(valueOf(functions, primitive)) > functions.termCount(inert().rest)
    ? inert()
    : primitive;
}

// A solution of a reduced equation as a curve (r(t), v(t)), along which ∫ v dr can be taken.
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Atoms } from "../../differential/atoms.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { plain, valueOf, type Primitive } from "../../calculus/integrate/primitive.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { analyseCurve } from "../../geometry/curve.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/method.js";

const MAX_TERMS_TO_INTEGRATE = 150;

export interface Curve {
  readonly t: Variable;
  readonly abscissa: Fraction;
  readonly ordinate: Fraction;
}

/** The branches of v at which f = 0. */
function solvedFor(atoms: Atoms, f: Fraction, v: Variable, other: Variable): Fraction[] {
  if (atoms.hiding(f, v).length > 0) return [isolate(atoms, f, v, [other])].filter((value) => value !== null);
  const polynomial = f.field.of(f.num.primitiveIn(v));
  return (f.num.has(v) && solveByRadicals(atoms, polynomial, v)) || [];
}

/** A multiple of a square root as ±1/√R, if that is shorter. The other sign is another branch. */
function asReciprocalRoot(atoms: Atoms, f: Fraction): Fraction {
  const [root] = atoms.within(f).findLast(([, atom]) => Atoms.rootIndex(atom) === 2) ?? [];
  if (root === undefined || f.den.has(root) || !f.coefficient(root, 0).isZero) return f;
  const radicand = atoms.reduce(f.pow(-2));
  if (
    atoms.within(radicand).length === 0 ||
    atoms.within(f.field.of(radicand.den)).some(([atom]) => radicand.den.collect(atom).length > 1)
  )
    return f;
  const other = atoms.power(radicand, f.field.rational(1, 2)).inv();
  return atoms.termCount(other) <= atoms.termCount(f) ? other.mul(f.num.leadingCoefficient < 0n ? -1 : 1) : f;
}

/** For an algebraic relation that radicals do not solve. */
function rationalCurves(atoms: Atoms, relation: Fraction, r: Variable, v: Variable): Curve[] {
  const t = atoms.field.pool.fresh();
  const polynomial = atoms.field.of(relation.num);
  const found =
    absoluteFactor(polynomial, [v, r]).degree(v) < polynomial.degree(v)
      ? null
      : analyseCurve({ polynomial, coordinates: [r, v] }, t).parametrization;
  const [abscissa, ordinate] = found?.point.map((f) => atoms.include(f)) ?? [];
  return found ? [{ t, abscissa, ordinate }] : [];
}

/** Whether it gives r and v in one parameter with no root to take. */
export function isCurve(
  { atoms, value, right, implicit, auxiliary: [parameter] = [] }: Candidate,
  r: Variable,
): boolean {
  if (!implicit && !parameter) return true;
  const relation = parameter ? parameter.left.sub(parameter.right) : value.sub(right ?? 0);
  return !(implicit && parameter) && relation.degree(r) === 1 && !atoms?.hiding(relation, r).length;
}

/** One for each branch; none if it cannot be solved for r or for v. */
export function curvesOf(
  { atoms, value, right, implicit, auxiliary = [] }: Candidate & { atoms: Atoms },
  r: Variable,
  v: Variable,
): Curve[] {
  const graph = (ordinate: Fraction): Curve => ({
    t: r,
    abscissa: atoms.field.variable(r),
    ordinate: asReciprocalRoot(atoms, ordinate),
  });
  const [parameter, ...others] = auxiliary;
  if (!implicit && !parameter) return [graph(value)];
  if (others.length > 0 || (implicit && parameter)) return [];
  if (parameter) {
    const { variable: t, left, right: level } = parameter;
    return solvedFor(atoms, left.sub(level), r, t).map((abscissa) => ({
      t,
      abscissa,
      ordinate: atoms.substitute(value, r, abscissa),
    }));
  }
  const relation = value.sub(right ?? 0);
  const difficulty = (u: Variable): number => (atoms.hiding(relation, u).length > 0 ? Infinity : relation.degree(u));
  const overR = (): Curve[] => solvedFor(atoms, relation, v, r).map(graph);
  const overV = (): Curve[] =>
    solvedFor(atoms, relation, r, v).map((abscissa) => ({ t: v, abscissa, ordinate: atoms.field.variable(v) }));
  const [first, second] = difficulty(v) <= difficulty(r) ? [overR, overV] : [overV, overR];
  const curves = first();
  if (curves.length > 0) return curves;
  const swapped = second();
  return swapped.length > 0 || atoms.within(relation).length > 0 ? swapped : rationalCurves(atoms, relation, r, v);
}

/** With each square root that is a factor of f below the line, where that is shorter. */
function withRootsBelow(atoms: Atoms, f: Fraction): Fraction {
  return atoms.within(f).reduceRight((g, [root, atom]) => {
    if (Atoms.rootIndex(atom) !== 2 || g.den.has(root) || !g.coefficient(root, 0).isZero) return g;
    const other = atoms.reduce(g.mul(atom.args[0]).div(g.field.variable(root, 2)));
    return other.termCount < g.termCount ? other : g;
  }, f);
}

/** ∫ f dt. If an integral remains in any case, the shorter of what `integrate` makes of it and the integral as it stands. */
export function quadrature(atoms: Atoms, f: Fraction, t: Variable): Primitive {
  if (f.isZero) return plain(f);
  const integrand = withRootsBelow(atoms, f);
  const factor = constantFactor(integrand, [t, ...atoms.hiding(integrand, t).map(([atom]) => atom)]);
  const inert = (): Primitive => plain(atoms.integral(integrand.div(factor), t).mul(factor));
  if (atoms.termCount(f) > MAX_TERMS_TO_INTEGRATE) return inert();
  const primitive = integrate(atoms, f, t);
  const remains = atoms.within(primitive.rest).some(([atom, { name }]) => name === "Integral" && !f.has(atom));
  return remains && atoms.termCount(valueOf(atoms, primitive)) > atoms.termCount(inert().rest) ? inert() : primitive;
}

// The solutions that a general solution can miss: singular ones, and its limit at an infinite constant.
import { absoluteFactor, maySplitLinearly } from "../algebra/factor/absolute.js";
import { factorOver } from "../algebra/factor/extension.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { adjoinRoot, coefficientsIn, extractSquare } from "../algebra/factor/roots.js";
import { valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveSystem } from "../algebra/ideal/system.js";
import { monomialsOf } from "../algebra/linear/relations.js";
import { coefficients, gcd, linearRoot, remainder, valueAtInfinity } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { particular, withoutRoots, type Candidate, type SolutionKind } from "../problem/candidate.js";
import { isAutonomous, type FirstOrderOde } from "./shapes.js";
import { annulsSeparant, isSolution } from "./substitute.js";

/** In terms times variables. A larger curve is left implicit, unless its rational branches are what is asked for. */
const MAX_SIZE_TO_SPLIT = 48;

/** The integer k if the curve is a product of factors y − r·xᵏ, or else null. */
function powerOnBranches(curve: Fraction, x: Variable, y: Variable): number | null {
  const exponents = monomialsOf(curve, [x, y]).map((monomial) => monomial.exponents);
  const [[i, j], [nextI, nextJ] = [i, j]] = exponents;
  const k = (i - nextI) / (nextJ - j);
  return Number.isInteger(k) && exponents.every(([a, b]) => a + k * b === i + k * j) ? k : null;
}

/** Over Q, a quadratic in y splits exactly if its discriminant is a constant times a square. */
function quadraticBranch(curve: Fraction, x: Variable, y: Variable, kind: SolutionKind): Candidate {
  const [c, b, a] = coefficients(curve, y);
  const { outside, inside } = extractSquare(b.mul(b).sub(a.mul(c).mul(4)));
  if (inside.has(x)) return { kind, value: curve, implicit: true };
  const root = adjoinRoot(curve.field.variable(y, 2).sub(inside), y);
  return { kind, value: root.mul(outside).sub(b).div(a).div(2) };
}

/** The functions y(x) on an irreducible curve: explicit if they are rational over the algebraic numbers, or else implicit. */
function branchesOf(irreducible: Fraction, x: Variable, y: Variable, kind: SolutionKind, mustSplit = true): Candidate {
  if (irreducible.degree(y) === 1) return { kind, value: linearRoot(irreducible, y) };
  const curve = primitivePart(irreducible, y, [x]);
  const power = curve.degree(y) > 2 ? powerOnBranches(curve, x, y) : null;
  if (power !== null) return { kind, value: adjoinRoot(curve.substitute(x, 1), y).mul(curve.field.variable(x, power)) };
  if (curve.degree(y) === 2 && curve.field.levels.length === 0 && curve.has(x))
    return quadraticBranch(curve, x, y, kind);
  const isWorthSplitting =
    mustSplit || curve.degree(y) === 2 || curve.termCount * curve.variables.length <= MAX_SIZE_TO_SPLIT;
  const component =
    curve.degree(y) > 1 && isWorthSplitting && maySplitLinearly(curve, [y, x]) ? absoluteFactor(curve, [y, x]) : curve;
  return component.degree(y) === 1 ? { kind, value: adjoinRoot(component, y) } : { kind, value: curve, implicit: true };
}

/** The functions y(x) at which a polynomial in y vanishes. */
export function branches(polynomial: Fraction, x: Variable, y: Variable, kind: SolutionKind): Candidate[] {
  return factorOver(polynomial, y).map(({ base }) => branchesOf(base, x, y, kind));
}

/** Those of them that solve the equation. */
export function solutionsOn(
  ode: FirstOrderOde,
  polynomial: Fraction,
  kind: SolutionKind,
  mustSplit = true,
): Candidate[] {
  const { x, y } = ode;
  return factorOver(polynomial, y)
    .filter(({ base }) => isSolution(ode, { value: base, implicit: true }))
    .map(({ base }) => branchesOf(base, x, y, kind, mustSplit));
}

/** The solutions on which the separant vanishes. Differentiating F along one gives F_x + y′·F_y = 0 as well. */
export function singularSolutions(ode: FirstOrderOde): Candidate[] {
  const { field, polynomial, x, y, p } = ode;
  if (polynomial.degree(p) === 1) return [];
  if (isAutonomous(ode))
    return branches(gcd(polynomial.coefficient(p, 0), polynomial.coefficient(p, 1), y), x, y, "singular");
  const { num: f } = polynomial;
  const total = f.derivative(x).add(f.derivative(y).mul(field.ring.variable(p)));
  const locus = gcd(field.of(f.resultant(f.derivative(p), p)), field.of(f.resultant(total, p)), y);
  return solutionsOn(ode, locus, "singular").filter((candidate) => annulsSeparant(ode, candidate));
}

/** The solutions that a family, rational in its constant, tends to as that grows. */
export function limitsOf(
  ode: FirstOrderOde,
  { value, implicit, functions, auxiliary }: Candidate,
  constant: Variable,
): Candidate[] {
  if (value.field.levels.some((level) => level.dependsOn(constant))) return [];
  if (functions !== undefined && (implicit || auxiliary || functions.hiding(value, constant).length > 0)) return [];
  if (implicit) return solutionsOn(ode, value.lead(constant), "particular");
  const limit = valueAtInfinity(value, constant);
  return limit === null ? [] : [{ ...particular(limit), ...(functions?.within(limit).length ? { functions } : {}) }];
}

/** Whether a family certainly has this solution, or a conjugate of it, at a finite constant. */
export function isMember({ x, y }: FirstOrderOde, family: Candidate, constant: Variable, member: Candidate): boolean {
  const { field } = member.value;
  const { value, implicit, auxiliary } = family;
  const hiding = family.functions?.hiding(value, constant) ?? [];
  const isMoebius =
    !implicit &&
    !auxiliary &&
    hiding.length === 0 &&
    value.rationalDegree(constant) === 1 &&
    value.field.levels.length === 0;
  if (isMoebius && !member.implicit && !member.functions) {
    const gap = field.of(value.num).sub(member.value.mul(field.of(value.den)));
    return gap.has(constant) && !linearRoot(gap, constant).involves(x);
  }
  const isTranscendental = hiding.some(
    ([, { kind, args }]) =>
      kind !== "root" || family.functions?.hiding(args[0], constant).some(([, inner]) => inner.kind !== "root"),
  );
  const whole = member.functions || isTranscendental ? null : withoutRoots(family, y, [constant, y]);
  if (whole === null || [constant, y].some((v) => family.functions?.hiding(whole, v).length)) return false;
  const functions = family.functions?.within(whole).map(([generator]) => generator) ?? [];
  const curve = field.of(
    whole.field.levels.length === 0 ? whole.num.primitiveIn(y) : primitivePart(whole, y, [x, constant]).num,
  );
  const own = whole.field.levels.filter((level) => !field.contains(level));
  if (own.some(({ generator }) => field.isGenerator(generator))) return false;
  const onMember = member.implicit ? remainder(curve, member.value, y) : curve.substitute(y, member.value);
  const equations = coefficientsIn(onMember.num, [x, y, ...functions]).map((c) => field.of(c));
  if (own.length === 0) {
    if (equations.some((c) => !c.has(constant))) return false;
    const common = equations.reduce((known, c) => gcd(known, c, constant), field.zero);
    return common.isZero || factorOver(common, constant).some(({ base }) => remainder(curve, base, constant).has(y));
  }
  const conditions = [...equations, ...own.map(({ minimal }) => field.of(minimal))];
  return field.pool.withScratch(() =>
    solveSystem(field, conditions, [constant, ...own.map(({ generator }) => generator)]).some(
      (component) => component.free.length > 0 || valueAt(curve.in(component.field), [...component.values]).has(y),
    ),
  );
}

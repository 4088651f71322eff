// The solutions that a general solution can miss: singular ones, and its limit at an infinite constant.
import { vanishesAt } from "../algebra/evaluate.js";
import { absoluteFactor } from "../algebra/factor/absolute.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fraction.js";
import { primitivePart } from "../algebra/primitive.js";
import { adjoinRoot } from "../algebra/roots.js";
import { gcd, lowestTerms } from "../algebra/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { isAutonomous, type Candidate, type FirstOrderOde, type SolutionKind } from "./method.js";

/** The functions y(x) on an irreducible curve: explicit if they are rational over the algebraic numbers, or else implicit. */
function branchesOf(irreducible: Fraction, x: Variable, y: Variable, kind: SolutionKind): Candidate {
  const curve = primitivePart(irreducible, y, [x]);
  const component = absoluteFactor(curve, [y, x]);
  return component.degree(y) === 1 ? { kind, value: adjoinRoot(component, y) } : { kind, value: curve, implicit: true };
}

/** The functions y(x) at which a polynomial in y vanishes. */
export function branches(polynomial: Fraction, x: Variable, y: Variable, kind: SolutionKind): Candidate[] {
  return factorOver(polynomial, y).map(({ base }) => branchesOf(base, x, y, kind));
}

/** Whether the branches of an irreducible curve solve the equation, and the separant ∂F/∂y′ vanishes on them. */
function isSingularSolution({ field, polynomial, x, y, p }: FirstOrderOde, curve: Fraction): boolean {
  return field.pool.withScratch(() => {
    const branch = adjoinRoot(curve, y);
    const point = [[p, branch.derivative(x)], [y, branch]] as const;
    return vanishesAt(polynomial.num.derivative(p), point) && vanishesAt(polynomial.num, point);
  });
}

/** The solutions on which the separant vanishes. Differentiating F along one gives F_x + y′·F_y = 0 as well. */
export function singularSolutions(ode: FirstOrderOde): Candidate[] {
  const { field, polynomial, x, y, p } = ode;
  if (polynomial.degree(p) === 1) return [];
  if (isAutonomous(ode)) return branches(gcd(polynomial.coefficient(p, 0), polynomial.coefficient(p, 1), y), x, y, "singular");
  const { num: f } = polynomial;
  const total = f.derivative(x).add(f.derivative(y).mul(field.ring.variable(p)));
  const locus = gcd(field.of(f.resultant(f.derivative(p), p)), field.of(f.resultant(total, p)), y);
  return factorOver(locus, y).filter(({ base }) => isSingularSolution(ode, base)).map(({ base }) => branchesOf(base, x, y, "singular"));
}

/** Whether a rational family takes this rational value at a finite constant. */
export function isMember(family: Fraction, constant: Variable, value: Fraction, x: Variable): boolean {
  if (!family.field.contains(value.field) && !value.field.contains(family.field)) return false;
  const [difference] = lowestTerms(family.sub(value), constant);
  const conditions = difference.num.collect(x).map(([, c]) => difference.field.of(c));
  return conditions.reduce((common, c) => gcd(common, c, constant)).degree(constant) > 0;
}

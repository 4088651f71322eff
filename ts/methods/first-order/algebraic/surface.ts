// The method of Ngô and Winkler (Grasegger's Algorithm 2; Vo's Algorithm 2). A proper parametrization of the surface
// F(x, y, y′) = 0 turns the equation into a planar system. A rational first integral of that is one of the equation,
// and eliminating y′ from its level sets gives the general solution.
import { factorOver } from "../../../algebra/factor/extension.js";
import { primitivePart } from "../../../algebra/factor/primitive.js";
import { assign, commonField, valueAt } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { rationalFirstIntegral } from "../../../calculus/first-integrals/first-integral.js";
import { degreeOf, type Parametrization } from "../../../geometry/hypersurface.js";
import { parametrize } from "../../../geometry/surfaces/parametrize.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { DirectMethod } from "../../../problem/method.js";
import { generalCurve } from "../../../problem/outcome.js";
import type { Steps } from "../../../problem/steps.js";
import { suppliedFor } from "../../../problem/supplied.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { isSolution } from "../../substitute.js";

/** The degree up to which a first integral is sought, if Vo's bound is higher or there is none. */
const SEARCH_DEGREE = 24;

export interface AssociatedSystem {
  /** Of (x, y, y′). */
  readonly surface: Parametrization;
  /** The derivatives of its two parameters along the solutions. */
  readonly rates: readonly Fraction[];
}

/** From x′ = 1 and y′ = χ₃, by Cramer's rule (Zucca 4.7). Null if no parametrization is found. */
export function associatedSystem(
  { field, polynomial, x, y, p, supplied }: FirstOrderOde,
  steps: Steps,
  known?: Parametrization,
): AssociatedSystem | null {
  const [s, t] = known?.parameters ?? [field.pool.fresh(), field.pool.fresh()];
  const equation = { polynomial, coordinates: [x, y, p] };
  const surface = known ?? suppliedFor(equation, [s, t], supplied) ?? parametrize(equation, [s, t]);
  if (surface === null) return null;
  const [first, second, third] = surface.point;
  const determinant = first
    .partial(s)
    .mul(second.partial(t))
    .sub(first.partial(t).mul(second.partial(s)));
  const rates = [
    second.partial(t).sub(third.mul(first.partial(t))),
    third.mul(first.partial(s)).sub(second.partial(s)),
  ].map((rate) => rate.div(determinant));
  steps.name(s, "s");
  steps.name(t, "t");
  steps.add`The surface has the parametrization (${first}, ${second}, ${third}).`;
  steps.add`The associated system is ${field.variable(s)}' = ${rates[0]}, ${field.variable(t)}' = ${rates[1]}.`;
  return { surface, rates };
}

/** The numerator and the denominator of a rational first integral of a planar system, or null if none has this degree. */
export function firstIntegralOfSystem(
  rates: readonly Fraction[],
  [s, t]: readonly Variable[],
  degree: number,
): Fraction[] | null {
  const field = commonField(rates);
  return rates[0].isZero
    ? [field.variable(s), field.one]
    : rationalFirstIntegral({ slope: rates[1].div(rates[0]), x: s, y: t }, degree);
}

/** Theorem 3.3.1: the degree of the system's first integral, if the equation has an algebraic general solution of degree n. */
function voBound({ x, y, p }: FirstOrderOde, { inverse }: Parametrization, n: number): number {
  const degreeIn = (v: Variable): number => inverse.reduce((sum, f) => sum + f.rationalDegree(v), 0);
  // The derivative along a curve of degree n has degree up to n, which the thesis leaves out of the second term.
  return n ** 3 * (degreeIn(x) + degreeIn(y) + 2 * degreeIn(p));
}

/** The irreducible family of curves on which a rational first integral of the equation is the constant. */
function levelCurves(ode: FirstOrderOde, level: Fraction, constant: Variable): Fraction | undefined {
  const { polynomial, x, y, p } = ode;
  const eliminated = primitivePart(level.field.of(polynomial.num.resultant(level.num, p)), constant, [y, x]);
  return factorOver(eliminated, y)
    .map(({ base }) => primitivePart(base, y, [x, constant]))
    .find((value) => isSolution(ode, { value, implicit: true }));
}

export const surfaceMethod: DirectMethod<FirstOrderView> = {
  name: "surface",
  shape: algebraicFirstOrder,
  finds: ["rational-general", "algebraic-general"],
  applies: () => true,
  run({ ode, find, degree, constant, steps }) {
    const { x, y } = ode;
    // Vo's steps 1 and 3 (Grasegger's 1): the parametrization with its inverse, and the associated system.
    const system = associatedSystem(ode, steps);
    if (system === null) return { status: "gave-up", reason: "no parametrization of the surface was found" };
    const { surface, rates } = system;
    // Step 2: the degree bound.
    const bound = find === "algebraic-general" && degree !== undefined ? voBound(ode, surface, degree) : Infinity;
    // Steps 4 and 5 (Grasegger's 2 and 3): the general invariant curve, as the level set of a first integral.
    const integral = firstIntegralOfSystem(rates, surface.parameters, Math.min(bound, SEARCH_DEGREE));
    if (integral === null) {
      const reason = `the associated system has no rational first integral of degree ${Math.min(bound, SEARCH_DEGREE)} or less`;
      return bound <= SEARCH_DEGREE
        ? { status: "impossible", of: "algebraic-general", reason }
        : { status: "gave-up", reason };
    }
    steps.add`It has the first integral ${integral[0].div(integral[1])}.`;
    const field = commonField([...integral, ...surface.point]);
    // In place of steps 6 to 9 (4 to 6), which solve the system in time: the inverse carries the level set back to x,
    // y, y′.
    const level = valueAt(
      integral[0].sub(integral[1].mul(field.variable(constant))).formal,
      assign(surface.parameters, surface.inverse),
    );
    const family = levelCurves(ode, field.of(level.num), constant);
    if (family === undefined) return { status: "gave-up", reason: "the first integral's level sets gave no solution" };

    // The integral has least degree, so every rational first integral is a function of it.
    const found = degreeOf({ polynomial: family, coordinates: [x, y] });
    if (find === "rational-general" && family.degree(y) > 1) {
      return {
        status: "impossible",
        of: find,
        reason: `the general solution has degree ${family.degree(y)} in the unknown`,
      };
    }
    // Steps 10 and 11: compare the degree with the one asked for.
    if (find === "algebraic-general" && found > (degree ?? Infinity))
      return { status: "impossible", of: find, reason: `the algebraic general solution has degree ${found}` };
    return generalCurve(family, y);
  },
};

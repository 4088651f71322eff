// The equation of degree one that a parametrization of the curve F(x, y, y′) = 0 over K(x) leaves (Vo 4.3).
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { coprimeParts } from "../../algebra/factor/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { isPlainlyUnsplit } from "../../algebra/polynomials/univariate.js";
import { analyseCurve } from "../../geometry/curve.js";
import type { Hypersurface, Parametrization } from "../../geometry/hypersurface.js";
import { attachment } from "../../kernel/attachment.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Steps } from "../../problem/steps.js";
import { suppliedFor } from "../../problem/supplied.js";
import type { FirstOrderOde } from "../shapes.js";

export interface AssociatedEquation {
  readonly t: Variable;
  /** t′ = slope, by (4.1). */
  readonly slope: Fraction;
  /** Of (y, y′). */
  readonly curve: Parametrization;
}

export interface NoParametrization {
  readonly reason: string;
  readonly splits: boolean;
  readonly genus?: number;
}

/** The equation t′ = slope. */
export function odeOfSlope(slope: Fraction, x: Variable, t: Variable): FirstOrderOde {
  const { field } = slope;
  const p = field.pool.fresh();
  const [num, den] = coprimeParts(slope, [t, x]);
  return { field, polynomial: den.mul(field.variable(p)).sub(num), x, y: t, p };
}

const known = attachment<FirstOrderOde, AssociatedEquation | NoParametrization>();

function compute(
  { field, polynomial, x, y, p, supplied }: FirstOrderOde,
  conicPencil?: Hypersurface["conicPencil"],
): AssociatedEquation | NoParametrization {
  const splits =
    polynomial.degree(y) !== 1 &&
    !isPlainlyUnsplit(polynomial, p, y) &&
    field.pool.withScratch(() => absoluteFactor(polynomial, [p, y]).degree(p) < polynomial.degree(p));
  if (splits) return { reason: "the curve splits over the algebraic functions of the variable", splits };
  const t = field.pool.fresh();
  const given = suppliedFor({ polynomial, coordinates: [y, p] }, [t], supplied);
  const { genus, parametrization: curve } = given
    ? { genus: 0, parametrization: given }
    : analyseCurve({ polynomial, coordinates: [y, p], rationalIn: [x], conicPencil }, t);
  if (curve === null) return { reason: `the curve has genus ${genus}`, splits, genus };
  const [p1, p2] = curve.point;
  const slope = p2.sub(p1.derivative(x)).div(p1.partial(t));

  return { t, slope, curve };
}

function explain(
  { field, polynomial, y, p }: FirstOrderOde,
  { t, slope, curve }: AssociatedEquation,
  steps: Steps,
): void {
  const [Y, P] = [field.variable(y), field.variable(p)];
  steps.name(t, "t");
  steps.add`Read ${polynomial} = 0 as a curve in ${Y} and ${P}. It has the parametrization (${curve.point[0]}, ${curve.point[1]}).`;
  steps.add`The second coordinate must be the derivative of the first, which gives the associated equation ${field.variable(t)}' = ${slope}.`;
}

/** Methods share one result, unless it is that `conicPencil` gave up. */
export function associatedEquation(
  ode: FirstOrderOde,
  steps: Steps,
  conicPencil?: Hypersurface["conicPencil"],
): AssociatedEquation | NoParametrization {
  const result = known.get(ode) ?? compute(ode, conicPencil);
  if (!("genus" in result) || result.genus !== 0) known.set(ode, result);
  if (steps.wanted && "curve" in result) explain(ode, result, steps);
  return result;
}

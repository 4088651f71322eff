// The equation of degree one that a parametrization of the curve F(x, y, y′) = 0 over K(x) leaves (Vo 4.3).
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { coprimeParts } from "../../algebra/factor/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { analyseCurve } from "../../geometry/curve.js";
import type { Parametrization } from "../../geometry/hypersurface.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Steps } from "../../problem/steps.js";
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
}

/** The equation t′ = slope. */
export function odeOfSlope(slope: Fraction, x: Variable, t: Variable): FirstOrderOde {
  const { field } = slope;
  const p = field.pool.fresh();
  const [num, den] = coprimeParts(slope, [t, x]);
  return { field, polynomial: den.mul(field.variable(p)).sub(num), x, y: t, p };
}

const known = new WeakMap<FirstOrderOde, AssociatedEquation | NoParametrization>();

function compute({ field, polynomial, x, y, p }: FirstOrderOde, steps: Steps): AssociatedEquation | NoParametrization {
  const splits = field.pool.withScratch(() => absoluteFactor(polynomial, [p, y]).degree(p) < polynomial.degree(p));
  if (splits) return { reason: "the curve splits over the algebraic functions of the variable", splits };
  const t = field.pool.fresh();
  const { genus, parametrization: curve } = analyseCurve({ polynomial, coordinates: [y, p], rationalIn: [x] }, t);
  if (curve === null) return { reason: `the curve has genus ${genus}`, splits };
  const [p1, p2] = curve.point;
  const slope = p2.sub(p1.derivative(x)).div(p1.partial(t));
  steps.name(t, "t");
  steps.add`The curve has the parametrization (${p1}, ${p2}).`;
  steps.add`The associated equation is ${field.variable(t)}' = ${slope}.`;
  return { t, slope, curve };
}

/** Methods share one result. */
export function associatedEquation(ode: FirstOrderOde, steps: Steps): AssociatedEquation | NoParametrization {
  const result = known.get(ode) ?? compute(ode, steps);
  known.set(ode, result);
  return result;
}

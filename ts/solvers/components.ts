// Splits a first-order equation into the factors that are solved one by one.
import { absoluteFactor } from "../algebra/factor/absolute.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fraction.js";
import { primitivePart } from "../algebra/primitive.js";
import { coefficients, gcd } from "../algebra/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import type { FirstOrderOde } from "./method.js";

export interface Components {
  /** One from each class of conjugate factors with y′. */
  odes: FirstOrderOde[];
  /** The product of the factors with y but without y′. Its branches are solutions too. */
  algebraic: Fraction;
}

export function componentsOf(polynomial: Fraction, x: Variable, y: Variable, p: Variable): Components {
  const odes = factorOver(polynomial, p).map(({ base }) => {
    const factor = absoluteFactor(primitivePart(base, p, [y, x]), [p, y, x]);
    return { field: factor.field, polynomial: factor.field.of(factor.num), x, y, p };
  });
  return { odes, algebraic: coefficients(polynomial, p).reduce((common, c) => gcd(common, c, y)) };
}

// Splits an equation into the factors that are solved one by one.
import { absoluteFactor } from "../algebra/factor/absolute.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { coefficients, gcd } from "../algebra/polynomials/univariate.js";
import { Jets, type JetEquation } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import type { FirstOrderOde } from "./method.js";

export interface Components {
  /** One from each class of conjugate factors with y′. */
  odes: FirstOrderOde[];
  /** The product of the factors with y but without y′. Its branches are solutions too. */
  algebraic: Fraction;
}

/** One from each class of conjugate factors that have a derivative of the highest order. */
export function leadingFactors({ polynomial, jets }: JetEquation): Fraction[] {
  const derivatives = jets.in(polynomial).reverse();
  const variables = [...derivatives.map(({ variable }) => variable), ...jets.variables];
  const tops = variables.slice(0, derivatives.filter(({ by }) => by.length === derivatives[0].by.length).length);
  const factors = tops.flatMap((top, k) =>
    factorOver(polynomial, top)
      .map(({ base }) => primitivePart(base, top, variables))
      .filter((f) => tops.slice(0, k).every((v) => !f.has(v))),
  );
  return factors
    .map((f) =>
      absoluteFactor(
        f,
        variables.filter((v) => f.has(v)),
      ),
    )
    .map((f) => f.field.of(f.num));
}

export function componentsOf(polynomial: Fraction, x: Variable, y: Variable, p: Variable): Components {
  const jets = new Jets(polynomial.field.pool, y, [x], [{ variable: p, by: [x] }]);
  const odes = (polynomial.has(p) ? leadingFactors({ polynomial, jets }) : []).map((factor) => ({
    field: factor.field,
    polynomial: factor,
    x,
    y,
    p,
  }));
  return { odes, algebraic: coefficients(polynomial, p).reduce((common, c) => gcd(common, c, y)) };
}

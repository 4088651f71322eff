// Where a real rational function changes its sign.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";

export interface SignChange {
  readonly point: Fraction;
  /** The sign just after it. */
  readonly direction: Fraction;
}

/** Null unless each factor of odd multiplicity is linear, or quadratic with a number for its discriminant. */
export function signChanges(functions: DifferentialField, u: Fraction, x: Variable): SignChange[] | null {
  const { field } = u;
  if (functions.hiding(u, x).length > 0 || field.isAlgebraic(u.num)) return null;
  const factors = irreducibleFactors(u.num.mul(u.den)).filter(
    ({ base, exponent }) => base.has(x) && exponent % 2 === 1,
  );
  const changes: SignChange[] = [];
  for (const { base, exponent } of factors) {
    const factor = field.of(base);
    const [c, b, a] = coefficients(factor, x);
    const discriminant = base.degree(x) === 2 ? b.mul(b).sub(a.mul(c).mul(4)) : null;
    if (base.degree(x) > 1 && !discriminant?.isNumber) return null;
    if (discriminant && looksNegative(discriminant)) continue;
    const root = discriminant && functions.power(discriminant, field.rational(1, 2));
    const points = root ? [root, root.neg()].map((each) => each.sub(b).div(a.mul(2))) : [c.div(b).neg()];
    const slope = field.of(u.num.mul(u.den)).div(factor.pow(exponent)).mul(factor.derivative(x));
    for (const point of points)
      changes.push({ point, direction: signOf(functions, functions.reduce(slope.substitute(x, point))) });
  }
  return changes;
}

/** The sign of a + b·√d is that of the term with the larger square. */
function signOf(functions: DifferentialField, constant: Fraction): Fraction {
  const [root, ...others] = constant.variables;
  const generator = root === undefined || others.length > 0 ? undefined : functions.get(root);
  if (!generator || rootIndex(generator) !== 2 || !generator.args[0].isNumber || constant.den.has(root))
    return functions.call("sign", constant);
  const [a, b] = coefficients(constant, root);
  return functions.call("sign", looksNegative(a.mul(a).sub(b.mul(b).mul(generator.args[0]))) ? b : a);
}

// Integrates a small rational function over Q whose poles are rational, from its Laurent series at each of them.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Dense, RationalCoefficients, hasSmallRationalCoefficients } from "../../algebra/polynomials/dense.js";
import { rationalRoots } from "../../algebra/polynomials/rational-roots.js";
import { RATIONALS } from "../../algebra/polynomials/rationals.js";
import { denseCoefficients, type Variable } from "../../kernel/polynomial.js";
import type { LogTerm, Primitive } from "./primitive.js";

/** The work is quadratic in the degree, and the kernels overtake it. */
const MAX_DEGREE = 8;

/** Null for any other function. */
export function byRationalPoles(f: Fraction, x: Variable): Primitive | null {
  const { field } = f;
  if (f.rationalDegree(x) > MAX_DEGREE || !hasSmallRationalCoefficients(f, x)) return null;
  const integers = denseCoefficients(f.den, x);
  const poles = rationalRoots(integers);
  if (poles === null) return null;
  const numbers = new RationalCoefficients(field);
  const [num, den] = [numbers.read(field.of(f.num), x), new Dense(RATIONALS, integers.map(RATIONALS.integer))];
  let rest = num.degree < den.degree ? field.zero : numbers.write(num.quotient(den).integral(), x);
  const terms: LogTerm[] = [];
  for (const { root, multiplicity } of poles) {
    const cofactor = den.expansionAt(root, 2 * multiplicity).lowered(multiplicity);
    const series = num.expansionAt(root, multiplicity).seriesOver(cofactor, multiplicity);
    const argument = field.variable(x).mul(root.den).sub(root.num);
    for (let k = 0; k < multiplicity; k++) {
      const [c, order] = [series[multiplicity - 1 - k], BigInt(k)];
      if (c.num === 0n) continue;
      if (k === 0) terms.push({ name: "log", coefficient: field.rational(c.num, c.den), argument });
      else rest = rest.sub(field.rational(c.num * root.den ** order, c.den * order).div(argument.pow(k)));
    }
  }
  return { rest, terms };
}

// Polynomials in several variables over a tower, where the kernels' gcd does not see the generators' relations.
import type { Variable } from "../../kernel/polynomial.js";
import { irreducibleFactors } from "./factor.js";
import type { Fraction } from "../fields/fraction.js";
import { coefficientsIn } from "./roots.js";
import { gcd, quotient } from "../polynomials/univariate.js";

/** The multiple of a polynomial in the variables that has integer coefficients, no generator in the first of them, and no content over Z. */
export function withRationalLead(f: Fraction, variables: readonly Variable[]): Fraction {
  if (f.isZero) return f;
  const { field } = f;
  return field.of(field.ratio(f.num, coefficientsIn(f.num, variables)[0]).num);
}

/** f ≠ 0 without its factors that are free of x, as a polynomial in the variables. */
export function primitivePart(f: Fraction, x: Variable, variables: readonly Variable[]): Fraction {
  const { field } = f;
  let part = field.of(f.num.primitiveIn(x));
  for (const v of variables) {
    if (v === x || !field.isAlgebraic(part.num)) continue;
    const content = part.num
      .collect(x)
      .reduce((common, [, c]) => (common.isOne ? common : gcd(common, field.of(c), v)), field.zero);
    if (content.degree(v) <= 0) continue;
    part = field.of(
      quotient(
        part,
        primitivePart(
          field.of(content.num),
          v,
          variables.filter((other) => other !== x),
        ),
        v,
      ).num,
    );
  }
  return withRationalLead(part, [x, ...variables]);
}

/** A rational function of the variables as two polynomials in them that are coprime over its field. */
export function coprimeParts(
  f: Fraction,
  variables: readonly Variable[],
): [numerator: Fraction, denominator: Fraction] {
  const { field } = f;
  let [num, den] = [field.of(f.num), field.of(f.den)];
  // A common factor divides a factor of the denominator, and each coefficient of the variables that this one lacks.
  for (const { base, exponent } of field.isAlgebraic(f.num) && !f.den.isConstant ? irreducibleFactors(f.den) : []) {
    const v = variables.find((each) => base.has(each));
    for (let k = 0; k < exponent && v !== undefined && base.termCount > 1; k++) {
      const parts = coefficientsIn(
        num.num,
        variables.filter((other) => !base.has(other)),
      ).sort((a, b) => a.termCount - b.termCount);
      const common = parts.reduce(
        (factor, part) => (factor.has(v) && part.has(v) ? gcd(field.of(part), factor, v) : field.one),
        field.of(base),
      );
      if (!common.has(v)) break;
      const divisor = primitivePart(common, v, variables);
      [num, den] = [quotient(num, divisor, v), quotient(den, divisor, v)];
    }
  }
  const scale = field.ratio(num.den.mul(den.den), num.den.gcd(den.den));
  return [num.mul(scale), den.mul(scale)];
}

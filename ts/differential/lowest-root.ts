import { squarefreeOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { lowestTerms } from "../algebra/polynomials/univariate.js";
import { gcdOfNumbers } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import type { DifferentialField } from "./field.js";
import { looksNegative } from "./signs.js";

/** f as a constant times the largest power of a rational function of x whose exponent divides the index. */
export function asPower(
  f: Fraction,
  index: number,
  x: Variable,
): { constant: Fraction; base: Fraction; exponent: number } {
  const parts = lowestTerms(f, x).map((part) => squarefreeOver(part, x));
  const exponent = gcdOfNumbers([index, ...parts.flat().map((factor) => factor.exponent)]);
  const [above, below] = parts.map((part) =>
    f.field.product(part.map((factor) => factor.base.pow(factor.exponent / exponent))),
  );
  const base = above.div(below);
  const constant = f.div(base.pow(exponent));
  return exponent % 2 === 1 && looksNegative(constant)
    ? { constant: constant.neg(), base: base.neg(), exponent }
    : { constant, base, exponent };
}

/** Some root of f, whose binomial does not split into several curves. */
export function lowestRoot(functions: DifferentialField, f: Fraction, index: number, x: Variable): Fraction {
  const { field } = functions;
  const { constant, base, exponent } = asPower(f, index, x);
  if (exponent === 1) return functions.power(f, field.rational(1, index));
  return functions
    .power(constant, field.rational(1, index))
    .mul(functions.power(base, field.rational(exponent, index)));
}

// Signs, for choosing among forms that are all correct.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { Complex } from "../numeric/complex.js";
import { fractionValue, polynomialValue } from "../numeric/polynomial.js";
import { DOUBLES } from "../numeric/reals.js";

/** With each parameter between 0 and 1, and each generator the principal root of its binomial. */
export function isRoughlyPositive(constant: Fraction): boolean {
  const valueOf = (variable: Variable): Complex => {
    const level = constant.field.levels.find(({ generator }) => generator === variable);
    if (level === undefined) return Complex.of(DOUBLES, 1 / (1.3 + variable / 7));
    const [last, first] = [0, level.degree].map((exponent) =>
      polynomialValue(DOUBLES, level.minimal.coefficient(variable, exponent), valueOf),
    );
    return last
      .div(first)
      .neg()
      .pow(Complex.of(DOUBLES, 1 / level.degree));
  };
  const value = fractionValue(DOUBLES, constant, valueOf);
  return value.imaginary.isNegligibleIn(value, 30) && value.parts[0] > 0;
}

/** Whether it is better written as minus something: a negative number, or a formula whose terms are mostly negative. */
export function looksNegative(f: Fraction): boolean {
  const { field, num, den } = f;
  if (num.termCount === 1 && den.termCount === 1) return num.leadingCoefficient < 0n;
  const isSurd = num.termCount > 1 && f.variables.every((v) => field.isGenerator(v));
  if (isSurd && [f, f.neg()].some(isRoughlyPositive)) return !isRoughlyPositive(f);
  const balance = (p: Polynomial): number =>
    p.terms().reduce((sum, { coefficient }) => sum + (coefficient < 0n ? -1 : 1), 0) || Number(p.leadingCoefficient);
  return balance(num) * balance(den) < 0;
}

// Values of exact polynomials and their ratios.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Polynomial, Term, Variable } from "../kernel/polynomial.js";
import { Complex } from "./complex.js";
import type { Reals } from "./reals.js";

const unpacked = new WeakMap<Polynomial, readonly Term[]>();

export function termsOf(polynomial: Polynomial): readonly Term[] {
  const terms = unpacked.get(polynomial) ?? polynomial.terms();
  unpacked.set(polynomial, terms);
  return terms;
}

export function polynomialValue(
  reals: Reals<unknown>,
  polynomial: Polynomial,
  valueOf: (variable: Variable) => Complex,
): Complex {
  return termsOf(polynomial).reduce(
    (sum, { coefficient, exponents }) =>
      sum.add(
        exponents.reduce(
          (term, exponent, v) => (exponent > 0 ? term.mul(valueOf(v).pow(exponent)) : term),
          Complex.of(reals, coefficient),
        ),
      ),
    Complex.of(reals, 0),
  );
}

export function fractionValue(
  reals: Reals<unknown>,
  { num, den }: Fraction,
  valueOf: (variable: Variable) => Complex,
): Complex {
  return polynomialValue(reals, num, valueOf).div(polynomialValue(reals, den, valueOf));
}

// Linear algebra on polynomials, seen as vectors of their coefficients in some variables.
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import { nullSpace } from "./matrix.js";
import type { Tower } from "../fields/tower.js";

export interface Monomial {
  readonly exponents: readonly number[];
  readonly coefficient: Fraction;
}

/** The terms of a polynomial in the variables, in descending lexicographic order, with coefficients in `field`. */
export function monomialsOf(f: Fraction, variables: readonly Variable[], field: Tower = f.field): Monomial[] {
  const monomials: Monomial[] = [];
  const exponents = variables.slice();
  const descend = (rest: Polynomial, from: number): void => {
    let k = from;
    while (k < variables.length && !rest.has(variables[k])) exponents[k++] = 0;
    if (k === variables.length) monomials.push({ exponents: exponents.slice(), coefficient: field.ratio(rest, f.den) });
    else
      for (const [exponent, part] of rest.collect(variables[k])) {
        exponents[k] = exponent;
        descend(part, k + 1);
      }
  };
  if (!f.isZero) descend(f.num, 0);
  return monomials;
}

/** Exponents may be negative. */
export function monomial(field: Tower, variables: readonly Variable[], exponents: readonly number[]): Fraction {
  return field.product(variables.map((v, k) => field.variable(v, exponents[k])));
}

/** A column for each polynomial, and a row for each monomial that occurs. */
export function coefficientRows(
  field: Tower,
  polynomials: readonly Fraction[],
  variables: readonly Variable[],
): Fraction[][] {
  const rows = new Map<string, Fraction[]>();
  polynomials.forEach((f, column) => {
    for (const { exponents, coefficient } of monomialsOf(f, variables, field)) {
      field.ring.kernels.deadline.tick(polynomials.length);
      const row = rows.get(exponents.join()) ?? new Array<Fraction>(polynomials.length).fill(field.zero);
      row[column] = coefficient;
      rows.set(exponents.join(), row);
    }
  });
  return [...rows.values()];
}

/** A basis, as `nullSpace` gives it, of the relations over `field` among polynomials in the variables. */
export function linearRelations(
  field: Tower,
  polynomials: readonly Fraction[],
  variables: readonly Variable[],
): (readonly Fraction[])[] {
  return nullSpace(field, coefficientRows(field, polynomials, variables), polynomials.length);
}

export function combination(field: Tower, weights: readonly Fraction[], elements: readonly Fraction[]): Fraction {
  return field.sum(elements.map((element, k) => element.mul(weights[k])));
}

/** The elements times the least common multiple of their denominators. */
export function withoutDenominators(field: Tower, elements: readonly Fraction[]): Fraction[] {
  const multiple = elements.reduce((lcm, { den }) => lcm.mul(den.divExact(lcm.gcd(den))), field.ring.one);
  return elements.map((element) => element.field.of(element.num.mul(multiple.divExact(element.den))));
}

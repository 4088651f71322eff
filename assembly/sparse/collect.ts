// A polynomial seen as one in a chosen variable, with polynomials in the others as its coefficients.
import { spend } from "../deadline";
import { mark } from "../memory/arena";
import { Block } from "../memory/block";
import { descendingOrder } from "../memory/sort";
import { add, subtract } from "./add";
import { multiplyCoefficients } from "./coefficient";
import { bitsFor, raiseExponent } from "./monomial";
import { multiply, power } from "../product/multiply";
import { Polynomial } from "./polynomial";
import { retain } from "./transfer";

/** The terms' indices by descending exponent of the variable, and lexicographically within one exponent. */
export function orderByExponent(p: Polynomial, variable: i32): Block<i32> {
  const exponents = Block.allocate<u64>(p.length);
  for (let i = 0; i < p.length; i++) exponents[i] = p.exponent(i, variable);
  return descendingOrder(exponents, 1, p.length);
}

/** The coefficients that are not zero, from the highest exponent down. */
export class Collected {
  exponents: i32[] = [];
  coefficients: Polynomial[] = [];

  constructor(p: Polynomial, variable: i32) {
    const order = orderByExponent(p, variable);
    for (let start = 0, end = 0; start < p.length; start = end) {
      const exponent = p.exponent(order[start], variable);
      while (end < p.length && p.exponent(order[end], variable) == exponent) end++;
      const coefficient = p.emptyLike(end - start);
      for (let i = start; i < end; i++) {
        const monomial = coefficient.push(p.monomial(order[i]), p.coefficients[order[i]]);
        if (exponent > 0) raiseExponent(monomial, variable, p.bits, -exponent);
      }
      this.exponents.push(exponent);
      this.coefficients.push(coefficient);
    }
  }
}

/** The terms whose exponent of the variable is from `low` to before `high`, divided by its `low`-th power. */
export function slice(p: Polynomial, variable: i32, low: i32, high: i64): Polynomial {
  spend(p.length);
  const result = p.emptyLike(p.length);
  for (let i = 0; i < p.length; i++) {
    const exponent = p.exponent(i, variable);
    if (exponent < low || exponent >= high) continue;
    const monomial = result.push(p.monomial(i), p.coefficients[i]);
    if (low > 0) raiseExponent(monomial, variable, p.bits, -low);
  }
  return result;
}

export function coefficientOf(p: Polynomial, variable: i32, exponent: i32): Polynomial {
  return slice(p, variable, exponent, <i64>exponent + 1);
}

export function variablePower(variable: i32, exponent: i32): Polynomial {
  const result = Polynomial.constant(1).widened(bitsFor(exponent), variable + 1);
  raiseExponent(result.monomials, variable, result.bits, exponent);
  return result;
}

export function derivative(p: Polynomial, variable: i32): Polynomial {
  const result = p.emptyLike(p.length);
  for (let i = 0; i < p.length; i++) {
    const c = multiplyCoefficients(p.coefficients[i], p.exponent(i, variable));
    if (c != 0) raiseExponent(result.push(p.monomial(i), c), variable, p.bits, -1);
  }
  return result;
}

/** lc(b)^(deg a − deg b + 1) · a mod b, or a itself if its degree is below that of b ≠ 0. */
export function pseudoRemainder(a: Polynomial, b: Polynomial, variable: i32): Polynomial {
  const divisorDegree = b.degree(variable);
  const lead = coefficientOf(b, variable, divisorDegree);
  const tail = slice(b, variable, 0, divisorDegree);
  let degree = a.degree(variable);
  let unusedLeads = max(0, degree - divisorDegree + 1);
  for (const position = mark(); degree >= divisorDegree; degree = a.degree(variable), unusedLeads--) {
    const top = multiply(coefficientOf(a, variable, degree), variablePower(variable, degree - divisorDegree));
    a = retain(position, subtract(multiply(slice(a, variable, 0, degree), lead), multiply(top, tail)));
  }
  return a.length == 0 ? a : multiply(a, power(lead, unusedLeads));
}

/** denominator^(deg p) · p(numerator / denominator), by Horner's rule. */
export function substitute(p: Polynomial, variable: i32, numerator: Polynomial, denominator: Polynomial): Polynomial {
  if (p.length == 0) return p;
  const parts = new Collected(p, variable);
  const count = parts.exponents.length;
  const weights = [Polynomial.constant(1)];
  for (let k = 1; k < count; k++) {
    weights.push(multiply(weights[k - 1], power(denominator, parts.exponents[k - 1] - parts.exponents[k])));
  }
  let result = parts.coefficients[0];
  for (let k = 1, position = mark(); k < count; k++) {
    const shifted = multiply(result, power(numerator, parts.exponents[k - 1] - parts.exponents[k]));
    result = retain(position, add(shifted, multiply(parts.coefficients[k], weights[k])));
  }
  return multiply(result, power(numerator, parts.exponents[count - 1]));
}

// If every exponent of a variable is a multiple of k, the gcd is a polynomial in its k-th power.
import { gcdWords } from "../integer/integer";
import { Block } from "../memory/block";
import { raiseExponent } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";

function stride(p: Polynomial, variable: i32, seed: i32): i32 {
  for (let i = 0; i < p.length && seed != 1; i++) seed = <i32>gcdWords(p.exponent(i, variable), seed);
  return seed;
}

/** The gcd of each variable's exponents, or null if none is above 1. */
export function commonStrides(a: Polynomial, b: Polynomial, degrees: Block<i32>): Block<i32> | null {
  const strides = Block.allocate<i32>(a.variableCount);
  let found = false;
  for (let v = 0; v < a.variableCount; v++) {
    strides[v] = degrees[v] == 0 ? 1 : stride(b, v, stride(a, v, degrees[v]));
    found = found || strides[v] > 1;
  }
  return found ? strides : null;
}

/** Divides the exponents by the strides or, if `inflating`, multiplies them. The packing has room. */
export function restride(p: Polynomial, strides: Block<i32>, variableCount: i32, inflating: bool): Polynomial {
  const result = p.withMonomials(p.monomials.copy(p.length * p.words));
  for (let v = 0; v < variableCount; v++) {
    for (let i = 0; i < p.length && strides[v] > 1; i++) {
      const e = p.exponent(i, v);
      raiseExponent(result.monomial(i), v, p.bits, (inflating ? e * strides[v] : e / strides[v]) - e);
    }
  }
  return result;
}

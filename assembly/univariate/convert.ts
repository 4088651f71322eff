// Between a sparse polynomial in one variable and its dense image modulo the current prime.
import { residue } from "../integer/integer";
import { Block } from "../memory/block";
import { prime } from "../modular/field";
import { bitsFor, raiseExponent, wordsFor } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Dense } from "./dense";

export function denseOf(p: Polynomial, variable: i32): Dense {
  const length = <i64>p.degree(variable) + 1;
  const coefficients = Block.zeros<u32>(length);
  for (let i = 0; i < p.length; i++) coefficients[p.exponent(i, variable)] = residue(p.coefficients[i], prime);
  return Dense.of(coefficients, <i32>length);
}

export function sparseOf(p: Dense, variable: i32): Polynomial {
  const bits = bitsFor(p.degree);
  const result = Polynomial.empty(bits, wordsFor(variable + 1, bits), p.length);
  for (let e = p.degree; e >= 0; e--) {
    if (p.coefficients[e] != 0) raiseExponent(result.pushConstant(p.coefficients[e]), variable, bits, e);
  }
  return result;
}

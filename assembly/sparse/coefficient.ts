// The coefficient ring of the current call: Z, or the integers modulo the characteristic as 0 … p − 1.
import { Int, divideIntegers, multiplyIntegers, negate, residue } from "../integer/integer";
import { inverseMod, mulMod, prime, usePrime } from "../modular/field";
import { Polynomial } from "./polynomial";

export let characteristic: u32 = 0;

export function useCharacteristic(modulus: u32): void {
  characteristic = modulus;
  // An interrupted call may have left an extension field in use.
  usePrime(modulus != 0 ? modulus : prime);
}

@inline
export function canonical(c: Int): Int {
  return characteristic == 0 ? c : residue(c, characteristic);
}

@inline
export function multiplyCoefficients(a: Int, b: Int): Int {
  return canonical(multiplyIntegers(a, b));
}

@inline
export function negateCoefficient(c: Int): Int {
  return canonical(negate(c));
}

/** A polynomial with integer coefficients, in the current ring. */
export function reduced(p: Polynomial): Polynomial {
  const result = p.emptyLike(p.length);
  for (let i = 0; i < p.length; i++) {
    const c = canonical(p.coefficients[i]);
    if (c != 0) result.push(p.monomial(i), c);
  }
  return result;
}

/** Divides many coefficients by one. */
export class Divider {
  private inverse: u32;

  constructor(private divisor: Int) {
    this.inverse = characteristic == 0 ? 0 : inverseMod(<u32>divisor);
  }

  /** The quotient, or INEXACT. */
  @inline
  divide(c: Int): Int {
    return characteristic == 0 ? divideIntegers(c, this.divisor) : mulMod(<u32>c, this.inverse);
  }
}

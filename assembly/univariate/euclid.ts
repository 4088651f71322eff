// Euclid's algorithm over the current field, and what follows from it.
import { inverseMod, isExtension, mulMod, negMod, powMod, reduce } from "../modular/field";
import { addScaled, scale } from "../modular/vector";
import { Dense } from "./dense";
import { divideInPlace, remainder } from "./divide";
import { halfway } from "./half-gcd";
import { multiplyDense } from "./series";

/** From this length the half-gcd is faster than single steps. */
const HALF_GCD_LENGTH = 5000;
/** Up to this length, scaling the dividend is cheaper than inverting the divisor's leading coefficient. */
const FRACTION_FREE_LENGTH = 32;

/** Replaces a by s·a mod b and returns the unit s. */
function scaledRemainder(a: Dense, b: Dense): u32 {
  const x = a.coefficients;
  const y = b.coefficients;
  if (a.length > FRACTION_FREE_LENGTH || isExtension()) {
    const unit = negMod(inverseMod(b.leading));
    for (; a.length >= b.length; a.trim()) addScaled(x.from(a.length - b.length), y, mulMod(unit, a.leading), b.length);
    return 1;
  }
  const lead = <u64>b.leading;
  let factor: u32 = 1;
  for (; a.length >= b.length; a.trim()) {
    const shift = a.length - b.length;
    const top = <u64>negMod(a.leading);
    a.length--;
    for (let i = 0; i < shift; i++) x[i] = reduce(lead * x[i]);
    for (let i = shift; i < a.length; i++) x[i] = reduce(lead * x[i] + top * y[i - shift]);
    factor = reduce(lead * factor);
  }
  return factor;
}

/** A gcd, not made monic, perhaps in the storage of one of the operands. Both are overwritten. */
export function gcdInPlace(a: Dense, b: Dense): Dense {
  while (min(a.length, b.length) >= HALF_GCD_LENGTH && !isExtension()) {
    divideInPlace(a, b);
    const later = halfway(b, a);
    a = later.first;
    b = later.second;
  }
  while (b.length > 1) {
    scaledRemainder(a, b);
    const rest = a;
    a = b;
    b = rest;
  }
  return b.length == 1 ? b : a;
}

export function monicGcd(a: Dense, b: Dense): Dense {
  return gcdInPlace(a.copy(), b.copy()).makeMonic();
}

/** The inverse of a, or zero if it is not prime to the modulus. */
export function inverseModulo(a: Dense, modulus: Dense): Dense {
  let previous = modulus.copy();
  let current = remainder(a, modulus);
  let previousCofactor = Dense.of(current.coefficients, 0);
  let cofactor = Dense.monomial(0);
  while (current.length > 1) {
    const nextCofactor = previousCofactor.minus(multiplyDense(divideInPlace(previous, current), cofactor));
    const rest = previous;
    previous = current;
    current = rest;
    previousCofactor = cofactor;
    cofactor = nextCofactor;
  }
  if (current.length == 0) return current;
  scale(cofactor.coefficients, inverseMod(current.leading), cofactor.length);
  return cofactor;
}

/**
 * The Sylvester determinant of a and b, read as polynomials of the degrees m, n ≥ 1 even where their leading
 * coefficients vanish. Both are overwritten.
 */
export function resultantInPlace(a: Dense, m: i32, b: Dense, n: i32): u32 {
  if (a.length == 0 || b.length == 0 || (a.degree < m && b.degree < n)) return 0;
  let negative = a.degree < m ? (m - a.degree) & n & 1 : 0;
  let numerator = mulMod(powMod(b.leading, m - a.degree), powMod(a.leading, n - b.degree));
  let denominator: u32 = 1;
  while (b.length > 1) {
    // res(a, b) = (−1)^(deg a · deg b) · lc(b)^(deg a − deg r) · res(b, r), where r = a mod b.
    const degree = a.degree;
    denominator = mulMod(denominator, powMod(scaledRemainder(a, b), b.degree));
    if (a.length == 0) return 0;
    numerator = mulMod(numerator, powMod(b.leading, degree - a.degree));
    negative ^= degree & b.degree & 1;
    const rest = a;
    a = b;
    b = rest;
  }
  const value = mulMod(mulMod(numerator, powMod(b.leading, a.degree)), inverseMod(denominator));
  return negative ? negMod(value) : value;
}

// Power series over the current field, modulo a power of x. Polynomial products are the case of no truncation.
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { Convolution, FIRST_PRIME, MAX_CONVOLUTION, SECOND_PRIME, Sequence } from "../modular/convolve";
import { inverseMod, isExtension, mulMod, negMod, prime, reduce } from "../modular/field";
import { addScaled, dot, reversed } from "../modular/vector";
import { Dense } from "./dense";

/** From this length of both factors, for each prime that they need, transforms beat dot products. */
const TRANSFORM_LENGTH_PER_PRIME = 60;
/** An inverse or a quotient takes several products, so they pay only at this many times that length. */
const PRODUCTS_PER_DIVISION = 6;

/** How many of the transforms' primes hold a sum of this many products. */
function primesFor(summands: i32): i32 {
  const bound = <f64>summands * prime * prime;
  return bound < FIRST_PRIME ? 1 : bound < <f64>FIRST_PRIME * SECOND_PRIME ? 2 : 3;
}

export function favoursTransforms(length: i32): bool {
  return length >= TRANSFORM_LENGTH_PER_PRIME && length >= TRANSFORM_LENGTH_PER_PRIME * primesFor(length) && !isExtension();
}

export function favoursNewton(length: i32): bool {
  return favoursTransforms(length / PRODUCTS_PER_DIVISION);
}

function multiplyByTransforms(a: Dense, b: Dense, length: i32): Dense {
  const product = Block.zeros<u32>(length);
  const position = mark();
  const count = primesFor(min(a.length, b.length));
  const left = new Sequence(a.coefficients, null, min(a.length, length));
  const convolution = new Convolution(left, a === b ? left : new Sequence(b.coefficients, null, min(b.length, length)), count);
  addScaled(product, convolution.first, 1, length);
  if (count > 1) addScaled(product, convolution.second, reduce(FIRST_PRIME), length);
  if (count > 2) addScaled(product, convolution.third, mulMod(FIRST_PRIME, SECOND_PRIME), length);
  release(position);
  return Dense.of(product, length);
}

/** a·b mod x^order. */
export function multiplySeries(a: Dense, b: Dense, order: i32): Dense {
  const length = a.length == 0 || b.length == 0 ? 0 : min(order, a.length + b.length - 1);
  const shorter = min(order >> 1, min(a.length, b.length));
  if (favoursTransforms(shorter) && a.length + b.length <= MAX_CONVOLUTION) return multiplyByTransforms(a, b, length);
  const product = Block.allocate<u32>(length);
  const backwards = reversed(b.coefficients, b.length);
  for (let k = 0; k < length; k++) {
    const first = max(0, k - b.degree);
    product[k] = dot(a.coefficients.from(first), backwards.from(b.degree - k + first), min(k, a.degree) - first + 1);
  }
  return Dense.of(product, length);
}

export function multiplyDense(a: Dense, b: Dense): Dense {
  return multiplySeries(a, b, i32.MAX_VALUE);
}

/** Newton's step b ← b − b·(a·b − 1) doubles the order. */
function invertByNewton(a: Dense, order: i32): Dense {
  const known = (order + 1) >> 1;
  const half = invertSeries(a, known);
  const inverse = half.padded(order);
  const position = mark();
  const correction = multiplySeries(half, multiplySeries(a, half, order).above(known), order - known);
  addScaled(inverse.from(known), correction.coefficients, negMod(1), correction.length);
  release(position);
  return Dense.of(inverse, order);
}

/** 1/a mod x^order, for a(0) ≠ 0. */
export function invertSeries(a: Dense, order: i32): Dense {
  if (favoursNewton(min(order, a.length))) return invertByNewton(a, order);
  const inverse = Block.allocate<u32>(order);
  const backwards = reversed(a.coefficients, a.length);
  const unit = inverseMod(a.coefficients[0]);
  for (let k = 0; k < order; k++) {
    const known = min(k, a.degree);
    inverse[k] = k == 0 ? unit : mulMod(unit, negMod(dot(inverse.from(k - known), backwards.from(a.degree - known), known)));
  }
  return Dense.of(inverse, order);
}

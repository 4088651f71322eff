// Power series modulo the current prime and a power of x. Polynomial products are the case of no truncation.
import { Block } from "../memory/block";
import { Convolution, FIRST_PRIME, MAX_CONVOLUTION, SECOND_PRIME, Sequence } from "../modular/convolve";
import { inverseMod, isExtension, mulMod, negMod, reduce } from "../modular/field";
import { addScaled, dot, reversed } from "../modular/vector";
import { Dense } from "./dense";

/** From this length of both factors, transforms beat dot products. */
const TRANSFORM_LENGTH = 1500;

function multiplyByTransforms(a: Dense, b: Dense, length: i32): Dense {
  const convolution = new Convolution(new Sequence(a.coefficients, null, a.length), new Sequence(b.coefficients, null, b.length));
  const product = Block.zeros<u32>(length);
  addScaled(product, convolution.first, 1, length);
  addScaled(product, convolution.second, reduce(FIRST_PRIME), length);
  addScaled(product, convolution.third, mulMod(FIRST_PRIME, SECOND_PRIME), length);
  return Dense.of(product, length);
}

/** a·b mod x^order. */
export function multiplySeries(a: Dense, b: Dense, order: i32): Dense {
  const length = a.length == 0 || b.length == 0 ? 0 : min(order, a.length + b.length - 1);
  if (min(order, min(a.length, b.length)) >= TRANSFORM_LENGTH && !isExtension() && a.length + b.length <= MAX_CONVOLUTION) return multiplyByTransforms(a, b, length);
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

/** 1/a mod x^order, for a(0) ≠ 0. */
export function invertSeries(a: Dense, order: i32): Dense {
  const inverse = Block.allocate<u32>(order);
  const backwards = reversed(a.coefficients, a.length);
  const unit = inverseMod(a.coefficients[0]);
  for (let k = 0; k < order; k++) {
    const known = min(k, a.degree);
    inverse[k] = k == 0 ? unit : mulMod(unit, negMod(dot(inverse.from(k - known), backwards.from(a.degree - known), known)));
  }
  return Dense.of(inverse, order);
}

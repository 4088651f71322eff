// Power series modulo the current prime and a power of x. Polynomial products are the case of no truncation.
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod } from "../modular/field";
import { dot, reversed } from "../modular/vector";
import { Dense } from "./dense";

/** a·b mod x^order. */
export function multiplySeries(a: Dense, b: Dense, order: i32): Dense {
  const length = a.length == 0 || b.length == 0 ? 0 : min(order, a.length + b.length - 1);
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

// Division with remainder over the current field.
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod, subMod } from "../modular/field";
import { addScaled, dot, reversed } from "../modular/vector";
import { Dense } from "./dense";
import { favoursNewton, favoursTransforms, invertSeries, multiplyDense, multiplySeries } from "./series";

/** The series 1/b, in powers of 1/x. */
function reciprocalOf(b: Dense, order: i32): Dense {
  return invertSeries(Dense.of(reversed(b.coefficients, b.length), b.length), order);
}

function quotientByReciprocal(a: Dense, b: Dense, reciprocal: Dense): Dense {
  const length = a.length - b.degree;
  const top = Dense.of(reversed(a.coefficients.from(b.degree), length), length);
  return new Dense(reversed(multiplySeries(top, reciprocal, length).padded(length), length), length);
}

export function quotient(a: Dense, b: Dense): Dense {
  const length = max(0, a.length - b.degree);
  if (favoursNewton(min(length, b.length))) return quotientByReciprocal(a, b, reciprocalOf(b, length));
  const result = Block.allocate<u32>(length);
  if (length == 0) return new Dense(result, 0);
  const backwards = reversed(b.coefficients, b.length);
  const unit = inverseMod(b.leading);
  for (let k = length - 1; k >= 0; k--) {
    const known = dot(result.from(k + 1), backwards.from(1), min(length - 1 - k, b.degree));
    result[k] = mulMod(unit, subMod(a.coefficients[k + b.degree], known));
  }
  return new Dense(result, length);
}

/** Replaces a by a − q·b, where q is their quotient. */
export function subtractQuotient(a: Dense, b: Dense, q: Dense): void {
  if (q.length == 0) return;
  const position = mark();
  const product = multiplySeries(q, b, b.degree);
  addScaled(a.coefficients, product.coefficients, negMod(1), product.length);
  release(position);
  a.length = b.degree;
  a.trim();
}

/** Replaces a by its remainder and returns the quotient. */
export function divideInPlace(a: Dense, b: Dense): Dense {
  const q = quotient(a, b);
  subtractQuotient(a, b, q);
  return q;
}

export function remainder(a: Dense, b: Dense): Dense {
  const rest = a.copy();
  divideInPlace(rest, b);
  return rest;
}

export function multiplyModulo(a: Dense, b: Dense, modulus: Dense): Dense {
  const product = multiplyDense(a, b);
  divideInPlace(product, modulus);
  return product;
}

/** A modulus of many products. If it is long, its reciprocal makes each quotient one more product. */
export class Modulus {
  private reciprocal: Dense | null = null;

  constructor(public polynomial: Dense) {
    if (favoursTransforms(polynomial.degree >> 1)) this.reciprocal = reciprocalOf(polynomial, polynomial.degree);
  }

  get degree(): i32 {
    return this.polynomial.degree;
  }

  /** For remainders a and b. It leaves nothing but the result in the arena. */
  multiply(a: Dense, b: Dense): Dense {
    const result = new Dense(Block.allocate<u32>(this.degree), 0);
    const position = mark();
    const product = multiplyDense(a, b);
    const reciprocal = this.reciprocal;
    if (reciprocal === null || product.degree < this.degree) divideInPlace(product, this.polynomial);
    else subtractQuotient(product, this.polynomial, quotientByReciprocal(product, this.polynomial, reciprocal));
    result.assign(product);
    release(position);
    return result;
  }

  power(base: Dense, exponent: u32): Dense {
    let result = Dense.monomial(0);
    for (let bit = 31 - <i32>clz(exponent); bit >= 0; bit--) {
      result = this.multiply(result, result);
      if ((exponent >> bit) & 1) result = this.multiply(result, base);
    }
    return result;
  }
}

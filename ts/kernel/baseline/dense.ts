import type { WordField } from "./residues.js";

/** Residues from the constant up, without trailing zeros. */
export type Dense = Int32Array;

export function trimmed(coefficients: Int32Array, length = coefficients.length): Dense {
  while (length > 0 && coefficients[length - 1] === 0) length--;
  return length === coefficients.length ? coefficients : coefficients.slice(0, length);
}

/** Polynomials in one variable modulo a prime. */
export class DenseRing {
  constructor(readonly field: WordField) {}

  /** a + c·b. */
  plusMultiple(a: Dense, b: Dense, c: number): Dense {
    const sum = new Int32Array(Math.max(a.length, b.length));
    sum.set(a);
    this.field.addScaled(sum, 0, c, b);
    return trimmed(sum);
  }

  sub(a: Dense, b: Dense): Dense {
    return this.plusMultiple(a, b, this.field.neg(1));
  }

  /** a·b mod x^order. */
  mul(a: Dense, b: Dense, order = Infinity): Dense {
    const product = new Int32Array(Math.max(0, Math.min(order, a.length + b.length - 1)));
    for (let i = 0; i < Math.min(a.length, product.length); i++)
      this.field.addScaled(product, i, a[i], b, 0, Math.min(b.length, product.length - i));
    return trimmed(product);
  }

  /** Overwrites the first `length` entries of a with its remainder by those of b, and returns the remainder's length. */
  private reduce(a: Int32Array, length: number, b: Int32Array, bLength: number, quotient?: Int32Array): number {
    const { field } = this;
    const unit = field.inverse(b[bLength - 1]);
    while (length >= bLength) {
      const c = field.mul(a[length - 1], unit);
      if (quotient !== undefined) quotient[length - bLength] = c;
      field.addScaled(a, length - bLength, field.neg(c), b, 0, bLength);
      while (length > 0 && a[length - 1] === 0) length--;
    }
    return length;
  }

  divide(a: Dense, b: Dense): [quotient: Dense, remainder: Dense] {
    const [rest, quotient] = [a.slice(), new Int32Array(Math.max(0, a.length - b.length + 1))];
    return [quotient, trimmed(rest, this.reduce(rest, a.length, b, b.length, quotient))];
  }

  mulMod(a: Dense, b: Dense, modulus: Dense): Dense {
    return this.divide(this.mul(a, b), modulus)[1];
  }

  powMod(base: Dense, exponent: number, modulus: Dense): Dense {
    if (exponent === 0) return Int32Array.of(1);
    const half = this.powMod(base, exponent >> 1, modulus);
    const square = this.mulMod(half, half, modulus);
    return exponent & 1 ? this.mulMod(square, base, modulus) : square;
  }

  /** Monic. */
  gcd(first: Dense, second: Dense): Dense {
    let [a, b] = [first.slice(), second.slice()];
    let [aLength, bLength] = [a.length, b.length];
    while (bLength > 0) [a, aLength, b, bLength] = [b, bLength, a, this.reduce(a, aLength, b, bLength)];
    return aLength === 0
      ? new Int32Array(0)
      : this.field.scaled(trimmed(a, aLength), this.field.inverse(a[aLength - 1]));
  }

  /** The Sylvester determinant, at the arrays' full lengths even where they end in zeros. Both are overwritten. */
  resultant(a: Int32Array, b: Int32Array): number {
    const { field } = this;
    let [m, n, value] = [a.length - 1, b.length - 1, 1];
    while (n > 0) {
      if (b[n] === 0) {
        value = field.mul(value, a[m]);
        n--;
        continue;
      }
      // res(a, b) = (−1)^(m·n) · lc(b)^(m − k) · res(b, r), where r = a mod b is read with the degree k.
      const k = Math.min(m, n - 1);
      this.reduce(a, m + 1, b, n + 1);
      value = field.mul(m & n & 1 ? field.neg(value) : value, field.pow(b[n], m - k));
      [a, m, b, n] = [b, n, a, k];
    }
    return field.mul(value, field.pow(b[0], m));
  }

  /** 1/a mod x^order, by Newton's iteration b ← b·(2 − a·b). */
  invertSeries(a: Dense, order: number): Dense {
    let inverse: Dense = Int32Array.of(this.field.inverse(a[0]));
    for (let known = 1; known < order; known *= 2) {
      const correction = this.mul(inverse, this.sub(Int32Array.of(1), this.mul(a, inverse, 2 * known)), 2 * known);
      inverse = this.plusMultiple(inverse, correction, 1);
    }
    return trimmed(inverse, Math.min(order, inverse.length));
  }

  evaluate(a: Dense, x: number): number {
    let value = 0;
    for (let e = a.length - 1; e >= 0; e--) value = this.field.add(this.field.mul(value, x), a[e]);
    return value;
  }
}

/** Row j holds the values of `width` polynomials at start + j, and afterwards their coefficients of x^j, by Newton. */
export function interpolateRows(field: WordField, rows: Int32Array, width: number, start: number): void {
  const count = rows.length / width;
  for (let j = 1; j < count; j++) {
    const unit = field.inverse(j);
    field.deadline.tick(rows.length);
    for (let i = rows.length - 1; i >= j * width; i--) rows[i] = field.mul(field.sub(rows[i], rows[i - width]), unit);
  }
  for (let j = count - 2; j >= 0; j--)
    field.addScaled(rows, j * width, field.neg(field.add(start, j)), rows, (j + 1) * width);
}

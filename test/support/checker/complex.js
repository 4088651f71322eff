// Complex floating-point numbers, precise enough that a difference quotient can stand for a derivative.

export const PRECISION = 384;

/** What is left of a sum below this many bits is rounding error, and would pick a side of a branch cut at random. */
const TRUSTED_BITS = PRECISION - 24;

/** There is no value at this point, though there may be one at another. */
export class NoValue extends Error {}

/** The checker cannot judge this text at any point. */
export class Unsupported extends Error {}

/** (re + i·im)·2^exponent. Methods also take JavaScript's numbers. */
export class Complex {
  constructor(re, im, exponent) {
    const largest = Math.max(Math.abs(Number(re)), Math.abs(Number(im)));
    const excess = largest === 0 ? 0 : Math.floor(Math.log2(largest)) - PRECISION;
    const shift = BigInt(excess);
    this.re = re >> shift;
    this.im = im >> shift;
    this.exponent = largest === 0 ? -Infinity : exponent + excess;
  }

  get isZero() {
    return this.exponent === -Infinity;
  }

  /** About log2 of the absolute value, where a double might overflow. */
  get bits() {
    return this.exponent + PRECISION;
  }

  get parts() {
    return [this.re, this.im].map((part) => Number(part) * 2 ** -PRECISION * 2 ** this.bits);
  }

  get size() {
    return Math.hypot(...this.parts);
  }

  get isReal() {
    return Math.abs(Number(this.im)) < 2 ** (PRECISION / 4);
  }

  get isInteger() {
    return this.isReal && this.bits < 32 && this.sub(Math.round(this.parts[0])).isZero;
  }

  add(term) {
    const other = complex(term);
    const [large, small] = this.exponent >= other.exponent ? [this, other] : [other, this];
    const gap = large.exponent - small.exponent;
    if (!(gap <= PRECISION)) return large;
    const shift = BigInt(gap);
    const sum = new Complex(large.re + (small.re >> shift), large.im + (small.im >> shift), large.exponent);
    return sum.exponent < large.exponent - TRUSTED_BITS ? ZERO : sum;
  }

  sub(term) {
    return this.add(complex(term).neg());
  }

  neg() {
    return new Complex(-this.re, -this.im, this.exponent);
  }

  conjugate() {
    return new Complex(this.re, -this.im, this.exponent);
  }

  mul(factor) {
    const { re, im, exponent } = complex(factor);
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re, this.exponent + exponent);
  }

  div(divisor) {
    const { re, im, exponent, isZero } = complex(divisor);
    if (isZero) throw new NoValue("a division by zero");
    const norm = (re * re + im * im) >> BigInt(PRECISION);
    const [above, aboveIm] = [this.re * re + this.im * im, this.im * re - this.re * im];
    return new Complex(above / norm, aboveIm / norm, this.exponent - exponent - PRECISION);
  }

  timesPowerOfTwo(power) {
    return new Complex(this.re, this.im, this.exponent + power);
  }

  toIntegerPower(power) {
    if (power < 0) return ONE.div(this.toIntegerPower(-power));
    if (power <= 1) return power === 0 ? ONE : this;
    const half = this.toIntegerPower(Math.floor(power / 2));
    return power % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }
}

/** From a Complex, a bigint, or two doubles of moderate size. */
export function complex(re, im = 0) {
  if (re instanceof Complex) return re;
  if (typeof re === "bigint") {
    const excess = Math.max(0, re.toString(2).length - PRECISION);
    return new Complex(re >> BigInt(excess), 0n, excess);
  }
  if (!(Math.hypot(re, im) < 2 ** 512)) throw new NoValue("an overflow");
  if (im === 0 && Number.isInteger(re)) return new Complex(BigInt(re), 0n, 0);
  return new Complex(BigInt(Math.round(re * 2 ** 256)), BigInt(Math.round(im * 2 ** 256)), -256);
}

export const [ZERO, ONE, I] = [complex(0), complex(1), complex(0, 1)];

export function sum(terms) {
  return terms.reduce((total, term) => total.add(term), ZERO);
}

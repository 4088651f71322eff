// Complex numbers in fixed point, each with a radius that bounds its error, so that what they show is proved.
import { abs, bitLength } from "../../kernel/integers.js";

/** The disc around (re + im·i)/2^bits of the radius/2^bits. Operands have the same bits. */
export class Ball {
  constructor(
    readonly re: bigint,
    readonly im: bigint,
    readonly radius: bigint,
    readonly bits: bigint,
  ) {}

  /** No less than the centre's magnitude, and within an eighth of it. */
  get upper(): bigint {
    const [a, b] = [abs(this.re), abs(this.im)];
    return a > b ? a + ((b + 1n) >> 1n) : b + ((a + 1n) >> 1n);
  }

  /** No more than the centre's magnitude. */
  get lower(): bigint {
    const [a, b] = [abs(this.re), abs(this.im)];
    return a > b ? a : b;
  }

  get containsZero(): boolean {
    return this.lower <= this.radius;
  }

  /** How many leading bits are right, or a little fewer. */
  get accuracy(): number {
    return bitLength(this.lower) - bitLength(this.radius) - 1;
  }

  withRadius(radius: bigint): Ball {
    return new Ball(this.re, this.im, radius, this.bits);
  }

  plusInteger(n: bigint): Ball {
    return new Ball(this.re + (n << this.bits), this.im, this.radius, this.bits);
  }

  sub(other: Ball): Ball {
    return new Ball(this.re - other.re, this.im - other.im, this.radius + other.radius, this.bits);
  }

  /** Three roundings add less than three units. */
  mul(other: Ball): Ball {
    const { re, im, radius, bits } = this;
    const error = (this.upper + radius) * other.radius + other.upper * radius;
    return new Ball(
      (re * other.re - im * other.im) >> bits,
      (re * other.im + im * other.re) >> bits,
      (error >> bits) + 3n,
      bits,
    );
  }

  /** For a positive integer. */
  over(n: bigint): Ball {
    return new Ball(this.re / n, this.im / n, this.radius / n + 3n, this.bits);
  }

  /** The value here of a polynomial, given from its constant up. */
  evaluate(coefficients: readonly bigint[]): Ball {
    return coefficients.reduceRight((sum, c) => sum.mul(this).plusInteger(c), new Ball(0n, 0n, 0n, this.bits));
  }
}

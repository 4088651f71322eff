// Complex numbers over any real arithmetic, with principal values.
import type { Reals } from "./reals.js";

export type Operand = Complex | number | bigint;

export class Complex {
  /** The parts are values of `reals`, which alone looks inside them. */
  constructor(
    readonly reals: Reals<unknown>,
    readonly re: unknown,
    readonly im: unknown,
  ) {}

  static of(reals: Reals<unknown>, re: number | bigint, im: number | bigint = 0): Complex {
    return new Complex(reals, reals.of(re), reals.of(im));
  }

  /** A number at the same precision. */
  lift(value: Operand, im = 0): Complex {
    return value instanceof Complex ? value : Complex.of(this.reals, value, im);
  }

  private from(re: unknown, im: unknown = this.reals.of(0)): Complex {
    return new Complex(this.reals, re, im);
  }

  get pi(): Complex {
    return this.from(this.reals.pi);
  }

  get real(): Complex {
    return this.from(this.re);
  }

  get imaginary(): Complex {
    return this.from(this.im);
  }

  /** The parts as doubles. */
  get parts(): [re: number, im: number] {
    return [this.reals.toNumber(this.re), this.reals.toNumber(this.im)];
  }

  /** The absolute value as a double. */
  get size(): number {
    return Math.hypot(...this.parts);
  }

  /** Roughly log₂|z|. */
  get magnitude(): number {
    return Math.max(this.reals.magnitude(this.re), this.reals.magnitude(this.im));
  }

  get isZero(): boolean {
    return this.isReal && this.reals.sign(this.re) === 0;
  }

  get isReal(): boolean {
    return this.reals.sign(this.im) === 0;
  }

  get isFinite(): boolean {
    return this.magnitude < Infinity;
  }

  /** Whether it is lost in the rounding of `other`, or would be if that had `spare` bits fewer. */
  isNegligibleIn(other: Complex, spare = 0): boolean {
    return this.magnitude <= other.magnitude - this.reals.bits + spare;
  }

  neg(): Complex {
    return this.from(this.reals.neg(this.re), this.reals.neg(this.im));
  }

  conjugate(): Complex {
    return this.from(this.re, this.reals.neg(this.im));
  }

  timesI(): Complex {
    return this.from(this.reals.neg(this.im), this.re);
  }

  add(operand: Operand): Complex {
    const { re, im } = this.lift(operand);
    return this.from(this.reals.add(this.re, re), this.reals.add(this.im, im));
  }

  sub(operand: Operand): Complex {
    return this.add(this.lift(operand).neg());
  }

  mul(operand: Operand): Complex {
    const { reals: R } = this;
    const { re, im, isReal } = this.lift(operand);
    if (isReal) return this.from(R.mul(this.re, re), R.mul(this.im, re));
    return this.from(
      R.add(R.mul(this.re, re), R.neg(R.mul(this.im, im))),
      R.add(R.mul(this.re, im), R.mul(this.im, re)),
    );
  }

  div(operand: Operand): Complex {
    const { reals: R } = this;
    const divisor = this.lift(operand);
    if (divisor.isReal) return this.from(R.div(this.re, divisor.re), R.div(this.im, divisor.re));
    const scale = divisor.abs();
    return this.mul(divisor.conjugate().div(scale)).div(scale);
  }

  inv(): Complex {
    return this.lift(1).div(this);
  }

  abs(): Complex {
    const { reals: R } = this;
    const [large, small] = R.magnitude(this.re) >= R.magnitude(this.im) ? [this.re, this.im] : [this.im, this.re];
    const length = R.sign(large) < 0 ? R.neg(large) : large;
    if (R.sign(small) === 0) return this.from(length);
    const ratio = R.div(small, large);
    return this.from(R.mul(length, R.sqrt(R.add(R.of(1), R.mul(ratio, ratio)))));
  }

  sqrt(): Complex {
    const { reals: R } = this;
    if (this.isZero) return this;
    const larger = R.sqrt(this.abs().add(this.real.abs()).div(2).re);
    const smaller = R.div(this.im, R.add(larger, larger));
    if (R.sign(this.re) >= 0) return this.from(larger, smaller);
    return R.sign(this.im) < 0 ? this.from(R.neg(smaller), R.neg(larger)) : this.from(smaller, larger);
  }

  exp(): Complex {
    const { reals: R } = this;
    const length = R.exp(this.re);
    return this.isReal ? this.from(length) : this.from(R.mul(length, R.cos(this.im)), R.mul(length, R.sin(this.im)));
  }

  log(): Complex {
    return this.from(this.reals.log(this.abs().re), this.reals.atan2(this.im, this.re));
  }

  pow(exponent: Operand): Complex {
    const e = this.lift(exponent);
    const [whole] = e.parts;
    if (Number.isSafeInteger(whole) && e.sub(whole).isZero)
      return whole < 0 ? this.power(-whole).inv() : this.power(whole);
    if (e.mul(2).sub(Math.round(2 * whole)).isZero) return this.sqrt().pow(Math.round(2 * whole));
    return this.isZero && whole > 0 ? this : this.log().mul(e).exp();
  }

  private power(n: number): Complex {
    if (n < 2) return n === 0 ? this.lift(1) : this;
    const half = this.power(Math.floor(n / 2));
    return n % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }
}

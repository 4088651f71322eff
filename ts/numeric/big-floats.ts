// Floating point of any precision. Sums and products are BigInt's, which beat a call into WebAssembly for each.
import type { Deadline } from "../kernel/deadline.js";
import { abs, bitLength } from "../kernel/integers.js";
import type { Reals } from "./reals.js";

/** significand · 2^exponent, where the significand has `length` bits. An exponent that is NaN marks an undefined value. */
export interface BigFloat {
  readonly significand: bigint;
  readonly exponent: number;
  readonly length: number;
}

export type Elementary = "sqrt" | "exp" | "log" | "sin" | "cos";

export const ZERO: BigFloat = { significand: 0n, exponent: 0, length: 0 };
export const UNDEFINED: BigFloat = { significand: 1n, exponent: NaN, length: 1 };
/** log₂ of the largest argument of a transcendental function. MPFR's own exponents have 31 bits. */
const MAX_MAGNITUDE = 28;
const MAX_EXPONENT = 2 ** 29;

export abstract class BigFloats implements Reals<BigFloat> {
  private knownPi?: BigFloat;

  constructor(
    readonly bits: number,
    protected readonly deadline: Deadline,
  ) {}

  /** `estimate` is the length or a little more. */
  protected rounded(significand: bigint, exponent: number, estimate = bitLength(significand)): BigFloat {
    if (!(Math.abs(exponent) < MAX_EXPONENT)) return exponent < 0 ? ZERO : UNDEFINED;
    if (significand === 0n) return ZERO;
    const top = Math.abs(Number(significand >> BigInt(Math.max(0, estimate - 30))));
    const length = top > 2 ? Math.max(0, estimate - 30) + 32 - Math.clz32(top) : bitLength(significand);
    const excess = length - this.bits;
    return excess > 0
      ? { significand: significand >> BigInt(excess), exponent: exponent + excess, length: this.bits }
      : { significand, exponent, length };
  }

  protected abstract elementary(name: Elementary, a: BigFloat): BigFloat;
  protected abstract computePi(): BigFloat;
  abstract atan2(y: BigFloat, x: BigFloat): BigFloat;

  private unary(name: Elementary, a: BigFloat): BigFloat {
    if (name !== "sqrt" && name !== "log" && this.magnitude(a) > MAX_MAGNITUDE)
      return name === "exp" && a.significand < 0n ? ZERO : UNDEFINED;
    return this.elementary(name, a);
  }

  get pi(): BigFloat {
    return (this.knownPi ??= this.computePi());
  }

  of(value: number | bigint): BigFloat {
    if (typeof value === "bigint" || Number.isInteger(value))
      return value === 0 ? ZERO : this.rounded(BigInt(value), 0);
    if (!Number.isFinite(value)) return UNDEFINED;
    const exponent = Math.max(-1000, Math.floor(Math.log2(Math.abs(value))) - 53);
    return this.rounded(BigInt(Math.round(value * 2 ** -exponent)), exponent);
  }

  toNumber({ significand, exponent, length }: BigFloat): number {
    const excess = Math.max(0, length - 62);
    return Number(significand >> BigInt(excess)) * 2 ** (exponent + excess);
  }

  magnitude(a: BigFloat): number {
    return a.significand === 0n ? -Infinity : a.exponent + a.length;
  }

  add(a: BigFloat, b: BigFloat): BigFloat {
    const gap = this.magnitude(a) - this.magnitude(b);
    if (Number.isNaN(a.exponent + b.exponent)) return UNDEFINED;
    if (b.significand === 0n || gap > this.bits + 2) return a;
    if (a.significand === 0n || gap < -this.bits - 2) return b;
    const exponent = Math.min(a.exponent, b.exponent);
    const sum = (a.significand << BigInt(a.exponent - exponent)) + (b.significand << BigInt(b.exponent - exponent));
    return this.rounded(sum, exponent, Math.max(this.magnitude(a), this.magnitude(b)) - exponent + 1);
  }

  mul(a: BigFloat, b: BigFloat): BigFloat {
    this.deadline.tick();
    return this.rounded(a.significand * b.significand, a.exponent + b.exponent, a.length + b.length);
  }

  div(a: BigFloat, b: BigFloat): BigFloat {
    if (b.significand === 0n) return UNDEFINED;
    const shift = this.bits + 2 + b.length - a.length;
    return this.rounded(
      (a.significand << BigInt(shift)) / b.significand,
      a.exponent - b.exponent - shift,
      this.bits + 3,
    );
  }

  neg(a: BigFloat): BigFloat {
    return { significand: -a.significand, exponent: a.exponent, length: a.length };
  }

  sign({ significand, exponent }: BigFloat): number {
    return Number.isNaN(exponent) ? NaN : significand < 0n ? -1 : Number(significand > 0n);
  }

  sqrt(a: BigFloat): BigFloat {
    return this.unary("sqrt", a);
  }

  exp(a: BigFloat): BigFloat {
    return this.unary("exp", a);
  }

  log(a: BigFloat): BigFloat {
    return this.unary("log", a);
  }

  sin(a: BigFloat): BigFloat {
    return this.unary("sin", a);
  }

  cos(a: BigFloat): BigFloat {
    return this.unary("cos", a);
  }

  toDecimal(a: BigFloat, digits: number): { digits: string; exponent: number } {
    const shift = digits + 2 - Math.floor(this.magnitude(a) * Math.log10(2));
    let [power, square] = [this.of(1), this.of(10)];
    for (let rest = Math.abs(shift); rest > 0; rest >>= 1, square = this.mul(square, square))
      if (rest & 1) power = this.mul(power, square);
    const { significand, exponent } = shift < 0 ? this.div(a, power) : this.mul(a, power);
    const whole = abs(significand) << BigInt(exponent);
    const dropped = whole.toString().length - digits;
    const text = ((whole + 5n * 10n ** BigInt(dropped - 1)) / 10n ** BigInt(dropped)).toString();
    return { digits: text.slice(0, digits), exponent: text.length - 1 + dropped - shift };
  }
}

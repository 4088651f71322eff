// Big floats whose transcendental functions come from series. They are for callers that cannot wait for MPFR to load,
// and lose a few of their last bits, which `toDigits` makes up for.
import { integerRoot } from "../kernel/integers.js";
import { BigFloats, UNDEFINED, ZERO, type BigFloat, type Elementary } from "./big-floats.js";

/** An arctangent's argument of at most 1 is below 1/20 after this many halvings of the angle. */
const ANGLE_HALVINGS = 4;

export class SeriesFloats extends BigFloats {
  private knownLog2?: BigFloat;

  private scaled(a: BigFloat, power: number): BigFloat {
    return this.rounded(a.significand, a.exponent + power, a.length);
  }

  /** Σ tₖ/divisor(k), where t₀ = first and tₖ = next(tₖ₋₁, k). */
  private series(
    first: BigFloat,
    next: (term: BigFloat, k: number) => BigFloat,
    divisor?: (k: number) => number,
  ): BigFloat {
    let sum = first;
    for (let k = 1, term = next(first, 1); this.magnitude(term) > this.magnitude(sum) - this.bits;)
      [sum, term] = [this.add(sum, divisor ? this.div(term, this.of(divisor(k))) : term), next(term, ++k)];
    return sum;
  }

  /** atanh z for the sign 1, and atan z for −1. */
  private oddSeries(z: BigFloat, sign: number): BigFloat {
    const ratio = this.mul(this.mul(z, z), this.of(sign));
    return this.series(
      z,
      (term) => this.mul(term, ratio),
      (k) => 2 * k + 1,
    );
  }

  private get log2(): BigFloat {
    return (this.knownLog2 ??= this.scaled(this.oddSeries(this.div(this.of(1), this.of(3)), 1), 1));
  }

  /** a = count·unit + rest, with the least rest. */
  private reduced(a: BigFloat, unit: BigFloat): [count: number, rest: BigFloat] {
    const count = Math.round(this.toNumber(a) / this.toNumber(unit));
    return [count, this.add(a, this.mul(unit, this.of(-count)))];
  }

  private root(a: BigFloat): BigFloat {
    const shift = 2 * this.bits + (a.exponent & 1);
    return this.rounded(integerRoot(a.significand << BigInt(shift), 2), (a.exponent - shift) / 2);
  }

  private exponential(a: BigFloat): BigFloat {
    const [count, z] = this.reduced(a, this.log2);
    return this.scaled(
      this.series(this.of(1), (term, k) => this.div(this.mul(term, z), this.of(k))),
      count,
    );
  }

  /** log m = 2·atanh((m − 1)/(m + 1)), for m between 1/√2 and √2. */
  private logarithm(a: BigFloat): BigFloat {
    const size = this.magnitude(a);
    const count = size + Math.round(Math.log2(this.toNumber(this.scaled(a, -size))));
    const m = this.scaled(a, -count);
    const z = this.div(this.add(m, this.of(-1)), this.add(m, this.of(1)));
    return this.add(this.scaled(this.oddSeries(z, 1), 1), this.mul(this.log2, this.of(count)));
  }

  /** The sine of a plus so many right angles. */
  private wave(a: BigFloat, rightAngles: number): BigFloat {
    const [count, z] = this.reduced(a, this.scaled(this.pi, -1));
    const quadrant = (count + rightAngles) & 3;
    const [ratio, odd] = [this.neg(this.mul(z, z)), 1 - (quadrant & 1)];
    const value = this.series(odd ? z : this.of(1), (term, k) =>
      this.div(this.mul(term, ratio), this.of((2 * k + odd) * (2 * k + odd - 1))),
    );
    return quadrant < 2 ? value : this.neg(value);
  }

  /** For |z| ≤ 2, by atan z = 2·atan(z/(1 + √(1 + z²))). */
  private arctangent(z: BigFloat): BigFloat {
    const one = this.of(1);
    let small = z;
    for (let k = 0; k < ANGLE_HALVINGS; k++)
      small = this.div(small, this.add(one, this.root(this.add(one, this.mul(small, small)))));
    return this.scaled(this.oddSeries(small, -1), ANGLE_HALVINGS);
  }

  protected elementary(name: Elementary, a: BigFloat): BigFloat {
    const sign = this.sign(a);
    if (Number.isNaN(sign)) return UNDEFINED;
    if (name === "sqrt") return sign < 0 ? UNDEFINED : this.root(a);
    if (name === "log") return sign > 0 ? this.logarithm(a) : UNDEFINED;
    return name === "exp" ? this.exponential(a) : this.wave(a, Number(name === "cos"));
  }

  protected computePi(): BigFloat {
    return this.scaled(this.arctangent(this.of(1)), 2);
  }

  atan2(y: BigFloat, x: BigFloat): BigFloat {
    if (Number.isNaN(this.sign(x) + this.sign(y))) return UNDEFINED;
    if (this.sign(y) === 0) return this.sign(x) < 0 ? this.pi : ZERO;
    const halfTurn = this.sign(y) < 0 ? this.neg(this.pi) : this.pi;
    if (this.magnitude(y) > this.magnitude(x))
      return this.add(this.scaled(halfTurn, -1), this.neg(this.arctangent(this.div(x, y))));
    const angle = this.arctangent(this.div(y, x));
    return this.sign(x) < 0 ? this.add(angle, halfTurn) : angle;
  }
}

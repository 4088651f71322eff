// Power series in t over a tower, as polynomials that are cut off below t^order.
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";

export class SeriesRing {
  constructor(
    readonly field: Tower,
    readonly t: Variable,
    readonly order: number,
  ) {}

  truncate(a: Fraction): Fraction {
    return a.slice(this.t, 0, this.order);
  }

  mul(a: Fraction, b: Fraction): Fraction {
    const cut = (p: Polynomial): Polynomial => p.slice(this.t, 0, this.order);
    return this.field.ratio(cut(cut(a.num).mul(cut(b.num))), a.den.mul(b.den));
  }

  private half(): SeriesRing {
    return new SeriesRing(this.field, this.t, Math.ceil(this.order / 2));
  }

  /** Newton's iteration b ← b·(2 − a·b), for a(0) ≠ 0. */
  inverse(a: Fraction): Fraction {
    if (this.order <= 1) return a.coefficient(this.t, 0).inv();
    const known = this.half().inverse(a);
    return this.mul(known, this.mul(a, known).neg().add(2));
  }

  /** The square root whose constant term is `start` ≠ 0. */
  sqrt(a: Fraction, start: Fraction): Fraction {
    if (this.order <= 1) return start;
    const known = this.half().sqrt(a, start);
    return known.add(this.mul(a, this.inverse(known))).div(2);
  }

  /** The expansion of a rational function of t that has no pole at 0. */
  expand(f: Fraction): Fraction {
    return this.mul(this.field.of(f.num), this.inverse(this.field.of(f.den)));
  }

  /** The value of a polynomial when some of its variables are series. */
  evaluate(polynomial: Polynomial, values: readonly (readonly [Variable, Fraction])[]): Fraction {
    const powers = values.map(() => [this.field.one]);
    const power = (k: number, exponent: number): Fraction => {
      while (powers[k].length <= exponent) powers[k].push(this.mul(powers[k][powers[k].length - 1], values[k][1]));
      return powers[k][exponent];
    };
    const valueFrom = (p: Polynomial, k: number): Fraction =>
      k === values.length
        ? this.field.of(p)
        : this.field.sum(
            p.collect(values[k][0]).map(([exponent, c]) => this.mul(valueFrom(c, k + 1), power(k, exponent))),
          );
    return valueFrom(polynomial.slice(this.t, 0, this.order), 0);
  }
}

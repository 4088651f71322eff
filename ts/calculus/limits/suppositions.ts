// A limit may depend on the parameters. It is taken at a sample of them, and what that decided is kept.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "./valuation.js";

/** The expansion cannot be found, or does not tell the limit. */
export class Undecided extends Error {}

export class Suppositions {
  /** What was taken to be positive, and what not to vanish. */
  readonly positive: Fraction[] = [];
  readonly nonZero: Fraction[] = [];

  constructor(readonly sample: Valuation) {}

  /** Of the real part. Only if the caller `relies` on it is it kept. */
  sign(f: Fraction, relies = true): number {
    if (f.isNumber) return Math.sign(Number(f.num.leadingCoefficient));
    const value = this.sample.of(f);
    if (!value.isFinite) throw new Undecided();
    if (this.sample.vanishes(f) || value.real.isNegligibleIn(value, 12)) return 0;
    const sign = Math.sign(value.parts[0]);
    if (relies && !this.positive.some((known) => known.equals(f.mul(sign)))) this.positive.push(f.mul(sign));
    return sign;
  }

  divideBy(f: Fraction): void {
    if (!f.isNumber && !this.nonZero.some((known) => known.equals(f))) this.nonZero.push(f);
  }
}

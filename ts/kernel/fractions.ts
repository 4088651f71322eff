// Arithmetic on quotients of polynomials, by ring operations. A backend may do each in one step.
import type { Polynomial, Variable } from "./polynomial.js";

/** In lowest terms unless said otherwise: coprime, and with a normalized sign in the denominator. */
export interface Ratio {
  readonly num: Polynomial;
  readonly den: Polynomial;
}

/** f at a value, not in lowest terms. The denominator is zero at a pole. */
export function partsAt(f: Ratio, variable: Variable, value: Ratio): Ratio {
  const excess = f.num.degree(variable) - f.den.degree(variable);
  const num = f.num.substitute(variable, value.num, value.den);
  const den = f.den.substitute(variable, value.num, value.den);
  return {
    num: excess < 0 ? num.mul(value.den.pow(-excess)) : num,
    den: excess > 0 ? den.mul(value.den.pow(excess)) : den,
  };
}

export class FractionArithmetic {
  /** For any denominator but zero. */
  cancelled(num: Polynomial, den: Polynomial): Ratio {
    const common = den.leadingCoefficient < 0n ? num.gcd(den).neg() : num.gcd(den);
    return { num: num.divExact(common), den: den.divExact(common) };
  }

  /** Henrici's way: only the gcd of the denominators can cancel. */
  sum(a: Ratio, b: Ratio, subtracts: boolean): Ratio {
    const shared = a.den.equals(b.den) ? a.den : a.den.gcd(b.den);
    const left = a.den.divExact(shared);
    const [first, second] = [a.num.mul(b.den.divExact(shared)), b.num.mul(left)];
    const num = subtracts ? first.sub(second) : first.add(second);
    const common = num.gcd(shared);
    return { num: num.divExact(common), den: left.mul(b.den.divExact(common)) };
  }

  product(a: Ratio, b: Ratio): Ratio {
    const [first, second] = [a.num.gcd(b.den), b.num.gcd(a.den)];
    return {
      num: a.num.divExact(first).mul(b.num.divExact(second)),
      den: a.den.divExact(second).mul(b.den.divExact(first)),
    };
  }

  derivative({ num, den }: Ratio, variable: Variable): Ratio {
    const slope = den.derivative(variable);
    const shared = slope.isZero ? den : den.gcd(slope);
    const radical = den.divExact(shared);
    const above = num.derivative(variable).mul(radical);
    return this.cancelled(above.sub(num.mul(slope.divExact(shared))), den.mul(radical));
  }

  /** Null at a pole. */
  at(f: Ratio, variable: Variable, value: Ratio): Ratio | null {
    const { num, den } = partsAt(f, variable, value);
    return den.isZero ? null : this.cancelled(num, den);
  }
}

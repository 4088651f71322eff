// Quotients of polynomials over Z, by the rules of ts/kernel/fractions.ts. A whole operation is one call.
import { gcd } from "../gcd/gcd";
import { isNegative } from "../integer/integer";
import { divide } from "../product/divide";
import { multiply, power } from "../product/multiply";
import { add, negated, subtract } from "../sparse/add";
import { derivative, substitute } from "../sparse/collect";
import { Polynomial } from "../sparse/polynomial";

/** Over Z it never fails. */
function commonFactor(a: Polynomial, b: Polynomial): Polynomial {
  return b.isOne ? b : gcd(a, b)!;
}

function without(p: Polynomial, factor: Polynomial): Polynomial {
  return factor.isOne || p.length == 0 ? p : divide(p, factor)!;
}

/** The operations take and give lowest terms. */
export class Ratio {
  constructor(public num: Polynomial, public den: Polynomial) {}

  /** For any denominator but zero. */
  static cancelled(num: Polynomial, den: Polynomial): Ratio {
    const common = isNegative(den.coefficients[0]) ? negated(commonFactor(num, den)) : commonFactor(num, den);
    return new Ratio(without(num, common), without(den, common));
  }

  sum(other: Ratio, subtracts: bool): Ratio {
    const shared = this.den.isPlainly(other.den) ? this.den : commonFactor(this.den, other.den);
    const left = without(this.den, shared);
    const first = multiply(this.num, without(other.den, shared));
    const second = multiply(other.num, left);
    const num = subtracts ? subtract(first, second) : add(first, second);
    const common = commonFactor(num, shared);
    return new Ratio(without(num, common), multiply(left, without(other.den, common)));
  }

  product(other: Ratio): Ratio {
    const first = commonFactor(this.num, other.den);
    const second = commonFactor(other.num, this.den);
    return new Ratio(
      multiply(without(this.num, first), without(other.num, second)),
      multiply(without(this.den, second), without(other.den, first)),
    );
  }

  derivative(variable: i32): Ratio {
    const slope = derivative(this.den, variable);
    if (slope.length == 0) return Ratio.cancelled(derivative(this.num, variable), this.den);
    const shared = commonFactor(this.den, slope);
    const radical = without(this.den, shared);
    const above = multiply(derivative(this.num, variable), radical);
    return Ratio.cancelled(subtract(above, multiply(this.num, without(slope, shared))), multiply(this.den, radical));
  }

  /** Null at a pole. */
  at(variable: i32, value: Ratio): Ratio | null {
    const excess = this.num.degree(variable) - this.den.degree(variable);
    const num = substitute(this.num, variable, value.num, value.den);
    const den = substitute(this.den, variable, value.num, value.den);
    if (den.length == 0) return null;
    return Ratio.cancelled(multiply(num, power(value.den, max(0, -excess))), multiply(den, power(value.den, max(0, excess))));
  }
}

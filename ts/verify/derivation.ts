// The derivative of a solution's parts in one variable or constant, along the equations that define it implicitly.
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveLinear } from "../algebra/linear/matrix.js";
import type { DifferentialField } from "../differential/field.js";
import type { Variable } from "../kernel/polynomial.js";

/** Beyond this, one gcd of the whole result costs more than the several small ones of a sum of fractions. */
const MAX_TERMS_AT_ONCE = 40;

/** The equations do not define a function. */
export class IllDefined extends Error {}

export class Derivation {
  /** The derivatives of the dependents. */
  private readonly slopes: readonly Fraction[];
  /** The derivative of each variable of the field that has been met. */
  private readonly rates: Fraction[] = [];

  /** The constraints are differences that vanish, one for each dependent. */
  constructor(
    private readonly functions: DifferentialField,
    private readonly variable: Variable,
    private readonly dependents: readonly Variable[],
    constraints: readonly Fraction[],
  ) {
    this.slopes = constraints.length === 0 ? [] : this.implicitSlopes(constraints);
  }

  private implicitSlopes(constraints: readonly Fraction[]): readonly Fraction[] {
    const {
      functions: { field },
      dependents,
      variable,
    } = this;
    const jacobian = constraints.map((constraint) => dependents.map((v) => constraint.derivative(v)));
    const rightSide = constraints.map((constraint) => constraint.derivative(variable).neg());
    if (constraints.length === 1 && !jacobian[0][0].isZero) return [rightSide[0].in(field).div(jacobian[0][0])];
    const { particular, homogeneous } = solveLinear(field, jacobian, rightSide, dependents.length);
    if (particular === null || homogeneous.length > 0) throw new IllDefined();
    return particular;
  }

  private byChainRule(f: Fraction): Fraction {
    return this.dependents.reduce(
      (sum, v, k) => sum.add(f.derivative(v).mul(this.slopes[k])),
      f.derivative(this.variable),
    );
  }

  private rateOf(v: Variable): Fraction {
    const { functions } = this;
    const { field } = functions;
    if (v === this.variable) return field.one;
    if (this.dependents.includes(v)) return this.slopes[this.dependents.indexOf(v)];
    if (field.isGenerator(v)) return this.byChainRule(field.variable(v));
    const { generators } = functions;
    const moves =
      generators.get(v) && [this.variable, ...this.dependents].some((each) => generators.hasInside(v, each));
    return moves ? this.byChainRule(field.variable(v)) : field.zero;
  }

  /** For an f whose denominator has no algebraic generator. */
  of(f: Fraction): Fraction {
    if (f.termCount > MAX_TERMS_AT_ONCE) return this.byChainRule(f);
    const { num, den } = f;
    // The derivatives of the numerator and the denominator, both times `scale`.
    let [above, below, scale] = [num.ring.zero, num.ring.zero, num.ring.one];
    for (const v of f.variables) {
      const rate = (this.rates[v] ??= this.rateOf(v));
      if (rate.isZero) continue;
      if (rate.termCount > MAX_TERMS_AT_ONCE) return this.byChainRule(f);
      let weight = rate.num.mul(scale);
      if (!rate.den.isOne) {
        const shared = scale.gcd(rate.den);
        const missing = rate.den.divExact(shared);
        [above, below, scale, weight] = [
          above.mul(missing),
          below.mul(missing),
          scale.mul(missing),
          weight.divExact(shared),
        ];
      }
      if (num.has(v)) above = above.add(num.derivative(v).mul(weight));
      if (den.has(v)) below = below.add(den.derivative(v).mul(weight));
    }
    const { field } = this.functions;
    if (below.isZero) return field.ratio(above, den.mul(scale));
    const shared = den.gcd(below);
    const radical = den.divExact(shared);
    return field.ratio(above.mul(radical).sub(num.mul(below.divExact(shared))), den.mul(radical).mul(scale));
  }
}

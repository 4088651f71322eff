// The parts of a rational function that are free of some variables, and that a constant of integration can absorb.
import type { Fraction } from "../algebra/fields/fraction.js";
import { monomialsOf } from "../algebra/linear/relations.js";
import { coefficientsIn } from "../algebra/factor/roots.js";
import { gcdOfAll, type Variable } from "../kernel/polynomial.js";

/** Of the denominator of f/g. Each costs a subtraction, and the later ones seldom win. */
const MAX_MONOMIALS_TO_CANCEL = 4;

export function constantFactor({ field, num, den }: Fraction, variables: readonly Variable[]): Fraction {
  const [above, below] = [num, den].map((p) =>
    p.isOne
      ? p
      : p.variables.every((v) => variables.includes(v))
        ? field.ring.constant(p.content())
        : gcdOfAll(field.ring, coefficientsIn(p, variables)),
  );
  return field.ratio(above, below);
}

/** The constant c for which f − c·g has the fewest terms, which may be 0. */
export function constantMultipleIn(f: Fraction, g: Fraction, variables: readonly Variable[]): Fraction {
  const { field, num, den } = f.div(g);
  const moving = variables.filter((v) => num.has(v) || den.has(v));
  let [best, bestSize] = [field.zero, f.num.termCount];
  for (const { exponents, coefficient } of monomialsOf(field.of(den), moving).slice(0, MAX_MONOMIALS_TO_CANCEL)) {
    const above = moving.reduce((rest, v, k) => rest.coefficient(v, exponents[k]), num);
    if (above.isZero) continue;
    const c = field.ratio(above, coefficient.num);
    const size = f.sub(g.mul(c)).num.termCount;
    if (size < bestSize) [best, bestSize] = [c, size];
  }
  return best;
}

// The parts of a rational function that are free of some variables, and that a constant of integration can absorb.
import type { Fraction } from "../algebra/fields/fraction.js";
import { monomialsOf } from "../algebra/linear/relations.js";
import { coefficientsIn } from "../algebra/factor/roots.js";
import { gcdOfAll, type Variable } from "../kernel/polynomial.js";

export function constantFactor({ field, num, den }: Fraction, variables: readonly Variable[]): Fraction {
  const [above, below] = [num, den].map((p) => gcdOfAll(field.ring, coefficientsIn(p, variables)));
  return field.ratio(above, below);
}

/** The constant c for which f − c·g has the fewest terms, which may be 0. */
export function constantMultipleIn(f: Fraction, g: Fraction, variables: readonly Variable[]): Fraction {
  const { field, num, den } = f.div(g);
  const [above, below] = [num, den].map((p) => monomialsOf(field.of(p), variables));
  const ratios = below
    .slice(0, 4)
    .flatMap(({ exponents, coefficient }) =>
      above
        .filter((term) => term.exponents.join() === exponents.join())
        .map((term) => term.coefficient.div(coefficient)),
    );
  const size = (c: Fraction): number => f.sub(g.mul(c)).num.termCount;
  return ratios.reduce((best, c) => (size(c) < size(best) ? c : best), field.zero);
}

// What the steps of an integration give, and what they may ask of the integrator that runs them.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Variable } from "../../kernel/polynomial.js";

/** f = value′ + left. */
export interface Reduction {
  readonly value: Fraction;
  readonly left: Fraction;
}

export interface Integrator {
  /** Of a simpler integrand. */
  reduce(f: Fraction, x: Variable): Reduction;
  /** Of a proper fraction in t with a squarefree denominator, whose residues are free of the `others`. */
  logarithmicPart(simple: Fraction, t: Variable, others: readonly Variable[]): Fraction | null;
}

export function integrated(value: Fraction): Reduction {
  return { value, left: value.field.zero };
}

export function unreduced(left: Fraction): Reduction {
  return { value: left.field.zero, left };
}

export function sumOfReductions(parts: readonly Reduction[]): Reduction {
  return parts.reduce((a, b) => ({ value: a.value.add(b.value), left: a.left.add(b.left) }));
}

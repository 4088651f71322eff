// Ritt's reduction for ordinary differential polynomials in one unknown (Zucca, Theorem 2.1).
import type { Polynomial, Variable } from "../kernel/polynomial.js";

/** `jets` are the variables for y, y′, y″, …, as many as the orders that arise. */
export interface DifferentialRing {
  readonly x: Variable;
  readonly jets: readonly Variable[];
}

export function totalDerivative(f: Polynomial, { x, jets }: DifferentialRing): Polynomial {
  return jets
    .slice(0, -1)
    .reduce((sum, jet, k) => sum.add(f.derivative(jet).mul(f.ring.variable(jets[k + 1]))), f.derivative(x));
}

/**
 * multiplier·g ≡ remainder modulo f and its derivatives, where the multiplier is a product of powers of f's separant
 * and initial, and the remainder has no higher order than f and a lower degree in f's highest derivative.
 */
export function rittRemainder(
  g: Polynomial,
  f: Polynomial,
  ring: DifferentialRing,
): { remainder: Polynomial; multiplier: Polynomial } {
  const orderOf = (p: Polynomial): number => ring.jets.findLastIndex((jet) => p.has(jet));
  const derivatives = [f];
  while (orderOf(f) + derivatives.length <= orderOf(g))
    derivatives.push(totalDerivative(derivatives[derivatives.length - 1], ring));
  let [remainder, multiplier] = [g, f.ring.one];
  for (const divisor of derivatives.reverse()) {
    const leader = ring.jets[orderOf(divisor)];
    multiplier = multiplier.mul(
      divisor.lead(leader).pow(Math.max(0, remainder.degree(leader) - divisor.degree(leader) + 1)),
    );
    remainder = remainder.pseudoRemainder(divisor, leader);
  }
  return { remainder, multiplier };
}

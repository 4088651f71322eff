// Whether u″ = a·u and v″ = b·v are equivalent by a change of gauge u = w·v′ − q·v. Then w is a solution of their
// symmetric product whose square is rational, and q = (w′ + p)/2 for the bracket p that goes with w.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Variable } from "../../kernel/polynomial.js";
import { symmetricProduct } from "./constructions.js";
import { hyperexponentialSolutions } from "./hyperexponential.js";
import { Operator } from "./operator.js";
import { polesOf } from "./places.js";

/** u = exp(∫ rate)·operator(v). */
export interface GaugeChange {
  readonly rate: Fraction;
  readonly operator: Operator;
}

/** For irreducible equations with a ≠ b. */
export function gaugeBetween(a: Fraction, b: Fraction, x: Variable): GaugeChange | null {
  const { product, bracket } = symmetricProduct(a, b, x);
  const [space] = hyperexponentialSolutions(product, { places: polesOf([a, b], x), isRadical: true });
  if (space === undefined) return null;
  const { rate, polynomials } = space;
  const [w] = polynomials;
  const q = bracket.add(bracket.scalar(a.field.one).derived).twisted(rate).apply(w).div(2);
  return { rate, operator: new Operator([q.neg(), w], x) };
}

// Where a rational solution of F(x, y, y′) = Σ fᵢⱼ·yⁱ·y′ʲ = 0 can have poles, and of what order (Vo 5.2).
import { factorOver } from "../../../algebra/factor/extension.js";
import { integerRoots } from "../../../algebra/factor/roots.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomialsOf } from "../../../algebra/linear/relations.js";
import { extractPower, remainder } from "../../../algebra/polynomials/univariate.js";
import type { FirstOrderOde } from "../../shapes.js";

/**
 * Vo's Algorithm 6: a bound on the order of a pole at the roots of an irreducible polynomial, or at infinity for null.
 * At a higher order r the terms of highest total degree dominate, and they cancel only if r is a root of their indicial polynomial.
 */
export function orderBound({ field, polynomial, x, y, p }: FirstOrderOde, place: Fraction | null): number {
  // Steps 1 and 4: the terms with their orders and leading coefficients (8 and 14). Conjugate places are taken
  // together.
  const terms = monomialsOf(field.of(polynomial.num), [y, p]).map(({ exponents: [i, j], coefficient }) => {
    if (place === null) return { degree: i + j, j, order: coefficient.degree(x) - j, lead: () => coefficient.lead(x) };
    const { exponent, cofactor } = extractPower(coefficient, place, x);
    return {
      degree: i + j,
      j,
      order: j - exponent,
      lead: () => remainder(cofactor.mul(place.derivative(x).neg().pow(j)), place, x),
    };
  });
  // Steps 2 and 3, then 6 (12 at infinity): the highest order among the terms of highest degree.
  const topDegree = Math.max(...terms.map(({ degree }) => degree));
  const topOrder = Math.max(...terms.filter(({ degree }) => degree === topDegree).map(({ order }) => order));
  // Step 10 (16): the orders at which a lower term can still balance them.
  const balances = terms
    .filter(({ degree }) => degree < topDegree)
    .map(({ degree, order }) => Math.floor((order - topOrder) / (topDegree - degree)));
  // Steps 7 and 9 (13 and 15): the integer roots of the indicial polynomial. The bound is the largest of all these.
  const dominant = terms.filter(({ degree, order }) => degree === topDegree && order === topOrder);
  const roots =
    dominant.length === 1
      ? []
      : field.pool.withScratch((r) =>
          integerRoots(field.sum(dominant.map(({ j, lead }) => lead().mul(field.variable(r, j)))), r),
        );
  return Math.max(0, ...balances, ...roots.map(Number));
}

/**
 * The coefficients at whose zeros alone a solution can have a pole; null if poles can move. A pole of order r elsewhere
 * needs two terms of the same highest order (i + j)·r + j. In a maximally comparable equation one term leads for every r.
 */
export function dominantCoefficients({ polynomial, y, p }: FirstOrderOde): Fraction[] | null {
  const terms = monomialsOf(polynomial, [y, p]);
  const leaders = new Set<Fraction>();
  for (let r = 1; r <= polynomial.degree(p) + 1; r++) {
    const orders = terms.map(({ exponents: [i, j] }) => (i + j) * r + j);
    const highest = Math.max(...orders);
    if (orders.indexOf(highest) !== orders.lastIndexOf(highest)) return null;
    leaders.add(terms[orders.indexOf(highest)].coefficient);
  }
  return [...leaders];
}

/** A multiple of every rational solution's denominator, or null if poles can move. */
export function denominatorBound(ode: FirstOrderOde): Fraction | null {
  const { field, x } = ode;
  const leaders = dominantCoefficients(ode);
  return (
    leaders &&
    field.product(
      factorOver(field.of(field.product(leaders).num), x).map(({ base }) =>
        field.of(base.num).pow(orderBound(ode, base)),
      ),
    )
  );
}

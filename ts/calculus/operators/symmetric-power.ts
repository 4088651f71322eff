// Kovacic's second and third cases for u″ = a·u, by invariants (Ulmer and Weil). If the product z of n solutions is
// rational, then their logarithmic derivatives are the roots of a polynomial over the rational functions.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { rationalSolutions } from "../linear-ode.js";
import { Operator } from "./operator.js";
import { Place } from "./places.js";

/** The operators L₀ = 1, L₁ = D, Lᵢ₊₁ = D·Lᵢ − i(n − i + 1)·a·Lᵢ₋₁. The last annihilates the products of n solutions. */
function operators(a: Fraction, x: Variable, n: number): Operator[] {
  const one = new Operator([a.field.one], x);
  const list = [one, one.derived];
  for (let i = 1; i <= n; i++) list.push(list[i].derived.sub(list[i - 1].scaled(a.mul(i * (n - i + 1)))));
  return list;
}

export function symmetricPower(a: Fraction, x: Variable, n: number): Operator {
  return operators(a, x, n)[n + 1];
}

export function rationalProducts(a: Fraction, x: Variable, n: number): Fraction[] {
  return rationalSolutions(symmetricPower(a, x, n).equation).homogeneous;
}

/** Π(u·v − u′) over the n solutions u whose product is z, as a polynomial in v. */
export function invariantForm(a: Fraction, x: Variable, n: number, z: Fraction, v: Variable): Fraction {
  const { field } = a;
  const derivatives = [z];
  while (derivatives.length <= n) derivatives.push(derivatives[derivatives.length - 1].derivative(x));
  let factorial = field.one;
  return field.sum(
    operators(a, x, n)
      .slice(0, -1)
      .map(({ coefficients }, i) => {
        factorial = factorial.mul(i === 0 ? 1 : -i);
        return combination(field, derivatives, coefficients)
          .div(factorial)
          .mul(field.variable(v, n - i));
      }),
  );
}

/** Whether two solutions can change places round it: a has a pole of odd order above 2, or the gap is half an odd number. */
function mayRamify(a: Fraction, place: Place, order: number): boolean {
  if (order !== 2) return order > 2 && order % 2 === 1;
  const twice = Math.sqrt(Number(place.expansion(a, 1).series.mul(16).add(4).integer ?? 0n));
  return twice % 2 === 1;
}

/**
 * The degrees of the invariants that the poles allow: 4 for a dihedral group, whose quadratic extension is ramified at
 * two points at least, and 6, 8 and 12 for the finite primitive ones.
 */
export function invariantDegrees(a: Fraction, x: Variable): number[] {
  const [num, den] = lowestTerms(a, x);
  const poles = [
    ...factorOver(den, x).map(({ base, exponent }) => [new Place(base, x), exponent] as const),
    [new Place(null, x), num.degree(x) - den.degree(x) + 4] as const,
  ];
  const orders = poles.map(([, order]) => order);
  const ramified = a.isZero ? [] : poles.filter(([place, order]) => mayRamify(a, place, order));
  const dihedral = ramified.reduce((count, [{ degree }]) => count + degree, 0) > 1;
  const finite = orders.every((order) => order <= 2) && a.field.transcendentalsOf([a]).every((v) => v === x);
  return [...(dihedral ? [4] : []), ...(finite ? [6, 8, 12] : [])];
}

// Whether functions of x solve a first-order equation. Methods use this to sort their candidates; the verifier has the last word.
import { commonField, vanishesAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Polynomial } from "../kernel/polynomial.js";
import type { Candidate } from "../problem/candidate.js";
import type { FirstOrderOde } from "./shapes.js";

/** For a polynomial in x, y and y′. An implicit candidate is irreducible, so it divides what vanishes on it. */
function vanishesAlong(
  { x, y, p, field: constants }: FirstOrderOde,
  polynomial: Polynomial,
  { value, implicit }: Omit<Candidate, "kind">,
): boolean {
  if (!implicit && !polynomial.has(p)) return vanishesAt(polynomial, [[y, value]]);
  if (!implicit)
    return vanishesAt(polynomial, [
      [p, value.derivative(x)],
      [y, value],
    ]);
  const field = commonField([value, constants.one]);
  const { num } = value;
  return field.vanishes(
    field.reduce(polynomial.substitute(p, num.derivative(x).neg(), num.derivative(y))).pseudoRemainder(num, y),
  );
}

export function isSolution(ode: FirstOrderOde, candidate: Omit<Candidate, "kind">): boolean {
  return vanishesAlong(ode, ode.polynomial.num, candidate);
}

export function satisfies(ode: FirstOrderOde, value: Fraction): boolean {
  return isSolution(ode, { value });
}

/** Whether ∂F/∂y′ vanishes along it. */
export function annulsSeparant(ode: FirstOrderOde, candidate: Omit<Candidate, "kind">): boolean {
  return vanishesAlong(ode, ode.polynomial.num.derivative(ode.p), candidate);
}

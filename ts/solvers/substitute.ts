// Whether functions of x solve a first-order equation. Methods use this to sort their candidates; verify.ts has the last word.
import { vanishesAt, type Assignment } from "../algebra/evaluate.js";
import type { Fraction } from "../algebra/fraction.js";
import { adjoinRoot } from "../algebra/roots.js";
import type { Candidate, FirstOrderOde } from "./method.js";

function jetOf({ x, y, p }: FirstOrderOde, solution: Fraction): Assignment {
  return [[p, solution.derivative(x)], [y, solution]];
}

export function satisfies(ode: FirstOrderOde, solution: Fraction): boolean {
  return vanishesAt(ode.polynomial.num, jetOf(ode, solution));
}

/** Runs a test on the function that a candidate defines. An implicit one is irreducible. */
function onFunction({ field, y }: FirstOrderOde, { value, implicit }: Omit<Candidate, "kind">, test: (solution: Fraction) => boolean): boolean {
  return implicit ? field.pool.withScratch(() => test(adjoinRoot(value, y))) : test(value);
}

export function isSolution(ode: FirstOrderOde, candidate: Omit<Candidate, "kind">): boolean {
  return onFunction(ode, candidate, (solution) => satisfies(ode, solution));
}

/** Whether ∂F/∂y′ vanishes along it. */
export function annulsSeparant(ode: FirstOrderOde, candidate: Omit<Candidate, "kind">): boolean {
  return onFunction(ode, candidate, (solution) => vanishesAt(ode.polynomial.num.derivative(ode.p), jetOf(ode, solution)));
}

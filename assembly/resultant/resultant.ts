// The resultant, by whichever of a grid and minors has the lower estimate of its cost.
import { negated } from "../sparse/add";
import { Polynomial } from "../sparse/polynomial";
import { GridPlan } from "./grid";
import { MAX_MINORS_DEGREE, costOfMinors, resultantByMinors } from "./minors";

/** With a degree this many times the other, a first pseudo-remainder does most of the work. */
const LOPSIDED = 4;

/** For polynomials of positive degree in the variable. Null if they are best left to subresultants. */
export function resultant(a: Polynomial, b: Polynomial, variable: i32): Polynomial | null {
  const m = a.degree(variable);
  const n = b.degree(variable);
  if (m < n) {
    const swapped = resultant(b, a, variable);
    return swapped !== null && m & n & 1 ? negated(swapped) : swapped;
  }
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  const plan = new GridPlan(a, b, variable);
  if (m <= MAX_MINORS_DEGREE && costOfMinors(a, m, b, n, plan.volume, plan.dimensions) < plan.cost) {
    return resultantByMinors(a, m, b, n, variable);
  }
  return plan.cost == Infinity || (plan.isMostlyEmpty && m > LOPSIDED * n) ? null : plan.run();
}

// The resultant, by whichever of a grid and minors has the lower estimate of its cost. Where both look wasteful,
// subresultants first get a share of that cost.
import { mark, release } from "../memory/arena";
import { negated } from "../sparse/add";
import { substitute } from "../sparse/collect";
import { bitsFor, raiseExponent } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { GridPlan } from "./grid";
import { MAX_MINORS_DEGREE, costOfMinors, resultantByMinors } from "./minors";
import { resultantBySubresultants } from "./subresultants";

const SUBRESULTANTS_SHARE: f64 = 0.25;
/** Up to this degree and this cost there are so few minors that nothing else is worth a try. */
const FEW_MINORS_DEGREE = 8;
const SMALL_COST: f64 = 1e7;

function totalDegree(p: Polynomial, term: i32): i64 {
  let degree: i64 = 0;
  for (let v = 0; v < p.variableCount; v++) degree += p.exponent(term, v);
  return degree;
}

function isHomogeneous(p: Polynomial): bool {
  for (let i = p.length - 1; i > 0; i--) if (totalDegree(p, i) != totalDegree(p, 0)) return false;
  return true;
}

function homogenized(p: Polynomial, variable: i32, degree: i64): Polynomial {
  const wide = p.widened(bitsFor(degree), variable + 1);
  const result = wide.withMonomials(wide.monomials.copy(wide.length * wide.words));
  for (let i = 0; i < wide.length; i++) raiseExponent(result.monomial(i), variable, wide.bits, <i32>(degree - totalDegree(wide, i)));
  return result.sorted();
}

/** The resultant of two forms is a form, so one of its variables can be set to 1 and restored. */
function resultantOfForms(a: Polynomial, m: i32, b: Polynomial, n: i32, variable: i32, dropped: i32): Polynomial | null {
  const one = Polynomial.constant(1);
  const affine = resultant(substitute(a, dropped, one, one), substitute(b, dropped, one, one), variable);
  return affine === null ? null : homogenized(affine, dropped, totalDegree(a, 0) * n + totalDegree(b, 0) * m - <i64>m * n);
}

/** For polynomials of positive degree in the variable. Null if nothing but subresultants at any cost is left. */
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
  if (plan.dimensions > 0 && isHomogeneous(a) && isHomogeneous(b)) return resultantOfForms(a, m, b, n, variable, plan.lastVariable);
  const minorsCost = m <= MAX_MINORS_DEGREE ? costOfMinors(a, m, b, n, plan.volume, plan.dimensions) : Infinity;
  const cost = min(minorsCost, plan.cost);
  if (cost == Infinity) return null;
  if ((m > FEW_MINORS_DEGREE || cost > SMALL_COST) && plan.isMostlyEmpty) {
    const position = mark();
    const result = resultantBySubresultants(a, b, variable, SUBRESULTANTS_SHARE * cost);
    if (result !== null) return result;
    release(position);
  }
  return minorsCost < plan.cost ? resultantByMinors(a, m, b, n, variable) : plan.run();
}

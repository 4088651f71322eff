// The subresultant remainder sequence (Collins; Brown and Traub), on a budget. For very sparse operands of high degree
// it ends after a few short steps. Otherwise it swells, which shows before the budget is spent.
import { negated } from "../sparse/add";
import { coefficientOf, pseudoRemainder } from "../sparse/collect";
import { divide } from "../product/divide";
import { multiply, power } from "../product/multiply";
import { Polynomial } from "../sparse/polynomial";

/** In nanoseconds, for a pair of terms in a pseudo-remainder and the division after it. */
const COST_OF_TERM_PAIR: f64 = 60;

/** No power has more terms than there are ways to choose them with repetition. */
export function termsOfPower(terms: i32, exponent: i32): f64 {
  let count: f64 = 1;
  for (let i = 1; i <= min(exponent, terms - 1); i++) count *= (<f64>max(exponent, terms - 1) + i) / i;
  return count;
}

/** For degrees m ≥ n ≥ 1 in the variable. Null if it would take more than about `budget` nanoseconds. */
export function resultantBySubresultants(a: Polynomial, b: Polynomial, variable: i32, budget: f64): Polynomial | null {
  let lead = Polynomial.constant(1);
  let scale = lead;
  let negative = 0;
  while (true) {
    const m = a.degree(variable);
    const n = b.degree(variable);
    const gap = m - n;
    const nextLead = coefficientOf(b, variable, n);
    const growth = termsOfPower(nextLead.length, gap) + termsOfPower(scale.length, gap);
    budget -= COST_OF_TERM_PAIR * (n == 0 ? growth * nextLead.length : growth * (gap + 1) * a.length * b.length);
    if (budget < 0) return null;
    const nextScale = gap == 0 ? scale : divide(power(nextLead, gap), power(scale, gap - 1))!;
    if (n == 0) return negative ? negated(nextScale) : nextScale;
    negative ^= m & n & 1;
    const remainder = pseudoRemainder(a, b, variable);
    if (remainder.length == 0) return remainder;
    a = b;
    b = divide(remainder, multiply(lead, power(scale, gap)))!;
    lead = nextLead;
    scale = nextScale;
  }
}

// The subresultant remainder sequence (Collins; Brown and Traub). It needs no evaluation points, so it serves
// small prime fields, and polynomials too sparse for a grid.
import type { Polynomial, Variable } from "./polynomial.js";

interface SequenceEnd {
  /** The last member that is not zero. */
  last: Polynomial;
  /** The last member that has the variable. */
  lowest: Polynomial;
  resultant: Polynomial;
  /** If asked for: the u in u·a + v·b = resultant. */
  cofactor: Polynomial;
}

function remainderSequence(a: Polynomial, b: Polynomial, variable: Variable, withCofactor = false): SequenceEnd {
  const { zero, one } = a.ring;
  let [aCofactor, bCofactor] = [withCofactor ? one : zero, zero];
  let negative = false;
  if (a.degree(variable) < b.degree(variable)) {
    [a, b, aCofactor, bCofactor] = [b, a, bCofactor, aCofactor];
    negative = (a.degree(variable) & b.degree(variable) & 1) === 1;
  }
  let [lead, scale] = [one, one];
  while (b.has(variable)) {
    const gap = a.degree(variable) - b.degree(variable);
    if (a.degree(variable) & b.degree(variable) & 1) negative = !negative;
    const [remainder, divisor] = [a.pseudoRemainder(b, variable), lead.mul(scale.pow(gap))];
    if (remainder.isZero) return { last: b, lowest: b, resultant: zero, cofactor: zero };
    lead = b.lead(variable);
    if (withCofactor) {
      const multiplier = lead.pow(gap + 1);
      const quotient = a.mul(multiplier).sub(remainder).divExact(b);
      [aCofactor, bCofactor] = [bCofactor, aCofactor.mul(multiplier).sub(quotient.mul(bCofactor)).divExact(divisor)];
    }
    [a, b] = [b, remainder.divExact(divisor)];
    if (gap > 0) scale = lead.pow(gap).divExact(scale.pow(gap - 1));
  }
  if (!a.has(variable)) return { last: b, lowest: a, resultant: one, cofactor: zero };
  const excess = a.degree(variable) - 1;
  const finish = (p: Polynomial): Polynomial => (negative ? p.neg() : p).mul(b.pow(excess)).divExact(scale.pow(excess));
  return { last: b, lowest: a, resultant: finish(b), cofactor: finish(bCofactor) };
}

/** cofactor·a ≡ resultant modulo a polynomial of positive degree, for a ≠ 0. */
export function resultantWithCofactor(
  a: Polynomial,
  modulus: Polynomial,
  variable: Variable,
): Pick<SequenceEnd, "resultant" | "cofactor"> {
  return remainderSequence(a, modulus, variable, true);
}

export function resultantBySubresultants(a: Polynomial, b: Polynomial, variable: Variable): Polynomial {
  return a.isZero || b.isZero ? a.ring.zero : remainderSequence(a, b, variable).resultant;
}

/** For degrees above one: the resultant and the member of degree one, or null if the sequence has no such member. */
export function linearSubresultant(
  a: Polynomial,
  b: Polynomial,
  variable: Variable,
): { linear: Polynomial; resultant: Polynomial } | null {
  const { lowest, resultant } = remainderSequence(a, b, variable);
  return lowest.degree(variable) === 1 ? { linear: lowest, resultant } : null;
}

/** For polynomials that are not constant. */
export function gcdBySubresultants(a: Polynomial, b: Polynomial): Polynomial {
  const [variable] = a.variables;
  const [aContent, bContent] = [a.contentIn(variable), b.contentIn(variable)];
  const { last } = remainderSequence(a.divExact(aContent), b.divExact(bContent), variable);
  return last.primitiveIn(variable).mul(aContent.gcd(bContent));
}

// The subresultant remainder sequence (Collins; Brown and Traub). It needs no evaluation points, so it serves
// small prime fields, and polynomials too sparse for a grid.
import type { Polynomial, Variable } from "./polynomial.js";

interface SequenceEnd {
  /** The last member that is not zero. */
  last: Polynomial;
  resultant: Polynomial;
}

function remainderSequence(a: Polynomial, b: Polynomial, variable: Variable): SequenceEnd {
  let negative = false;
  if (a.degree(variable) < b.degree(variable)) {
    [a, b] = [b, a];
    negative = (a.degree(variable) & b.degree(variable) & 1) === 1;
  }
  let lead = a.ring.one;
  let scale = a.ring.one;
  while (b.has(variable)) {
    const gap = a.degree(variable) - b.degree(variable);
    if (a.degree(variable) & b.degree(variable) & 1) negative = !negative;
    [a, b] = [b, a.pseudoRemainder(b, variable).divExact(lead.mul(scale.pow(gap)))];
    if (b.isZero) return { last: a, resultant: b };
    lead = a.lead(variable);
    if (gap > 0) scale = lead.pow(gap).divExact(scale.pow(gap - 1));
  }
  const degree = a.degree(variable);
  const resultant = b.pow(degree).divExact(scale.pow(Math.max(0, degree - 1)));
  return { last: b, resultant: negative ? resultant.neg() : resultant };
}

export function resultantBySubresultants(a: Polynomial, b: Polynomial, variable: Variable): Polynomial {
  return a.isZero || b.isZero ? a.ring.zero : remainderSequence(a, b, variable).resultant;
}

/** For polynomials that are not constant. */
export function gcdBySubresultants(a: Polynomial, b: Polynomial): Polynomial {
  const [variable] = a.variables;
  const [aContent, bContent] = [a.contentIn(variable), b.contentIn(variable)];
  const { last } = remainderSequence(a.divExact(aContent), b.divExact(bContent), variable);
  return last.primitiveIn(variable).mul(aContent.gcd(bContent));
}

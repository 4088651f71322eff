import { compareExponents, type Polynomial } from "../../kernel/polynomial.js";
import { factorSeparable } from "./multivariate.js";
import { separableParts, type Power } from "./squarefree.js";

/** A total order that puts short polynomials of low degree first. */
function comparePolynomials(a: Polynomial, b: Polynomial): number {
  const weight = (p: Polynomial): number => p.degrees.reduce((sum, degree) => sum + degree, 0);
  const coarse = weight(a) - weight(b) || a.termCount - b.termCount;
  if (coarse !== 0) return coarse;
  const others = b.terms();
  for (const [i, term] of a.terms().entries()) {
    const order =
      compareExponents(others[i].exponents, term.exponents) || Number(term.coefficient - others[i].coefficient);
    if (order !== 0) return order;
  }
  return 0;
}

/** Over Z or a prime field, f ≠ 0 is its unit times these powers of normalized irreducible polynomials. */
export function irreducibleFactors(f: Polynomial): Power<Polynomial>[] {
  const factors = separableParts(f).flatMap(({ base, exponent, variable }) =>
    factorSeparable(base, variable).map((factor) => ({ base: factor, exponent })),
  );
  return factors.sort((a, b) => comparePolynomials(a.base, b.base));
}

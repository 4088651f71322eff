import { gcdOfNumbers } from "../../kernel/integers.js";
import { Operation } from "../../kernel/memo.js";
import { compareExponents, exponentOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { factorByDenseLifting } from "./dense-lift.js";
import { addToBase, withoutKnownFactors } from "./factor-base.js";
import { factorBySparseLifting } from "./sparse-lift.js";
import { polynomialSquareRoot, separableParts, type Power } from "./squarefree.js";
import { factorUnivariate } from "./univariate.js";

const MAX_TERMS_FOR_PLAIN_TEST = 12;
const MAX_TERMS_FOR_DISCRIMINANT = 40;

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

/**
 * Only a monomial could divide f if a variable of degree one is in a single term or in all but one, or if f has two terms
 * whose exponents are coprime.
 */
function isPlainlyIrreducible(f: Polynomial): boolean {
  if (f.termCount < 2 || f.termCount > MAX_TERMS_FOR_PLAIN_TEST) return false;
  const isPrimitiveBinomial = f.termCount === 2 && gcdOfNumbers(f.degrees) === 1;
  if (!isPrimitiveBinomial && !f.degrees.includes(1)) return false;
  const terms = f.terms();
  let isLinear = false;
  for (const v of f.variables) {
    let count = 0;
    for (const term of terms) if (exponentOf(term, v) > 0) count++;
    if (count === terms.length) return false;
    isLinear ||= f.degree(v) === 1 && (count === 1 || count === terms.length - 1);
  }
  return isLinear || isPrimitiveBinomial;
}

function byDiscriminant(f: Polynomial, x: Variable): Polynomial[] {
  const [c, b, a] = [0, 1, 2].map((k) => f.coefficient(x, k));
  const root = polynomialSquareRoot(b.mul(b).sub(a.mul(c).scale(4n)));
  const first = root && f.derivative(x).add(root).primitiveIn(x);
  return first === null ? [f] : [first, f.divExact(first)];
}

/** The irreducible factors of a normalized squarefree f, all of which have x and are separable in it. */
function factorSeparable(f: Polynomial, x: Variable): Polynomial[] {
  const { ring } = f;
  if (f.degree(x) === 1) return [f];
  if (f.variables.length === 1) return factorUnivariate(f, x);
  if (f.degree(x) === 2 && ring.modulus === 0 && f.termCount <= MAX_TERMS_FOR_DISCRIMINANT) return byDiscriminant(f, x);
  const lifting = ring.kernels.sparseLifting;
  const factors = lifting && factorBySparseLifting(lifting, f, x, () => irreducibleFactors(f.lead(x)));
  return factors ?? factorByDenseLifting(f, x);
}

/** Appends the factors of a normalized f to the list. */
function addNewFactors(f: Polynomial, factors: Power<Polynomial>[]): void {
  if (isPlainlyIrreducible(f)) return void factors.push({ base: f, exponent: 1 });
  const lifting =
    f.termCount > 1 && (f.variables.length > 1 || f.degree(f.variables[0]) > 2) ? f.ring.kernels.sparseLifting : null;
  for (const { part, isIrreducible } of lifting?.contentParts(f) ?? [{ part: f, isIrreducible: false }]) {
    if (isIrreducible) factors.push({ base: part, exponent: 1 });
    for (const { base, exponent, variable } of isIrreducible ? [] : separableParts(part))
      for (const factor of factorSeparable(base, variable)) factors.push({ base: factor, exponent });
  }
}

function factorAnew(f: Polynomial): Power<Polynomial>[] {
  const factors: Power<Polynomial>[] = [];
  const isWorthDividing = f.termCount > 1 && f.hash !== 0 && !isPlainlyIrreducible(f);
  const rest = isWorthDividing ? withoutKnownFactors(f, factors) : f;
  if (!rest.isConstant) addNewFactors(rest, factors);
  for (const { base } of factors) addToBase(base);
  return factors.sort((a, b) => comparePolynomials(a.base, b.base));
}

/** Over Z or a prime field, f ≠ 0 is its unit times these powers of normalized irreducible polynomials. */
export function irreducibleFactors(given: Polynomial): Power<Polynomial>[] {
  if (given.isConstant) return [];
  const f = given.normalized();
  const { memo } = f.ring.kernels;
  const known = memo.recall<Power<Polynomial>[]>(Operation.Factors, f);
  return (known ?? memo.keep(factorAnew(f), Operation.Factors, f)).slice();
}

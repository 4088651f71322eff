import { symmetricMod } from "../integers.js";
import { gcdOfAll, type Polynomial, type Variable } from "../polynomial.js";
import { Random } from "../random.js";
import { gcdBySubresultants } from "../subresultants.js";
import { DenseRing } from "./dense.js";
import { Zippel } from "./zippel.js";

/** Over Z each attempt works modulo one prime 2^k − 1, in the hope that it is larger than the coefficients. */
const MERSENNE_EXPONENTS = [61, 127, 521, 1279, 4423, 11213, 44497];
const ATTEMPTS_IN_PRIME_FIELD = 4;

function* primesFor(modulus: number): Generator<bigint> {
  if (modulus === 0) for (const k of MERSENNE_EXPONENTS) yield (1n << BigInt(k)) - 1n;
  else for (let i = 0; i < ATTEMPTS_IN_PRIME_FIELD; i++) yield BigInt(modulus);
}

/** For polynomials that are primitive in the main variable. */
function primitiveGcd(a: Polynomial, b: Polynomial, main: Variable): Polynomial {
  const { ring } = a;
  const gamma = gcd(a.lead(main), b.lead(main));
  const operands = [a, b, gamma].map((polynomial) => polynomial.terms());
  const bounds = a.degrees.map((degree, v) => Math.min(degree, b.degree(v)));
  const random = new Random();
  for (const prime of primesFor(ring.modulus)) {
    const zippel = new Zippel(new DenseRing(prime, ring.kernels.deadline), main, random);
    const terms = zippel.interpolate(
      operands,
      a.variables.filter((v) => v !== main),
      bounds,
    );
    if (terms === null || terms.length === 0) continue;
    // No image has a lower degree than the gcd, so a common divisor of the first image's degree is the gcd.
    const lifted = terms.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: symmetricMod(coefficient, prime),
    }));
    const candidate = ring.fromTerms(lifted).primitiveIn(main);
    if (a.divide(candidate) !== null && b.divide(candidate) !== null) return candidate;
  }
  return gcdBySubresultants(a, b);
}

export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  const { ring } = a;
  if (a.isZero || b.isZero) {
    const other = a.isZero ? b : a;
    return ring.modulus !== 0 ? other.normalized() : other.leadingCoefficient < 0n ? other.neg() : other;
  }
  if (a.isConstant || b.isConstant) {
    return ring.modulus !== 0 || a.isOne || b.isOne
      ? ring.one
      : ring.constant(ring.kernels.integerGcd(a.content(), b.content()));
  }
  const unshared = [...a.variables, ...b.variables].find((v) => !a.has(v) || !b.has(v));
  if (unshared !== undefined)
    return gcdOfAll(
      ring,
      [...a.collect(unshared), ...b.collect(unshared)].map(([, c]) => c),
    );
  const [main] = a.variables;
  const [aContent, bContent] = [a.contentIn(main), b.contentIn(main)];
  const common = gcd(aContent, bContent);
  if (a.termCount === 1 || b.termCount === 1) {
    return common.mul(ring.variable(main, Math.min(...[a, b].map((p) => p.collect(main).reduce((_, [e]) => e, 0)))));
  }
  return common.mul(primitiveGcd(a.divExact(aContent), b.divExact(bContent), main));
}

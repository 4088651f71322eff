// The limits of a ring's operations: on time, and on the size of a product.
import { RING_LIMITS } from "../../expression/size.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";

/** The last argument of a ring's operations that can take long. */
export interface OperationOptions {
  /** In seconds. Past it the operation throws a TimeoutError. Without it there is no limit. */
  timeout?: number;
}

/** Enough pairs to tell a product's length to within about a fifth. */
const SAMPLED_PAIRS = 48;
const HASH_MODULUS = 2 ** 52 - 47;

/** Linear in the exponents, so that a product's hash is a sum. */
function hashesOf(p: Polynomial, weights: readonly bigint[]): number[] {
  const modulus = BigInt(HASH_MODULUS);
  return p
    .terms()
    .map(({ exponents }) => Number(exponents.reduce((sum, e, v) => sum + BigInt(e) * weights[v], 0n) % modulus));
}

/** A monomial that r pairs of terms give counts 1/r for each of them, so random pairs show how many there are. */
function estimatedTerms(shorter: Polynomial, longer: Polynomial, variableCount: number): number {
  const random = new Random();
  const weights = Array.from({ length: variableCount }, () =>
    BigInt(random.below(2 ** 32) * 2 ** 20 + random.below(2 ** 20)),
  );
  const [left, right] = [hashesOf(shorter, weights), hashesOf(longer, weights)];
  const known = new Set(right);
  let shares = 0;
  for (let k = 0; k < SAMPLED_PAIRS; k++) {
    shorter.ring.kernels.deadline.tick(left.length);
    const sum = (left[random.below(left.length)] + right[random.below(right.length)]) % HASH_MODULUS;
    shares +=
      1 / left.reduce((count, hash) => count + Number(known.has((sum - hash + HASH_MODULUS) % HASH_MODULUS)), 0);
  }
  return (left.length * right.length * shares) / SAMPLED_PAIRS;
}

function refuse(excess: string): never {
  throw new ParasolError("limit", `this product is too large: it has ${excess}`);
}

/** By an estimate, before the product is expanded. */
export function checkProductSize(a: Polynomial, b: Polynomial): void {
  const { terms, digits, totalDigits } = RING_LIMITS;
  const ownDigits = (a.coefficientBits + b.coefficientBits) * Math.log10(2);
  if (ownDigits > digits) refuse(`a number of more than ${digits} digits`);
  const allowed = Math.min(terms, totalDigits / ownDigits);
  if (a.termCount * b.termCount <= allowed) return;
  const variableCount = Math.max(a.degrees.length, b.degrees.length);
  let box = 1;
  for (let v = 0; v < variableCount; v++) box *= a.degree(v) + b.degree(v) + 1;
  if (box <= allowed) return;
  const ownTerms =
    a.termCount < b.termCount ? estimatedTerms(a, b, variableCount) : estimatedTerms(b, a, variableCount);
  if (ownTerms > terms) refuse(`more than ${terms} terms when expanded`);
  if (ownTerms > allowed) refuse(`more than ${totalDigits} digits in all when expanded`);
}

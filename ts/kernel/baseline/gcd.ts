import { gcdOfAll, type Polynomial, type Variable } from "../polynomial.js";
import { Random } from "../random.js";
import { gcdBySubresultants } from "../subresultants.js";
import { Remainders, largeFields } from "./remainders.js";
import { WordField } from "./residues.js";
import { Trie, unlisted } from "./trie.js";
import { Zippel } from "./zippel.js";

/** Subresultants take over after so many, as they must where the field has too few points. */
const ATTEMPTS = 6;
/** Coefficients this far below the modulus are worth a trial division; this much further, they have stopped changing. */
const PLAUSIBLE_BITS = 6;
const SETTLED_BITS = 40;

/** For polynomials in the same variables that are primitive in the main one. */
function primitiveGcd(a: Polynomial, b: Polynomial, main: Variable): Polynomial {
  const { ring } = a;
  const { deadline } = ring.kernels;
  const gamma = gcd(a.lead(main), b.lead(main));
  const variables = [...new Set([main, ...a.variables, ...b.variables])];
  const tries = [a, b, gamma].map((p) => new Trie(p, variables));
  const [random, fields] = [new Random(), largeFields(deadline)];
  const nextField = (): WordField => (ring.modulus !== 0 ? new WordField(ring.modulus, deadline) : fields.next().value);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let field = nextField();
    const bounds = variables.map((v) => Math.min(a.degree(v), b.degree(v)));
    const found = new Zippel(field, tries, bounds, random).discover();
    if (found === null) continue;
    const { skeleton } = found;
    if (skeleton[0][0] === 0) return ring.one;
    const [remainders, limit] = [new Remainders(), coefficientLimit(a, gamma)];
    for (let residues: Int32Array | null = found.residues; residues !== null;) {
      remainders.add(field, residues);
      if (ring.modulus !== 0 || remainders.haveRoom(PLAUSIBLE_BITS)) {
        // No image has a lower degree than the gcd, so a common divisor of the first image's degree is the gcd.
        const terms = skeleton.map((key, i) => ({
          exponents: unlisted(key, variables),
          coefficient: remainders.values[i],
        }));
        const candidate = ring.fromTerms(terms).primitiveIn(main);
        if (a.divide(candidate) !== null && b.divide(candidate) !== null) return candidate;
      }
      if (ring.modulus !== 0 || remainders.haveRoom(SETTLED_BITS) || remainders.modulus > limit) break;
      field = nextField();
      residues = new Zippel(field, tries, bounds, random).replay(skeleton);
    }
  }
  return gcdBySubresultants(a, b);
}

/** Beyond Mahler's bound on γ times a factor of a, with the bits to spare. A wrong skeleton never settles. */
function coefficientLimit(a: Polynomial, gamma: Polynomial): bigint {
  const bitsOf = (p: Polynomial): number =>
    p.degrees.reduce((sum, degree) => sum + degree, p.coefficientBits + Math.log2(p.termCount));
  return 1n << BigInt(Math.ceil(bitsOf(a) + bitsOf(gamma)) + SETTLED_BITS);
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

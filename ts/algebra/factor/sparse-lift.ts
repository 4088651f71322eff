// A squarefree polynomial in several variables, by the kernels' sparse Hensel lifting. Over Z it starts from the
// factors of an image at an integer point, since a prime would split factors that are not absolutely irreducible.
import type { LeadingFactors, SparseLifting } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import { lowestExponent } from "./squarefree.js";
import { factorUnivariate } from "./univariate.js";

/** A coefficient that vanishes at the point hides a monomial, and small integers are roots too often. */
const LEAST_COORDINATE = 16;
const FIRST_RANGE = 128;
const RANGE_GROWTH = 4;
/** The coordinates must stay below the kernels' primes. */
const MAX_RANGE = 2 ** 29;

/** Distinct, since differences of variables are common factors. */
function randomPoint(random: Random, count: number, attempt: number): number[] {
  const range = Math.min(MAX_RANGE, (FIRST_RANGE + count) * RANGE_GROWTH ** attempt);
  const point = new Set<number>();
  while (point.size < count) point.add(LEAST_COORDINATE + random.below(range));
  return [...point];
}

/** For an f as `factorSeparable` takes it. Null if no finite field that the kernels have is large enough. */
export function factorBySparseLifting(
  lifting: SparseLifting,
  f: Polynomial,
  x: Variable,
  factorLead: () => LeadingFactors,
): Polynomial[] | null {
  if (f.ring.modulus !== 0) return lifting.modularFactors(f, x, factorLead());
  const others = f.variables.filter((v) => v !== x);
  const random = new Random();
  let leading: LeadingFactors | undefined;
  for (let attempt = 0; ; attempt++) {
    const point = randomPoint(random, others.length, attempt);
    const image = others.reduceRight((p, v, k) => p.evaluate(v, BigInt(point[k])), f);
    if (image.degree(x) < f.degree(x) || lowestExponent(image, x) > 0) continue;
    if (!image.gcd(image.derivative(x)).isConstant) continue;
    const factors = factorUnivariate(image.normalized(), x);
    if (factors.length === 1) return [f];
    const lifted = lifting.integerFactors(
      f,
      x,
      (leading ??= factorLead()),
      { point, unit: image.unit, factors },
      attempt,
    );
    if (lifted !== null) return lifted;
  }
}

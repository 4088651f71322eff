// Polynomials of low degree whose roots are all rational, as most of those in textbooks are.
import { integerRoot } from "../../kernel/integers.js";
import { RATIONALS, rational, type Rational } from "./rationals.js";

export interface RationalRoot {
  readonly root: Rational;
  readonly multiplicity: number;
}

/** Above the second degree, the numerator and the denominator of a root are sought up to this size. */
const MAX_TRIAL = 6n;

/** For integer coefficients. */
function someRoot(c: readonly bigint[]): Rational | null {
  const degree = c.length - 1;
  if (c[0] === 0n) return RATIONALS.zero;
  if (degree === 1) return rational(-c[0], c[1]);
  if (degree === 2) {
    const discriminant = c[1] * c[1] - 4n * c[0] * c[2];
    const root = discriminant < 0n ? 0n : integerRoot(discriminant, 2);
    return root * root === discriminant ? rational(root - c[1], 2n * c[2]) : null;
  }
  for (let den = 1n; den <= MAX_TRIAL; den++)
    for (let num = -MAX_TRIAL; num <= MAX_TRIAL && c[degree] % den === 0n; num++) {
      if (num === 0n || c[0] % num !== 0n) continue;
      let value = 0n;
      for (let k = degree, power = 1n; k >= 0; k--, power *= den) value = value * num + c[k] * power;
      if (value === 0n) return rational(num, den);
    }
  return null;
}

/**
 * The roots of a polynomial with these integer coefficients, in the order in which factoring gives their linear factors.
 * Null if they were not all found, which proves nothing above the second degree.
 */
export function rationalRoots(coefficients: readonly bigint[]): RationalRoot[] | null {
  const roots: RationalRoot[] = [];
  for (let rest = coefficients.slice(); rest.length > 1; rest = rest.slice(1)) {
    const root = someRoot(rest);
    if (root === null) return null;
    // By Gauss's lemma the quotient by den·x − num has integer coefficients.
    for (let k = rest.length - 1; k > 0; k--) rest[k - 1] += (rest[k] /= root.den) * root.num;
    const known = roots.findIndex((other) => RATIONALS.equals(other.root, root));
    if (known < 0) roots.push({ root, multiplicity: 1 });
    else roots[known] = { root, multiplicity: roots[known].multiplicity + 1 };
  }
  return roots.sort(({ root: a }, { root: b }) =>
    a.num === 0n ? -1 : b.num === 0n ? 1 : Number(a.den - b.den || b.num - a.num),
  );
}

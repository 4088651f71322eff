// Z and K[x] behind one interface, for algorithms that work prime by prime and then by rounding.
import { abs, inverseMod, symmetricMod } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { factorOver } from "./extension.js";
import type { Fraction } from "../fields/fraction.js";
import { primeFactors, squareRootModPrime } from "../fields/number-theory.js";
import { squareRootModulo } from "./roots.js";
import type { Tower } from "../fields/tower.js";
import { divide, inverseModulo, remainder } from "../polynomials/univariate.js";

export interface EuclideanDomain {
  /** The distinct primes of an element that is not zero; null if they could not be found. */
  primes(a: Fraction): Fraction[] | null;
  remainder(a: Fraction, modulus: Fraction): Fraction;
  inverse(a: Fraction, prime: Fraction): Fraction;
  squareRoot(a: Fraction, prime: Fraction): Fraction | null;
  /** The element nearest to a fraction. */
  round(a: Fraction): Fraction;
  /** Compares fractions by magnitude or by degree. */
  isSmaller(a: Fraction, b: Fraction): boolean;
}

/** Of a rational number. */
function nearestInteger({ field, num, den }: Fraction): Fraction {
  const [n, d] = [num.leadingCoefficient, den.leadingCoefficient];
  return field.integer((n - symmetricMod(n, d)) / d);
}

export function integers(field: Tower): EuclideanDomain {
  const value = (a: Fraction): bigint => a.num.leadingCoefficient;
  return {
    primes: (a) => primeFactors(value(a), field.ring.kernels.deadline)?.map((p) => field.integer(p)) ?? null,
    remainder: (a, modulus) => field.integer(symmetricMod(value(a), value(modulus))),
    inverse: (a, prime) => field.integer(inverseMod(value(a), value(prime))),
    squareRoot(a, prime) {
      const root = squareRootModPrime(value(a), value(prime));
      return root === null ? null : field.integer(root);
    },
    round: nearestInteger,
    isSmaller: (a, b) => abs(value(a)) * b.den.leadingCoefficient < abs(value(b)) * a.den.leadingCoefficient,
  };
}

export function polynomials(field: Tower, x: Variable): EuclideanDomain {
  const degree = ({ num, den }: Fraction): number => (num.isZero ? -Infinity : num.degree(x) - den.degree(x));
  return {
    primes: (a) => factorOver(a.in(field), x).map(({ base }) => base),
    remainder: (a, modulus) => remainder(a, modulus, x),
    inverse: (a, prime) => inverseModulo(a, prime, x),
    squareRoot: (a, prime) => squareRootModulo(remainder(a, prime, x), prime, x),
    round: ({ num, den }) => divide(field.of(num), field.of(den), x)[0],
    isSmaller: (a, b) => degree(a) < degree(b),
  };
}

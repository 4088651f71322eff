import { denseCoefficients, type Variable } from "../kernel/polynomial.js";
import { nextPrime } from "../kernel/integers.js";
import { Random } from "../kernel/random.js";
import { factorInPrimeField } from "./factor/univariate.js";
import type { Fraction } from "./fraction.js";
import { PrimeField } from "./prime-field.js";
import type { Tower } from "./tower.js";

const primes = [nextPrime(2 ** 30)];

/** The index-th prime above 2^30. */
export function largePrime(index: number): number {
  while (primes.length <= index) primes.push(nextPrime(primes[primes.length - 1]));
  return primes[index];
}

/**
 * A homomorphism from most of a tower to a prime field: each transcendental variable takes a random value, and each
 * generator a root of its minimal polynomial. What is not zero in the image is not zero in the tower.
 */
export class Specialization {
  private readonly values = new Map<Variable, number>();

  private constructor(readonly target: PrimeField, private readonly random: Random) {}

  /** Different seeds give different primes and points. */
  static of(field: Tower, seed = 0): Specialization {
    for (let attempt = seed; ; attempt++) {
      const map = new Specialization(new PrimeField(field.ring.kernels, largePrime(attempt)), new Random(seed + 7919 * attempt));
      if (map.chooseRoots(field)) return map;
    }
  }

  private chooseRoots(field: Tower): boolean {
    const ring = field.ring.kernels.ring(this.target.prime);
    return field.levels.every(({ generator, minimal, degree }) => {
      const others = minimal.variables.filter((v) => v !== generator);
      const image = others.reduce((p, v) => p.evaluate(v, BigInt(this.valueOf(v))), ring.convert(minimal)).normalized();
      if (image.degree(generator) < degree || !image.gcd(image.derivative(generator)).isOne) return false;
      const linear = factorInPrimeField(image, generator).map((f) => denseCoefficients(f, generator)).filter((f) => f.length === 2);
      if (linear.length > 0) this.values.set(generator, Math.min(...linear.map(([constant]) => this.target.integer(-constant))));
      return linear.length > 0;
    });
  }

  valueOf(variable: Variable): number {
    const value = this.values.get(variable) ?? this.random.below(this.target.prime);
    this.values.set(variable, value);
    return value;
  }

  /** Null where the denominator vanishes. */
  apply(element: Fraction): number | null {
    if (element.isZero) return 0;
    const { target } = this;
    const [num, den] = [element.num, element.den].map((p) => target.valueOf(p, (v) => this.valueOf(v)));
    return den === 0 ? null : den === 1 ? num : target.mul(num, target.inv(den));
  }
}

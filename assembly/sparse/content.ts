import { Int, gcdIntegers, isNegative, negate } from "../integer/integer";
import { characteristic } from "./coefficient";
import { divideByCoefficient } from "../product/divide";
import { Polynomial } from "./polynomial";

/** The gcd of `seed` and the coefficients, over Z. */
export function content(p: Polynomial, seed: Int): Int {
  for (let i = 0; i < p.length && seed != 1; i++) seed = gcdIntegers(seed, p.coefficients[i]);
  return seed;
}

/** p ≠ 0 divided by a constant: primitive with a positive leading coefficient over Z, and monic modulo a prime. */
export function normalized(p: Polynomial): Polynomial {
  const lead = p.coefficients[0];
  if (characteristic != 0) return divideByCoefficient(p, lead)!;
  const common = content(p, 0);
  return divideByCoefficient(p, isNegative(lead) ? negate(common) : common)!;
}

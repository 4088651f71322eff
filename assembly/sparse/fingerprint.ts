import { residue } from "../integer/integer";
import { PrimeSequence } from "../modular/primes";
import { Polynomial } from "./polynomial";

/** Primes that depend on a hash of the input, so that no input is unlucky for them by its design. */
export function primesChosenBy(polynomials: Polynomial[]): PrimeSequence {
  let hash: u64 = 0;
  for (let k = 0; k < polynomials.length; k++) {
    const p = polynomials[k];
    for (let i = 0; i < p.length; i++) hash = (rotl(hash, 29) + p.monomial(i)[0] + residue(p.coefficients[i], 0xfffffffb)) * 0x9e3779b97f4a7c15;
  }
  return PrimeSequence.below(0x7fffffff - 2 * <u32>(hash >> 36));
}

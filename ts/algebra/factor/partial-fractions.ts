import type { Variable } from "../../kernel/polynomial.js";
import { factorOver } from "./extension.js";
import type { Fraction } from "../fields/fraction.js";
import { divide, inverseModulo, lowestTerms, quotient, remainder } from "../polynomials/univariate.js";

/** Σₖ numerators[k] / base^(k + 1), where the base is monic and irreducible and the numerators have lower degree. */
export interface PolarPart {
  base: Fraction;
  numerators: Fraction[];
}

export interface PartialFractions {
  polynomial: Fraction;
  poles: PolarPart[];
}

/** The decomposition of a rational function of x over its field. */
export function partialFractions(f: Fraction, x: Variable): PartialFractions {
  const [numerator, denominator] = lowestTerms(f, x);
  const [polynomial, proper] = divide(numerator, denominator, x);
  const poles = factorOver(denominator, x).map(({ base, exponent }): PolarPart => {
    const power = base.pow(exponent);
    let rest = remainder(proper.mul(inverseModulo(quotient(denominator, power, x), power, x)), power, x);
    const numerators = new Array<Fraction>(exponent);
    for (let k = exponent - 1; k >= 0; k--) [rest, numerators[k]] = divide(rest, base, x);
    return { base, numerators };
  });
  return { polynomial, poles };
}

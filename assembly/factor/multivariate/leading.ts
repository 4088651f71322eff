// The factors' leading coefficients, which make their lifts unique. Each irreducible factor of f's own is recognized
// by its image in one plane (Kaltofen's way, which needs no arithmetic of the coefficients).
import { Block } from "../../memory/block";
import { multiply, power } from "../../product/multiply";
import { Polynomial } from "../../sparse/polynomial";
import { termValues } from "../../sparse/values";
import { Dense } from "../../univariate/dense";
import { divideInPlace } from "../../univariate/divide";
import { Group } from "./groups";
import { Plane } from "./plane";

function multiplicity(divisor: Dense, p: Dense): i32 {
  let count = 0;
  for (p = p.copy(); p.length >= divisor.length; count++) {
    const quotient = divideInPlace(p, divisor);
    if (p.length > 0) break;
    p = quotient;
  }
  return count;
}

/** A leading coefficient is a constant times these powers of irreducible polynomials. */
export class LeadingFactors {
  constructor(private bases: Polynomial[], private exponents: Block<u32>) {}

  /** For each group the exponent of each base, or null if they do not add up. No count is ever too low. */
  distribute(groups: Group[], variables: i32[], point: Block<u32>): Block<i32>[] | null {
    const shares: Block<i32>[] = [];
    for (let j = 0; j < groups.length; j++) shares.push(Block.allocate<i32>(this.bases.length));
    for (let i = 0; i < this.bases.length; i++) {
      const base = this.bases[i];
      let level = 1;
      while (base.degree(variables[level]) == 0) level++;
      const plane = Plane.of(base, termValues(base, base.degrees(), point), variables[0], variables[level]);
      const image = plane.shift(1, plane.height).lead;
      if (image.length < plane.height) return null;
      let total = 0;
      for (let j = 0; j < groups.length; j++) total += shares[j][i] = multiplicity(image, groups[j].leads[level]);
      if (total != <i32>this.exponents[i]) return null;
    }
    return shares;
  }

  product(exponents: Block<i32>): Polynomial {
    let result = Polynomial.constant(1);
    for (let i = 0; i < this.bases.length; i++) if (exponents[i] > 0) result = multiply(result, power(this.bases[i], exponents[i]));
    return result;
  }
}

// A rational general solution is fixed only up to a Möbius change of its constant. This picks a change that makes it short.
import type { Fraction } from "../algebra/fraction.js";
import { bitLength } from "../kernel/integers.js";
import { gcdOfAll, type Polynomial, type Variable } from "../kernel/polynomial.js";
import { irreducibleFactors } from "../algebra/factor/factor.js";
import { coefficientsIn } from "../algebra/roots.js";

const MAX_TERMS = 200;
const MAX_LANDMARKS = 4;

/** About the number of characters that it takes to write. */
function lengthOf({ num, den }: Fraction): number {
  let length = 0;
  for (const { exponents, coefficient } of den.isOne ? num.terms() : [...num.terms(), ...den.terms()]) {
    length += 3 + 0.3 * bitLength(coefficient) + (coefficient * coefficient === 1n ? 0 : 1) + (coefficient < 0n ? 0.1 : 0);
    for (const exponent of exponents) length += exponent === 0 ? 0 : exponent === 1 ? 2 : 4;
  }
  return length;
}

function shortestOf(candidates: readonly Fraction[]): Fraction {
  const lengths = candidates.map(lengthOf);
  return candidates[lengths.indexOf(Math.min(...lengths))];
}

/** The values of the constant at which the first or the last coefficient in x vanishes. */
function landmarks(family: Fraction, x: Variable, c: Variable): Fraction[] {
  const ends = [family.den, family.num].map((p) => p.collect(x)).flatMap((parts) => [parts[0][1], parts[parts.length - 1][1]]);
  const linear = ends.filter((p) => p.has(c)).flatMap((p) => irreducibleFactors(p.primitiveIn(c))).filter(({ base }) => base.degree(c) === 1);
  const roots = linear.map(({ base }) => family.field.ratio(base.coefficient(c, 0).neg(), base.lead(c)));
  return roots.filter((root, k) => roots.findIndex((other) => other.equals(root)) === k).slice(0, MAX_LANDMARKS);
}

/** Tries the scalings that balance the contents of neighbouring powers of the constant. */
function rescaled(family: Fraction, x: Variable, c: Variable): Fraction {
  const { field, num, den } = family;
  const contentAt = (k: number): Polynomial => gcdOfAll(field.ring, [num, den].flatMap((p) => coefficientsIn(p.coefficient(c, k), [x])));
  const contents = [...new Set([0, 1, Math.max(num.degree(c), den.degree(c)) - 1])].map((k) => [contentAt(k), contentAt(k + 1)]);
  const scales = contents.filter((pair) => pair.every((content) => !content.isZero)).map(([low, high]) => field.ratio(low, high));
  const scaled = (f: Fraction, scale: Fraction): Fraction => f.substitute(c, field.variable(c).mul(scale));
  const best = shortestOf([family, ...scales.filter((scale) => !scale.isOne).map((scale) => scaled(family, scale))]);
  return shortestOf([best, scaled(best, field.integer(-1))]);
}

/** Candidates for a better form of the family, which send landmarks to zero and to infinity. */
export function withTidyConstant(family: Fraction, x: Variable, c: Variable): Fraction {
  if (family.termCount > MAX_TERMS) return family;
  const constant = family.field.variable(c);
  const marks = landmarks(family, x, c);
  const candidates = [family, ...marks.filter((zero) => !zero.isZero).map((zero) => family.substitute(c, constant.add(zero)))];
  for (const pole of marks) {
    candidates.push(family.substitute(c, constant.inv().add(pole)));
    for (const zero of marks) if (zero !== pole) candidates.push(family.substitute(c, pole.mul(constant).add(zero).div(constant.add(1))));
  }
  const fewest = Math.min(...candidates.map((candidate) => candidate.termCount));
  return shortestOf(candidates.filter((candidate) => candidate.termCount === fewest).map((candidate) => rescaled(candidate, x, c)));
}

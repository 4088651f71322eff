// The constant of a family is fixed only up to a Möbius change. If no monomial stands with two powers of it, no change
// can cancel a term, so it is enough to scale and invert it. That is decided on the exponents and the coefficients alone.
import { shortenedByMoebius } from "../../algebra/factor/moebius.js";
import { splitSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { abs, gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";

/** Larger coefficients and powers of the constant would not stay exact as doubles. */
const MAX_COEFFICIENT = 1n << 12n;
const MAX_POWER = 2;

/** A term of the numerator or the denominator. */
interface Entry {
  readonly power: number;
  readonly coefficient: number;
  readonly isBelow: boolean;
  readonly hasParameter: boolean;
  /** Whether the constant is its only variable, if it has one. */
  readonly isBare: boolean;
}

/** C ← above·C/below, and then perhaps 1/C for C. */
interface Move {
  readonly above: number;
  readonly below: number;
  readonly inverts: boolean;
}

/** Null if a monomial in the outer variables stands with two powers of the constant. */
function entriesOf({ num, den }: Fraction, constant: Variable, outer: readonly Variable[]): Entry[] | null {
  const entries: Entry[] = [];
  for (const side of [den, num]) {
    const powers = new Map<number, number>();
    for (const { exponents, coefficient } of side.terms()) {
      let [key, power, hasParameter] = [0, 0, false];
      for (let v = 0; v < exponents.length; v++) {
        if (exponents[v] === 0) continue;
        if (v === constant) power = exponents[v];
        else if (outer.includes(v)) key = Math.imul(key + (v << 10) + exponents[v], 0x2c1b3c6d) >> 2;
        else hasParameter = true;
      }
      // Two monomials with one key only cause a needless search.
      if ((powers.get(key) ?? power) !== power) return null;
      powers.set(key, power);
      const size = abs(coefficient) > MAX_COEFFICIENT ? Infinity : Number(coefficient);
      entries.push({
        power,
        coefficient: size,
        isBelow: side === den,
        hasParameter,
        isBare: key === 0 && !hasParameter,
      });
    }
  }
  return entries;
}

/** About the number of characters that the coefficients and the powers of the constant take after the move. */
function lengthAfter(entries: readonly Entry[], degree: number, { above, below, inverts }: Move): number {
  const scaled: number[] = [];
  for (const { power, coefficient } of entries) scaled.push(coefficient * above ** power * below ** (degree - power));
  const unit = gcdOfNumbers(scaled) * Math.sign(scaled[0]);
  let length = 0;
  for (let k = 0; k < entries.length; k++) {
    const [c, power] = [scaled[k] / unit, inverts ? degree - entries[k].power : entries[k].power];
    // A denominator 1 is not written.
    if (k === 0 && c === 1 && power === 0 && entries[0].isBare && !entries[1].isBelow) continue;
    length +=
      3 +
      0.3 * Math.floor(Math.log2(Math.abs(c)) + 1) +
      (c * c === 1 ? 0 : 1) +
      (c > 0 ? 0 : entries[k].isBelow ? 0.15 : 0.1);
    // A factor 1 is written only if it stands alone.
    length += power > 0 ? 2 * power : c * c === 1 && entries[k].isBare ? 1 : 0;
  }
  return length;
}

/** Among the inversion, the sign, and the scalings that balance the contents of neighbouring powers. */
function bestMove(entries: readonly Entry[], degree: number): Move {
  let best: Move = { above: 1, below: 1, inverts: false };
  let least = lengthAfter(entries, degree, best);
  const consider = (above: number, below: number, inverts: boolean): void => {
    const length = lengthAfter(entries, degree, { above, below, inverts });
    if (length < least - 0.01) [best, least] = [{ above, below, inverts }, length];
  };
  consider(1, 1, true);
  const contents = new Array<number>(degree + 1).fill(0);
  for (const { power, coefficient } of entries)
    if (contents[power] !== 1) contents[power] = gcdOfNumbers([contents[power], coefficient]);
  for (let k = 0; k < degree; k++) {
    if (contents[k] === contents[k + 1] || contents[k] * contents[k + 1] === 0) continue;
    const common = gcdOfNumbers([contents[k], contents[k + 1]]);
    const [above, below] = [contents[k] / common, contents[k + 1] / common];
    consider(above, below, best.inverts);
    if (above > 1 && below > 1) consider(above, 1, best.inverts);
    if (above > 1 && below > 1) consider(1, below, best.inverts);
  }
  if (degree === 2) {
    const [above, below] = [0, 2].map((k) =>
      gcdOfNumbers([contents[1], Number(splitSquare(BigInt(contents[k])).outside)]),
    );
    if (above !== below) consider(above, below, best.inverts);
  }
  consider(-best.above, best.below, best.inverts);
  return best;
}

/**
 * The same family with a constant that makes it short. The change is free of the outer variables. Unless it `mindsSign`,
 * a family that only a change of sign would improve stays as it is.
 */
export function withShortConstant(
  family: Fraction,
  constant: Variable,
  outer: readonly Variable[],
  mindsSign = true,
): Fraction {
  const entries = entriesOf(family, constant, outer);
  if (entries === null) return shortenedByMoebius([family], constant, outer).values[0];
  const degree = family.rationalDegree(constant);
  // A parameter can be absorbed only if all the terms with some power have one.
  const isNumeric = entries.every(
    ({ power, coefficient, hasParameter }) =>
      coefficient !== Infinity &&
      (!hasParameter || entries.some((other) => other.power === power && !other.hasParameter)),
  );
  if (!isNumeric || degree > MAX_POWER)
    return shortenedByMoebius(
      [family],
      constant,
      outer,
      degree > 1 ? ["reduction", "inversion", "scalings"] : ["inversion", "scalings"],
    ).values[0];
  const { above, below, inverts } = bestMove(entries, degree);
  if (!inverts && below === 1 && (above === 1 || (above === -1 && !mindsSign))) return family;
  const { field } = family;
  return family.substitute(constant, field.variable(constant, inverts ? -1 : 1).mul(field.rational(above, below)));
}

// Factors a polynomial that is large only by the powers of its factors, as a multiple of (x + 1)¹⁰⁰ is.
import type { Polynomial } from "../../kernel/polynomial.js";
import { irreducibleFactors } from "./factor.js";
import type { Power } from "./squarefree.js";

/** The distinct factors together may have this many terms and this degree, so that factoring them is quick. */
const MAX_RADICAL = { terms: 12, degree: 12 };

/** How often the base divides f, and what is left. It takes out the square first, so a high power needs few divisions. */
function dividedOut(f: Polynomial, base: Polynomial): { exponent: number; rest: Polynomial } {
  const once = f.divide(base);
  if (once === null) return { exponent: 0, rest: f };
  const { exponent, rest } = dividedOut(once, base.mul(base));
  const last = rest.divide(base);
  return { exponent: 2 * exponent + (last === null ? 1 : 2), rest: last ?? rest };
}

/** As `irreducibleFactors`, over Z. Null unless the powers are those of a few short polynomials. */
export function factorsOfHighPower(f: Polynomial): Power<Polynomial>[] | null {
  const x = f.degrees.indexOf(Math.max(...f.degrees));
  const radical = f.divExact(f.gcd(f.derivative(x)));
  const isShort = ({ termCount, degrees }: Polynomial): boolean =>
    termCount <= MAX_RADICAL.terms && degrees.every((degree) => degree <= MAX_RADICAL.degree);
  if (!isShort(radical)) return null;
  const factors: Power<Polynomial>[] = [];
  let content = f;
  for (const { base } of irreducibleFactors(radical)) {
    const { exponent, rest } = dividedOut(content, base);
    factors.push({ base, exponent });
    content = rest;
  }
  return content.termCount === 1 || isShort(content) ? [...irreducibleFactors(content), ...factors] : null;
}

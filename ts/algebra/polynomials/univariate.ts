// Polynomials in one variable x over a tower. They are the Fractions whose denominators are free of x.
import { denseLength } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { resultantWithCofactor } from "../../kernel/subresultants.js";
import { commonField } from "../fields/evaluate.js";
import type { Fraction } from "../fields/fraction.js";
import { Specialization } from "../modular/specialize.js";
import type { Tower } from "../fields/tower.js";

/** Below this, Euclid's algorithm is quicker than finding a prime at which the field has an image. */
const MIN_TERMS_FOR_IMAGES = 16;

export function monic(f: Fraction, x: Variable): Fraction {
  return f.isZero ? f : f.field.ratio(f.num, f.num.lead(x));
}

/** Of a polynomial of degree one. */
export function linearRoot({ field, num }: Fraction, x: Variable): Fraction {
  return field.ratio(num.coefficient(x, 0).neg(), num.lead(x));
}

/** For a polynomial of degree two in x. True if the powers of v in its discriminant show that no square is like it. */
export function isPlainlyUnsplit({ field, num }: Fraction, x: Variable, v: Variable): boolean {
  if (num.degree(x) !== 2 || field.levels.length > 0) return false;
  const middle = num.coefficient(x, 1);
  const discriminant = middle.mul(middle).sub(num.lead(x).mul(num.coefficient(x, 0)).scale(4n));
  if (discriminant.isZero) return false;
  const exponents = discriminant.collect(v).map(([exponent]) => exponent);
  if (exponents[0] % 2 === 1 || exponents[exponents.length - 1] % 2 === 1) return true;
  // The square of a sum has three terms or more.
  return exponents.length === 2;
}

/** From the constant up, padded with zeros to at least `length`. */
export function coefficients(f: Fraction, x: Variable, length = 0): Fraction[] {
  const result = new Array<Fraction>(Math.max(length, denseLength(f.degree(x)))).fill(f.field.zero);
  for (const [exponent, coefficient] of f.num.collect(x)) result[exponent] = f.field.ratio(coefficient, f.den);
  return result;
}

export function fromCoefficients(field: Tower, values: readonly Fraction[], x: Variable): Fraction {
  return field.sum(values.map((value, exponent) => value.mul(field.variable(x, exponent))));
}

/** With a leading coefficient that has no generator, a pseudo-remainder is a remainder up to a rational factor. */
function divisorFor(b: Fraction, x: Variable): Fraction {
  return b.field.isAlgebraic(b.num.lead(x)) ? monic(b, x) : b;
}

export function remainder(a: Fraction, b: Fraction, x: Variable): Fraction {
  const steps = a.degree(x) - b.degree(x) + 1;
  if (steps <= 0) return a;
  const divisor = divisorFor(b, x).num;
  return commonField([a, b]).ratio(a.num.pseudoRemainder(divisor, x), a.den.mul(divisor.lead(x).pow(steps)));
}

export function divide(a: Fraction, b: Fraction, x: Variable): [quotient: Fraction, remainder: Fraction] {
  const field = commonField([a, b]);
  const steps = a.degree(x) - b.degree(x) + 1;
  if (steps <= 0) return [field.zero, a];
  const divisor = divisorFor(b, x);
  const multiplier = divisor.num.lead(x).pow(steps);
  const rest = a.num.pseudoRemainder(divisor.num, x);
  const den = a.den.mul(multiplier);
  const quotient = field.ratio(a.num.mul(multiplier).sub(rest).divExact(divisor.num).mul(divisor.den), den);
  return [divisor === b ? quotient : quotient.div(b.lead(x)), field.ratio(rest, den)];
}

export function quotient(a: Fraction, b: Fraction, x: Variable): Fraction {
  return b.field.isAlgebraic(b.num) || b.num.termCount > a.num.termCount || a.num.divide(b.num) === null
    ? divide(a, b, x)[0]
    : a.div(b);
}

/** True proves it, since images modulo a prime that keep their degrees have the image of the resultant. */
function areCoprime(field: Tower, a: Fraction, b: Fraction, x: Variable): boolean {
  const map = Specialization.of(field);
  const { target } = map;
  let [f, g] = [a, b].map(({ num }) => map.coefficientsOf(num, x));
  if (!f.at(-1) || !g.at(-1)) return false;
  while (g.length > 1) {
    const scale = target.inv(g[g.length - 1]);
    for (let shift = f.length - g.length; shift >= 0; shift--) {
      const factor = target.mul(f[shift + g.length - 1], scale);
      for (const [k, c] of g.entries()) f[shift + k] = target.sub(f[shift + k], target.mul(factor, c));
    }
    [f, g] = [g, f.slice(0, f.findLastIndex((c) => c !== 0) + 1)];
  }
  return g.length === 1;
}

/** Monic. Without generators the kernel finds it; with them, Euclid's algorithm does. */
export function gcd(a: Fraction, b: Fraction, x: Variable): Fraction {
  const field = commonField([a, b]);
  if (!field.isAlgebraic(a.num) && !field.isAlgebraic(b.num)) return monic(field.of(a.num.gcd(b.num)), x);
  if (
    Math.min(a.degree(x), b.degree(x)) > 0 &&
    a.termCount + b.termCount > MIN_TERMS_FOR_IMAGES &&
    areCoprime(field, a, b, x)
  )
    return field.one;
  while (b.degree(x) > 0) [a, b] = [monic(b, x), remainder(a, b, x)];
  return b.isZero ? monic(a, x).in(field) : field.one;
}

/** The inverse of a modulo a polynomial of positive degree that it is prime to. */
export function inverseModulo(a: Fraction, modulus: Fraction, x: Variable): Fraction {
  const reduced = remainder(a, modulus, x);
  const { cofactor, resultant } = resultantWithCofactor(reduced.num, modulus.num, x);
  return commonField([a, modulus]).ratio(cofactor.mul(reduced.den), resultant);
}

/** f = cofactor · factor^exponent with the largest exponent, for f ≠ 0 and a factor of positive degree. */
export function extractPower(f: Fraction, factor: Fraction, x: Variable): { exponent: number; cofactor: Fraction } {
  for (let exponent = 0, cofactor = f; ; exponent++) {
    const [next, rest] = divide(cofactor, factor, x);
    if (!rest.isZero) return { exponent, cofactor };
    cofactor = next;
  }
}

/** A rational function of x as coprime polynomials over its field, the denominator monic. */
export function lowestTerms(f: Fraction, x: Variable): [numerator: Fraction, denominator: Fraction] {
  const lead = f.den.lead(x);
  const [num, den] = [f.field.ratio(f.num, lead), f.field.ratio(f.den, lead)];
  if (!f.field.isAlgebraic(f.num)) return [num, den];
  const common = gcd(den, num, x);
  return [quotient(num, common, x), quotient(den, common, x)];
}

/** The value of a rational function at infinity, or null at a pole. */
export function valueAtInfinity(f: Fraction, x: Variable): Fraction | null {
  const degree = f.den.degree(x);
  return f.num.degree(x) > degree ? null : f.field.ratio(f.num.coefficient(x, degree), f.den.lead(x));
}

/** A rational function at the roots of a squarefree polynomial, as a polynomial of lower degree. Null at a pole. */
export function valueModulo(f: Fraction, modulus: Fraction, x: Variable): Fraction | null {
  const [num, den] = lowestTerms(f.in(commonField([f, modulus])), x);
  return gcd(den, modulus, x).has(x) ? null : remainder(num.mul(inverseModulo(den, modulus, x)), modulus, x);
}

/** The same function with the exponents of x divided by k. */
export function deflated(f: Fraction, x: Variable, k: number): Fraction {
  const { field } = f;
  const [num, den] = [f.num, f.den].map((p) =>
    field.sum(p.collect(x).map(([e, c]) => field.of(c).mul(field.variable(x, e / k)))),
  );
  return num.div(den);
}

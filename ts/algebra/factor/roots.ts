// Roots of polynomials, in a tower or in an extension made for them.
import { abs, integerRoot } from "../../kernel/integers.js";
import { gcdOfAll, productOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { factorOver } from "./extension.js";
import { irreducibleFactors } from "./factor.js";
import { squarefreeFactors } from "./squarefree.js";
import type { Fraction } from "../fields/fraction.js";
import { coefficients, monic } from "../polynomials/univariate.js";

/** Squares are taken out of an integer up to this prime factor. A larger one only makes a radicand longer. */
const TRIAL_DIVISION_LIMIT = 1000n;

/** The distinct roots in the polynomial's own field. */
export function rootsInField(f: Fraction, x: Variable): Fraction[] {
  return factorOver(f, x)
    .filter(({ base }) => base.degree(x) === 1)
    .map(({ base }) => base.coefficient(x, 0).neg());
}

/** The coefficients of all the monomials in the given variables. */
export function coefficientsIn(polynomial: Polynomial, variables: readonly Variable[]): Polynomial[] {
  let parts = polynomial.isZero && variables.length > 0 ? [] : [polynomial];
  for (const v of variables) {
    if (!polynomial.has(v)) continue;
    const next: Polynomial[] = [];
    for (const part of parts) {
      if (!part.has(v)) next.push(part);
      else for (const entry of part.collect(v)) next.push(entry[1]);
    }
    parts = next;
  }
  return parts;
}

/** The integers at which a polynomial in x that is not zero vanishes, whatever the other variables are; rising. */
export function integerRoots(f: Fraction, x: Variable): bigint[] {
  const common = gcdOfAll(
    f.field.ring,
    coefficientsIn(
      f.num,
      f.num.variables.filter((v) => v !== x),
    ),
  );
  const linear = irreducibleFactors(common)
    .map(({ base }) => base)
    .filter((base) => base.degree(x) === 1 && base.leadingCoefficient === 1n);
  return linear.map((base) => -base.coefficient(x, 0).leadingCoefficient).sort((a, b) => Number(a - b));
}

/** n = outside² · inside, where inside is 1 or −1 if |n| is a square. */
export function splitSquare(n: bigint): { outside: bigint; inside: bigint } {
  let [outside, inside, rest] = [1n, n < 0n ? -1n : 1n, abs(n)];
  for (let p = 2n; p < TRIAL_DIVISION_LIMIT && p * p <= rest; p += p === 2n ? 1n : 2n) {
    for (; rest % (p * p) === 0n; rest /= p * p) outside *= p;
    if (rest % p === 0n) [inside, rest] = [inside * p, rest / p];
  }
  const root = integerRoot(rest, 2);
  return root * root === rest ? { outside: outside * root, inside } : { outside, inside: inside * rest };
}

/** A square root of a polynomial in x modulo an irreducible one, or null. */
export function squareRootModulo(value: Fraction, modulus: Fraction, x: Variable): Fraction | null {
  const { field } = modulus;
  const direct = value.has(x) ? null : squareRoot(value.in(field));
  if (direct !== null || (!value.has(x) && modulus.degree(x) % 2 === 1)) return direct;
  return squareRoot(value.in(field.extend(modulus, x)))?.in(field) ?? null;
}

/** a = outside² · inside for a ≠ 0, where inside is a polynomial without repeated factors over Z. */
export function extractSquare(a: Fraction): { outside: Fraction; inside: Fraction } {
  const { field } = a;
  const product = a.num.mul(a.den);
  const parts = squarefreeFactors(product);
  const unit = splitSquare(product.unit);
  const outside = productOf(
    field.ring,
    parts.map(({ base, exponent }) => base.pow(exponent >> 1)),
  ).scale(unit.outside);
  const inside = productOf(
    field.ring,
    parts.filter(({ exponent }) => exponent % 2 === 1).map(({ base }) => base),
  ).scale(unit.inside);
  return { outside: field.ratio(outside, a.den), inside: field.of(inside) };
}

/** A square root in the element's own field, or null. */
export function squareRoot(a: Fraction): Fraction | null {
  const { field } = a;
  if (a.isZero) return a;
  const { outside, inside } = extractSquare(a);
  if (inside.isOne) return outside;
  if (field.levels.length === 0) return null;
  // The sign is that which the root had when it was adjoined.
  const roots = field.pool.withScratch((z) => rootsInField(field.variable(z, 2).sub(inside), z));
  return roots.find(({ num }) => num.leadingCoefficient > 0n)?.mul(outside) ?? null;
}

/** A square root of an element that is not a square, in an extension whose generator is a square root too. */
export function adjoinSquareRoot(a: Fraction): Fraction {
  const { outside, inside } = extractSquare(a);
  const generator = a.field.pool.fresh();
  return a.field.extend(a.field.variable(generator, 2).sub(inside), generator).root.mul(outside);
}

export function anySquareRoot(a: Fraction): Fraction {
  return squareRoot(a) ?? adjoinSquareRoot(a);
}

/** A root of an irreducible polynomial in x. Its field is an extension, unless the degree is one. */
export function adjoinRoot(irreducible: Fraction, x: Variable): Fraction {
  const { field } = irreducible;
  const [c, b] = coefficients(monic(irreducible, x), x);
  if (irreducible.degree(x) === 1) return c.neg();
  if (irreducible.degree(x) === 2)
    return adjoinSquareRoot(b.mul(b).sub(c.mul(4)))
      .sub(b)
      .div(2);
  const generator = field.pool.fresh();
  return field.extend(irreducible.substitute(x, field.variable(generator)), generator).root;
}

/** One root from each class of conjugates, each in a field of its own. */
export function conjugateRoots(f: Fraction, x: Variable): Fraction[] {
  return factorOver(f, x).map(({ base }) => adjoinRoot(base, x));
}

// Factorization in one variable over a tower. The other variables belong to the field, so this factors polynomials in
// several variables too, up to factors free of that one.
import type { Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { Extension, Tower } from "../fields/tower.js";
import { divide, gcd, monic, quotient } from "../polynomials/univariate.js";
import { irreducibleFactors } from "./factor.js";
import { polynomialSquareRoot, squarefreeFactors, type Power } from "./squarefree.js";

/** Monic, coprime and squarefree bases, by rising exponent. */
export function squarefreeOver(f: Fraction, x: Variable): Power<Fraction>[] {
  if (!f.field.isAlgebraic(f.num)) {
    return squarefreeFactors(f.num.primitiveIn(x)).map(({ base, exponent }) => ({
      base: monic(f.field.of(base), x),
      exponent,
    }));
  }
  const parts: Power<Fraction>[] = [];
  let repeated = gcd(f, f.partial(x), x);
  for (let exponent = 1, radical = quotient(f, repeated, x); radical.degree(x) > 0; exponent++) {
    const higher = gcd(radical, repeated, x);
    if (higher.degree(x) < radical.degree(x)) parts.push({ base: monic(quotient(radical, higher, x), x), exponent });
    [radical, repeated] = [higher, quotient(repeated, higher, x)];
  }
  return parts;
}

/**
 * A square root of an element of the field, or null. Over a quadratic extension by √d, the square of p + q·√d has the
 * norm (p² − q²·d)² and the trace 2·(p² + q²·d), so a few square roots in the field below settle it.
 */
function squareRootIn(field: Tower, given: Fraction): Fraction | null {
  const a = given.in(field);
  const level = field.levels.at(-1);
  if (a.isZero) return a;
  if (level === undefined) {
    const [above, below] = [a.num, a.den].map(polynomialSquareRoot);
    return above && below && field.ratio(above, below);
  }
  if (!a.has(level.generator) && isPlainFourthRoot(level)) {
    const square = level.root.pow(2);
    const [own, scaled] = [a, a.div(square.pow(2))].map((each) => squareRootIn(level.parent, each));
    return own?.in(level) ?? scaled?.mul(square) ?? null;
  }
  if (level.degree > 2) {
    return field.pool.withScratch((z) => {
      const [{ base }] = factorOver(field.variable(z, 2).sub(a), z);
      return base.degree(z) === 1 ? base.coefficient(z, 0) : null;
    });
  }
  const { parent, generator } = level;
  const radical = level.of(level.minimal.derivative(generator));
  const d = radical.mul(radical).in(parent);
  const odd = a.coefficient(generator, 1).div(radical.lead(generator)).in(parent);
  const even = a.sub(radical.mul(odd)).in(parent);
  if (odd.isZero)
    return squareRootIn(parent, even)?.in(level) ?? squareRootIn(parent, even.div(d))?.mul(radical) ?? null;
  const norm = squareRootIn(parent, even.mul(even).sub(odd.mul(odd).mul(d)));
  const p = norm && (squareRootIn(parent, even.add(norm).div(2)) ?? squareRootIn(parent, even.sub(norm).div(2)));
  return p && radical.mul(odd.div(p.mul(2))).add(p);
}

/** Whether it adjoins g with g⁴ = u, where −u is no square. Then g² generates its only quadratic subfield. */
function isPlainFourthRoot(level: Extension): boolean {
  const u = level.degree === 4 ? level.root.pow(4) : null;
  return u !== null && !u.has(level.generator) && squareRootIn(level.parent, u.neg()) === null;
}

/** For a monic squarefree f. */
function factorQuadratic(field: Extension, f: Fraction, x: Variable): Fraction[] {
  const half = f.coefficient(x, 1).div(2);
  const root = squareRootIn(field, half.mul(half).sub(f.coefficient(x, 0)));
  return root === null ? [f] : [root.neg(), root].map((each) => field.variable(x).add(half).add(each));
}

/** By Capelli's theorem xⁿ − u is irreducible if n is a power of 2, and neither u nor −u is a square. */
function isIrreducibleBinomial(field: Extension, f: Fraction, x: Variable): boolean {
  const u = field.variable(x, f.degree(x)).sub(f);
  const isPowerOfTwo = Number.isInteger(Math.log2(f.degree(x)));
  return isPowerOfTwo && !u.has(x) && [u, u.neg()].every((each) => squareRootIn(field, each) === null);
}

/** Trager's algorithm: once a shift makes the norm squarefree, its factors match those of the monic squarefree f. */
function factorByNorm(field: Extension, f: Fraction, x: Variable): Fraction[] {
  if (f.degree(x) === 1) return [f];
  if (f.degree(x) === 2 && (field.degree === 2 || (!f.has(field.generator) && isPlainFourthRoot(field))))
    return factorQuadratic(field, f, x);
  if (field.degree === 2 && isIrreducibleBinomial(field, f, x)) return [f];
  const moved = (g: Fraction, shift: number): Fraction => g.substitute(x, field.variable(x).add(field.root.mul(shift)));
  for (let shift = f.has(field.generator) ? 0 : 1; ; shift = shift > 0 ? -shift : 1 - shift) {
    let rest = moved(f, shift);
    const norms = factorOver(field.norm(rest), x);
    if (norms.some(({ exponent }) => exponent > 1)) continue;
    const factors = norms.slice(0, -1).map(({ base }) => {
      const factor = gcd(base.in(field), rest, x);
      [rest] = divide(rest, factor, x);
      return factor;
    });
    return [...factors, rest].map((factor) => moved(factor, -shift));
  }
}

/** The monic irreducible factors of a polynomial in x, over its field. */
export function factorOver(f: Fraction, x: Variable): Power<Fraction>[] {
  const field = f.field.levels.at(-1);
  if (f.degree(x) <= 0) return [];
  if (f.degree(x) === 1) return [{ base: monic(f, x), exponent: 1 }];
  if (field === undefined) {
    return irreducibleFactors(f.num.primitiveIn(x)).map(({ base, exponent }) => ({
      base: monic(f.field.of(base), x),
      exponent,
    }));
  }
  const inParent = !f.has(field.generator);
  return (inParent ? factorOver(f.in(field.parent), x) : squarefreeOver(f, x)).flatMap(({ base, exponent }) => {
    // A factor that is irreducible below stays so in an extension of coprime degree.
    const stays = inParent && field.ring.kernels.integerGcd(BigInt(base.degree(x)), BigInt(field.degree)) === 1n;
    return (stays ? [base.in(field)] : factorByNorm(field, base.in(field), x)).map((factor) => ({
      base: factor,
      exponent,
    }));
  });
}

// Factorization over the algebraic closure of the constants.
import { gcdOfNumbers } from "../../kernel/integers.js";
import { exponentOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import type { Fraction } from "../fields/fraction.js";
import { primitivePart, withRationalLead } from "./primitive.js";
import { adjoinRoot, coefficientsIn } from "./roots.js";
import { Specialization } from "../modular/specialize.js";
import { gcd } from "../polynomials/univariate.js";
import { factorOver, squarefreeOver } from "./extension.js";
import { irreducibleFactors } from "./factor.js";
import type { Power } from "./squarefree.js";

const WEIGHTS_TO_TRY = 12;
const POINTS_TO_TRY = 8;
const PRIMES_TO_TRY = 12;
const LINES_TO_TRY = 3;

/**
 * A multiple of the number of absolute factors. They are conjugate, so f's Newton polytope is that many times
 * theirs, and that number divides the coordinates of every vertex.
 */
function polytopeDivisor(f: Fraction, variables: readonly Variable[]): number {
  let divisor = gcdOfNumbers(variables.map((v) => f.degree(v)));
  const random = new Random();
  const terms = divisor === 1 ? [] : f.num.terms();
  for (let k = 0; k < WEIGHTS_TO_TRY && divisor > 1; k++) {
    const weights = variables.map(() => random.around(20));
    let height = -Infinity;
    for (const term of terms) {
      let sum = 0;
      for (let i = 0; i < variables.length; i++) sum += exponentOf(term, variables[i]) * weights[i];
      height = Math.max(height, sum);
    }
    divisor = gcdOfNumbers([divisor, height]);
  }
  return divisor;
}

/**
 * The factors of an image of f modulo a prime that has the same degrees and a simple point, or null. The one through that
 * point is absolutely irreducible.
 */
function factorsOfImage(f: Fraction, [x, ...others]: readonly Variable[], seed = 0): Power<Polynomial>[] | null {
  const map = Specialization.of(f.field, seed);
  const ring = f.field.ring.kernels.ring(map.target.prime);
  const image = f.num.variables.reduce(
    (p, v) => (v === x || others.includes(v) ? p : p.evaluate(v, BigInt(map.valueOf(v)))),
    ring.convert(f.num),
  );
  if ([x, ...others].some((v) => image.degree(v) < f.degree(v))) return null;
  for (let k = 0; k < POINTS_TO_TRY; k++) {
    for (const v of others) map.assign(v, map.random.below(ring.modulus));
    if (map.target.simpleRoots(map.coefficientsOf(f.num, x))?.length) return irreducibleFactors(image);
  }
  return null;
}

/** For an irreducible f. False proves that its absolute factors have a degree above one in the first variable. */
export function maySplitLinearly(f: Fraction, variables: readonly Variable[]): boolean {
  const [y] = variables;
  if (polytopeDivisor(f, variables) < f.degree(y)) return false;
  for (let k = 0; k < PRIMES_TO_TRY && f.degree(y) > 2 && variables.slice(1).some((v) => f.has(v)); k++) {
    const factors = factorsOfImage(f, variables, k << f.field.levels.length);
    if (factors !== null) return factors.some(({ base }) => base.degree(y) === 1);
  }
  return true;
}

/** f on lines along x that meet it in distinct points only. */
function* transversalImages(f: Fraction, x: Variable, variables: readonly Variable[]): Generator<Fraction, never> {
  const random = new Random();
  for (let radius = 1; ; radius++) {
    const image = variables.reduce((p, v) => (v === x ? p : p.substitute(v, random.around(radius))), f);
    if (image.degree(x) === f.degree(x) && gcd(image, image.partial(x), x).isOne) yield image;
  }
}

/** A generator of the field of the coefficients of `factor`, which has `count` conjugates, as its minimal polynomial in x. */
function fieldOfDefinition(factor: Fraction, x: Variable, variables: readonly Variable[], count: number): Fraction {
  const field = factor.field.levels[factor.field.levels.length - 1];
  const parts = coefficientsIn(factor.num, variables);
  const values = parts.map((part) => field.ratio(part, parts[0])).filter((value) => value.has(field.generator));
  const random = new Random();
  for (let attempt = 0; ; attempt++) {
    const element = values[attempt] ?? field.sum(values.map((value) => value.mul(random.around(attempt))));
    const [{ base }] = squarefreeOver(field.norm(field.variable(x).sub(element)), x);
    if (base.degree(x) === count) return base;
  }
}

/**
 * One absolutely irreducible factor of a polynomial in the variables that is irreducible over its field, which they
 * are independent of. It lies in the least extension that has it, and the other factors are its conjugates.
 */
export function absoluteFactor(f: Fraction, variables: readonly Variable[]): Fraction {
  // Conjugate factors have the same degrees.
  if (variables.some((v) => f.degree(v) === 1)) return f;
  const present = variables.filter((v) => f.num.has(v)).sort((a, b) => f.degree(a) - f.degree(b));
  const [x] = present;
  let divisor = polytopeDivisor(f, present);
  if (divisor === 1) return f;
  if (present.length === 1) return f.field.variable(x).sub(adjoinRoot(f, x));
  const imageFactors = factorsOfImage(f, present);
  if (imageFactors?.length === 1 && imageFactors[0].exponent === 1) return f;

  // A simple point lies on one factor only, whose field of definition is therefore inside the point's.
  const points: Fraction[] = [];
  const images = transversalImages(f, x, present);
  for (let k = 0; k < LINES_TO_TRY && divisor > 1; k++) {
    points.push(...factorOver(images.next().value, x).map(({ base }) => base));
    divisor = gcdOfNumbers([divisor, ...points.map((point) => point.degree(x))]);
  }
  if (divisor === 1) return f;
  const [point] = points.sort((a, b) => a.degree(x) - b.degree(x));
  const withRootOf = (minimal: Fraction): Fraction => {
    const candidates = factorOver(f.in(adjoinRoot(minimal, x).field), x).map(({ base }) => base);
    const [least] = candidates.sort((a, b) => a.degree(x) - b.degree(x));
    return least.field.of(least.num);
  };
  const factor = withRootOf(point);
  const count = f.degree(x) / factor.degree(x);
  if (count === 1) return f;
  const lowest = (g: Fraction): Fraction => primitivePart(g, x, present);
  return count === point.degree(x)
    ? lowest(factor)
    : lowest(withRootOf(fieldOfDefinition(lowest(factor), x, present, count)));
}

/** One absolute factor from each class of conjugates, of any polynomial in the variables that is not zero. */
export function absoluteFactors(f: Fraction, variables: readonly Variable[]): Power<Fraction>[] {
  const [x, ...rest] = variables;
  if (x === undefined) return [];
  const withX = factorOver(f, x).map(({ base, exponent }) => ({ base: primitivePart(base, x, rest), exponent }));
  const content = withX.reduce((lead, { base, exponent }) => lead.div(base.lead(x).pow(exponent)), f.lead(x));
  const factors = withX.map(({ base, exponent }) => ({
    base: withRationalLead(absoluteFactor(base, variables), variables),
    exponent,
  }));
  return [...factors, ...absoluteFactors(content, rest)];
}

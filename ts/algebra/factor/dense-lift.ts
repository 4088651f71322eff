// A squarefree polynomial in several variables. Its image in x at a point of the others is factored, and a splitting of
// the image is lifted by total degree in the distance from that point. Both factors are given f's leading
// coefficient, which makes the lift unique and its coefficients integers. It needs only ring operations, so it
// serves a backend that has no sparse lifting.
import { ParasolError } from "../../kernel/errors.js";
import { productOf, sumOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import { resultantWithCofactor } from "../../kernel/subresultants.js";
import { lowestExponent } from "./squarefree.js";
import { recombine } from "./subsets.js";
import { factorUnivariate } from "./univariate.js";

/** By Hilbert's irreducibility theorem, the image with the fewest factors among a few nearly always splits as f does. */
const IMAGES_TO_COMPARE = 3;
const ATTEMPTS_IN_PRIME_FIELD = 200;

type Point = readonly (readonly [Variable, bigint])[];

interface Image {
  point: Point;
  factors: Polynomial[];
}

/** Zeros keep the shifted polynomial sparse, so they come first and grow rarer. */
function* points(variables: readonly Variable[]): Generator<Point, never> {
  const random = new Random();
  for (let attempt = 0; ; attempt++) {
    const coordinate = (): number =>
      random.below(attempt + 2) < 2 ? 0 : (1 + random.below(2 + attempt)) * (random.below(2) * 2 - 1);
    yield variables.map((v) => [v, BigInt(coordinate())]);
  }
}

function bestImage(f: Polynomial, x: Variable): Image | null {
  const images: Image[] = [];
  const seen = new Set<string>();
  const candidates = points(f.variables.filter((v) => v !== x));
  for (
    let attempt = 0;
    images.length < IMAGES_TO_COMPARE && (f.ring.modulus === 0 || attempt < ATTEMPTS_IN_PRIME_FIELD);
    attempt++
  ) {
    const point = candidates.next().value;
    if (seen.has(point.join())) continue;
    seen.add(point.join());
    const image = point.reduce((p, [v, value]) => p.evaluate(v, value), f).normalized();
    if (image.degree(x) < f.degree(x) || !image.gcd(image.derivative(x)).isConstant) continue;
    const factors =
      lowestExponent(image, x) === 0
        ? factorUnivariate(image, x)
        : [f.ring.variable(x), ...factorUnivariate(image.slice(x, 1, Infinity), x)];
    if (factors.length === 1) return { point, factors };
    images.push({ point, factors });
  }
  return images.sort((a, b) => a.factors.length - b.factors.length).at(0) ?? null;
}

/** The homogeneous components in the variables of the point, after moving it to the origin. */
function components(f: Polynomial, point: Point): Polynomial[] {
  const { ring } = f;
  const grading = Math.max(f.degrees.length, ...point.map(([v]) => v + 1));
  const moved = point.reduce(
    (p, [v, value]) => p.substitute(v, ring.variable(v).mul(ring.variable(grading)).add(ring.constant(value))),
    f,
  );
  const result = new Array<Polynomial>(moved.degree(grading) + 1).fill(ring.zero);
  for (const [degree, component] of moved.collect(grading)) result[degree] = component;
  return result;
}

/** The factor of f whose image is `first`, where the image of f is a multiple of first·second; null if there is none. */
function liftSplitting(
  f: Polynomial,
  x: Variable,
  point: Point,
  first: Polynomial,
  second: Polynomial,
): Polynomial | null {
  const { ring } = f;
  const leads = components(f.lead(x), point);
  const target = components(f.mul(f.lead(x)), point);
  const [g, h] = [first, second].map((image) => [image.mul(leads[0]).divExact(image.lead(x))]);
  const [gPower, hPower] = [first, second].map((image) => ring.variable(x, image.degree(x)));
  const { cofactor, resultant } = resultantWithCofactor(h[0], g[0], x);
  const topDegree = (parts: Polynomial[]): number => parts.findLastIndex((part) => !part.isZero);

  for (let degree = 1; degree < target.length; degree++) {
    const lead = leads[degree] ?? ring.zero;
    const known = g.map((part, k) =>
      k === 0 ? lead.mul(g[0].mul(hPower).add(h[0].mul(gPower))) : part.mul(h[degree - k]),
    );
    const error = target[degree].sub(sumOf(ring, known));
    // Solve g₀·δh + h₀·δg = error, below the leading terms.
    const scaled = error.mul(cofactor);
    const multiplier = leads[0].pow(Math.max(0, scaled.degree(x) - first.degree(x) + 1));
    const gChange = scaled.pseudoRemainder(g[0], x).divide(resultant.mul(multiplier));
    const hChange = gChange && error.sub(h[0].mul(gChange)).divide(g[0]);
    if (gChange === null || hChange === null) return null;
    g.push(gChange.add(lead.mul(gPower)));
    h.push(hChange.add(lead.mul(hPower)));
    if (topDegree(g) + topDegree(h) >= target.length) return null;
  }
  return point
    .reduce((p, [v, value]) => p.substitute(v, ring.variable(v).sub(ring.constant(value))), sumOf(ring, g))
    .primitiveIn(x);
}

/** For an f as `factorSeparable` takes it. */
export function factorByDenseLifting(f: Polynomial, x: Variable): Polynomial[] {
  const { ring } = f;
  const image = bestImage(f, x);
  if (image === null) {
    throw new ParasolError(
      "limit",
      `the field of ${ring.modulus} elements has too few points to factor this polynomial in several variables`,
    );
  }
  const found: Polynomial[] = [];
  let [rest, unused] = [f, image.factors];
  recombine(image.factors, (subset) => {
    const others = unused.filter((factor) => !subset.includes(factor));
    const factor = liftSplitting(rest, x, image.point, productOf(ring, subset), productOf(ring, others));
    if (factor === null) return false;
    found.push(factor);
    [rest, unused] = [rest.divExact(factor), others];
    return true;
  });
  return [...found, rest];
}

// The arguments f for which a Fuchsian equation u″ = a·u may be a pullback of Gauss's equation. The singular points lie
// over 0, 1 and ∞. This finds f if all the points over two of those are singular, so that f is known up to a factor. That
// factor makes f equal to 1 at the other singular points, or at a critical point if there are none.
import { Place } from "../operators/places.js";
import { squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { extractPower, lowestTerms, valueAtInfinity, valueModulo } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { polesOf } from "../operators/places.js";
import {
  areAlike,
  countOf,
  gapsUnder,
  vanishingAt,
  type Guess,
  type Preimage,
  type RegularPoint,
} from "./singularities.js";

/** That of the classical transformations of Goursat. Higher degrees are tried only if one place has that many points. */
const MAX_DEGREE = 6;

/** The ways to make up this many preimages of one point. */
function* fibres(points: readonly RegularPoint[], count: number, chosen: Preimage[] = []): Generator<Preimage[]> {
  if (count === 0) return yield chosen;
  for (const [k, point] of points.entries()) {
    point.square.field.ring.kernels.deadline.tick();
    for (let m = 1; m * point.place.degree <= count; m++)
      if (chosen.every((other) => areAlike(other, [point, m])))
        yield* fibres(points.slice(k + 1), count - m * point.place.degree, [...chosen, [point, m]]);
  }
}

/** Null unless it is the same at all the points. */
function valueOn(f: Fraction, { polynomial, x }: Place): Fraction | null {
  const value = polynomial ? valueModulo(f, polynomial, x) : valueAtInfinity(f, x);
  return value && !value.has(x) && !value.isZero ? value : null;
}

/** The values that may be scaled to 1. */
function thirdValues(f: Fraction, others: readonly RegularPoint[], x: Variable): Fraction[] {
  const places = others.length > 0 ? [others[0].place] : [...polesOf([f.div(f.derivative(x))], x), new Place(null, x)];
  const values = places.flatMap((place) => valueOn(f, place) ?? []);
  return values.filter(
    (value, k) =>
      values.findIndex((other) => other.equals(value)) === k &&
      others.slice(1).every(({ place }) => valueOn(f, place)?.equals(value)),
  );
}

/** The points over 1, and the common divisor of the multiplicities of those that are not singular. */
function thirdFibre(f: Fraction, others: readonly RegularPoint[], x: Variable): { ones: Preimage[]; hidden: number } {
  let [rest] = lowestTerms(f.sub(1), x);
  let atInfinity = Math.max(...lowestTerms(f, x).map((part) => part.degree(x))) - rest.degree(x);
  const ones = others.map((point): Preimage => {
    const { polynomial } = point.place;
    const { exponent, cofactor } = polynomial
      ? extractPower(rest, polynomial, x)
      : { exponent: atInfinity, cofactor: rest };
    [rest, atInfinity] = [cofactor, polynomial ? atInfinity : 0];
    return [point, exponent];
  });
  const multiplicities = rest.has(x) ? squarefreeOver(rest, x).map(({ exponent }) => exponent) : [];
  return { ones, hidden: gcdOfNumbers([atInfinity, ...multiplicities]) };
}

/** Q for the gaps λ, μ and ν at 0, 1 and ∞. */
function gaussModel(z: Fraction, gaps: readonly Fraction[]): Fraction {
  const [zero, one, infinity] = gaps.map((gap) => gap.mul(gap).sub(1).div(4));
  const w = z.neg().add(1);
  return zero.mul(w).add(one.mul(z)).sub(infinity.mul(z).mul(w)).div(z.mul(w).pow(2));
}

export function* gaussGuesses(points: readonly RegularPoint[], field: Tower, x: Variable): Generator<Guess> {
  const count = countOf(points.map((point) => [point, 1]));
  const most = Math.max(MAX_DEGREE, ...points.map(({ place }) => place.degree));
  for (let degree = Math.ceil(count / 3); degree <= most && count > 2; degree++) {
    for (const zeros of fibres(points, degree)) {
      const isFree = (point: RegularPoint, taken: readonly Preimage[]): boolean => taken.every(([p]) => p !== point);
      const later = points.slice(points.indexOf(zeros[0][0])).filter((point) => isFree(point, zeros));
      for (const poles of fibres(later, degree)) {
        const others = points.filter((point) => isFree(point, [...zeros, ...poles]));
        if (countOf(others.map((point) => [point, 1])) > degree) continue;
        const ratio = vanishingAt(field, zeros).div(vanishingAt(field, poles));
        for (const value of thirdValues(ratio, others, x)) {
          const argument = ratio.div(value);
          const { ones, hidden } = thirdFibre(argument, others, x);
          if (hidden === 1 || !ones.every((each) => areAlike(each, ones[0]))) continue;
          // Equivalent equations have gaps that differ by integers with an even sum.
          const models = (functions: DifferentialField): Fraction[] => {
            const [first, second, third] = [zeros, ones, poles].map((fibre) =>
              gapsUnder(functions, fibre, fibre === ones ? hidden : 0),
            );
            return first.flatMap((lambda) =>
              second.flatMap((mu) =>
                third.flatMap((nu) => [nu, nu.sub(1)].map((each) => gaussModel(field.variable(x), [lambda, mu, each]))),
              ),
            );
          };
          yield { argument, models };
        }
      }
    }
  }
}

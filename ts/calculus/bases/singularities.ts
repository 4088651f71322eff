// The local invariants of u″ = a·u, which a change of gauge keeps up to integers. With θ = t·d/dt and u = √t·v, the
// equation at a place is θ²v = g·v.
import { squareRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import { coefficients, fromCoefficients } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import { abs } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Place, polesOf } from "../operators/places.js";

/** A larger gap between exponents is taken to bring a logarithm, without a test. */
const MAX_TESTED_GAP = 64n;

/** Beyond it, an elementary basis has dozens of terms with dozens of digits, and takes seconds to integrate. */
const HUGE_GAP = 64n;

export interface RegularPoint {
  readonly place: Place;
  /** Of the difference of the exponents. */
  readonly square: Fraction;
  /** That difference, if it is in the field. */
  readonly gap: Fraction | null;
}

/** The solutions are like exp(±φ)·t^±ρ, where φ = √lead·t^(−order/2)·phase and ρ = √lead·residue. */
export interface IrregularPoint {
  readonly place: Place;
  /** Of the pole of g. */
  readonly order: number;
  readonly lead: Fraction;
  /** A polynomial in t of degree below order/2. */
  readonly phase: Fraction;
  readonly residue: Fraction;
}

export interface Singularities {
  /** Without the apparent ones. */
  readonly regular: readonly RegularPoint[];
  readonly irregular: readonly IrregularPoint[];
}

/** g − 1/4 = t^order·series. */
function expansionAt(a: Fraction, place: Place, terms: number): { order: number; series: Fraction } {
  const { order, series } = place.expansion(a, terms);
  return { order: order + (place.polynomial ? 2 : -2), series };
}

/** Whether the series with the smaller exponent needs no logarithm. */
function isApparent(a: Fraction, place: Place, gap: number): boolean {
  const { order, series } = expansionAt(a, place, gap + 1);
  const { field } = series;
  const g = coefficients(series.mul(field.variable(place.x, Math.min(order, gap + 1))), place.x, gap + 1);
  const terms = [field.one];
  for (let j = 1; ; j++) {
    const sum = field.sum(terms.map((term, i) => term.mul(g[j - i])));
    if (j === gap) return sum.isZero;
    terms.push(sum.div(j * (j - gap)));
  }
}

function irregularPoint(a: Fraction, place: Place, order: number): IrregularPoint {
  const { x } = place;
  const terms = (order >> 1) + 1;
  const { series } = expansionAt(a, place, terms);
  const { field } = series;
  const lead = series.coefficient(x, 0);
  const root = coefficients(new SeriesRing(field, x, terms).sqrt(series.div(lead), field.one), x, terms);
  const integrated = root.slice(0, Math.ceil(order / 2)).map((c, j) => c.mul(2).div(2 * j - order));
  return { place, order, lead, phase: fromCoefficients(field, integrated, x), residue: root[order / 2] ?? field.zero };
}

/** For a ≠ 0. Null if the exponents differ among conjugate points, as they do in no pullback. */
export function singularitiesOf(a: Fraction, x: Variable): Singularities | null {
  const [regular, irregular]: [RegularPoint[], IrregularPoint[]] = [[], []];
  for (const place of [...polesOf([a], x), new Place(null, x)]) {
    const { order, series } = expansionAt(a, place, 1);
    if (order < 0) irregular.push(irregularPoint(a, place, -order));
    if (order < 0 || order > 1) continue;
    const square = order === 0 ? place.shared(series.mul(4).add(1)) : a.field.one;
    if (square === null) return null;
    const root = squareRoot(square.in(a.field));
    const gap = root && looksNegative(root) ? root.neg() : root;
    const whole = gap?.integer ?? 0n;
    if (whole === 0n || whole > MAX_TESTED_GAP || !isApparent(a, place, Number(whole)))
      regular.push({ place, square, gap });
  }
  return { regular, irregular };
}

/**
 * Null unless exponents differ by so much that an elementary solution would fill pages. If one such gap is whole, at a
 * point in the field, then so would a rational product of solutions.
 */
export function hugeGaps(a: Fraction, x: Variable): { isWhole: boolean } | null {
  const mayHave = a.num.terms().some(({ coefficient }) => abs(coefficient) > HUGE_GAP / 2n);
  const points = mayHave ? singularitiesOf(a, x) : null;
  if (points === null) return null;
  const isHuge = ({ isNumber, num, den }: Fraction): boolean =>
    isNumber && num.leadingCoefficient > HUGE_GAP ** 2n * den.leadingCoefficient;
  const regular = points.regular.filter(({ square }) => isHuge(square));
  return regular.length > 0 || points.irregular.some(({ lead, residue }) => isHuge(lead.mul(residue.mul(2).pow(2))))
    ? { isWhole: regular.some(({ place, gap }) => place.degree === 1 && gap?.integer) }
    : null;
}

/** A point with its multiplicity as a solution of f(x) = c. */
export type Preimage = readonly [point: RegularPoint, multiplicity: number];

/** Whether they can lie over one point, whose gap times each multiplicity is then their own, up to signs and integers. */
export function areAlike([first, m]: Preimage, [second, n]: Preimage): boolean {
  const [p, q] = [first.gap, second.gap];
  if (!p || !q) return first.square.mul(n * n).equals(second.square.mul(m * m));
  const isLogarithmic = p.integer !== null;
  return (
    isLogarithmic === (q.integer !== null) && [n, -n].some((signed) => p.mul(signed).sub(q.mul(m)).integer !== null)
  );
}

/**
 * The gaps, up to signs and integers, that a point can have under these preimages and under others that are not singular,
 * whose multiplicities have the divisor `hidden`. That is 0 if there are no others.
 */
export function gapsUnder(functions: DifferentialField, preimages: readonly Preimage[], hidden: number): Fraction[] {
  const { field } = functions;
  const [point, count] = preimages.toSorted(([, m], [, n]) => m - n).at(0) ?? [null, hidden];
  const own = point ? (point.gap ?? functions.sqrt(point.square)) : field.zero;
  const fits = (gap: Fraction): boolean =>
    (hidden === 0 || (gap.mul(hidden).integer !== null && gap.integer === null)) &&
    preimages.every(
      ([other, m]) =>
        !other.gap ||
        ((other.gap.integer === null) === (gap.integer === null) &&
          [m, -m].some((signed) => gap.mul(signed).sub(other.gap ?? 0).integer !== null)),
    );
  return Array.from({ length: count }, (_, j) => own.add(j % 2 === 1 ? -(j + 1) / 2 : j / 2).div(count))
    .filter(fits)
    .filter((gap, k, all) => all.slice(0, k).every((other) => other.add(gap).integer === null));
}

/** The product of the finite preimages' polynomials, each to its multiplicity. */
export function vanishingAt(field: Tower, preimages: readonly (readonly [{ place: Place }, number])[]): Fraction {
  return field.product(preimages.map(([{ place }, m]) => (place.polynomial ?? field.one).pow(m)));
}

export function countOf(preimages: readonly (readonly [{ place: Place }, number])[]): number {
  return preimages.reduce((count, [{ place }, m]) => count + m * place.degree, 0);
}

/** A function of x of which the equation may be a pullback. */
export interface Guess {
  readonly argument: Fraction;
  /** The coefficients Q(z), written in x, of the equations U″ = Q·U whose pullbacks may be equivalent to it. */
  models(functions: DifferentialField): Fraction[];
}

// The arguments f for which u″ = a·u may be a pullback of the equation of ₀F₁ or ₁F₁ (van Hoeij and Yuan; Debeerst, van
// Hoeij and Koepf). The poles of f are the irregular points, where the phase φ gives its leading terms: f ≈ φ² for
// Bessel's equation, and f ≈ 2φ for Whittaker's. The other singular points are zeros of f. Any further zeros are not
// singular, so their multiplicities have a common divisor q, and they make up a factor Cᵠ that linear algebra finds.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { nullSpace } from "../../algebra/linear/matrix.js";
import { coefficientRows } from "../../algebra/linear/relations.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import { fromCoefficients } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import {
  areAlike,
  countOf,
  gapsUnder,
  vanishingAt,
  type Guess,
  type IrregularPoint,
  type Preimage,
  type RegularPoint,
  type Singularities,
} from "./singularities.js";

/** Each point with a multiplicity, in every way that fits and has at most this many zeros; the most first. */
function* zerosAmong(points: readonly RegularPoint[], most: number, chosen: Preimage[] = []): Generator<Preimage[]> {
  const point = points.at(chosen.length);
  if (point === undefined) return yield chosen;
  for (let m = Math.floor(most / point.place.degree); m > 0; m--) {
    point.square.field.ring.kernels.deadline.tick();
    if (chosen.every((other) => areAlike(other, [point, m])))
      yield* zerosAmong(points, most - m * point.place.degree, [...chosen, [point, m]]);
  }
}

/** φ² over f^power, as t^order times a series with as many terms as φ gives. */
function ratioAt(
  pole: IrregularPoint,
  f: Fraction,
  power: number,
): { ring: SeriesRing; order: number; series: Fraction } {
  const { place, lead, phase } = pole;
  const terms = Math.ceil(pole.order / 2);
  const { order, series } = place.expansion(f.pow(-power), terms);
  const ring = new SeriesRing(commonField([series, lead]), place.x, terms);
  return { ring, order: order - pole.order, series: ring.mul(ring.mul(phase, phase), series).mul(lead) };
}

/** The C of at most this degree for which (known·Cᵠ)^power has the logarithmic derivative of φ² at each pole. */
function hiddenFactor(
  poles: readonly IrregularPoint[],
  known: Fraction,
  power: number,
  q: number,
  degree: number,
): Fraction | null {
  const { field } = known;
  const [
    {
      place: { x },
    },
  ] = poles;
  const t = field.variable(x);
  const rows = poles.flatMap((pole) => {
    const { place } = pole;
    const { ring, series } = ratioAt(pole, known, power);
    const residuals = Array.from({ length: degree + 1 }, (_, j) => {
      const term = place.polynomial ? place.local(field.variable(x, j)) : field.variable(x, degree - j);
      return ring
        .mul(term.derivative(x).mul(t), series)
        .mul(q * power)
        .sub(ring.mul(series.derivative(x).mul(t), term));
    });
    const generators = ring.field.levels.slice(field.levels.length).map(({ generator }) => generator);
    return coefficientRows(field, residuals, [x, ...generators]);
  });
  const solutions = nullSpace(field, rows, degree + 1);
  return solutions.length === 1 ? fromCoefficients(field, solutions[0], x) : null;
}

/** The constant c with φ² ≈ c·f^power at every pole, or null. */
function scaleOf(poles: readonly IrregularPoint[], f: Fraction, power: number): Fraction | null {
  const [first, ...others] = poles.map((pole) => {
    const { order, series } = ratioAt(pole, f, power);
    return order !== 0 || series.has(pole.place.x) ? null : pole.place.shared(series);
  });
  return first && others.every((other) => other?.equals(first)) ? first : null;
}

/** z²·Q = scale·z² − 2κ·√scale·z + (gap² − 1)/4, where the residue at a pole of order k is k·κ up to halves of integers. */
function whittakerTerms(functions: DifferentialField, pole: IrregularPoint, f: Fraction, scale: Fraction): Fraction[] {
  const { place, order, phase, residue } = pole;
  const z = f.field.variable(place.x);
  const root = functions.sqrt(scale);
  const ratio = place.shared(place.expansion(f, 1).series.mul(residue).div(phase.coefficient(place.x, 0)));
  if (ratio === null) return [];
  return Array.from({ length: order }, (_, j) => {
    const kappa = ratio.mul(root).mul(2).add(j).div(order);
    return scale.mul(z).sub(kappa.mul(root).mul(2)).mul(z);
  });
}

export function* confluentGuesses({ regular, irregular }: Singularities, field: Tower): Generator<Guess> {
  const [pole] = irregular;
  const z = field.variable(pole.place.x);
  const hasHalfResidues = irregular.every(
    ({ lead, residue }) => lead.mul(residue).mul(residue).mul(4).integer !== null,
  );
  const powers = [...(hasHalfResidues ? [1] : []), ...(irregular.every(({ order }) => order % 2 === 0) ? [2] : [])];
  for (const power of powers) {
    const poles = irregular.map((each) => [each, each.order / power] as const);
    const degree = countOf(poles);
    for (const zeros of zerosAmong(regular, degree)) {
      const known = vanishingAt(field, zeros).div(vanishingAt(field, poles));
      const missing = degree - countOf(zeros);
      for (let q = missing; q === missing || q > 1; q--) {
        if (q === 1 || (q > 0 && missing % q !== 0)) continue;
        const hidden = q === 0 ? field.one : hiddenFactor(irregular, known, power, q, missing / q);
        const argument = hidden && known.mul(hidden.pow(q));
        const scale = argument && scaleOf(irregular, argument, power);
        if (!argument || !scale) continue;
        const models = (functions: DifferentialField): Fraction[] =>
          gapsUnder(functions, zeros, q).flatMap((gap) =>
            (power === 1 ? [scale.mul(z).div(4)] : whittakerTerms(functions, pole, argument, scale)).map((terms) =>
              terms.add(gap.mul(gap).sub(1).div(4)).div(z.mul(z)),
            ),
          );
        yield { argument, models };
      }
    }
  }
}

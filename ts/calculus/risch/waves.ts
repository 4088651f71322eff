// Polynomials in sines and cosines as finite Fourier series, and the integrals of their terms.
import { extractSquare, rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination, monomialsOf } from "../../algebra/linear/relations.js";
import { coefficients, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Circle } from "./circle.js";
import { RischEquation } from "./equation.js";
import type { Monomials } from "./monomials.js";

/** cosine·cos(phase) + sine·sin(phase): the real part of (cosine − i·sine)·exp(i·phase). */
export interface Wave {
  readonly phase: Fraction;
  readonly cosine: Fraction;
  readonly sine: Fraction;
}

/** The coefficients of (z − 1/z)ᵃ·(z + 1/z)ᵇ, from that of z^(a + b) down in steps of 2. */
function binomialProduct(a: number, b: number): bigint[] {
  let row = [1n];
  for (let k = 0; k < a + b; k++)
    row = [...row, 0n].map((entry, j, all) => entry + (j === 0 ? 0n : k < a ? -all[j - 1] : all[j - 1]));
  return row;
}

/** For an f whose denominator is free of the circles. */
export function wavesOf(f: Fraction, circles: readonly Circle[]): Wave[] {
  const { field } = f;
  if (circles.length === 0) return f.isZero ? [] : [{ phase: field.zero, cosine: f, sine: field.zero }];
  const angles = circles.map(({ angle }) => angle);
  const waves = new Map<string, Wave>();
  for (const { exponents, coefficient } of monomialsOf(
    f,
    circles.flatMap(({ s, c }) => [s, c]),
  )) {
    let terms = [{ multiples: [] as number[], weight: 1n }];
    let [sines, degree] = [0, 0];
    for (let k = 0; k < exponents.length; k += 2) {
      const [a, b] = [exponents[k], exponents[k + 1]];
      const row = binomialProduct(a, b);
      terms = terms.flatMap(({ multiples, weight }) =>
        row.map((entry, j) => ({ multiples: [...multiples, a + b - 2 * j], weight: weight * entry })),
      );
      [sines, degree] = [sines + a, degree + a + b];
    }
    // Each term has the factor 1/(iᵃ·2ᵃ⁺ᵇ), and stands for its conjugate too.
    for (const { multiples, weight } of terms) {
      const first = multiples.find((k) => k !== 0) ?? 0;
      if (first < 0 || weight === 0n) continue;
      const share = coefficient.mul(
        field.rational((first > 0 ? 2n : 1n) * (sines % 4 < 2 ? weight : -weight), 1n << BigInt(degree)),
      );
      const phase = combination(
        field,
        multiples.map((k) => field.integer(k)),
        angles,
      );
      const wave = waves.get(multiples.join()) ?? { phase, cosine: field.zero, sine: field.zero };
      waves.set(
        multiples.join(),
        sines % 2 === 0 ? { ...wave, cosine: wave.cosine.add(share) } : { ...wave, sine: wave.sine.add(share) },
      );
    }
  }
  return [...waves.values()].filter(({ cosine, sine }) => !cosine.isZero || !sine.isZero);
}

export function valueOfWave(functions: DifferentialField, { phase, cosine, sine }: Wave): Fraction {
  const isBackward = looksNegative(phase);
  const part = (name: string, amplitude: Fraction): Fraction =>
    amplitude.isZero ? amplitude : functions.call(name, isBackward ? phase.neg() : phase).mul(amplitude);
  return part("cos", cosine).add(part("sin", isBackward ? sine.neg() : sine));
}

/** Runs `work` with the imaginary unit, and gives the real and the imaginary part of each result. */
export function overComplexNumbers(
  field: Tower,
  work: (i: Fraction) => readonly Fraction[] | null,
): Fraction[][] | null {
  return field.pool.withScratch(
    (i) =>
      work(field.extend(field.variable(i, 2).add(1), i).root)?.map((z) =>
        coefficients(z, i, 2).map((part) => part.in(field)),
      ) ?? null,
  );
}

/** For polynomial amplitudes and a constant λ = growth + i·phase′: y = a/λ − a′/λ² + … */
function byRepeatedParts(tower: Monomials, growth: Fraction, { phase, cosine, sine }: Wave): Wave | null {
  const pace = tower.derivative(phase);
  const norm = growth.pow(2).add(pace.pow(2));
  const isPolynomial = (g: Fraction): boolean => !g.den.has(tower.x) && tower.generatorsOf(g).length === 0;
  if (norm.isZero || ![growth, pace].every((g) => tower.isConstant(g)) || ![cosine, sine].every(isPolynomial))
    return null;
  let sum = { phase, cosine: norm.field.zero, sine: norm.field.zero };
  for (let [a, b] = [cosine, sine]; !a.isZero || !b.isZero; [a, b] = [a, b].map((g) => tower.derivative(g).neg())) {
    [a, b] = [a.mul(growth).sub(b.mul(pace)).div(norm), b.mul(growth).add(a.mul(pace)).div(norm)];
    sum = { phase, cosine: sum.cosine.add(a), sine: sum.sine.add(b) };
  }
  return sum;
}

/** ∫ factor·exp(i·phase) = (real + i·imaginary)·exp(i·shift). */
interface NamedIntegral {
  readonly factor: Fraction;
  readonly shift: Fraction;
  parts(): [real: Fraction, imaginary: Fraction];
}

/** Ci and Si of phase − c, and Fresnel's integrals where that is a square, for the values c at the poles and the critical points. */
function namedIntegrals(tower: Monomials, { phase, cosine, sine }: Wave): NamedIntegral[] {
  const { functions, x } = tower;
  if (tower.generatorsOf(phase).length > 0) return [];
  const pace = tower.derivative(phase);
  const points = [cosine.den, sine.den, pace.num].flatMap((p) => rootsInField(functions.field.of(p), x));
  const values = [
    valueAtInfinity(phase, x),
    ...points.filter((point) => tower.isConstant(point)).map((point) => phase.at(x, point)),
  ].filter((c) => c !== null);
  return values
    .filter((c, k) => values.findIndex((other) => other.equals(c)) === k)
    .flatMap((shift) => {
      const sign = looksNegative(phase.sub(shift)) ? -1 : 1;
      const z = phase.sub(shift).mul(sign);
      const { outside, inside } = extractSquare(z);
      const sineIntegrals = (): [Fraction, Fraction] => [functions.call("Ci", z), functions.call("Si", z).mul(sign)];
      const fresnel = (): [Fraction, Fraction] => {
        const scale = functions.sqrt(inside.mul(2)).div(functions.call("sqrt", functions.call("pi")));
        const [real, imaginary] = ["fresnelc", "fresnels"].map((name) =>
          functions.call(name, outside.mul(scale)).div(scale),
        );
        return [real, imaginary.mul(sign)];
      };
      return [
        { factor: pace.div(phase.sub(shift)), shift, parts: sineIntegrals },
        ...(inside.has(x) ? [] : [{ factor: tower.derivative(outside), shift, parts: fresnel }]),
      ];
    });
}

/** ∫ θ·wave for θ′ = growth·θ, by Risch's equation over the complex numbers; or null. */
export function integrateWave(tower: Monomials, theta: Fraction, growth: Fraction, wave: Wave): Fraction | null {
  const { functions } = tower;
  const direct = byRepeatedParts(tower, growth, wave);
  if (direct) return valueOfWave(functions, direct).mul(theta);
  const { phase, cosine, sine } = wave;
  const pace = tower.derivative(phase);
  if (tower.levelsOf([growth, pace, cosine, sine]) === null) return null;
  const named = theta.isOne ? namedIntegrals(tower, wave) : [];
  const found = overComplexNumbers(functions.field, (i) => {
    const solution = new RischEquation(tower, i.field).particular(
      i.mul(pace).add(growth),
      i.mul(sine).neg().add(cosine),
      named.map(({ factor }) => factor),
    );
    return solution && [solution.value, ...solution.weights];
  });
  if (found === null) return null;
  const [[p, q], ...weights] = found;
  return named.reduce(
    (sum, integral, k) => {
      if (weights[k].every(({ isZero }) => isZero)) return sum;
      const [[a, b], [real, imaginary]] = [weights[k], integral.parts()];
      const product = { cosine: a.mul(real).sub(b.mul(imaginary)), sine: a.mul(imaginary).add(b.mul(real)).neg() };
      return sum.add(valueOfWave(functions, { phase: integral.shift, ...product }));
    },
    valueOfWave(functions, { phase, cosine: p, sine: q.neg() }).mul(theta),
  );
}

// The series of a function at 0 from its values alone, by Cauchy's integral, and its composition with another series.
import type { Complex } from "../complex.js";

/** The functions of the table that are regular at 0 have no singularity nearer than 1. */
const RADIUS = 1 / 4;

/** As many coefficients as Taylor's method takes at this precision. They are NaN unless f is regular at 0. */
export function seriesAtOrigin(f: (z: Complex) => Complex, zero: Complex): Complex[] {
  const length = Math.ceil((zero.reals.bits * Math.LN2) / 2) + 4;
  const count = 2 * length;
  const turns = Array.from({ length: count }, (_, j) =>
    zero.pi
      .timesI()
      .mul(2 * j)
      .div(count)
      .exp(),
  );
  const values = turns.map((turn) => f(turn.mul(RADIUS)));
  const scale = values.reduce((sum, value) => sum.add(value.abs()), zero);
  const isNoise = (z: Complex): boolean => z.isZero || z.isNegligibleIn(scale, zero.reals.bits / 4);
  const mean = (k: number): Complex =>
    values.reduce((sum, value, j) => sum.add(value.mul(turns[(j * k) % count].conjugate())), zero).div(count);
  // A pole or a cut shows in the term 1/z.
  if (!isNoise(mean(count - 1))) return Array<Complex>(length).fill(zero.lift(NaN));
  const means = Array.from({ length }, (_, k) => mean(k));
  const isReal = means.every(({ imaginary }) => isNoise(imaginary));
  return means.map((c, k) => (k === 0 ? f(zero) : (isReal ? c.real : c).div(zero.lift(RADIUS).pow(k))));
}

/** The coefficients of Σ cⱼ·uʲ for a series u without a constant term, which must be asked for by rising order. */
export function composition(coefficients: readonly Complex[], u: readonly Complex[]): (k: number) => Complex {
  const zero = coefficients[0].lift(0);
  const powers: Complex[][] = [[zero.add(1)]];
  return (k) => {
    if (k === 0) return coefficients[0];
    [powers[0][k], powers[k]] = [zero, []];
    let total = zero;
    for (let j = 1; j <= k; j++) {
      let sum = zero;
      for (let i = 1; i <= k - j + 1; i++) if (!u[i].isZero) sum = sum.add(u[i].mul(powers[j - 1][k - i]));
      powers[j][k] = sum;
      total = total.add(sum.mul(coefficients[j]));
    }
    return total;
  };
}

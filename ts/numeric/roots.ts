import type { Complex } from "./complex.js";

const MAX_SWEEPS = 400;

/** Of a polynomial given from its constant up, by Durand and Kerner's iteration. A multiple root comes several times, with fewer digits. */
export function polynomialRoots(given: readonly Complex[]): Complex[] {
  const coefficients = given.slice(0, given.findLastIndex((c) => !c.isZero) + 1);
  const degree = coefficients.length - 1;
  if (degree < 2) return degree < 1 ? [] : [coefficients[0].div(coefficients[1]).neg()];
  if (coefficients[0].isZero) return [coefficients[0], ...polynomialRoots(coefficients.slice(1))];
  const monic = coefficients.map((c) => c.div(coefficients[degree]));
  const radius = Math.max(...monic.slice(0, -1).map(({ size }, k) => size ** (1 / (degree - k))));
  const roots = monic
    .slice(1)
    .map((c, k) =>
      c.lift(radius * Math.cos(0.4 + (2 * Math.PI * k) / degree), radius * Math.sin(0.4 + (2 * Math.PI * k) / degree)),
    );
  for (let sweep = 0, isSettled = false; sweep < MAX_SWEEPS && !isSettled; sweep++) {
    isSettled = true;
    roots.forEach((z, k) => {
      const step = roots.reduce(
        (ratio, other, j) => (j === k ? ratio : ratio.div(z.sub(other))),
        monic.reduceRight((sum, c) => sum.mul(z).add(c)),
      );
      roots[k] = z.sub(step);
      isSettled &&= step.isNegligibleIn(z, z.reals.bits / 3);
    });
  }
  const isReal = given.every((c) => c.isReal);
  return roots.map((z) => (isReal && z.imaginary.isNegligibleIn(z, z.reals.bits / 2) ? z.real : z));
}

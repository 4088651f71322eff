// The solutions q(t)·exp(λ·t) of P(D)·y = 0, for a square matrix P of polynomials and a root λ of its determinant.
// The derivative of such a q is one too, so each is a constant vector plus integrals of those of lower degree.
import type { Power } from "../../../algebra/factor/squarefree.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Extension } from "../../../algebra/fields/tower.js";
import { dot, nullSpace, ownColumn, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { coefficients, remainder } from "../../../algebra/polynomials/univariate.js";
import { refuseZeroDivisor } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { applied, primitiveVector, superposed, type Vector } from "./matrices.js";

/** Up to this size, elimination over K(z) or K(λ) is quick. */
const MAX_SMALL_SIZE = 6;

/** q(0), q′(0), …, as polynomials in the z that stands for λ. */
export type Chain = readonly Vector[];

/** Over Q(λ), as one over Q of the coefficients of the powers of λ, which the kernels find modulo primes. */
function nullSpaceByCoefficients(field: Extension, matrix: Matrix<Fraction>, width: number): Vector[] {
  const { parent, generator, degree } = field;
  const powers = Array.from({ length: degree }, (_, k) => field.root.pow(k));
  const rows = matrix.flatMap((row) =>
    transpose(
      row.flatMap((entry) =>
        powers.map((power, k) =>
          entry.isNumber
            ? powers.map((_, i) => (i === k ? entry : parent.zero))
            : coefficients(entry.mul(power), generator, degree),
        ),
      ),
      degree,
    ),
  );
  return nullSpace(parent, rows, width * degree)
    .filter((vector) => ownColumn(parent, vector) % degree === 0)
    .map((vector) =>
      Array.from({ length: width }, (_, j) => dot(field, vector.slice(j * degree, (j + 1) * degree), powers)),
    );
}

/** For a simple root, the cofactors of some row are the eigenvector. They need no division by a polynomial in λ. */
function byCofactors(pencil: Matrix<Fraction>, z: Variable, minimal: Fraction): Vector | null {
  const { field } = minimal;
  for (const [i, omitted] of [...pencil.entries()].reverse()) {
    const [vector] = nullSpace(field, pencil.toSpliced(i, 1), pencil.length).map(primitiveVector);
    const isZero = (f: Fraction): boolean => remainder(f, minimal, z).isZero;
    if (isZero(dot(field, omitted, vector)) && !vector.every(isZero)) return vector;
  }
  return null;
}

/** A basis, for a root of this irreducible factor of the determinant. */
export function chainsAt(pencil: Matrix<Fraction>, z: Variable, { base, exponent }: Power<Fraction>): Chain[] {
  const size = pencil.length;
  const isNumeric = pencil.every((row) => row.every(({ variables }) => variables.every((v) => v === z)));
  const prefersCofactors = isNumeric ? base.degree(z) > 2 && size <= MAX_SMALL_SIZE : base.degree(z) > 1;
  const simple = exponent === 1 && prefersCofactors ? byCofactors(pencil, z, base) : null;
  if (simple) return [[simple]];

  const extension = base.degree(z) > 1 ? base.field.extend(base, z) : null;
  const field = extension ?? base.field;
  const atRoot = (f: Fraction): Fraction =>
    !f.has(z) ? f : extension ? extension.ratio(f.num, f.den) : f.substitute(z, base.coefficient(z, 0).neg());
  // P⁽ᵏ⁾(λ)/k!
  const taylor = [pencil.map((row) => row.map(atRoot))];
  for (let k = 1, next = pencil; k < exponent && next.some((row) => row.some((f) => f.has(z))); k++) {
    next = next.map((row) => row.map((f) => f.partial(z).div(k)));
    taylor.push(next.map((row) => row.map(atRoot)));
  }
  const zeros = pencil.map(() => field.zero);
  const chains: Chain[] = [];
  // What P(λ + D) leaves of the integral of each.
  const residuals: Vector[] = [];
  for (let old = -size; chains.length < exponent;) {
    for (const chain of chains.slice(residuals.length)) {
      const parts = taylor.slice(1).map((matrix, k) => applied(matrix, chain.at(k) ?? zeros));
      residuals.push(transpose(parts, size).map((entries) => field.sum(entries)));
    }
    // With the columns reversed, it is the first unknown that gets the plain coefficients.
    const matrix = taylor[0].map((row, i) => [...row.toReversed(), ...residuals.map((residual) => residual[i])]);
    const width = size + chains.length;
    const basis =
      extension && isNumeric && size > MAX_SMALL_SIZE && extension.levels.length === 1
        ? nullSpaceByCoefficients(extension, matrix, width)
        : nullSpace(field, matrix, width);
    const depth = chains.at(-1)?.length ?? 0;
    const found = basis
      .filter((vector) => ownColumn(field, vector) >= size + old)
      .reverse()
      .map((vector) => [
        vector.slice(0, size).reverse(),
        ...Array.from({ length: depth }, (_, k) =>
          superposed(
            field,
            vector.slice(size),
            chains.map((chain) => chain.at(k) ?? zeros),
            size,
          ),
        ),
      ]);
    if (found.length === 0) refuseZeroDivisor();
    old = chains.length;
    chains.push(...found);
  }
  return chains.map((chain) => {
    const entries = primitiveVector(chain.flat()).map((f) => f.in(base.field));
    return chain.map((_, k) => entries.slice(k * size, (k + 1) * size));
  });
}

// Vectors and square matrices over a tower.
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { dot, echelonForm, nullSpace, solveLinear, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { combination, withoutDenominators } from "../../../algebra/linear/relations.js";
import { fromCoefficients } from "../../../algebra/polynomials/univariate.js";
import { looksNegative } from "../../../differential/signs.js";
import { refuseZeroDivisor } from "../../../kernel/errors.js";
import { gcdOfAll, type Variable } from "../../../kernel/polynomial.js";

export type Vector = readonly Fraction[];

export function applied(matrix: Matrix<Fraction>, vector: Vector): Fraction[] {
  return matrix.map((row) => dot(vector[0].field, row, vector));
}

export function matrixProduct(a: Matrix<Fraction>, b: Matrix<Fraction>): Fraction[][] {
  const columns = transpose(b, b.length);
  return a.map((row) => applied(columns, row));
}

/** Σ weights[k]·vectors[k], of this length. */
export function superposed(field: Tower, weights: Vector, vectors: readonly Vector[], length: number): Fraction[] {
  return transpose(vectors, length).map((entries) => combination(field, weights, entries));
}

/** The weights with which independent columns sum to the vector. */
export function coordinatesIn(columns: readonly Vector[], vector: Vector): Vector {
  const field = commonField([...columns.flat(), ...vector]);
  const { particular } = solveLinear(field, transpose(columns, vector.length), vector, columns.length);
  return particular ?? refuseZeroDivisor();
}

/** Up to its sign. */
export function determinant(matrix: Matrix<Fraction>): Fraction {
  const field = commonField(matrix.flat());
  const { divisors } = echelonForm(field, matrix, matrix.length);
  return divisors.length < matrix.length ? field.zero : field.product(divisors);
}

/** The same as a product. An entry that is alone in its row is a factor, so a triangular matrix needs no arithmetic. */
export function determinantFactors(matrix: Matrix<Fraction>): Fraction[] {
  const i = matrix.findIndex((row) => row.filter(({ isZero }) => !isZero).length === 1);
  if (i < 0) return matrix.length === 0 ? [] : [determinant(matrix)];
  const j = matrix[i].findIndex(({ isZero }) => !isZero);
  return [matrix[i][j], ...determinantFactors(matrix.toSpliced(i, 1).map((row) => row.toSpliced(j, 1)))];
}

/** The multiple whose entries are polynomials without a common factor, and whose first entry looks positive. */
export function primitiveVector(vector: Vector): Fraction[] {
  const field = commonField(vector);
  const cleared = withoutDenominators(field, vector);
  const content = field.base.of(
    gcdOfAll(
      field.ring,
      cleared.map(({ num }) => num),
    ),
  );
  const unit = looksNegative(cleared.find((entry) => !entry.isZero) ?? content) ? content.neg() : content;
  return cleared.map((entry) => entry.formal.div(unit).in(field));
}

/** z·I − A. */
export function pencilOf(matrix: Matrix<Fraction>, z: Variable): Fraction[][] {
  return matrix.map((row, i) => row.map((entry, j) => (i === j ? entry.field.variable(z).sub(entry) : entry.neg())));
}

/** Krylov's way: the product of the first relation in each chain e, A·e, A²·e, …, modulo the chains before it. */
export function characteristicPolynomial(field: Tower, matrix: Matrix<Fraction>, z: Variable): Fraction {
  const size = matrix.length;
  const spanned: Vector[] = [];
  let product = field.one;
  for (let j = 0; spanned.length < size; j++) {
    const chain: Vector[] = [matrix.map((_, i) => field.integer(Number(i === j)))];
    let relation: Vector | undefined;
    // The first chain is most often the whole space.
    for (let length = j === 0 ? size + 1 : 2; relation === undefined; length *= 2) {
      while (chain.length < Math.min(length, size + 1 - spanned.length))
        chain.push(applied(matrix, chain[chain.length - 1]));
      const columns = [...spanned, ...chain];
      relation = nullSpace(field, transpose(columns, size), columns.length).at(0);
    }
    const factor = fromCoefficients(field, relation.slice(spanned.length), z);
    spanned.push(...chain.slice(0, factor.degree(z)));
    product = product.mul(factor);
  }
  return product;
}

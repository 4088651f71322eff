// Reduction in the coefficient ring itself, without fractions.
import { spend } from "../deadline";
import { Int, divideIntegers, gcdIntegers, multiplyIntegers, subtractIntegers } from "../integer/integer";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { canonical, multiplyCoefficients } from "../sparse/coefficient";
import { Polynomial } from "../sparse/polynomial";
import { retain } from "../sparse/transfer";
import { Element, polynomialOf } from "./element";
import { Matrix, MatrixBuilder, Row } from "./matrix";
import { MonomialTable } from "./monomials";
import { Basis } from "./pairs";

/** Dead integers are swept away when they take this much. */
const GARBAGE_BYTES: usize = 1 << 24;

/** A multiple of the row, reduced by the pivots: an entry for each column, and after them the multiplier. */
function reduceExactly(matrix: Matrix, target: Row): Block<Int> {
  const count = matrix.columnCount;
  const placeholders = Block.zeros<u64>(count + 1);
  const position = mark();
  let sweepAt = position + GARBAGE_BYTES;
  let vector = Block.zeros<Int>(count + 1);
  vector[count] = 1;
  for (let i = 0; i < target.element.length; i++) vector[matrix.entries[target.start + i]] = target.element.integers[i];
  for (let column = 0; column < count; column++) {
    const pivot = matrix.pivots[column];
    if (pivot === null || vector[column] == 0) continue;
    const coefficients = pivot.element.integers;
    const common = gcdIntegers(vector[column], coefficients[0]);
    const factor = divideIntegers(vector[column], common);
    const multiplier = divideIntegers(coefficients[0], common);
    vector[column] = 0;
    spend(multiplier == 1 ? pivot.element.length : count);
    for (let j = 0; j <= count && multiplier != 1; j++) if (vector[j] != 0) vector[j] = multiplyCoefficients(vector[j], multiplier);
    for (let i = 1; i < pivot.element.length; i++) {
      const j = matrix.entries[pivot.start + i];
      vector[j] = canonical(subtractIntegers(vector[j], multiplyIntegers(factor, coefficients[i])));
    }
    if (mark() < sweepAt) continue;
    vector = retain(position, Polynomial.of(8, 1, placeholders, vector, count + 1)).coefficients;
    sweepAt = 2 * mark() - position + GARBAGE_BYTES;
  }
  return vector;
}

/** For each polynomial f, a constant c ≠ 0 and then the remainder of c·f by the basis. */
export function normalForms(polynomials: Element[], basis: Element[], table: MonomialTable): Polynomial[] {
  const builder = new MatrixBuilder(table);
  for (let k = 0; k < polynomials.length; k++) builder.addTarget(polynomials[k]);
  const matrix = builder.finish(basis);
  const results: Polynomial[] = [];
  for (let k = 0; k < polynomials.length; k++) {
    const vector = reduceExactly(matrix, matrix.targets[k]);
    results.push(Polynomial.constant(vector[matrix.columnCount]));
    results.push(polynomialOf(matrix.monomials, vector, matrix.columnCount, table));
  }
  return results;
}

function reducesToZero(matrix: Matrix): bool {
  for (let k = 0, position = mark(); k < matrix.targets.length; k++, release(position)) {
    const vector = reduceExactly(matrix, matrix.targets[k]);
    for (let column = 0; column < matrix.columnCount; column++) if (vector[column] != 0) return false;
  }
  return true;
}

/** Whether the reduced set is a Gröbner basis, by Buchberger's criterion, of an ideal that has the generators. */
export function isBasisContaining(candidate: Element[], generators: Element[], table: MonomialTable): bool {
  const builder = new MatrixBuilder(table);
  const basis = new Basis(table);
  for (let k = 0; k < candidate.length; k++) basis.insert(candidate[k]);
  for (let k = 0; k < generators.length; k++) builder.addTarget(generators[k]);
  while (reducesToZero(builder.finish(candidate))) {
    if (basis.pairs.length == 0) return true;
    builder.addPairs(basis.takeLowestPairs(), basis);
  }
  return false;
}

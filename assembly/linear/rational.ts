import { Int, addIntegers, multiplyIntegers, residue } from "../integer/integer";
import { RationalVectors } from "../integer/reconstruct";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { prime } from "../modular/field";
import { PrimeSequence } from "../modular/primes";
import { primesChosenBy } from "../sparse/fingerprint";
import { raiseExponent } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { nullSpace } from "./nullspace";

function modularBasis(rows: Polynomial[], columnCount: i32): Block<u32>[] {
  const images: Block<u32>[] = [];
  for (let r = 0; r < rows.length; r++) {
    const image = Block.zeros<u32>(columnCount);
    for (let i = 0; i < rows[r].length; i++) image[rows[r].exponent(i, 0)] = residue(rows[r].coefficients[i], prime);
    images.push(image);
  }
  return nullSpace(images, columnCount);
}

/** A basis vector ends at its own column. */
function lengthOf(vector: Block<u32>, columnCount: i32): i32 {
  while (vector[columnCount - 1] == 0) columnCount--;
  return columnCount;
}

function annihilates(rows: Polynomial[], vector: Block<Int>, length: i32): bool {
  for (let r = 0, position = mark(); r < rows.length; r++, release(position)) {
    let sum: Int = 0;
    for (let i = 0; i < rows[r].length; i++) {
      const column = rows[r].exponent(i, 0);
      if (column < length) sum = addIntegers(sum, multiplyIntegers(rows[r].coefficients[i], vector[column]));
    }
    if (sum != 0) return false;
  }
  return true;
}

/** Null if the primes disagree about the pivots, or the result is wrong. */
function attempt(rows: Polynomial[], columnCount: i32, primes: PrimeSequence): Polynomial[] | null {
  primes.advance();
  const first = modularBasis(rows, columnCount);
  const lengths: i32[] = [];
  const vectors = new RationalVectors();
  for (let k = 0; k < first.length; k++) {
    lengths.push(lengthOf(first[k], columnCount));
    vectors.add(lengths[k]);
  }
  for (vectors.absorb(first); !vectors.isComplete; ) {
    primes.advance();
    const images = vectors.allocateImages();
    const position = mark();
    const basis = modularBasis(rows, columnCount);
    if (basis.length != lengths.length) return null;
    for (let k = 0; k < basis.length; k++) {
      if (lengthOf(basis[k], columnCount) != lengths[k]) return null;
      vectors.store(images, k, basis[k]);
    }
    release(position);
    vectors.absorb(images);
  }
  const result: Polynomial[] = [];
  for (let k = 0; k < lengths.length; k++) {
    const vector = vectors.found[k];
    if (!annihilates(rows, vector, lengths[k])) return null;
    result.push(Polynomial.empty(32, 1, lengths[k]));
    for (let j = lengths[k] - 1; j >= 0; j--) if (vector[j] != 0) raiseExponent(result[k].pushConstant(vector[j]), 0, 32, j);
  }
  return result;
}

/**
 * nullspace.ts's basis over Q, scaled to integers. A row or a vector is a polynomial in variable 0. The null space is
 * no larger than modulo a prime, so as many vectors that pass the exact check are a basis.
 */
export function rationalNullSpace(rows: Polynomial[], columnCount: i32): Polynomial[] {
  const primes = primesChosenBy(rows);
  const position = mark();
  while (true) {
    const basis = attempt(rows, columnCount, primes);
    if (basis !== null) return basis;
    release(position);
  }
}

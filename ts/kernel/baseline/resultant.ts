// Collins's resultant: evaluate the other variables on a grid, take resultants in one variable, interpolate, and
// combine enough primes for a bound on the coefficients. Where the grid would be mostly empty, subresultants do it.
import { oneNorm } from "../integers.js";
import type { Polynomial, Term, Variable } from "../polynomial.js";
import { totalDegree } from "../order.js";
import { resultantBySubresultants } from "../subresultants.js";
import { DenseRing, interpolateRows } from "./dense.js";
import { Remainders, largeFields } from "./remainders.js";
import { WordField } from "./residues.js";
import { Trie, unlisted } from "./trie.js";

const MAX_GRID_POINTS = 4e6;
/** A grid with more points than this for each product of two terms is mostly empty. */
const MAX_POINTS_PER_TERM_PAIR = 4;
/** With a Sylvester matrix of fewer rows, subresultants end before a grid is set up. */
const MIN_GRID_DEGREES = 7;

/** The coefficients modulo the prime, with the last variable's exponent most significant. */
function gridResidues(field: WordField, tries: readonly Trie[], counts: readonly number[], volume: number): Int32Array {
  const dense = new DenseRing(field);
  const fill = (level: number, [a, b]: Int32Array[], out: Int32Array, at: number, size: number): void => {
    if (level === 0) return void (out[at] = dense.resultant(tries[0].scatter(a), tries[1].scatter(b)));
    const width = size / counts[level];
    for (let x = 0; x < counts[level]; x++)
      fill(
        level - 1,
        [tries[0].evaluate(field, level, a, x), tries[1].evaluate(field, level, b, x)],
        out,
        at + x * width,
        width,
      );
    interpolateRows(field, out.subarray(at, at + size), width, 0);
  };
  const residues = new Int32Array(volume);
  fill(
    counts.length - 1,
    tries.map((trie) => trie.residues(field)),
    residues,
    0,
    volume,
  );
  return residues;
}

export function resultant(a: Polynomial, b: Polynomial, x: Variable): Polynomial {
  const { ring } = a;
  const [m, n] = [a.degree(x), b.degree(x)];
  if (Math.min(m, n) < 2 || m + n < MIN_GRID_DEGREES) return resultantBySubresultants(a, b, x);
  const variables = [...new Set([x, ...a.variables, ...b.variables])];
  const [aTerms, bTerms] = [a.terms(), b.terms()];
  const degreeOf = (terms: readonly Term[]): number =>
    terms.reduce((top, { exponents }) => Math.max(top, totalDegree(exponents)), 0);
  const bezoutBound = degreeOf(aTerms) * degreeOf(bTerms);
  const counts = variables.map((v) => (v === x ? 1 : Math.min(bezoutBound, n * a.degree(v) + m * b.degree(v)) + 1));
  const volume = counts.reduce((product, count) => product * count);
  const isTooLarge = volume > Math.min(MAX_GRID_POINTS, MAX_POINTS_PER_TERM_PAIR * a.termCount * b.termCount * m * n);
  if (isTooLarge || (ring.modulus !== 0 && Math.max(...counts) > ring.modulus))
    return resultantBySubresultants(a, b, x);

  // The determinant's coefficients sum, in magnitude, to at most the product of its rows' sums.
  const normOf = (terms: readonly Term[]): bigint => oneNorm(terms.map(({ coefficient }) => coefficient));
  const bound = ring.modulus !== 0 ? 1n : 4n * normOf(aTerms) ** BigInt(n) * normOf(bTerms) ** BigInt(m);
  const tries = [a, b].map((p) => new Trie(p, variables));
  const { deadline } = ring.kernels;
  const remainders = new Remainders();
  for (const field of ring.modulus !== 0 ? [new WordField(ring.modulus, deadline)] : largeFields(deadline)) {
    remainders.add(field, gridResidues(field, tries, counts, volume));
    if (remainders.modulus > bound) break;
  }
  const keyOf = (index: number): number[] =>
    counts.map((count) => {
      const exponent = index % count;
      index = (index - exponent) / count;
      return exponent;
    });
  return ring.fromTerms(
    remainders.values.flatMap((coefficient, index) =>
      coefficient === 0n ? [] : [{ exponents: unlisted(keyOf(index), variables), coefficient }],
    ),
  );
}

// Van Hoeij's recombination. For a true factor g, the coefficients of f·g′/g are integers of magnitude at most
// deg f · ‖f‖₁, and they are the sums, modulo P, of those of its modular factors. So its vector of zeros and ones is
// short in a lattice built from the leading bits of these coefficients, and reduction removes the other directions.
import type { Deadline } from "../../kernel/deadline.js";
import { bitLength, mod, oneNorm } from "../../kernel/integers.js";
import { reduceLattice } from "./lattice.js";

const WINDOW_BITS = 22;
const WINDOW = 2 ** WINDOW_BITS;
/** Covers the rounding in a Gram–Schmidt length many times over. */
const SAFETY = 1.05;

/** The coefficients of f·g′/g = f · Σ Sₖ x^(−k−1) from the top, where the Sₖ are the power sums of g's roots. */
export function* logarithmicCoefficients(
  f: readonly bigint[],
  g: readonly bigint[],
  modulus: bigint,
): Generator<bigint, never> {
  const [n, degree] = [f.length - 1, g.length - 1];
  const sums = [BigInt(degree)];
  for (let k = 1; ; k++) {
    let sum = k <= degree ? BigInt(k) * g[degree - k] : 0n;
    for (let i = 1; i < k && i <= degree; i++) sum += g[degree - i] * sums[k - i];
    sums.push(-sum % modulus);
    yield mod(
      sums.reduce((total, powerSum, i) => total + powerSum * f[n - k + i], 0n),
      modulus,
    );
  }
}

/** Knapsacks modulo WINDOW in which the items of a true factor sum to at most count/2 + 1 in magnitude. */
function* knapsacks(
  f: readonly bigint[],
  factors: readonly (readonly bigint[])[],
  modulus: bigint,
): Generator<number[]> {
  const bound = BigInt(f.length) * oneNorm(f);
  const windows = Math.floor((bitLength(modulus) - 1 - bitLength(bound)) / WINDOW_BITS);
  const streams = factors.map((g) => logarithmicCoefficients(f, g, modulus));
  for (let k = 1; k < f.length - 1; k++) {
    let residues = streams.map((stream) => stream.next().value << BigInt(WINDOW_BITS));
    for (let window = 0; window < windows; window++) {
      yield residues.map((residue) => Number((2n * residue + modulus) / (2n * modulus)));
      residues = residues.map((residue) => (residue % modulus) << BigInt(WINDOW_BITS));
    }
  }
}

/** Items with equal columns lie in one true factor. */
function equalColumns(rows: readonly (readonly number[])[], count: number): number[][] {
  const classes = new Map<string, number[]>();
  for (let item = 0; item < count; item++) {
    const key = rows.map((row) => row[item]).join();
    classes.set(key, [...(classes.get(key) ?? []), item]);
  }
  return [...classes.values()];
}

/**
 * Guesses at how f's monic factors modulo `modulus` group into its irreducible factors. No group ever holds items of
 * two factors, so a group whose product divides f is irreducible. It ends when the precision is used up.
 */
export function* groupings(
  f: readonly bigint[],
  factors: readonly (readonly bigint[])[],
  modulus: bigint,
  deadline: Deadline,
): Generator<number[][]> {
  const count = factors.length;
  const weight = Math.ceil(Math.sqrt(count) / 2);
  const noise = count / 2 + 1;
  const rows = factors.map((_, item) => new Array<number>(count).fill(0).with(item, weight));
  let squaredBound = count * weight ** 2;
  for (const knapsack of knapsacks(f, factors, modulus)) {
    deadline.tick();
    const sums = rows.map((row) => knapsack.reduce((sum, entry, item) => sum + (row[item] / weight) * entry, 0));
    const column = sums.map((sum) => sum - WINDOW * Math.round(sum / WINDOW));
    if (column.every((entry) => Math.abs(entry) < 16 * noise)) continue;
    rows.forEach((row, r) => row.push(column[r]));
    rows.unshift(rows[0].map(() => 0).with(-1, WINDOW));
    squaredBound += noise ** 2;
    const lengths = reduceLattice(rows, deadline);
    while (lengths[rows.length - 1] > SAFETY * Math.sqrt(squaredBound)) rows.pop();
    const groups = equalColumns(rows, count);
    if (groups.length <= rows.length) yield groups;
  }
}

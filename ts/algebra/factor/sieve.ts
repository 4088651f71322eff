// A cheap test of which modular factors can make a true one. For a true factor g the coefficients of f·g′/g are
// small, and they are the sums of those of its modular factors. So the leading bits of one random combination of
// them, a factor's fingerprint, add up to nearly zero. Subsets with that sum are found by meeting in the middle.
import type { Deadline } from "../../kernel/deadline.js";
import { bitLength, mod, oneNorm } from "../../kernel/integers.js";
import { Random } from "../../kernel/random.js";
import { logarithmicCoefficients } from "./knapsack.js";

const FINGERPRINT_BITS = 32;
/** One coefficient would not do: it is zero for many factors of a structured polynomial. */
const COEFFICIENTS = 8;
const WEIGHT_BITS = 8;
/** Sums are looked up by all but these last bits, which is far more than rounding changes. */
const BUCKET_BITS = 8;

/** The bits that the modulus needs, so that a true factor's sum is below one unit. */
export function sieveBits(f: readonly bigint[]): number {
  return bitLength(BigInt(f.length * COEFFICIENTS) * oneNorm(f)) + WEIGHT_BITS + FINGERPRINT_BITS;
}

export function fingerprints(f: readonly bigint[], factors: readonly (readonly bigint[])[], modulus: bigint): number[] {
  const random = new Random();
  const weights = f.slice(2, 2 + COEFFICIENTS).map(() => BigInt(1 + random.below(2 ** WEIGHT_BITS - 1)));
  return factors.map((g) => {
    const stream = logarithmicCoefficients(f, g, modulus);
    const combination = weights.reduce((sum, weight) => sum + weight * stream.next().value, 0n);
    return Number((mod(combination, modulus) << BigInt(FINGERPRINT_BITS)) / modulus) | 0;
  });
}

function forEachSum(
  prints: readonly number[],
  size: number,
  visit: (sum: number, items: readonly number[]) => void,
): void {
  const items = new Array<number>(size).fill(0);
  const extend = (depth: number, from: number, sum: number): void => {
    if (depth === size) return visit(sum, items);
    for (let i = from; i + size - depth <= prints.length; i++) {
      items[depth] = i;
      extend(depth + 1, i + 1, (sum + prints[i]) | 0);
    }
  };
  extend(0, 0, 0);
}

/** The subsets of this size, as rising indices, that pass the test; null if there are more than `limit`. */
export function plausibleSubsets(
  prints: readonly number[],
  size: number,
  limit: number,
  deadline: Deadline,
): number[][] | null {
  const tails = new Map<number, { sum: number; items: number[] }[]>();
  forEachSum(prints, size >> 1, (sum, items) => {
    const tail = { sum, items: [...items] };
    // Each fingerprint was rounded down by less than one unit.
    const [low, high] = [(-sum - size - 1) >> BUCKET_BITS, (1 - sum) >> BUCKET_BITS];
    if (tails.get(low)?.push(tail) === undefined) tails.set(low, [tail]);
    if (high !== low && tails.get(high)?.push(tail) === undefined) tails.set(high, [tail]);
  });
  const found: number[][] = [];
  forEachSum(prints, (size + 1) >> 1, (sum, items) => {
    const bucket = found.length > limit ? undefined : tails.get(sum >> BUCKET_BITS);
    if (bucket === undefined) return;
    deadline.tick(bucket.length);
    for (const tail of bucket) {
      const isAfter = size === 1 || tail.items[0] > items[items.length - 1];
      if (isAfter && Math.abs((sum + tail.sum) | 0) <= size + 1) found.push([...items, ...tail.items]);
    }
  });
  return found.length > limit ? null : found;
}

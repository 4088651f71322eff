// Exact convolution of long integer sequences by number-theoretic transforms modulo three primes.
import { spend } from "../deadline";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod, powMod, prime, reduce, usePrime } from "./field";
import { addScaled, foldLanes, loadLanes, scale, shoupLanes, shoupQuotient, storeLanes } from "./vector";

// Each is 1 modulo 2^23, and 3 is a square modulo none of them.
export const FIRST_PRIME: u32 = 998244353;
export const SECOND_PRIME: u32 = 897581057;
export const THIRD_PRIME: u32 = 469762049;
/** The primes' product exceeds 2^88, which leaves room for this many signed products of two limbs. */
export const MAX_CONVOLUTION = 1 << 23;
/** The transform stops at polynomials of this length, so that every butterfly fills a vector. */
const LEAF = 4;

/** Node k of the tree splits the modulus x^2h − roots[k]² into x^h ∓ roots[k], which are the nodes 2k and 2k + 1. */
function treeRoots(count: i32, generator: u32): Block<u32> {
  const roots = Block.allocate<u32>(count);
  roots[0] = 1;
  for (let known = 1; known < count; known *= 2) {
    roots.from(known).assign(roots, known);
    scale(roots.from(known), powMod(generator, (prime - 1) / (4 * known)), known);
  }
  return roots;
}

function forward(data: Block<u32>, length: i32, roots: Block<u32>, node: i32): void {
  const half = length >> 1;
  const p = i32x4.splat(prime);
  const root = i32x4.splat(roots[node]);
  const quotient = i32x4.splat(shoupQuotient(roots[node]));
  for (let i = 0; i < half; i += 4) {
    const low = loadLanes(data, i);
    const high = shoupLanes(loadLanes(data, i + half), root, quotient, p);
    storeLanes(data, i, foldLanes(i32x4.add(low, high), p));
    storeLanes(data, i + half, foldLanes(i32x4.add(i32x4.sub(low, high), p), p));
  }
  if (half == LEAF) return;
  spend(length);
  forward(data, half, roots, 2 * node);
  forward(data.from(half), half, roots, 2 * node + 1);
}

/** Undoes `forward`, times length/LEAF. */
function backward(data: Block<u32>, length: i32, inverseRoots: Block<u32>, node: i32): void {
  const half = length >> 1;
  if (half > LEAF) {
    spend(length);
    backward(data, half, inverseRoots, 2 * node);
    backward(data.from(half), half, inverseRoots, 2 * node + 1);
  }
  const p = i32x4.splat(prime);
  const root = i32x4.splat(inverseRoots[node]);
  const quotient = i32x4.splat(shoupQuotient(inverseRoots[node]));
  for (let i = 0; i < half; i += 4) {
    const first = loadLanes(data, i);
    const second = loadLanes(data, i + half);
    storeLanes(data, i, foldLanes(i32x4.add(first, second), p));
    storeLanes(data, i + half, shoupLanes(i32x4.add(i32x4.sub(first, second), p), root, quotient, p));
  }
}

/** a ← a·b mod x⁴ − root. */
function multiplyLeaves(a: Block<u32>, b: Block<u32>, root: u32): void {
  const a0 = <u64>a[0], a1 = <u64>a[1], a2 = <u64>a[2], a3 = <u64>a[3];
  const b0 = <u64>b[0], b1 = <u64>b[1], b2 = <u64>b[2], b3 = <u64>b[3];
  const c1 = <u64>mulMod(b[1], root), c2 = <u64>mulMod(b[2], root), c3 = <u64>mulMod(b[3], root);
  a[0] = reduce(a0 * b0 + a1 * c3 + a2 * c2 + a3 * c1);
  a[1] = reduce(a0 * b1 + a1 * b0 + a2 * c3 + a3 * c2);
  a[2] = reduce(a0 * b2 + a1 * b1 + a2 * b0 + a3 * c3);
  a[3] = reduce(a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0);
}

/** A sequence of integers, each the difference of two limbs. */
export class Sequence {
  constructor(public positive: Block<u32>, public negative: Block<u32> | null, public length: i32) {}

  residues(padded: i32): Block<u32> {
    const result = Block.zeros<u32>(padded);
    const negative = this.negative;
    addScaled(result, this.positive, 1, this.length);
    if (negative !== null) addScaled(result, negative, negMod(1), this.length);
    return result;
  }
}

export function paddedLength(length: i32): i32 {
  return max(2 * LEAF, 1 << (32 - clz(length - 1)));
}

function convolveModulo(modulus: u32, a: Sequence, b: Sequence, length: i32): Block<u32> {
  usePrime(modulus);
  const product = a.residues(length);
  const position = mark();
  const other = b.residues(length);
  const nodes = length / (2 * LEAF);
  const roots = treeRoots(nodes, 3);
  forward(product, length, roots, 0);
  forward(other, length, roots, 0);
  for (let leaf = 0; leaf < 2 * nodes; leaf++) {
    multiplyLeaves(product.from(LEAF * leaf), other.from(LEAF * leaf), leaf & 1 ? negMod(roots[leaf >> 1]) : roots[leaf >> 1]);
  }
  backward(product, length, treeRoots(nodes, inverseMod(3)), 0);
  scale(product, inverseMod(2 * nodes), length);
  release(position);
  return product;
}

/** Entry i of a convolution is first[i] + FIRST_PRIME·(second[i] + SECOND_PRIME·third[i]), modulo the primes' product. */
export class Convolution {
  first: Block<u32>;
  second: Block<u32>;
  third: Block<u32>;

  constructor(a: Sequence, b: Sequence) {
    const original = prime;
    const count = a.length + b.length - 1;
    const first = convolveModulo(FIRST_PRIME, a, b, paddedLength(count));
    const second = convolveModulo(SECOND_PRIME, a, b, paddedLength(count));
    addScaled(second, first, negMod(1), count);
    scale(second, inverseMod(reduce(FIRST_PRIME)), count);
    const third = convolveModulo(THIRD_PRIME, a, b, paddedLength(count));
    addScaled(third, first, negMod(1), count);
    addScaled(third, second, negMod(reduce(FIRST_PRIME)), count);
    scale(third, inverseMod(mulMod(FIRST_PRIME, SECOND_PRIME)), count);
    usePrime(original);
    this.first = first;
    this.second = second;
    this.third = third;
  }
}

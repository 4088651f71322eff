// Exact convolution of long integer sequences by number-theoretic transforms modulo up to three primes.
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod, prime, reduce, usePrime } from "./field";
import { LEAF, Transform, extendRoots } from "./transform";
import { addScaled, scale } from "./vector";

// Each is 1 modulo 2^23, and 3 is a square modulo none of them.
export const FIRST_PRIME: u32 = 998244353;
export const SECOND_PRIME: u32 = 897581057;
export const THIRD_PRIME: u32 = 469762049;
/** The primes' product exceeds 2^88, which leaves room for this many signed products of two limbs. */
export const MAX_CONVOLUTION = 1 << 23;
/** Short transforms come by the thousand, so their roots are kept from call to call. */
const KEPT_ROOTS = 1 << 13;
const keptTables = memory.data(3 * 2 * 4 * KEPT_ROOTS, 16);
const keptCounts = memory.data(3 * 4, 4);
const MIN_LENGTH = 4 * LEAF;

/** For the current prime, which is the one of this number, and lengths up to `length`. */
function transformFor(index: i32, length: i32): Transform {
  const count = length / (2 * LEAF);
  const isKept = count <= KEPT_ROOTS;
  const roots = isKept ? changetype<Block<u32>>(keptTables).from(2 * index * KEPT_ROOTS) : Block.allocate<u32>(2 * count);
  const quotients = roots.from(max(count, KEPT_ROOTS));
  const counts = changetype<Block<i32>>(keptCounts);
  extendRoots(roots, quotients, isKept ? counts[index] : 0, count);
  if (isKept) counts[index] = max(counts[index], count);
  return new Transform(roots, quotients);
}

/** target += c·source modulo x^length − wrap. */
function addFolded(target: Block<u32>, length: i32, wrap: u32, source: Block<u32>, count: i32, c: u32): void {
  for (let start = 0; start < count; start += length, c = mulMod(c, wrap)) addScaled(target, source.from(start), c, min(length, count - start));
}

/** A sequence of integers, each the difference of two limbs. */
export class Sequence {
  constructor(public positive: Block<u32>, public negative: Block<u32> | null, public length: i32) {}

  /** Adds its remainder by x^length − wrap. */
  addTo(target: Block<u32>, length: i32, wrap: u32): void {
    const negative = this.negative;
    addFolded(target, length, wrap, this.positive, this.length, 1);
    if (negative !== null) addFolded(target, length, wrap, negative, this.length, negMod(1));
  }
}

function powerOfTwoFrom(length: i32): i32 {
  return max(MIN_LENGTH, 1 << (32 - clz(length - 1)));
}

/** A power of two or, where that would be over a quarter empty, the sum of two. */
export function paddedLength(length: i32): i32 {
  const half = powerOfTwoFrom(length) >> 1;
  return half <= MIN_LENGTH ? 2 * half : half + powerOfTwoFrom(max(length - half, half >> 4));
}

/** Writes a·b modulo the node's modulus x^length − wrap over the zeros of `product`. */
function multiplyAtNode(product: Block<u32>, a: Sequence, b: Sequence, length: i32, node: i32, transform: Transform): void {
  const wrap = mulMod(transform.roots[node], transform.roots[node]);
  const position = mark();
  const other = a === b ? product : Block.zeros<u32>(length);
  a.addTo(product, length, wrap);
  transform.forward(product, length, node);
  if (a !== b) {
    b.addTo(other, length, wrap);
    transform.forward(other, length, node);
  }
  transform.multiplyLeaves(product, other, length, node);
  transform.backward(product, length, node);
  // length divides p − 1, which gives its inverse.
  const factor = mulMod(prime - (prime - 1) / (length / LEAF), reduce(<u64>1 << 32));
  scale(product, factor, length);
  release(position);
}

function convolveModulo(index: i32, modulus: u32, a: Sequence, b: Sequence): Block<u32> {
  usePrime(modulus);
  const padded = paddedLength(a.length + b.length - 1);
  const product = Block.zeros<u32>(padded);
  const position = mark();
  const transform = transformFor(index, powerOfTwoFrom(padded));
  const main = 1 << (31 - clz(padded));
  const excess = padded - main;
  multiplyAtNode(product, a, b, main, 0, transform);
  if (excess > 0) {
    // The product is W + (x^main − 1)·H, which is W − 2H modulo a divisor of x^main + 1.
    const node = main / excess;
    const high = product.from(main);
    multiplyAtNode(high, a, b, excess, node, transform);
    addFolded(high, excess, mulMod(transform.roots[node], transform.roots[node]), product, main, negMod(1));
    scale(high, prime >> 1, excess);
    addScaled(product, high, negMod(1), excess);
  }
  release(position);
  return product;
}

/**
 * Entry i of a convolution is first[i] + FIRST_PRIME·(second[i] + SECOND_PRIME·third[i]), modulo the product of the
 * primes in use. In place of the digits of the others stand the first.
 */
export class Convolution {
  first: Block<u32>;
  second: Block<u32>;
  third: Block<u32>;

  constructor(a: Sequence, b: Sequence, primeCount: i32) {
    const original = prime;
    const count = a.length + b.length - 1;
    const first = convolveModulo(0, FIRST_PRIME, a, b);
    let second = first;
    let third = first;
    if (primeCount > 1) {
      second = convolveModulo(1, SECOND_PRIME, a, b);
      addScaled(second, first, negMod(1), count);
      scale(second, inverseMod(reduce(FIRST_PRIME)), count);
    }
    if (primeCount > 2) {
      third = convolveModulo(2, THIRD_PRIME, a, b);
      addScaled(third, first, negMod(1), count);
      addScaled(third, second, negMod(reduce(FIRST_PRIME)), count);
      scale(third, inverseMod(mulMod(FIRST_PRIME, SECOND_PRIME)), count);
    }
    usePrime(original);
    this.first = first;
    this.second = second;
    this.third = third;
  }
}

// The number-theoretic transform modulo a prime below 2^30, as a tree of moduli: node k splits x^2h − roots[k]² into
// x^h ∓ roots[k], which are the nodes 2k and 2k + 1. Values stay below 4p, and are reduced only as needed (Harvey).
import { spend } from "../deadline";
import { Block } from "../memory/block";
import { powMod, prime } from "./field";
import { foldLanes, highProducts, loadLanes, scale, shoupQuotient, storeLanes } from "./vector";

/** The transform stops at polynomials of this length, so that every butterfly fills a vector. */
export const LEAF = 4;
/** A block of this length stays in the first-level cache through all its levels. */
const CACHED_LENGTH = 4096;
/** It is not a square modulo any prime that is used. */
const NON_SQUARE: u32 = 3;

/** Makes the first `count` roots, a power of two, and their Shoup quotients, given the first `known`. */
export function extendRoots(roots: Block<u32>, quotients: Block<u32>, known: i32, count: i32): void {
  roots[0] = 1;
  for (let size = max(1, known); size < count; size *= 2) {
    roots.from(size).assign(roots, size);
    scale(roots.from(size), powMod(NON_SQUARE, (prime - 1) / (4 * size)), size);
  }
  for (let k = known; k < count; k++) quotients[k] = shoupQuotient(roots[k]);
}

/** x·c, below 2p. */
@inline
function lazyProduct(x: v128, c: v128, quotient: v128, p: v128): v128 {
  return i32x4.sub(i32x4.mul(x, c), i32x4.mul(highProducts(x, quotient), p));
}

@inline
function splatOf(table: Block<u32>, index: i32): v128 {
  return v128.load32_splat(table.from(index).address);
}

/** The inverse of roots[k] is −roots[mirror(k)], for k > 0. */
@inline
function mirror(node: i32): i32 {
  return node ^ (<i32>(<u32>0x7fffffff >> clz(node | 1)) & -i32(node > 0));
}

export class Transform {
  constructor(public roots: Block<u32>, private quotients: Block<u32>) {}

  private splitInTwo(data: Block<u32>, length: i32, node: i32): void {
    const p = i32x4.splat(prime);
    const twice = i32x4.add(p, p);
    const root = splatOf(this.roots, node);
    const quotient = splatOf(this.quotients, node);
    for (let i = 0, half = length >> 1; i < half; i += 4) {
      const low = foldLanes(loadLanes(data, i), twice);
      const high = lazyProduct(loadLanes(data, i + half), root, quotient, p);
      storeLanes(data, i, i32x4.add(low, high));
      storeLanes(data, i + half, i32x4.add(i32x4.sub(low, high), twice));
    }
  }

  /** Two levels at once, for each block of this length among the `total` entries. */
  private splitInFour(data: Block<u32>, total: i32, length: i32, node: i32): void {
    const p = i32x4.splat(prime);
    const twice = i32x4.add(p, p);
    const roots = this.roots;
    const quotients = this.quotients;
    const step = <usize>length;
    for (let at = data.address, end = data.from(total).address; at < end; at += 3 * step, node++) {
      const root = splatOf(roots, node), quotient = splatOf(quotients, node);
      const left = splatOf(roots, 2 * node), leftQuotient = splatOf(quotients, 2 * node);
      const right = splatOf(roots, 2 * node + 1), rightQuotient = splatOf(quotients, 2 * node + 1);
      for (const stop = at + step; at < stop; at += 16) {
        const a = foldLanes(v128.load(at), twice);
        const b = foldLanes(v128.load(at + step), twice);
        const c = lazyProduct(v128.load(at + 2 * step), root, quotient, p);
        const d = lazyProduct(v128.load(at + 3 * step), root, quotient, p);
        const first = foldLanes(i32x4.add(a, c), twice);
        const second = lazyProduct(i32x4.add(b, d), left, leftQuotient, p);
        const third = foldLanes(i32x4.add(i32x4.sub(a, c), twice), twice);
        const fourth = lazyProduct(i32x4.add(i32x4.sub(b, d), twice), right, rightQuotient, p);
        v128.store(at, i32x4.add(first, second));
        v128.store(at + step, i32x4.add(i32x4.sub(first, second), twice));
        v128.store(at + 2 * step, i32x4.add(third, fourth));
        v128.store(at + 3 * step, i32x4.add(i32x4.sub(third, fourth), twice));
      }
    }
  }

  /** From a remainder by this node's modulus to those by its leaves'. */
  forward(data: Block<u32>, length: i32, node: i32): void {
    spend(length);
    if (ctz(length) & 1) {
      this.splitInTwo(data, length, node);
      for (let k = 0; k < 2; k++) this.forward(data.from(k * (length >> 1)), length >> 1, 2 * node + k);
    } else if (length > CACHED_LENGTH) {
      this.splitInFour(data, length, length, node);
      for (let k = 0; k < 4; k++) this.forward(data.from(k * (length >> 2)), length >> 2, 4 * node + k);
    } else {
      for (let block = length; block > LEAF; block >>= 2, node *= 4) this.splitInFour(data, length, block, node);
    }
  }

  /** Minus the inverse of a node's root. */
  @inline
  private negatedInverse(node: i32): v128 {
    return i32x4.splat(node == 0 ? prime - 1 : this.roots[mirror(node)]);
  }

  @inline
  private negatedInverseQuotient(node: i32): v128 {
    return i32x4.splat(node == 0 ? ~this.quotients[0] : this.quotients[mirror(node)]);
  }

  private joinTwo(data: Block<u32>, length: i32, node: i32): void {
    const p = i32x4.splat(prime);
    const twice = i32x4.add(p, p);
    const root = this.negatedInverse(node);
    const quotient = this.negatedInverseQuotient(node);
    for (let i = 0, half = length >> 1; i < half; i += 4) {
      const first = loadLanes(data, i);
      const second = loadLanes(data, i + half);
      storeLanes(data, i, foldLanes(i32x4.add(first, second), twice));
      storeLanes(data, i + half, lazyProduct(i32x4.add(i32x4.sub(second, first), twice), root, quotient, p));
    }
  }

  private joinFour(data: Block<u32>, total: i32, length: i32, node: i32): void {
    const p = i32x4.splat(prime);
    const twice = i32x4.add(p, p);
    const step = <usize>length;
    for (let at = data.address, end = data.from(total).address; at < end; at += 3 * step, node++) {
      const root = this.negatedInverse(node), quotient = this.negatedInverseQuotient(node);
      const left = this.negatedInverse(2 * node), leftQuotient = this.negatedInverseQuotient(2 * node);
      const right = this.negatedInverse(2 * node + 1), rightQuotient = this.negatedInverseQuotient(2 * node + 1);
      for (const stop = at + step; at < stop; at += 16) {
        const first = v128.load(at), second = v128.load(at + step);
        const third = v128.load(at + 2 * step), fourth = v128.load(at + 3 * step);
        const a = foldLanes(i32x4.add(first, second), twice);
        const b = lazyProduct(i32x4.add(i32x4.sub(second, first), twice), left, leftQuotient, p);
        const c = foldLanes(i32x4.add(third, fourth), twice);
        const d = lazyProduct(i32x4.add(i32x4.sub(fourth, third), twice), right, rightQuotient, p);
        v128.store(at, foldLanes(i32x4.add(a, c), twice));
        v128.store(at + step, foldLanes(i32x4.add(b, d), twice));
        v128.store(at + 2 * step, lazyProduct(i32x4.add(i32x4.sub(c, a), twice), root, quotient, p));
        v128.store(at + 3 * step, lazyProduct(i32x4.add(i32x4.sub(d, b), twice), root, quotient, p));
      }
    }
  }

  /** Undoes `forward`, times length/LEAF, on values below 2p. */
  backward(data: Block<u32>, length: i32, node: i32): void {
    spend(length);
    if (ctz(length) & 1) {
      for (let k = 0; k < 2; k++) this.backward(data.from(k * (length >> 1)), length >> 1, 2 * node + k);
      this.joinTwo(data, length, node);
    } else if (length > CACHED_LENGTH) {
      for (let k = 0; k < 4; k++) this.backward(data.from(k * (length >> 2)), length >> 2, 4 * node + k);
      this.joinFour(data, length, length, node);
    } else {
      for (let block = 4 * LEAF; block <= length; block <<= 2) this.joinFour(data, length, block, node * (length / block));
    }
  }

  /** a ← a·b/2^32 at each leaf under the node, below 2p. Montgomery's reduction brings the power of two. */
  multiplyLeaves(a: Block<u32>, b: Block<u32>, length: i32, node: i32): void {
    const p = i32x4.splat(prime);
    const twice = i32x4.add(p, p);
    // p ≡ 1 modulo 2^16, so 2 − p is its inverse modulo 2^32.
    const inverse = i32x4.splat(2 - prime);
    for (let i = 0, leaf = node * (length / LEAF); i < length; i += LEAF, leaf++) {
      const x = foldLanes(loadLanes(a, i), twice);
      const y = foldLanes(foldLanes(loadLanes(b, i), twice), p);
      let wrapped = foldLanes(lazyProduct(y, splatOf(this.roots, leaf >> 1), splatOf(this.quotients, leaf >> 1), p), p);
      if (leaf & 1) wrapped = i32x4.sub(p, wrapped);
      const x0 = v128.shuffle<u32>(x, x, 0, 0, 0, 0), x1 = v128.shuffle<u32>(x, x, 1, 1, 1, 1);
      const x2 = v128.shuffle<u32>(x, x, 2, 2, 2, 2), x3 = v128.shuffle<u32>(x, x, 3, 3, 3, 3);
      const y1 = v128.shuffle<u32>(wrapped, y, 3, 4, 5, 6);
      const y2 = v128.shuffle<u32>(wrapped, y, 2, 3, 4, 5);
      const y3 = v128.shuffle<u32>(wrapped, y, 1, 2, 3, 4);
      const low = i64x2.add(
        i64x2.add(i64x2.extmul_low_i32x4_u(x0, y), i64x2.extmul_low_i32x4_u(x1, y1)),
        i64x2.add(i64x2.extmul_low_i32x4_u(x2, y2), i64x2.extmul_low_i32x4_u(x3, y3)),
      );
      const high = i64x2.add(
        i64x2.add(i64x2.extmul_high_i32x4_u(x0, y), i64x2.extmul_high_i32x4_u(x1, y1)),
        i64x2.add(i64x2.extmul_high_i32x4_u(x2, y2), i64x2.extmul_high_i32x4_u(x3, y3)),
      );
      const multiple = highProducts(i32x4.mul(v128.shuffle<u32>(low, high, 0, 2, 4, 6), inverse), p);
      storeLanes(a, i, foldLanes(i32x4.add(i32x4.sub(v128.shuffle<u32>(low, high, 1, 3, 5, 7), multiple), p), twice));
    }
  }
}

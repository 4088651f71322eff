// A polynomial as JavaScript keeps it for the kernels, in the layout that assembly/sparse/transfer.ts describes.
import { MAX_EXPONENT, refuseExponent } from "../errors.js";
import { abs } from "../integers.js";
import type { Term } from "../polynomial.js";

const HEADER_INTS = 4;
/** The high half of a coefficient that refers to a big integer. */
const BIG_TAG = 1 << 30;
const INLINE_LIMIT = 1n << 62n;

/** A typed array costs far more to create than to fill, so small images share slabs, as Node's buffers do. */
const SLAB_INTS = 4096;
const MAX_SHARED_INTS = 512;
/** Up to here a loop copies faster than a view can be made. */
const LOOP_INTS = 48;

/** An operation on a larger image costs so much more than a lookup that repeats are left to its callers. */
const MAX_HASHED_INTS = 512;

let slab = new Int32Array(SLAB_INTS);
let slabUsed = 0;
/** Scratch for a monomial. */
let lcm = new Int32Array(8);

const wordHalves = new Int32Array(2);
const word = new BigInt64Array(wordHalves.buffer);
const unsignedWord = new BigUint64Array(wordHalves.buffer);

function copyInts(source: Int32Array, from: number, target: Int32Array, to: number, count: number): void {
  if (count > LOOP_INTS) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/** The exponent of a variable in the monomial at `base`. */
function fieldAt(data: Int32Array, base: number, variable: number, bits: number): number {
  return (data[base + (((variable * bits) >> 5) ^ 1)] << ((variable * bits) & 31)) >>> (32 - bits);
}

/** Of the monomial at `base`, without trailing zeros. */
function exponentsAt(data: Int32Array, base: number, halves: number, bits: number): number[] {
  let length = (32 * halves) / bits;
  while (length > 0 && fieldAt(data, base, length - 1, bits) === 0) length--;
  const exponents = new Array<number>(length);
  for (let v = 0; v < length; v++) exponents[v] = fieldAt(data, base, v, bits);
  return exponents;
}

function limbsOf(value: bigint): number[] {
  const hex = abs(value).toString(16);
  const limbs: number[] = [];
  for (let end = hex.length; end > 0; end -= 8) {
    let limb = 0;
    for (let i = Math.max(0, end - 8); i < end; i++)
      limb = (limb << 4) | ((hex.charCodeAt(i) & 15) + 9 * (hex.charCodeAt(i) >> 6));
    limbs.push(limb);
  }
  return limbs;
}

/** Joins halves, so that the shifts cost n·log n in all. */
function magnitudeOf(limbs: Int32Array, first: number, count: number): bigint {
  if (count > 2) {
    const lower = 2 * ((count + 2) >> 2);
    return (magnitudeOf(limbs, first + lower, count - lower) << BigInt(32 * lower)) | magnitudeOf(limbs, first, lower);
  }
  wordHalves[0] = limbs[first];
  wordHalves[1] = count === 2 ? limbs[first + 1] : 0;
  return unsignedWord[0];
}

/** Of the image that starts there: a positive small integer, or 0 for a large image. */
export function hashAt(ints: Int32Array, start: number): number {
  const size = ints[start + 3];
  if (size > MAX_HASHED_INTS) return 0;
  let hash = size;
  for (let i = start + HEADER_INTS; i < start + size; i++) {
    hash = Math.imul(hash ^ ints[i], 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return (hash & 0x1fffffff) | 0x20000000;
}

export class Image {
  private readonly data: Int32Array;
  private readonly start: number;

  /** All zeros. */
  private constructor(
    readonly size: number,
    readonly termCount: number,
  ) {
    if (size > MAX_SHARED_INTS) {
      this.data = new Int32Array(size);
      this.start = 0;
      return;
    }
    if (slabUsed + size > SLAB_INTS) [slab, slabUsed] = [new Int32Array(SLAB_INTS), 0];
    this.data = slab;
    this.start = slabUsed;
    slabUsed += size;
  }

  static read(memory: Int32Array, at: number): Image {
    const image = new Image(memory[at + 3], memory[at]);
    copyInts(memory, at, image.data, image.start, image.size);
    return image;
  }

  /** The terms are in descending order, and no coefficient is zero. */
  static of(terms: readonly Term[]): Image {
    let [largest, variableCount, bigInts] = [0, 0, 0];
    const bigs = terms.map(({ exponents, coefficient }) => {
      for (let v = 0; v < exponents.length; v++) {
        largest = Math.max(largest, exponents[v]);
        if (exponents[v] > 0) variableCount = Math.max(variableCount, v + 1);
      }
      const limbs = coefficient < INLINE_LIMIT && coefficient > -INLINE_LIMIT ? null : limbsOf(coefficient);
      if (limbs !== null) bigInts += 1 + limbs.length;
      return limbs;
    });
    if (largest > MAX_EXPONENT) refuseExponent();
    const bits = largest < 1 << 7 ? 8 : largest < 1 << 15 ? 16 : 32;
    const words = Math.max(1, Math.ceil((variableCount * bits) / 64));
    let nextBig = HEADER_INTS + 2 * terms.length * (words + 1);
    const image = new Image(nextBig + bigInts + (bigInts & 1), terms.length);
    const { data, start } = image;
    data[start] = terms.length;
    data[start + 1] = bits;
    data[start + 2] = words;
    data[start + 3] = image.size;
    terms.forEach(({ exponents, coefficient }, i) => {
      const monomial = image.monomialAt(i);
      for (let v = 0; v < exponents.length; v++) {
        if (exponents[v] > 0)
          data[monomial + (((v * bits) >> 5) ^ 1)] |= exponents[v] << (32 - bits - ((v * bits) & 31));
      }
      const [slot, limbs] = [image.coefficientAt(i), bigs[i]];
      word[0] = limbs === null ? coefficient : INLINE_LIMIT + BigInt(4 * nextBig);
      data[slot] = wordHalves[0];
      data[slot + 1] = wordHalves[1];
      if (limbs === null) return;
      data[start + nextBig] = coefficient < 0n ? -limbs.length : limbs.length;
      data.set(limbs, start + nextBig + 1);
      nextBig += 1 + limbs.length;
    });
    return image;
  }

  write(memory: Int32Array, at: number): void {
    copyInts(this.data, this.start, memory, at, this.size);
  }

  private monomialAt(term: number): number {
    return this.start + HEADER_INTS + 2 * term * this.data[this.start + 2];
  }

  private coefficientAt(term: number): number {
    return this.monomialAt(this.termCount) + 2 * term;
  }

  /** Whether the leading monomial is 1, or there is none. */
  get isConstant(): boolean {
    const { data, start } = this;
    return (
      data[start] === 0 || (data[start + 2] === 1 && (data[start + HEADER_INTS] | data[start + HEADER_INTS + 1]) === 0)
    );
  }

  get isOne(): boolean {
    const slot = this.start + HEADER_INTS + 2;
    return this.termCount === 1 && this.data[slot] === 1 && this.data[slot + 1] === 0 && this.isConstant;
  }

  /** Whether one of the first few coefficients is ±1. */
  get hasUnitCoefficient(): boolean {
    const { data } = this;
    const first = this.coefficientAt(0);
    for (let slot = first + 2 * Math.min(this.termCount, 8) - 2; slot >= first; slot -= 2)
      if (data[slot] === 1 ? data[slot + 1] === 0 : (data[slot] & data[slot + 1]) === -1) return true;
    return false;
  }

  /** In whole limbs. */
  get coefficientBits(): number {
    const { data } = this;
    let limbs = 1;
    for (let slot = this.coefficientAt(0), end = this.coefficientAt(this.termCount); slot < end; slot += 2) {
      if (data[slot + 1] === BIG_TAG) limbs = Math.max(limbs, Math.abs(data[this.start + data[slot] / 4]));
      else if (data[slot + 1] !== data[slot] >> 31) limbs = Math.max(limbs, 2);
    }
    return 32 * limbs;
  }

  /** Without trailing zeros. */
  exponents(term: number): number[] {
    const { data, start } = this;
    return exponentsAt(data, this.monomialAt(term), 2 * data[start + 2], data[start + 1]);
  }

  /** The largest exponent of each variable. */
  get degrees(): number[] {
    const { data } = this;
    const bits = data[this.start + 1];
    const [first, halves] = [this.monomialAt(0), 2 * data[this.start + 2]];
    const guards = bits === 8 ? 0x80808080 | 0 : bits === 16 ? 0x80008000 | 0 : 1 << 31;
    const end = first + this.termCount * halves;
    if (lcm.length < halves) lcm = new Int32Array(halves);
    for (let half = 0; half < halves; half++) {
      let largest = 0;
      for (let at = first + half; at < end; at += halves) {
        // The top bit of each field is clear, so one subtraction compares them all.
        const next = data[at];
        const losses = ~((largest | guards) - next) & guards;
        if (losses !== 0) largest ^= (largest ^ next) & (losses - (losses >>> (bits - 1)));
      }
      lcm[half] = largest;
    }
    return exponentsAt(lcm, 0, halves, bits);
  }

  coefficient(term: number): bigint {
    const { data } = this;
    const slot = this.coefficientAt(term);
    if (data[slot + 1] !== BIG_TAG) {
      wordHalves[0] = data[slot];
      wordHalves[1] = data[slot + 1];
      return word[0];
    }
    const big = this.start + data[slot] / 4;
    const magnitude = magnitudeOf(data, big + 1, Math.abs(data[big]));
    return data[big] < 0 ? -magnitude : magnitude;
  }

  get hash(): number {
    return hashAt(this.data, this.start);
  }

  /** Whether the image that starts there is the same. The headers differ before a shorter one ends. */
  isAt(ints: Int32Array, at: number): boolean {
    const { data, start, size } = this;
    for (let i = 0; i < size; i++) if (data[start + i] !== ints[at + i]) return false;
    return true;
  }

  equals(other: Image): boolean {
    return this.isAt(other.data, other.start);
  }
}

import { refuseGroebnerDegree } from "../host";
import { Block } from "../memory/block";
import { descendingOrder } from "../memory/sort";
import { randomWord } from "../modular/random";

const MAX_DEGREE = 65535;
/** In a lane list, the start of a block of variables. Any other entry is a variable plus one. */
const BLOCK_START: u32 = 0;

/**
 * Every monomial that a computation has met, stored once and known by its index. A monomial is a row of 16-bit
 * lanes: for each block of the order its degree, then its exponents from the last variable to the first.
 */
export class MonomialTable {
  count: i32 = 0;
  totalDegrees: Block<i32> = Block.allocate<i32>(0);
  /** For the matrix being built: one more than the monomial's column, or 0. */
  marks: Block<i32> = Block.allocate<i32>(0);
  private stride: i32;
  private capacity: i32 = 0;
  private exponents: Block<u16> = Block.allocate<u16>(0);
  /** Linear in the exponents, so that a product's hash is a sum. */
  private hashes: Block<u32> = Block.allocate<u32>(0);
  private weights: Block<u32>;
  /** Open addressing, at most half full. An entry is an index plus one. */
  private slots: Block<i32> = Block.allocate<i32>(0);

  constructor(public lanes: Block<u32>, public laneCount: i32) {
    this.stride = max(8, (laneCount + 7) & ~7);
    this.weights = Block.allocate<u32>(laneCount);
    for (let k = 0; k < laneCount; k++) this.weights[k] = <u32>randomWord();
    this.grow(64);
  }

  /** −1 for the lane of a block's degree. */
  @inline
  variableIn(lane: i32): i32 {
    return <i32>this.lanes[lane] - 1;
  }

  @inline
  row(monomial: i32): Block<u16> {
    return this.exponents.from(monomial * this.stride);
  }

  @inline
  private vector(monomial: i32, lane: i32): v128 {
    return v128.load(this.row(monomial).from(lane).address);
  }

  @inline
  private slotOf(hash: u32): i32 {
    return <i32>((<u64>(hash * 0x9e3779b1) * (2 * this.capacity)) >> 32);
  }

  private grow(capacity: i32): void {
    this.capacity = capacity;
    this.exponents = this.exponents.resized(this.count * this.stride, <i64>capacity * this.stride);
    this.hashes = this.hashes.resized(this.count, capacity);
    this.totalDegrees = this.totalDegrees.resized(this.count, capacity);
    this.marks = this.marks.resized(this.count, capacity);
    this.slots = Block.zeros<i32>(2 * capacity);
    for (let monomial = 0; monomial < this.count; monomial++) {
      let slot = this.slotOf(this.hashes[monomial]);
      while (this.slots[slot] != 0) slot = (slot + 1) & (2 * capacity - 1);
      this.slots[slot] = monomial + 1;
    }
  }

  /** The index of the monomial written in the row after the last. */
  @inline
  private intern(hash: u32, degree: i32): i32 {
    let slot = this.slotOf(hash);
    for (; this.slots[slot] != 0; slot = (slot + 1) & (2 * this.capacity - 1)) {
      const known = this.slots[slot] - 1;
      if (this.hashes[known] != hash) continue;
      let lane = 0;
      while (lane < this.stride && !v128.any_true(v128.xor(this.vector(known, lane), this.vector(this.count, lane)))) lane += 8;
      if (lane == this.stride) return known;
    }
    return this.append(slot, hash, degree);
  }

  private append(slot: i32, hash: u32, degree: i32): i32 {
    this.hashes[this.count] = hash;
    this.totalDegrees[this.count] = degree;
    this.marks[this.count] = 0;
    this.slots[slot] = ++this.count;
    if (this.count == this.capacity) this.grow(2 * this.capacity);
    return this.count - 1;
  }

  /** A row in which to write the exponents of a monomial, before `internDraft`. */
  draft(): Block<u16> {
    const row = this.row(this.count);
    row.fill(0, this.stride);
    return row;
  }

  static checkDegree(degree: i32): i32 {
    if (degree > MAX_DEGREE) refuseGroebnerDegree();
    return degree;
  }

  internDraft(): i32 {
    const row = this.row(this.count);
    let hash: u32 = 0;
    let total = 0;
    for (let lane = this.laneCount - 1, before = 0; lane >= 0; lane--) {
      if (this.lanes[lane] == BLOCK_START) {
        row[lane] = <u16>(total - before);
        before = total;
      } else {
        total += row[lane];
        hash += this.weights[lane] * row[lane];
      }
    }
    return this.intern(hash, MonomialTable.checkDegree(total));
  }

  @inline
  product(a: i32, b: i32): i32 {
    const degree = MonomialTable.checkDegree(this.totalDegrees[a] + this.totalDegrees[b]);
    for (let lane = 0; lane < this.stride; lane += 8) {
      v128.store(this.row(this.count).from(lane).address, i16x8.add(this.vector(a, lane), this.vector(b, lane)));
    }
    return this.intern(this.hashes[a] + this.hashes[b], degree);
  }

  quotient(a: i32, b: i32): i32 {
    for (let lane = 0; lane < this.stride; lane += 8) {
      v128.store(this.row(this.count).from(lane).address, i16x8.sub(this.vector(a, lane), this.vector(b, lane)));
    }
    return this.intern(this.hashes[a] - this.hashes[b], this.totalDegrees[a] - this.totalDegrees[b]);
  }

  lcm(a: i32, b: i32): i32 {
    for (let lane = 0; lane < this.stride; lane += 8) {
      v128.store(this.row(this.count).from(lane).address, i16x8.max_u(this.vector(a, lane), this.vector(b, lane)));
    }
    return this.internDraft();
  }

  @inline
  divides(a: i32, b: i32): bool {
    let lane = 0;
    while (lane < this.stride && !v128.any_true(i16x8.sub_sat_u(this.vector(a, lane), this.vector(b, lane)))) lane += 8;
    return lane == this.stride;
  }

  /** For each lane, as many ones as its exponent, up to its share of the bits. A divisor's bits are among a multiple's. */
  maskOf(monomial: i32): u64 {
    const row = this.row(monomial);
    const share = <u64>min(32, max(1, 64 / max(1, this.laneCount - 1)));
    let mask: u64 = 0;
    for (let lane = 1; lane < this.laneCount; lane++) mask = rotl(mask, share) | ((<u64>1 << min<u64>(row[lane], share)) - 1);
    return mask;
  }

  /** The positions in the list, from the greatest monomial down. */
  order(monomials: Block<i32>, count: i32): Block<i32> {
    const words = this.stride >> 2;
    const keys = Block.zeros<u64>(<i64>count * words);
    for (let i = 0; i < count; i++) {
      const key = changetype<Block<u16>>(keys.from(i * words));
      const row = this.row(monomials[i]);
      for (let lane = 0; lane < this.laneCount; lane++) key[lane ^ 3] = this.lanes[lane] == BLOCK_START ? row[lane] : ~row[lane];
    }
    return descendingOrder(keys, words, count);
  }
}

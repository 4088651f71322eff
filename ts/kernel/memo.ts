// What one problem has already worked out. Many of a small equation's operations repeat an earlier one, so equal
// polynomials are made once, and results are looked up by their operands' identity.
import type { Deadline } from "./deadline.js";

/** Each table is direct-mapped: a newcomer evicts, which bounds the memory. */
const INTERNED_SLOTS = 1 << 11;
const RESULT_SLOTS = 1 << 10;
/** The operation, four operands and the result. */
const ENTRY_SIZE = 6;

export interface Operand {
  /** Equal operands have equal hashes. It is 0, and says nothing, for one that is not to be kept. */
  readonly hash: number;
}

/** By the number of their operands: one, two from `Add` on, then three, and four from `FractionSum` on. */
export const enum Operation {
  Negate = 1,
  Power,
  Derivative,
  Slice,
  Content,
  Collect,
  PrimitivePart,
  Factors,
  FactorBase,
  SquarefreeParts,
  Add,
  Subtract,
  Multiply,
  Divide,
  PseudoRemainder,
  Gcd,
  Resultant,
  FractionCancel,
  FractionDerivative,
  Substitute,
  FractionSum,
  FractionProduct,
  FractionAt,
}

const OPERATION_BITS = 5;
/** Three numbers of this many bits and the operation make a small integer. */
const ARGUMENT_BITS = 8;
const NO_KEY = 0;

/** An operation with the variable and the exponents that it takes. One with large exponents is not remembered. */
export function keyOf(operation: Operation, first: number, second = 0, third = 0): number {
  if ((first | second | third) >>> ARGUMENT_BITS !== 0) return NO_KEY;
  return (((((third << ARGUMENT_BITS) | second) << ARGUMENT_BITS) | first) << OPERATION_BITS) | operation;
}

export class Memo {
  /** Only `during` changes it. */
  isOn = false;
  private readonly interned = new Array<Operand | null>(INTERNED_SLOTS).fill(null);
  private readonly results = new Array<unknown>(RESULT_SLOTS * ENTRY_SIZE).fill(null);

  constructor(private readonly deadline: Deadline) {}

  /** Remembers for as long as the outermost such work runs, and no longer. */
  during<T>(work: () => T): T {
    if (this.isOn) return work();
    this.isOn = true;
    try {
      return work();
    } finally {
      this.isOn = false;
      this.interned.fill(null);
      this.results.fill(null);
    }
  }

  /** The last value that was interned with a hash like this. The caller tells whether it is the one. */
  candidate(hash: number): Operand | null {
    return this.interned[hash & (INTERNED_SLOTS - 1)];
  }

  intern<T extends Operand>(value: T): T {
    if (this.isOn && value.hash !== 0) this.interned[value.hash & (INTERNED_SLOTS - 1)] = value;
    return value;
  }

  private static slotOf(key: number, a: Operand, b: Operand, c: Operand, d: Operand): number {
    const mixed = Math.imul(a.hash + key, 0x2c1b3c6d) ^ Math.imul(b.hash ^ (c.hash >> 1) ^ (d.hash >> 2), 0x297a2d39);
    return ((mixed >> 12) & (RESULT_SLOTS - 1)) * ENTRY_SIZE;
  }

  /** Undefined unless `keep` had the same key and operands. The key says what type the result has. */
  recall<T>(key: number, a: Operand, b = a, c = a, d = a): T | undefined {
    const { results } = this;
    const slot = Memo.slotOf(key, a, b, c, d);
    const isSame = results[slot + 1] === a && results[slot + 2] === b && results[slot + 3] === c;
    if (!isSame || results[slot + 4] !== d || results[slot] !== key) return undefined;
    // A loop may never get past the memo.
    this.deadline.tick();
    return results[slot + 5] as T;
  }

  keep<T>(result: T, key: number, a: Operand, b = a, c = a, d = a): T {
    if (!this.isOn || key === NO_KEY || a.hash === 0 || b.hash === 0 || c.hash === 0 || d.hash === 0) return result;
    const { results } = this;
    const slot = Memo.slotOf(key, a, b, c, d);
    results[slot] = key;
    results[slot + 1] = a;
    results[slot + 2] = b;
    results[slot + 3] = c;
    results[slot + 4] = d;
    results[slot + 5] = result;
    return result;
  }
}

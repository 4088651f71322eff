/** A field whose elements are plain values of type T. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  integer(value: bigint | number): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  /** Throws for zero. */
  inv(a: T): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  /** A measure of what computing with the element costs, for choosing pivots. */
  size(a: T): number;
  /** A faster way to the result of matrix.ts's `nullSpace`; null where the field has none for this matrix. */
  nullSpace?(rows: readonly (readonly T[])[], columnCount: number): (readonly T[])[] | null;
}

import type { Fraction } from "./fraction.js";
import type { Matrix } from "./matrix.js";

/** Whether the rows are independent: some largest minor is not zero. It divides by nothing, which is costly in a large extension. */
export function hasIndependentRows(rows: Matrix<Fraction>, isZero: (f: Fraction) => boolean): boolean {
  if (rows.length === 0) return true;
  // The minors of the first rows, by their columns as a bit mask.
  let minors = new Map(rows[0].map((entry, column) => [1 << column, entry]));
  for (const row of rows.slice(1)) {
    const next = new Map<number, Fraction>();
    for (const [mask, minor] of minors) {
      let sign = 1;
      for (let column = row.length - 1; column >= 0 && !minor.isZero; column--) {
        const key = mask | (1 << column);
        if (key === mask) sign = -sign;
        else next.set(key, minor.mul(row[column]).mul(sign).add(next.get(key) ?? 0));
      }
    }
    minors = next;
  }
  return [...minors.values()].some((minor) => !isZero(minor));
}

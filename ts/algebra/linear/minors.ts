import type { Fraction } from "../fields/fraction.js";
import { echelonForm, type Matrix } from "./matrix.js";
import { Specialization } from "../modular/specialize.js";
import type { Tower } from "../fields/tower.js";

/** There are too many minors beyond this. */
const MAX_COLUMNS = 12;

/** A lower bound for the rank, and almost always the rank itself: that of an image modulo a prime. */
export function modularRank(field: Tower, rows: Matrix<Fraction>): number {
  const map = Specialization.of(field);
  const images = rows.map((row) => row.flatMap((entry) => map.apply(entry) ?? []));
  return rows.length === 0 || images.some((row) => row.length < rows[0].length)
    ? 0
    : echelonForm(map.target, images, rows[0].length).rows.length;
}

/** Whether the rows are certainly independent: some largest minor is not zero. It divides by nothing, which is costly in a large extension. */
export function hasIndependentRows(rows: Matrix<Fraction>, isZero: (f: Fraction) => boolean): boolean {
  if (rows.length === 0 || rows[0].length > MAX_COLUMNS) return rows.length === 0;
  // The minors of the first rows, by their columns as a bit mask.
  let minors = new Map(rows[0].map((entry, column) => [1 << column, entry]));
  for (const row of rows.slice(1)) {
    const next = new Map<number, Fraction>();
    for (const [mask, minor] of minors) {
      let sign = 1;
      for (let column = row.length - 1; column >= 0 && !minor.isZero; column--) {
        const key = mask | (1 << column);
        if (key === mask) sign = -sign;
        else
          next.set(
            key,
            minor
              .mul(row[column])
              .mul(sign)
              .add(next.get(key) ?? 0),
          );
      }
    }
    minors = next;
  }
  return [...minors.values()].some((minor) => !isZero(minor));
}

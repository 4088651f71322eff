// Which field to take random points from, when the coefficients are modulo the current prime.
import { prime } from "./field";
import { largestPackedDegree } from "./packed";
import { MAX_TABLE_ORDER, tableDegree, tablePrime } from "./zech";

/** Each failure asks for a field this many times as large. */
const GROWTH: f64 = 4;
/** Digits are about ten times as slow as a table or a prime, so this many failures there come before they are tried. */
const FAILURES_BEFORE_DIGITS = 3;

/**
 * The degree over the prime of a field with about `wanted` elements, and more after each failure. It has more than
 * `needed`, or else the result is 0.
 */
export function degreeForPoints(needed: f64, wanted: f64, failures: i32): i32 {
  for (let k = 0; k < failures; k++) wanted *= GROWTH;
  let degree = 1;
  let order = <f64>prime;
  for (; degree < largestPackedDegree(prime) && order <= max(needed, wanted); degree++, order *= prime) {
    if (order > needed && order * prime > MAX_TABLE_ORDER && failures < FAILURES_BEFORE_DIGITS) break;
  }
  if (order <= needed) return 0;
  return degree > 1 && tablePrime == prime ? max(degree, tableDegree) : degree;
}

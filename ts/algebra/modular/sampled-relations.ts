// Which of many functions take part in a linear relation, from their values at random points modulo a prime. The exact
// search then needs only those.
import type { Variable } from "../../kernel/polynomial.js";
import { Specialization } from "./specialize.js";
import type { Tower } from "../fields/tower.js";

/** Beyond the number of columns, so that an unlucky point makes no false relation. */
const SPARE_ROWS = 3;
const MAX_DRAWS_PER_ROW = 20;

/**
 * `valuesAt` gives the functions' values where the map has put the variables, or null to draw again. It may move one of
 * them. The nullity is never too low. If too few points will do, every function is kept.
 */
export function sampledRelations<T>(
  field: Tower,
  variables: readonly Variable[],
  functions: readonly T[],
  valuesAt: (map: Specialization) => number[] | null,
): { support: T[]; nullity: number } {
  const map = Specialization.of(field);
  const rows: number[][] = [];
  const needed = functions.length + SPARE_ROWS;
  for (let draw = 0; rows.length < needed && draw < needed * MAX_DRAWS_PER_ROW; draw++) {
    field.ring.kernels.deadline.tick(functions.length);
    for (const v of variables) map.assign(v, 1 + map.random.below(map.target.prime - 1));
    const row = valuesAt(map);
    if (row !== null) rows.push(row);
  }
  if (rows.length < needed) return { support: [...functions], nullity: functions.length };
  const basis = map.target.nullSpace(rows, functions.length);
  return { support: functions.filter((_, k) => basis.some((vector) => vector[k] !== 0)), nullity: basis.length };
}

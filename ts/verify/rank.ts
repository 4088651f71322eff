// Lower bounds for the rank of a matrix of functions, where equations bind some of their variables.
import type { Fraction } from "../algebra/fields/fraction.js";
import { echelonForm, type Matrix } from "../algebra/linear/matrix.js";
import { hasIndependentRows, modularRank } from "../algebra/linear/minors.js";
import { Specialization } from "../algebra/modular/specialize.js";
import type { ExactField } from "../differential/exact-field.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";

/** Up to this many terms in all, a determinant of order two is quicker than finding a prime for the field. */
const MAX_TERMS_FOR_DETERMINANT = 40;

/** Where the constraints of a solution hold. */
interface Locus {
  readonly functions: ExactField;
  /** Each constraint, with the variable that it eliminates. */
  readonly chain: readonly (readonly [constraint: Polynomial, leader: Variable])[];
  vanishes(polynomial: Polynomial): boolean;
}

/** The rank at a point of the constraints modulo a prime, or 0 if none is at hand. */
function rankAtPoint({ chain, functions: { field, generators } }: Locus, rows: Matrix<Fraction>): number {
  const hasRelations = generators.all.some(([, { kind }]) => ["root", "step", "special"].includes(kind));
  const isTriangular = chain.every(
    ([, leader], k) =>
      !field.levels.some((level) => level.dependsOn(leader)) &&
      chain.slice(k + 1).every(([later]) => !later.has(leader)),
  );
  if (hasRelations || !isTriangular || rows.length < 2) return 0;
  const map = Specialization.of(field);
  for (const [constraint, leader] of chain.toReversed()) {
    const root = map.target.simpleRoots(map.coefficientsOf(constraint, leader))?.at(0);
    if (root === undefined) return 0;
    map.assign(leader, root);
  }
  const images = rows.map((row) => row.flatMap((entry) => map.apply(entry) ?? []));
  const { length } = rows[0];
  return images.some((row) => row.length < length) ? 0 : echelonForm(map.target, images, length).rows.length;
}

/** Whether the matrix certainly has at least this rank there. */
export function hasRankOn(locus: Locus, rows: readonly Fraction[][], rank: number): boolean {
  const { functions, chain } = locus;
  const entries = rows.flat();
  // A constraint that gives the value of a variable which the matrix is free of does not restrict it.
  if (chain.every(([, leader]) => entries.every((entry) => !entry.dependsOn(leader)))) {
    if (rank === 1 && functions.looseRoots.length === 0) return entries.some((entry) => !entry.isZero);
    const isSmall = entries.reduce((sum, { termCount }) => sum + termCount, 0) <= MAX_TERMS_FOR_DETERMINANT;
    if (rank !== 2 || rows.length !== 2 || entries.length !== 4 || !isSmall)
      return modularRank(functions.field, rows) >= rank;
    const [a, b, c, d] = entries;
    const [diagonal, across] = [a.num.mul(d.num).mul(b.den.mul(c.den)), b.num.mul(c.num).mul(a.den.mul(d.den))];
    return !locus.vanishes(diagonal.sub(across));
  }
  if (rankAtPoint(locus, rows) >= rank) return true;
  const isZero = ({ num }: Fraction): boolean => locus.vanishes(num);
  const independent = rows.reduce<Fraction[][]>(
    (kept, row) => (kept.length < rank && hasIndependentRows([...kept, row], isZero) ? [...kept, row] : kept),
    [],
  );
  return independent.length === rank;
}

// A combination of rows of polynomials in two variables that another polynomial divides. It is found modulo primes, on
// lines along which one variable is constant.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { transpose, type Matrix } from "../../algebra/linear/matrix.js";
import { monomial, withoutDenominators } from "../../algebra/linear/relations.js";
import { monomialsUpTo } from "../../algebra/linear/sampled-variety.js";
import { liftedVector } from "../../algebra/modular/lift.js";
import { ModularSeries } from "../../algebra/modular/modular-series.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import type { Residues } from "../../kernel/kernels.js";
import { totalDegree } from "../../kernel/order.js";
import { degreeOf, type Hypersurface } from "../hypersurface.js";

/** Beyond the number that the degrees ask for. */
const SPARE_LINES = 3;

/** The linear algebra for more takes seconds. */
const MAX_UNKNOWNS = 1200;

/** xⁱ·yʲ times row k. */
interface Unknown {
  readonly k: number;
  readonly exponents: readonly number[];
}

/** On a random line along which the variable of this axis moves. */
function conditionsOnLine(
  map: Specialization,
  rows: Matrix<Fraction>,
  unknowns: readonly Unknown[],
  { polynomial, coordinates }: Hypersurface,
  axis: number,
): number[][] {
  const { target, random } = map;
  const [moving, fixed] = [coordinates[axis], coordinates[1 - axis]];
  map.assign(fixed, random.below(target.prime));
  const divisor = map.coefficientsOf(polynomial.num, moving);
  const residues = new ModularSeries(target, divisor.length - 1);
  const lower = residues.plusMultiple([], divisor, target.neg(target.inv(divisor[residues.order])));
  const shifted = (a: Residues, constant = 0): Residues =>
    residues.plusMultiple([constant, ...a], lower, a.at(residues.order - 1) ?? 0);
  return rows.flatMap((_, column) => {
    // For each row, the remainders of its entry times the powers of the variable.
    const multiples = rows.map((row) => [
      map.coefficientsOf(row[column].num, moving).reduceRight<Residues>((rest, c) => shifted(rest, c), []),
    ]);
    const columns = unknowns.map(({ k, exponents }) => {
      const known = multiples[k];
      while (known.length <= exponents[axis]) known.push(shifted(known[known.length - 1]));
      return residues.plusMultiple([], known[exponents[axis]], map.valueOf(fixed, exponents[1 - axis]));
    });
    return transpose(columns, residues.order);
  });
}

/** Its weights, which are as far below these degrees as they can be; or null. The rows make a square matrix. */
export function divisibleCombination(
  given: Matrix<Fraction>,
  degrees: readonly number[],
  { polynomial: modulus, coordinates }: Hypersurface,
): Fraction[] | null {
  const { field } = modulus;
  const degreeIn = (polynomial: Fraction): number => degreeOf({ polynomial, coordinates });
  const entries = withoutDenominators(field, given.flat());
  const rows = given.map((_, k) => entries.slice(k * given.length, (k + 1) * given.length));
  const [top, topOfRows] = [Math.max(...degrees), Math.max(...entries.map(degreeIn))];
  const factors = irreducibleFactors(modulus.num).flatMap(({ base, exponent }) => {
    const axis = base.degree(coordinates[0]) > base.degree(coordinates[1]) ? 0 : 1;
    const points = base.degree(coordinates[axis]);
    // A line with more points than a weight has terms there tells as much as it can.
    const count = top + SPARE_LINES + (points > top ? 0 : topOfRows);
    const factor = { polynomial: field.of(base.pow(exponent)), coordinates };
    return points === 0 ? [] : Array.from({ length: count }, () => ({ factor, axis }));
  });
  const relationOf = (unknowns: readonly Unknown[], map: Specialization): Residues | undefined =>
    map.target
      .nullSpace(
        factors.flatMap(({ factor, axis }) => conditionsOnLine(map, rows, unknowns, factor, axis)),
        unknowns.length,
      )
      .at(0);
  const all = degrees.flatMap((degree, k) =>
    degree < 0 ? [] : monomialsUpTo(2, [0, 1], degree).map((exponents) => ({ k, exponents })),
  );
  const excess = ({ k, exponents }: Unknown): number => totalDegree(exponents) - degrees[k];
  all.sort((a, b) => excess(a) - excess(b));
  const first = all.length === 0 || all.length > MAX_UNKNOWNS ? undefined : relationOf(all, Specialization.of(field));
  const support = all.filter((_, j) => first?.[j]);
  const parameters = field.transcendentalsOf(entries).filter((v) => !coordinates.includes(v));
  const weights = first && liftedVector(field, parameters, (map) => relationOf(support, map) ?? null);
  const terms = weights && support.map(({ exponents }, j) => monomial(field, coordinates, exponents).mul(weights[j]));
  return terms ? rows.map((_, k) => field.sum(terms.filter((_term, j) => support[j].k === k))) : null;
}

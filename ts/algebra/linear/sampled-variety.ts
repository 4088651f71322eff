// A variety that is known only by random points modulo primes. Linear algebra on the values of monomials shows which of
// them make up a relation, and the coefficients are then lifted. A relation is very probable, and not proved.
import { ParasolError } from "../../kernel/errors.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";
import { reconstructions } from "../modular/reconstruct.js";
import { Specialization } from "../modular/specialize.js";
import { combination, monomial } from "./relations.js";

/** The coordinates of a random point, where the map has put the parameters; null to draw again. */
export type Draw = (map: Specialization) => readonly number[] | null;

/** Monomials, each with an exponent for every coordinate. */
export type Support = readonly (readonly number[])[];

/** Beyond the number of monomials, so that an unlucky point makes no false relation. */
const SPARE_POINTS = 3;
/** A fibre of degree n has a point modulo the prime about once in n tries or more often. */
const MAX_FAILED_DRAWS = 80;
/** Lifting starts from the first primes, so a later one checks it. */
const CHECKING_SEED = 40;

/** Those in the chosen coordinates, by rising total degree. */
export function monomialsUpTo(count: number, chosen: readonly number[], degree: number): number[][] {
  const all = [new Array<number>(count).fill(0)];
  for (let [start, total] = [0, 0]; total < degree; total++) {
    const last = all.slice(start);
    start = all.length;
    for (const k of chosen)
      for (const m of last)
        if (m.every((e, j) => e === 0 || chosen.indexOf(j) <= chosen.indexOf(k))) all.push(m.with(k, m[k] + 1));
  }
  return all;
}

/** Each monomial times a power of coordinate k. */
export function timesCoordinate(monomials: Support, k: number, exponent = 1): number[][] {
  return monomials.map((m) => m.with(k, m[k] + exponent));
}

export class SampledVariety {
  private readonly map: Specialization;
  private readonly points: (readonly number[])[] = [];

  /** `parameters` are the transcendentals that its relations may have. */
  constructor(
    private readonly field: Tower,
    private readonly parameters: readonly Variable[],
    private readonly draw: Draw,
  ) {
    this.map = Specialization.of(field, CHECKING_SEED);
  }

  /** The image of a hypersurface under some functions. */
  static imageOf(
    polynomial: Fraction,
    coordinates: readonly Variable[],
    functions: readonly Fraction[],
    field: Tower = polynomial.field,
  ): SampledVariety {
    const solved = coordinates
      .filter((v) => polynomial.has(v))
      .reduce((a, b) => (polynomial.degree(b) < polynomial.degree(a) ? b : a));
    const parameters = field.transcendentalsOf([polynomial, ...functions]).filter((v) => !coordinates.includes(v));
    return new SampledVariety(field, parameters, (map) => {
      for (const v of coordinates) map.assign(v, map.random.below(map.target.prime));
      const root = map.target.simpleRoots(map.coefficientsOf(polynomial.num, solved))?.at(0);
      if (root === undefined) return null;
      map.assign(solved, root);
      const values = functions.map((f) => map.apply(f));
      return values.every((value) => value !== null) ? values : null;
    });
  }

  /** Draws as many more points as the monomials need. */
  private rows(map: Specialization, points: (readonly number[])[], monomials: Support): number[][] {
    const { target } = map;
    for (let failures = 0; points.length < monomials.length + SPARE_POINTS;) {
      target.kernels.deadline.tick(monomials.length);
      const point = this.draw(map);
      failures = point === null ? failures + 1 : 0;
      if (failures === MAX_FAILED_DRAWS) throw new ParasolError("limit", "too few points were found modulo a prime");
      if (point !== null) points.push(point);
    }
    return points.slice(0, monomials.length + SPARE_POINTS).map((point) => {
      target.kernels.deadline.tick(monomials.length);
      const powers = point.map((value) => [1, value]);
      return monomials.map((m) =>
        m.reduce((product, e, k) => {
          while (powers[k].length <= e) powers[k].push(target.mul(powers[k][powers[k].length - 1], point[k]));
          return e === 0 ? product : target.mul(product, powers[k][e]);
        }, 1),
      );
    });
  }

  private relations(monomials: Support): Residues[] {
    return this.map.target.nullSpace(this.rows(this.map, this.points, monomials), monomials.length);
  }

  /** The monomials of the relation that ends earliest, or null. */
  firstRelation(monomials: Support): Support | null {
    const relation = this.relations(monomials).at(0);
    return relation ? monomials.filter((_, k) => relation[k] !== 0) : null;
  }

  /** Those that do not depend on the earlier ones. */
  independent(monomials: Support): Support {
    const dependent = this.relations(monomials).map((relation) => relation.findLastIndex((entry) => entry !== 0));
    return monomials.filter((_, k) => !dependent.includes(k));
  }

  /** The relation that gives coordinate k as a ratio of two combinations of these independent monomials, or null. */
  quotient(k: number, basis: Support): Support | null {
    return this.firstRelation([...basis, ...timesCoordinate(basis, k)]);
  }

  /** The relations, as polynomials in these variables for the coordinates. */
  lift(supports: readonly Support[], variables: readonly Variable[]): Fraction[] {
    const { field, map } = this;
    const probe = (image: Specialization): Residues | null => {
      const points: (readonly number[])[] = [];
      const bases = supports.map((support) =>
        image.target.nullSpace(this.rows(image, points, support), support.length),
      );
      return bases.every((basis) => basis.length === 1 && basis[0].at(-1) === 1) ? bases.flat(2) : null;
    };
    const expected = supports.flatMap((support) => this.relations(support)[0]);
    for (const entries of reconstructions(field, this.parameters, probe)) {
      if (entries.some((entry, k) => map.apply(entry) !== expected[k])) continue;
      return supports.map((support) =>
        field.of(
          combination(
            field,
            entries.splice(0, support.length),
            support.map((m) => monomial(field, variables, m)),
          ).num,
        ),
      );
    }
    throw new ParasolError("limit", "a relation that holds modulo primes could not be lifted");
  }
}

// Samples of a vector over a tower modulo one prime, given a function that computes its images.
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import type { Fraction } from "../fields/fraction.js";
import { PrimeField } from "../fields/prime-field.js";
import { Specialization } from "./specialize.js";
import type { Tower } from "../fields/tower.js";

/** The vector's image, always of one length; null at an unlucky point. */
export type Probe = (map: Specialization) => Residues | null;

/** A prime is given up after this many unlucky points in a row, or this many on which the tower does not split. */
const MAX_UNLUCKY_POINTS = 6;
const MAX_UNSPLIT_POINTS = 2000;

export class BadPrime extends Error {}

export interface Sample {
  point: number[];
  /** For each entry, its coordinates in the tower's basis. */
  values: Residues;
}

/** The products of powers of the generators. */
export function towerBasis(field: Tower): Fraction[] {
  return field.levels.reduce(
    (basis, { generator, degree }) =>
      Array.from({ length: degree }, (_, k) =>
        basis.map((element) => element.mul(field.variable(generator, k))),
      ).flat(),
    [field.one],
  );
}

export class Sampler {
  readonly target: PrimeField;
  readonly random: Random;
  private readonly basis: Fraction[];
  /** If the generators are numbers, whether the tower splits depends on the prime alone. */
  private readonly splittingVaries: boolean;

  constructor(
    private readonly field: Tower,
    private readonly variables: readonly Variable[],
    private readonly probe: Probe,
    prime: number,
  ) {
    this.target = new PrimeField(field.ring.kernels, prime);
    this.random = new Random(prime);
    this.basis = towerBasis(field);
    this.splittingVaries = field.transcendentalsOf([]).length > 0;
  }

  /** The coordinates follow from the images under all the embeddings. */
  private coordinates(maps: readonly Specialization[]): Residues | null {
    const { target, basis } = this;
    const images: Residues[] = [];
    for (const map of maps) {
      const image = this.probe(map);
      if (image === null || maps.length === 1) return image;
      images.push(image);
    }
    const rows = maps.map((map, k) => [
      ...basis.map((element) => map.apply(element) ?? 0),
      ...images[k].map((value) => target.neg(value)),
    ]);
    return target.nullSpace(rows, rows[0].length).flatMap((vector) => vector.slice(0, basis.length));
  }

  /** At a point whose coordinates are random where `fixed` has none. */
  sample(fixed: readonly (number | undefined)[]): Sample {
    for (
      let [unlucky, unsplit] = [0, 0];
      unlucky < MAX_UNLUCKY_POINTS && unsplit < (this.splittingVaries ? MAX_UNSPLIT_POINTS : 1);
    ) {
      this.field.ring.kernels.deadline.tick();
      const point = this.variables.map((_, k) => fixed[k] ?? this.random.below(this.target.prime));
      const start = new Specialization(this.target, this.random);
      this.variables.forEach((v, k) => start.assign(v, point[k]));
      const maps = this.field.levels.reduce((below, level) => below.flatMap((map) => map.extensionsTo(level)), [start]);
      const values = maps.length === this.basis.length ? this.coordinates(maps) : undefined;
      if (values) return { point, values };
      if (values === null) unlucky++;
      else unsplit++;
    }
    throw new BadPrime();
  }
}

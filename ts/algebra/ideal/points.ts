// The zeros of a system over Q that has finitely many, in proved discs. Each class of conjugate zeros is written in
// one algebraic number, whose real values give just the real zeros.
import { ParasolError } from "../../kernel/errors.js";
import { denseCoefficients, type Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";
import { Ball } from "./ball.js";
import { canonical, degreeOf, type Component } from "./component.js";
import { RootIsolation } from "./isolate.js";

/** A polynomial in the primitive element, from its constant up, over a positive integer. */
interface Coordinate {
  numerator: bigint[];
  denominator: bigint;
}

interface Conjugates {
  minimal: bigint[];
  coordinates: Coordinate[];
}

export interface Point {
  readonly isReal: boolean;
  /** By unknown. Those of a real point are centred on the real axis. */
  readonly coordinates: readonly Ball[];
}

/** In powers of θ, or null if θ does not generate the values. */
function inPowersOf(theta: Fraction, field: Tower, values: readonly Fraction[]): Conjugates | null {
  const degree = degreeOf(field);
  const columns = [field.one];
  while (columns.length <= degree) columns.push(columns[columns.length - 1].mul(theta));
  columns.push(...values);
  const rows = new Map<string, bigint[]>();
  for (const [column, { num }] of columns.entries()) {
    for (const { exponents, coefficient } of num.terms()) {
      const row = rows.get(exponents.join()) ?? columns.map(() => 0n);
      rows.set(exponents.join(), row);
      row[column] = coefficient;
    }
  }
  const relations = field.ring.kernels
    .integerNullSpace([...rows.values()], columns.length)
    .map((weights) => weights.map((weight, column) => weight * columns[column].den.leadingCoefficient));
  // The first relation is θ's minimal polynomial. If θ generates the values, only its powers have a pivot.
  const length = relations[0].findLastIndex((weight) => weight !== 0n);
  if (relations.length !== columns.length - length) return null;
  return {
    minimal: relations[0].slice(0, length + 1),
    coordinates: relations.slice(-values.length).map((weights, k) => ({
      numerator: weights.slice(0, length).map((weight) => -weight),
      denominator: weights[degree + 1 + k],
    })),
  };
}

function inGenerator(field: Tower, values: readonly Fraction[]): Conjugates {
  const [{ minimal, generator }] = field.levels;
  return {
    minimal: denseCoefficients(minimal, generator),
    coordinates: values.map(({ num, den }) => ({
      numerator: denseCoefficients(num, generator),
      denominator: den.leadingCoefficient,
    })),
  };
}

/** All but finitely many of the forms Σ cᵏ·xₖ separate the zeros. */
function conjugatesOf(field: Tower, values: readonly Fraction[]): Conjugates {
  if (field.levels.length === 1) return inGenerator(field, values);
  for (let c = 0; ; c++) {
    const found = inPowersOf(
      values.reduce((sum, value) => sum.mul(c).add(value)),
      field,
      values,
    );
    if (found !== null) return found;
  }
}

/** Gives the points of a class, more accurately each time. */
function refinerOf({ minimal, coordinates }: Conjugates, field: Tower): () => Point[] {
  const pointAt = (root: Ball): Point => ({
    isReal: root.im === 0n,
    coordinates: coordinates.map(({ numerator, denominator }) =>
      numerator.every((c) => c === 0n) ? new Ball(0n, 0n, 0n, root.bits) : root.evaluate(numerator).over(denominator),
    ),
  });
  // A rational point's coordinates are constants, so any root serves.
  const isolation = new RootIsolation(minimal.length === 2 ? [-1n, 1n] : minimal, field.ring.kernels.deadline);
  return () => isolation.refine().map(pointAt);
}

/** The zeros of components that are distinct, to any accuracy. */
export class Points {
  private readonly refiners: (() => Point[])[];
  private readonly classes: Point[][];

  constructor(components: readonly Component[], unknowns: readonly Variable[]) {
    if (components.some(({ free }) => free.length > 0))
      throw new ParasolError("invalid-argument", "the system has infinitely many solutions; solve gives them");
    this.refiners = components.map(canonical).map(({ field, values }) =>
      refinerOf(
        conjugatesOf(
          field,
          unknowns.map((v) => (values.get(v) ?? field.zero).in(field)),
        ),
        field,
      ),
    );
    this.classes = this.refiners.map((refine) => refine());
  }

  /** Each coordinate is exactly zero, or has this many right bits. */
  to(bits: number): Point[] {
    const isAccurate = (ball: Ball): boolean => ball.radius === 0n || ball.accuracy >= bits;
    return this.refiners.flatMap((refine, k) => {
      while (!this.classes[k].every(({ coordinates }) => coordinates.every(isAccurate))) this.classes[k] = refine();
      return this.classes[k];
    });
  }
}

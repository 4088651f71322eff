// Rational first integrals of y′ = f(x, y) from series (Bostan, Chèze, Cluzeau and Weil). The solution through a general
// point lies on a level curve, and two level curves span the pencil.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { reconstructions } from "../../algebra/modular/reconstruct.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import { attachment } from "../../kernel/attachment.js";
import { ParasolError } from "../../kernel/errors.js";
import { rationalFromResidue } from "../../kernel/integers.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { Trajectory, columnCount, columnsUpTo, orderFor, type Column, type Jet } from "./trajectory.js";

/** y′ = slope. */
export interface SlopeField {
  readonly slope: Fraction;
  readonly x: Variable;
  readonly y: Variable;
}

export function alongFlow({ slope, x, y }: SlopeField, f: Fraction): Fraction {
  return f.derivative(x).add(f.derivative(y).mul(slope));
}

/** Runs `work` on the equation den·p − num = 0. */
export function withEquation<T>({ slope, x, y }: SlopeField, work: (equation: Polynomial, jet: Jet) => T): T {
  const { num, den, field } = slope;
  return field.pool.withScratch((p) => work(den.mul(field.ring.variable(p)).sub(num), { x, y, p }));
}

export function polynomialOn(
  columns: readonly Column[],
  coefficients: readonly Fraction[],
  x: Variable,
  y: Variable,
): Fraction {
  const { field } = coefficients[0];
  const { ring } = field;
  return field.sum(
    columns.map(({ i, j }, k) =>
      coefficients[k].isZero ? field.zero : coefficients[k].mul(field.of(ring.variable(x, i).mul(ring.variable(y, j)))),
    ),
  );
}

/** A random residue passes for a fraction once in this power of 2. */
const SPARE_BITS = 12;

/** The small fractions that these residues are, or null. Most relations have no others, and need no further solution. */
export function smallFractions(field: Tower, residues: Residues, prime: number): Fraction[] | null {
  const fractions: Fraction[] = [];
  for (const residue of residues) {
    const pair = residue === 0 ? null : rationalFromResidue(BigInt(residue), BigInt(prime), SPARE_BITS);
    if (residue !== 0 && pair === null) return null;
    fractions.push(pair === null ? field.zero : field.rational(pair[0], pair[1]));
  }
  return fractions;
}

export function refuseUnlucky(): never {
  throw new ParasolError("limit", "a relation that holds modulo primes could not be lifted");
}

/**
 * The monomials of the least curve that a general solution lies on, among the given ones. Null proves that there is
 * none: a curve through the chosen point would have an image modulo the prime.
 */
export function supportOfGeneralCurve(
  map: Specialization,
  equation: Polynomial,
  jet: Jet,
  columns: readonly Column[],
): Column[] | null {
  const relation = (Trajectory.random(map, equation, jet, orderFor(columns)) ?? refuseUnlucky()).firstRelation(columns);
  return relation && columns.filter((_, k) => relation[k] !== 0);
}

const generalTrajectories = attachment<SlopeField, Trajectory>();

/** A solution through a general point, long enough for a relation of this degree among three series. The searches share it. */
export function generalTrajectory(flow: SlopeField, equation: Polynomial, jet: Jet, degree: number): Trajectory {
  const order = orderFor({ length: columnCount(degree, 3) });
  const known = generalTrajectories.get(flow);
  if (known !== undefined && known.series.order >= order) return known;
  const trajectory = Trajectory.random(Specialization.of(flow.slope.field), equation, jet, order) ?? refuseUnlucky();
  generalTrajectories.set(flow, trajectory);
  return trajectory;
}

/** Up to this degree a longer solution costs little, and the searches that follow a failure need it. */
const MAX_SHARED_DEGREE = 6;

/** Degrees that rise by about half, up to the bound. */
export function* risingDegrees(bound: number): Generator<number> {
  for (let degree = 2; degree < bound; degree += degree >> 1) yield degree;
  yield bound;
}

/** A level curve of a first integral, modulo the prime of `map`. */
interface LevelCurve {
  readonly map: Specialization;
  readonly columns: readonly Column[];
  readonly coefficients: Residues;
}

function levelCurve(
  flow: SlopeField,
  equation: Polynomial,
  jet: Jet,
  degree: number,
  isShared: boolean,
): LevelCurve | null {
  const all = columnsUpTo(degree);
  const trajectory = isShared
    ? generalTrajectory(flow, equation, jet, degree)
    : (Trajectory.random(Specialization.of(flow.slope.field), equation, jet, orderFor(all)) ?? refuseUnlucky());
  const relation = trajectory.firstRelation(all);
  return (
    relation && {
      map: trajectory.map,
      columns: all.filter((_, k) => relation[k] !== 0),
      coefficients: relation.filter((c) => c !== 0),
    }
  );
}

function pencilOf(
  flow: SlopeField,
  equation: Polynomial,
  jet: Jet,
  { map, columns, coefficients }: LevelCurve,
): [Fraction, Fraction] {
  const {
    slope,
    slope: { field },
    x,
    y,
  } = flow;
  const curveIn = (each: Specialization): Residues =>
    Trajectory.random(each, equation, jet, orderFor(columns))?.firstRelation(columns) ?? [];
  const probe = (each: Specialization, first = curveIn(each)): Residues | null => {
    const curves = [first, curveIn(each)].filter((curve) => curve.length > 0).map((curve) => curve.toReversed());
    const { rows } = echelonForm(each.target, curves, columns.length);
    return rows.length === 2 ? rows.flatMap((row) => row.reverse()) : null;
  };
  const checked = (entries: readonly Fraction[]): [Fraction, Fraction] | null => {
    const [above, below] = [0, columns.length].map((start) =>
      field.of(polynomialOn(columns, entries.slice(start), x, y).num),
    );
    return alongFlow(flow, above).mul(below).equals(alongFlow(flow, below).mul(above)) ? [above, below] : null;
  };
  const parameters = field.transcendentalsOf([slope]).filter((v) => v !== x && v !== y);
  const image = parameters.length === 0 ? probe(map, coefficients) : null;
  const guess = image && smallFractions(field, image, map.target.prime);
  const direct = guess && checked(guess);
  if (direct !== null) return direct;
  for (const entries of reconstructions(field, parameters, (each) => probe(each))) {
    const pencil = checked(entries);
    if (pencil !== null) return pencil;
  }
  return refuseUnlucky();
}

/** The numerator and the denominator of a first integral of least degree, or null if there is none up to this degree. */
export function rationalFirstIntegral(flow: SlopeField, maxDegree: number, minDegree = 1): [Fraction, Fraction] | null {
  return withEquation(flow, (equation, jet) => {
    for (const degree of risingDegrees(maxDegree)) {
      if (degree < minDegree) continue;
      const curve = levelCurve(flow, equation, jet, degree, degree === minDegree && degree <= MAX_SHARED_DEGREE);
      if (curve !== null) return pencilOf(flow, equation, jet, curve);
    }
    return null;
  });
}

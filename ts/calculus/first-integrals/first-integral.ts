// Rational first integrals of y′ = f(x, y) from series (Bostan, Chèze, Cluzeau and Weil). The solution through a general
// point lies on a level curve, and two level curves span the pencil.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { reconstructions } from "../../algebra/modular/reconstruct.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import { ParasolError } from "../../kernel/errors.js";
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
  return supportAlong(Trajectory.random(map, equation, jet, orderFor(columns)) ?? refuseUnlucky(), columns);
}

function supportAlong(trajectory: Trajectory, columns: readonly Column[]): Column[] | null {
  const relation = trajectory.firstRelation(columns);
  return relation && columns.filter((_, k) => relation[k] !== 0);
}

const generalTrajectories = new WeakMap<SlopeField, Trajectory>();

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

/** The numerator and the denominator of a first integral of least degree, or null if there is none up to this degree. */
export function rationalFirstIntegral(flow: SlopeField, maxDegree: number, minDegree = 1): [Fraction, Fraction] | null {
  const {
    slope,
    slope: { field },
    x,
    y,
  } = flow;
  return withEquation(flow, (equation, jet) => {
    let support: Column[] | null = null;
    for (const degree of risingDegrees(maxDegree))
      if (degree >= minDegree)
        support ??=
          degree === maxDegree && degree <= MAX_SHARED_DEGREE
            ? supportAlong(generalTrajectory(flow, equation, jet, degree), columnsUpTo(degree))
            : supportOfGeneralCurve(Specialization.of(field), equation, jet, columnsUpTo(degree));
    if (support === null) return null;
    const columns = support;
    const probe = (map: Specialization): Residues | null => {
      const curves = [0, 1].map(
        () => Trajectory.random(map, equation, jet, orderFor(columns))?.firstRelation(columns)?.toReversed() ?? [],
      );
      const { rows } = echelonForm(
        map.target,
        curves.filter((curve) => curve.length > 0),
        columns.length,
      );
      return rows.length === 2 ? rows.flatMap((row) => row.reverse()) : null;
    };
    for (const entries of reconstructions(
      field,
      field.transcendentalsOf([slope]).filter((v) => v !== x && v !== y),
      probe,
    )) {
      const [above, below] = [0, columns.length]
        .map((start) => polynomialOn(columns, entries.slice(start), x, y))
        .map(({ num }) => field.of(num));
      if (alongFlow(flow, above).mul(below).equals(alongFlow(flow, below).mul(above))) return [above, below];
    }
    return refuseUnlucky();
  });
}

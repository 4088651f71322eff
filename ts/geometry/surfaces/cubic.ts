// Cubic surfaces. A line that meets two skew lines of one meets it once more, as does a line through a double point.
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveSystem } from "../../algebra/ideal/system.js";
import { combination } from "../../algebra/linear/relations.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import {
  chartOf,
  projectivePoint,
  pullBack,
  type Chart,
  type Hypersurface,
  type Parametrization,
} from "../hypersurface.js";
import { homogenized, pointOfMultiplicity } from "../lines.js";
import { skewNeighbours } from "./neighbours.js";
import {
  degreeOfLine,
  fieldOfLine,
  formsThrough,
  linesOn,
  onLine,
  polar,
  type Line,
  type Vector,
} from "./surface-lines.js";

/** Two skew lines are sought in one field only if their degrees have at most this product, and only for so long. */
const IN_ONE_FIELD = { maxDegree: 81, share: 0.4, atMost: 3000 };

/** A change of coordinates is general often enough with these small entries, and so many tries. */
const FRAMES = { maxEntry: 2, count: 6 };

/** The parameter at which a line meets the plane through another line and the general point. Null if the lines are not skew. */
function meetingParameter(line: Line, other: Line, coordinates: Vector): Fraction | null {
  const [here, start, step] = [coordinates, ...line].map((vector) =>
    formsThrough(other, vector).map(({ form }) => form),
  );
  const cross = ([a, b]: Vector, [c, d]: Vector): Fraction => a.mul(d).sub(b.mul(c));
  return cross(start, step).isZero ? null : cross(start, here).formal.div(cross(here, step).formal);
}

function bySkewLines(
  surface: Hypersurface,
  parameters: readonly Variable[],
  first: Line,
  second: Line,
  isConjugate = false,
): Parametrization | null {
  const field = commonField([...first, ...second].flat());
  const here = [field.one, ...surface.coordinates.map((v) => field.variable(v))];
  const [a, b] = [meetingParameter(first, second, here), meetingParameter(second, first, here)];
  if (a === null || b === null) return null;
  const h = field.pool.fresh();
  const [form, variables] = [homogenized(surface, h), [h, ...surface.coordinates]];
  // Conjugate points of conjugate lines lie on a line over the smaller field.
  const [s, t] = parameters.map((v) => field.variable(v));
  const root = field.levels.at(-1)?.root ?? field.one;
  const [P, Q] = [
    onLine(first, isConjugate ? s.add(t.mul(root)) : s),
    onLine(second, isConjugate ? s.sub(t.mul(root)) : t),
  ];
  const [towardsQ, towardsP] = [polar(form, variables, P, Q), polar(form, variables, Q, P)];
  const [below, ...above] = P.map((entry, k) => entry.mul(towardsP).sub(Q[k].mul(towardsQ)));
  if (below.isZero) return null;
  const found = projectivePoint(field, above, below);
  if (!isConjugate) return { parameters, ...found, inverse: [a, b], method: "skew-lines" };
  const smaller = surface.polynomial.field;
  const inverse = [a.add(b).div(2), a.sub(b).div(root.formal.mul(2))].map(
    ({ num, den }) => field.ratio(num, den).formal,
  );
  return { parameters, point: found.point.map((f) => f.in(smaller)), inverse, method: "skew-lines" };
}

/** From two lines that are rational, or conjugate over a quadratic field. */
function overOwnField(
  surface: Hypersurface,
  parameters: readonly Variable[],
  lines: readonly Line[],
): Parametrization | null {
  const { field } = surface.polynomial;
  const attempts = lines.flatMap((line): (() => Parametrization | null)[] => {
    const level = fieldOfLine(line).levels.at(-1);
    const conjugate = (vector: Vector): Fraction[] =>
      vector.map((f) => (level ? f.substitute(level.generator, level.root.neg()) : f));
    if (level?.parent === field && level.degree === 2 && level.minimal.coefficient(level.generator, 1).isZero)
      return [() => bySkewLines(surface, parameters, line, [conjugate(line[0]), conjugate(line[1])], true)];
    return fieldOfLine(line) === field
      ? lines
          .filter((other) => fieldOfLine(other) === field)
          .map((other) => () => bySkewLines(surface, parameters, line, other))
      : [];
  });
  return attempts.reduce<Parametrization | null>((found, attempt) => found ?? attempt(), null);
}

/** The conjugates of a line, one from each class over another field. */
function conjugatesOver(field: Tower, line: Line, own: Tower): Line[] {
  const levels = fieldOfLine(line).levels.slice(own.levels.length);
  const copies = levels.map(() => field.pool.fresh());
  const renamed = (p: Polynomial): Fraction =>
    field.of(levels.reduce((q, { generator }, k) => q.substitute(generator, field.ring.variable(copies[k])), p));
  return solveSystem(
    field,
    levels.map(({ minimal }) => renamed(minimal)),
    copies,
  ).map(({ values, field: larger }): Line => {
    const at = (vector: Vector): Vector =>
      vector.map(({ num, den }) =>
        valueAt(renamed(num), [...values])
          .div(field.of(den))
          .in(larger),
      );
    return [at(line[0]), at(line[1])];
  });
}

/** From the first line, and one that is skew to it in a small extension of its field. */
function inOneField(
  surface: Hypersurface,
  parameters: readonly Variable[],
  lines: readonly Line[],
): Parametrization | null {
  return lines
    .filter((line) => degreeOfLine(line) * degreeOfLine(lines[0]) <= IN_ONE_FIELD.maxDegree)
    .flatMap((line) => conjugatesOver(fieldOfLine(lines[0]), line, surface.polynomial.field))
    .sort((a, b) => degreeOfLine(a) - degreeOfLine(b))
    .reduce<Parametrization | null>((found, other) => found ?? bySkewLines(surface, parameters, lines[0], other), null);
}

function byDoublePoint(surface: Hypersurface, parameters: readonly Variable[], P: Vector): Parametrization {
  const field = commonField(P);
  const h = field.pool.fresh();
  const [form, variables] = [homogenized(surface, h), [...surface.coordinates, h]];
  const pivot = P.findLastIndex((entry) => !entry.isZero);
  const D = [field.one, ...parameters.map((v) => field.variable(v))].toSpliced(pivot, 0, field.zero);
  const [cubic, quadratic] = [valueAt(form, assign(variables, D)), polar(form, variables, D, P)];
  const point = P.map((entry, k) => entry.mul(cubic).sub(D[k].mul(quadratic)));
  const here = [...surface.coordinates.map((v) => field.variable(v)), field.one];
  const [first, ...rest] = here.map((x, k) => x.mul(P[pivot]).sub(P[k].mul(here[pivot])).formal).toSpliced(pivot, 1);
  return {
    parameters,
    ...projectivePoint(field, point.slice(0, -1), point[3]),
    inverse: rest.map((offset) => offset.div(first)),
    method: "lines",
  };
}

/** From two of the lines that meet this one, if the coordinates are general enough. */
function byNeighbours(surface: Hypersurface, parameters: readonly Variable[], line?: Line): Parametrization | null {
  const pair = line && skewNeighbours(surface, line);
  const found = pair && bySkewLines(surface, parameters, ...pair.lines);
  return pair && found ? { ...found, formalOver: fieldOfLine(line), definitions: pair.definitions } : null;
}

/** A projective change of coordinates: a shear, and then a division by a linear function. */
function randomFrame(surface: Hypersurface, random: Random): Chart {
  const { field } = surface.polynomial;
  const entries = (count: number): Fraction[] =>
    Array.from({ length: count }, () => field.integer(random.around(FRAMES.maxEntry)));
  const [shear, tilt] = [[field.zero, ...entries(2)], entries(3)];
  const sheared = (X: Vector, sign: number): Vector => X.with(0, X[0].add(combination(field, shear, X).mul(sign)));
  const tilted = (X: Vector, sign: number): Vector => X.map((x) => x.div(combination(field, tilt, X).mul(sign).add(1)));
  const fresh = surface.coordinates.map(() => field.pool.fresh());
  const [now, old] = [fresh, surface.coordinates].map((names) => names.map((v) => field.variable(v)));
  return chartOf(surface, fresh, tilted(sheared(now, 1), 1), sheared(tilted(old, -1), -1));
}

/** For a cubic with isolated singular points at most, none of them over its own field. */
export function parametrizeCubic(surface: Hypersurface, parameters: readonly Variable[]): Parametrization | null {
  const { polynomial, coordinates, allowsFormal } = surface;
  const { field } = polynomial;
  const lines = linesOn(field, [polynomial], coordinates, 3);
  const rational = overOwnField(surface, parameters, lines);
  if (rational !== null) return rational;
  const node = pointOfMultiplicity(surface, 2, true);
  if (node !== null) return byDoublePoint(surface, parameters, node);
  if (lines.length === 0) return null;

  const { share, atMost } = IN_ONE_FIELD;
  const plain = field.ring.kernels.deadline.withShare(share, () => inOneField(surface, parameters, lines), atMost);
  if (plain !== null || !allowsFormal) return plain;
  let found = byNeighbours(surface, parameters, lines[0]);
  const random = new Random(1);
  for (let count = 0; found === null && count < FRAMES.count; count++) {
    const frame = randomFrame(surface, random);
    const { image } = frame;
    const inner = byNeighbours(image, parameters, linesOn(field, [image.polynomial], image.coordinates, 1).at(0));
    found = inner && pullBack(frame, inner);
  }
  return found;
}

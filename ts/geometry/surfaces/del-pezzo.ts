// Del Pezzo surfaces of degree 3 and 4, from their lines. A line that meets two skew lines of a cubic meets it once more,
// and a plane through a line of the intersection of two quadrics in P⁴ meets that in one more point.
//
// The lines of a general one need a field of high degree, so nothing here divides by an algebraic number.
import { rootsInField } from "../../algebra/factor/roots.js";
import { subsets } from "../../algebra/factor/subsets.js";
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveSystem } from "../../algebra/ideal/system.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { combination, linearRelations } from "../../algebra/linear/relations.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { gramMatrix } from "../conic.js";
import { analyseCurve } from "../curve.js";
import { projectivePoint, towerDegree, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { homogenized } from "../lines.js";
import type { Adjoints } from "./adjoints.js";

type Vector = readonly Fraction[];

/** Two of its points, in homogeneous coordinates with the one at infinity first. */
type Line = readonly [Vector, Vector];

function fieldOfLine([point, direction]: Line): Tower {
  return commonField([...point, ...direction]);
}

/** The affine lines on which a coordinate varies, one from each class of conjugates, over the smallest fields first. */
function linesOn(
  field: Tower,
  equations: readonly Fraction[],
  coordinates: readonly Variable[],
  charts: number,
): Line[] {
  const t = field.pool.fresh();
  const lines = coordinates.slice(0, charts).flatMap((_, moving) => {
    const entry = (): Fraction => field.variable(field.pool.fresh());
    const point = coordinates.map((_v, k) => (k === moving ? field.zero : entry()));
    const direction = coordinates.map((_v, k) => (k < moving ? field.zero : k === moving ? field.one : entry()));
    const along = assign(
      coordinates,
      point.map((start, k) => start.add(direction[k].mul(field.variable(t)))),
    );
    const conditions = equations.flatMap((f) => coefficients(valueAt(f.in(field), along), t));
    const unknowns = [...point, ...direction].flatMap(({ variables }) => variables);
    return solveSystem(
      field,
      conditions.filter((f) => !f.isZero),
      unknowns,
    )
      .filter(({ free }) => free.length === 0)
      .map(({ values, field: larger }): Line => {
        const at = (vector: Vector): Fraction[] => vector.map((f) => valueAt(f, [...values]).in(larger));
        return [
          [larger.one, ...at(point)],
          [larger.zero, ...at(direction)],
        ];
      });
  });
  return lines.sort((a, b) => towerDegree(fieldOfLine(a)) - towerDegree(fieldOfLine(b)));
}

/** Linear forms that vanish on the line, each with the coordinate that it alone has. */
function formsThrough([point, direction]: Line, coordinates: Vector): { form: Fraction; own: number }[] {
  const moving = direction.findIndex((entry) => !entry.isZero);
  return coordinates.flatMap((x, own) =>
    own === 0 || own === moving
      ? []
      : { own, form: x.sub(point[own].mul(coordinates[0])).sub(direction[own].mul(coordinates[moving])) },
  );
}

function onLine([point, direction]: Line, s: Fraction): Fraction[] {
  return point.map((start, k) => start.add(direction[k].mul(s)));
}

/** The derivative of a form at one point in the direction of another. */
function polar(form: Fraction, variables: readonly Variable[], at: Vector, towards: Vector): Fraction {
  return combination(
    commonField([...at, ...towards]),
    towards,
    variables.map((v) => valueAt(form.partial(v), assign(variables, at))),
  );
}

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

export function cubicByLines(surface: Hypersurface, parameters: readonly Variable[]): Parametrization | null {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
  } = surface;
  const lines = linesOn(field, [polynomial], coordinates, 3);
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
  const overField = attempts.reduce<Parametrization | null>((found, attempt) => found ?? attempt(), null);
  if (overField !== null || lines.length === 0) return overField;
  const larger = fieldOfLine(lines[0]);
  return (larger === field ? lines : linesOn(larger, [polynomial], coordinates, 3)).reduce<Parametrization | null>(
    (found, other) => found ?? bySkewLines(surface, parameters, lines[0], other),
    null,
  );
}

/** A quartic with a double conic, as the intersection of two quadrics in its coordinates, one more, and one at infinity. */
export interface QuarticModel {
  readonly quadrics: readonly Fraction[];
  /** That at infinity, those of the surface, and the new one. */
  readonly variables: readonly Variable[];
  /** Formal. */
  readonly values: Vector;
}

export function quarticModel(surface: Hypersurface, adjoints: Adjoints): QuarticModel | null {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
  } = surface;
  const plane = adjoints.forms(1).at(0);
  const old = [field.one, ...coordinates.map((v) => field.variable(v))];
  const extra =
    plane &&
    adjoints
      .forms(2)
      .find((form) => linearRelations(field, [...old.map((x) => x.mul(plane)), form], coordinates).length === 0);
  if (!plane || !extra) return null;
  const forms = [...old.map((x) => x.mul(plane)), extra];
  const variables = [field.pool.fresh(), ...coordinates, field.pool.fresh()];
  const pairs = [...subsets([0, 1, 2, 3, 4], 2), ...forms.map((_, k) => [k, k])];
  const products = pairs.map(([i, j]) => field.variable(variables[i]).mul(field.variable(variables[j])));
  const quadrics = linearRelations(
    field,
    [polynomial, ...pairs.map(([i, j]) => forms[i].mul(forms[j]))],
    coordinates,
  ).map((weights) => field.of(combination(field, weights.slice(1), products).num));
  return quadrics.length === 2
    ? { quadrics, variables, values: [...old, extra].map((f, k) => (k === 4 ? f.formal.div(plane.formal) : f.formal)) }
    : null;
}

/** A function whose level curves are conics, from a quadric of rank 3 that contains the surface. A cyclide of Dupin has two. */
export function conicsOfQuartic({
  quadrics: [first, second],
  variables,
  values,
}: QuarticModel): { t: Fraction; field: Tower } | null {
  const { field } = first;
  const lambda = field.pool.fresh();
  const pencil = first.add(second.mul(field.variable(lambda)));
  const { divisors } = echelonForm(field, gramMatrix(pencil, variables), variables.length);
  const determinant = field.of(field.product(divisors).num);
  for (const quadric of [second, ...rootsInField(determinant, lambda).map((root) => pencil.substitute(lambda, root))]) {
    const { rows } = echelonForm(field, gramMatrix(quadric, variables), variables.length);
    if (rows.length !== 3) continue;
    // It is a conic in the forms of these rows, each of which has a variable that the others lack.
    const pivots = rows.map((row) => variables[row.findIndex((entry) => !entry.isZero)]);
    const forms = rows.map((row) =>
      combination(
        field.base,
        row.map((entry) => entry.formal),
        values,
      ),
    );
    const conic = variables.reduce(
      (f, v) => (v === pivots[0] ? f.substitute(v, 1) : pivots.includes(v) ? f : f.substitute(v, 0)),
      quadric,
    );
    const fresh = [field.pool.fresh(), field.pool.fresh()];
    const polynomial = valueAt(
      conic,
      assign(
        pivots.slice(1),
        fresh.map((v) => field.variable(v)),
      ),
    );
    const found = analyseCurve({ polynomial, coordinates: fresh }, lambda).parametrization;
    if (found)
      return {
        t: valueAt(
          found.inverse[0],
          assign(
            fresh,
            forms.slice(1).map((form) => form.div(forms[0])),
          ),
        ),
        field: commonField(found.point),
      };
  }
  return null;
}

export function quarticByLine(
  { quadrics, variables, values }: QuarticModel,
  parameters: readonly Variable[],
): Parametrization | null {
  const affine = quadrics.map((quadric) => quadric.substitute(variables[0], 1));
  const line = [1, 3].reduce<Line | undefined>(
    (found, charts) => found ?? linesOn(affine[0].field, affine, variables.slice(1), charts).at(0),
    undefined,
  );
  if (line === undefined) return null;
  const field = fieldOfLine(line);
  const forms = formsThrough([line[0].map((f) => f.formal), line[1].map((f) => f.formal)], values);
  const slopes = [field.one, ...parameters.map((v) => field.variable(v))];
  const X = variables.map((_, k) => slopes[forms.findIndex(({ own }) => own === k)] ?? field.zero);
  // On X + λ·P + μ·Q both quadrics are linear in λ and μ.
  const [[a, b, c], [d, e, f]] = quadrics.map((quadric) => [
    valueAt(quadric, assign(variables, X)),
    ...line.map((P) => polar(quadric, variables, X, P)),
  ]);
  const weights = [b.mul(f).sub(c.mul(e)), c.mul(d).sub(a.mul(f)), a.mul(e).sub(b.mul(d))];
  const [below, ...above] = X.slice(0, -1).map((entry, k) =>
    combination(field, weights, [entry, line[0][k], line[1][k]]),
  );
  if (below.isZero || weights[0].isZero) return null;
  const inverse = forms.slice(1).map(({ form }) => form.div(forms[0].form));
  return { parameters, ...projectivePoint(field, above, below), inverse, method: "del-pezzo" };
}

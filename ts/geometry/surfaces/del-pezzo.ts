// Del Pezzo surfaces of degree 4. A plane through a line of the intersection of two quadrics in P⁴ meets that in one
// more point.
import { rootsInField } from "../../algebra/factor/roots.js";
import { subsets } from "../../algebra/factor/subsets.js";
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { echelonForm } from "../../algebra/linear/matrix.js";
import { combination, linearRelations } from "../../algebra/linear/relations.js";
import type { Variable } from "../../kernel/polynomial.js";
import { gramMatrix } from "../conic.js";
import { analyseCurve } from "../curve.js";
import { projectivePoint, type Hypersurface, type Parametrization } from "../hypersurface.js";
import type { Adjoints } from "./adjoints.js";
import { fieldOfLine, formsThrough, linesOn, polar, type Line, type Vector } from "./surface-lines.js";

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

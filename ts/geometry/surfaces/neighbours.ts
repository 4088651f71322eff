// Two skew lines of a smooth cubic, from any one line L. Five planes through L meet the surface in two more lines each,
// and lines from different planes are skew. On a general cubic their field has degree 27·5·4·2·2, which is too large to
// compute in, so each number is only defined by its equation in those before it.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Definition, Hypersurface } from "../hypersurface.js";
import { Definitions, imagesWith } from "./definitions.js";
import { fieldOfLine, type Line } from "./surface-lines.js";

/** A value with more terms gets a name, which keeps the later equations short. */
const MAX_TERMS_UNNAMED = 2;

/** Over the derivative of the minimal polynomial an element of a field has far shorter numbers (Kronecker). */
function named(definitions: Definitions, value: Fraction): Fraction {
  const { field } = value;
  if (value.num.termCount <= MAX_TERMS_UNNAMED) return value.formal;
  const slope = field.product(field.levels.map(({ minimal, generator }) => field.of(minimal.derivative(generator))));
  return definitions.root((unknown) => unknown.mul(slope.formal).sub(value.mul(slope).formal));
}

/** Whether, modulo a prime, the quintic has simple roots, at which the other polynomials are not zero. */
function avoidsRoots(map: Specialization, quintic: Fraction, others: readonly Fraction[], slope: Variable): boolean {
  const { ring } = quintic.field;
  const image = ({ num }: Fraction): Polynomial =>
    map
      .coefficientsOf(num, slope)
      .reduceRight((sum, c) => sum.mul(ring.variable(slope)).add(ring.constant(BigInt(c))), ring.zero);
  const D = image(quintic);
  return (
    D.degree(slope) === quintic.degree(slope) &&
    [D.derivative(slope), ...others.map(image)].every(
      (p) => !p.isZero && map.target.integer(D.resultant(p, slope).leadingCoefficient) !== 0,
    )
  );
}

/** Formal lines, for which any roots of the definitions serve. Null if the coordinates are too special for that. */
export function skewNeighbours(
  { polynomial, coordinates }: Hypersurface,
  line: Line,
): { lines: [Line, Line]; definitions: Definition[] } | null {
  if (line[1][1].isZero) return null;
  const field = fieldOfLine(line);
  const { base, pool } = field;
  const definitions = new Definitions(field);
  const [a, b, c, d] = [line[1][2], line[0][2], line[1][3], line[0][3]].map((value) => named(definitions, value));
  const map = imagesWith(field, definitions.list).next().value;

  // L is y = a·x + b, z = c·x + d. The plane of this slope through it has the coordinates x and w, and L is w = 0.
  const [x, w, slope] = [coordinates[0], pool.fresh(), pool.fresh()];
  const [X, W, M] = [x, w, slope].map((v) => base.variable(v));
  const inPlane = [X.mul(a).add(b).add(W), X.mul(c).add(d).add(W.mul(M))];
  const conic = valueAt(polynomial.formal, assign(coordinates.slice(1), inPlane)).slice(w, 1, Infinity);
  const [[one, byX, xx], [byW, xw], [ww]] = [0, 1, 2].map((j) =>
    [0, 1, 2].map((i) => conic.coefficient(w, j).coefficient(x, i)),
  );
  const discriminant = xw.mul(xw).sub(xx.mul(ww).mul(4));
  const quintic = base.sum([
    one.mul(discriminant),
    xx.mul(byW).mul(byW),
    ww.mul(byX).mul(byX),
    xw.mul(byX).mul(byW).neg(),
  ]);
  if (quintic.degree(slope) < 2 || !avoidsRoots(map, quintic, [ww, discriminant], slope)) return null;

  /** One line w = p·x + q of the conic in a plane where that splits. */
  const lineIn = (m: Fraction): Line => {
    const at = (f: Fraction): Fraction => f.substitute(slope, m);
    const p = definitions.root((p) => at(ww.mul(p).add(xw).mul(p).add(xx)));
    const q = definitions.root((q) => at(ww.mul(p).mul(2).add(xw).mul(q).add(byW.mul(p)).add(byX)));
    const [ySlope, zSlope, yStart, zStart] = [a.add(p), c.add(m.mul(p)), b.add(q), d.add(m.mul(q))].map((value) =>
      definitions.name(value),
    );
    return [
      [base.one, base.zero, yStart, zStart],
      [base.zero, base.one, ySlope, zSlope],
    ];
  };
  const D = (m: Fraction): Fraction => quintic.substitute(slope, m);
  const first = definitions.root(D);
  const second = definitions.root((m) => D(m).sub(D(first)).div(m.sub(first)));
  return { lines: [lineIn(first), lineIn(second)], definitions: definitions.list };
}

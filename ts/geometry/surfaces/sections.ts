// A conic over K(x) whose point needs many algebraic numbers. With n singular fibres it has about 2ⁿ⁻¹ points of least
// degree. For a small n, one is found from its equations, in a field of that degree. Otherwise it is interpolated.
import { polynomials } from "../../algebra/factor/euclidean.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveSystem } from "../../algebra/ideal/system.js";
import { dot, transpose, type Matrix } from "../../algebra/linear/matrix.js";
import { combination, withoutDenominators } from "../../algebra/linear/relations.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { gramMatrix, withPolynomialEntries } from "../conic.js";
import { projectivePoint, towerDegree, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { homogenized, somePoint } from "../lines.js";
import { TernaryForm } from "../ternary-form.js";
import { interpolatedZero } from "./interpolation.js";

/** A system with more unknowns has 32 solutions or more, and their numbers are longer than all the definitions. */
const MAX_UNKNOWNS = 5;

/** A zero whose entries have least degree, in the basis of a reduced form. Null if it has too many coefficients. */
function solvedZero(field: Tower, { gram }: TernaryForm, x: Variable): Fraction[] | null {
  const degrees = gram.map((row, k) => row[k].degree(x));
  for (let top = Math.max(...degrees); ; top++) {
    const counts = degrees.map((degree) => Math.floor((top - degree) / 2) + 1);
    // One more unknown than equations always leaves a solution.
    const monomials = counts
      .flatMap((count, axis) => Array.from({ length: count }, (_, e) => ({ axis, e })))
      .sort((a, b) => a.e - b.e)
      .slice(0, top + 2);
    if (monomials.length > MAX_UNKNOWNS + 1) return null;
    const vectorFor = (weights: readonly Fraction[]): Fraction[] =>
      degrees.map((_, axis) =>
        combination(
          field,
          weights,
          monomials.map((m) => (m.axis === axis ? field.variable(x, m.e) : field.zero)),
        ),
      );
    for (let first = 0; first < monomials.length; first++) {
      const fixed = [...monomials.slice(0, first).map(() => field.zero), field.one];
      const unknowns = monomials.slice(first + 1).map(() => field.pool.fresh());
      const vector = vectorFor([...fixed, ...unknowns.map((v) => field.variable(v))]);
      const equations = coefficients(field.of(pairing(gram, vector, vector).num), x).filter((f) => !f.isZero);
      const [found] = solveSystem(field, equations, unknowns)
        .flatMap((component) => {
          const point = somePoint(component, unknowns);
          return point ? [[...fixed, ...point.map((f) => f.in(component.field))]] : [];
        })
        .sort((a, b) => towerDegree(commonField(a)) - towerDegree(commonField(b)));
      if (found) return vectorFor(found);
    }
  }
}

function pairing(gram: Matrix<Fraction>, u: readonly Fraction[], v: readonly Fraction[]): Fraction {
  const field = commonField([...gram.flat(), ...u, ...v]);
  return dot(
    field,
    u,
    gram.map((row) => dot(field, row, v)),
  );
}

/** The second point of the conic on the line of slope t through P, in homogeneous coordinates, and t as a function. */
function throughPoint(
  gram: Matrix<Fraction>,
  given: readonly Fraction[],
  coordinates: readonly Variable[],
  t: Variable,
): { point: Fraction[]; inverse: Fraction[] } {
  const field = commonField(given);
  const P = withoutDenominators(field, given);
  const D = [field.one, field.variable(t), field.zero];
  const [along, across] = [D, P].map((vector) => pairing(gram, vector, D));
  const [run, rise] = coordinates.map((v, k) => field.variable(v).mul(P[2]).sub(P[k]).formal);
  return { point: P.map((entry, k) => entry.mul(along).sub(D[k].mul(across).mul(2))), inverse: [rise.div(run)] };
}

/** For a conic over K(x) that has no point over K(x), by the lines through one over an extension. */
export function conicBySection(conic: Hypersurface, x: Variable, t: Variable): Parametrization | null {
  const {
    polynomial: { field },
    coordinates,
  } = conic;
  const h = field.pool.fresh();
  const gram = withPolynomialEntries(field, gramMatrix(homogenized(conic, h), [...coordinates, h]));
  const domain = polynomials(field, x);
  const form = new TernaryForm(field, gram, domain);
  for (const prime of domain.primes(form.determinant) ?? []) form.minimizeAt(prime);
  if (form.reduce() !== null) return null;
  const solved = solvedZero(field, form, x);
  const chain = solved ? null : interpolatedZero(field, form, x);
  const zero = solved ?? chain?.zero;
  if (zero === undefined) return null;
  const own = (matrix: Matrix<Fraction>): Matrix<Fraction> =>
    chain ? matrix.map((row) => row.map((entry) => entry.formal)) : matrix;
  const section = transpose(own(form.basis), 3).map((column) => combination(commonField(zero), zero, column));
  if (section[2].isZero) return null;
  const { point, inverse } = throughPoint(own(gram), section, coordinates, t);
  const affine = chain
    ? {
        point: point.slice(0, 2).map((f) => f.div(point[2])),
        formalOver: field,
        definitions: chain.definitions,
        embedding: chain.embedding,
      }
    : projectivePoint(commonField(section), point.slice(0, 2), point[2]);
  return { parameters: [t], ...affine, inverse, method: "section" };
}

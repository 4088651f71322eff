// A conic over K(x) whose point needs many algebraic numbers. With n singular fibres it has about 2ⁿ⁻¹ points of least
// degree. Finding one from its equations takes a field of that degree, where a root for each fibre would take n!·2ⁿ.
import { polynomials } from "../../algebra/factor/euclidean.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveSystem, type Component } from "../../algebra/ideal/system.js";
import { dot, transpose, type Matrix } from "../../algebra/linear/matrix.js";
import { combination, withoutDenominators } from "../../algebra/linear/relations.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { gramMatrix } from "../conic.js";
import { projectivePoint, towerDegree, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { homogenized, somePoint, type ProjectivePoint } from "../lines.js";
import { TernaryForm } from "../ternary-form.js";

/** A system with more unknowns has over 256 solutions, and a field of that degree is of no use. */
const MAX_UNKNOWNS = 9;

/** One with so many or more is solved in seconds only if it is special, so it gets only this share of the time. */
const LARGE_SYSTEM = { unknowns: 8, share: 0.7 };

/** The surface is rational by Noether's theorem, but out of reach. */
export class TooManyFibres extends ParasolError {
  constructor() {
    super(
      "limit",
      "the surface is rational, since it has a pencil of conics, but so many of those are singular that the algebraic numbers for a parametrization were not found",
    );
  }
}

/** A point with polynomial coordinates of least degree. */
function leastSection(field: Tower, gram: Matrix<Fraction>, x: Variable): ProjectivePoint {
  const domain = polynomials(field, x);
  const form = new TernaryForm(field, gram, domain);
  for (const prime of domain.primes(form.determinant) ?? []) form.minimizeAt(prime);
  const zero = form.reduce();
  if (zero !== null) return zero;
  const degrees = form.gram.map((row, k) => row[k].degree(x));
  for (let top = Math.max(...degrees); ; top++) {
    const counts = degrees.map((degree) => Math.floor((top - degree) / 2) + 1);
    // One more unknown than equations always leaves a solution.
    const monomials = counts
      .flatMap((count, axis) => Array.from({ length: count }, (_, e) => ({ axis, e })))
      .sort((a, b) => a.e - b.e)
      .slice(0, top + 2);
    if (monomials.length > MAX_UNKNOWNS) throw new TooManyFibres();
    for (let first = 0; first < monomials.length; first++) {
      const unknowns = monomials.slice(first + 1).map(() => field.pool.fresh());
      const weights = [
        ...monomials.slice(0, first).map(() => field.zero),
        field.one,
        ...unknowns.map((v) => field.variable(v)),
      ];
      const vectorFor = (values: readonly Fraction[]): Fraction[] =>
        degrees.map((_, axis) =>
          combination(
            field,
            values,
            monomials.map((m) => (m.axis === axis ? field.variable(x, m.e) : field.zero)),
          ),
        );
      const vector = vectorFor(weights);
      const value = dot(
        field,
        vector,
        form.gram.map((row) => dot(field, row, vector)),
      );
      const equations = coefficients(field.of(value.num), x).filter((f) => !f.isZero);
      const solve = (): Component[] => solveSystem(field, equations, unknowns);
      const components =
        monomials.length < LARGE_SYSTEM.unknowns
          ? solve()
          : field.ring.kernels.deadline.withShare(LARGE_SYSTEM.share, solve);
      if (components === null) throw new TooManyFibres();
      const [found] = components
        .flatMap((component) => {
          const point = somePoint(component, unknowns);
          return point ? [[...weights.slice(0, first + 1), ...point.map((f) => f.in(component.field))]] : [];
        })
        .sort((a, b) => towerDegree(commonField(a)) - towerDegree(commonField(b)));
      if (found)
        return transpose(form.basis, 3).map((column) => combination(commonField(found), vectorFor(found), column));
    }
  }
}

/** For a conic over K(x), by the lines through such a point. */
export function conicBySection(conic: Hypersurface, x: Variable, t: Variable): Parametrization | null {
  const {
    polynomial: { field: constants },
    coordinates,
  } = conic;
  const h = constants.pool.fresh();
  const entries = withoutDenominators(constants, gramMatrix(homogenized(conic, h), [...coordinates, h]).flat());
  const gram = [0, 3, 6].map((start) => entries.slice(start, start + 3));
  const section = leastSection(constants, gram, x);
  if (section[2].isZero) return null;
  const field = commonField(section);
  const P = withoutDenominators(field, section);
  const D = [field.one, field.variable(t), field.zero];
  const [along, across] = [D, P].map((vector) =>
    dot(
      field,
      vector,
      gram.map((row) => dot(field, row, D)),
    ),
  );
  const point = P.map((entry, k) => entry.mul(along).sub(D[k].mul(across).mul(2)));
  const [run, rise] = coordinates.map((v, k) => field.variable(v).mul(P[2]).sub(P[k]).formal);
  return {
    parameters: [t],
    ...projectivePoint(field, point.slice(0, 2), point[2]),
    inverse: [rise.div(run)],
    method: "section",
  };
}

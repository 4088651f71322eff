// Decides whether a conic over K(x) has a rational general solution without finding a point of it first, which may take a
// large number field.
//
// The associated equation is a Riccati equation exactly if the solutions move the conic's coordinates v by a linear system
// v′ = M·v. Scaled so that it keeps the conic's form, that system has its Galois group in SO(3), the image of the Riccati
// equation's. So the general solution is rational exactly if the system has three rational solutions. In that basis the
// conic is constant, and the slope of the lines through any point of it is a first integral.
import { integers, polynomials } from "../../../algebra/factor/euclidean.js";
import { anySquareRoot } from "../../../algebra/factor/roots.js";
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { dot, nullSpace, solveLinear, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { coefficientRows, withoutDenominators } from "../../../algebra/linear/relations.js";
import { remainder } from "../../../algebra/polynomials/univariate.js";
import { rationalSolutions } from "../../../calculus/linear-ode.js";
import { looksNegative } from "../../../differential/signs.js";
import { COORDINATE_LINES, pointOnConic, pointOnLine, rationalPointOnConic } from "../../../geometry/conic.js";
import { TernaryForm } from "../../../geometry/ternary-form.js";
import { ParasolError } from "../../../kernel/errors.js";
import { gcdOfAll, type Variable } from "../../../kernel/polynomial.js";
import type { FirstOrderOde } from "../../shapes.js";

function determinantOf([[a, b, c], [, d, e], [, , f]]: Matrix<Fraction>): Fraction {
  return a
    .mul(d.mul(f).sub(e.mul(e)))
    .sub(b.mul(b.mul(f).sub(c.mul(e).mul(2))))
    .sub(c.mul(c).mul(d));
}

/** The M of v′ = M·v, up to a multiple of the identity, or null if there is none. */
function projectiveFlow({ polynomial: F, x, y, p }: FirstOrderOde, given: readonly Fraction[]): Fraction[][] | null {
  const field = commonField([F, ...given]);
  const v = withoutDenominators(field, given);
  const separant = F.partial(p);
  const across = (f: Fraction): Fraction => f.derivative(x).add(f.partial(y).mul(field.variable(p)));
  const rates = v.map((f) =>
    across(f)
      .mul(separant)
      .sub(across(F).mul(f.partial(p))),
  );
  // v₂·vᵢ′ − vᵢ·v₂′ = v₂·(M·v)ᵢ − vᵢ·(M·v)₂ on the curve, for i = 0 and 1, with M₂₂ = 0.
  const entries = [0, 1, 2].flatMap((row) => [0, 1, 2].map((column) => [row, column])).slice(0, -1);
  const rows = [0, 1].flatMap((i) => {
    const terms = entries.map(([row, column]) =>
      (row === i ? v[2] : row === 2 ? v[i].neg() : field.zero).mul(v[column]).mul(separant),
    );
    const sides = [...terms, v[i].mul(rates[2]).sub(v[2].mul(rates[i]))].map((f) => remainder(f, F, p));
    return coefficientRows(field, withoutDenominators(field, sides), [y, p]);
  });
  const solution = nullSpace(field, rows, entries.length + 1).find((vector) => !vector[entries.length].isZero);
  return solution ? [0, 3, 6].map((start) => solution.with(entries.length, field.zero).slice(start, start + 3)) : null;
}

/** A basis of the rational solutions of v′ = M·v, from the equation for one combination of its entries. */
function rationalVectors(field: Tower, M: Matrix<Fraction>, x: Variable): (readonly Fraction[])[] {
  const next = (row: readonly Fraction[]): Fraction[] =>
    transpose(M, 3).map((column, k) => dot(field, row, column).add(row[k].derivative(x)));
  for (let k = 0; ; k++) {
    const shifted = field.variable(x).add(k - 3);
    const first =
      k < 3 ? [0, 1, 2].map((j) => field.integer(Number(j === k))) : [0, 1, 2].map((j) => shifted.pow(j * (k - 2)));
    const rows = [first, next(first), next(next(first))];
    const [operator, ...more] = nullSpace(field, transpose([...rows, next(rows[2])], 3), 4);
    if (more.length > 0 || operator[3].isZero) continue;
    return rationalSolutions({
      field,
      x,
      operator: withoutDenominators(field, operator),
      rightSide: field.zero,
    }).homogeneous.map(
      (w) => solveLinear(field, rows, [w, w.derivative(x), w.derivative(x).derivative(x)], 3).particular ?? [],
    );
  }
}

/** A basis in which a constant form is short, so that a point of it needs only a short square root. */
function shortBasis(field: Tower, gram: Matrix<Fraction>): Matrix<Fraction> {
  const entries = withoutDenominators(field, gram.flat());
  const [a] = field.freeVariablesOf(entries);
  const domain = a === undefined ? integers(field) : polynomials(field, a);
  const form = new TernaryForm(
    field,
    [0, 3, 6].map((start) => entries.slice(start, start + 3)),
    domain,
  );
  if (a === undefined && !entries.every(({ isNumber }) => isNumber)) return form.basis;
  for (const prime of domain.primes(form.determinant) ?? []) form.minimizeAt(prime);
  form.reduce();
  return form.basis;
}

/** Two such lines, for the conic that the functions `forms` map the curve to; or why there is no rational general solution. */
export function linesByFlow(
  ode: FirstOrderOde,
  forms: readonly Fraction[],
  gram: Matrix<Fraction>,
): Matrix<Fraction> | string {
  const { x } = ode;
  const field = commonField([...gram.flat(), ode.polynomial]);
  const M = projectiveFlow(ode, forms);
  if (M === null) return "the associated equation is neither linear nor a Riccati equation";
  const determinant = determinantOf(gram);
  const shift = determinant
    .derivative(x)
    .div(determinant)
    .sub(field.sum(M.map((row, k) => row[k])))
    .div(3);
  const solutions = rationalVectors(
    field,
    M.map((row, k) => row.with(k, row[k].add(shift))),
    x,
  );
  if (solutions.length < 3) return "the associated equation has no rational general solution";
  const polar = (v: readonly Fraction[]): Fraction[] => gram.map((row) => dot(commonField(v), row, v));
  const gramOn = (vectors: Matrix<Fraction>): Fraction[][] =>
    vectors.map(polar).map((line) => vectors.map((v) => dot(field, line, v).div(determinant)));
  const combined = (vectors: Matrix<Fraction>, weights: readonly Fraction[]): Fraction[] =>
    transpose(vectors, 3).map((column) => dot(commonField([field.one, ...weights]), weights, column));
  const basis = shortBasis(field, gramOn(solutions)).map((weights) => combined(solutions, weights));
  const constant = gramOn(basis);
  const realRoot = (a: Fraction): Fraction | null => (looksNegative(a) ? null : anySquareRoot(a));
  const point =
    COORDINATE_LINES.reduce(
      (found, line) => found ?? pointOnLine(constant, line, realRoot),
      rationalPointOnConic(constant),
    ) ?? pointOnConic(constant, []);
  if (point === null) throw new ParasolError("internal", "a constant conic has no point");
  // The lines through a point are the polars of the points on its tangent.
  const larger = commonField([field.one, ...point]);
  const lines = nullSpace(larger, [combined(constant, point)], 3).map((weights) => polar(combined(basis, weights)));
  const entries = withoutDenominators(larger, lines.flat());
  const content = larger.of(
    gcdOfAll(
      field.ring,
      entries.map(({ num }) => num),
    ),
  );
  return [0, 3].map((start) => entries.slice(start, start + 3).map((entry) => entry.div(content)));
}

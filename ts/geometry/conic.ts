// A point on a smooth conic. Over K(x) there always is one once the constants are extended (Vo's Proposition 4.2.1);
// over Q, and over Q with parameters, the search finds one if there is any.
import { integers, polynomials } from "../algebra/factor/euclidean.js";
import { adjoinRoot, adjoinSquareRoot, squareRoot, squareRootModulo } from "../algebra/factor/roots.js";
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { dot, transpose, type Matrix } from "../algebra/linear/matrix.js";
import { withoutDenominators } from "../algebra/linear/relations.js";
import { integerWithCharacter, isSquareModulo } from "../algebra/modular/characters.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import { MAX_FIELD_DEGREE, towerDegree } from "./hypersurface.js";
import type { ProjectivePoint } from "./lines.js";
import { TernaryForm, type Obstruction } from "./ternary-form.js";

export const COORDINATE_LINES = [
  [0, 1],
  [0, 2],
  [1, 2],
];

/** The point that the search is after needs a field that is too large to compute in. */
export class LargeField extends ParasolError {
  constructor() {
    super("limit", `a point of the conic needs algebraic numbers of degree above ${MAX_FIELD_DEGREE}`);
  }
}

/** The symmetric matrix of a quadratic form, doubled. */
export function gramMatrix(form: Fraction, variables: readonly Variable[]): Fraction[][] {
  return variables.map((u) => variables.map((v) => form.partial(u).partial(v)));
}

/** The same conic. */
export function withPolynomialEntries(field: Tower, gram: Matrix<Fraction>): Fraction[][] {
  const entries = withoutDenominators(
    field,
    gram.flat().map((entry) => entry.in(field)),
  );
  return [0, 3, 6].map((start) => entries.slice(start, start + 3));
}

/** Where the conic meets a coordinate line, by a square root that `rootOf` may fail to supply. */
export function pointOnLine(
  gram: Matrix<Fraction>,
  [i, j]: readonly number[],
  rootOf: (a: Fraction) => Fraction | null,
): ProjectivePoint | null {
  const { field } = gram[0][0];
  const origin = [field.zero, field.zero, field.zero];
  const zero = [i, j].find((k) => gram[k][k].isZero);
  if (zero !== undefined) return origin.with(zero, field.one);
  const root = rootOf(gram[i][j].mul(gram[i][j]).sub(gram[i][i].mul(gram[j][j])));
  return root && origin.with(i, root.sub(gram[i][j])).with(j, gram[i][i]);
}

/** One on a coordinate line, over the field of the entries. */
export function obviousPoint(gram: Matrix<Fraction>): ProjectivePoint | null {
  return COORDINATE_LINES.reduce<ProjectivePoint | null>(
    (found, line) => found ?? pointOnLine(gram, line, squareRoot),
    null,
  );
}

/** A constant whose square root makes the non-square a square. Modulo a prime of odd degree, the norm does if any does. */
function constantOfSameClass({ prime, nonSquare }: Obstruction, x: Variable): Fraction | null {
  const { field } = prime;
  const small = integerWithCharacter(field, (map) => {
    const root = map.target.simpleRoots(map.coefficientsOf(prime.num, x))?.at(0);
    if (root === undefined) return null;
    map.assign(x, root);
    return isSquareModulo(map.target, map.apply(nonSquare) ?? 0);
  });
  const isOdd = prime.degree(x) % 2 === 1;
  const constant = small ? field.integer(small) : isOdd ? field.extend(prime, x).norm(nonSquare) : null;
  return constant && squareRootModulo(nonSquare.mul(constant), prime, x) && constant;
}

/** Constants over which the square root exists, or which are a step towards that. */
function extensionAgainst(obstruction: Obstruction, x: Variable): Tower {
  const { prime, nonSquare } = obstruction;
  const constant = nonSquare.has(x) ? constantOfSameClass(obstruction, x) : nonSquare;
  return (constant ? adjoinSquareRoot(constant.in(prime.field)) : adjoinRoot(prime, x)).field;
}

/** `extend` is null to stay in the field, or else lists the variables that new radicals must be free of. */
function search(
  field: Tower,
  given: Matrix<Fraction>,
  extend: readonly Variable[] | null,
  start = field,
): ProjectivePoint | null {
  const gram = withPolynomialEntries(field, given);
  const entries = gram.flat();
  const obvious = obviousPoint(gram);
  if (obvious !== null) return obvious;
  const variables = field.freeVariablesOf(entries);
  const x = extend === null ? variables.at(0) : variables.find((v) => extend.includes(v));
  if (extend !== null && x === undefined) {
    const shortestLine = COORDINATE_LINES.map((line) => ({
      line,
      size: line.reduce((sum, k) => sum + field.size(gram[k][k]), 0),
    })).sort((a, b) => a.size - b.size)[0].line;
    return search(field, gram, null) ?? pointOnLine(gram, shortestLine, adjoinSquareRoot);
  }
  if (x === undefined && !entries.every((entry) => entry.isNumber)) return null;

  const domain = x === undefined ? integers(field) : polynomials(field, x);
  const form = new TernaryForm(field, gram, domain);
  let zero = form.reduce();
  const primes = zero === null ? domain.primes(form.determinant) : [];
  if (primes === null) return null;
  for (const prime of primes) {
    const obstruction = zero === null ? form.minimizeAt(prime) : null;
    if (obstruction === null) {
      zero ??= form.reduce();
      continue;
    }
    if (extend === null || x === undefined) return null;
    const larger = extensionAgainst(obstruction, x);
    if (towerDegree(larger) > MAX_FIELD_DEGREE * towerDegree(start)) throw new LargeField();
    return extend.some((v) => larger.levels.some((level) => level.dependsOn(v)))
      ? null
      : search(larger, gram, extend, start);
  }
  if (zero !== null) return zero;
  // The form is now diagonal, and free of x; over Z its entries are ±1.
  const point = x === undefined ? obviousPoint(form.gram) : search(field, form.gram, extend);
  return point && transpose(form.basis, 3).map((column) => dot(commonField(point), point, column));
}

/** A point over the field of the entries, or null. */
export function rationalPointOnConic(gram: Matrix<Fraction>): ProjectivePoint | null {
  return search(commonField(gram.flat()), gram, null);
}

/** A point that is rational in the given variables, over an extension if need be. With two or more of them it may be null. */
export function pointOnConic(gram: Matrix<Fraction>, rationalIn: readonly Variable[]): ProjectivePoint | null {
  return search(commonField(gram.flat()), gram, rationalIn);
}

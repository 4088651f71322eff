// Solves a polynomial by radicals where that stays readable: quadratics and pure powers, nested through a decomposition.
// By Ritt's theorem the other indecomposable polynomials with radical inverses are Chebyshev's and those of degree 4,
// whose formulas are worse than the equation.
import { extractSquare, rootsInField } from "../algebra/factor/roots.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { SeriesRing } from "../algebra/polynomials/series.js";
import { coefficients, divide, fromCoefficients, monic } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import type { DifferentialField } from "./field.js";
import { looksNegative } from "./signs.js";

/** f = outer(inner) with an inner polynomial of this degree, which agrees with the root of f at infinity; or null. */
function decompose(f: Fraction, y: Variable, degree: number): { outer: Fraction; inner: Fraction } | null {
  const { field } = f;
  const count = f.degree(y) / degree;
  const series = new SeriesRing(field, y, degree);
  const reversed = fromCoefficients(field, coefficients(f, y).reverse(), y);
  let root = field.one;
  for (let k = 1; k < degree; k++)
    root = root.add(
      series
        .truncate(reversed.sub(root.pow(count)))
        .coefficient(y, k)
        .div(count)
        .mul(field.variable(y, k)),
    );
  const inner = fromCoefficients(field, coefficients(root, y, degree + 1).reverse(), y);
  const digits: Fraction[] = [];
  for (let rest = f; !rest.isZero;) {
    const [higher, digit] = divide(rest, inner, y);
    if (digit.has(y)) return null;
    digits.push(digit);
    rest = higher;
  }
  return { outer: fromCoefficients(field, digits, y), inner };
}

/** Both signs of an even root, and one value of an odd one: the real one for a number, and else the principal. */
function roots(functions: DifferentialField, value: Fraction, index: number): Fraction[] {
  if (value.isZero) return [value];
  if (index % 2 === 1 && value.isNumber && looksNegative(value)) return [roots(functions, value.neg(), index)[0].neg()];
  const whole = { outside: value.field.one, inside: value };
  const { outside, inside } =
    index === 2
      ? [whole, extractSquare(value)].reduce((a, b) =>
          b.inside.termCount <= a.inside.termCount + 1 &&
          (b.inside.termCount < a.inside.termCount - 1 || functions.within(b.outside).length === 0)
            ? b
            : a,
        )
      : whole;
  const root = functions.power(inside, value.field.rational(1, index)).mul(outside);
  return index % 2 === 0 ? [root, root.neg()] : [root];
}

/** The roots in y, up to odd roots of unity; null if they are not of this kind. No function has y inside. */
export function solveByRadicals(functions: DifferentialField, polynomial: Fraction, y: Variable): Fraction[] | null {
  const { field, num } = polynomial;
  const degree = num.degree(y);
  if (degree === 1) return [field.ratio(num.coefficient(y, 0).neg(), num.lead(y))];
  if (degree === 2) {
    const lead = num.lead(y);
    const [centre, product] = [
      field.ratio(num.coefficient(y, 1), lead.scale(-2n)),
      field.ratio(num.coefficient(y, 0), lead),
    ];
    return roots(functions, centre.pow(2).sub(product), 2).map((root) => root.add(centre));
  }
  const f = monic(polynomial, y);
  const centre = f.coefficient(y, degree - 1).div(-degree);
  const value = field.variable(y).sub(centre).pow(degree).sub(f);
  if (!value.has(y)) return roots(functions, value, degree).map((root) => root.add(centre));
  for (let inner = degree >> 1; inner > 1; inner--) {
    const parts = degree % inner === 0 ? decompose(f, y, inner) : null;
    const found =
      parts &&
      solveByRadicals(functions, parts.outer, y)?.map((level) => solveByRadicals(functions, parts.inner.sub(level), y));
    if (found?.every((each) => each !== null)) return found.flat();
  }
  return null;
}

/** Extends the constants by a cube root or a real square root, if that splits a monic irreducible polynomial into quadratics. */
export function splitByRadicals(functions: DifferentialField, minimal: Fraction, z: Variable): boolean {
  const { field } = functions;
  const degree = minimal.degree(z);
  const depressed = minimal.substitute(z, field.variable(z).sub(minimal.coefficient(z, degree - 1).div(degree)));
  const [r, q, p] = coefficients(depressed, z);
  if (degree === 3 && q.isZero) functions.root(depressed, z);
  if (degree === 4) {
    const squares = rootsInField(
      fromCoefficients(field, [q.mul(q).neg(), p.mul(p).sub(r.mul(4)), p.mul(2), field.one], z),
      z,
    );
    const usable = squares.map((square) => (square.isZero ? p.mul(p).sub(r.mul(4)) : square));
    if (usable.length > 0) functions.sqrt(usable.find((square) => !looksNegative(square)) ?? usable[0]);
  }
  return functions.field !== field;
}

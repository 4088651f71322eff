// The logarithmic part of ∫ f·√R in any genus (Abel, Chebyshev and Trager). The poles whose residues are positive
// multiples of one √d, counted by those multiples, make a divisor D. If N·D is the divisor of the zeros of a function
// A − B·√(d·R), branch points aside, then the inverse tangent of B·√(d·R)/A has these residues.
import { factorOver } from "../../algebra/factor/extension.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { divide, inverseModulo, lowestTerms, remainder, valueModulo } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { commonMeasure, type Exponential } from "./exponential.js";
import type { Primitive } from "./primitive.js";
import { reduceOnCurve, type KnownIntegral } from "./reduction.js";

/** Of N·D. It covers every torsion point of an elliptic curve over Q, whose orders are at most 12 (Mazur). */
const MAX_DIVISOR_DEGREE = 24;
/** Roots of parameters cannot be tried at numbers first. */
const MAX_DEGREE_WITH_NESTED_ROOTS = 4;
/** With parameters, the continued fraction of a divisor that is not torsion soon grows past this. */
const MAX_TERMS = 400;

/** The residue over the roots of `place` is numerator/√R, and its square is a constant. */
interface Pole {
  readonly place: Fraction;
  readonly numerator: Fraction;
  readonly square: Fraction;
}

/** atanh(√d·ratio·θ)/√d for θ = √radicand, in real form. The reciprocal argument serves as well. */
export function inverseTangentOfRoot(
  functions: DifferentialField,
  theta: Fraction,
  radicand: Fraction,
  given: Fraction,
  d: Fraction,
  x: Variable,
): KnownIntegral {
  const reciprocal = given.mul(d).mul(radicand).inv();
  const ratio = reciprocal.termCount < given.termCount ? reciprocal : given;
  const slope = ratio.derivative(x).add(ratio.mul(radicand.derivative(x)).div(radicand.mul(2)));
  const primitive = (): Primitive => {
    const name = looksNegative(d) ? "atan" : "atanh";
    const root = functions.sqrt(name === "atan" ? d.neg() : d).mul(ratio.num.leadingCoefficient < 0n ? -1 : 1);
    const coefficient = root.inv();
    return { rest: functions.field.zero, terms: [{ name, coefficient, argument: ratio.mul(theta).mul(root) }] };
  };
  return { factor: slope.div(ratio.mul(ratio).mul(radicand).mul(d).neg().add(1)), primitive };
}

/** Of f·√curve, which has simple poles. Those whose residues have a degree above 2 are left out. */
function polesOf(f: Fraction, curve: Fraction, x: Variable): Pole[] {
  const [num, den] = lowestTerms(f.mul(curve), x);
  return factorOver(den, x).flatMap(({ base: place }) => {
    const numerator = valueModulo(num.div(den.derivative(x)), place, x);
    const square = numerator && valueModulo(numerator.mul(numerator).div(curve), place, x);
    return numerator && square && !square.has(x) ? [{ place, numerator, square }] : [];
  });
}

/** Sets of poles whose residues are rational multiples of each other. */
function commensurable(poles: readonly Pole[]): Pole[][] {
  const classes: Pole[][] = [];
  for (const pole of poles) {
    const known = classes.find(([{ square }]) => {
      const ratio = pole.square.div(square);
      return ratio.isNumber && extractSquare(ratio).inside.isOne;
    });
    if (known?.push(pole) === undefined) classes.push([pole]);
  }
  return classes;
}

/** B/A for a function A − B·√square with only these zeros, from the continued fraction of root/zeros; or null. */
function functionWithZeros(zeros: Fraction, root: Fraction, square: Fraction, x: Variable): Fraction | null {
  const { zero, one } = zeros.field;
  let [earlierA, earlierB, A, B] = [zeros, zero, root, one];
  while (!A.isZero && A.termCount <= MAX_TERMS) {
    const poleOrder = Math.max(2 * A.degree(x), 2 * B.degree(x) + square.degree(x));
    if (poleOrder <= zeros.degree(x) + square.degree(x)) {
      const norm = A.mul(A).sub(B.mul(B).mul(square));
      if (norm.degree(x) === poleOrder && remainder(zeros.mul(square), norm, x).isZero) return B.div(A);
    } else if (B.degree(x) > A.degree(x)) {
      return null;
    }
    const [quotient, rest] = divide(earlierA, A, x);
    const scale = rest.isZero ? one : rest.lead(x);
    [earlierA, earlierB, A, B] = [A, B, rest.div(scale), earlierB.sub(quotient.mul(B)).div(scale)];
  }
  return null;
}

/** For a curve of even degree, with no residue at infinity. */
function torsionFunction(
  poles: readonly Pole[],
  curve: Fraction,
  x: Variable,
): { ratio: Fraction; d: Fraction } | null {
  const { field } = curve;
  const sizes = poles.map(({ square }) => extractSquare(square.div(poles[0].square)).outside);
  const measure = commonMeasure(sizes);
  if (measure === null) return null;
  const multiples = sizes.map((size) => Number(size.div(measure).integer));
  const d = poles[0].square.mul(measure.pow(2));
  const square = curve.mul(d);
  const support = field.product(poles.map(({ place }) => place));
  const divisor = field.product(poles.map(({ place }, k) => place.pow(Math.abs(multiples[k]))));
  const parts = [square, divisor, ...poles.map(({ numerator }) => numerator)];
  const hasRootOfParameter = field.levels.some(
    (level) => level.minimal.variables.length > 1 && parts.some((part) => part.has(level.generator)),
  );
  const maxDegree = hasRootOfParameter ? MAX_DEGREE_WITH_NESTED_ROOTS : MAX_DIVISOR_DEGREE;
  // 1/√square at the points of D, which Newton's method lifts.
  let inverse = field.sum(
    poles.map(({ place, numerator }, k) => {
      const others = support.div(place);
      return inverseModulo(others.mul(numerator), place, x).mul(others).mul(Math.abs(multiples[k]));
    }),
  );
  for (let zeros = divisor; zeros.degree(x) <= maxDegree; zeros = zeros.mul(divisor)) {
    for (;;) {
      if (inverse.termCount > MAX_TERMS) return null;
      const error = remainder(remainder(inverse.mul(inverse), zeros, x).mul(square).sub(1), zeros, x);
      if (error.isZero) break;
      inverse = remainder(inverse.sub(inverse.mul(error).div(2)), zeros, x);
    }
    const ratio = functionWithZeros(zeros, remainder(inverse.mul(square), zeros, x), square, x);
    if (ratio !== null) return { ratio, d };
  }
  return null;
}

/** A torsion divisor stays so at numbers for the parameters, where the search is far cheaper. */
function mayBeTorsion(poles: readonly Pole[], curve: Fraction, x: Variable): boolean {
  const parts = [curve, ...poles.flatMap(({ place, numerator }) => [place, numerator])];
  const parameters = [...new Set(parts.flatMap((f) => f.variables))].filter(
    (v) => v !== x && curve.field.levels.every((level) => level.generator !== v && !level.dependsOn(v)),
  );
  const at = (f: Fraction): Fraction => parameters.reduce((g, v, k) => g.substitute(v, 101 + 46 * k * (k + 3)), f);
  const images = poles.map(({ place, numerator, square }) => ({
    place: at(place),
    numerator: at(numerator),
    square: at(square),
  }));
  return parameters.length === 0 || torsionFunction(images, at(curve), x) !== null;
}

/** One for each class of residues of θ·f that a logarithm accounts for. */
export function torsionLogarithms(
  functions: DifferentialField,
  { theta, radical }: Exponential,
  f: Fraction,
  x: Variable,
): KnownIntegral[] {
  if (radical?.index !== 2) return [];
  const { field } = functions;
  const { radicand } = radical;
  // An ordinary point goes to infinity.
  let origin = 0;
  while (f.at(x, origin) === null || (radicand.at(x, origin)?.isZero ?? true)) origin++;
  const X = field.variable(x);
  const moved = (g: Fraction): Fraction => g.substitute(x, X.inv().add(origin));
  const { outside, inside: curve } = extractSquare(moved(radicand));
  const reduced = reduceOnCurve(field, { radicand: curve, index: 2 }, moved(f).mul(outside).div(X.pow(2)), x);
  return commensurable(reduced === null ? [] : polesOf(reduced.left, curve, x)).flatMap((poles) => {
    const found = mayBeTorsion(poles, curve, x) ? torsionFunction(poles, curve, x) : null;
    const ratio = found?.ratio.div(outside).substitute(x, X.sub(origin).inv());
    return found && ratio ? [inverseTangentOfRoot(functions, theta, radicand, ratio, found.d, x)] : [];
  });
}

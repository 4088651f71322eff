// Rational solutions of ω′ = b₀ + b₁ω + b₂ω² (Vo's Algorithms 4 and 11).
//
// There are none, one, two or a one-parameter family. Conjugation permutes them, so a single one and the family are
// defined over the field K of the coefficients, and a pair over K or a quadratic extension. That spares the splitting
// field of the poles: look for one solution over K, get the others from a linear equation, and failing that look for a
// conjugate pair, whose difference is a constant over a rational solution of the symmetric square.
import { factorOver } from "../../algebra/factor/extension.js";
import { anySquareRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { polynomialSolutions, rationalSolutions } from "../linear-ode.js";
import { analyseInfinity, analysePole, type LocalAnalysis, type LocalChoice } from "./riccati-local.js";

/** b₀, b₁ and b₂, in one field. The equation is linear if b₂ is zero. */
export type Riccati = readonly [Fraction, Fraction, Fraction];

export interface RationalSolutions {
  /** Of degree one in the constant. With its value at an infinite constant, it holds every rational solution. */
  family: Fraction | null;
  /** If there is no family: one from each class of conjugates. */
  isolated: Fraction[];
}

export interface RiccatiRequest {
  x: Variable;
  constant: Variable;
  /** Skips the search for isolated solutions. */
  familyOnly: boolean;
  /** Skips the search for a conjugate pair. */
  withoutPairs?: boolean;
  steps?: { add(strings: TemplateStringsArray, ...values: Fraction[]): void };
}

const NO_SOLUTIONS: RationalSolutions = { family: null, isolated: [] };

/** The coefficients of ω′ = f, if f is a polynomial of degree at most two in ω. */
export function asRiccati(f: Fraction, omega: Variable): Riccati | null {
  return f.den.has(omega) || f.degree(omega) > 2
    ? null
    : [f.coefficient(omega, 0), f.coefficient(omega, 1), f.coefficient(omega, 2)];
}

/** y = −b₂ω − shift turns the equation into y′ + y² = a. */
export function normalForm([b0, b1, b2]: Riccati, x: Variable): { a: Fraction; shift: Fraction } {
  const shift = b2.derivative(x).div(b2).add(b1).div(2);
  return { a: shift.mul(shift).sub(shift.derivative(x)).sub(b0.mul(b2)), shift };
}

function solveLinear([b0, b1]: Riccati, { x, constant, familyOnly }: RiccatiRequest): RationalSolutions {
  const { field } = b0;
  // The logarithmic derivative of a rational function vanishes at infinity.
  if (familyOnly && b1.num.degree(x) >= b1.den.degree(x)) return NO_SOLUTIONS;
  const { particular, homogeneous } = rationalSolutions({ field, x, operator: [b1.neg(), field.one], rightSide: b0 });
  if (particular === null) return NO_SOLUTIONS;
  if (homogeneous.length === 0) return { family: null, isolated: [particular] };
  return { family: particular.add(homogeneous[0].mul(field.variable(constant))), isolated: [] };
}

/** One choice at each place, such that the number of other poles is a whole number. */
function* admissibleChoices(
  places: readonly LocalAnalysis[],
  total: Fraction,
  chosen: readonly LocalChoice[] = [],
): Generator<readonly LocalChoice[]> {
  if (chosen.length < places.length) {
    for (const choice of places[chosen.length].choices)
      yield* admissibleChoices(places, total.add(choice.share), [...chosen, choice]);
  } else if ((total.integer ?? -1n) >= 0n) {
    yield chosen;
  }
}

/** With y = (z′ ± c)/(2z) and z‴ = 4a·z′ + 2a′·z, where c² = z′² − 2z·z″ + 4a·z² is a constant. */
function conjugatePair(a: Fraction, x: Variable): Fraction[] {
  const { field } = a;
  const operator = [a.derivative(x).mul(-2), a.mul(-4), field.zero, field.one];
  return rationalSolutions({ field, x, operator, rightSide: field.zero }).homogeneous.map((z) => {
    const slope = z.derivative(x);
    const square = slope
      .mul(slope)
      .sub(z.mul(slope.derivative(x)).mul(2))
      .add(a.mul(z).mul(z).mul(4));
    return slope.add(anySquareRoot(square)).div(z.mul(2));
  });
}

function solveNormal(a: Fraction, { x, constant, familyOnly, withoutPairs }: RiccatiRequest): RationalSolutions {
  const { field } = a;
  // Algorithm 11, step 5 (4, step 9): the poles, with conjugate ones together. A constant a is no case apart, as it is
  // in steps 3 and 4 (2 to 7).
  const growth = a.isZero ? -2 : a.num.degree(x) - a.den.degree(x);
  if (growth > -2 && (familyOnly || growth % 2 !== 0)) return NO_SOLUTIONS;
  const poles = factorOver(lowestTerms(a, x)[1], x);
  if (poles.some(({ exponent }) => exponent > 1 && exponent % 2 === 1)) return NO_SOLUTIONS;
  // Algorithm 4, step 8.
  // A family needs "suitable poles" (Definition 4.4.2).
  if (familyOnly && poles.some(({ exponent }) => exponent !== 2)) return NO_SOLUTIONS;
  // Step 6 (10 and 11): the possible polar parts at each place.
  const places = [analyseInfinity(a, x), ...poles.map((pole) => analysePole(a, pole, x))];
  if (familyOnly && !places.every(({ integerGap }) => integerGap)) return NO_SOLUTIONS;

  // Steps 7, 8 and 10 (12): each combination that leaves a whole number of other poles.
  for (const choices of places.every(({ choices }) => choices.length > 0)
    ? admissibleChoices(places, field.zero)
    : []) {
    // Steps 9, 11 and 12. This linear equation also replaces the nonlinear system of Algorithm 4, steps 13 and 14.
    // y = polar + P′/P, for a polynomial P that satisfies (5.16).
    const polar = field.sum(choices.map(({ part }) => part));
    const operator = [polar.derivative(x).add(polar.mul(polar)).sub(a), polar.mul(2), field.one];
    const { homogeneous } = polynomialSolutions({ field, x, operator, rightSide: field.zero });
    const withPoles = (p: Fraction): Fraction => polar.add(p.derivative(x).div(p));
    if (homogeneous.length === 2)
      return { family: withPoles(homogeneous[1].add(homogeneous[0].mul(field.variable(constant)))), isolated: [] };
    if (homogeneous.length === 0 || familyOnly) continue;
    // Any other is first + 1/w, with w′ = 2·first·w + 1.
    const first = withPoles(homogeneous[0]);
    const { particular } = rationalSolutions({ field, x, operator: [first.mul(-2), field.one], rightSide: field.one });
    return { family: null, isolated: particular === null ? [first] : [first, first.add(particular.inv())] };
  }
  return familyOnly || withoutPairs ? NO_SOLUTIONS : { family: null, isolated: conjugatePair(a, x) };
}

export function solveRiccati(equation: Riccati, request: RiccatiRequest): RationalSolutions {
  if (equation[2].isZero) return solveLinear(equation, request);
  // Step 1 of both: the normal form.
  const { a, shift } = normalForm(equation, request.x);
  if (request.steps) request.steps.add`The normal form of the Riccati equation is v' + v^2 = ${a}.`;
  const { family, isolated } = solveNormal(a, request);
  // Step 15 of both: back to ω.
  const back = (y: Fraction): Fraction => y.add(shift).div(equation[2]).neg();
  return { family: family && back(family), isolated: isolated.map(back) };
}

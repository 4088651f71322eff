// All rational solutions of y′ = P/Q (Vo's Algorithms 9 and 10), and through a parametrization those of any equation
// whose curve has genus 0 (Algorithm 12).
import { absoluteFactors } from "../../../algebra/factor/absolute.js";
import { factorOver } from "../../../algebra/factor/extension.js";
import { valueAt } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { echelonForm, type Matrix } from "../../../algebra/linear/matrix.js";
import { padeApproximant, padeConditions } from "../../../algebra/linear/pade.js";
import { monomialsOf } from "../../../algebra/linear/relations.js";
import {
  coefficients,
  extractPower,
  fromCoefficients,
  lowestTerms,
  valueAtInfinity,
} from "../../../algebra/polynomials/univariate.js";
import { asRiccati, solveRiccati } from "../../../calculus/operators/riccati.js";
import { ParasolError } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { DirectMethod } from "../../../problem/method.js";
import { allOf } from "../../../problem/outcome.js";
import type { Steps } from "../../../problem/steps.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { satisfies } from "../../substitute.js";
import { associatedEquation, odeOfSlope } from "../associated.js";
import { Descent, ifZero, type Completion } from "./descent.js";
import { slopeOf } from "./first-degree.js";
import { solutionsWithFixedPoles } from "./fixed-poles.js";
import { orderBound } from "./order-bounds.js";

/** Terms beyond those that determine a Padé approximant. */
const SPARE_TERMS = 2;
/** Above this, Padé conditions on a series with a free coefficient are too large. */
const MAX_DEGREE_WITH_FREE_TERM = 2;

/**
 * Algorithm 9: a C with deg u(x, y(x)) ≤ deg v(x, y(x)) + C, given the polynomial Σ gᵢⱼ·Uⁱ·Vʲ that relates u and v.
 * It is monic of degree m in U, and each pole of a gᵢⱼ adds its order over m − i.
 */
function degreeExcess(relation: Fraction, x: Variable, u: Variable, v: Variable): number {
  const [
    {
      exponents: [m],
      coefficient: lead,
    },
    ...others
  ] = monomialsOf(relation, [u, v]);
  // Steps 3, 4 and 6: the share of one place, after dividing by the leading coefficient.
  const excess = (orderOf: (f: Fraction) => number): number =>
    Math.max(
      0,
      ...others.map(({ exponents: [i], coefficient }) => Math.floor((orderOf(lead) - orderOf(coefficient)) / (m - i))),
    );
  // Steps 5 and 7: the sum over its roots and infinity.
  const finite = factorOver(lead, x).map(
    ({ base }) => base.degree(x) * excess((f) => extractPower(f, base, x).exponent),
  );
  return finite.reduce(
    (sum, part) => sum + part,
    excess((f) => -f.degree(x)),
  );
}

/** For n = deg P = deg Q + 2 ≥ 3: n·deg y ≤ deg(P/Q) + C₁ + C₂, and deg y′ ≤ 2·deg y. */
function degreeBound({ field, polynomial, x, y, p }: FirstOrderOde): number {
  const [above, below] = [0, 1].map((k) => polynomial.num.coefficient(p, k));
  const n = above.degree(y);
  return field.pool.withScratch((u) => {
    const v = field.pool.fresh();
    const [U, V] = [u, v].map((w) => field.ring.variable(w));
    // Algorithm 9, steps 1 and 2, for each pair: the relation comes from a resultant, not from a Gröbner basis.
    const first = field.ring.variable(y, n).sub(U).resultant(above.sub(V), y);
    const second = above.mul(U).sub(field.ring.one).resultant(below.mul(U).sub(V), y).primitiveIn(v);
    return Math.floor((degreeExcess(field.of(first), x, u, v) + degreeExcess(field.of(second), x, u, v)) / (n - 2));
  });
}

/** For a matrix of full column rank: an element that vanishes wherever the rank drops. */
function rankDropLocus(field: Tower, matrix: Matrix<Fraction>): Fraction {
  const width = matrix[0].length;
  const minorOf = (rows: Matrix<Fraction>): Fraction | null => {
    const { divisors } = echelonForm(field, rows, width);
    return divisors.length === width ? field.product(divisors) : null;
  };
  const [first, second] = [matrix.slice(0, width), matrix.slice(-width)].map(minorOf);
  return first && second && field.levels.length === 0
    ? field.of(first.num.gcd(second.num))
    : (first ?? second ?? minorOf(matrix) ?? field.one);
}

/** From the Laurent series at infinity and their Padé approximants, which is far cheaper than an ansatz. Null where it is not. */
function solutionsOfDegree(ode: FirstOrderOde, degree: number): Fraction[] | null {
  const { polynomial, x, y, p } = ode;
  const top = Math.min(degree, orderBound(ode, null));
  const complete: Completion = ({ sum, rest: { field }, free }, assumed) => {
    const flip = (f: Fraction): Fraction => f.substitute(x, field.variable(x, -1));
    const series = coefficients(flip(sum.in(field)).mul(field.variable(x, top)), x, top + 2 * degree + SPARE_TERMS + 1);
    const approximant = padeApproximant(field, series, degree + top, degree);
    if (approximant === null) {
      if (free.length > 0) assumed.push(rankDropLocus(field, padeConditions(field, series, degree + top, degree)));
      return null;
    }
    const [num, den] = [approximant.numerator, approximant.denominator].map((part) => fromCoefficients(field, part, x));
    const candidate = flip(num.div(den)).mul(field.variable(x, top));
    assumed.push(field.of(den.den));
    return ifZero(
      valueAt(polynomial, [
        [p, candidate.derivative(x)],
        [y, candidate],
      ]),
      x,
      candidate,
      assumed,
    );
  };
  const descent = new Descent(ode, -2 * degree - SPARE_TERMS, complete, degree <= MAX_DEGREE_WITH_FREE_TERM);
  const found = descent.run(top);
  return descent.isIncomplete ? null : found.map(({ value }) => value);
}

/**
 * Where Q vanishes on a solution, y′ is infinite unless P vanishes too, which happens at fixed points only. So for a
 * factor q of Q, the poles of u = 1/q(x, y) do not move.
 */
function solutionsByReciprocal(ode: FirstOrderOde, constant: Variable): Fraction[] {
  const { field, polynomial, x, y, p } = ode;
  const [{ base }] = factorOver(polynomial.lead(p), y).sort((a, b) => a.base.degree(y) - b.base.degree(y));
  const q = field.of(base.num);
  const [u, slope] = [field.pool.fresh(), field.pool.fresh()];
  const level = q.mul(field.variable(u)).sub(1);
  const motion = field.variable(slope).add(
    q
      .derivative(x)
      .add(q.partial(y).mul(slopeOf(ode)))
      .mul(field.variable(u, 2)),
  );
  const reciprocal = {
    field,
    polynomial: field.of(level.num.resultant(motion.num, y).primitiveIn(slope)),
    x,
    y: u,
    p: slope,
  };
  const values = (solutionsWithFixedPoles(reciprocal, constant) ?? refuseMovingPoles()).filter(
    (value) => !value.isZero,
  );
  const lines = values
    .flatMap((value) => absoluteFactors(value.field.of(level.substitute(u, value).num), [y, x]))
    .filter((factor) => factor.base.degree(y) === 1);
  return lines
    .map((line) => line.base.coefficient(y, 0).div(line.base.lead(y)).neg())
    .filter((solution) => satisfies(ode, solution));
}

function refuseMovingPoles(): never {
  throw new ParasolError("internal", "the reciprocal's equation has moving poles");
}

/** Algorithm 10. A family's value at an infinite constant is listed too. */
function firstDegreeSolutions(ode: FirstOrderOde, constant: Variable, steps: Steps): Fraction[] {
  // Steps 4 and 5: a Riccati equation goes to Algorithm 11.
  const riccati = asRiccati(slopeOf(ode), ode.y);
  if (riccati !== null) {
    const { family, isolated } = solveRiccati(riccati, { x: ode.x, constant, familyOnly: false, steps });
    return family === null ? isolated : [family, valueAtInfinity(family, constant)].filter((value) => value !== null);
  }
  // Steps 1 to 3: unless deg P = deg Q + 2, the poles are fixed and Algorithm 7 applies.
  const withFixedPoles = solutionsWithFixedPoles(ode, constant);
  if (withFixedPoles !== null) return withFixedPoles;
  // Steps 7 and 8: the degree bound.
  const degree = degreeBound(ode);
  steps.add`A rational solution has degree at most ${degree}.`;
  // Steps 9 and 10, by series or a change of unknown in place of the thesis's ansatz.
  return solutionsOfDegree(ode, degree) ?? solutionsByReciprocal(ode, constant);
}

export const firstDegree: DirectMethod<FirstOrderView> = {
  name: "degree-bound",
  shape: algebraicFirstOrder,
  finds: ["rational"],
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) === 1,
  run: ({ ode, constant, steps }) => allOf(firstDegreeSolutions(ode, constant, steps), constant),
};

/** A solution that is not singular is a simple point of the curve, so it has a parameter, which may be infinite. */
export const parametrized: DirectMethod<FirstOrderView> = {
  name: "parametrized",
  shape: algebraicFirstOrder,
  finds: ["rational"],
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) > 1,
  run({ ode, constant, steps }) {
    const associated = associatedEquation(ode, steps);
    if ("reason" in associated && !associated.splits) return { status: "gave-up", reason: associated.reason };
    // If the curve splits, its rational points are where the components meet, and so singular.
    if ("reason" in associated) return { status: "all", solutions: [], lacksSingular: true };
    const {
      t,
      slope,
      curve: {
        point: [height],
      },
    } = associated;
    // Algorithm 12, step 7: solve the associated equation.
    const parameters = firstDegreeSolutions(odeOfSlope(slope, ode.x, t), constant, steps);
    const [num, den] = lowestTerms(height, t);
    const values = parameters
      .map((value) => [num, den].map((part) => part.substitute(t, value)))
      .filter(([, below]) => !below.isZero)
      .map(([above, below]) => above.div(below));
    // Steps 2 to 6: a point that the parametrization misses is that at t = ∞, or singular; the driver adds the singular
    // ones.
    const solutions = [...values, valueAtInfinity(height, t)]
      .filter((value) => value !== null)
      .filter((value) => satisfies(ode, value));
    return { ...allOf(solutions, constant), lacksSingular: true };
  },
};

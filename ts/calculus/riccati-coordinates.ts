// Looks for rational coordinates in which y′ = f(x, y) is a Riccati equation, so that it has a Riccati first integral.
// It follows a few changes of variable: powers of y, 1/y for Abel's first kind, and Liouville's for the second.
import { assign, valueAt } from "../algebra/evaluate.js";
import type { Fraction } from "../algebra/fraction.js";
import { invertMoebius } from "../algebra/moebius.js";
import { coefficients, deflated, lowestTerms } from "../algebra/univariate.js";
import { gcdOfNumbers } from "../kernel/integers.js";
import { alongFlow, type SlopeField } from "./first-integral.js";
import { hermiteReduce } from "./integrate/rational.js";
import { rationalSolutions } from "./linear-ode.js";

const MAX_CHANGES = 5;
/** Changes that lead somewhere keep the equation small. */
const MAX_TERMS = 80;

/** The equation in the coordinates u and v, which are functions of the original ones. */
export interface Coordinates {
  readonly flow: SlopeField;
  readonly u: Fraction;
  readonly v: Fraction;
}

/** With `next`, a function of the present coordinates, in place of the second one. */
function changed({ flow, u, v }: Coordinates, next: Fraction, slope: Fraction): Coordinates {
  return { flow: { ...flow, slope }, u, v: valueAt(next, assign([flow.x, flow.y], [u, v])) };
}

function byMoebius(coordinates: Coordinates, next: Fraction): Coordinates {
  const { flow } = coordinates;
  return changed(coordinates, next, alongFlow(flow, next).substitute(flow.y, invertMoebius(next, flow.y)));
}

function swapped({ flow: { slope, x, y }, u, v }: Coordinates): Coordinates {
  return { flow: { slope: slope.inv(), x: y, y: x }, u: v, v: u };
}

/** For (y + g)·y′ of degree 2 in y: w = m·(y + g) has w·w′ = f₁·w + f₀, and w − ∫f₁ is the next variable. */
function byLiouville(coordinates: Coordinates, pole: Fraction): Coordinates | null {
  const {
    slope: { field },
    x,
    y,
  } = coordinates.flow;
  const centred = byMoebius(coordinates, pole);
  const [, f1, f2] = coefficients(centred.flow.slope.mul(field.variable(y)), y, 3);
  const m = rationalSolutions({ field, x, operator: [f2, field.one], rightSide: field.zero }).homogeneous.at(0);
  const integral = m && hermiteReduce(f1.mul(m), x);
  return m && integral?.simple.isZero
    ? swapped(byMoebius(centred, field.variable(y).mul(m).sub(integral.rational)))
    : null;
}

function successors(coordinates: Coordinates): Coordinates[] {
  const {
    slope,
    slope: { field },
    x,
    y,
  } = coordinates.flow;
  const Y = field.variable(y);
  const logarithmic = slope.div(Y);
  const power = gcdOfNumbers(
    [logarithmic.num, logarithmic.den].flatMap((p) => p.collect(y).map(([exponent]) => exponent)),
  );
  if (power > 1) return [changed(coordinates, Y.pow(power), deflated(logarithmic, y, power).mul(Y).mul(power))];
  const [num, den] = lowestTerms(slope, y);
  if (den.degree(y) === 1 && num.degree(y) <= 2) return [byLiouville(coordinates, den)].filter((next) => next !== null);
  // A constant solution of Abel's equation is sent to infinity.
  const isAbel = den.degree(y) <= 1 && num.degree(y) === 3;
  const constant = isAbel ? field.of(num.num.divide(num.num.primitiveIn(x)) ?? num.num) : field.one;
  return constant.has(y) && !constant.has(x) && constant.coefficient(y, 0).isZero
    ? [byMoebius(coordinates, Y.inv())]
    : [];
}

export function riccatiCoordinates({ slope, x, y }: SlopeField): Coordinates | null {
  const { field } = slope;
  const [X, Y] = [x, y].map((each) => field.variable(each));
  const [a, b] = [field.pool.fresh(), field.pool.fresh()];
  const start = {
    flow: { slope: valueAt(slope, assign([x, y], [field.variable(a), field.variable(b)])), x: a, y: b },
    u: X,
    v: Y,
  };
  let frontier = [start, swapped(start)];
  for (let depth = 0; depth < MAX_CHANGES; depth++) {
    frontier = frontier
      .flatMap(successors)
      .filter(({ flow }) => !flow.slope.isZero && flow.slope.termCount <= MAX_TERMS);
    const found = frontier
      .flatMap((each) => [each, swapped(each)])
      .find(({ flow }) => !flow.slope.den.has(flow.y) && flow.slope.degree(flow.y) === 2);
    if (found !== undefined) return found;
  }
  return null;
}

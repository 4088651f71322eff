// The textbook routes from y′ = f(x, y) to a first integral, each with its steps.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import {
  byExactness,
  byHomogeneity,
  byLinearity,
  bySeparation,
  separatedParts,
  type Route,
} from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf, exponentialOf } from "../../../calculus/integrate/exponential.js";
import { integrateHyperexponential } from "../../../calculus/integrate/hyperexponential.js";
import {
  plain,
  scaledPrimitive,
  sumOfPrimitives,
  valueOf,
  type Primitive,
} from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Task } from "../../../problem/method.js";
import { tentatively, type Printed, type Steps } from "../../../problem/steps.js";
import { asBernoulli, asLinearSlope, componentsOf, scalingWeight, simpleFactorOf, type Bernoulli } from "./kinds.js";

/** Where the steps go, and the constant of integration that they show. */
export interface Lesson {
  readonly steps: Steps;
  readonly constant: Variable;
}

export function lessonOf({ steps, constants }: Task): Lesson {
  return { steps, constant: constants[0] };
}

export function explainIntegral(
  functions: DifferentialField,
  integral: Primitive,
  { steps, constant }: Lesson,
  introduction: string,
): void {
  if (steps.wanted) steps.add`${introduction} ${valueOf(functions, integral)} = ${functions.field.variable(constant)}.`;
}

/** The derivative of a variable that has a name. */
export function primed(steps: Steps, f: Fraction): Printed {
  return { formula: `${steps.show(f)}'` };
}

/** Of the form c·v′, without a factor 1. */
function timesRate(steps: Steps, c: Fraction, v: Variable): Printed {
  const { field } = c;
  const [num, den] = [c.num, c.den].map((p) => steps.show(field.of(p)));
  const rate = primed(steps, field.variable(v)).formula;
  const above = /^-?1$/.test(num)
    ? num.slice(0, -1) + rate
    : c.num.termCount > 1
      ? `(${num})*${rate}`
      : `${num}*${rate}`;
  return {
    formula: c.den.isOne
      ? above
      : /^\w+(\([^()]+\))?(\^\d+|\^\([^()]+\))?$/.test(den)
        ? `${above}/${den}`
        : `${above}/(${den})`,
  };
}

/** The right side of an integrated equation. */
function plusConstant({ steps, constant }: Lesson, f: Fraction): Printed {
  const name = steps.show(f.field.variable(constant));
  return { formula: f.isZero ? name : `${steps.show(f)} + ${name}` };
}

export function bySeparating(
  functions: DifferentialField,
  { x, y }: Omit<SlopeField, "slope">,
  [A, B]: readonly [Fraction, Fraction],
  lesson: Lesson,
): Primitive {
  const { steps } = lesson;
  const [left, right] = [integrate(functions, B.inv(), y), integrate(functions, A.neg(), x)];
  if (steps.wanted) {
    steps.add`Separate the variables: ${timesRate(steps, B.inv(), y)} = ${A}.`;
    steps.add`Integrate both sides: ${valueOf(functions, left)} = ${plusConstant(lesson, valueOf(functions, right).neg())}.`;
  }
  return sumOfPrimitives(left, right);
}

/** factor·unknown = right + C. */
export interface Integrated {
  readonly factor: Fraction;
  /** y¹⁻ⁿ, which obeys a linear equation. */
  readonly unknown: Fraction;
  readonly right: Primitive;
}

/** The steps for u′ = a·u + b, where `right` is the integral of the factor times b. */
export function explainLinear(
  functions: DifferentialField,
  lesson: Lesson,
  u: Fraction,
  [a, b]: readonly Fraction[],
  factor: Fraction,
  right: Fraction,
): void {
  const { steps } = lesson;
  const [product, rate] = [u, b].map((f) => functions.reduce(f.mul(factor)));
  if (a.isZero)
    return steps.add`Integrate both sides of ${primed(steps, u)} = ${b}: ${u} = ${plusConstant(lesson, right)}.`;
  steps.add`In standard form it is ${primed(steps, u)} + ${a.neg().mul(u)} = ${b}.`;
  steps.add`An integrating factor is the exponential of the integral of ${a.neg()}, which is ${factor}.`;
  steps.add`Multiplied by it, the equation says that the derivative of ${product} is ${rate}.`;
  steps.add`Integrate: ${product} = ${plusConstant(lesson, right)}.`;
}

export function byIntegratingFactor(
  functions: DifferentialField,
  { x, y }: Omit<SlopeField, "slope">,
  equation: Bernoulli,
  lesson: Lesson,
): Integrated {
  const { steps } = lesson;
  const { field } = functions;
  const { n, power } = equation;
  const [a, b] = [equation.a, equation.b].map((c) => (n.isZero ? c : c.mul(field.one.sub(n))));
  const exponential = exponentialOf(functions, integrate(functions, a.neg(), x));
  const factor = exponential.rational.mul(exponential.theta);
  const right = [a, b].every((c) => functions.hiding(c, x).length === 0)
    ? integrateHyperexponential(functions, exponential, b.mul(exponential.rational), x)
    : integrate(functions, functions.reduce(b.mul(factor)), x);
  const unknown = field.variable(y).div(power);
  if (steps.wanted) {
    const u = n.isZero ? unknown : newUnknown(steps, field);
    if (!n.isZero) steps.add`Divide by ${power} and put ${u} = ${unknown}, which makes the equation linear.`;
    explainLinear(functions, lesson, u, [a, b], factor, valueOf(functions, right));
  }
  return { factor, unknown, right };
}

export function integralOf({ factor, unknown, right }: Integrated): Primitive {
  return sumOfPrimitives(plain(factor.mul(unknown)), scaledPrimitive(right, factor.field.one.neg()));
}

export function newUnknown(steps: Steps, field: Tower, letter = "u"): Fraction {
  const u = field.pool.fresh();
  steps.name(u, letter);
  return field.variable(u);
}

export function explainSwap(steps: Steps, { slope, x, y }: SlopeField): void {
  if (!steps.wanted) return;
  const [X, Y] = [slope.field.variable(x), slope.field.variable(y)];
  steps.add`Take ${X} as a function of ${Y}, so that ${primed(steps, X)} = ${slope.inv()}.`;
}

type Explanation = (functions: DifferentialField, flow: SlopeField, integral: Primitive, lesson: Lesson) => void;

/** For a first integral whose differential is a multiple of M·dx + N·dy by a function of one variable. */
export const explainExactness: Explanation = (functions, flow, integral, lesson) => {
  const { steps, constant } = lesson;
  const found = steps.wanted && simpleFactorOf(functions, flow);
  if (!found) return;
  const { field } = functions;
  const [X, Y] = [field.variable(flow.x), field.variable(flow.y)];
  let [M, N] = componentsOf(flow);
  steps.add`Write it as ${M} + ${timesRate(steps, N, flow.y)} = 0.`;
  const [byY, byX] = [M.derivative(flow.y), N.derivative(flow.x)].map((f) => functions.reduce(f));
  if (found.rate.isZero)
    steps.add`It is exact: the derivative of ${M} in ${Y} and that of ${N} in ${X} are both ${byY}.`;
  else {
    const own = new DifferentialField(field);
    const factor = expOf(own, integrate(own, found.rate, found.variable));
    const isInX = found.variable === flow.x;
    steps.add`It is not exact: the derivative of ${M} in ${Y} is ${byY}, and that of ${N} in ${X} is ${byX}.`;
    steps.add`Their difference over ${isInX ? N : M.neg()} is ${found.rate}, which is free of ${isInX ? Y : X}. The exponential of its integral, ${factor}, is an integrating factor.`;
    [M, N] = [M, N].map((f) => functions.reduce(f.mul(factor)));
  }
  steps.add`Find a function with the derivative ${M} in ${X} and ${N} in ${Y}. It is constant on each solution: ${valueOf(functions, integral)} = ${field.variable(constant)}.`;
};

/** For a first integral that comes of the substitution y = u·xᵏ. */
export const explainHomogeneity: Explanation = (functions, flow, integral, lesson) => {
  const { steps, constant } = lesson;
  const k = steps.wanted && scalingWeight(functions, flow);
  if (!k) return;
  const { slope, x, y } = flow;
  const { field } = functions;
  const [X, Y, u, scale] = [
    field.variable(x),
    field.variable(y),
    newUnknown(steps, field),
    functions.power(field.variable(x), k),
  ];
  const rate = functions.substitute(functions.substitute(slope, x, field.one), y, u).sub(u.mul(k));
  if (k.isOne) steps.add`The slope depends only on ${Y.div(X)}, so put ${Y} = ${u.mul(X)}.`;
  else
    steps.add`The equation stays the same when ${X} is scaled and ${Y} scales like ${scale}, so put ${Y} = ${u.mul(scale)}.`;
  steps.add`The variables then separate: ${timesRate(steps, rate.inv(), u.variables[0])} = ${X.inv()}.`;
  steps.add`Integrate, and put ${Y.div(scale)} back for ${u}: ${valueOf(functions, integral)} = ${field.variable(constant)}.`;
};

/** Whether the textbook route, whose steps are added, leads to this very integral. */
function isByBernoulli(functions: DifferentialField, flow: SlopeField, integral: Primitive, lesson: Lesson): boolean {
  const own = new DifferentialField(functions.field);
  const equation = asLinearSlope(own, flow) ?? asBernoulli(own, flow);
  if (equation === null) return false;
  const ratio = valueOf(own, integralOf(byIntegratingFactor(own, flow, equation, lesson))).div(valueOf(own, integral));
  return [flow.x, flow.y].every((v) => !own.reduce(ratio).involves(v));
}

/** One of the routes for an equation with functions, with the steps of its textbook case where it is that. */
export function explainedRoute(
  [description, route]: readonly [string, Route],
  functions: DifferentialField,
  flow: SlopeField,
  lesson: Lesson,
): Primitive | null {
  if (route === bySeparation) {
    const parts = separatedParts(functions, flow.slope, flow.x, flow.y);
    return parts && bySeparating(functions, flow, parts, lesson);
  }

  const integral = route(functions, flow);
  if (integral === null || !lesson.steps.wanted) return integral;
  if (route === byHomogeneity) explainHomogeneity(functions, flow, integral, lesson);
  else if (route === byExactness) explainExactness(functions, flow, integral, lesson);
  else if (route !== byLinearity || !tentatively(lesson.steps, () => isByBernoulli(functions, flow, integral, lesson)))
    explainIntegral(functions, integral, lesson, `${description} Its integrating factor gives`);
  return integral;
}

// The first integral ∫ μ·(dy − f·dx) of y′ = f, for an integrating factor μ whose logarithmic derivatives are rational.
//
// Write μ = T·θ with T rational. If the form is not θ times an exact rational part, then θ is a function of one rational
// function u(x, y), up to a rational factor (Combot), and the rest is an integral in u.
import { factorOver } from "../../algebra/factor/extension.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, inverseModulo, lowestTerms, remainder } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { exponentialOf, type Exponential } from "../integrate/exponential.js";
import { integrateHyperexponential } from "../integrate/hyperexponential.js";
import { derivativeOf, mapPrimitive, plain, sumOfPrimitives, valueOf, type Primitive } from "../integrate/primitive.js";
import { hermiteReduce, integrateClosedForm, integrateRational } from "../integrate/rational.js";
import { rationalSolutions } from "../linear-ode.js";
import { candidateArguments } from "./arguments.js";
import type { SlopeField } from "./first-integral.js";

/** A value of a variable that is seldom special. */
const SAMPLE_VALUE = 37;

/** θ·(components[0]·d(variables[0]) + components[1]·d(variables[1])). */
interface Form {
  readonly exponential: Exponential;
  readonly components: readonly Fraction[];
  readonly variables: readonly Variable[];
}

function swapped({ exponential, components, variables }: Form): Form {
  return { exponential, components: components.toReversed(), variables: variables.toReversed() };
}

function hasVariable({ logarithm: { rest, terms } }: Exponential, v: Variable): boolean {
  return rest.has(v) || terms.some(({ argument }) => argument.has(v));
}

/**
 * For θ = √d(x) and a part B/(Q² − d·k²) in y, where Q is linear in y and k is free of it: the term c·atanh(k·θ/Q), and its
 * derivative in x over θ. Null if the part is not of this kind.
 */
function radicalArctangent(
  functions: DifferentialField,
  { theta, radical }: Exponential,
  simple: Fraction,
  x: Variable,
  y: Variable,
): { primitive: Primitive; byX: Fraction } | null {
  const [num, den] = lowestTerms(simple, y);
  if (radical?.index !== 2 || den.degree(y) !== 2 || num.has(y)) return null;
  const [c, b] = coefficients(den, y);
  const { outside, inside } = extractSquare(b.mul(b).div(4).sub(c).div(radical.radicand));
  if (inside.has(x)) return null;
  const name = looksNegative(inside) ? "atan" : "atanh";
  const sign = name === "atan" ? -1 : 1;
  // The argument is ratio·θ, with the square ratio²·d.
  const ratio = functions.field
    .variable(y)
    .add(b.div(2))
    .div(outside.mul(functions.sqrt(inside.mul(sign))).mul(radical.radicand));
  const weight = ratio.mul(ratio).mul(radical.radicand).mul(-sign).add(1).inv();
  const coefficient = simple.div(ratio.partial(y).mul(weight));
  const byX = ratio
    .derivative(x)
    .add(ratio.mul(radical.radicand.derivative(x)).div(radical.radicand.mul(2)))
    .mul(weight)
    .mul(coefficient);
  return coefficient.has(x)
    ? null
    : { primitive: { rest: functions.field.zero, terms: [{ name, coefficient, argument: ratio.mul(theta) }] }, byX };
}

/** For θ free of the second variable. */
function integrateWithThetaOfFirst(
  functions: DifferentialField,
  { exponential, components, variables: [x, y] }: Form,
): Primitive | null {
  const { rational, simple } = hermiteReduce(components[1], y);
  const arctangent = simple.isZero
    ? { primitive: plain(simple), byX: simple }
    : radicalArctangent(functions, exponential, simple, x, y);
  if (arctangent === null) return null;
  const left = components[0]
    .sub(rational.derivative(x))
    .sub(rational.mul(derivativeOf(exponential.logarithm, x)))
    .sub(arctangent.byX);
  return sumOfPrimitives(
    plain(rational.mul(exponential.theta)),
    arctangent.primitive,
    integrateHyperexponential(functions, exponential, left, x),
  );
}

/** If the integral is θ·r for a rational r: its logarithm. */
function integrateExactly(
  functions: DifferentialField,
  { exponential: { logarithm }, components, variables: [x, y] }: Form,
): Primitive | null {
  const { field } = functions;
  const { particular: r } = rationalSolutions({
    field,
    x: y,
    operator: [derivativeOf(logarithm, y), field.one],
    rightSide: components[1],
  });
  if (
    r === null ||
    !r
      .derivative(x)
      .add(r.mul(derivativeOf(logarithm, x)))
      .equals(components[0])
  )
    return null;
  const logOfRational = integrateClosedForm(
    functions,
    [y, x].map((v) => r.partial(v).div(r)),
    [y, x],
  );
  return logOfRational && sumOfPrimitives(logarithm, logOfRational);
}

/** Whether θ is a function of the first variable times a rational function: its logarithmic derivative in the second has integer residues only. */
function isRationalIn(logDerivative: Fraction, v: Variable): boolean {
  const { rational, simple } = hermiteReduce(logDerivative, v);
  const [num, den] = lowestTerms(simple, v);
  return (
    rational.isZero &&
    factorOver(den, v).every(
      ({ base }) => remainder(num.mul(inverseModulo(den.partial(v), base, v)), base, v).integer !== null,
    )
  );
}

/** Takes u, if it has degree one in a variable, in place of that variable. */
function integrateInArgument(functions: DifferentialField, form: Form, u: Fraction): Primitive | null {
  const replaced = form.variables.findIndex((v) => u.rationalDegree(v) === 1);
  if (replaced < 0) return null;
  const {
    exponential: { logarithm },
    components,
    variables: [v, kept],
  } = replaced === 0 ? form : swapped(form);
  const inverse = invertMoebius(u, v);
  const pulledBack = ([first, second]: readonly Fraction[]): Fraction[] => {
    const moved = first.substitute(v, inverse);
    return [moved.mul(inverse.partial(v)), second.substitute(v, inverse).add(moved.mul(inverse.partial(kept)))];
  };
  const logDerivatives = pulledBack([v, kept].map((w) => derivativeOf(logarithm, w)));
  // Most candidates fail, and show it on one line, where there is less to factor.
  const onLine = logDerivatives[1].at(v, SAMPLE_VALUE);
  if ((onLine !== null && !isRationalIn(onLine, kept)) || !isRationalIn(logDerivatives[1], kept)) return null;
  const next = formOf(functions, logDerivatives, pulledBack(components), [v, kept]);
  const primitive = next && integrateWithThetaOfFirst(functions, next);
  return primitive && mapPrimitive(primitive, (f) => functions.substitute(f, v, u));
}

function formOf(
  functions: DifferentialField,
  logDerivatives: readonly Fraction[],
  components: readonly Fraction[],
  variables: readonly Variable[],
): Form | null {
  const logarithm = integrateClosedForm(functions, logDerivatives.toReversed(), variables.toReversed());
  if (logarithm === null || functions.within(logarithm.rest).length > 0) return null;
  const exponential = exponentialOf(functions, logarithm);
  return { exponential, components: components.map((component) => component.mul(exponential.rational)), variables };
}

/** For a linear equation whose exponential is not elementary in any readable way. */
function linearByQuadratures(functions: DifferentialField, { slope, x, y }: SlopeField): Primitive {
  const factor = functions.exp(valueOf(functions, integrateRational(functions, slope.partial(y).neg(), x)));
  const forcing = slope.substitute(y, 0).mul(factor);
  return plain(factor.mul(functions.field.variable(y)).sub(forcing.isZero ? forcing : functions.integral(forcing, x)));
}

/** From G = μ_y/μ. Null if the integral cannot be written. */
export function firstIntegralFrom(
  functions: DifferentialField,
  flow: SlopeField,
  logDerivative: Fraction,
): Primitive | null {
  const { slope, x, y } = flow;
  const form = formOf(
    functions,
    [slope.partial(y).add(slope.mul(logDerivative)).neg(), logDerivative],
    [slope.neg(), slope.field.one],
    [x, y],
  );
  if (form === null) return logDerivative.isZero ? linearByQuadratures(functions, flow) : null;
  const { exponential, components } = form;
  if (exponential.theta.isOne) return integrateClosedForm(functions, components.toReversed(), [y, x]);
  if (!hasVariable(exponential, y)) return integrateWithThetaOfFirst(functions, form);
  const exact = integrateExactly(functions, form);
  if (exact !== null || !hasVariable(exponential, x))
    return exact ?? integrateWithThetaOfFirst(functions, swapped(form));
  for (const u of candidateArguments(exponential.logarithm, x, y)) {
    const primitive = integrateInArgument(functions, form, u);
    if (primitive !== null) return primitive;
  }
  return null;
}

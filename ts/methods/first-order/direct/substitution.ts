// Equations y′ = f(x, y) over K(x) that become separable or Bernoulli's in u = (y − shift(x))ᵏ/scale(x). They include
// y′ = f(a·x + b·y), the quotients of linear functions, and Abel's equations with a constant invariant.
//
// The mean of the poles of f in y follows any such change, and so does that of the zeros of a polynomial of degree three
// or more. That gives the shift. A ratio of two coefficients is then a constant times a power of the scale.
import { irreducibleFactors } from "../../../algebra/factor/factor.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { deflated } from "../../../algebra/polynomials/univariate.js";
import { splitPower } from "../../../calculus/bases/powers.js";
import { separatedParts } from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { plain, sumOfPrimitives, type LogTerm, type Primitive } from "../../../calculus/integrate/primitive.js";
import { integrateRational } from "../../../calculus/integrate/rational.js";
import { constantFactor, constantMultipleIn } from "../../../differential/constant-parts.js";
import type { DifferentialField } from "../../../differential/field.js";
import { looksNegative } from "../../../differential/signs.js";
import { gcdOfNumbers } from "../../../kernel/integers.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { asBernoulli, type Bernoulli } from "./kinds.js";
import {
  byIntegratingFactor,
  bySeparating,
  explainIntegral,
  integralOf,
  newUnknown,
  primed,
  type Lesson,
} from "./routes.js";

/** A slope with more terms, or of a higher degree in y, takes long to shift, and is seldom of this kind. */
const MAX_TERMS = 120;
const MAX_DEGREE = 16;

/** The new unknown, and its equation u′ = A(x)·B(u) or Bernoulli's, which is written with y for u. */
export type NewUnknown = { readonly unknown: Fraction } & (
  { readonly parts: readonly [A: Fraction, B: Fraction] } | { readonly equation: Bernoulli }
);

function shiftOf({ field, num, den }: Fraction, y: Variable): Fraction | null {
  const centred = den.has(y) ? den : num;
  const degree = centred.degree(y);
  return centred === num && degree < 3
    ? null
    : field.ratio(centred.coefficient(y, degree - 1), centred.lead(y).scale(BigInt(-degree)));
}

/** The largest k for which f/y is a function of yᵏ. */
function strideOf({ num, den }: Fraction, y: Variable): number {
  const differences = num.collect(y).map(([exponent]) => exponent - 1 - den.degree(y));
  for (const [exponent] of den.collect(y)) differences.push(exponent - den.degree(y));
  return gcdOfNumbers(differences);
}

function scaleOf({ field, num, den }: Fraction, x: Variable, y: Variable): Fraction | null {
  // The derivative of the scale is added to the term of degree one.
  const parts = den.collect(y).length > 1 ? den.collect(y) : num.collect(y).filter(([e]) => e !== den.degree(y) + 1);
  if (parts.length < 2) return null;
  const gapAt = (k: number): number => parts[k - 1][0] - parts[k][0];
  let nearest = 1;
  for (let k = 2; k < parts.length; k++) if (gapAt(k) < gapAt(nearest)) nearest = k;
  const ratio = field.ratio(parts[nearest][1], parts[nearest - 1][1]);
  if (!ratio.has(x)) return field.one;
  if (gapAt(nearest) === 1)
    return ratio.div(constantFactor(ratio, [x])).mul(ratio.num.leadingCoefficient < 0n ? -1 : 1);
  const { root, rest } = splitPower(ratio, gapAt(nearest), x);
  return rest.has(x) ? null : root;
}

export function separatingSubstitution(functions: DifferentialField, { slope, x, y }: SlopeField): NewUnknown | null {
  const shift = slope.termCount > MAX_TERMS || slope.rationalDegree(y) > MAX_DEGREE ? null : shiftOf(slope, y);
  if (shift === null) return null;
  const Y = slope.field.variable(y);
  let [unknown, rate] = [
    Y.sub(shift),
    shift.isZero ? slope : slope.substitute(y, Y.add(shift)).sub(shift.derivative(x)),
  ];
  const equation = shift.isZero ? null : asBernoulli(functions, { slope: rate, x, y });
  if (equation) return { unknown, equation };
  const stride = strideOf(rate, y);
  const isPower = stride > 1 && separatedParts(functions, rate, x, y) === null;
  if (isPower) [unknown, rate] = [unknown.pow(stride), deflated(rate.div(Y), y, stride).mul(Y).mul(stride)];
  const scale = stride > 1 && !isPower ? slope.field.one : scaleOf(rate, x, y);
  if (scale === null) return null;
  if (!scale.isOne)
    rate = rate
      .substitute(y, Y.mul(scale))
      .sub(Y.mul(scale.derivative(x)))
      .div(scale);
  const parts = separatedParts(functions, rate, x, y);
  if (parts === null) return null;
  const [A, B] = parts;
  unknown = unknown.div(scale);
  // The roots of B read best without a constant term in the unknown.
  const offset = B.rationalDegree(y) > 1 ? constantMultipleIn(unknown, slope.field.one, [y, x]) : slope.field.zero;
  return { unknown: unknown.sub(offset), parts: [A, offset.isZero ? B : B.substitute(y, Y.add(offset))] };
}

/** With the value for u, and a logarithm for each factor of an argument, so that those in x combine. */
function withValue(
  functions: DifferentialField,
  { rest, terms }: Primitive,
  u: Variable,
  value: Fraction,
  { x, y }: SlopeField,
): Primitive {
  const split: LogTerm[] = [];
  for (const term of terms) {
    const { name, coefficient } = term;
    const argument = term.argument.substitute(u, value);
    if (name !== "log" || !term.argument.has(u)) split.push({ name, coefficient, argument });
    else
      for (const [side, sign] of [
        [argument.num, 1],
        [argument.den, -1],
      ] as const)
        for (const { base, exponent } of side.isConstant ? [] : irreducibleFactors(side))
          if (base.has(x) || base.has(y))
            split.push({ name, coefficient: coefficient.mul(sign * exponent), argument: argument.field.of(base) });
  }
  return sumOfPrimitives({ rest: functions.substitute(rest, u, value), terms: split });
}

/** A first integral, and a function whose zeros hold the solutions that it misses. */
export function bySubstituting(
  functions: DifferentialField,
  flow: SlopeField,
  substitution: NewUnknown,
  lesson: Lesson,
): { integral: Primitive; poles: Fraction } {
  const { steps } = lesson;
  const { unknown } = substitution;
  const { x, y } = flow;
  const U = newUnknown(steps, unknown.field, "parts" in substitution ? "u" : "v");
  const [u] = U.variables;
  steps.add`Put ${U} = ${unknown}.`;
  const poles = ("parts" in substitution ? substitution.parts[1] : substitution.equation.power).substitute(y, U);
  let inU: Primitive;
  if ("parts" in substitution) {
    inU = bySeparating(functions, { x, y: u }, [substitution.parts[0], poles], lesson);
  } else {
    const { a, b } = substitution.equation;
    if (steps.wanted) steps.add`That gives Bernoulli's equation ${primed(steps, U)} = ${a.mul(U).add(b.mul(poles))}.`;
    inU = integralOf(byIntegratingFactor(functions, { x, y: u }, { ...substitution.equation, power: poles }, lesson));
  }
  // The sign is that which adds the constant when u is solved for.
  const isNegative = inU.terms.length === 0 && looksNegative(inU.rest);
  const integral = withValue(functions, isNegative ? plain(inU.rest.neg()) : inU, u, unknown, flow);
  explainIntegral(functions, integral, lesson, "Put the old variables back:");
  return { integral, poles: poles.field.of(poles.num).substitute(u, unknown) };
}

/** The same for an equation whose y scales like xᵏ. With k = m/n, u = yⁿ/xᵐ obeys x·u′ = u·(n·f(1, y)/y − m). */
export function byScaling(
  functions: DifferentialField,
  flow: SlopeField,
  k: Fraction,
): { integral: Primitive; poles: Fraction } {
  const { slope, x, y } = flow;
  const { field } = slope;
  const [m, n] = [Number(k.num.leadingCoefficient), Number(k.den.leadingCoefficient)];
  const Y = field.variable(y);
  const atOne = slope.substitute(x, 1);
  const rate = (n === 1 ? atOne : deflated(atOne.div(Y), y, n).mul(Y).mul(n)).sub(Y.mul(m));
  const unknown = field.variable(y, n).mul(field.variable(x, -m));
  const { rest, terms } = integrateRational(functions, rate.inv(), y, true);
  const inX = { name: "log", coefficient: field.integer(-1), argument: field.variable(x) } as const;
  const integral = withValue(functions, { rest, terms: [...terms, inX] }, y, unknown, flow);
  return { integral, poles: field.of(rate.num).substitute(y, unknown) };
}

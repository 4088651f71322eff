// From a first integral H(x, t) = C to relations that can be solved for t.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { constantFactor, constantMultipleIn } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import { undoFunctions, type Level } from "../../differential/undo.js";
import type { Variable } from "../../kernel/polynomial.js";
import { commonMeasure, expOf, hasSmallExponents, mergedArgument } from "../integrate/exponential.js";
import { scaledPrimitive, valueOf, type LogTerm, type Primitive } from "../integrate/primitive.js";

export interface Inversion {
  readonly functions: DifferentialField;
  /** Every variable that the integral varies with. */
  readonly varying: readonly Variable[];
  readonly constant: Fraction;
}

/** For a polynomial in the variables, that is its constant term. */
function withoutAddedConstant(f: Fraction, variables: readonly Variable[]): Fraction {
  if (variables.some((v) => f.den.has(v))) return f.sub(constantMultipleIn(f, f.field.one, variables));
  let term = f.num;
  for (const v of variables) if (term.has(v)) term = term.coefficient(v, 0);
  return term.isZero ? f : f.field.ratio(f.num.sub(term), f.den);
}

/** The integral without a common constant factor or an added constant. */
function normalized({ functions, varying }: Inversion, integral: Primitive): Primitive {
  const { field } = functions;
  const { terms } = integral;
  let { rest } = integral;
  const factors = terms.map(({ coefficient }) => coefficient);
  if (!rest.isZero) {
    const moving = [...varying, ...functions.within(rest).map(([generator]) => generator)];
    rest = withoutAddedConstant(rest, moving);
    if (!rest.isZero) factors.push(constantFactor(rest, moving));
  }
  let [common, multiple] = [field.ring.zero, field.ring.one];
  for (const { num, den } of factors) {
    if (!common.isOne) common = common.gcd(num);
    if (!den.isOne) multiple = multiple.mul(den.divExact(multiple.gcd(den)));
  }
  const isNegative = looksNegative(multiple.isConstant ? factors[0] : factors[0].mul(field.of(multiple)));
  const scale = field.ratio(isNegative ? multiple.neg() : multiple, common);
  return scale.isOne ? { rest, terms } : scaledPrimitive({ rest, terms }, scale);
}

/** H = C, and where H is mostly logarithms also exp H = C. */
export function implicitForms(inversion: Inversion, given: Primitive): Level[] {
  const { functions, constant } = inversion;
  const integral = normalized(inversion, given);
  const logs = integral.terms.filter(({ name }) => name === "log");
  const measure =
    logs.length === 0 ? null : (commonMeasure(logs.map(({ coefficient }) => coefficient)) ?? logs[0].coefficient);
  const scaled =
    measure === null || functions.hasIntegral(integral.rest)
      ? []
      : [measure, measure.neg()].map((c) => scaledPrimitive(integral, c.inv()));
  const forms = [
    valueOf(functions, integral),
    ...scaled.filter(hasSmallExponents).map((each) => expOf(functions, each)),
  ];
  return forms.map((left) => ({ left, right: constant }));
}

/** c·log u + a·uᵏ + b = C gives uᵏ = W(z)/λ, with λ = k·a/c and z = λ·C·exp(−k·b/c). */
function byLambert(
  { functions, varying, constant }: Inversion,
  t: Variable,
  u: Fraction,
  measure: Fraction,
  others: Primitive,
): Level[] {
  const { rest, terms } = others;
  // A multiple of uᵏ has |k| times the degree of u.
  const size = rest.rationalDegree(t) / u.rationalDegree(t);
  const isPlain = [rest, u].every(({ field, num }) => !field.isAlgebraic(num));
  // A pole of u at infinity is one of the rest exactly if k is positive.
  const excess = ({ num, den }: Fraction): number => num.degree(t) - den.degree(t);
  const isPossible = (k: number): boolean =>
    Math.abs(k) === size && (excess(u) === 0 || excess(u) * k > 0 === excess(rest) > 0);
  for (const k of [1, -1, 2, -2, 3, -3].filter((each) => !isPlain || isPossible(each))) {
    const power = u.pow(k);
    const a = rest.partial(t).div(power.partial(t));
    if (a.has(t)) continue;
    const lambda = a.mul(k).div(measure);
    const b = rest.sub(a.mul(power));
    const moving = [...varying, ...functions.within(b).map(([generator]) => generator)];
    const growth = expOf(
      functions,
      scaledPrimitive({ rest: withoutAddedConstant(b, moving), terms }, measure.inv().mul(-k)),
    ).mul(lambda);
    const scale = constantFactor(growth, [...varying, ...functions.within(growth).map(([generator]) => generator)]);
    return [
      {
        left: power,
        right: functions
          .call("LambertW", growth.div(looksNegative(growth) ? scale.neg() : scale).mul(constant))
          .div(lambda),
      },
    ];
  }
  return [];
}

/** Relations equivalent to H = C in which t is under none of the integral's logarithms and arctangents. */
export function solvableLevels(inversion: Inversion, given: Primitive, t: Variable): Level[] {
  const { functions, constant } = inversion;
  const integral = normalized(inversion, given);
  const { rest } = integral;
  const hasT = ({ argument }: LogTerm): boolean => functions.dependsOn(argument, t);
  const [moving, fixed] = [integral.terms.filter(hasT), { rest, terms: integral.terms.filter((term) => !hasT(term)) }];

  if (moving.length === 0)
    return [{ left: rest, right: constant.sub(valueOf(functions, { ...fixed, rest: functions.field.zero })) }];

  const measure = moving.every(({ name }) => name === "log")
    ? commonMeasure(moving.map(({ coefficient }) => coefficient))
    : null;
  if (functions.dependsOn(rest, t)) {
    const isRational = measure !== null && functions.hiding(rest.add(mergedArgument(moving, measure)), t).length === 0;
    return isRational ? byLambert(inversion, t, mergedArgument(moving, measure), measure, fixed) : [];
  }
  if (measure !== null) {
    const level = (c: Fraction): Level => ({
      left: mergedArgument(moving, c),
      right: expOf(functions, scaledPrimitive(fixed, c.inv().neg())).mul(constant),
    });
    // In a rational solution, the other sign only inverts the constant.
    const first = level(measure);
    const isRational = functions.within(first.left).length === 0 && functions.within(first.right).length === 0;
    return isRational && first.left.rationalDegree(t) === 1 ? [first] : [first, level(measure.neg())];
  }
  const [{ name, coefficient, argument }, ...more] = moving;
  if (more.length > 0) return [];
  const angle = valueOf(functions, scaledPrimitive(fixed, coefficient.inv().neg()));
  const sign = looksNegative(angle) ? -1 : 1;
  return [
    {
      left: argument,
      right: functions.call(name === "atan" ? "tan" : "tanh", angle.mul(sign).add(constant)).mul(sign),
    },
  ];
}

/** The same with t under no function at all. */
export function rationalForms(inversion: Inversion, integral: Primitive, t: Variable): Level[] {
  return solvableLevels(inversion, integral, t).flatMap((level) => undoFunctions(inversion.functions, t, level));
}

/** The same function with sines and cosines of the double angle, or with its exponential, in place of a tangent. */
export function doubledAngles({ functions, constant }: Inversion, f: Fraction): Fraction[] {
  const [variable, generator] = functions.within(f).find(([, { name }]) => name === "tan" || name === "tanh") ?? [];
  if (variable === undefined || generator === undefined || functions.hiding(f, variable).length > 0) return [];
  if (f.degree(variable) === 1 && !f.den.has(variable)) return [];
  const angle = generator.args[0].mul(2).sub(constant);
  const [sin, cos] = (generator.name === "tan" ? ["sin", "cos"] : ["sinh", "cosh"]).map((name) =>
    functions.call(name, angle),
  );
  const [s, c] = [sin, cos].map(({ variables: [v] }) => v);
  const circle = functions.field.extend(
    sin
      .mul(sin)
      .mul(generator.name === "tan" ? 1 : -1)
      .add(cos.mul(cos))
      .sub(1),
    s,
  );
  const doubled = f
    .in(circle)
    .substitute(variable, circle.root.div(cos.add(1)))
    .in(functions.field);
  // A half turn of the constant changes the sign.
  const turned =
    generator.name === "tan" && !doubled.has(s)
      ? [doubled.substitute(c, cos.neg())]
      : generator.name === "tan" && !doubled.has(c)
        ? [doubled.substitute(s, sin.neg())]
        : [];
  return [doubled, ...turned];
}

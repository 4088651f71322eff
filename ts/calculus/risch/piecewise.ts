// Integrands with steps and impulses. The antiderivative is continuous across a step, and jumps at an impulse.
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrated, sumOfReductions, unreduced, type Integrator, type Reduction } from "./integrator.js";
import { signChanges } from "./sign-changes.js";

const STEPS = ["Heaviside", "sign", "abs"];

function piecesOf(functions: DifferentialField, f: Fraction, x: Variable): Entry[] {
  return functions
    .parts(f)
    .flatMap((part) => functions.hiding(part, x))
    .filter(([, { name }]) => STEPS.includes(name) || name === "DiracDelta");
}

/** Such functions are not constants, though their derivatives vanish almost everywhere. */
export function hasSteps(functions: DifferentialField, f: Fraction, x: Variable): boolean {
  return piecesOf(functions, f, x).length > 0;
}

/** The zero of a linear function of x, or null. */
export function zeroOf(functions: DifferentialField, u: Fraction, x: Variable): Fraction | null {
  const isLinear = u.degree(x) === 1 && !u.den.has(x) && functions.hiding(u, x).length === 0;
  return isLinear ? u.coefficient(x, 0).div(u.lead(x)).neg() : null;
}

/** An antiderivative that differs by a constant, and whose logarithms are real near the point. */
function realAt(functions: DifferentialField, value: Fraction, x: Variable, point: Fraction): Fraction {
  let result = value;
  for (const [v, { name, args }] of functions.hiding(value, x)) {
    const weight = result.partial(v);
    if (name !== "log" || weight.involves(x) || weight.has(v)) continue;
    const start = functions.hiding(args[0], x).length === 0 ? args[0].at(x, point) : null;
    if (start?.isNumber && looksNegative(start)) result = result.substitute(v, functions.call("log", args[0].neg()));
  }
  return result;
}

function valueAtBreak(functions: DifferentialField, f: Fraction, x: Variable, point: Fraction): Fraction | null {
  return unlessUndefined(() => functions.independent(functions.substitute(f, x, point)));
}

/** The integral from the point, or from anywhere if it diverges there. */
function integralFrom(
  integrator: Integrator,
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
  point: Fraction,
): Fraction {
  const { value, left } = integrator.reduce(f, x);
  const whole = left.isZero ? value : value.add(functions.integral(left, x));
  const definite = functions
    .hiding(whole, x)
    .flatMap(([v, { name, args }]) =>
      name === "Integral" && args.length === 3 && args[2].equals(point.field.variable(x)) && !f.has(v)
        ? [[v, functions.call(name, ...args, point)] as const]
        : [],
    );
  const from = realAt(functions, valueAt(whole, definite), x, point);
  return from.sub(valueAtBreak(functions, from, x, point) ?? 0);
}

/** For |u| or sign u with a rational u. Each jump of sign(u)·∫ is made up for by a step at its place. */
function acrossSignChanges(
  integrator: Integrator,
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
  [v, { name, args }]: Entry,
): Reduction | null {
  const [u] = args;
  const changes = signChanges(functions, u, x);
  if (changes === null) return null;
  const after = name === "abs" ? u : u.field.one;
  const [right, left] = [after, after.neg()].map((value) => functions.substitute(f, v, value));
  const switched = integrator.reduce(right.sub(left).div(2), x);
  if (!switched.left.isZero || functions.hasIntegral(switched.value)) return null;
  let value = switched.value.mul(functions.call("sign", u));
  for (const { point, direction } of changes) {
    const height = valueAtBreak(functions, switched.value, x, point);
    if (height === null) return null;
    value = value.sub(height.mul(direction).mul(functions.call("sign", u.field.variable(x).sub(point))));
  }
  return sumOfReductions([integrated(value), integrator.reduce(right.add(left).div(2), x)]);
}

/** Null if f has no step or impulse whose places are known. */
export function reducePiecewise(
  integrator: Integrator,
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
): Reduction | null {
  const { field } = functions;
  const pieces = piecesOf(functions, f, x);
  for (const [v, { name, args }] of [...pieces.filter(([, each]) => !STEPS.includes(each.name)), ...pieces]) {
    const [u, order = field.zero] = args;
    const point = zeroOf(functions, u, x);
    if (point === null) continue;
    const where = (value: Fraction): Fraction => functions.substitute(f, v, value);
    if (name === "DiracDelta") {
      if (f.den.has(v) || f.degree(v) !== 1) return unreduced(f);
      const [g, slope] = [f.lead(v), u.lead(x)];
      const rest = integrator.reduce(where(field.zero), x);
      if (order.isZero)
        return sumOfReductions([
          integrated(functions.substitute(g, x, point).div(slope).mul(functions.call("Heaviside", u))),
          rest,
        ]);
      if ((order.integer ?? 0n) <= 0n) return unreduced(f);
      const lower = functions.call("DiracDelta", u, ...(order.isOne ? [] : [order.sub(1)])).div(slope);
      return sumOfReductions([integrated(g.mul(lower)), integrator.reduce(g.derivative(x).mul(lower).neg(), x), rest]);
    }
    const after = name === "abs" ? u : field.one;
    const [right, left] = [where(after), where(name === "Heaviside" ? field.zero : after.neg())];
    // For an even integrand with poles, the logarithms of the two sides are one.
    const isEven =
      name !== "Heaviside" &&
      right.den.has(x) &&
      functions.hiding(right, x).length === 0 &&
      right.at(x, point) !== null &&
      right.substitute(x, point.mul(2).sub(field.variable(x))).equals(left);
    const half = isEven ? integralFrom(integrator, functions, right, x, point) : null;
    if (half !== null && functions.hiding(half, x).some(([, { name }]) => name === "log")) {
      const mirrored = functions.substitute(half, x, functions.call("abs", u).div(u.lead(x)).add(point));
      return integrated(mirrored.mul(functions.call("sign", u)));
    }
    const [steady, switched] =
      name === "Heaviside" ? [left, right.sub(left)] : [right.add(left).div(2), right.sub(left).div(2)];
    const factor = integralFrom(integrator, functions, switched, x, point);
    // The derivative of the step would be an impulse at a point where its factor has no value.
    if (name === "Heaviside" && valueAtBreak(functions, factor, x, point) === null) {
      const rest = integrator.reduce(steady, x);
      return { ...rest, value: rest.value.add(functions.integral(f.sub(steady), x)) };
    }
    const isMultiple = name !== "Heaviside" && factor.num.divide(u.num) !== null;
    const value = isMultiple
      ? factor.div(u).mul(functions.call("abs", u))
      : factor.mul(functions.call(name === "abs" ? "sign" : name, u));
    const rest = integrator.reduce(steady, x);
    return { ...rest, value: value.add(realAt(functions, rest.value, x, point)) };
  }
  const curved = pieces.find(([, { name }]) => name === "abs" || name === "sign");
  return curved ? acrossSignChanges(integrator, functions, f, x, curved) : null;
}

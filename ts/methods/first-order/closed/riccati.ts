// Closed forms for Riccati equations: Kovacic's three cases, then special functions.
import { invertMoebius } from "../../../algebra/factor/moebius.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { coefficients, valueAtInfinity } from "../../../algebra/polynomials/univariate.js";
import { Context } from "../../../calculus/bases/context.js";
import { specialBasis } from "../../../calculus/bases/special.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { reducedGauges, truePoles } from "../../../calculus/operators/gauge.js";
import { asRiccati, normalForm, solveRiccati, type Riccati } from "../../../calculus/operators/riccati.js";
import { invariantDegrees, invariantForm, rationalProducts } from "../../../calculus/operators/symmetric-power.js";
import type { DifferentialField } from "../../../differential/field.js";
import { Jets } from "../../../differential/jets.js";
import { looksNegative } from "../../../differential/signs.js";
import { gcdOfNumbers } from "../../../kernel/integers.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Steps } from "../../../problem/steps.js";
import type { NewUnknown } from "../direct/substitution.js";

/** The logarithmic derivative of an integrating factor, rational solutions, a rational first integral, or the general solution itself. */
export type RiccatiResult =
  { logDerivative: Fraction } | { solutions: readonly Fraction[] } | { integral: Fraction } | { value: Fraction };

/** Case 1. */
function fromRationalSolutions(
  equation: Riccati,
  { x, y }: SlopeField,
  constant: Variable,
  steps: Steps,
): RiccatiResult | null {
  const { field } = equation[0];
  const { family, isolated } = solveRiccati(equation, { x, constant, familyOnly: false });
  if (family !== null)
    steps.add`Its poles and their residues give the rational general solution ${field.variable(y)} = ${family}.`;
  if (family !== null) return { value: family };
  if (isolated.length === 0) return null;
  steps.add`A search by poles and their residues finds the rational ${isolated.length > 1 ? "solutions" : "solution"} ${isolated}.`;
  return { solutions: isolated };
}

/** One solution leaves Bernoulli's equation. Two separate the variables, and a conjugate pair needs no extension for it. */
export function substitutionFor([, b1, b2]: Riccati, [first, second]: readonly Fraction[], y: Variable): NewUnknown {
  const { field } = b2;
  const Y = field.variable(y);
  const level = first.field.levels.at(field.levels.length);
  if (level) {
    const [centre, offset] = coefficients(first, level.generator, 2).map((part) => part.in(field));
    const scale = looksNegative(offset) ? offset.neg() : offset;
    return { unknown: Y.sub(centre).div(scale), parts: [b2.mul(scale), Y.mul(Y).sub(level.root.pow(2).in(field))] };
  }
  if (second === undefined)
    return {
      unknown: Y.sub(first),
      equation: { a: b2.mul(first).mul(2).add(b1), b: b2, n: field.integer(2), power: Y.mul(Y) },
    };
  const gap = second.sub(first);
  return { unknown: Y.sub(first).div(gap), parts: [b2.mul(gap), Y.mul(Y.sub(1))] };
}

/** Cases 2 and 3. An invariant q is the square of a quadratic if it is proportional to its Hessian; otherwise their ratio is an integral. */
function fromInvariant(equation: Riccati, { x, y }: SlopeField, steps: Steps): RiccatiResult | null {
  const { a, shift } = normalForm(equation, x);
  for (const n of invariantDegrees(a, x)) {
    const z = rationalProducts(a, x, n).at(0);
    if (z === undefined) continue;
    steps.add`Kovacic's algorithm finds solutions that are algebraic, as roots of a polynomial of degree ${n}.`;
    const form = invariantForm(a, x, n, z, y);
    const slope = form.partial(y);
    const hessian = form
      .mul(slope.partial(y))
      .mul(n)
      .sub(slope.mul(slope).mul(n - 1));
    const inY = (f: Fraction): Fraction => f.substitute(y, a.field.variable(y).mul(equation[2]).add(shift).neg());
    if (!hessian.div(form).has(y)) return { logDerivative: inY(form).partial(y).div(inY(form)).mul(-2).div(n) };
    const common = gcdOfNumbers([n, 2 * n - 4]);
    return {
      integral: inY(hessian)
        .pow(n / common)
        .div(inY(form).pow((2 * n - 4) / common)),
    };
  }
  return null;
}

function fromNormalForm(
  functions: DifferentialField,
  { slope, x, y }: SlopeField,
  constant: Variable,
  mayChangeGauge = false,
): Fraction | null {
  const equation = asRiccati(slope.in(functions.field), y);
  if (equation === null || equation[2].isZero) return null;
  const { a, shift } = normalForm(equation, x);
  const context = new Context(functions.field, { rootsOf: () => [] });
  const basis = specialBasis(context, a, x, { rate: shift, mayChangeGauge });
  if (basis === null) return null;
  const [first, second] = basis.values;
  const u = functions.include(first.add(second.mul(context.field.variable(constant))));
  return functions.reduce(functions.reduce(u.derivative(x)).div(u).add(basis.shift).add(shift).div(equation[2]).neg());
}

/** The zeros of b₂ are singular points of the normal form, so the equations for other Möbius functions of y may have fewer. */
function inSomeGauge(functions: DifferentialField, flow: SlopeField, constant: Variable): Fraction | null {
  const { slope, y } = flow;
  const reciprocal = slope.field.variable(y, -1);
  const direct =
    fromNormalForm(functions, flow, constant) ??
    fromNormalForm(
      functions,
      { ...flow, slope: slope.substitute(y, reciprocal).div(reciprocal.partial(y)) },
      constant,
    )?.inv();
  if (direct) return direct;
  for (const gauge of reducedGauges(functions, { ...flow, slope: slope.in(functions.field) })) {
    const value = fromNormalForm(functions, gauge, constant);
    if (value !== null) return functions.reduce(gauge.original.substitute(y, value));
  }
  return null;
}

/** The general solution. If infinity is an apparent singular point, a true one takes its place. */
export function fromSpecialFunctions(
  functions: DifferentialField,
  flow: SlopeField,
  constant: Variable,
): Fraction | null {
  const { slope, x } = flow;
  const value = inSomeGauge(functions, flow, constant);
  if (value !== null) return value;
  const pole = truePoles(flow).at(0);
  if (pole === undefined) return fromNormalForm(functions, flow, constant, true);
  const old = slope.field.variable(x, -1).add(pole);
  const moved = inSomeGauge(functions, { ...flow, slope: slope.substitute(x, old).mul(old.derivative(x)) }, constant);
  return moved
    ? functions.substitute(moved, x, invertMoebius(old, x))
    : fromNormalForm(functions, flow, constant, true);
}

/** It is the ratio of two solutions of u″ + schwarzian·u/2 = 0, which is the pole of their u′/u as a function of the constant. */
export function functionWithSchwarzian(schwarzian: Fraction, x: Variable, constant: Variable): Fraction | null {
  const { field } = schwarzian;
  if (schwarzian.isZero) return field.variable(x);
  const equation = [schwarzian.div(-2), field.zero, field.one.neg()] as const;
  const { family } = solveRiccati(equation, { x, constant, familyOnly: true });
  return family && valueAtInfinity(invertMoebius(family, constant), constant);
}

function explainSpecial(
  functions: DifferentialField,
  equation: Riccati,
  { x, y }: SlopeField,
  value: Fraction,
  steps: Steps,
): void {
  const { field } = functions;
  const { a, shift } = normalForm(equation, x);
  const jets = new Jets(field.pool, field.pool.fresh(), [x]);
  const [u, slope, second] = [0, 1, 2].map((k) => field.variable(jets.nth(k)));
  steps.nameFunction(jets, "u", "t");
  steps.add`The substitution ${field.variable(y)} = ${slope.div(u).add(shift).div(equation[2]).neg()} gives the linear equation ${second} = ${a.mul(u)}.`;
  steps.add`Its singular points are matched with those of an equation for special functions, which gives ${field.variable(y)} = ${value}.`;
}

export function solveRiccatiInClosedForm(
  functions: DifferentialField,
  equation: Riccati,
  flow: SlopeField,
  constant: Variable,
  steps: Steps,
): RiccatiResult | null {
  const liouvillian = fromRationalSolutions(equation, flow, constant, steps) ?? fromInvariant(equation, flow, steps);
  const value = liouvillian === null ? fromSpecialFunctions(functions, flow, constant) : null;
  if (value && steps.wanted) explainSpecial(functions, equation, flow, value, steps);
  return value ? { value } : liouvillian;
}

// New variables t(x) in which an operator with functions has simpler coefficients, perhaps after a factor is taken out
// of its solutions. The candidates come from the generators of its field.
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import { valueAt, type Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial, monomialsOf } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isRationalIn } from "../linear-ode.js";
import { Operator } from "../operators/operator.js";
import { polesOf } from "../operators/places.js";
import { inTermsOf } from "./composition.js";
import type { Context } from "./context.js";
import { raised } from "./powers.js";

/** The root of a longer function has no integral that would make a readable variable, and is slow to test. */
const MAX_TERMS_OF_SPEED = 40;

/** Of the third coefficient of the normal form, which would be the square of that root and its Schwarzian. */
const MAX_TERMS_OF_INVARIANT = 300;

export interface Chart {
  /** t as a function of x. */
  readonly value: Fraction;
  /** For u(t), where y = u·exp ∫ rate dx. */
  readonly operator: Operator;
  readonly rate: Fraction;
  readonly isBounded: boolean;
}

/** The generators that vary with x, at any depth. */
function generatorsOf(functions: DifferentialField, elements: readonly Fraction[], x: Variable): Entry[] {
  const parts = elements.flatMap((f) => functions.parts(f));
  return [...new Set(parts.flatMap((part) => functions.hiding(part, x)))];
}

/** Values without relations: tan(u/2) parametrizes a sine and a cosine, and a root of a Möbius function gives x. */
function uniformization(functions: DifferentialField, entries: readonly Entry[], x: Variable): Assignment {
  const { field } = functions;
  const angles = entries.filter(([, { kind }]) => kind === "trigonometric").map(([, { args }]) => args[0]);
  const circles = angles
    .filter((angle, k) => angles.findIndex((other) => other.equals(angle)) === k)
    .flatMap((angle) => {
      const u = field.variable(field.pool.fresh());
      const values = [u.mul(2), u.mul(u).neg().add(1)].map((each) => each.div(u.mul(u).add(1)));
      return ["sin", "cos"].map((name, k) => [functions.call(name, angle).variables[0], values[k]] as const);
    });
  const isMoebius = (f: Fraction): boolean => isRationalIn(f, x) && f.rationalDegree(x) === 1;
  const [variable, root] = entries.find(([, each]) => rootIndex(each) !== null && isMoebius(each.args[0])) ?? [];
  if (variable === undefined || root === undefined) return circles;
  const u = field.variable(field.pool.fresh());
  return [...circles, [variable, u], [x, invertMoebius(root.args[0], x).substitute(x, u.pow(rootIndex(root) ?? 1))]];
}

/** The monomial in x and the generators of which all the elements are functions, if there is one. */
function commonMonomial(elements: readonly Fraction[], variables: readonly Variable[]): Fraction[] {
  const [{ field }] = elements;
  const vectors = elements.flatMap((f) => {
    const [base, ...others] = [f.den, f.num].flatMap((p) => monomialsOf(field.of(p), variables));
    return others.map(({ exponents }) => exponents.map((e, k) => e - base.exponents[k]));
  });
  const first = vectors.find((vector) => vector.some((e) => e !== 0));
  if (first === undefined) return [];
  const pivot = first.findIndex((e) => e !== 0);
  if (!vectors.every((vector) => vector.every((e, k) => e * first[pivot] === first[k] * vector[pivot]))) return [];
  const step = gcdOfNumbers(vectors.map((vector) => Math.abs(vector[pivot])));
  return [
    monomial(
      field,
      variables,
      first.map((e) => (e * step) / first[pivot]),
    ),
  ];
}

/** The candidates for t, in groups of rivals. */
function candidatesFor(functions: DifferentialField, operator: Operator, entries: readonly Entry[]): Fraction[][] {
  const { field, order, x } = operator;
  const normal = operator.normal.coefficients.map((c) => functions.reduce(c, true));
  const powers = entries.filter(([, { kind }]) => kind === "exponential" || kind === "power").map(([v]) => v);
  const weighted = normal.map((c, k) => c.mul(field.variable(x, order - k)));
  const monomials =
    powers.length === 0 ? [] : [normal, weighted].flatMap((each) => commonMonomial(each, [...powers, x]));
  const [, wave] = entries.find(([, { kind }]) => kind === "trigonometric") ?? [];
  const [s, c] = wave ? ["sin", "cos"].map((name) => functions.call(name, ...wave.args)) : [];
  const others = entries.filter(([, { kind }]) => kind !== "trigonometric").map(([v]) => [field.variable(v)]);
  return [[field.variable(x)], monomials, ...(wave ? [[c, s], [s.div(c)], [s.div(c.add(1))]] : []), ...others];
}

/** Functions t for which t′ⁿ is the last coefficient, or t′² is what a parameter multiplies in the normal form. */
function* integralCandidates(context: Context, operator: Operator): Generator<Fraction> {
  const { functions } = context;
  const { field, order, x } = operator;
  const a = functions.reduce(operator.normal.coefficient(order - 2), true);
  if (a.termCount > MAX_TERMS_OF_INVARIANT) return;
  const parameters = a.variables.filter((v) => functions.generators.parameters.has(v) && !a.den.has(v));
  const powers = [[operator.coefficient(0), order] as const, ...parameters.map((v) => [a.lead(v), 2] as const)];
  for (const [power, index] of powers.filter(([each]) => each.involves(x))) {
    const varying = power.div(constantFactor(power, [x, ...functions.hiding(power, x).map(([v]) => v)]));
    if (varying.termCount > MAX_TERMS_OF_SPEED || !mayBeConstantAlong(functions, operator, a, varying, index)) continue;
    const size = looksNegative(varying) ? varying.neg() : varying;
    const { outside, inside } = index === 2 ? extractSquare(size) : { outside: field.one, inside: size };
    const speed = raised(functions, inside, field.rational(1, index), x).mul(outside);
    if (isConstantAlong(functions, operator, speed)) yield context.antiderivative(speed, x);
  }
}

/** The rate that takes the second coefficient out of the operator in a variable with this derivative. */
function normalRate(operator: Operator, speed: Fraction): Fraction {
  const bend = speed.derivative(operator.x).div(speed);
  return operator.meanRate.sub(bend.mul(operator.order - 1).div(2));
}

/**
 * A necessary condition that needs no root, for speed = power^(1/index). If `a` is the third coefficient of the normal
 * form, that in the new variable is (a − n(n² − 1)/12·S)/speed², with the Schwarzian S = b′ − b²/2 of b = speed′/speed.
 */
function mayBeConstantAlong(
  functions: DifferentialField,
  { order, x }: Operator,
  a: Fraction,
  power: Fraction,
  index: number,
): boolean {
  const b = power.derivative(x).div(power.mul(index));
  const rest = a.sub(
    b
      .derivative(x)
      .sub(b.pow(2).div(2))
      .mul(order * (order ** 2 - 1))
      .div(12),
  );
  return functions.isZero(rest.derivative(x).sub(rest.mul(b).mul(2)));
}

function isConstantAlong(functions: DifferentialField, operator: Operator, speed: Fraction): boolean {
  const coefficients = operator.alongVariable(speed, normalRate(operator, speed));
  return coefficients.every((c) => functions.isZero(c.derivative(operator.x)));
}

/** The number of finite singular points. */
function complexityOf({ operator }: Chart): number {
  const { coefficients, isRational, x } = operator;
  return isRational ? polesOf(coefficients, x).reduce((count, { degree }) => count + degree, 0) : operator.size;
}

/** The smallest of each group of rivals that serves. The variable t is the same in all. */
export function* chartsOf(context: Context, operator: Operator): Generator<Chart> {
  const { functions, field } = context;
  const { x } = operator;
  const t = field.pool.fresh();
  const entries = generatorsOf(functions, operator.coefficients, x);
  const free = uniformization(functions, entries, x);
  const moving = [
    x,
    ...free.flatMap(([, value]) => value.variables.filter((v) => !functions.generators.isConstant(v, field))),
  ];
  const isFixed = (f: Fraction): boolean => moving.every((v) => !f.involves(v));

  /** Null if it is no function of t. */
  function rewritten(given: Fraction, value: Fraction): Fraction | null {
    const f = functions.reduce(given, true);
    if (!f.involves(x)) return f;
    const generator = functions.asApplication(value);
    const direct = generator && functions.substitute(f, value.variables[0], field.variable(t));
    if (direct && isFixed(direct)) return direct;
    const [image, argument] = [f, value].map((each) => valueAt(each, free));
    const v = argument.variables.findLast((each) => !isFixed(field.variable(each)));
    const result = v === undefined ? null : inTermsOf(image, argument, v, t);
    return result && isFixed(result) ? result : null;
  }

  function chartFor(value: Fraction): Chart[] {
    const speed = functions.reduce(value.derivative(x), true);
    // A step is no variable.
    if (speed.isZero) return [];
    const isBounded = functions.asApplication(value)?.kind === "trigonometric";
    for (const rate of [field.zero, functions.reduce(normalRate(operator, speed), true)]) {
      const coefficients: Fraction[] = [];
      const isFunctionOfT = operator.alongVariable(speed, rate).every((c) => {
        const image = rewritten(functions.independent(c), value);
        return image && coefficients.push(image);
      });
      if (isFunctionOfT) return [{ value, operator: new Operator(coefficients, t), rate, isBounded }];
    }
    return [];
  }

  const tried: Fraction[] = [];
  for (const rivals of candidatesFor(functions, operator, entries)) {
    const fresh = rivals.filter((value) => tried.every((other) => !other.equals(value)) && tried.push(value));
    const [chart] = fresh
      .flatMap(chartFor)
      .sort((a, b) => complexityOf(a) - complexityOf(b) || a.operator.size - b.operator.size);
    if (chart) yield chart;
  }
  for (const value of integralCandidates(context, operator)) yield* chartFor(value);
}

// A fundamental system of a linear operator of any order.
//
// 1. Coefficients with functions are made rational by a new variable, or the operator has a factor over K(x).
// 2. Constant coefficients and Euler's equations need only a polynomial's roots. Order two has its own algorithms.
// 3. Otherwise the operator is a sum or a product of smaller ones, a symmetric power, or hypergeometric.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension } from "../../algebra/fields/tower.js";
import { fromCoefficients } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { characteristic, characteristicBasis } from "./characteristic.js";
import { lclm } from "../operators/constructions.js";
import { eigenspaces } from "../operators/eigenring.js";
import { middleOrders, rationalRightFactor, rightFactorOfOrder } from "../operators/factor.js";
import {
  firstOrderFactor,
  hyperexponentialSolutions,
  type HyperexponentialSpace,
} from "../operators/hyperexponential.js";
import { Operator } from "../operators/operator.js";
import { symmetricPower } from "../operators/symmetric-power.js";
import { chartsOf, type Chart } from "./charts.js";
import { composed } from "./composition.js";
import type { Basis, Context } from "./context.js";
import { preimages } from "./lifting.js";
import { withHyperbolicFactors, withMergedPowers } from "./powers.js";
import { secondOrderBasis } from "./second-order.js";
import { fewTermBasis, fewTermForms } from "./two-term.js";

type Way = (context: Context) => Basis | null;

/** Of nested changes of variable that leave functions in the coefficients. */
const MAX_NESTED_CHARTS = 2;
/** Once a chart with rational coefficients has failed, another seldom shows more. */
const MAX_FAILED_CHARTS = 2;

function note({ request: { steps } }: Context, sentence: string, operator: Operator): void {
  if (steps) steps.add`${sentence} ${fromCoefficients(operator.field, operator.coefficients, steps.derivation)}.`;
}

function byCharacteristic(context: Context, operator: Operator): Basis | null {
  const { functions, field, request } = context;
  const z = field.pool.fresh();
  const found = characteristic(operator.coefficients, operator.x, z);
  if (found === null) return null;
  request.steps?.name(z, "k");
  if (request.steps) request.steps.add`The characteristic polynomial is ${found.polynomial}.`;
  return characteristicBasis(functions, found.t, found.polynomial, z, (factor) => request.rootsOf(factor, z));
}

/** For monic right factors whose solutions are independent. What they leave is solved in the quotient. */
function byFactors(context: Context, operator: Operator, factors: readonly Operator[]): Basis | null {
  for (const { field } of factors) context.functions.include(field.one);
  for (const factor of factors) context.request.onFactor?.(factor);
  const basis: Fraction[] = [];
  for (const factor of factors) {
    note(context, "A right factor is", factor);
    const part = basisOf(context, factor);
    if (part === null) return null;
    basis.push(...part);
  }
  if (basis.length === operator.order) return basis;
  const known = lclm(factors[0], ...factors.slice(1));
  const images = basisOf(context, operator.divideRight(known)[0]);
  return images && [...basis, ...preimages(context, known, basis, images)];
}

/** The right factors that hyperexponential solutions give. A conjugate pair is one factor, so that it is written in real form. */
function hyperexponentialFactors(operator: Operator): Operator[] {
  const { field, x } = operator;
  const spaces = hyperexponentialSolutions(operator);
  const levelsOf = ({ rate }: HyperexponentialSpace): readonly Extension[] =>
    rate.field.levels.slice(field.levels.length);
  const wide = spaces
    .map(levelsOf)
    .find((levels) => levels.length > 1 || (levels.at(0)?.degree !== 2 && levels.length > 0));
  if (wide) return hyperexponentialFactors(operator.in(wide[0]));
  return spaces.flatMap((space) => {
    const [level] = levelsOf(space);
    return space.polynomials.map((polynomial) => {
      const factor = firstOrderFactor(space.rate, polynomial, x).in(space.rate.field);
      return level
        ? lclm(
            factor,
            factor.map((c) => level.trace(c).sub(c)),
          ).in(field)
        : factor;
    });
  });
}

/** If the normal form annihilates the products of m solutions of u″ = a·u, its next coefficient is −a·m(m + 1)(m + 2)/6. */
function bySymmetricPower(context: Context, operator: Operator): Basis | null {
  const { functions, field } = context;
  const { normal, order, meanRate, x } = operator;
  const m = order - 1;
  const a = normal.coefficient(m - 1).div((-m * (m + 1) * (m + 2)) / 6);
  if (!normal.sub(symmetricPower(a, x, m)).coefficients.every((c) => functions.isZero(c))) return null;
  const root = new Operator([a.neg(), field.zero, field.one], x).twisted(meanRate.div(-m));
  note(context, "It is a symmetric power of", root);
  const pair = basisOf(context, root);
  const productOf = ([u, v]: Basis, k: number): Fraction => functions.reduce(u.pow(m - k).mul(v.pow(k)));
  return pair && Array.from({ length: order }, (_, k) => withMergedPowers(functions, productOf(pair, k)));
}

function* overRationalFunctions(operator: Operator): Generator<Way> {
  const { order, meanRate, x } = operator;
  const using = (factors: readonly Operator[]): Way[] =>
    factors.length === 0 ? [] : [(context) => byFactors(context, operator, factors)];
  const isComplete = (factors: readonly Operator[]): boolean =>
    factors.reduce((sum, factor) => sum + factor.order, 0) === order;
  yield (context) => context.twisted(byCharacteristic(context, operator.normal), meanRate, x);
  const forms = fewTermForms(operator);
  const [euler, hypergeometric] = [1, 2].map((count) => forms.filter(({ local }) => local.heights.length === count));
  for (const form of euler) yield (context) => fewTermBasis(context, operator, form);
  const simple = hyperexponentialFactors(operator);
  if (isComplete(simple)) return yield* using(simple);
  yield (context) => bySymmetricPower(context, operator);
  const summands = eigenspaces(operator);
  if (isComplete(summands)) return yield* using(summands);
  const known = simple.length > 0 ? simple : summands;
  const first = known.length > 0 ? null : rightFactorOfOrder(operator, order - 1);
  yield* using(first ? [first] : known);
  for (const form of hypergeometric) yield (context) => fewTermBasis(context, operator, form);
  for (const k of first || known.length > 0 ? [] : middleOrders(order)) {
    const factor = rightFactorOfOrder(operator, k);
    if (factor) return yield* using([factor]);
  }
}

function inChart(context: Context, chart: Chart, x: Variable, depth: number): Basis | null {
  const { value, operator, rate, isBounded } = chart;
  const { request } = context;
  request.steps?.name(operator.x, "t");
  if (request.steps) request.steps.add`Take ${context.field.variable(operator.x)} = ${value} as the variable.`;
  if (request.steps && !rate.isZero) request.steps.add`Take out a factor with the logarithmic derivative ${rate}.`;
  note(context, "The operator becomes", operator);
  const isExponential = !value.derivative(x).div(value).involves(x);
  const basis = context.best([(inner) => basisOf(inner, operator, depth + 1)], {
    ...request,
    isBounded,
    isExponential,
  });
  const moved = context.twisted(basis && composed(context, basis, operator.x, value, x), rate, x);
  return moved && moved.map((f) => withHyperbolicFactors(context.functions, f));
}

function* withFunctions(outer: Context, operator: Operator, depth: number): Generator<Way> {
  const { functions } = outer;
  const { order, x } = operator;
  let rational = 0;
  for (const chart of chartsOf(outer, operator)) {
    if (chart.operator.isRational ? ++rational <= MAX_FAILED_CHARTS : depth < MAX_NESTED_CHARTS)
      yield (context) => inChart(context, chart, x, depth);
  }
  if (order > 2) yield (context) => bySymmetricPower(context, operator);
  const right = rationalRightFactor(functions, operator);
  if (right.order > 0) return yield (context) => byFactors(context, operator, [right]);
  const adjoint = operator.adjoint.map((c) => functions.reduce(c, true));
  for (const scale of [operator.field.one, operator.cleared.lead]) {
    const left = rationalRightFactor(functions, adjoint.mul(operator.scalar(scale)));
    if (left.order < 1) continue;
    const factor = operator.scaled(scale).adjoint.divideRight(left)[0].adjoint.monic;
    if (factor.order > 0) return yield (context) => byFactors(context, operator, [factor]);
    const rate = scale.derivative(x).div(scale).neg();
    return yield (context) => context.twisted(basisOf(context, operator.twisted(rate)), rate, x);
  }
}

/** Null if none is found. The constants of the context grow as roots are needed. */
export function basisOf(context: Context, given: Operator, depth = 0): Basis | null {
  const { functions } = context;
  functions.include(given.lead);
  const monic = given.in(context.field).monic;
  const operator = monic.isRational ? monic : new Operator(functions.allIndependent(monic.coefficients), monic.x);
  if (operator.order === 1) return [context.exponential(operator.meanRate, operator.x)];
  if (!operator.isRational) return context.best(withFunctions(context, operator, depth));
  const elementary = byCharacteristic(context, operator);
  if (elementary) return elementary;
  if (operator.order > 2) return context.best(overRationalFunctions(operator));
  // The classical equations with a singular point at 1, and one at 0 or −1, are meant between those.
  const isSingularAt = (point: number): boolean => operator.coefficients.some((c) => c.at(operator.x, point) === null);
  const isBounded = context.request.isBounded ?? (isSingularAt(1) && (isSingularAt(0) || isSingularAt(-1)));
  return context.best([(inner) => secondOrderBasis(inner, operator)], { ...context.request, isBounded });
}

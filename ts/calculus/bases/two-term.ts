// Operators P(θ) + zᵏ·R(θ), with θ = z·d/dz for a Möbius function z of x. The coefficients of their series have a
// recurrence of two terms, so the solutions are z^e·pFq(c·zᵏ) for the roots e of P. With R = 0 it is Euler's equation.
import { factorOver } from "../../algebra/factor/extension.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { generatorName } from "../../differential/functions/table.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Primitive } from "../integrate/primitive.js";
import { characteristicBasis } from "./characteristic.js";
import { splitRoots } from "../operators/formal.js";
import { LocalOperator, generalizedExponents } from "../operators/local.js";
import type { Operator } from "../operators/operator.js";
import { Place, polesOf } from "../operators/places.js";
import type { Basis, Context } from "./context.js";
import { thirdSolution } from "./lifting.js";

/** Each root of a factor of higher degree would be an algebraic number that no one wants to read. */
const MAX_FACTOR_DEGREE = 2;

/** Each as often as its multiplicity. */
function allRootsOf(functions: DifferentialField, polynomial: Fraction, x: Variable): Fraction[] | null {
  if (factorOver(polynomial.in(functions.field), x).some(({ base }) => base.degree(x) > MAX_FACTOR_DEGREE)) return null;
  return splitRoots(functions, polynomial, x).flatMap(({ base, exponent }) => Array<Fraction>(exponent).fill(base));
}

/** Orders those that differ by a number. */
function byValue(a: Fraction, b: Fraction): number {
  return a.sub(b).isNumber ? Number(a.sub(b).num.leadingCoefficient) : 0;
}

/** pFq, without the parameters that cancel, as long as one is left below. */
function series(functions: DifferentialField, above: Fraction[], below: Fraction[], z: Fraction): Fraction {
  const common = above.findIndex((a) => below.some((b) => a.equals(b)));
  if (common >= 0 && below.length > 1) {
    const twin = below.findIndex((b) => b.equals(above[common]));
    return series(functions, above.toSpliced(common, 1), below.toSpliced(twin, 1), z);
  }
  if (above.some(({ isZero }) => isZero)) return functions.field.one;
  const name = generatorName("hyper", [above.length, below.length]);
  return functions.call(name, ...above.toSorted(byValue), ...below.toSorted(byValue), z);
}

/**
 * Of two exponents that differ by a multiple of k, the lesser needs a logarithm, and its solution is left out. Null if the
 * origin is irregular.
 */
function seriesSolutions(context: Context, local: LocalOperator, z: Fraction, rate: Fraction): Basis | null {
  const { functions } = context;
  const { x, heights } = local;
  const [P, R] = heights.map((height) => local.polynomialAt(0, height));
  const k = heights[1];
  if (P.degree(x) < local.coefficients.length - 1) return null;
  const exponents = allRootsOf(functions, P, x)?.sort(byValue);
  const zeros = exponents && allRootsOf(functions, R, x);
  if (!exponents || !zeros) return null;
  const gaps = exponents.flatMap((e, i) => exponents.slice(0, i).map((other) => e.sub(other)));
  context.nonZero.push(...gaps.filter(({ isNumber }) => !isNumber));
  const scale = R.lead(x)
    .div(P.lead(x))
    .mul(functions.field.integer(k).pow(zeros.length - exponents.length));
  const argument = z.pow(k).mul(scale).neg();
  const { steps } = context.request;
  if (steps) steps.add`Its series in ${z} have a recurrence of two terms, so they are hypergeometric.`;
  return exponents.flatMap((e, i) => {
    const above = zeros.map((zero) => e.sub(zero).div(k));
    const below = exponents.toSpliced(i, 1).map((other) => e.sub(other).div(k).add(1));
    if (below.some((b) => (b.integer ?? 1n) < 1n) || exponents.slice(0, i).some((other) => other.equals(e))) return [];
    const factor = context.exponential(z.derivative(x).div(z).mul(e).add(rate), x);
    return factor.mul(series(functions, above, below, argument));
  });
}

/** Möbius functions with a zero and a pole at singular points. With no finite one, the zero is the mean of a coefficient's. */
function coordinatesFor(operator: Operator): Fraction[] {
  const { field, x } = operator;
  const lines = polesOf(operator.coefficients, x).flatMap(
    ({ polynomial, degree }) => (degree === 1 && polynomial) || [],
  );
  const centred = [...operator.cleared.coefficients, ...operator.normal.cleared.coefficients]
    .filter((c) => lines.length === 0 && c.degree(x) > 0)
    .map((c) => field.variable(x).add(c.coefficient(x, c.degree(x) - 1).div(c.lead(x).mul(c.degree(x)))));
  const ends = lines.length > 3 ? [] : [field.one, ...lines];
  const all = [
    ...centred,
    ...ends.flatMap((pole) => ends.filter((zero) => zero !== pole).map((zero) => zero.div(pole))),
  ];
  return all.filter((z, k) => all.findIndex((other) => other.equals(z)) === k);
}

export interface FewTerms {
  /** The operator at z = 0, after exp ∫ rate dx is taken out of the solutions. */
  readonly local: LocalOperator;
  readonly z: Fraction;
  readonly rate: Fraction;
}

/** The ways found to write a monic operator with at most two terms. */
export function fewTermForms(operator: Operator): FewTerms[] {
  const { field, x } = operator;
  const origin = new Place(field.variable(x), x);
  return coordinatesFor(operator).flatMap((z) => {
    const moved = operator.pulledBack(invertMoebius(z, x)).monic;
    const growths = generalizedExponents(LocalOperator.at(moved, new Place(null, x)), 1)
      .filter(({ polar }) => !polar.isZero)
      .map(({ polar }) => polar.substitute(x, field.variable(x, -1)).div(field.variable(x)).neg());
    for (const rate of [field.zero, moved.meanRate, ...growths]) {
      const local = LocalOperator.at(moved.twisted(rate), origin);
      if (local.heights.length <= 2) return [{ local, z, rate: rate.substitute(x, z).mul(z.derivative(x)) }];
    }
    return [];
  });
}

export function fewTermBasis(context: Context, operator: Operator, { local, z, rate }: FewTerms): Basis | null {
  const { functions, field, request } = context;
  const { x } = local;
  if (local.heights.length > 1) {
    const known = seriesSolutions(context, local, z, rate);
    if (known?.length === 2 && operator.order === 3) return [...known, thirdSolution(context, operator, known)];
    return known?.length === operator.order ? known : null;
  }
  const v = field.pool.fresh();
  const polynomial = local.polynomialAt(0).substitute(x, field.variable(v));
  const t: Primitive = { rest: field.zero, terms: [{ name: "log", coefficient: field.one, argument: z }] };
  const basis = characteristicBasis(functions, t, polynomial, v, (factor) => request.rootsOf(factor, v));
  return context.twisted(basis, rate, x);
}

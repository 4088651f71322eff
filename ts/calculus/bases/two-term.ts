// Operators P(θ) + zᵏ·R(θ), with θ = z·d/dz for a Möbius function z of x. The coefficients of their series have a
// recurrence of two terms, so the solutions are z^e·pFq(c·zᵏ) for the roots e of P. With R = 0 it is Euler's equation.
import { Place } from "../operators/places.js";
import { factorOver } from "../../algebra/factor/extension.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { generatorName } from "../../differential/functions/table.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Primitive } from "../integrate/primitive.js";
import { characteristicBasis } from "../operators/basis.js";
import { LocalOperator, generalizedExponents } from "../operators/local.js";
import type { Operator } from "../operators/operator.js";
import { polesOf } from "../operators/places.js";
import type { Basis, Context } from "./context.js";

/** Each root of a factor of higher degree would be an algebraic number that no one wants to read. */
const MAX_FACTOR_DEGREE = 2;

/** With their multiplicities. The constants are extended for them. */
function allRootsOf(functions: DifferentialField, polynomial: Fraction, x: Variable): Fraction[] | null {
  const factors = factorOver(polynomial.in(functions.field), x);
  const unsplit = factors.find(({ base }) => base.degree(x) > 1)?.base;
  if (unsplit === undefined)
    return factors.flatMap(({ base, exponent }) => Array<Fraction>(exponent).fill(base.coefficient(x, 0).neg()));
  if (unsplit.degree(x) > MAX_FACTOR_DEGREE) return null;
  functions.root(unsplit, x);
  return allRootsOf(functions, polynomial, x);
}

/** pFq, without the parameters that cancel, as long as one is left below. */
function series(functions: DifferentialField, above: Fraction[], below: Fraction[], z: Fraction): Fraction {
  const common = above.findIndex((a) => below.some((b) => a.equals(b)));
  if (common >= 0 && below.length > 1) {
    const twin = below.findIndex((b) => b.equals(above[common]));
    return series(functions, above.toSpliced(common, 1), below.toSpliced(twin, 1), z);
  }
  if (above.some(({ isZero }) => isZero)) return functions.field.one;
  const sorted = (list: Fraction[]): Fraction[] =>
    list.toSorted((a, b) => (a.sub(b).isNumber ? Number(a.sub(b).num.leadingCoefficient) : 0));
  return functions.call(generatorName("hyper", [above.length, below.length]), ...sorted(above), ...sorted(below), z);
}

/** Null if the origin is irregular, or if two exponents differ by a multiple of k, which brings logarithms. */
function seriesBasis(context: Context, local: LocalOperator, z: Fraction, rate: Fraction): Basis | null {
  const { functions } = context;
  const { x, heights } = local;
  const [P, R] = heights.map((height) => local.polynomialAt(0, height));
  const k = heights[1];
  if (P.degree(x) < local.coefficients.length - 1) return null;
  const exponents = allRootsOf(functions, P, x);
  const gaps = exponents?.flatMap((e, i) => exponents.slice(0, i).map((other) => e.sub(other).div(k)));
  const zeros = gaps?.every((gap) => gap.integer === null) ? allRootsOf(functions, R, x) : null;
  if (!exponents || !gaps || !zeros) return null;
  context.nonZero.push(...gaps);
  const scale = R.lead(x)
    .div(P.lead(x))
    .mul(functions.field.integer(k).pow(zeros.length - exponents.length));
  const argument = z.pow(k).mul(scale).neg();
  const { steps } = context.request;
  if (steps) steps.add`Its series in ${z} have a recurrence of two terms, so they are hypergeometric.`;
  return exponents
    .toSorted((a, b) => (a.sub(b).isNumber ? Number(a.sub(b).num.leadingCoefficient) : 0))
    .map((e) => {
      const above = zeros.map((zero) => e.sub(zero).div(k));
      const below = exponents.filter((other) => other !== e).map((other) => e.sub(other).div(k).add(1));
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

export function fewTermBasis(context: Context, { local, z, rate }: FewTerms): Basis | null {
  const { functions, field, request } = context;
  const { x } = local;
  if (local.heights.length > 1) return seriesBasis(context, local, z, rate);
  const v = field.pool.fresh();
  const polynomial = local.polynomialAt(0).substitute(x, field.variable(v));
  const t: Primitive = { rest: field.zero, terms: [{ name: "log", coefficient: field.one, argument: z }] };
  const basis = characteristicBasis(functions, t, polynomial, v, (factor) => request.rootsOf(factor, v));
  return context.twisted(basis, rate, x);
}

// Solutions of u″ = a·u by Airy, Bessel, Whittaker and Gauss hypergeometric functions, where the argument is a power of a
// Möbius function of x. The singular points fix the argument, and the local exponents fix the parameters.
import { factorOver } from "../../algebra/factor/extension.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { deflated, lowestTerms, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";

/** The solutions are exp(∫ shift) times the values. */
export interface SpecialBasis {
  readonly shift: Fraction;
  readonly values: readonly Fraction[];
  readonly derivatives: readonly Fraction[];
}

/** A finite point, or null for infinity. */
interface SingularPoint {
  at: Fraction | null;
  order: number;
}

/** Null if there are more than three. */
function singularPoints(functions: DifferentialField, a: Fraction, x: Variable): SingularPoint[] | null {
  const [num, den] = lowestTerms(a.in(functions.field), x);
  const factors = factorOver(den, x);
  const atInfinity = num.degree(x) - den.degree(x) + 4;
  if (factors.reduce((count, { base }) => count + base.degree(x), atInfinity > 0 ? 1 : 0) > 3) return null;
  const unsplit = factors.find(({ base }) => base.degree(x) > 1);
  if (unsplit === undefined)
    return [
      ...factors.map(({ base, exponent }) => ({ at: base.coefficient(x, 0).neg(), order: exponent })),
      ...(atInfinity > 0 ? [{ at: null, order: atInfinity }] : []),
    ];
  functions.root(unsplit.base, x);
  return singularPoints(functions, a, x);
}

/** Solves in ξ = argument(x), given the equation's coefficient in ξ, written with x for ξ. */
function pulledBack(
  functions: DifferentialField,
  argument: Fraction,
  x: Variable,
  inner: SpecialBasis | null,
): SpecialBasis | null {
  const slope = argument.derivative(x);
  const moved = (f: Fraction): Fraction => functions.substitute(f, x, argument);
  return (
    inner && {
      shift: moved(inner.shift)
        .mul(slope)
        .sub(slope.derivative(x).div(slope.mul(2))),
      values: inner.values.map(moved),
      derivatives: inner.derivatives.map((f) => moved(f).mul(slope)),
    }
  );
}

function inMoebius(
  functions: DifferentialField,
  a: Fraction,
  x: Variable,
  argument: Fraction,
  solve: (coefficient: Fraction) => SpecialBasis | null,
): SpecialBasis | null {
  const inverse = invertMoebius(argument, x);
  return pulledBack(functions, argument, x, solve(a.substitute(x, inverse).mul(inverse.derivative(x).pow(2))));
}

/** The root that looks positive. */
function exponentGap(functions: DifferentialField, doublePole: Fraction): Fraction {
  const root = functions.sqrt(doublePole.mul(4).add(1));
  return looksNegative(root) ? root.neg() : root;
}

function airy(functions: DifferentialField, leading: Fraction, x: Variable): SpecialBasis {
  const sign = looksNegative(leading) ? -1 : 1;
  const exact = functions.field.pool.withScratch((z) =>
    rootsInField(functions.field.variable(z, 3).sub(leading), z).at(0),
  );
  const scale = exact ?? functions.power(leading.mul(sign), functions.field.rational(1, 3)).mul(sign);
  const z = scale.mul(functions.field.variable(x));
  const names = ["airyai", "airybi"];
  return {
    shift: functions.field.zero,
    values: names.map((name) => functions.call(name, z)),
    derivatives: names.map((name) => functions.call(`${name}prime`, z).mul(scale)),
  };
}

/** For x²·a = A·xᵏ + C: u = √x·Z_ν(z) with z = 2√(∓A)·x^(k/2)/k. */
function bessel(functions: DifferentialField, A: Fraction, C: Fraction, k: number, x: Variable): SpecialBasis {
  const { field } = functions;
  const order = exponentGap(functions, C).div(k);
  const oscillates = looksNegative(A);
  const z = functions.reduce(
    functions
      .sqrt(oscillates ? A.neg() : A)
      .mul(2)
      .div(k)
      .mul(functions.power(field.variable(x), field.rational(k, 2))),
  );
  const names = oscillates ? ["besselj", "bessely"] : ["besseli", "besselk"];
  const rate = field.variable(x, -1).mul(k).div(2);
  const values = names.map((name) => functions.call(name, order, z));
  return {
    shift: field.variable(x, -1).div(2),
    values,
    derivatives: names.map((name, i) =>
      values[i]
        .mul(order)
        .add(
          functions
            .call(name, order.add(1), z)
            .mul(z)
            .mul(name === "besseli" ? 1 : -1),
        )
        .mul(rate),
    ),
  };
}

/** For x²·a = A·x²ᵏ + B·xᵏ + C: u = x^((1 − k)/2)·M_κ,μ(z) with z = 2√A·xᵏ/k. */
function whittaker(functions: DifferentialField, [A, B, C]: readonly Fraction[], k: number, x: Variable): SpecialBasis {
  const { field } = functions;
  const root = functions.sqrt(A);
  const [kappa, mu] = [B.div(root.mul(-2 * k)), exponentGap(functions, C).div(2 * k)];
  const z = root.mul(2).div(k).mul(field.variable(x, k));
  const rate = field.variable(x, -1).mul(k);
  const steps = [
    ["whitm", mu.add(kappa).add(field.rational(1, 2))],
    ["whitw", field.integer(-1)],
  ] as const;
  const values = steps.map(([name]) => functions.call(name, kappa, mu, z));
  return {
    shift: field
      .variable(x, -1)
      .mul(1 - k)
      .div(2),
    values,
    derivatives: steps.map(([name, weight], i) =>
      values[i]
        .mul(z.div(2).sub(kappa))
        .add(functions.call(name, kappa.add(1), mu, z).mul(weight))
        .mul(rate),
    ),
  };
}

/** With an irregular point at infinity, and at most a regular one at 0. */
function confluent(functions: DifferentialField, a: Fraction, x: Variable): SpecialBasis | null {
  const polynomial = a.mul(functions.field.variable(x, 2));
  const [top, middle, ...others] = polynomial.num
    .collect(x)
    .map(([exponent]) => exponent)
    .filter((exponent) => exponent > 0);
  const [A, C] = [polynomial.lead(x), polynomial.coefficient(x, 0)];
  if (middle === undefined) return top === 3 && C.isZero ? airy(functions, A, x) : bessel(functions, A, C, top, x);
  return others.length === 0 && top === 2 * middle
    ? whittaker(functions, [A, polynomial.coefficient(x, middle), C], middle, x)
    : null;
}

/** With regular points at 0, 1 and infinity. The solutions at 0 and at 1 are independent, since the equation is irreducible. */
function gauss(functions: DifferentialField, a: Fraction, x: Variable): SpecialBasis {
  const z = functions.field.variable(x);
  const w = z.neg().add(1);
  const limits = [
    a.mul(z).mul(z).substitute(x, 0),
    a.mul(w).mul(w).substitute(x, 1),
    valueAtInfinity(a.mul(z).mul(z), x) ?? functions.field.zero,
  ];
  const [lambda, mu, nu] = limits.map((limit) => exponentGap(functions, limit));
  const [alpha, beta] = [nu, nu.neg()].map((signed) => lambda.add(mu).add(signed).add(1).div(2));
  const local = [
    [lambda.add(1), z, 1],
    [mu.add(1), w, -1],
  ] as const;
  return {
    shift: lambda.add(1).div(z).sub(mu.add(1).div(w)).div(2),
    values: local.map(([gamma, argument]) => functions.call("hyper", alpha, beta, gamma, argument)),
    derivatives: local.map(([gamma, argument, sign]) =>
      functions
        .call("hyper", alpha.add(1), beta.add(1), gamma.add(1), argument)
        .mul(alpha)
        .mul(beta)
        .div(gamma)
        .mul(sign),
    ),
  };
}

/** The Möbius function with this zero and this pole. */
function vanishingAt(x: Fraction, zero: Fraction | null, pole: Fraction | null): Fraction {
  return (zero === null ? x.field.one : x.sub(zero)).div(pole === null ? 1 : x.sub(pole));
}

function bySingularPoints(functions: DifferentialField, a: Fraction, x: Variable): SpecialBasis | null {
  const points =
    singularPoints(functions, a, x)?.sort(
      (first, second) => second.order - first.order || Number(second.at === null) - Number(first.at === null),
    ) ?? [];
  const variable = functions.field.variable(x);
  if (points.length === 3 && points[0].order <= 2) {
    const [pole, zero, one] = points
      .map(({ at }) => at)
      .sort(
        (first, second) =>
          Number(second === null) - Number(first === null) || Number(second?.isZero) - Number(first?.isZero),
      );
    const ratio = vanishingAt(variable, zero, pole);
    return inMoebius(functions, a, x, ratio.div(ratio.substitute(x, one ?? 0)), (moved) => gauss(functions, moved, x));
  }
  if (points.length === 0 || points.length === 3 || points[0].order <= 2 || (points[1]?.order ?? 0) > 2) return null;
  if (points.length === 2)
    return inMoebius(functions, a, x, vanishingAt(variable, points[1].at, points[0].at), (moved) =>
      confluent(functions, moved, x),
    );
  // With one singular point the coefficient is a polynomial, and the origin goes to the mean of its roots.
  return inMoebius(
    functions,
    a,
    x,
    points[0].at === null ? variable : vanishingAt(variable, null, points[0].at),
    (polynomial) => {
      const degree = polynomial.degree(x);
      const centred =
        degree === 0 ? null : variable.add(polynomial.coefficient(x, degree - 1).div(polynomial.lead(x).mul(degree)));
      return centred && inMoebius(functions, polynomial, x, centred, (moved) => confluent(functions, moved, x));
    },
  );
}

/** For an equation without Liouvillian solutions. Null if it is none of these. */
export function specialBasis(functions: DifferentialField, a: Fraction, x: Variable): SpecialBasis | null {
  const direct = bySingularPoints(functions, functions.include(a), x);
  // If x²·a is a function g of ξ = xᵏ, the coefficient in ξ is ((g + 1/4)/k² − 1/4)/ξ².
  const g = a.mul(a.field.variable(x, 2));
  const k = gcdOfNumbers([g.num, g.den].flatMap((p) => p.collect(x).map(([exponent]) => exponent)));
  if (direct !== null || k < 2) return direct;
  const quarter = a.field.rational(1, 4);
  const inner = deflated(g, x, k)
    .add(quarter)
    .div(k * k)
    .sub(quarter)
    .mul(a.field.variable(x, -2));
  return pulledBack(functions, a.field.variable(x, k), x, bySingularPoints(functions, inner, x));
}

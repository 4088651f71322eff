// The solutions of a pullback of U″ = Q(z)·U by z = f(x), in the functions that its equation is named after.
//
// A reducible equation has elementary solutions. It gets a pair only if that is asked for, and one that stays independent.
import { rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Context } from "./context.js";
import { raised, splitPower } from "./powers.js";

/** One way to write the solutions of the pullback's normal form: exp(∫ shift) times the values. */
export interface Naming {
  readonly name: string;
  readonly shift: Fraction;
  /** What it costs in size, besides the shift. */
  readonly cost: number;
  values(): Fraction[];
}

/** A power or an exponential in front takes about this many terms. */
const FACTOR_COST = 3;

/** Whittaker's functions are less familiar than Kummer's, and serve only where they spare two such factors. */
const WHITTAKER_COST = 2 * FACTOR_COST;

const isInteger = (f: Fraction): boolean => f.integer !== null;
const isPole = (lower: Fraction): boolean => (lower.integer ?? 1n) <= 0n;
const rateOf = (f: Fraction, x: Variable): Fraction => f.derivative(x).div(f);

/** The shift that takes a normal form in f to one in x. */
function normalShift(f: Fraction, x: Variable): Fraction {
  return rateOf(f.derivative(x), x).div(-2);
}

function positive(f: Fraction): Fraction {
  return looksNegative(f) ? f.neg() : f;
}

/** The difference of the exponents where Q has this double pole. */
function gapOf({ functions }: Context, doublePole: Fraction): Fraction {
  return positive(functions.sqrt(doublePole.mul(4).add(1)));
}

/** sin(π·w), without the whole part of w. */
export function zeroAtIntegers(functions: DifferentialField, w: Fraction): Fraction {
  const [below] = w.den.terms();
  const above = w.num.terms().find(({ exponents }) => exponents.join() === below.exponents.join());
  const whole = above && w.den.termCount === 1 ? above.coefficient / below.coefficient : 0n;
  return functions.call("sin", functions.call("pi").mul(positive(w.sub(whole))));
}

/** Notes that the solutions may be dependent where a parameter is an integer. */
function assumeFractional({ functions, nonZero }: Context, parameter: Fraction): void {
  if (!parameter.isNumber) nonZero.push(zeroAtIntegers(functions, parameter));
}

/** For z²·Q = A·z + C: U = √z·Z(2√(A·z)). With the order 1/3 and a cube for z, these are Airy's functions. */
function bessel(context: Context, [C, A]: readonly Fraction[], f: Fraction, x: Variable): Naming[] {
  const { functions } = context;
  const order = gapOf(context, C);
  const cube = order.mul(3).isOne ? splitPower(f.mul(A).mul(9), 3, x) : null;
  if (cube?.rest.isOne) {
    const size = positive(cube.constant);
    const exact = rootsInField(functions.field.variable(x, 3).sub(size), x).at(0);
    const scale = (exact ?? raised(functions, size, functions.field.rational(1, 3), x)).mul(cube.constant.div(size));
    const values = (): Fraction[] => ["airyai", "airybi"].map((name) => functions.call(name, scale.mul(cube.root)));
    return [{ name: "Airy's", shift: normalShift(cube.root, x), cost: 0, values }];
  }
  const { constant, root, rest } = splitPower(f.mul(A).mul(4), 2, x);
  const sign = context.request.isBounded && looksNegative(rest.substitute(x, 0)) ? -1 : 1;
  const names = looksNegative(constant.mul(sign)) ? ["besselj", "bessely"] : ["besseli", "besselk"];
  const z = positive(functions.sqrt(positive(constant)))
    .mul(root)
    .mul(functions.power(rest.mul(sign), functions.field.rational(1, 2)));
  const values = (): Fraction[] => names.map((name) => functions.call(name, order, z));
  return [{ name: "Bessel's", shift: normalShift(f, x).add(rateOf(f, x).div(2)), cost: 0, values }];
}

/** Kummer's functions with b = 1/2 and a square for z. `shift` is theirs. */
function parabolic(context: Context, a: Fraction, z: Fraction, shift: Fraction, x: Variable): Naming[] {
  const { functions } = context;
  const { constant, root, rest } = splitPower(z, 2, x);
  if (!rest.isOne || looksNegative(constant)) return [];
  const pair = (name: string, scale: number) => (): Fraction[] => {
    const argument = positive(functions.sqrt(constant.mul(scale))).mul(root);
    assumeFractional(context, a.mul(2));
    return [argument, argument.neg()].map((each) => functions.call(name, a.mul(-2), each));
  };
  return [
    { name: "Hermite's", shift, cost: 0, values: pair("hermite", 1) },
    { name: "Weber's", shift: shift.add(z.derivative(x).div(2)), cost: 0, values: pair("pcfd", 2) },
  ];
}

/** For z²·Q = A·z² + B·z + C, which is Whittaker's equation in 2√A·z: U = exp(−z/2)·z^(b/2)·M(a, b, z) there. */
function kummer(
  context: Context,
  [C, B, A]: readonly Fraction[],
  f: Fraction,
  x: Variable,
  mayReduce: boolean,
): Naming[] {
  const { functions } = context;
  const [root, gap] = [positive(functions.sqrt(A)).mul(2), gapOf(context, C)];
  const options = [root, root.neg()].flatMap((scale) =>
    [gap.add(1), gap.neg().add(1)].map((b) => {
      const z = f.mul(scale);
      const shift = normalShift(f, x).add(rateOf(f, x).mul(b).sub(z.derivative(x)).div(2));
      return { a: b.div(2).add(B.div(scale)), b, z, shift };
    }),
  );
  const isReducible = options.some(({ a }) => isInteger(a));
  if (isReducible && !mayReduce) return [];
  const named = options.flatMap(({ a, b, z, shift }) =>
    b.mul(2).isOne && !looksNegative(A) && !isReducible ? parabolic(context, a, z, shift, x) : [],
  );
  if (named.length > 0) return named;
  const [{ a: first, z: argument }] = options;
  const whittaker: Naming = {
    name: "Whittaker's",
    shift: normalShift(f, x),
    cost: WHITTAKER_COST,
    values() {
      assumeFractional(context, first);
      return ["whitm", "whitw"].map((name) => functions.call(name, B.div(root).neg(), gap.div(2), argument));
    },
  };
  const series = options
    .filter(({ a, b }) => !isPole(b) && !(isPole(a) && (isInteger(b) || !b.isNumber)))
    .map(({ a, b, z, shift }) => {
      // Tricomi's function has a cut, even where two series make a basis that has none.
      const hasTwoSeries = !isInteger(b) && (b.isNumber || looksNegative(z));
      const values = (): Fraction[] => {
        const first = functions.call("hyper1f1", a, b, z);
        if (!hasTwoSeries) return (assumeFractional(context, a), [first, functions.call("hyperu", a, b, z)]);
        context.nonZero.push(b.sub(1));
        const power = context.exponential(rateOf(f, x).mul(b.neg().add(1)), x);
        return [first, power.mul(functions.call("hyper1f1", a.sub(b).add(1), b.neg().add(2), z))];
      };
      const charges = [
        looksNegative(z),
        a.field.isAlgebraic(a.num) && !a.variables.every((v) => a.field.isGenerator(v)),
      ];
      const cost = FACTOR_COST * charges.filter(Boolean).length + Number(looksNegative(b)) + a.termCount / 4;
      return { name: "Kummer's", shift, cost, values };
    });
  return isReducible ? series : [...series, whittaker];
}

/** U = z^((1 + λ)/2)·(1 − z)^((1 + μ)/2)·F(α, β, 1 + λ, z), for the gaps λ, μ and ν at 0, 1 and ∞. */
function gaussSeries(context: Context, [lambda, mu, nu]: readonly Fraction[], z: Fraction, x: Variable): Naming[] {
  const { functions } = context;
  const w = z.neg().add(1);
  if (isPole(lambda.add(1)) || (isInteger(lambda) && isPole(mu.add(1)))) return [];
  const [alpha, beta] = [nu.neg(), nu].map((signed) => lambda.add(mu).add(signed).add(1).div(2));
  if (isInteger(lambda) && [alpha, beta].some(isPole)) return [];
  const values = (): Fraction[] => {
    const first = functions.call("hyper", alpha, beta, lambda.add(1), z);
    if (isInteger(lambda)) return [first, functions.call("hyper", alpha, beta, mu.add(1), w)];
    context.nonZero.push(lambda);
    const second = functions.call("hyper", alpha.sub(lambda), beta.sub(lambda), lambda.neg().add(1), z);
    return [first, second.mul(context.exponential(rateOf(z, x).mul(lambda).neg(), x))];
  };
  const shift = rateOf(z, x)
    .mul(lambda.add(1))
    .add(rateOf(w, x).mul(mu.add(1)))
    .div(2)
    .add(normalShift(z, x));
  return [{ name: "Gauss's hypergeometric", shift, cost: (alpha.termCount + beta.termCount) / 4, values }];
}

/** With equal gaps m at 0 and 1, and 2n + 1 at ∞: U = √(z·(1 − z))·Pₙᵐ(1 − 2z). */
function legendre({ functions }: Context, [m, , gap]: readonly Fraction[], z: Fraction, x: Variable): Naming {
  const argument = positive(z.mul(-2).add(1));
  return {
    name: "Legendre's",
    shift: normalShift(z, x).add(rateOf(z.mul(z.sub(1)), x).div(2)),
    cost: 0,
    values: () => ["legenp", "legenq"].map((name) => functions.call(name, gap.sub(1).div(2), m, argument)),
  };
}

/** For the gaps 1/2, 1/2 and 2n: U = (z·(1 − z))^(1/4)·cos(n·acos(1 − 2z)). */
function chebyshev({ functions }: Context, gap: Fraction, z: Fraction, x: Variable): Naming {
  const angle = (): Fraction => functions.call("acos", positive(z.mul(-2).add(1))).mul(gap.div(2));
  return {
    name: "Chebyshev's",
    shift: normalShift(z, x).add(rateOf(z.mul(z.sub(1)), x).div(4)),
    cost: 0,
    values: () => ["cos", "sin"].map((name) => functions.call(name, angle())),
  };
}

/**
 * Whether z is a polynomial, or goes between 0 and 1 as x goes from 0 to ∞, or makes 1 − 2z a hyperbolic cotangent.
 * Another pole puts much of the real axis on the cuts of Legendre's functions, where Gauss's series are real.
 */
function suitsLegendre({ request }: Context, z: Fraction, x: Variable): boolean {
  if (!z.den.has(x)) return true;
  const odds = z.div(z.neg().add(1));
  const scale = [1, -1].map((k) => odds.mul(z.field.variable(x, k))).find((each) => !each.has(x));
  return scale !== undefined && (request.isExponential === true || !looksNegative(scale));
}

/** The even and the odd solution in u = 1 − 2z, for the same gaps: U = (z·(1 − z))^((1 + m)/2)·F(α, β, 1/2, u²). */
function evenAndOdd({ functions }: Context, m: Fraction, gap: Fraction, z: Fraction, x: Variable): Naming {
  const u = positive(z.mul(-2).add(1));
  const half = z.field.rational(1, 2);
  const upper = [gap.neg(), gap].map((signed) => m.mul(2).add(signed).add(1).div(4));
  const series = (k: number): Fraction =>
    functions.call("hyper", ...upper.map((each) => each.add(half.mul(k))), half.add(k), u.mul(u)).mul(u.pow(k));
  return {
    name: "Gauss's hypergeometric",
    shift: normalShift(z, x).add(
      rateOf(z.mul(z.sub(1)), x)
        .mul(m.add(1))
        .div(2),
    ),
    cost: FACTOR_COST,
    values: () => [series(0), series(1)],
  };
}

/** For z²·(1 − z)²·Q = quadratic. Any of the three singular points may be taken for 0, and any other for 1. */
function gauss(context: Context, quadratic: Fraction, f: Fraction, x: Variable, mayReduce: boolean): Naming[] {
  const doublePoles = [quadratic.substitute(x, 0), quadratic.substitute(x, 1), quadratic.coefficient(x, 2)];
  const [lambda, mu, nu] = doublePoles.map((pole) => gapOf(context, pole));
  const isReducible = [mu, mu.neg()].some((m) =>
    [nu, nu.neg()].some((n) => isInteger(lambda.add(m).add(n).add(1).div(2))),
  );
  if (isReducible && !mayReduce) return [];
  const w = f.neg().add(1);
  const orders: [Fraction, Fraction[]][] = [
    [f, [lambda, mu, nu]],
    [w, [mu, lambda, nu]],
    [f.inv(), [nu, mu, lambda]],
    [w.div(f).neg(), [mu, nu, lambda]],
    [w.inv(), [nu, lambda, mu]],
    [f.div(w).neg(), [lambda, nu, mu]],
  ];
  const sizeOf = (z: Fraction): number => z.termCount + (z.den.has(x) ? 1.5 : 0);
  orders.sort(([first], [second]) => sizeOf(first) - sizeOf(second));
  const equal = orders.find(([, [first, second]]) => first.equals(second));
  if (mayReduce && equal?.[1][0].mul(2).isOne) return [chebyshev(context, equal[1][2], equal[0], x)];
  if (equal && suitsLegendre(context, equal[0], x)) {
    const [z, [m, , gap]] = equal;
    const named = !isReducible || m.isZero ? [legendre(context, equal[1], z, x)] : [];
    // At a whole order m, Pₙᵐ vanishes for n = 0, …, m − 1. The series are a basis at every n, and may need no factor.
    const signed = isReducible || (isInteger(m) && !m.isZero && !context.request.isForced) ? [m, m.neg()] : [];
    return [...named, ...signed.map((each) => evenAndOdd(context, each, gap, z, x))];
  }
  return orders
    .filter(([z]) => sizeOf(z) === sizeOf(orders[0][0]))
    .flatMap(([z, [first, second, third]]) =>
      [first, first.neg()].flatMap((l) =>
        [second, second.neg()].flatMap((m) => gaussSeries(context, [l, m, third], z, x)),
      ),
    );
}

/** For Q written in x. None if it is not of one of these kinds. */
export function namingsOf(context: Context, Q: Fraction, f: Fraction, x: Variable, mayReduce = false): Naming[] {
  const z = Q.field.variable(x);
  const scaled = Q.mul(z).mul(z);
  const polynomial = scaled.den.has(x) ? scaled.mul(z.sub(1).pow(2)) : scaled;
  const degree = polynomial.degree(x);
  if (polynomial.den.has(x) || degree > 2) return [];
  if (polynomial !== scaled) return gauss(context, polynomial, f, x, mayReduce);
  return degree < 1 ? [] : (degree === 1 ? bessel : kummer)(context, coefficients(polynomial, x), f, x, mayReduce);
}

/** The one that reads best once it is multiplied by exp ∫ rate. */
export function simplestNaming(namings: readonly Naming[], rate: Fraction, x: Variable): Naming | undefined {
  const costs = namings.map(({ shift, cost }) => {
    const total = shift.add(rate);
    const growth = total.num.degree(x) >= total.den.degree(x) ? 1 : 0;
    return cost + (total.isZero ? 0 : FACTOR_COST * (growth + total.den.degree(x)) + total.termCount / 4);
  });
  return namings.at(costs.indexOf(Math.min(...costs)));
}

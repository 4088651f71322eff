// Takes the curve w² = P(x), of degree 3 or 4, to Legendre's form: a function z = sin²φ of x that is ramified over 0, 1,
// 1/m and infinity only where the curve is.
import { factorOver, squarefreeOver } from "../../algebra/factor/extension.js";
import { extractSquare, rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms, valueAtInfinity, valueModulo } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { splitByRadicals } from "../../differential/radicals.js";
import { isRoughlyPositive } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";

/** In terms: a root in the amplitude costs a little, and any real form beats a complex one. */
const CHARGES = { root: 3, complex: 100 };

/** Of z and m together. Past this, the integral reads better. */
const MAX_TERMS = 20;

export interface LegendreForm {
  readonly z: Fraction;
  readonly m: Fraction;
  /** φ is this function of √square. */
  readonly amplitude: "asin" | "atan";
  readonly square: Fraction;
}

/** Of degree 1 or 2, with 1 for a branch point at infinity. Null if a square root does not split P so far. */
function branchFactors(functions: DifferentialField, P: Fraction, x: Variable): Fraction[] | null {
  const { field } = functions;
  const factors = factorOver(field.isAlgebraic(P.num) ? P.in(field) : P.formal, x)
    .flatMap((factor) => (factor.base.degree(x) > 2 ? factorOver(factor.base.in(field), x) : [factor]))
    .map(({ base }) => base.in(field));
  const large = factors.find((base) => base.degree(x) > 2);
  if (large === undefined) return P.degree(x) === 3 ? [...factors, functions.field.one] : factors;
  // Over a cube root the normal form is far longer than the beta function.
  return large.degree(x) === 4 && splitByRadicals(functions, large, x) ? branchFactors(functions, P, x) : null;
}

function orderings<T>(items: readonly T[]): T[][] {
  return items.length === 0
    ? [[]]
    : items.flatMap((item, k) => orderings(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}

function valueOn(f: Fraction, factor: Fraction, x: Variable): Fraction | null {
  return factor.has(x) ? valueModulo(f, factor, x) : valueAtInfinity(f, x);
}

/** With four rational branch points, z is a Möbius function. */
function moebiusForms(factors: readonly Fraction[], x: Variable): LegendreForm[] {
  return orderings(factors).flatMap(([zero, pole, one, last]) => {
    const ratio = zero.div(pole);
    const [unit, other] = [one, last].map((factor) => valueOn(ratio, factor, x));
    const z = unit && ratio.div(unit);
    return z && other ? [{ z, m: unit.div(other), amplitude: "asin", square: z } as const] : [];
  });
}

/** Both quadratics are even in a Möbius function v, whose zero and pole are the roots of their Wronskian. */
function evenForms(
  functions: DifferentialField,
  pair: readonly Fraction[],
  x: Variable,
  mayExtend: boolean,
): LegendreForm[] {
  const wronskian = pair[0]
    .derivative(x)
    .mul(pair[1])
    .sub(pair[0].mul(pair[1].derivative(x)));
  const roots = (): Fraction[] => rootsInField(wronskian.in(functions.field), x);
  if (mayExtend && roots().length === 0) functions.root(wronskian, x);
  const [zero, pole = functions.field.one] = roots().map((root) => functions.field.variable(x).sub(root));
  if (zero === undefined) return [];
  return [zero.div(pole), pole.div(zero)].flatMap((v) =>
    orderings(pair.map((factor) => valueOn(v.pow(2), factor, x))).flatMap(([first, second]): LegendreForm[] => {
      if (!first || !second) return [];
      const [square, m] = [v.pow(2).div(first), first.div(second)];
      return isRoughlyPositive(first)
        ? [{ z: square, m, amplitude: "asin", square }]
        : [{ z: square.div(square.sub(1)), m: m.neg().add(1), amplitude: "atan", square: square.neg() }];
    }),
  );
}

/** The constant c and the function h with (dφ/dx)²/(1 − m·z) = c·h²·radicand. */
export function firstKind({ z, m }: LegendreForm, radicand: Fraction, x: Variable): { c: Fraction; h: Fraction } {
  const cubic = z.mul(z.neg().add(1)).mul(z.mul(m).neg().add(1));
  const square = z.derivative(x).pow(2).div(cubic.mul(radicand).mul(4));
  const [num, den] = lowestTerms(square, x);
  const [above, below] = [num, den].map((part) =>
    square.field.product(squarefreeOver(part, x).map(({ base, exponent }) => base.pow(exponent / 2))),
  );
  return { c: num.lead(x), h: above.div(below) };
}

/** The shortest, of those that are real where the radicand is positive if there are any. Null if the genus is not 1. */
export function legendreForm(functions: DifferentialField, radicand: Fraction, x: Variable): LegendreForm | null {
  const { inside: P } = extractSquare(radicand);
  const factors = P.degree(x) === 3 || P.degree(x) === 4 ? branchFactors(functions, P, x) : null;
  if (factors === null) return null;
  const [quadratic, linear] = [true, false].map((is) => factors.filter((factor) => (factor.degree(x) === 2) === is));
  const pairs =
    linear.length === 4
      ? [1, 2, 3].map((k) => [linear[0].mul(linear[k]), functions.field.product(linear.toSpliced(k, 1).slice(1))])
      : [linear.length === 2 ? [linear[0].mul(linear[1]), ...quadratic] : quadratic];
  const forms = [
    ...pairs.flatMap((pair) => evenForms(functions, pair, x, linear.length < 4)),
    ...(linear.length === 4 ? moebiusForms(linear, x) : []),
  ];
  const cost = (form: LegendreForm): number => {
    const isReal = isRoughlyPositive(form.m.neg().add(1)) && isRoughlyPositive(firstKind(form, radicand, x).c);
    const { field } = functions;
    const isRoot = extractSquare(form.square).inside.has(x);
    return field.size(form.square) + field.size(form.m) + (isRoot ? CHARGES.root : 0) + (isReal ? 0 : CHARGES.complex);
  };
  return (
    forms
      .filter(({ z, m }) => z.termCount + m.termCount <= MAX_TERMS)
      .map((form) => ({ form, cost: cost(form) }))
      .sort((a, b) => a.cost - b.cost)[0]?.form ?? null
  );
}

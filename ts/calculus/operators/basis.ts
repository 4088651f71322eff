// Fundamental systems of linear equations: with constant coefficients, of Euler's type, or of the second order.
import { factorOver, squarefreeOver } from "../../algebra/factor/extension.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, fromCoefficients, lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { splitByRadicals } from "../../differential/radicals.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import { plain, scaledPrimitive, valueOf, type Primitive } from "../integrate/primitive.js";
import { specialBasis } from "./special.js";
import { invariantDegrees, invariantForm, rationalProducts } from "./symmetric-power.js";

/** exp(growth ± √sign·phase), in real form. */
function conjugatePair(
  functions: DifferentialField,
  growth: Primitive,
  phase: Primitive,
  oscillates: boolean,
): Fraction[] {
  const waves = oscillates
    ? ["cos", "sin"].map((name) => functions.call(name, valueOf(functions, phase)))
    : [1, -1].map((sign) => expOf(functions, scaledPrimitive(phase, functions.field.integer(sign))));
  return waves.map((wave) => wave.mul(expOf(functions, growth)));
}

/** For a monic operator in which t = x, or t = log(x − c), gives constant coefficients: t, and the characteristic polynomial in z. */
export function characteristic(
  operator: readonly Fraction[],
  x: Variable,
  z: Variable,
): { t: Primitive; polynomial: Fraction } | null {
  const [{ field }] = operator;
  if (operator.every((c) => !c.has(x)))
    return { t: plain(field.variable(x)), polynomial: fromCoefficients(field, operator, z) };
  const line = operator.flatMap((c) => factorOver(lowestTerms(c, x)[1], x)).at(0)?.base;
  const scaled = line?.degree(x) === 1 ? operator.map((c, k) => c.mul(line.pow(operator.length - 1 - k))) : null;
  if (!line || !scaled || scaled.some((c) => c.has(x))) return null;
  const polynomial = scaled.reduceRight((sum, c, k) => sum.mul(field.variable(z).sub(k)).add(c), field.zero);
  return {
    t: { rest: field.zero, terms: [{ name: "log", coefficient: field.one, argument: field.of(line.num) }] },
    polynomial,
  };
}

/** The functions tᵏ·exp(λ·t). `rootsOf` names the roots of an irreducible factor that radicals do not split. */
export function characteristicBasis(
  functions: DifferentialField,
  t: Primitive,
  polynomial: Fraction,
  z: Variable,
  rootsOf: (factor: Fraction) => Fraction[],
): Fraction[] {
  return factorOver(polynomial.in(functions.field), z).flatMap(({ base, exponent }) => {
    const [c, b] = coefficients(base, z);
    let simple: Fraction[];
    if (base.degree(z) === 2) {
      const discriminant = b.mul(b).div(4).sub(c);
      const oscillates = looksNegative(discriminant);
      const [centre, gap] = [b.div(-2), functions.sqrt(oscillates ? discriminant.neg() : discriminant)];
      simple = oscillates
        ? conjugatePair(functions, scaledPrimitive(t, centre), scaledPrimitive(t, gap), true)
        : [gap, gap.neg()].map((each) => expOf(functions, scaledPrimitive(t, centre.add(each))));
    } else if (
      base.degree(z) > 2 &&
      (factorOver(base.in(functions.field), z).length > 1 || splitByRadicals(functions, base, z))
    ) {
      simple = characteristicBasis(functions, t, base, z, rootsOf);
    } else {
      simple = (base.degree(z) === 1 ? [c.neg()] : rootsOf(base)).map((root) =>
        expOf(functions, scaledPrimitive(t, root)),
      );
    }
    return simple.flatMap((f) => Array.from({ length: exponent }, (_, k) => f.mul(valueOf(functions, t).pow(k))));
  });
}

/** exp ∫ ω for the two roots ω of a monic quadratic, each less `drift`. */
function fromQuadratic(
  functions: DifferentialField,
  quadratic: Fraction,
  v: Variable,
  drift: Fraction,
  x: Variable,
): Fraction[] {
  const [c, b] = coefficients(quadratic, v);
  const { outside, inside } = extractSquare(b.mul(b).div(4).sub(c));
  const oscillates = looksNegative(inside);
  const radicand = oscillates ? inside.neg() : inside;
  const root = radicand.has(x) ? functions.power(radicand, functions.field.rational(1, 2)) : functions.sqrt(radicand);
  return conjugatePair(
    functions,
    integrate(functions, b.div(-2).sub(drift), x),
    integrate(functions, outside.mul(root), x),
    oscillates,
  );
}

/** For y″ + b₁·y′ + b₀·y. `riccatiSolutions` gives rational solutions of ω′ + ω² = a: two if there are two, or one of a conjugate pair. */
export function secondOrderBasis(
  functions: DifferentialField,
  [b0, b1]: readonly Fraction[],
  x: Variable,
  riccatiSolutions: (a: Fraction) => Fraction[],
): Fraction[] | null {
  const { field } = functions;
  const drift = b1.div(2);
  const a = drift.mul(drift).add(drift.derivative(x)).sub(b0);
  const exponential = (rate: Fraction): Fraction => expOf(functions, integrate(functions, rate, x));
  const v = field.pool.fresh();
  const [first, second] = riccatiSolutions(a);
  const level = first?.field.levels.at(field.levels.length);
  if (level !== undefined) return fromQuadratic(functions, level.norm(field.variable(v).sub(first)), v, drift, x);
  if (second !== undefined) return [first, second].map((omega) => exponential(omega.sub(drift)));
  if (first !== undefined) {
    const solution = exponential(first.sub(drift));
    return [
      solution,
      functions.reduce(solution.mul(valueOf(functions, integrate(functions, exponential(first.mul(-2)), x)))),
    ];
  }
  const product = invariantDegrees(a, x).includes(4) ? rationalProducts(a, x, 4).at(0) : undefined;
  const quadratic = product && squarefreeOver(invariantForm(a, x, 4, product, v), v)[0].base;
  if (quadratic?.degree(v) === 2) return fromQuadratic(functions, quadratic, v, drift, x);
  const special = specialBasis(functions, a, x);
  return special && special.values.map((value) => functions.reduce(value.mul(exponential(special.shift.sub(drift)))));
}

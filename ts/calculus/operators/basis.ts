// Fundamental systems of linear equations with constant coefficients, or of Euler's type.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, fromCoefficients, lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { splitByRadicals } from "../../differential/radicals.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { expOf } from "../integrate/exponential.js";
import { plain, scaledPrimitive, valueOf, type Primitive } from "../integrate/primitive.js";

/** exp(growth ± √sign·phase), in real form. */
export function conjugatePair(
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

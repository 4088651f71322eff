// Integrals of θ·f for θ = uᵅ·(1 − z)ᵝ, where u is linear and z = c·uᵏ: incomplete beta functions, in the form
//   ∫ uⁿ⁻¹·(1 − z)ᵝ du = uⁿ·(1 − z)ᵝ⁺¹·₂F₁(n/k + β + 1, 1; n/k + 1; z)/n,
// which is θ times a function with no branch near u = 0.
import { rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Exponential } from "./exponential.js";
import { derivativeOf, plain, valueOf, type Primitive } from "./primitive.js";
import { combinationOf, type KnownIntegral } from "./reduction.js";

/** Those with u = x − centre, if θ has that shape. */
function betaIntegrals(
  functions: DifferentialField,
  theta: Fraction,
  rate: Fraction,
  centre: Fraction,
  x: Variable,
): KnownIntegral[] {
  const X = functions.field.variable(x);
  const scaled = rate.substitute(x, X.add(centre)).mul(X);
  const [, binomial] = lowestTerms(scaled, x);
  const k = binomial.degree(x);
  const alpha = scaled.at(x, 0);
  if (alpha === null || k < 1 || binomial.num.collect(x).length !== 2) return [];
  const beta = scaled.sub(alpha).mul(binomial).div(X.pow(k).mul(k));
  if (beta.has(x)) return [];
  const u = X.sub(centre);
  const z = u.pow(k).div(binomial.coefficient(x, 0)).neg();
  return Array.from({ length: k }, (_, j) => j).flatMap((j) => {
    const n = alpha.add(j + 1);
    const series = (): Fraction => functions.call("hyper", n.div(k).add(beta).add(1), u.field.one, n.div(k).add(1), z);
    const primitive = (): Primitive =>
      plain(
        series()
          .mul(theta)
          .mul(u.pow(j + 1))
          .mul(z.neg().add(1))
          .div(n),
      );
    return n.div(k).integer === null ? [{ factor: u.pow(j), primitive }] : [];
  });
}

/** Null if θ has another shape, or f has other poles. */
export function betaIntegral(
  functions: DifferentialField,
  exponential: Exponential,
  f: Fraction,
  x: Variable,
): Fraction | null {
  const rate = derivativeOf(exponential.logarithm, x).in(functions.field);
  const [, singular] = lowestTerms(rate, x);
  const degree = singular.degree(x);
  if (degree < 2) return null;
  const centres = [...rootsInField(singular, x), singular.coefficient(x, degree - 1).div(-degree)];
  for (const centre of centres.sort((a, b) => a.termCount - b.termCount)) {
    const known = betaIntegrals(functions, exponential.theta, rate, centre, x);
    const primitive = known.length === 0 ? null : combinationOf(functions, exponential, f, x, known);
    if (primitive !== null) return valueOf(functions, primitive);
  }
  return null;
}

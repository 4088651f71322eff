// Integrals of θ·f, where θ′/θ and f are rational.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrateOnRationalCurve, quadraticRootIntegral } from "./algebraic.js";
import type { Exponential } from "./exponential.js";
import { plain, scaledPrimitive, sumOfPrimitives, type Primitive } from "./primitive.js";
import { integrateRational } from "./rational.js";
import { combinationOf, reduceOnCurve } from "./reduction.js";
import { knownIntegrals } from "./special.js";
import { torsionLogarithms } from "./torsion.js";

/** For a root on a curve of positive genus: the algebraic part, the logarithmic part, and an integral of the rest. */
function reducedIntegral(functions: DifferentialField, exponential: Exponential, f: Fraction, x: Variable): Primitive {
  const { theta, radical } = exponential;
  const whole = plain(functions.integral(f.mul(theta), x));
  if (radical === null) return whole;
  const logarithms = torsionLogarithms(functions, exponential, f, x);
  const factors = logarithms.map(({ factor }) => factor);
  const reduced = reduceOnCurve(functions.field, radical, f, x, factors);
  if (reduced === null) return whole;
  const { exact, left, weights } = reduced;
  if (logarithms.length === 0 && left.termCount + exact.termCount > f.termCount + 4) return whole;
  return sumOfPrimitives(
    plain(exact.mul(theta).add(left.isZero ? left : functions.integral(left.mul(theta), x))),
    ...logarithms.map((logarithm, k) => scaledPrimitive(logarithm.primitive(), weights[k])),
  );
}

export function integrateHyperexponential(
  functions: DifferentialField,
  exponential: Exponential,
  f: Fraction,
  x: Variable,
): Primitive {
  const { theta } = exponential;
  functions.include(f);
  if (f.isZero || theta.isOne) return integrateRational(functions, f, x);
  if (functions.within(exponential.logarithm.rest).length > 0) return plain(functions.integral(f.mul(theta), x));
  const exact = combinationOf(functions, exponential, f, x, []);
  if (exact !== null) return exact;
  const known = [...quadraticRootIntegral(functions, exponential, x), ...knownIntegrals(functions, exponential, f, x)];
  return (
    (known.length === 0 ? null : combinationOf(functions, exponential, f, x, known)) ??
    integrateOnRationalCurve(functions, exponential, f, x) ??
    reducedIntegral(functions, exponential, f, x)
  );
}

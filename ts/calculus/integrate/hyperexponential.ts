// Integrals of θ·f, where θ′/θ and f are rational.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fraction.js";
import { lowestTerms } from "../../algebra/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Atoms } from "../atoms.js";
import { rationalSolutionWith } from "../linear-ode.js";
import { integrateOnRationalCurve, quadraticRootIntegral } from "./algebraic.js";
import type { Exponential } from "./exponential.js";
import { derivativeOf, plain, scaledPrimitive, sumOfPrimitives, type Primitive } from "./primitive.js";
import { integrateRational } from "./rational.js";
import { knownIntegrals } from "./special.js";

/** f = r′ + r·θ′/θ + Σ weights[k]·spare[k], or null. */
function reduceBy(
  atoms: Atoms,
  exponential: Exponential,
  f: Fraction,
  x: Variable,
  spare: readonly Fraction[],
): { value: Fraction; weights: readonly Fraction[] } | null {
  const { field } = atoms;
  return rationalSolutionWith(
    { field, x, operator: [derivativeOf(exponential.logarithm, x), field.one], rightSide: f },
    spare,
  );
}

/** Hermite's reduction for a root: what is left has simple poles, and a low degree at infinity. */
function reducedIntegral(atoms: Atoms, exponential: Exponential, f: Fraction, x: Variable): Primitive {
  const { field } = atoms;
  const { theta, radical } = exponential;
  const whole = plain(atoms.integral(f.mul(theta), x));
  if (radical === null) return whole;
  const places = factorOver(
    lowestTerms(f.div(field.of(radical.radicand.num.mul(radical.radicand.den))).in(field), x)[1],
    x,
  ).map(({ base }) => base);
  const denominator = field.product(places);
  const spare = Array.from({ length: denominator.degree(x) }, (_, k) => field.variable(x, k).div(denominator));
  const reduced = reduceBy(atoms, exponential, f, x, spare);
  if (reduced === null) return whole;
  const left = field.sum(spare.map((g, k) => g.mul(reduced.weights[k])));
  return left.termCount + reduced.value.termCount > f.termCount + 4
    ? whole
    : plain(reduced.value.mul(theta).add(atoms.integral(left.mul(theta), x)));
}

export function integrateHyperexponential(atoms: Atoms, exponential: Exponential, f: Fraction, x: Variable): Primitive {
  const { theta } = exponential;
  atoms.include(f);
  if (f.isZero || theta.isOne) return integrateRational(atoms, f, x);
  if (atoms.within(exponential.logarithm.rest).length > 0) return plain(atoms.integral(f.mul(theta), x));
  const exact = reduceBy(atoms, exponential, f, x, []);
  if (exact !== null) return plain(exact.value.mul(theta));

  const known = [...quadraticRootIntegral(atoms, exponential, x), ...knownIntegrals(atoms, exponential, f, x)];
  const reduced =
    known.length === 0
      ? null
      : reduceBy(
          atoms,
          exponential,
          f,
          x,
          known.map(({ factor }) => factor),
        );
  if (reduced === null)
    return integrateOnRationalCurve(atoms, exponential, f, x) ?? reducedIntegral(atoms, exponential, f, x);
  const used = known.flatMap((integral, k) =>
    reduced.weights[k].isZero ? [] : [scaledPrimitive(integral.primitive(), reduced.weights[k])],
  );
  return sumOfPrimitives(plain(reduced.value.mul(theta)), ...used);
}

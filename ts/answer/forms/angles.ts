// Forms in which a constant or a parameter is an angle: the cycloid in sin t and cos t, and the catenary as cosh(x + C).
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { replacedAtOnce, type DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, partsOf, type Candidate } from "../../problem/candidate.js";
import { inShortestForm } from "./typed-functions.js";

/** With t for twice the inverse tangent of the parameter, if that is the only function of it. Otherwise as it is. */
export function withAngleParameter(candidate: Candidate): Candidate {
  const { functions, auxiliary: [parameter, ...more] = [] } = candidate;
  if (!functions || !parameter || parameter.isRoot || more.length > 0 || candidate.implicit) return candidate;
  const t = parameter.variable;
  const [[variable, generator] = [], ...others] = new Set(
    partsOf(candidate).flatMap((part) => functions.hiding(part, t)),
  );
  if (variable === undefined || !generator || others.length > 0 || !["atan", "atanh"].includes(generator.name))
    return candidate;
  const [argument] = generator.args;
  if (argument.rationalDegree(t) !== 1 || parameter.left.involves(t)) return candidate;
  const angle = functions.field.variable(t);
  const [sine, cosine] = ["sin", "cos"].map((name) =>
    functions.call(generator.name === "atan" ? name : `${name}h`, angle),
  );
  const old = invertMoebius(argument, t).substitute(t, sine.div(cosine.add(1)));
  const moved = mapSides(candidate, (f) =>
    inShortestForm(
      functions,
      replacedAtOnce(f, [
        [variable, angle.div(2)],
        [t, old],
      ]),
      angle,
      generator.name === "atan" ? -1 : 1,
    ),
  );
  const hasAngleBelow = partsOf(moved).some(({ den }) => [sine, cosine].some(({ variables: [v] }) => den.has(v)));
  return hasAngleBelow ? candidate : moved;
}

/** α·w + γ + β/w, for w = C·exp(u), as γ ± 2·√(α·β)·cosh(u + C), or with sinh. Null if f is no such sum. */
function asHyperbolic(functions: DifferentialField, f: Fraction, w: Variable, phase: Fraction): Fraction[] | null {
  const polynomial = f.mul(f.field.variable(w));
  if (polynomial.den.has(w) || polynomial.degree(w) !== 2) return null;
  const [beta, gamma, alpha] = coefficients(polynomial, w);
  const product = alpha.mul(beta);
  // The phase takes in the ratio of the two weights.
  const ratio = product.isZero ? null : alpha.div(beta);
  if (!ratio?.variables.every((v) => functions.generators.isConstant(v, ratio.field))) return null;
  const isEven = !looksNegative(product);
  const { outside, inside } = extractSquare(isEven ? product : product.neg());
  if (!inside.isNumber) return null;
  const amplitude = functions.power(inside, f.field.rational(1, 2)).mul(outside).mul(2);
  if (isEven && gamma.pow(2).equals(product.mul(4))) {
    const [cosh, sinh] = ["cosh", "sinh"].map((name) => functions.call(name, phase.div(2)).pow(2).mul(gamma).mul(2));
    return [cosh, sinh.neg()];
  }
  const wave = functions.call(isEven ? "cosh" : "sinh", phase).mul(amplitude);
  return [gamma.add(wave), gamma.sub(wave)];
}

/** The branches for both signs of a constant that only scales an exponential, if the solution is symmetric in that. */
export function withHyperbolicPhase(
  branches: readonly Candidate[],
  constants: readonly Variable[],
): readonly Candidate[] {
  const [candidate] = branches;
  const { functions, value } = candidate;
  if (!functions || branches.length > 1 || candidate.implicit || candidate.auxiliary || candidate.further)
    return branches;
  const [[w, growth] = [], ...others] = functions.within(value).filter(([, { kind }]) => kind === "exponential");
  if (w === undefined || !growth || others.length > 0 || value.rationalDegree(w) !== 2) return branches;
  const { field } = value;
  for (const constant of constants.filter(
    (each) => value.has(each) && !value.field.levels.some((level) => level.dependsOn(each)),
  )) {
    const C = field.variable(constant);
    const scaled = [C, C.inv()]
      .map((scale) => value.substitute(w, field.variable(w).div(scale)))
      .find((f) => !f.involves(constant));
    if (scaled === undefined) continue;
    const phase = (looksNegative(growth.args[0]) ? growth.args[0].neg() : growth.args[0]).add(C);
    const limit = scaled.at(w, 0);
    const values =
      limit === null
        ? asHyperbolic(functions, scaled, w, phase)
        : asHyperbolic(functions, scaled.sub(limit).inv(), w, phase)?.map((g) => g.inv().add(limit));
    if (values) return values.map((each) => ({ ...candidate, value: each }));
  }
  return branches;
}

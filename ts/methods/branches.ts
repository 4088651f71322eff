// All the values of a variable that an equation between closed forms gives, for a caller that can tell them apart.
import { irreducibleFactors } from "../algebra/factor/factor.js";
import type { Assignment } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { coefficients, fromCoefficients } from "../algebra/polynomials/univariate.js";
import { isolate } from "../calculus/inversion/isolate.js";
import type { DifferentialField } from "../differential/field.js";
import { solveByRadicals } from "../differential/radicals.js";
import { undoFunctions } from "../differential/undo.js";
import { radicandOf } from "../expression/notation.js";
import type { Variable } from "../kernel/polynomial.js";

/** The factors that have one of the variables. */
export function factorsWith(functions: DifferentialField, f: Fraction, variables: readonly Variable[]): Fraction[] {
  return (f.isZero ? [] : irreducibleFactors(f.num))
    .map(({ base }) => f.field.of(base))
    .filter((factor) => variables.some((v) => functions.dependsOn(factor, v)));
}

/** A root that stays finite where the leading coefficient vanishes shows that only as the reciprocal of a root for 1/v. */
function radicalValues(functions: DifferentialField, f: Fraction, v: Variable): Fraction[] {
  const direct = solveByRadicals(functions, f, v) ?? [];
  const reversed = fromCoefficients(f.field, coefficients(f, v).reverse(), v);
  const reciprocals = f.degree(v) === 2 && reversed.degree(v) === 2 ? solveByRadicals(functions, reversed, v) : null;
  return [...direct, ...(reciprocals ?? []).map((value) => value.inv())];
}

/** By radicals and inverse functions. Some may be extraneous, and one may come in two forms. */
export function valuesOf(functions: DifferentialField, f: Fraction, v: Variable): Fraction[] {
  return factorsWith(functions, f, [v]).flatMap((factor) => {
    if (functions.hiding(factor, v).length === 0) return radicalValues(functions, factor, v);
    const undone = undoFunctions(functions, v, { left: factor, right: functions.field.zero })
      .flatMap(({ left, right }) => factorsWith(functions, left.sub(right), [v]))
      .flatMap((each) => (functions.hiding(each, v).length === 0 ? radicalValues(functions, each, v) : []));
    return undone.length > 0 ? undone : (isolate(functions, factor, v, [v]) ?? []);
  });
}

/** Whether f has v, in degree one and under no function. */
export function isLinearIn(functions: DifferentialField, f: Fraction, v: Variable): boolean {
  return f.degree(v) === 1 && functions.hiding(f, v).length === 0;
}

/** The value of v at which the numerator of such an f vanishes. */
export function linearValue({ field, num }: Fraction, v: Variable): Fraction {
  return field.ratio(num.coefficient(v, 0).neg(), num.lead(v));
}

/** One after another, inside the functions too. */
export function withValues(functions: DifferentialField, f: Fraction, values: Assignment): Fraction {
  return values.reduce((g, [v, value]) => functions.substitute(g, v, value), f);
}

/** With functions for the square roots of the tower that depend on the variables, so that those can be replaced. Null if another root does. */
export function withFreeRoots(
  functions: DifferentialField,
  f: Fraction,
  variables: readonly Variable[],
): Fraction | null {
  const bound = functions.field.levels.filter((level) => variables.some((v) => level.dependsOn(v)));
  return bound.reduceRight<Fraction | null>((g, level) => {
    if (g === null || functions.parts(g).every((part) => !part.has(level.generator))) return g;
    const radicand = radicandOf(level);
    const root = radicand && functions.power(level.parent.of(radicand), functions.field.rational(1, 2));
    return root && functions.mapParts(g, (part) => part.substitute(level.generator, root));
  }, f);
}

/** Whether one of the variables is in an integrand, where the verifier cannot differentiate in it. */
export function isInIntegrand(functions: DifferentialField, f: Fraction, variables: readonly Variable[]): boolean {
  return functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .some(([, { name, args }]) => name === "Integral" && variables.some((v) => functions.dependsOn(args[0], v)));
}

/** Of f, f without roots in its denominator, and f in independent generators, where exp(t)·exp(−t) cancels. */
export function shortestForm(functions: DifferentialField, f: Fraction): Fraction {
  const count = functions.within(f).filter(([, { kind }]) => kind === "exponential" || kind === "power").length;
  const forms = [f, functions.rationalized(f), count > 1 ? functions.independent(f) : f];
  return forms.reduce((a, b) => (functions.termCount(b) < functions.termCount(a) ? b : a));
}

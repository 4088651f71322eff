// The signs of parameters that a fitted solution needs, as when √(a²) was taken for a, or exp(−a·x) to vanish at infinity.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { FitTask } from "../conditions/task.js";

/** The irreducible factors of these and of the arguments of their functions that have parameters alone. */
function factorsIn({ functions, signed }: FitTask, formulas: readonly Fraction[]): Fraction[] {
  return formulas
    .flatMap((f) => functions.parts(f))
    .flatMap(({ field, num, den }) =>
      [num, den].flatMap((p) => (p.isConstant ? [] : irreducibleFactors(p).map(({ base }) => field.of(base)))),
    )
    .filter((f) => f.variables.every((v) => signed.includes(v)));
}

/**
 * What has to be positive for something to hold as it does at the first sample: parameters, and factors of the formulas.
 * Null if it fails at a sample that none of them tells from the first.
 */
export function neededSigns(
  task: FitTask,
  formulas: readonly Fraction[],
  [first, ...others]: readonly Valuation[],
  holds: (sample: Valuation) => boolean,
): Fraction[] | null {
  const {
    signed,
    functions: { field },
  } = task;
  if (signed.length === 0) return [];
  const isPositive = (f: Fraction, sample: Valuation): boolean => sample.of(f).parts[0] > 0;
  const failing = others.filter((sample) => !holds(sample));
  const passing = others.filter((sample) => !failing.includes(sample));
  const factors = (failing.length === 0 ? [] : factorsIn(task, formulas))
    .map((f) => (isPositive(f, first) ? f : f.neg()))
    .filter((f) => passing.every((sample) => isPositive(f, sample)));
  const separating = failing.map((sample) => factors.find((f) => !isPositive(f, sample)));
  if (!separating.every((f) => f !== undefined)) return null;
  const flipped = signed.filter((v) => {
    const mirror = first.with([v], [first.of(field.variable(v)).neg()]);
    return separating.every((f) => isPositive(f, mirror)) && !holds(mirror);
  });
  return [...separating, ...flipped.map((v) => field.variable(v))];
}

/** What has to be positive for f to be. A parameter that is a factor is listed by itself. */
function sufficientFor(task: FitTask, f: Fraction): Fraction[] {
  const { functions, signed } = task;
  const sample = task.sample();
  const own: Fraction[] = [];
  let rest = f.field.one;
  for (const { base, exponent } of [f.num, f.den].flatMap((p) => (p.isConstant ? [] : irreducibleFactors(p)))) {
    const factor = f.field.of(base);
    const generator = functions.asApplication(factor);
    if (generator?.kind === "root") own.push(...sufficientFor(task, generator.args[0]));
    else if (
      exponent % 2 === 0 ||
      generator?.name === "exp" ||
      !signed.some((v) => factor.has(v) || functions.dependsOn(factor, v))
    )
      continue;
    else if (base.termCount === 1 && generator === undefined) own.push(factor);
    else rest = rest.mul(factor);
  }
  return [...own, sample.of(rest).parts[0] * sample.of(f).parts[0] < 0 ? rest.neg() : rest];
}

/** Without those that say nothing about the parameters, or follow from another. */
export function essentialSigns(task: FitTask, positive: readonly Fraction[]): Fraction[] {
  const all = positive.flatMap((f) => sufficientFor(task, f)).filter(({ isNumber }) => !isNumber);
  const distinct = all.filter((f, k) => all.findIndex((other) => other.equals(f)) === k);
  const isKnown = (v: Variable): boolean => distinct.some((f) => f.equals(f.field.variable(v)));
  const follows = (f: Fraction, g: Fraction): boolean => {
    const ratio = f.field.rational(f.num.leadingCoefficient, g.num.leadingCoefficient);
    const rest = f.sub(g.mul(ratio));
    return ratio.num.leadingCoefficient > 0n && rest.isNumber && rest.num.leadingCoefficient > 0n;
  };
  const isEvident = (f: Fraction): boolean =>
    (f.num.termCount > 1 || f.variables.length > 1) &&
    f.variables.every(isKnown) &&
    f.num.terms().every(({ coefficient }) => coefficient > 0n);
  return distinct.filter((f) => !isEvident(f) && !distinct.some((g) => follows(f, g)));
}

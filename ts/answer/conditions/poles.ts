// Eigenvalues that are poles of the gamma function, as those of the harmonic oscillator and of the hydrogen atom are.
// The solution that meets the condition at one end has a term c/Γ(w) in its way at the other. That vanishes where
// w = 0, −1, −2, …, which is where sin(π·w) = 0 and 1 − w > 0, and leaves the solution that is smallest at that end.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { zeroAtIntegers } from "../../calculus/bases/named.js";
import { limitOf } from "../../calculus/limits/limit.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import type { Candidate } from "../../problem/candidate.js";
import type { FitTask, Requirement } from "./task.js";

/** The w for which Γ(w) is a factor of the divisor. */
function gammaArguments({ functions, parameters }: FitTask, divisor: Fraction | undefined): Fraction[] {
  return (divisor ? functions.within(divisor) : [])
    .filter(([v, { name }]) => name === "gamma" && divisor?.coefficient(v, 0).isZero)
    .map(([, { args }]) => args[0])
    .filter((w) => parameters.some((v) => functions.dependsOn(w, v)));
}

/** What vanishes at the poles of the divisor. */
export function poleConditions(task: FitTask, divisor: Fraction | undefined): Fraction[] {
  return gammaArguments(task, divisor).map((w) => zeroAtIntegers(task.functions, w));
}

/** What has to vanish first for y to meet a homogeneous condition at one place. Null if that cannot be told. */
function obstacleTo(
  { x }: FitTask,
  y: Fraction,
  { terms, value }: Requirement,
  suppositions: Suppositions,
): { term: Fraction; divisor?: Fraction } | null {
  const jet = (order: number): Fraction => (order === 0 ? y : jet(order - 1).derivative(x));
  const sum = y.field.sum(terms.map(({ weight, order }) => weight.mul(jet(order))));
  const limit = limitOf(sum, x, terms[0].place, suppositions);
  if (limit?.isBounded && value === null) return { term: y.field.zero };
  if (limit?.obstacles.length === 1) return { term: limit.obstacles[0], divisor: limit.divisor };
  return limit?.value ? { term: limit.value, divisor: limit.value.field.of(limit.value.den) } : null;
}

export interface PoleMode {
  readonly member: Candidate;
  /** What has to be positive besides. */
  readonly positive: readonly Fraction[];
}

/** For a family of order two, where `condition` vanishes. Null if the problem is not of this kind. */
export function modeAtPoles(task: FitTask, family: Candidate, condition: Fraction): PoleMode | null {
  const { functions, requirements } = task;
  const constants = task.constantsOf(family);
  const isPlain = ({ terms, value }: Requirement): boolean =>
    (value?.isZero ?? true) && terms.every(({ place }) => place === terms[0].place);
  if (family.implicit || family.auxiliary || family.further || constants.length !== 2) return null;
  if (requirements.length !== 2 || task.places.length !== 2 || !requirements.every(isPlain)) return null;
  if (!constants.reduce((y, v) => functions.substitute(y, v, y.field.zero), family.value).isZero) return null;
  const suppositions = new Suppositions(task.sample());
  const modes = requirements.map((requirement) => {
    const term = obstacleTo(task, family.value, requirement, suppositions)?.term;
    const v = constants.findLast((each) => term?.has(each));
    if (!term || v === undefined) return null;
    const y = functions.substitute(family.value, v, term.coefficient(v, 0).div(term.lead(v)).neg());
    return obstacleTo(task, y, requirement, suppositions)?.term.isZero ? y : null;
  });
  if (!modes.every((y) => y !== null)) return null;
  const [found] = modes
    .flatMap((y, k) =>
      gammaArguments(task, obstacleTo(task, y, requirements[1 - k], suppositions)?.divisor)
        .filter((w) => functions.isZero(zeroAtIntegers(functions, w).pow(2).sub(condition.pow(2))))
        .map((w) => ({ y, w })),
    )
    .sort((a, b) => functions.termCount(a.y) - functions.termCount(b.y));
  return found
    ? { member: { ...family, value: found.y }, positive: [...suppositions.positive, found.w.neg().add(1)] }
    : null;
}

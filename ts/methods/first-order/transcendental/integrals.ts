// The attempts at a first integral of y′ = f(x, y) over the differential field.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { DIRECT_ROUTES } from "../../../calculus/first-integrals/direct.js";
import { integralWithFactor, integralWithLogDerivative } from "../../../calculus/first-integrals/field-form.js";
import { FieldSearch, type Finding } from "../../../calculus/first-integrals/field-search.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { withFewestGenerators } from "../../../calculus/first-integrals/monomials.js";
import { mapPrimitive, plain, type Primitive } from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Attempt, Task } from "../../../problem/method.js";
import { gaveUp, type Outcome } from "../../../problem/outcome.js";
import { tentatively, type Steps } from "../../../problem/steps.js";
import { explainIntegral, explainedRoute, primed, type Lesson } from "../direct/routes.js";
import { argumentCharts, inOriginal, slopeFieldOf, type Chart, type PlaneEquation } from "./charts.js";
import { outcomeOfIntegral } from "./forms.js";

/** In monomials. The small sizes settle nearly every equation in milliseconds, so the large ones wait for the other methods. */
export const SMALL_SIZES = [10, 30, 75];
export const LARGE_SIZES = [160, 330];

/** Each attempt has a field of its own. */
export type IntegralAttempt = (functions: DifferentialField) => Primitive | null;

export function directAttempts(flow: SlopeField, lesson: Lesson): IntegralAttempt[] {
  return DIRECT_ROUTES.map((route) => (functions) => explainedRoute(route, functions, flow, lesson));
}

export function noteChart(steps: Steps, { polynomial, x, y, values }: Chart): void {
  const { field } = polynomial;
  const named = [x, y].flatMap((v, k) => (values[k].equals(field.variable(v)) ? [] : [[v, k] as const]));
  for (const [v, k] of named) steps.name(v, k === 0 ? "t" : "u");
  for (const [v, k] of named)
    steps.add`Take ${field.variable(v)} = ${values[k]} as the new ${k === 0 ? "variable" : "unknown"}.`;
}

/** The direct routes in other coordinates. */
export function chartAttempts(chart: Chart, lesson: Lesson): IntegralAttempt[] {
  const { steps } = lesson;
  const flow = slopeFieldOf(chart);
  return (flow === null || flow.slope.isZero ? DIRECT_ROUTES.slice(0, flow ? 1 : 0) : DIRECT_ROUTES).map(
    (route) => (functions) => {
      if (flow === null) return null;
      noteChart(steps, chart);
      if (steps.wanted)
        steps.add`The equation becomes ${primed(steps, flow.slope.field.variable(flow.y))} = ${flow.slope}.`;
      const integral = explainedRoute(route, functions, flow, lesson);
      const original = integral && mapPrimitive(integral, (f) => inOriginal(functions, chart, f));
      if (original) explainIntegral(functions, original, lesson, "In the original variables that is");
      return original;
    },
  );
}

export function planeEquationOf({ slope, x, y }: SlopeField): PlaneEquation {
  const { field } = slope;
  const p = field.pool.fresh();
  return { polynomial: field.of(field.variable(p).sub(slope).num), x, y, p };
}

export function* argumentAttempts(flow: SlopeField, lesson: Lesson): Generator<IntegralAttempt> {
  for (const chart of argumentCharts(new DifferentialField(flow.slope.field), planeEquationOf(flow)))
    yield* chartAttempts(chart, lesson);
}

function integralFrom(
  functions: DifferentialField,
  flow: SlopeField,
  finding: Finding,
  steps: Steps,
): Primitive | null {
  if ("integral" in finding) return plain(finding.integral);
  if ("factor" in finding) {
    steps.add`An integrating factor is ${finding.factor}.`;
    return integralWithFactor(functions, flow, finding.factor);
  }
  steps.add`An integrating factor has the logarithmic derivative ${finding.logDerivative} in ${functions.field.variable(flow.y)}.`;
  return integralWithLogDerivative(functions, flow, finding.logDerivative);
}

export function* searchAttempts(
  flow: SlopeField,
  sizes: readonly number[],
  lesson: Lesson,
): Generator<IntegralAttempt> {
  const { steps } = lesson;
  const search = new FieldSearch(new DifferentialField(flow.slope.field), flow);
  const seen: Fraction[] = [];
  for (const size of sizes) {
    yield (functions) => {
      for (const finding of search.findings(size)) {
        const [value] = Object.values<Fraction>(finding);
        if (seen.some((other) => other.equals(value))) continue;
        seen.push(value);
        const integral = tentatively(steps, () => integralFrom(functions, flow, finding, steps));
        if (integral === null) continue;
        explainIntegral(functions, integral, lesson, "A search among short formulas gives the first integral");
        return integral;
      }
      return null;
    };
  }
}

/** All but the costly ones. */
export function* quickAttempts(given: SlopeField, lesson: Lesson): Generator<IntegralAttempt> {
  yield* directAttempts(given, lesson);
  const flow = withFewestGenerators(given);
  yield* argumentAttempts(flow, lesson);
  yield* searchAttempts(flow, SMALL_SIZES, lesson);
}

/** The tower takes the sine and the cosine of a constant for unrelated parameters, so a root that it has may be one of 0. */
function hasRootOfZero(functions: DifferentialField): boolean {
  const { levels, base } = functions.field;
  return levels.some(({ minimal, generator }) => functions.reduce(base.of(minimal.coefficient(generator, 0))).isZero);
}

/** The attempts in turn, as few for the driver as there are integrals found. */
export function* untilFound(
  steps: Steps,
  field: Tower,
  attempts: Iterable<IntegralAttempt>,
  outcome: (functions: DifferentialField, integral: Primitive) => Outcome,
  failure: string,
): Generator<Attempt> {
  const waiting = attempts[Symbol.iterator]();
  const progress = { isDone: false };
  while (!progress.isDone) {
    yield () => {
      for (let next = waiting.next(); !next.done; next = waiting.next()) {
        const [functions, attempt] = [new DifferentialField(field), next.value];
        const mark = steps.mark();
        const integral = unlessUndefined(() => attempt(functions));
        if (integral !== null && !hasRootOfZero(functions)) return outcome(functions, integral);
        steps.cut(mark);
      }
      progress.isDone = true;
      return gaveUp(failure);
    };
  }
}

export function integralAttempts(
  task: Task,
  flow: SlopeField,
  attempts: Iterable<IntegralAttempt>,
  failure: string,
): Generator<Attempt> {
  return untilFound(
    task.steps,
    flow.slope.field,
    attempts,
    (functions, integral) => outcomeOfIntegral(task, functions, flow, integral),
    failure,
  );
}

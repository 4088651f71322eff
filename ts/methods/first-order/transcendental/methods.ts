// The methods for an equation y′ = f(x, y) with functions that find a first integral.
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { withFewestGenerators } from "../../../calculus/first-integrals/monomials.js";
import { DifferentialField } from "../../../differential/field.js";
import type { Method } from "../../../problem/method.js";
import { transcendental, type OrdinaryView } from "../../shapes.js";
import { lessonOf, type Lesson } from "../direct/routes.js";
import { flowOf } from "./flow.js";
import {
  LARGE_SIZES,
  SMALL_SIZES,
  argumentAttempts,
  directAttempts,
  integralAttempts,
  searchAttempts,
  type IntegralAttempt,
} from "./integrals.js";

function integralMethod(
  name: string,
  failure: string,
  attemptsOn: (flow: SlopeField, lesson: Lesson) => Iterable<IntegralAttempt>,
): Method<OrdinaryView> {
  return {
    name,
    shape: transcendental,
    finds: ["general"],
    applies: ({ order }) => order === 1,
    *run(task) {
      const flow = flowOf(task);
      if (flow === null) return;
      yield* integralAttempts(task, flow, attemptsOn(flow, lessonOf(task)), failure);
    },
  };
}

export const directIntegral = integralMethod(
  "direct-integral",
  "the equation is not separable, linear, homogeneous or exact",
  directAttempts,
);

export const argumentIntegral = integralMethod(
  "invariant",
  "no argument of its functions makes it separable or linear",
  (flow, lesson) => argumentAttempts(withFewestGenerators(flow), lesson),
);

export const fieldIntegral = integralMethod(
  "field-integral",
  "no short first integral gives a closed form",
  (flow, lesson) => searchAttempts(withFewestGenerators(flow), SMALL_SIZES, lesson),
);

/** Each derivative of an arbitrary function is a coordinate, so that a longer ansatz costs much and hardly raises the degree. */
function deepSizesFor({ slope }: SlopeField): number[] {
  const isArbitrary = new DifferentialField(slope.field).within(slope).some(([, { kind }]) => kind === "arbitrary");
  return isArbitrary ? LARGE_SIZES.slice(0, 1) : LARGE_SIZES;
}

export const deepFieldIntegral: Method<OrdinaryView> = {
  ...integralMethod(
    "deep-field-integral",
    "no first integral of the sizes searched gives a closed form",
    (flow, lesson) => searchAttempts(withFewestGenerators(flow), deepSizesFor(flow), lesson),
  ),
  isCostly: true,
};

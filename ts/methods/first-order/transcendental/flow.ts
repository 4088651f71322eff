// The view that the methods of this folder have of a first-order equation with functions.
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { highestDerivative } from "../../../differential/jets.js";
import type { OrdinaryTask } from "../../shapes.js";

/** Its value of y′, or null unless it has degree one in that. */
export function flowOf({ problem: { functions }, polynomial, jets, order }: OrdinaryTask): SlopeField | null {
  const p = jets.nth(1);
  return order === 1 && polynomial.degree(p) === 1 && functions.hiding(polynomial, p).length === 0
    ? { slope: highestDerivative({ polynomial, jets }), x: jets.variables[0], y: jets.unknown }
    : null;
}

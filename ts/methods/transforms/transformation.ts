// A method that transforms an equation into another, which all the methods then get.
import type { Attempt, Method, Shape } from "../../problem/method.js";
import type { OrdinaryTask, OrdinaryView } from "../shapes.js";

/** `run` is a generator, so that the search recognizes the equation only when its turn comes. */
export function transformation(
  name: string,
  shape: Shape<OrdinaryView>,
  run: (task: OrdinaryTask) => Generator<Attempt>,
): Method<OrdinaryView> {
  return { name, shape, finds: ["general"], isComplete: true, run };
}

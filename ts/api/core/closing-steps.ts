// The last steps, which lead from what a method found to the solutions as they are listed.
import type { Solution } from "../../answer/listing.js";
import type { Printed, Steps } from "../../problem/steps.js";

/** A longer solution is not repeated in the steps. */
const MAX_REPEATED_LENGTH = 200;

function equationsOf(solutions: readonly Solution[]): Printed[] | string {
  const equations = solutions.flatMap((solution) => solution.equations);
  return equations.join().length > MAX_REPEATED_LENGTH ? "as listed" : equations.map((formula) => ({ formula }));
}

export function explainSolutions(steps: Steps, solutions: readonly Solution[], areFitted: boolean): void {
  if (solutions.length === 0) return;
  if (areFitted) {
    steps.add`The solution is ${equationsOf(solutions)}, which is checked against the equation and the conditions.`;
    return;
  }
  for (const kind of ["complete", "general", "singular", "particular"]) {
    const some = solutions.filter((solution) => solution.kind === kind);
    if (some.length === 0) continue;
    const { length } = some[0].constants;
    const renamed =
      length === 0 ? "" : `, with the ${length > 1 ? "constants" : "constant"} renamed where that is simpler`;
    if (kind === "general") steps.add`The general solution is ${equationsOf(some)}${renamed}.`;
    else steps.add`${some.length > 1 ? `Some ${kind} solutions are` : `A ${kind} solution is`} ${equationsOf(some)}.`;
  }
  steps.add`Substitution into the equation confirms ${solutions.length > 1 ? "each solution" : "it"}.`;
}

// y′ = b₀ + b₁·y + b₂·y² is u″ = (b₁ + b₂′/b₂)·u′ − b₀·b₂·u for y = −u′/(b₂·u).
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { combination } from "../../../algebra/linear/relations.js";
import { coefficients } from "../../../algebra/polynomials/univariate.js";
import { distinct } from "../../../calculus/first-integrals/coordinates.js";
import { swapped } from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { plainer } from "../../../calculus/inversion/plain.js";
import { Operator } from "../../../calculus/operators/operator.js";
import { DifferentialField } from "../../../differential/field.js";
import { Jets } from "../../../differential/jets.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Candidate } from "../../../problem/candidate.js";
import type { Method, Task } from "../../../problem/method.js";
import { closed, gaveUp } from "../../../problem/outcome.js";
import type { Steps } from "../../../problem/steps.js";
import { fundamentalSystem } from "../../linear/fundamental.js";
import { transcendental, type OrdinaryView } from "../../shapes.js";
import { flowOf } from "./flow.js";

/** b₀, b₁ and b₂, or null for another kind of equation. */
export function riccatiCoefficients(functions: DifferentialField, { slope, y }: SlopeField): Fraction[] | null {
  return !slope.den.has(y) && slope.degree(y) === 2 && functions.hiding(slope, y).length === 0
    ? coefficients(slope, y)
    : null;
}

function explainLinearization(
  steps: Steps,
  y: Fraction,
  b2: Fraction,
  operator: readonly Fraction[],
  x: Variable,
): void {
  const { field } = y;
  const jets = new Jets(field.pool, field.pool.fresh(), [x]);
  const derivatives = operator.map((_, k) => field.variable(jets.nth(k)));
  steps.nameFunction(jets, "u", "t");
  steps.add`Riccati's substitution ${y} = ${derivatives[1].div(derivatives[0]).div(b2).neg()} gives the linear equation ${combination(field, derivatives, operator)} = 0.`;
}

/** The ways to write the general solution. */
function solutionsByLinearEquation(
  { steps, constants }: Task,
  [b0, b1, b2]: readonly Fraction[],
  { x, y }: SlopeField,
): Candidate[] {
  const { field } = b0;
  const operator = new DifferentialField(field).allIndependent([
    b0.mul(b2),
    b1.add(b2.derivative(x).div(b2)).neg(),
    field.one,
  ]);
  if (steps.wanted) explainLinearization(steps, field.variable(y), b2, operator, x);
  const found = fundamentalSystem(new Operator(operator, x).in(field), steps);
  if (found === null) return [];
  const { functions, basis, nonZero, auxiliary } = found;
  const u = basis[0].add(basis[1].mul(field.variable(constants[0])));
  const value = functions.reduce(u.derivative(x).div(u).div(b2).neg());
  return distinct([plainer(functions, value), value]).map((each) => ({
    kind: "general",
    value: each,
    functions,
    nonZero,
    ...(auxiliary.length > 0 && { auxiliary }),
  }));
}

export const linearizedRiccati: Method<OrdinaryView> = {
  name: "linearized-riccati",
  shape: transcendental,
  finds: ["general"],
  applies: ({ order }) => order === 1,
  *run(task) {
    const flow = flowOf(task);
    if (flow === null || flow.slope.isZero) return;
    const { field } = flow.slope;
    for (const each of [flow, swapped(flow)]) {
      const terms = riccatiCoefficients(new DifferentialField(field), each);
      if (terms === null) continue;
      yield () => {
        const solutions = solutionsByLinearEquation(task, terms, each).map((solution) =>
          each === flow
            ? solution
            : { ...solution, implicit: true, value: field.variable(flow.x), right: solution.value },
        );
        return solutions.length > 0
          ? closed(solutions.map((solution) => [solution]))
          : gaveUp("its linear equation of the second order was not solved");
      };
    }
  },
};

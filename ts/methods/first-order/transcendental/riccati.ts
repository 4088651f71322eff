// y′ = b₀ + b₁·y + b₂·y² is u″ = (b₁ + b₂′/b₂)·u′ − b₀·b₂·u for y = −u′/(b₂·u).
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { VariablePool } from "../../../algebra/fields/variables.js";
import { coefficients } from "../../../algebra/polynomials/univariate.js";
import { distinct } from "../../../calculus/first-integrals/coordinates.js";
import { swapped } from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { plainer } from "../../../calculus/inversion/plain.js";
import { DifferentialField } from "../../../differential/field.js";
import { Jets } from "../../../differential/jets.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { withFunctions, type Candidate } from "../../../problem/candidate.js";
import type { Method, Task } from "../../../problem/method.js";
import { closed, gaveUp } from "../../../problem/outcome.js";
import { transcendental, type OrdinaryView } from "../../shapes.js";
import { flowOf } from "./flow.js";

/** The problems whose linear equation is being solved. Reducing its order would only lead back here. */
const linearized = new WeakSet<VariablePool>();

/** b₀, b₁ and b₂, or null for another kind of equation. */
export function riccatiCoefficients(functions: DifferentialField, { slope, y }: SlopeField): Fraction[] | null {
  return !slope.den.has(y) && slope.degree(y) === 2 && functions.hiding(slope, y).length === 0
    ? coefficients(slope, y)
    : null;
}

/** The values of the unknown, one for each form of the linear equation's solution. */
function solutionsByLinearEquation(task: Task, [b0, b1, b2]: readonly Fraction[], x: Variable): Candidate[] {
  const { field } = b0;
  const { pool } = field;
  const jets = new Jets(pool, pool.fresh(), [x]);
  const [u, first, second] = [0, 1, 2].map((k) => field.variable(jets.nth(k)));
  const linear = second.sub(b1.add(b2.derivative(x).div(b2)).mul(first)).add(b0.mul(b2).mul(u));
  const equation = { polynomial: field.of(new DifferentialField(field).independent(linear).num), jets };
  const scale = pool.fresh();
  task.reduced(equation, []);
  linearized.add(pool);
  try {
    const branches = task
      .solve(equation, [scale, task.constants[0]])
      .flatMap(({ forms }) => forms.map(([branch]) => withFunctions(branch)));
    return branches
      .filter(({ implicit, auxiliary = [] }) => !implicit && auxiliary.every(({ isRoot }) => isRoot))
      .flatMap((branch) => {
        const { functions } = branch;
        const solution = functions.substitute(branch.value, scale, field.one);
        const value = functions.reduce(solution.derivative(x).div(solution).div(b2).neg());
        return distinct([plainer(functions, value), value]).map((each) => ({ ...branch, value: each }));
      });
  } finally {
    linearized.delete(pool);
  }
}

export const linearizedRiccati: Method<OrdinaryView> = {
  name: "linearized-riccati",
  shape: transcendental,
  finds: ["general"],
  applies: ({ order, polynomial }) => order === 1 && !linearized.has(polynomial.field.pool),
  *run(task) {
    const flow = flowOf(task);
    if (flow === null || flow.slope.isZero) return;
    const { field } = flow.slope;
    for (const each of [flow, swapped(flow)]) {
      const terms = riccatiCoefficients(new DifferentialField(field), each);
      if (terms === null) continue;
      yield () => {
        const solutions = solutionsByLinearEquation(task, terms, each.x).map((solution) =>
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

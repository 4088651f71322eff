// Grasegger's Procedures 6 and 7. On a parametrization of the hypersurface F(x, y, y′, …) = 0 the solutions are the
// characteristics of a vector field. Its first integrals are the constants, and eliminating the parameters gives y.
// In the first order, with a parametrization by radicals, this is Procedure 3.
import { commonField } from "../../algebra/fields/evaluate.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { Elimination, isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import type { Parametrization } from "../../geometry/hypersurface.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Candidate } from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { soleEquation } from "../../problem/problem.js";
import { invariantsOf } from "../invariants.js";
import { algebraicHigherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";

/** A longer hypersurface takes long to parametrize, and leaves a field too large to integrate. */
const MAX_TERMS_TO_PARAMETRIZE = 40;
/** Elimination is bounded by its moves and terms, but one resultant may still be slow. */
const ELIMINATION_SHARE = 0.5;

/** Of (x, y, y′, …). If the equation is autonomous, x is a parameter itself. */
function jetParametrization({
  polynomial,
  jets,
  order,
  parametrization,
}: OrdinaryTask): Pick<Parametrization, "parameters" | "point"> | null {
  const { field } = polynomial;
  const [x] = jets.variables;
  const coordinates = [...(polynomial.has(x) ? [x] : []), ...Array.from({ length: order + 1 }, (_, k) => jets.nth(k))];
  const isShort = polynomial.termCount <= MAX_TERMS_TO_PARAMETRIZE;
  const found =
    parametrization ??
    (isShort
      ? parametrize(
          { polynomial, coordinates },
          coordinates.slice(1).map(() => field.pool.fresh()),
        )
      : null);
  return found?.point.length === order + 1
    ? { parameters: [...found.parameters, x], point: [field.variable(x), ...found.point] }
    : found;
}

export const procedure7: Method<OrdinaryView> = {
  name: "procedure-7",
  isFallback: true,
  shape: {
    ...algebraicHigherOrder,
    of(task) {
      const equation = task.parametrization && soleEquation(task.problem);
      const order = equation?.jets.variables.length === 1 ? equation.jets.order(equation.polynomial) : 0;
      return equation && order > 0 ? { ...equation, order } : algebraicHigherOrder.of(task);
    },
  },
  finds: ["general"],
  run(task) {
    const {
      jets: {
        unknown,
        variables: [x],
      },
      constants,
      steps,
    } = task;
    const found = jetParametrization(task);
    if (found === null) return gaveUp("no parametrization of the hypersurface was found");
    const { parameters, point } = found;
    const functions = new DifferentialField(commonField(point));
    const { field } = functions;
    // The field of (3.22) and (3.24), from a linear system in place of the determinants.
    const jacobian = point.slice(0, -1).map((f) => parameters.map((s) => f.derivative(s)));
    const { particular: rates, homogeneous } = solveLinear(
      field,
      jacobian,
      [field.one, ...point.slice(2)],
      parameters.length,
    );
    if (rates === null || homogeneous.length > 0) return gaveUp("the parametrization does not determine the flow");
    // Procedure 7, step 1, and Procedure 6, steps 1 and 2, where the last integral is x − g₁.
    const integrals = invariantsOf(
      task,
      functions,
      parameters,
      rates.map((rate) => functions.reduce(rate)),
    );
    if (integrals === null) return gaveUp("too few first integrals of the characteristics were found");
    for (const s of parameters.filter((v) => v !== x)) steps.name(s, "s");
    for (const integral of integrals) steps.add`The characteristics have the first integral ${integral}.`;
    const own = parameters.filter((s) => s !== x);
    const sides = [
      ...(parameters.includes(x) ? [] : [{ left: field.variable(x), right: point[0] }]),
      ...integrals.map((left, k) => ({ left, right: field.variable(constants[k]) })),
    ];
    // The last two steps: invert, and put that into q₀. Where the thesis fails, the answer stays parametric.
    const equations = [point[1].sub(field.variable(unknown)), ...sides.map(({ left, right }) => left.sub(right))].map(
      (f) => f.field.of(f.num),
    );
    const relations =
      withinLimits(field, ELIMINATION_SHARE, () => new Elimination(functions, [unknown, x]).run(equations, own)) ?? [];
    const solved = relations.map((relation): Candidate => {
      const value = isolate(functions, relation, unknown, [x]);
      return { kind: "general", functions, value: value ? functions.reduce(value) : relation, implicit: !value };
    });
    const parametric: Candidate = {
      kind: "general",
      functions,
      value: point[1],
      auxiliary: sides.map((side, k) => ({ variable: own[k], ...side })),
    };
    return closed([...solved, parametric].map((candidate) => [candidate]));
  },
};

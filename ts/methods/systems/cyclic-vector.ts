// A linear system Y′ = A·Y + b as one equation. The derivatives of u = c·Y are linear in Y too. If the first n of them
// are independent, they give Y, and the next gives an equation of order n for u.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import { Jets, withDerivatives } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { withFunctions } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import type { Problem } from "../../problem/problem.js";
import { ordinarySystem } from "../shapes.js";

/** The derivative of each unknown in the unknowns, if the system is linear, of the first order and can be solved for them. */
function ratesOf({ functions: { field }, equations, unknowns }: Problem): readonly Fraction[] | null {
  const all = unknowns.flatMap((jets) => [jets.unknown, jets.nth(1)]);
  const isLinear = (f: Fraction): boolean => all.every((v) => all.every((w) => !f.derivative(v).involves(w)));
  if (equations.length !== unknowns.length || !equations.every(isLinear)) return null;
  if (equations.some((f) => unknowns.some((jets) => jets.order(f) > 1))) return null;
  const slopes = unknowns.map((jets) => jets.nth(1));
  const { particular, homogeneous } = solveLinear(
    field,
    equations.map((f) => slopes.map((p) => f.partial(p))),
    equations.map((f) => slopes.reduce((rest, p) => rest.coefficient(p, 0), f).neg()),
    slopes.length,
  );
  return homogeneous.length === 0 ? particular : null;
}

/** Each unknown alone, and then a combination that is cyclic for almost every system. */
function* trialVectors(field: Tower, unknowns: readonly Variable[], x: Variable): Generator<Fraction> {
  for (const y of unknowns) yield field.variable(y);
  yield field.sum(unknowns.map((y, k) => field.variable(y).mul(field.variable(x, k))));
}

export const cyclicVector: Method<{ readonly x: Variable }> = {
  name: "cyclic-vector",
  shape: ordinarySystem,
  finds: ["general"],
  run(task) {
    const { problem, x, constants } = task;
    const { field } = problem.functions;
    const rates = ratesOf(problem);
    if (rates === null) return gaveUp("the system is not linear and solved for its first derivatives");
    const unknowns = problem.unknowns.map(({ unknown }) => unknown);
    const jets = new Jets(field.pool, field.pool.fresh(), [x]);
    for (const vector of trialVectors(field, unknowns, x)) {
      const chain = [vector];
      for (const k of unknowns.keys())
        chain.push(
          chain[k].derivative(x).add(
            combination(
              field,
              rates,
              unknowns.map((y) => chain[k].partial(y)),
            ),
          ),
        );
      const lower = chain.slice(0, -1);
      const { particular: values, homogeneous } = solveLinear(
        field,
        lower.map((f) => unknowns.map((y) => f.partial(y))),
        lower.map((f, k) => field.variable(jets.nth(k)).sub(unknowns.reduce((rest, y) => rest.coefficient(y, 0), f))),
        unknowns.length,
      );
      if (values === null || homogeneous.length > 0) continue;
      const top = field.variable(jets.nth(unknowns.length));
      const equation = {
        polynomial: field.of(top.sub(valueAt(chain[unknowns.length], assign(unknowns, values))).num),
        jets,
      };
      task.reduced(equation, [[jets.unknown, vector]]);
      const forms = task.solve(equation, constants).flatMap((family) => family.forms);
      const solved = forms.flatMap(([given]) => {
        if (given.implicit) return [];
        const candidate = withFunctions(given);
        const [value, ...others] = values.map((f) =>
          candidate.functions.reduce(withDerivatives(f, jets, candidate.value, (g) => g.derivative(x))),
        );
        const further = others.map((right, k) => ({ left: field.variable(unknowns[k + 1]), right }));
        return [[{ ...candidate, value, further }]];
      });
      return solved.length > 0
        ? closed(solved)
        : gaveUp("the equation of the cyclic vector has no closed form that was found");
    }
    return gaveUp("no cyclic vector was found");
  },
};

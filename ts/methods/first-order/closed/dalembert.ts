// d'Alembert's equation y = φ(y′)·x + ψ(y′), where φ and ψ have radicals of any genus. With t = y′, x(t) solves
// (t − φ)·x′ = φ′·x + ψ′.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { valueOf } from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Candidate } from "../../../problem/candidate.js";
import type { DirectMethod } from "../../../problem/method.js";
import { algebraicFirstOrder, type FirstOrderTask, type FirstOrderView } from "../../shapes.js";

/** For the branch y = line, with t in place of y′. */
function solutionOn(
  { ode: { x }, constant }: FirstOrderTask,
  functions: DifferentialField,
  line: Fraction,
  t: Variable,
): Candidate | null {
  const { field } = functions;
  if (line.den.has(x) || line.degree(x) > 1 || functions.hiding(line, x).length > 0) return null;
  const [psi, phi] = [0, 1].map((k) => line.coefficient(x, k));
  const gap = field.variable(t).sub(phi);
  if (gap.isZero) return { kind: "general", value: functions.substitute(line, t, field.variable(constant)), functions };
  const [a, b] = [phi, psi].map((f) => functions.derivative(f, t)?.div(gap));
  if (!a || !b) return null;
  const growth = expOf(functions, integrate(functions, a, t));
  const abscissa = functions.reduce(
    valueOf(functions, integrate(functions, functions.reduce(b.div(growth)), t))
      .add(field.variable(constant))
      .mul(growth),
  );
  return {
    kind: "general",
    value: line,
    functions,
    auxiliary: [{ variable: t, left: field.variable(x), right: abscissa }],
  };
}

export const dAlembert: DirectMethod<FirstOrderView> = {
  name: "dalembert",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: ({ ode: { polynomial, y, p } }) => polynomial.degree(p) > 2 && polynomial.degree(y) > 1,
  run(task) {
    const { field, polynomial, y, p } = task.ode;
    const functions = new DifferentialField(field);
    const t = field.pool.fresh();
    const lines = solveByRadicals(functions, polynomial.substitute(p, field.variable(t)), y) ?? [];
    const branches = lines.flatMap((line) => solutionOn(task, functions, line, t) ?? []);
    return branches.length === 0
      ? { status: "gave-up", reason: "radicals do not give the unknown as a linear function of the variable" }
      : { status: "closed", forms: [branches], solutions: [] };
  },
};

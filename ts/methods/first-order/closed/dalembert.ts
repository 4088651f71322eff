// d'Alembert's equation y = φ(y′)·x + ψ(y′), where φ and ψ have radicals of any genus. With t = y′, x(t) solves
// (t − φ)·x′ = φ′·x + ψ′.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { differentiate } from "../../../differential/atom-derivative.js";
import { Atoms } from "../../../differential/atoms.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { valueOf } from "../../../calculus/integrate/primitive.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Candidate, Method, Task } from "../../../problem/method.js";

/** For the branch y = line, with t in place of y′. */
function solutionOn({ ode: { x }, constant }: Task, atoms: Atoms, line: Fraction, t: Variable): Candidate | null {
  const { field } = atoms;
  if (line.den.has(x) || line.degree(x) > 1 || atoms.hiding(line, x).length > 0) return null;
  const [psi, phi] = [0, 1].map((k) => line.coefficient(x, k));
  const gap = field.variable(t).sub(phi);
  if (gap.isZero) return { kind: "general", value: atoms.substitute(line, t, field.variable(constant)), atoms };
  const [a, b] = [phi, psi].map((f) => differentiate(atoms, f, t)?.div(gap));
  if (!a || !b) return null;
  const growth = expOf(atoms, integrate(atoms, a, t));
  const abscissa = atoms.reduce(
    valueOf(atoms, integrate(atoms, atoms.reduce(b.div(growth)), t))
      .add(field.variable(constant))
      .mul(growth),
  );
  return {
    kind: "general",
    value: line,
    atoms,
    auxiliary: [{ variable: t, left: field.variable(x), right: abscissa }],
  };
}

export const dAlembert: Method = {
  name: "dalembert",
  finds: ["general"],
  applies: ({ polynomial, y, p }) => polynomial.degree(p) > 2 && polynomial.degree(y) > 1,
  run(task) {
    const { field, polynomial, y, p } = task.ode;
    const atoms = new Atoms(field);
    const t = field.pool.fresh();
    const lines = solveByRadicals(atoms, polynomial.substitute(p, field.variable(t)), y) ?? [];
    const branches = lines.flatMap((line) => solutionOn(task, atoms, line, t) ?? []);
    return branches.length === 0
      ? { status: "gave-up", reason: "radicals do not give the unknown as a linear function of the variable" }
      : { status: "closed", forms: [branches], solutions: [] };
  },
};

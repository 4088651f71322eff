// Liouville's equation y″ + P(y)·y′² + g(x)·y′ + R(x, y) = 0. With μ = exp ∫ P dy, the unknown u = ∫ μ dy has
// u″ + g·u′ + μ·R = 0. That is linear if R_y + P·R is free of y, and has an energy integral if x is absent.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { FormBuilder } from "../../answer/forms/builder.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { plain, sumOfPrimitives, valueOf, type Primitive } from "../../calculus/integrate/primitive.js";
import { solveFor } from "../../calculus/inversion/explicit.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, highestDerivative, isSolvedForHighest, type JetEquation } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { joinBranches, withFunctions, type Candidate, type Forms } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp, outcomeOf, type Outcome } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { higherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
import { quadrature } from "./symmetry/curves.js";

interface Coefficients {
  readonly P: Fraction;
  readonly g: Fraction;
  readonly R: Fraction;
}

/** Where y′ has the given sign, which matters for a drag such as y′·|y′|. */
function coefficientsOf(task: OrdinaryTask, direction: number): Coefficients | null {
  const { jets, problem } = task;
  const [x, y, p] = [jets.variables[0], jets.unknown, jets.nth(1)];
  const force = highestDerivative(task).neg();
  const [sign] =
    problem.functions
      .hiding(force, p)
      .find(([, { name, args }]) => name === "sign" && args[0].equals(force.field.variable(p))) ?? [];
  const f = sign === undefined ? force : force.substitute(sign, direction);
  if (problem.functions.hiding(f, p).length > 0 || f.den.has(p) || f.degree(p) > 2) return null;
  const [R, g, P] = coefficients(f, p, 3).map((c) => problem.functions.reduce(c));
  return P.involves(x) || g.involves(y) ? null : { P, g, R };
}

/** The relation U(y) = value, and its solution for y if there is one. */
function inverted(candidate: Candidate & { functions: DifferentialField }, U: Fraction, { jets }: JetEquation): Forms {
  const { functions, value } = candidate;
  const { field } = functions;
  const level = field.pool.fresh();
  const relation = field.of(U.sub(field.variable(level)).num);
  const isRational = functions.hiding(U, jets.unknown).length === 0;
  const inverses = isRational
    ? [solveByRadicals(functions, relation, jets.unknown) ?? []]
    : [[isolate(functions, relation, jets.unknown, [level]) ?? []].flat(), solveFor(functions, relation, jets.unknown)];
  const explicit = inverses
    .filter((branches) => branches.length > 0)
    .map((branches) =>
      branches.map((inverse) => ({ ...candidate, value: functions.substitute(inverse, level, value) })),
    );
  return [...explicit, [{ ...candidate, value: U, right: value, implicit: true }]];
}

function throughLinear(task: OrdinaryTask, { P, g, R }: Coefficients, q: Fraction): Outcome {
  const { jets, polynomial, constants } = task;
  const functions = new DifferentialField(polynomial.field);
  const { field } = functions;
  const y = jets.unknown;
  const mu = expOf(functions, integrate(functions, P, y));
  const U = valueOf(functions, integrate(functions, mu, y));
  const r = functions.independent(mu.mul(R).sub(q.mul(U)));
  if (r.involves(y)) return gaveUp("the new unknown has no closed form that was found");
  const next = new Jets(field.pool, field.pool.fresh(), jets.variables);
  const terms = [q, g, field.one].map((c, k) => c.mul(field.variable(next.nth(k))));
  const image = functions.independent(field.sum([...terms, r]));
  const linear = { polynomial: image.field.of(image.num), jets: next };
  task.reduced(linear, [[next.unknown, U]]);
  const [given] = task.solve(linear, constants).at(0)?.forms[0] ?? [];
  return given && !given.implicit ? closed(inverted(withFunctions(given), U, task)) : outcomeOf(null);
}

/** μ²·y′² = C₁ − 2·∫ μ²·R dy, with the coefficients for a rising y and then for a falling one. */
function byEnergy(task: OrdinaryTask, pieces: readonly Coefficients[]): Outcome {
  const { jets, polynomial, constants, steps } = task;
  const functions = new DifferentialField(polynomial.field);
  const { field } = functions;
  const [x, y] = [jets.variables[0], jets.unknown];
  const timeOf = ({ P, R }: Coefficients): Primitive => {
    const weight = expOf(functions, integrate(functions, P.mul(2), y));
    const potential = valueOf(functions, integrate(functions, functions.reduce(weight.mul(R).mul(2)), y));
    const square = functions.reduce(field.variable(constants[0]).sub(potential).div(weight));
    if (steps.wanted) steps.nameFunction(jets, "v", "t");
    steps.add`The energy integral is ${field.variable(jets.nth(1), 2)} = ${square}.`;
    return quadrature(functions, functions.power(square, field.rational(-1, 2)), y);
  };
  const rising = timeOf(pieces[0]);
  const falling = pieces[1].P.equals(pieces[0].P) && pieces[1].R.equals(pieces[0].R) ? rising : timeOf(pieces[1]);
  const builder = new FormBuilder({ ode: { x, y }, constant: constants[1] }, functions);
  const chart = { parameters: [x, y], x: field.variable(x), y: field.variable(y) } as const;
  const integrals = [sumOfPrimitives(rising, plain(chart.x.neg())), sumOfPrimitives(falling, plain(chart.x))];
  return closed(joinBranches(integrals.map((integral) => builder.fromIntegral(chart, integral))));
}

export const liouville: Method<OrdinaryView> = {
  name: "liouville",
  shape: higherOrder,
  finds: ["general"],
  isComplete: true,
  applies: (task) => task.order === 2 && !isAlgebraic(task.problem) && isSolvedForHighest(task),
  *run(task) {
    const [found, falling] = [1, -1].map((direction) => coefficientsOf(task, direction));
    if (found === null || falling === null) return;
    const { P, g, R } = found;
    const [x, y] = [task.jets.variables[0], task.jets.unknown];
    const q = task.problem.functions.independent(R.derivative(y).add(P.mul(R)));
    if (!P.isZero && !q.involves(y)) yield () => throughLinear(task, found, q);
    if (g.isZero && !R.involves(x)) yield () => byEnergy(task, [found, falling]);
  },
};

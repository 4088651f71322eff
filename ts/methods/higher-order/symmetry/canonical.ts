// In the coordinates of a point symmetry, its invariant r as a function of σ solves an equation of the same order, which
// is autonomous or scaled. The other methods may then solve what the reduced equation hides, as with x = ℘(y + C).
import { primitivePart } from "../../../algebra/factor/primitive.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import { straighten, type Straightening } from "../../../calculus/symmetries/point.js";
import { Jets, highestDerivative, inChart, isSolvedForHighest } from "../../../differential/jets.js";
import {
  joinBranches,
  joinFamilies,
  substituted,
  withFunctions,
  type Candidate,
  type Family,
  type Forms,
} from "../../../problem/candidate.js";
import type { Method } from "../../../problem/method.js";
import { outcomeOf } from "../../../problem/outcome.js";
import { higherOrder, type OrdinaryTask, type OrdinaryView } from "../../shapes.js";
import { transformation } from "../../transforms/transformation.js";
import { isLinearWithFunctions } from "./linear.js";
import { symmetriesOf } from "./point.js";

function solveInCoordinates(
  task: OrdinaryTask,
  { point, inverse }: Omit<Straightening, "rate">,
  next: Jets,
): Family | null {
  const { jets, order, constants } = task;
  const [r, sigma] = [next.unknown, next.variables[0]];
  const image = inChart(task, point, (f) => next.total(f));
  const variables = next.in(image).map(({ variable }) => variable);
  const equation = { polynomial: primitivePart(image, next.nth(order), [...variables, sigma]), jets: next };
  task.reduced(equation, [
    [sigma, inverse[1]],
    [r, inverse[0]],
  ]);
  const frame = { ode: { x: jets.variables[0], y: jets.unknown }, constant: constants[0] };
  const back = (given: Candidate): Forms => {
    const candidate = withFunctions(given);
    if (candidate.auxiliary) return [];
    if (candidate.implicit) return [[substituted(substituted(candidate, r, inverse[0]), sigma, inverse[1])]];
    const builder = new FormBuilder(frame, candidate.functions);
    const chart = { parameters: [sigma, r], x: point[0], y: point[1] } as const;
    const kept = [frame.ode.x, frame.ode.y].find((v) => inverse[1].equals(image.field.variable(v)));
    if (kept === undefined) return builder.fromValue(chart, r, candidate.value);
    const [x, y, value] = [...point, candidate.value].map((f) =>
      candidate.functions.substitute(f, sigma, image.field.variable(kept)),
    );
    return builder.fromValue({ parameters: [kept, r], x, y }, r, value);
  };
  return joinFamilies(
    task
      .solve(equation, constants)
      .map(({ forms }) => ({ forms: forms.flatMap((branches) => joinBranches(branches.map(back))), missed: [] }))
      .filter(({ forms }) => forms.length > 0),
  );
}

export const canonicalCoordinates: Method<OrdinaryView> = {
  name: "canonical-coordinates",
  shape: higherOrder,
  finds: ["general"],
  isComplete: true,
  applies: (task) => !isLinearWithFunctions(task),
  *run(task) {
    const {
      polynomial: { field },
      jets,
      order,
    } = task;
    const [x, y] = [jets.variables[0], jets.unknown];
    const symmetries = order === 2 ? [...symmetriesOf(task)] : [];
    // The new equation has a symmetry along its variable, so this ends the recursion.
    if (symmetries.length === 0 || symmetries.some(([, eta]) => eta.isZero)) return;
    const [[xi, eta]] = symmetries;
    // `autonomous-form` has those that are affine in y.
    if (!xi.isZero && !xi.has(y) && !eta.den.has(y) && eta.degree(y) <= 1) return;
    const next = new Jets(field.pool, field.pool.fresh(), [field.pool.fresh()]);
    const chart = straighten([xi, eta], [x, y], [next.unknown, next.variables[0]]);
    if (chart !== null && !chart.rate.has(next.unknown)) yield () => outcomeOf(solveInCoordinates(task, chart, next));
  },
};

/** For y″ = A·y′ + B·y′² + C·y′³, the function x(y) obeys x″ = −A·x′² − B·x′ − C, which may be linear or Liouville's. */
export const hodograph: Method<OrdinaryView> = {
  ...transformation("hodograph", higherOrder, function* (task) {
    const { polynomial, problem, jets } = task;
    const { field } = polynomial;
    const [force, p] = [highestDerivative(task), jets.nth(1)];
    if (problem.functions.hiding(force, p).length > 0 || force.den.has(p)) return;
    if (force.degree(p) !== 3 || !force.coefficient(p, 0).isZero) return;
    const next = new Jets(field.pool, field.pool.fresh(), [field.pool.fresh()]);
    const planeOf = ({ variables: [x], unknown: y }: Jets): [Fraction, Fraction] => [
      field.variable(x),
      field.variable(y),
    ];
    const [abscissa, ordinate] = planeOf(next);
    yield () => outcomeOf(solveInCoordinates(task, { point: [ordinate, abscissa], inverse: planeOf(jets) }, next));
  }),
  isFallback: true,
  applies: (task) => task.order === 2 && isSolvedForHighest(task),
};

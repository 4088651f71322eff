// Changes of variables that are no point transformations, and that make an equation linear.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { FormBuilder } from "../../answer/forms/builder.js";
import { VectorField } from "../../calculus/first-integrals/vector-field.js";
import type { DifferentialField } from "../../differential/field.js";
import { Jets, inChart, withDerivatives, type JetEquation } from "../../differential/jets.js";
import { withFunctions, type Family } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { outcomeOf } from "../../problem/outcome.js";
import { asLinear } from "../linear/operator.js";
import { algebraicHigherOrder, higherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
import { transformation } from "../transforms/transformation.js";

/** dx = yʲ·dt is tried for these j. */
const CLOCK_EXPONENTS = [1, -1, 2, -2, 3, -3];

/** From the solution w(t) of a linear equation. `point` gives x and y from w and w′. */
function throughLinear(
  task: OrdinaryTask,
  linear: JetEquation,
  point: (functions: DifferentialField, w: Fraction, slope: Fraction) => [x: Fraction, y: Fraction],
): Family | null {
  const {
    jets,
    constants,
    polynomial: { field },
  } = task;
  const [t] = linear.jets.variables;
  task.steps.add`The equation becomes ${linear.polynomial} = 0, which is linear.`;
  // If its order is higher, a shift of t or a scaling of w does the work of one constant.
  const spare = field.pool.fresh();
  const given = task.solve(linear, [spare, ...constants].slice(-linear.jets.order(linear.polynomial))).at(0)
    ?.forms[0][0];
  if (given === undefined) return null;
  const { functions, value: general, auxiliary = [], nonZero } = withFunctions(given);
  const value = general.substitute(spare, 1);
  const slope = functions.derivative(value, t);
  if (slope === null) return null;
  const [x, y] = point(functions, value, slope).map((f) => functions.reduce(f));
  const builder = new FormBuilder(
    { ode: { x: jets.variables[0], y: jets.unknown }, constant: constants[0] },
    functions,
  );
  const forms = builder.fromValue({ parameters: [t, linear.jets.unknown], x, y }, linear.jets.unknown, value);
  return {
    forms: forms.map((branches) =>
      branches.map((branch) => ({
        ...branch,
        nonZero,
        ...(auxiliary.length > 0 && { auxiliary: [...(branch.auxiliary ?? []), ...auxiliary] }),
      })),
    ),
    missed: [],
  };
}

/** Legendre's transformation: t = y′ and w = x·y′ − y, so that x = w′. */
export const legendre: Method<OrdinaryView> = {
  name: "legendre",
  shape: higherOrder,
  finds: ["general"],
  *run(task) {
    const { polynomial, jets, order, steps } = task;
    const { field } = polynomial;
    if (polynomial.degree(jets.nth(order)) > 1 || asLinear(task) !== null) return;
    const next = new Jets(field.pool, field.pool.fresh(), [field.pool.fresh()]);
    const [t, w, slope] = [next.variables[0], next.unknown, next.nth(1)].map((v) => field.variable(v));
    const image = inChart(task, [slope, t.mul(slope).sub(w)], (f) => next.total(f));
    const linear = { polynomial: field.of(image.num.primitiveIn(next.nth(order))), jets: next };
    if (asLinear(linear) === null) return;
    yield () => {
      if (steps.wanted) steps.nameFunction(next, "w", "t");
      steps.add`Put ${field.variable(jets.variables[0])} = ${slope} and ${field.variable(jets.unknown)} = ${t.mul(slope).sub(w)}.`;
      return outcomeOf(throughLinear(task, linear, (_, value, x) => [x, t.mul(x).sub(value)]));
    };
  },
};

/** Sundman's transformation: with dx = yʲ·dt, x(t) solves a linear equation of one order more, with constant coefficients. */
export const sundman = transformation("sundman", algebraicHigherOrder, function* (task) {
  const { polynomial, jets, order, steps } = task;
  const { field } = polynomial;
  const [x, top] = [jets.variables[0], jets.nth(order)];
  if (polynomial.degree(top) > 1 || polynomial.degree(x) !== 1) return;
  const flow = VectorField.of(task);
  for (const exponent of CLOCK_EXPONENTS) {
    const rate = field.variable(jets.unknown, exponent);
    const chain = [field.one, field.variable(x)];
    while (chain.length < order + 3) chain.push(flow.derivative(chain[chain.length - 1]).mul(rate));
    const [weights] = flow.relations(chain);
    if (weights === undefined) continue;
    yield () => {
      const next = new Jets(field.pool, field.pool.fresh(), [field.pool.fresh()]);
      const derivatives = chain.slice(1).map((_, k) => field.variable(next.nth(k)));
      const linear = {
        polynomial: field.of(combination(field, weights, [field.one, ...derivatives]).num),
        jets: next,
      };
      if (steps.wanted) steps.nameFunction(next, "w", "t");
      steps.add`Put ${chain[1]} = ${derivatives[0]} and ${rate} = ${derivatives[1]}.`;
      return outcomeOf(
        throughLinear(task, linear, (functions, w, slope) => [w, functions.power(slope, field.rational(1, exponent))]),
      );
    };
    return;
  }
});

/** Riccati's substitution y = k·w′/w, which raises the order by one. The term in y·y⁽ⁿ⁻¹⁾ shows k. */
export const riccatiChain = transformation("riccati-chain", higherOrder, function* (task) {
  const { polynomial, jets, order, steps } = task;
  const { field } = polynomial;
  const [top, y] = [jets.nth(order), jets.unknown];
  const mixed = polynomial.coefficient(jets.nth(order - 1), 1).coefficient(y, 1);
  const k =
    mixed.isZero || polynomial.degree(top) > 1
      ? null
      : polynomial
          .lead(top)
          .mul(order + 1)
          .div(mixed);
  if (k === null || jets.in(k).length > 0) return;
  const next = new Jets(field.pool, field.pool.fresh(), jets.variables);
  const value = k.mul(field.variable(next.nth(1))).div(field.variable(next.unknown));
  const linear = {
    polynomial: field.of(withDerivatives(polynomial, jets, value, (f) => next.total(f)).num),
    jets: next,
  };
  if (asLinear(linear) === null) return;
  yield () => {
    if (steps.wanted) steps.nameFunction(next, "w", "x");
    steps.add`Put ${field.variable(y)} = ${value}.`;
    return outcomeOf(
      throughLinear(task, linear, (_, w, slope) => [field.variable(jets.variables[0]), k.mul(slope).div(w)]),
    );
  };
});

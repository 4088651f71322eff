// Equations with a translation or scaling symmetry. The surface is then a line times a curve, and the solution is one
// integral on that curve, of any genus, which is taken in a parametrization by one radical (Grasegger's Procedure 3).
import { absoluteFactor } from "../../../algebra/factor/absolute.js";
import { assign, commonField, valueAt } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomialsOf } from "../../../algebra/linear/relations.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import { shortestWeierstrassForm } from "../../../answer/forms/weierstrass-forms.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { plain, sumOfPrimitives, type Primitive } from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import { genusOf } from "../../../geometry/function-field.js";
import { hyperellipticModel } from "../../../geometry/hyperelliptic.js";
import type { Hypersurface } from "../../../geometry/hypersurface.js";
import { radicalParametrization } from "../../../geometry/radical.js";
import { extendedGcd } from "../../../kernel/integers.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { joinBranches, type Forms } from "../../../problem/candidate.js";
import type { DirectMethod } from "../../../problem/method.js";
import {
  algebraicFirstOrder,
  isAutonomous,
  type FirstOrderOde,
  type FirstOrderTask,
  type FirstOrderView,
} from "../../shapes.js";
import { shearFor } from "../algebraic/affine.js";
import { ellipticMotion, jacobiSolution, weierstrassSolution } from "./elliptic.js";

/** (x, y, y′) in terms of a coordinate s along the symmetry and two invariants, which lie on a curve. */
interface Reduction {
  s: Variable;
  point: Fraction[];
  curve: Hypersurface;
}

/** The curve as wᵠ = radicand(t). */
export interface RadicalModel {
  w: Variable;
  index: number;
  radicand: Fraction;
  point: readonly Fraction[];
}

function reductionOf(ode: FirstOrderOde): Reduction | null {
  const { field, polynomial, x, y, p } = ode;
  const [s, u, v] = [0, 1, 2].map(() => field.pool.fresh());
  const [S, U, V] = [s, u, v].map((each) => field.variable(each));
  const shear = shearFor(ode, 0);
  let point = !polynomial.has(y) ? [U, S, V] : shear && [S, U.add(S.mul(shear)), V];
  if (point === null) {
    // Under x ↦ λᵃ·x and y ↦ λᵇ·y, the term xⁱ·yʲ·y′ᵏ has the weight a·(i − k) + b·(j + k).
    const [origin, ...others] = monomialsOf(polynomial, [x, y, p]).map(({ exponents: [i, j, k] }) => [
      BigInt(i - k),
      BigInt(j + k),
    ]);
    const [a, b] =
      field.ring.kernels
        .integerNullSpace(
          others.map((row) => row.map((entry, k) => entry - origin[k])),
          2,
        )
        .at(0) ?? [];
    if (a === undefined || b === undefined) return null;
    const [, d, c] = extendedGcd(a, -b).map(Number);
    const [X, Y] = [
      [a, c],
      [b, d],
    ].map(([weight, exponent]) => S.pow(Number(weight)).mul(U.pow(Number(exponent))));
    point = [X, Y, V.mul(Y).div(X)];
  }
  const image = valueAt(polynomial, assign([x, y, p], point)).num.primitiveIn(v);
  return { s, point, curve: { polynomial: field.of(image), coordinates: [u, v] } };
}

function modelOf(curve: Hypersurface, t: Variable): RadicalModel | null {
  const w = curve.polynomial.field.pool.fresh();
  const single = radicalParametrization(curve, [t]);
  const hyperelliptic =
    single?.radicals.length === 1 && single.radicals[0].index === 2
      ? null
      : genusOf(curve) > 0 && hyperellipticModel(curve, t, w);
  if (hyperelliptic) return { ...hyperelliptic, w, index: 2 };
  const [radical, ...more] = single?.radicals ?? [];
  return single === null || radical === undefined || more.length > 0
    ? null
    : { ...radical, w: radical.variable, point: single.point };
}

function formsFor(task: FirstOrderTask, { s, point, curve }: Reduction, model: RadicalModel, t: Variable): Forms {
  const { ode, steps } = task;
  const constants = commonField([curve.polynomial, ...model.point]);
  const field = constants.extend(constants.variable(model.w, model.index).sub(model.radicand), model.w);
  const [X, Y, P] = point
    .map((f) => valueAt(f, assign(curve.coordinates, model.point)))
    .map(({ num, den }) => field.ratio(num, den));
  // Step 1: for a translation in x, the rate is 1/A. The thesis has no other symmetry.
  // dy = y′·dx gives ds/dt, which is s times a function on the curve for a scaling.
  const rate = P.mul(X.derivative(t))
    .sub(Y.derivative(t))
    .div(Y.derivative(s).sub(P.mul(X.derivative(s))));
  const functions = new DifferentialField(constants);
  const builder = new FormBuilder(task, functions);
  steps.add`With ${constants.variable(model.w, model.index)} = ${model.radicand}, a symmetry of the equation leaves one integral in ${constants.variable(t)}.`;
  // Steps 2 to 4 at once, where the inverse is an elliptic function. The thesis accepts only radicals.
  const motion = isAutonomous(ode) ? ellipticMotion(constants, model, rate, t) : null;
  if (motion !== null) {
    const others = new DifferentialField(constants);
    const sine = Y.has(model.w) || Y.termCount > 4 ? null : jacobiSolution(others, motion, ode.x, task.constant);
    const byJacobi = sine === null ? [] : new FormBuilder(task, others).explicit([Y.in(constants).substitute(t, sine)]);
    const value = valueAt(Y.in(constants), weierstrassSolution(functions, motion, ode.x, task.constant));
    // Jacobi's form is the usual one where its constants are numbers, though ℘ may be shorter.
    const isUsual = sine !== null && motion.square.variables.length === 1;
    return isUsual ? byJacobi : [...builder.explicit([shortestWeierstrassForm(functions, value)]), ...byJacobi];
  }

  const along = constants.variable(s);
  const start: Primitive = rate.has(s)
    ? { rest: constants.zero, terms: [{ name: "log", coefficient: constants.one, argument: along }] }
    : plain(along);
  return joinBranches(
    (model.index % 2 === 0 ? [1, -1] : [1]).map((sign) => {
      const root = functions.power(model.radicand, constants.rational(1, model.index)).mul(sign);
      const [x, y, integrand] = [X, Y, rate.has(s) ? rate.div(along) : rate].map((f) =>
        f.in(constants).substitute(model.w, root),
      );
      // Step 2 is the integral. The builder inverts it if it can (steps 3 and 4), and else keeps the parameter.
      return builder.fromChart(
        { parameters: [t, s], x, y },
        sumOfPrimitives(start, integrate(functions, integrand.neg(), t)),
      );
    }),
  );
}

export const symmetry: DirectMethod<FirstOrderView> = {
  name: "symmetry",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) > 1,
  run(task) {
    const reduction = reductionOf(task.ode);
    if (reduction === null) return { status: "gave-up", reason: "the equation has no translation or scaling symmetry" };
    const { curve } = reduction;
    const t = task.ode.field.pool.fresh();
    task.steps.name(t, "t");
    const model = absoluteFactor(curve.polynomial, curve.coordinates) === curve.polynomial ? modelOf(curve, t) : null;
    if (model === null) return { status: "gave-up", reason: "the reduced curve has no parametrization by one radical" };
    return { status: "closed", forms: formsFor(task, reduction, model, t), solutions: [] };
  },
};

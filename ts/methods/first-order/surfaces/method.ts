// Equations whose surface has no parametrization over a small field. A first integral that is defined over the equation's
// own field is sought on the surface itself.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { SampledVariety } from "../../../algebra/linear/sampled-variety.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import { mapPrimitive, plain, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { implicitForms, rationalForms } from "../../../calculus/inversion/invert.js";
import { DifferentialField } from "../../../differential/field.js";
import { pullBack } from "../../../geometry/hypersurface.js";
import { parametrize } from "../../../geometry/surfaces/parametrize.js";
import { smallModel, type Model } from "../../../geometry/surfaces/small-model.js";
import { attachment } from "../../../kernel/attachment.js";
import type { Forms } from "../../../problem/candidate.js";
import type { Method } from "../../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderTask, type FirstOrderView } from "../../shapes.js";
import { solutionsOn } from "../../singular.js";
import { onSurface } from "../closed/methods.js";
import { LOW_DEGREES } from "../closed/slope.js";
import { ratioOn, shadowsOf } from "./curves.js";
import { factorDenominator, logarithmicIntegral, rationalIntegral } from "./elementary.js";
import { linearIntegral } from "./linear.js";
import { Samples } from "./samples.js";

/** Of the polynomials on the surface. The last has about 80 monomials for each sheet. */
const DEGREES = [3, 5, 8, 12];

/** The resultant of longer polynomials is longer than the two together. */
const MAX_TERMS_TO_ELIMINATE = 60;

/** A shorter equation is its own best model nearly always. */
const MIN_TERMS_TO_GO_FIRST = 16;

/** Of y′ as a ratio of polynomials on the model. */
const MAX_SLOPE_DEGREE = 12;

/** H(x, y, z) = C with the model's equation for z, and the same without z. */
function formsOf(task: FirstOrderTask, functions: DifferentialField, model: Model, integral: Primitive): Forms {
  const {
    polynomial,
    coordinates: [, y, given],
  } = model;
  const { field } = functions;
  // The model's last coordinate may be the derivative.
  const z = field.pool.fresh();
  const renamed = (f: Fraction): Fraction => functions.substitute(f, given, field.variable(z));
  const [surface, H] = [renamed(polynomial), mapPrimitive(integral, renamed)];
  const inversion = { functions, varying: [task.ode.x, y, z], constant: field.variable(task.constant) };
  const general = { kind: "general", functions, implicit: true } as const;
  const eliminated = rationalForms(inversion, H, z).flatMap(({ left, right }): Forms => {
    const { num } = left.sub(right);
    if (!num.has(z) || num.termCount + surface.termCount > MAX_TERMS_TO_ELIMINATE) return [];
    const moving = functions.hiding(field.of(num), task.constant).at(0)?.[0] ?? task.constant;
    const value = functions.reduce(functions.field.of(surface.num.resultant(num, z).primitiveIn(moving)));
    const isSolvable = functions.hiding(value, y).length === 0 && value.degree(y) <= 2;
    return [[{ ...general, value }], ...(isSolvable ? new FormBuilder(task, functions).byRadicals(value) : [])];
  });
  const auxiliary = [{ variable: z, left: surface, right: field.zero }];
  const levels = implicitForms(inversion, H).map(({ left, right }) => [
    { ...general, value: left, right, ...(functions.dependsOn(left, z) && { auxiliary }) },
  ]);
  return [...eliminated, ...levels];
}

function bySeries(task: FirstOrderTask, model: Model): Outcome {
  const { ode, steps } = task;
  const { field } = ode;
  const z = model.coordinates[2];
  const samples = new Samples(ode, model);
  const functions = new DifferentialField(field);
  const solvedBy = (integral: Primitive, poles: Fraction): Outcome => {
    if (steps.wanted)
      steps.add`Linear algebra on the series of a solution gives the first integral ${valueOf(functions, integral)}.`;
    const missed = shadowsOf(model, poles).flatMap((shadow) => solutionsOn(ode, shadow, "particular", false));
    return closed(formsOf(task, functions, model, integral), missed);
  };
  // A derivative along the surface has ∂f/∂z below it, unless z is y′, whose own equation has that above it too.
  const divisor = z === ode.p ? field.one : model.polynomial.partial(z);
  // On an invariant line x = const it is y′ that has the pole, and the factor needs none.
  const vertical = field.of(ode.polynomial.num.lead(ode.p).contentIn(ode.y).normalized());
  let whole: Fraction | null = null;
  for (const degree of DEGREES) {
    const rational = rationalIntegral(samples, degree);
    if (rational !== null) return solvedBy(plain(rational), field.of(rational.den));
    // A higher degree would give the same factor again.
    if (whole !== null) continue;
    whole = factorDenominator(samples, degree, divisor)?.mul(vertical) ?? null;
    const integral = whole && logarithmicIntegral(samples, functions, whole);
    if (whole && integral) return solvedBy(integral, whole);
  }
  const linear = linearIntegral(samples, functions);
  return linear ? solvedBy(linear, field.one) : gaveUp("no first integral of low degree was found on its surface");
}

/** A parametrization of the model is one of the equation's surface too, once y′ is known on the model. */
function byParametrization(task: FirstOrderTask, model: Model): Outcome {
  const { ode } = task;
  const { field, polynomial, x, y, p } = ode;
  const found = parametrize(model, [field.pool.fresh(), field.pool.fresh()]);
  const [X, Y, P] = [x, y, p].map((v) => field.variable(v));
  const slope =
    found &&
    ratioOn(model, SampledVariety.imageOf(polynomial, [x, y, p], [X, Y, model.generator, P]), MAX_SLOPE_DEGREE);
  if (!found || !slope) return gaveUp("no parametrization of its shorter surface was found");
  const chart = {
    image: model,
    forward: [X, Y, slope],
    backward: [X, Y, model.generator],
  };
  return onSurface(task, LOW_DEGREES, pullBack(chart, found));
}

const models = attachment<FirstOrderOde, Model>();

/** Methods share it. */
function modelOf({ ode, steps }: FirstOrderTask): Model {
  const { field, polynomial, x, y, p } = ode;
  const model = models.get(ode) ?? smallModel({ polynomial, coordinates: [x, y, p] });
  models.set(ode, model);
  const z = model.coordinates[2];
  if (z !== p) {
    steps.name(z, "z");
    steps.add`With ${field.variable(z)} = ${model.generator}, the equation is ${model.polynomial} = 0.`;
  }
  return model;
}

function isShortened({ ode }: FirstOrderView): boolean {
  return models.get(ode)?.coordinates.includes(ode.p) === false;
}

export const surfaceModel: Method<FirstOrderView> = {
  name: "surface-model",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) > 1,
  *run(task) {
    // Otherwise the early search has been made.
    if (!isShortened(task)) yield () => bySeries(task, modelOf(task));
    if (isShortened(task)) yield () => byParametrization(task, modelOf(task));
  },
};

/** A long equation with a shorter model is slow for the other methods, and gets long answers from them. */
export const earlySurfaceModel: Method<FirstOrderView> = {
  ...surfaceModel,
  applies: ({ ode: { polynomial, p } }) => polynomial.degree(p) > 1 && polynomial.termCount >= MIN_TERMS_TO_GO_FIRST,
  run(task) {
    const model = modelOf(task);
    return isShortened(task) ? bySeries(task, model) : gaveUp("its surface has no shorter equation that was found");
  },
};

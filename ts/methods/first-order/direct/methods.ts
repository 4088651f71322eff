// The direct methods for y′ = f(x, y) over K(x). Each recognises its kind, and takes one or two integrals.
import { lowestExponent } from "../../../algebra/factor/squarefree.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { linearRoot } from "../../../algebra/polynomials/univariate.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import { separatedParts, swapped } from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { firstIntegralFrom } from "../../../calculus/first-integrals/one-form.js";
import { commonMeasure, isLongProduct, mergedArgument } from "../../../calculus/integrate/exponential.js";
import { plain, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { integrateClosedForm } from "../../../calculus/integrate/rational.js";
import { DifferentialField } from "../../../differential/field.js";
import { degreeOf } from "../../../geometry/hypersurface.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Method, Shape, Task } from "../../../problem/method.js";
import { closed, gaveUp, general, generalCurve, type Outcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, isAutonomous, type FirstOrderView } from "../../shapes.js";
import { solutionsOn } from "../../singular.js";
import { slopeOf } from "../rational/first-degree.js";
import {
  asBernoulli,
  asLinearSlope,
  componentsOf,
  curlOf,
  isClairaut,
  isRiccati,
  scalingWeight,
  simpleFactorOf,
  type SimpleFactor,
} from "./kinds.js";
import {
  byIntegratingFactor,
  bySeparating,
  explainExactness,
  explainHomogeneity,
  explainSwap,
  integralOf,
} from "./routes.js";
import { byScaling, bySubstituting, separatingSubstitution } from "./substitution.js";

interface SlopeView extends FirstOrderView {
  readonly flow: SlopeField;
}

type SlopeTask = Task & SlopeView;

/**
 * A problem that arose in solving another is left to the general methods, whose constants stay rational on the way back.
 * So is one that came with a parametrization.
 */
const typedFirstOrder: Shape<FirstOrderView> = {
  share: algebraicFirstOrder.share,
  of: (task) => (task.isInner || task.parametrization ? null : algebraicFirstOrder.of(task)),
};

/** Of the first degree in y′. */
const firstDegree: Shape<SlopeView> = {
  share: algebraicFirstOrder.share,
  of(task) {
    const view = typedFirstOrder.of(task);
    if (view?.ode.polynomial.degree(view.ode.p) !== 1) return null;
    return { ...view, flow: { slope: slopeOf(view.ode), x: view.ode.x, y: view.ode.y } };
  },
};

/** `recognise` gives what the route starts from, or null for an equation of another kind. */
function directMethod<Parts>(
  name: string,
  recognise: (functions: DifferentialField, flow: SlopeField) => Parts | null,
  solve: (task: SlopeTask, functions: DifferentialField, parts: Parts) => Outcome,
): Method<SlopeView> {
  return {
    name,
    shape: firstDegree,
    finds: ["general"],
    *run(task) {
      const functions = new DifferentialField(task.ode.field);
      const parts = recognise(functions, task.flow);
      if (parts === null) return;

      yield () => solve(task, functions, parts);
    },
  };
}

/** The integral or its exponential, if that is a rational function over the field of the equation. */
function rationalPencil(
  functions: DifferentialField,
  { rest, terms }: Primitive,
  coordinates: readonly Variable[],
): Fraction | null {
  if (functions.within(rest).length > 0) return null;
  if (terms.length === 0) return rest;
  const measure =
    rest.isZero &&
    terms.every(({ name }) => name === "log") &&
    commonMeasure(terms.map(({ coefficient }) => coefficient));
  if (!measure) return null;
  // The constant then multiplies the part of lower degree, and brings no sign.
  const { field, num, den } = mergedArgument(terms, measure);
  const [lower, higher] = [den, num]
    .map((p) => p.normalized())
    .sort(
      (a, b) => degreeOf({ polynomial: field.of(a), coordinates }) - degreeOf({ polynomial: field.of(b), coordinates }),
    );
  return field.ratio(higher, lower);
}

/** A solution that the family misses lies on `poles`, where the integrating factor is infinite. */
function fromIntegral(
  task: SlopeTask,
  functions: DifferentialField,
  integral: Primitive,
  poles: Fraction,
  prefersPencil = false,
): Outcome {
  const { ode, constant } = task;
  const { field, x, y } = ode;
  const pencil =
    functions.field === field && !isLongProduct(integral, y) ? rationalPencil(functions, integral, [x, y]) : null;
  const C = field.variable(constant);
  // An algebraic family of an autonomous equation keeps its constant beside x.
  if (pencil && integral.terms.length === 0 && isAutonomous(ode) && pencil.has(x))
    return generalCurve(field.of(pencil.substitute(x, field.variable(x).add(C)).num), y);
  if (pencil?.rationalDegree(y) === 1) return generalCurve(field.of(pencil.sub(C).num), y);
  // The constant may be inverted if that is shorter, and then the family misses the zeros of the pencil.
  const landmarks =
    pencil && prefersPencil
      ? field.of(pencil.num.termCount > pencil.den.termCount ? pencil.den : pencil.den.mul(pencil.num))
      : poles;
  const chart = { parameters: [x, y], x: field.variable(x), y: field.variable(y) } as const;
  return closed(
    new FormBuilder(task, functions).fromIntegral(chart, pencil && prefersPencil ? plain(pencil) : integral),
    landmarks.has(y) ? solutionsOn(ode, field.of(landmarks.num), "particular", false) : [],
  );
}

export const linearFormula = directMethod("first-order-linear", asLinearSlope, (task, functions, equation) => {
  const { factor, right } = byIntegratingFactor(functions, task.flow, equation, task);
  const value = valueOf(functions, right).add(functions.field.variable(task.constant)).div(factor);
  return functions.within(value).length === 0
    ? general(value)
    : closed([[{ kind: "general", value: functions.reduce(value), functions }]]);
});

export const separatedVariables = directMethod(
  "separated-variables",
  (functions, { slope, x, y }) => separatedParts(functions, slope, x, y),
  (task, functions, parts) => fromIntegral(task, functions, bySeparating(functions, task.flow, parts, task), parts[1]),
);

export const bernoulli = directMethod("bernoulli", asBernoulli, (task, functions, equation) => {
  const integrated = byIntegratingFactor(functions, task.flow, equation, task);
  return fromIntegral(task, functions, integralOf(integrated), equation.power);
});

export const exchangedVariables = directMethod(
  "inverse-linear",
  (functions, flow) => {
    const inverse = flow.slope.isZero ? null : swapped(flow);
    const equation = inverse && asLinearSlope(functions, inverse);
    return equation && { inverse, equation };
  },
  (task, functions, { inverse, equation }) => {
    explainSwap(task.steps, task.flow);
    const integral = integralOf(byIntegratingFactor(functions, inverse, equation, task));
    return fromIntegral(task, functions, integral, componentsOf(task.flow)[0]);
  },
);

function byExactForm(task: SlopeTask, functions: DifferentialField, { variable, rate }: SimpleFactor): Outcome {
  const { flow } = task;
  const { x, y } = flow;
  const [M, N] = componentsOf(flow);
  const integral = rate.isZero
    ? integrateClosedForm(functions, [N, M], [y, x])
    : firstIntegralFrom(
        functions,
        flow,
        N.partial(y)
          .div(N)
          .add(variable === y ? rate : 0),
      );
  if (integral === null) return gaveUp("the integral of the exact form cannot be written");
  explainExactness(functions, flow, integral, task);
  const levels = integral.terms
    .map(({ argument }) => argument)
    .filter((f) => f.field === rate.field && functions.within(f).length === 0);
  return fromIntegral(task, functions, integral, rate.field.product([rate.field.of(rate.den), ...levels]));
}

export const exactForm = directMethod(
  "exact-form",
  (functions, flow) => {
    const rate = curlOf(functions, flow);
    return rate.isZero ? { variable: flow.x, rate } : null;
  },
  byExactForm,
);

export const simpleFactor = directMethod("exact-form", simpleFactorOf, byExactForm);

export const homogeneous = directMethod(
  "homogeneous",
  (functions, flow) => {
    const k = scalingWeight(functions, flow);
    // With other weights, Riccati's own method is the shorter.
    return k && (k.isOne || !isRiccati(flow)) ? k : null;
  },
  (task, functions, k) => {
    const { flow } = task;
    const { integral, poles } = byScaling(functions, flow, k);
    explainHomogeneity(functions, flow, integral, task);
    return fromIntegral(task, functions, integral, poles, true);
  },
);

export const substitutedUnknown = directMethod(
  "substitution",
  (functions, flow) => (isRiccati(flow) ? null : separatingSubstitution(functions, flow)),
  (task, functions, substitution) => {
    const { integral, poles } = bySubstituting(functions, task.flow, substitution, task);
    return fromIntegral(task, functions, integral, poles, integral.terms.length === 0);
  },
);

/** The lines y = C·x + g(C). Their envelope is the singular solution, which the driver adds. */
export const clairautLines: Method<FirstOrderView> = {
  name: "clairaut-lines",
  shape: typedFirstOrder,
  finds: ["general"],
  applies: ({ ode }) => ode.polynomial.degree(ode.y) === 1 && isClairaut(ode),
  run({ ode: { field, polynomial, x, y, p }, constant, steps }) {
    const [Y, P, C] = [y, p, constant].map((v) => field.variable(v));
    const line = linearRoot(polynomial, y);
    const value = line.substitute(p, C);
    steps.add`Solved for ${Y} it is ${Y} = ${line}. Differentiating leaves the derivative of ${P} as a factor.`;
    steps.add`Where that factor vanishes, ${P} = ${C}, which gives the lines ${Y} = ${value}. The other factor gives their envelope.`;
    // Another constant is worth seeking where g has a repeated root, or a scale could clear its fractions.
    const num = value.num.coefficient(x, 0);
    const above = num.slice(constant, lowestExponent(num, constant), Infinity);
    const isPower = above.degree(constant) > 1 && above.gcd(above.derivative(constant)).has(constant);
    return isPower || value.den.content() !== 1n ? general(value) : closed([[{ kind: "general", value }]]);
  },
};

// Grasegger's Procedures 4 and 5 for F(u, p₁, …, pₙ) = 0: from a parametrization Q(s) of the hypersurface, find x = g(s)
// with du = Σ pᵢ·dxᵢ, invert g, and translate the variables by the constants.
//
// The ratios bᵢ = pᵢ/p₁ are first integrals of the characteristic system (3.14). With them among the parameters, beside t,
// that system is one integral G = ∫ (∂u/∂t)/p₁ dt + φ(b), and then xᵢ = ∂G/∂bᵢ − (∂u/∂bᵢ)/p₁ and x₁ = G − Σ bᵢ·xᵢ.
import { lowestExponent } from "../../algebra/factor/squarefree.js";
import { assign, commonField, valueAt, type Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, type JetEquation } from "../../differential/jets.js";
import { analyseCurve } from "../../geometry/curve.js";
import type { Parametrization } from "../../geometry/hypersurface.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Variable } from "../../kernel/polynomial.js";
import {
  isExplicit,
  partsOf,
  shortestFirst,
  substituted,
  withFunctions,
  type Candidate,
} from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { tentatively } from "../../problem/steps.js";
import { withValues } from "../branches.js";
import { isAbsolutelyIrreducible, simplestEnvelope } from "./envelope.js";
import { fromRelation, inverted, isInvertible, type ParametricGraph } from "./graph.js";
import {
  algebraicPartial,
  gradientOf,
  isAutonomousPde,
  isFirstOrder,
  isShortSolution,
  solveOrdinary,
  type PartialTask,
} from "./shape.js";

/** A search that fails does so at once, so this bounds only the size of what is lifted. */
const ENVELOPE_SHARE = 0.7;

/** A longer hypersurface takes long to parametrize, so the travelling waves are tried before it. */
const MAX_TERMS_TO_PARAMETRIZE = 24;

/**
 * For an equation Φ(p) = 0 without u, where the characteristics are the lines x = μ·∇Φ + ∇ψ. Those through the origin,
 * with ψ = 0, do if they fill the space. No parametrization is needed, since Φ = 0 can stay a constraint.
 */
function byLines(functions: DifferentialField, task: PartialTask, polynomial: Fraction): Candidate[] {
  const { field } = functions;
  const gradient = gradientOf(task);
  const [mu, ...slopes] = [0, ...gradient].map(() => field.pool.fresh());
  const P = slopes.map((s) => field.variable(s));
  const constraint = valueAt(polynomial, assign(gradient, P));
  const normal = slopes.map((s) => constraint.partial(s).mul(field.variable(mu)));
  const squares = P.map((p) => p.mul(p).div(4));
  const graphs = [field.zero, ...squares.toReversed(), field.sum(squares.slice(1)), field.sum(squares)].map(
    (psi): ParametricGraph => {
      const point = normal.map((entry, k) => entry.add(psi.partial(slopes[k])));
      return {
        parameters: [mu, ...slopes],
        point,
        value: combination(
          field,
          P,
          task.jets.variables.map((x) => field.variable(x)),
        ).sub(psi),
        constraints: [constraint],
      };
    },
  );
  const graph = graphs.find((each) => isInvertible(functions, each));
  return graph ? inverted(functions, task, graph) : [];
}

/** The parts that are homogeneous in the derivatives, by falling degree. */
function homogeneousParts(task: PartialTask): { degree: number; part: Fraction }[] {
  const {
    polynomial,
    polynomial: { field },
  } = task;
  return field.pool.withScratch((scale) => {
    const scaled = gradientOf(task).reduce(
      (f, p) => f.substitute(p, field.variable(p).mul(field.variable(scale))),
      polynomial,
    );
    return scaled.num.collect(scale).map(([degree, part]) => ({ degree, part: field.of(part) }));
  });
}

/** B₁(u)·A₁(p) + B₀(u)·A₀(p) = 0 with homogeneous Aᵢ is A₁ + A₀ = 0 for w, if u = f(w) and B₁·f′ᵏ = B₀. Null if it is not of this kind. */
function byProfile(task: PartialTask): Candidate[] | null {
  const {
    polynomial: { field },
    jets: { unknown: u },
  } = task;
  const parts = homogeneousParts(task);
  const profiles = parts.map(({ part }) => field.of(part.has(u) ? part.num.primitiveIn(u) : field.ring.one));
  if (parts.length !== 2 || profiles.some((profile) => gradientOf(task).some((p) => profile.has(p)))) return null;
  const [w, shift] = [field.pool.fresh(), field.pool.fresh()];
  const jets = new Jets(field.pool, u, [w]);
  const polynomial = profiles[0].mul(field.variable(jets.nth(1), parts[0].degree - parts[1].degree)).sub(profiles[1]);
  if (task.steps.wanted) {
    task.steps.name(w, "w");
    task.steps.name(shift, "c");
    task.steps.nameFunction(jets, "u", "w");
    task.steps
      .add`Take ${field.variable(u)} as a function of one new unknown ${field.variable(w)}, with ${polynomial} = 0.`;
  }
  const [found] = shortestFirst(solveOrdinary(task, { polynomial, jets }, [shift])).at(0) ?? [];
  if (found === undefined) return null;
  // One member of the family does: that at 0, unless it is constant or undefined there.
  const family = withFunctions(found);
  const isDefined =
    partsOf(family).every((part) => part.at(shift, 0) !== null && part.at(shift, 0)?.isZero !== true) &&
    family.functions.field.levels.every((level) => !level.dependsOn(shift));
  const atZero = isDefined ? substituted(family, shift, field.zero) : null;
  const profile =
    atZero && partsOf(atZero).some((part) => part.has(w)) ? atZero : substituted(family, shift, field.one);
  task.steps
    .add`The equation that is left for ${field.variable(w)} has only its derivatives, so its characteristics are straight lines.`;
  const inner = byLines(family.functions, task, parts[0].part.div(profiles[0]).add(parts[1].part.div(profiles[1])));
  return inner
    .filter(({ implicit }) => !implicit)
    .map(({ value, auxiliary }) => {
      const composed = substituted(profile, w, value);
      return {
        ...composed,
        kind: "complete",
        ...(auxiliary && { auxiliary: [...(composed.auxiliary ?? []), ...auxiliary] }),
      };
    });
}

/** The curve in u and p₁ on which the ratios are constant, with the derivative in variable `first` as p₁. */
function curveOfRatios(task: PartialTask, first: number, ratios: readonly Variable[]): Fraction | null {
  const {
    polynomial,
    polynomial: { field },
    jets: { unknown: u },
  } = task;
  const gradient = gradientOf(task);
  const p = gradient[first];
  const scaled = valueAt(
    polynomial,
    assign(
      gradient.toSpliced(first, 1),
      ratios.map((b) => field.variable(b).mul(field.variable(p))),
    ),
  );
  const curve = scaled.div(field.variable(p, lowestExponent(scaled.num, p)));
  return curve.has(u) && curve.has(p) ? curve : null;
}

function newRatios({ polynomial, jets }: PartialTask): Variable[] {
  return jets.variables.slice(1).map(() => polynomial.field.pool.fresh());
}

/** Steps 1, 3a and 3c (Procedure 4: 1, 3 and 5) from a parametrization of that curve, so that only t moves on a characteristic. */
function byRatios(task: PartialTask, first: number): Candidate[] {
  const [t, ratios] = [task.polynomial.field.pool.fresh(), newRatios(task)];
  const curve = curveOfRatios(task, first, ratios);
  const [p, u] = [gradientOf(task)[first], task.jets.unknown];
  const found =
    curve &&
    isAbsolutelyIrreducible(curve, u, p) &&
    analyseCurve({ polynomial: curve, coordinates: [p, u] }, t).parametrization;
  return found
    ? alongCharacteristics(task, new DifferentialField(commonField(found.point)), first, [t, ...ratios], found.point)
    : [];
}

/** The same steps from any parametrization (u, p₁, …): solve the ratios bᵢ(s) for all its parameters but one. */
function byParametrization(
  task: PartialTask,
  { parameters, point: [U, ...gradient] }: Pick<Parametrization, "parameters" | "point">,
): Candidate[] {
  const functions = new DifferentialField(commonField([U, ...gradient]));
  const ratios = newRatios(task);
  const solved = (values: Assignment, left: readonly Variable[], k: number): Candidate[] => {
    if (k === ratios.length)
      return alongCharacteristics(
        task,
        functions,
        0,
        [...left, ...ratios],
        [gradient[0], U].map((f) => withValues(functions, f, values)),
      );
    const level = withValues(functions, gradient[k + 1].div(gradient[0]), values).sub(U.field.variable(ratios[k]));
    for (const s of left.toSorted((a, b) => level.degree(a) - level.degree(b))) {
      const value = isolate(functions, level, s, left);
      const found = value
        ? solved(
            [...values, [s, value]],
            left.filter((other) => other !== s),
            k + 1,
          )
        : [];
      if (found.length > 0) return found;
    }
    return [];
  };
  return gradient[0].isZero ? [] : solved([], parameters, 0);
}

/** Where G is algebraic, whatever the genus of the curve. */
function byEnvelope(task: PartialTask): Candidate[] {
  const {
    polynomial: { field },
    jets: { unknown, variables },
  } = task;
  const ratios = newRatios(task);
  const curve = curveOfRatios(task, 0, ratios);
  const ode = curve && { field, polynomial: curve, x: field.pool.fresh(), y: unknown, p: gradientOf(task)[0] };
  const relation = ode && withinLimits(field, ENVELOPE_SHARE, () => simplestEnvelope(ode, ratios, variables));
  const functions = new DifferentialField(field);
  if (relation) task.steps.add`The planes of the travelling waves envelop ${relation} = 0.`;
  return relation ? [fromRelation(functions, task, relation)] : [];
}

/** For p₁ = P and u = U in t and the ratios. */
function alongCharacteristics(
  task: PartialTask,
  functions: DifferentialField,
  first: number,
  [t, ...ratios]: readonly Variable[],
  [P, U]: readonly Fraction[],
): Candidate[] {
  const {
    polynomial: { field },
    jets: { unknown: u },
    steps,
  } = task;
  const p = gradientOf(task)[first];

  const B = ratios.map((b) => field.variable(b));
  // Step 3b (4): the integral along a characteristic.
  const integral = valueOf(functions, integrate(functions, functions.reduce(U.derivative(t).div(P)), t));
  const graphs = [field.zero, combination(field, B, B).div(2)].map((phi): ParametricGraph => {
    // Steps 3d and 4 (5 to 7): all the gᵢ from G. The thesis fixes φ = 0, which need not be invertible.
    const G = integral.add(phi);
    const others = ratios.map((b) => (functions.derivative(G, b) ?? field.zero).sub(U.derivative(b).div(P)));
    return {
      parameters: [t, ...ratios],
      value: U,
      point: others.toSpliced(first, 0, G.sub(combination(field, B, others))),
      constraints: [],
    };
  });
  // An integral that stays would have the ratios in its integrand.
  const graph = functions.hasIntegral(integral) ? undefined : graphs.find((each) => isInvertible(functions, each));
  if (graph === undefined) return [];
  for (const s of graph.parameters) steps.name(s, "s");
  steps.add`The hypersurface has a parametrization with ${field.variable(u)} = ${U} and ${field.variable(p)} = ${P}.`;
  if (steps.wanted) {
    const point = graph.point.map((x, k) => ({
      formula: `${steps.show(field.variable(task.jets.variables[k]))} = ${steps.show(x)}`,
    }));
    steps.add`Integrating along the characteristics gives ${point}, from which the parameters are eliminated.`;
  }
  return inverted(functions, task, graph);
}

function solutions(task: PartialTask): Candidate[] {
  const { polynomial, jets, parametrization } = task;
  const supplied = parametrization?.coordinates[0] === jets.unknown ? byParametrization(task, parametrization) : [];
  if (supplied.length > 0) return supplied;
  if (!polynomial.has(jets.unknown)) return byLines(new DifferentialField(polynomial.field), task, polynomial);
  const found = tentatively(task.steps, () => byProfile(task)) ?? [];
  const isOpen = (): boolean => !found.some((candidate) => isExplicit([candidate]));
  if (!found.some((candidate) => isShortSolution([candidate], task))) found.push(...byEnvelope(task));
  for (let first = 0; first < jets.variables.length && isOpen(); first++) found.push(...byRatios(task, first));
  return found.length > 0 || polynomial.termCount > MAX_TERMS_TO_PARAMETRIZE ? found : byHypersurface(task);
}

function byHypersurface(task: PartialTask): Candidate[] {
  const { polynomial, jets } = task;
  const surface = parametrize(
    { polynomial, coordinates: [jets.unknown, ...gradientOf(task)] },
    jets.variables.map(() => polynomial.field.pool.fresh()),
  );
  return surface ? byParametrization(task, surface) : [];
}

function withTranslations(task: PartialTask, found: readonly Candidate[]): Outcome {
  const {
    polynomial: { field },
    jets,
    constants,
  } = task;
  const translated = found.map((candidate) => [
    jets.variables.reduce<Candidate>(
      (each, x, k) => substituted(each, x, field.variable(x).add(field.variable(constants[k]))),
      { ...candidate, isTranslated: true },
    ),
  ]);
  task.steps.add`The equation is free of the variables, so a constant may be added to each.`;
  return translated.length > 0 ? closed(translated) : gaveUp("no parametrization gives variables that can be inverted");
}

export const procedure5: DirectMethod<JetEquation> = {
  name: "procedure-5",
  shape: algebraicPartial,
  finds: ["general"],
  applies: (equation) => isAutonomousPde(equation) && isFirstOrder(equation),
  run(task) {
    const { polynomial, jets } = task;
    // Step 2: all the determinants vanish.
    if (!polynomial.has(jets.unknown) && homogeneousParts(task).length === 1)
      return gaveUp("the ratios of the derivatives are dependent, so no solution is proper (Grasegger's Remark 3.16)");
    return withTranslations(task, solutions(task));
  },
};

export const lateProcedure5: DirectMethod<JetEquation> = {
  ...procedure5,
  isFallback: true,
  applies: (task) =>
    procedure5.applies(task) &&
    task.polynomial.has(task.jets.unknown) &&
    task.polynomial.termCount > MAX_TERMS_TO_PARAMETRIZE,
  run: (task) => withTranslations(task, byHypersurface(task)),
};

// Reduces the order by a point symmetry. With its invariant r, and s such that the symmetry is ∂s, the equation has
// lower order in v = ds/dr, and s = ∫ v dr. This holds Grasegger's F(y⁽ⁿ⁻¹⁾, y⁽ⁿ⁾) and F(y⁽ⁿ⁻²⁾, y⁽ⁿ⁾) too (2.3).
import { solvedForms } from "../../first-order/transcendental/forms.js";
import { primitivePart } from "../../../algebra/factor/primitive.js";
import { assign, valueAt } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import {
  derivativeOf,
  mapPrimitive,
  scaledPrimitive,
  sumOfPrimitives,
  type Primitive,
} from "../../../calculus/integrate/primitive.js";
import { integrateRational } from "../../../calculus/integrate/rational.js";
import { straighten, type Straightening, type Symmetry } from "../../../calculus/symmetries/point.js";
import { DifferentialField } from "../../../differential/field.js";
import { Jets, inChart, type JetEquation } from "../../../differential/jets.js";
import type { Variable } from "../../../kernel/polynomial.js";
import {
  hasIntegral,
  isExplicit,
  joinBranches,
  joinFamilies,
  shortestFirst,
  withFunctions,
  withoutRoots,
  type Candidate,
  type Family,
  type Forms,
} from "../../../problem/candidate.js";
import { isAlgebraic } from "../../../problem/problem.js";
import type { OrdinaryTask } from "../../shapes.js";
import { curvesOf, isCurve, quadrature, type Curve } from "./curves.js";

/** Of the ways to state the reduced equation's solution, this many are integrated. */
const FORMS_TO_LIFT = 3;
/** A longer first-order equation, or a non-autonomous one of higher degree in y′, is left to the quadrature. */
const MAX_DEGREE_TO_SOLVE = 3;
const MAX_TERMS_TO_SOLVE = 28;

/** With 1/C for each constant C that would otherwise divide y′. */
function withConstantsAbove(polynomial: Fraction, p: Variable, constants: readonly Variable[]): Fraction {
  const { field } = polynomial;
  return constants.reduce((rest, constant) => {
    const inverted = field.of(rest.substitute(constant, field.variable(constant, -1)).num);
    return field.levels.some((level) => level.dependsOn(constant)) ||
      inverted.lead(p).degree(constant) >= rest.lead(p).degree(constant)
      ? rest
      : inverted;
  }, polynomial);
}

class Reduction {
  private readonly r: Variable;
  private readonly v: Variable;
  readonly equation: JetEquation;

  constructor(
    private readonly task: OrdinaryTask,
    private readonly chart: Straightening,
    private readonly s: Primitive,
    private readonly sigma: Variable,
    jets: Jets,
  ) {
    [this.r, this.v] = [jets.variables[0], jets.unknown];
    const { r, v } = this;
    const { field } = task.polynomial;
    const speed = field.variable(v).sub(derivativeOf(s, r)).mul(chart.rate);
    const alongR = (f: Fraction): Fraction => jets.total(f).add(f.derivative(sigma).mul(speed));
    const image = inChart(task, chart.point, alongR);
    this.equation = { polynomial: primitivePart(image, jets.nth(task.order - 1), [v, r, sigma]), jets };
  }

  /** r and v in x, y and y′. */
  get substitution(): [Variable, Fraction][] {
    const {
      task: { jets },
      chart: { inverse },
      r,
      sigma,
      s,
    } = this;
    const [alongR, alongSigma] = [r, sigma].map((each) => valueAt(derivativeOf(s, each), assign([r, sigma], inverse)));
    return [
      [r, inverse[0]],
      [this.v, alongR.add(alongSigma.mul(jets.total(inverse[1])).div(jets.total(inverse[0])))],
    ];
  }

  /** An algebraic relation between r and v is an equation of the first order, for which there are many methods. */
  private asFirstOrder(candidate: Candidate): Family | undefined {
    const { task, r, v } = this;
    const relation = withoutRoots(candidate, v, [r, v]);
    if (relation === null || candidate.functions?.within(relation).length) return undefined;
    const { num } = valueAt(relation, this.substitution);
    // A factor without the constants is extraneous.
    const [constant] = task.constants.filter((each) => num.has(each));
    const polynomial = withConstantsAbove(
      relation.field.of(constant === undefined ? num : num.primitiveIn(constant)),
      task.jets.nth(1),
      task.constants.slice(0, -1),
    );
    const isSteep = polynomial.has(task.jets.variables[0]) && polynomial.degree(task.jets.nth(1)) > MAX_DEGREE_TO_SOLVE;
    if (isSteep || polynomial.termCount > MAX_TERMS_TO_SOLVE) return undefined;
    return task.solve({ polynomial, jets: task.jets }, task.constants.slice(-1)).at(0);
  }

  private byQuadrature(given: Candidate): Forms {
    const candidate = withFunctions(given);
    return joinBranches(curvesOf(candidate, this.r, this.v).map((curve) => this.along(candidate.functions, curve)));
  }

  private along(functions: DifferentialField, curve: Curve): Forms {
    const {
      task: { jets, constants },
      chart,
      r,
      sigma,
    } = this;
    const slope = functions.derivative(curve.abscissa, curve.t);
    if (slope === null) return [];
    const along = (f: Fraction): Fraction => (curve.t === r ? f : functions.substitute(f, r, curve.abscissa));
    const integral = sumOfPrimitives(
      mapPrimitive(this.s, along),
      scaledPrimitive(
        quadrature(functions, functions.reduce(curve.ordinate.mul(slope)), curve.t),
        slope.field.integer(-1),
      ),
    );
    const builder = new FormBuilder(
      { ode: { x: jets.variables[0], y: jets.unknown }, constant: constants[constants.length - 1] },
      functions,
    );
    return builder.fromChart(
      { parameters: [curve.t, sigma], x: along(chart.point[0]), y: along(chart.point[1]) },
      integral,
    );
  }

  /** With functions, the quadrature's relation may still be solved for y. */
  private solvedForUnknown(forms: Forms): Forms {
    const { problem, jets, constants } = this.task;
    if (isAlgebraic(problem) || forms.some(isExplicit)) return [];
    return forms
      .filter(([branch]) => branch.implicit && !branch.auxiliary && !hasIntegral(branch))
      .flatMap((branches) => solvedForms(branches, jets.unknown, constants[constants.length - 1]));
  }

  lift({ forms, missed }: Family): Family | null {
    const shortest = shortestFirst(forms);
    const direct = this.task.order === 1 ? undefined : this.asFirstOrder(shortest[0][0]);
    const solved = shortest.filter(([branch]) => isCurve(branch, this.r));
    const lifted = direct?.forms.some(isExplicit)
      ? []
      : (solved.length > 0 ? solved : shortest)
          .slice(0, FORMS_TO_LIFT)
          .flatMap((branches) => joinBranches(branches.map((branch) => this.byQuadrature(branch))));
    const found = [...(direct?.forms ?? []), ...lifted];
    const all = [...this.solvedForUnknown(found), ...found];
    const simple = missed.filter(
      ({ implicit, functions, value }) => !implicit && !functions && !value.field.isAlgebraic(value.num),
    );
    return all.length === 0
      ? null
      : { forms: all, missed: simple.flatMap((candidate) => this.byQuadrature(candidate).find(isExplicit) ?? []) };
  }
}

export function reduceBySymmetry(task: OrdinaryTask, symmetry: Symmetry): Family | null {
  const {
    polynomial: { field },
    jets,
    steps,
    constants,
  } = task;
  const [r, sigma, v] = [0, 1, 2].map(() => field.pool.fresh());
  const chart = straighten(symmetry, [jets.variables[0], jets.unknown], [r, sigma]);
  const functions = new DifferentialField(field);
  const s = chart && integrateRational(functions, chart.rate.inv(), sigma);
  if (
    !s ||
    functions.field !== field ||
    functions.within(s.rest).length > 0 ||
    s.terms.some(({ coefficient }) => coefficient.has(r))
  )
    return null;
  const reduction = new Reduction(task, chart, s, sigma, new Jets(field.pool, v, [r]));
  if (reduction.equation.polynomial.involves(sigma)) return null;
  const [X, Y] = [field.variable(jets.variables[0]), field.variable(jets.unknown)];
  if (symmetry.every(({ isNumber }) => isNumber) && symmetry.some(({ isZero }) => isZero))
    steps.add`The equation does not have ${symmetry[0].isZero ? Y : X} itself, so its order can be lowered.`;
  else
    steps.add`The equation is invariant under the flow that moves (${X}, ${Y}) at the rate (${symmetry[0]}, ${symmetry[1]}).`;
  task.reduced(reduction.equation, reduction.substitution);
  const { polynomial } = reduction.equation;
  const families: Family[] =
    task.order === 1
      ? [{ forms: [[{ kind: "general", value: polynomial, implicit: true }]], missed: [] }]
      : task.solve(reduction.equation, constants.slice(0, -1));
  if (families.length > 0)
    steps.add`In the original variables that is an equation of the first order, which one more integration solves.`;
  return joinFamilies(families.flatMap((family) => reduction.lift(family) ?? []));
}

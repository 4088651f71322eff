// Equations F(x, y, p) = 0 with functions that do not have degree one in p = y′.
//
// Solutions follow the field F_p·∂x + p·F_p·∂y − (F_x + p·F_y)·∂p on the surface F = 0. Any two coordinates there make
// that an equation of degree one.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { FormBuilder, type SolutionChart } from "../../../answer/forms/builder.js";
import { distinct, generatorsOf, tidied, vanishes } from "../../../calculus/first-integrals/coordinates.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import type { Primitive } from "../../../calculus/integrate/primitive.js";
import { atomsOf, solveFor } from "../../../calculus/inversion/explicit.js";
import { plainer } from "../../../calculus/inversion/plain.js";
import { regrouped } from "../../../calculus/inversion/regroup.js";
import { DifferentialField } from "../../../differential/field.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import {
  isExplicit,
  joinBranches,
  joinFamilies,
  type Candidate,
  type Family,
  type Forms,
  type SolutionKind,
} from "../../../problem/candidate.js";
import type { Attempt, Method } from "../../../problem/method.js";
import { closed, gaveUp, outcomeOf, type Outcome } from "../../../problem/outcome.js";
import { transcendental, type OrdinaryTask, type OrdinaryView } from "../../shapes.js";
import { lessonOf } from "../direct/routes.js";
import type { PlaneEquation } from "./charts.js";
import { flowOf } from "./flow.js";
import { branchesOn, isImaginary, solvedForms, variantsOf, zerosOf } from "./forms.js";
import { quickAttempts, untilFound, type IntegralAttempt } from "./integrals.js";

function planeOf({ polynomial, jets }: OrdinaryTask): PlaneEquation {
  return { polynomial, x: jets.variables[0], y: jets.unknown, p: jets.nth(1) };
}

/** Those on F = 0 for each of these values of p, solved for y if they all can be. */
function curvesWithSlopes(
  functions: DifferentialField,
  { polynomial, y, p }: PlaneEquation,
  slopes: readonly Fraction[],
  kind: SolutionKind,
): Candidate[] {
  return slopes.flatMap((slope): Candidate[] => {
    const curve = unlessUndefined(() => functions.substitute(polynomial, p, slope));
    if (curve === null || !functions.dependsOn(curve, y)) return [];
    const values = solveFor(functions, curve, y);
    // Roots of y that the slope has brought are mostly those of a norm, and slow to refute.
    if (
      values.length === 0 &&
      kind !== "general" &&
      functions.hiding(curve, y).some(([, each]) => each.kind === "root")
    )
      return [];
    return values.length > 0
      ? values
          .filter((value) => kind === "general" || !isImaginary(functions, value))
          .map((value) => ({
            kind,
            value: kind === "general" ? value : plainer(functions, tidied(functions, [value])[0]),
            functions,
          }))
      : [{ kind, value: curve, implicit: true, functions }];
  });
}

/** The curves on which F_p = 0 too, and the straight lines of d'Alembert's equation. The verifier tells which are solutions. */
function exceptionalCurves(equation: PlaneEquation): Candidate[] {
  const { polynomial, x, y, p } = equation;
  const { field } = polynomial;
  const functions = new DifferentialField(field);
  const separant = functions.reduce(polynomial.derivative(p));
  if (functions.hiding(polynomial, p).length === 0)
    return zerosOf(functions, [polynomial.num.resultant(separant.num, p)], y).map((value) => ({
      kind: "singular",
      value,
      functions,
    }));
  const [height] =
    polynomial.degree(y) === 1 && functions.hiding(polynomial, y).length === 0
      ? solveFor(functions, polynomial, y)
      : [];
  const fold = height === undefined ? separant : functions.reduce(height.derivative(p));
  const slopes = zerosOf(functions, [fold.num], p);
  const gap = height === undefined ? field.one : height.derivative(x).sub(field.variable(p));
  const lines = gap.isZero || functions.dependsOn(gap, x) ? [] : zerosOf(functions, [gap.num], p);
  const t = field.pool.fresh();
  const [inT, onFold] = [height ?? field.zero, fold].map((f) => functions.substitute(f, p, field.variable(t)));
  const abscissae =
    height !== undefined && slopes.length === 0
      ? zerosOf(functions, [onFold.num], x).filter((f) => functions.dependsOn(f, t))
      : [];
  return [
    ...curvesWithSlopes(functions, equation, slopes, "singular"),
    ...curvesWithSlopes(functions, equation, lines, "particular"),
    ...abscissae.map((right): Candidate => ({
      kind: "singular",
      value: functions.substitute(inT, x, right),
      auxiliary: [{ variable: t, left: field.variable(x), right }],
      functions,
    })),
  ];
}

/** If p, as in Clairaut's equation, or an argument of a function of p is constant along the solutions. */
function byConstantArgument(task: OrdinaryTask): Outcome {
  const equation = planeOf(task);
  const { polynomial: F, x, y, p } = equation;
  const functions = new DifferentialField(F.field);
  const P = F.field.variable(p);
  const total = (f: Fraction): Fraction => f.derivative(x).add(f.derivative(y).mul(P));
  const args = generatorsOf(functions, [F], p).flatMap(([, generator]) => generator.args);
  for (const u of distinct([P, ...args.filter((arg) => functions.dependsOn(arg, p))])) {
    const rate = functions.reduce(
      F.derivative(p)
        .mul(total(u))
        .sub(total(F).mul(u.derivative(p))),
    );
    if (!vanishes(functions, rate) && rate.num.divide(F.num.normalized()) === null) continue;
    task.steps
      .add`Differentiating the equation shows that ${u} is constant along each solution, so put ${u} = ${F.field.variable(task.constants[0])} in it.`;
    const slopes = solveFor(functions, u.sub(F.field.variable(task.constants[0])), p);
    const branches = curvesWithSlopes(functions, equation, slopes, "general");
    if (branches.length > 0) return closed([branches]);
  }
  return gaveUp("it is not of Clairaut's kind");
}

/** An equation of degree one in the parameters of a chart of the surface. */
interface SurfaceFlow {
  readonly chart: SolutionChart;
  readonly flow: SlopeField;
}

/** With t = y′ and one of x, y and t·x − y as the parameters, where F = 0 can be solved for the rest. */
function surfaceFlows({ polynomial, x, y, p }: PlaneEquation): SurfaceFlow[] {
  const { field } = polynomial;
  const functions = new DifferentialField(field);
  const [t, u] = [field.pool.fresh(), field.pool.fresh()];
  const [X, Y, T, U] = [x, y, t, u].map((v) => field.variable(v));
  const F = functions.substitute(polynomial, p, T);
  const legendre = functions.substitute(F, y, T.mul(X).sub(U));
  const isLinear = (f: Fraction, v: Variable): boolean => f.degree(v) === 1 && functions.hiding(f, v).length === 0;
  const charts: SolutionChart[] = [
    ...solveFor(functions, F, y)
      .slice(0, 1)
      .map((value) => ({ parameters: [x, t] as const, x: X, y: value })),
    ...solveFor(functions, F, x)
      .slice(0, 1)
      .map((value) => ({ parameters: [y, t] as const, x: value, y: Y })),
    ...(isLinear(legendre, x) && !isLinear(F, x) && !isLinear(F, y) ? solveFor(functions, legendre, x) : []).map(
      (value) => ({
        parameters: [t, u] as const,
        x: value,
        y: T.mul(value).sub(U),
      }),
    ),
  ];
  return charts
    .flatMap((chart) => {
      const [first, second] = chart.parameters;
      // dy − t·dx vanishes along a solution.
      const [a, b] = tidied(
        functions,
        [first, second].map((v) => chart.y.derivative(v).sub(T.mul(chart.x.derivative(v)))),
      );
      return a.isZero || b.isZero
        ? []
        : [{ chart, flow: { slope: functions.reduce(a.div(b).neg()), x: first, y: second } }];
    })
    .sort((a, b) => functions.termCount(a.flow.slope) - functions.termCount(b.flow.slope));
}

function formsOnSurface(
  task: OrdinaryTask,
  functions: DifferentialField,
  chart: SolutionChart,
  given: Primitive,
): Forms {
  const [constant] = task.constants;
  const builder = new FormBuilder({ ode: planeOf(task), constant }, functions);
  const integral = regrouped(functions, given, chart.parameters);
  const inversion = { functions, varying: chart.parameters, constant: functions.field.variable(constant) };
  const solved = chart.parameters.flatMap((v) =>
    branchesOn(inversion, integral, v).flatMap((values) =>
      joinBranches(values.map((value) => builder.fromValue(chart, v, value))),
    ),
  );
  const explicit = solved.flatMap((branches) =>
    isExplicit(branches) ? [] : (unlessUndefined(() => solvedForms(branches, task.jets.unknown, constant)) ?? []),
  );
  const plainly = solved.filter(isExplicit).flatMap((branches) =>
    variantsOf(
      functions,
      branches.map(({ value }) => value),
      constant,
    ).map((values) => values.map((value) => ({ ...branches[0], value }))),
  );
  return [...plainly, ...explicit, ...solved, ...builder.unsolvedForms(chart, integral)];
}

function explainSurface({ steps, jets }: OrdinaryTask, chart: SolutionChart, { slope, x, y }: SlopeField): void {
  const [X, Y, first, second] = [jets.variables[0], jets.unknown, x, y].map((v) => slope.field.variable(v));
  const added = chart.parameters.filter((v) => v !== jets.variables[0] && v !== jets.unknown);
  added.forEach((v, k) => steps.name(v, k === 0 ? "t" : "u"));
  steps.add`With the slope ${slope.field.variable(added[0])} as a parameter, the equation holds where (${X}, ${Y}) is (${chart.x}, ${chart.y}).`;
  steps.add`Differentiating gives ${second}' = ${slope} for ${second} as a function of ${first}.`;
}

function* byDifferentiating(task: OrdinaryTask): Generator<Attempt> {
  const { steps, polynomial } = task;
  for (const { chart, flow } of surfaceFlows(planeOf(task))) {
    const outcome = (functions: DifferentialField, integral: Primitive): Outcome =>
      closed(formsOnSurface(task, functions, chart, integral));
    const attempts = function* (): Generator<IntegralAttempt> {
      for (const attempt of quickAttempts(flow, lessonOf(task)))
        yield (functions) => {
          if (steps.wanted) explainSurface(task, chart, flow);
          return attempt(functions);
        };
    };
    yield* untilFound(steps, polynomial.field, attempts(), outcome, "differentiating it leads to no first integral");
  }
}

function bySolvingForSlope(task: OrdinaryTask): Outcome {
  const { polynomial, jets, steps } = task;
  const functions = new DifferentialField(polynomial.field);
  const p = jets.nth(1);
  const slopes = solveFor(functions, polynomial, p);
  const families: Family[] = [];
  for (const slope of slopes) {
    const { field, num } = functions.independent(plainer(functions, slope).sub(functions.field.variable(p)));
    steps.add`Solve for the derivative: ${polynomial.field.variable(p)} = ${slope}.`;
    const found = task.solve({ polynomial: field.of(num), jets }, task.constants);
    if (found.length === 0) return gaveUp("the equation for a value of the slope was not solved");
    families.push(...found);
  }
  return slopes.length === 0 ? gaveUp("it cannot be solved for the slope") : outcomeOf(joinFamilies(families));
}

function* attemptsOn(task: OrdinaryTask): Generator<Attempt> {
  const { polynomial, jets, problem } = task;
  const p = jets.nth(1);
  yield () => byConstantArgument(task);
  // A value of the slope with no nested function is as good as an equation of degree one.
  const isBinomial =
    atomsOf(problem.functions, polynomial, p).length === 1 &&
    polynomial.num.collect(atomsOf(problem.functions, polynomial, p)[0]).length === 2;
  if (isBinomial) yield () => bySolvingForSlope(task);
  yield* byDifferentiating(task);
  if (!isBinomial) yield () => bySolvingForSlope(task);
}

export const unsolvedSlope: Method<OrdinaryView> = {
  name: "unsolved-slope",
  shape: transcendental,
  finds: ["general"],
  applies: (task) => task.order === 1 && flowOf(task) === null,
  *run(task) {
    for (const attempt of attemptsOn(task)) {
      yield () => {
        const outcome = attempt();
        const more = outcome.status === "closed" ? unlessUndefined(() => exceptionalCurves(planeOf(task))) : null;
        return outcome.status === "closed" && more ? closed(outcome.forms, [...outcome.solutions, ...more]) : outcome;
      };
    }
  },
};

// Solves a first-order equation with functions in coordinates where it has none, or is of a simpler kind.
import { swapped } from "../../../calculus/first-integrals/direct.js";
import { withFewestGenerators } from "../../../calculus/first-integrals/monomials.js";
import { solveFor } from "../../../calculus/inversion/explicit.js";
import { DifferentialField } from "../../../differential/field.js";
import { Jets } from "../../../differential/jets.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import { joinFamilies, mapSides, withFunctions, type Candidate, type Forms } from "../../../problem/candidate.js";
import type { Method } from "../../../problem/method.js";
import { outcomeOf, type Outcome } from "../../../problem/outcome.js";
import { transcendental, type OrdinaryTask, type OrdinaryView } from "../../shapes.js";
import { lessonOf } from "../direct/routes.js";
import {
  affineCharts,
  inOriginal,
  simplerCharts,
  slopeFieldOf,
  weightOf,
  type Chart,
  type PlaneEquation,
} from "./charts.js";
import { flowOf } from "./flow.js";
import { solvedForms } from "./forms.js";
import { chartAttempts, integralAttempts, noteChart, planeEquationOf } from "./integrals.js";
import { riccatiCoefficients } from "./riccati.js";

/** Each is handed to all the methods, which take their time to fail. */
const MAX_ALGEBRAIC_CHARTS = 2;

function candidateBack(chart: Chart, branch: Candidate): Candidate {
  const { functions, implicit, value } = withFunctions(branch);
  const sides = implicit ? branch : { ...branch, implicit: true, value: value.field.variable(chart.y), right: value };
  return { ...mapSides(sides, (f) => inOriginal(functions, chart, f)), functions };
}

/** The ways to state the branches of a solution in the chart: solved for y if they all can be, and as they are. */
function formsBack({ jets, constants }: OrdinaryTask, chart: Chart, branches: readonly Candidate[]): Forms {
  const relations = branches.map((branch) => candidateBack(chart, branch));
  const parametric = relations.flatMap(({ implicit: _implicit, right, ...branch }) => {
    const { functions, value, auxiliary = [] } = withFunctions(branch);
    const isFree =
      auxiliary.some(({ isRoot }) => !isRoot) &&
      auxiliary.every((each) => !functions.dependsOn(each.left.sub(each.right), jets.unknown));
    return (isFree ? solveFor(functions, value.sub(right ?? 0), jets.unknown) : []).map((each) => ({
      ...branch,
      value: each,
    }));
  });
  return [
    ...solvedForms(relations, jets.unknown, constants[0]),
    parametric.length >= relations.length ? parametric : relations,
  ];
}

export function solveInCoordinates(task: OrdinaryTask, chart: Chart): Outcome {
  const { polynomial, x, y, p } = chart;

  const jets = new Jets(polynomial.field.pool, y, [x]);
  noteChart(task.steps, chart);
  const equation = { polynomial: polynomial.substitute(p, polynomial.field.variable(jets.nth(1))), jets };
  task.reduced(equation, []);
  const family = joinFamilies(task.solve(equation, task.constants));
  return outcomeOf(
    family && {
      forms: family.forms.flatMap((branches) => unlessUndefined(() => formsBack(task, chart, branches)) ?? []),
      missed: family.missed.flatMap((candidate) => unlessUndefined(() => formsBack(task, chart, [candidate])[0]) ?? []),
    },
  );
}

function isRiccati(functions: DifferentialField, chart: PlaneEquation): boolean {
  const flow = slopeFieldOf(chart);
  return (
    flow !== null &&
    !flow.slope.isZero &&
    [flow, swapped(flow)].some((each) => riccatiCoefficients(functions, each) !== null)
  );
}

export const newCoordinates: Method<OrdinaryView> = {
  name: "new-coordinates",
  shape: transcendental,
  finds: ["general"],
  applies: ({ order }) => order === 1,
  *run(task) {
    const { polynomial, jets } = task;
    const functions = new DifferentialField(polynomial.field);
    const flow = flowOf(task);
    const p = jets.nth(1);
    if (functions.hiding(polynomial, p).length > 0) return;
    const equation = flow
      ? planeEquationOf(withFewestGenerators(flow))
      : { polynomial, x: jets.variables[0], y: jets.unknown, p };
    const charts = simplerCharts(functions, equation);
    const failure = "no change of variables that its functions suggest leads to a solution";
    if (flow !== null)
      yield* integralAttempts(
        task,
        flow,
        [...affineCharts(functions, equation), ...charts].flatMap((chart) => chartAttempts(chart, lessonOf(task))),
        failure,
      );
    const algebraic = charts
      .filter((chart) => weightOf(functions, chart) === 0)
      .sort((a, b) => a.polynomial.termCount - b.polynomial.termCount);
    const isOwnRiccati = isRiccati(functions, equation);
    const riccati =
      isOwnRiccati || algebraic.length > 0 ? [] : charts.filter((chart) => isRiccati(functions, chart)).slice(0, 1);
    for (const chart of [...algebraic.slice(0, MAX_ALGEBRAIC_CHARTS), ...riccati])
      yield () => solveInCoordinates(task, chart);
  },
};

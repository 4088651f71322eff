// The methods for linear systems.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { dot, type Matrix } from "../../../algebra/linear/matrix.js";
import { fromCoefficients } from "../../../algebra/polynomials/univariate.js";
import { plain } from "../../../calculus/integrate/primitive.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { LinearSystem, linearForms, type LinearForm } from "../../../problem/linear-system.js";
import type { Method, Shape, Task } from "../../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../../problem/outcome.js";
import { inWords } from "../../../problem/steps.js";
import { ordinarySystem } from "../../shapes.js";
import { cyclicFlow } from "./cyclic-vector.js";
import { ratesOfConstants, requireIndependent, varied, type Flow } from "./flow.js";
import { byUndeterminedCoefficients } from "./forcing.js";
import { superposed, type Vector } from "./matrices.js";
import { modesOf, workspaceFor, type Workspace } from "./modes.js";
import { rationalized, varyingRoots } from "./radicals.js";
import { variableFlow } from "./variable.js";

export interface LinearView {
  readonly x: Variable;
  readonly forms: readonly LinearForm[];
  readonly system: LinearSystem;
}

type LinearTask = Task & LinearView;

/** Beyond this, the equation of a cyclic vector is too long for any method. */
const MAX_CYCLIC_SIZE = 8;

/** Of the time that is left: for a method that always ends, and for one that may search in vain. */
const SHARES = { alone: 1, searching: 0.6 };

const linearSystem: Shape<LinearView> = {
  share: SHARES.alone,
  of(task) {
    const { problem } = task;
    const view = ordinarySystem.of(task);
    const forms = view && linearForms(problem);
    return (
      forms && { ...view, forms, system: new LinearSystem(problem.functions, view.x, problem.unknowns.length, forms) }
    );
  },
};

const searchedSystem: Shape<LinearView> = { ...linearSystem, share: SHARES.searching };

function isConstant({ problem, x }: LinearTask, forms: readonly (LinearForm | undefined)[]): boolean {
  return forms.every((form) => form?.terms.every((c) => c.isNumber || !problem.functions.dependsOn(c, x)));
}

/** The unknowns where the state has these values. */
function unknownsAt(system: LinearSystem, field: Tower, state: Vector): Vector {
  return system.rules.map((_, j) => system.valueOf(j, 0)).map(({ row, free }) => dot(field, row, state).add(free));
}

function generalSolution({ task, functions, auxiliary, nonZero }: Workspace, values: Vector): Outcome {
  const [value, ...others] = values;
  const further = others.map((right, k) => ({
    left: functions.field.variable(task.problem.unknowns[k + 1].unknown),
    right,
  }));
  return closed([
    [
      {
        kind: "general",
        value,
        further,
        functions,
        nonZero,
        isSuperposition: true,
        ...(auxiliary.length > 0 && { auxiliary }),
      },
    ],
  ]);
}

/** particular + Σ Cₖ·columnₖ. */
export function withConstants(
  field: Tower,
  constants: readonly Variable[],
  columns: readonly Vector[],
  particular: Vector,
): Vector {
  const weights = constants.map((constant) => field.variable(constant));
  return superposed(field, weights, columns, particular.length).map((f, j) => f.add(particular[j]));
}

/** A system that is not regular has no general solution, and this says why. */
export const linearElimination: Method<LinearView> = {
  name: "elimination",
  shape: linearSystem,
  finds: ["general"],
  applies: ({ system }) => !system.isRegular,
  run({ system: { contradictions, rules }, steps, problem: { functions, unknowns } }) {
    if (contradictions.length > 0)
      return gaveUp(`the system is inconsistent: its equations imply ${steps.show(contradictions[0])} = 0`);
    const free = unknowns
      .filter((_, j) => !rules[j])
      .map(({ unknown }) => steps.show(functions.field.variable(unknown)));
    return gaveUp(`the system is underdetermined: ${free.join(" and ")} may be any function`);
  },
};

export const eigenvectors: Method<LinearView> = {
  name: "eigenvectors",
  shape: linearSystem,
  finds: ["general"],
  applies: (task) => task.system.isRegular && isConstant(task, task.system.rules),
  run(task) {
    const { x, system, problem, constants } = task;
    const space = workspaceFor(task, x, problem.functions.field);
    const { functions, z } = space;
    const { field } = functions;
    const size = problem.unknowns.length;
    // The equations as they were given have the shorter cofactors.
    const isSquare = task.forms.length === size && isConstant(task, task.forms);
    const forms = isSquare ? task.forms : system.rules.filter((rule) => rule !== undefined);
    const pencil = forms.map(({ terms }) =>
      forms.map((_, j) =>
        fromCoefficients(
          field,
          terms.filter((_term, rank) => rank % size === j),
          z,
        ),
      ),
    );
    const modes = modesOf(
      space,
      system.rates.map(({ row }) => row),
      pencil,
    );
    const columns = modes(plain(field.variable(x)));
    const stateOf = (column: Vector): Vector =>
      system.state.map(({ unknown, order }) =>
        Array.from({ length: order }).reduce<Fraction>((f) => f.derivative(x), column[unknown]),
      );
    if (!pencil.every((row) => row.every(({ variables }) => variables.every((v) => v === z))))
      requireIndependent(
        space,
        columns.map((column) => stateOf(column).map((f) => functions.substitute(f, x, field.zero))),
      );

    const { solution, rest } = byUndeterminedCoefficients(
      space,
      pencil,
      forms.map(({ free }) => free.neg()),
    );
    if (task.steps.wanted) {
      const tuple = (vector: Vector): string => `(${vector.map(task.steps.show).join(", ")})`;
      if (columns.length > 0)
        task.steps.add`The homogeneous system has the independent solutions ${inWords(columns.map(tuple))}.`;
      if (solution.some(({ isZero }) => !isZero))
        task.steps.add`Undetermined coefficients give the particular solution ${tuple(solution)}.`;
    }
    const values = withConstants(functions.field, constants, columns, solution);
    if (rest.every(({ isZero }) => isZero)) return generalSolution(space, values);
    task.steps.add`The forcing is met by variation of constants.`;
    const forced = new LinearSystem(
      functions,
      x,
      size,
      forms.map(({ terms }, i) => ({ terms, free: rest[i].neg() })),
    );
    const states = columns.map(stateOf);
    const state =
      states.length === 0
        ? []
        : varied(
            space,
            states,
            ratesOfConstants(
              space,
              states,
              forced.rates.map(({ free }) => free),
            ),
          );
    return generalSolution(
      space,
      unknownsAt(forced, field, state).map((f, j) => f.add(values[j])),
    );
  },
};

type FlowFinder = (space: Workspace, matrix: Matrix<Fraction>) => Flow | null;

function byFlow(task: LinearTask, find: FlowFinder, rationalizes = false): Outcome {
  const { x, system, problem, constants } = task;
  const space = workspaceFor(task, x, problem.functions.field);
  const change = rationalizes
    ? rationalized(space, system.rates)
    : { s: x, rates: system.rates, back: (f: Fraction) => f };
  if (change === null) return gaveUp("no change of the variable makes the radicals rational");
  const { s, rates, back } = change;
  const flow = find(
    { ...space, x: s },
    rates.map(({ row }) => row),
  );
  if (flow === null) return gaveUp("the equation of a cyclic vector has no closed form that was found");
  const particular = flow.particular(rates.map(({ free }) => free)).map(back);
  const { field } = space.functions;
  const columns = flow.columns.map((column) => column.map(back));
  return generalSolution(space, unknownsAt(system, field, withConstants(field, constants, columns, particular)));
}

function hasRadicals({ problem: { functions }, x, forms }: LinearTask): boolean {
  return (
    varyingRoots(
      functions,
      x,
      forms.flatMap(({ terms }) => terms),
    ).length > 0
  );
}

export const rationalizedSystem: Method<LinearView> = {
  name: "rationalize",
  shape: searchedSystem,
  finds: ["general"],
  applies: (task) => task.system.isRegular && hasRadicals(task),
  run: (task) => byFlow(task, variableFlow, true),
};

export const fundamentalMatrix: Method<LinearView> = {
  name: "fundamental-matrix",
  shape: searchedSystem,
  finds: ["general"],
  applies: (task) => task.system.isRegular && !isConstant(task, task.system.rules),
  run: (task) => byFlow(task, variableFlow),
};

export const cyclicVector: Method<LinearView> = {
  name: "cyclic-vector",
  shape: searchedSystem,
  finds: ["general"],
  applies: ({ system }) => system.isRegular && system.state.length > 1 && system.state.length <= MAX_CYCLIC_SIZE,
  run: (task) => byFlow(task, cyclicFlow),
};

// The methods for nonlinear systems. Each makes one reduction, and all of them are tried on what it leaves.
import { assign } from "../../../algebra/fields/evaluate.js";
import { solveLinear } from "../../../algebra/linear/matrix.js";
import { DifferentialField } from "../../../differential/field.js";
import type { Level } from "../../../differential/undo.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { isExplicit, joinFamilies, mapSides, type Candidate } from "../../../problem/candidate.js";
import { withinLimits } from "../../../problem/guard.js";
import { linearForms } from "../../../problem/linear-system.js";
import type { Method, Shape, Task } from "../../../problem/method.js";
import { closed, gaveUp, outcomeOf, type Outcome } from "../../../problem/outcome.js";
import { ordinarySystem } from "../../shapes.js";
import {
  at,
  dynamicsOf,
  extended,
  solvedForms,
  type Motion,
  type Reduction,
  type SolvedSystem,
  type Solver,
} from "./dynamics.js";
import { byQuadraticLevels, byRationalLevels } from "./integrals.js";
import { byRest, startsAtBranchPoint } from "./rest.js";
import { bySubstitution, solveAffine, solveScalar } from "./single.js";
import { byLinearPart, byOrbits, byTriangle } from "./splitting.js";
import { byRotation, byScaling } from "./symmetries.js";
import { byJacobi } from "./top.js";

/** Of the time that is left, for one attempt at the outermost level and inside another. */
const SHARES = { outer: 0.6, inner: 0.7 };

/** Of reductions inside one another that keep the dimension. */
const MAX_CHANGES = 2;

/** The signs of square roots multiply the branches. */
const MAX_BRANCHES = 4;

const REDUCTIONS: readonly (readonly [name: string, Reduction])[] = [
  ["euler-top", byJacobi],
  ["triangular", byTriangle],
  ["polar", byRotation],
  ["conserved", byRationalLevels],
  ["linear-part", byLinearPart],
  ["substitution", bySubstitution],
  ["orbits", byOrbits],
  ["scaling", byScaling],
  ["conserved-quadric", byQuadraticLevels],
];

function solverFor(task: Task, functions: DifferentialField, size: number, changes = 0): Solver {
  return {
    task,
    functions,
    solve(dynamics, constants) {
      const { length } = dynamics.variables;
      if (length === 0) return [{ values: [], relations: [], nonZero: [] }];
      const inner = solverFor(task, functions, length, length < size ? 0 : changes + 1);
      const direct =
        solveAffine(inner, dynamics, constants) ?? (length === 1 ? solveScalar(inner, dynamics, constants[0]) : null);
      if (direct !== null || (length === size && changes >= MAX_CHANGES)) return direct ?? [];
      for (const [, reduction] of REDUCTIONS)
        for (const attempt of reduction(inner, dynamics, constants)) {
          const motions = withinLimits(functions.field, SHARES.inner, () => unlessUndefined(attempt));
          if (motions?.some(({ isSpecial }) => !isSpecial)) return motions.slice(0, MAX_BRANCHES);
        }
      return [];
    },
  };
}

function candidateOf(functions: DifferentialField, { problem }: Task, motion: Motion): Candidate {
  const { field } = functions;
  const unknowns = problem.unknowns.map(({ unknown }) => unknown);
  // A derivative that serves as a parameter needs a name of its own.
  const derivatives = problem.unknowns.flatMap((jets) => jets.derivatives.map(({ variable }) => variable));
  const renamed = motion.relations
    .filter(({ variable }) => derivatives.includes(variable))
    .map(({ variable }) => [variable, field.variable(field.pool.fresh())] as const);
  const auxiliary = motion.relations
    .filter(({ variable }) => !unknowns.includes(variable))
    .map((each) => ({ ...each, variable: at(functions, field.variable(each.variable), renamed).variables[0] }));
  const [first, ...further] = unknowns.map((y): Level => {
    const value = motion.values.find(([v]) => v === y);
    return value
      ? { left: field.variable(y), right: value[1] }
      : motion.relations.filter(({ variable }) => variable === y)[0];
  });
  const isImplicit = motion.relations.some(({ variable }) => unknowns.includes(variable));
  const candidate: Candidate = {
    kind: motion.isSpecial ? "particular" : "general",
    ...(isImplicit ? { implicit: true, value: first.left, right: first.right } : { value: first.right }),
    further,
    functions,
    nonZero: motion.nonZero,
    ...(auxiliary.length > 0 && { auxiliary }),
  };
  return mapSides(candidate, (f) => at(functions, f, renamed));
}

const nonlinearSystem: Shape<SolvedSystem> = {
  share: SHARES.outer,
  of: (task) => (ordinarySystem.of(task) && linearForms(task.problem) === null ? dynamicsOf(task.problem) : null),
  isFinal: (forms) => forms.some(isExplicit),
};

function outcomeOfMotions(
  functions: DifferentialField,
  task: Task & SolvedSystem,
  motions: readonly Motion[],
): Outcome {
  if (motions.some((motion) => startsAtBranchPoint(functions, task, task.dynamics, motion)))
    return gaveUp("the conditions are at a branch point of the orbit");
  const candidates = motions.map((motion) => candidateOf(functions, task, extended(functions, motion, task.algebraic)));
  const [branches, missed] = ["general", "particular"].map((kind) => candidates.filter((each) => each.kind === kind));
  return branches.length > 0 ? closed([branches], missed) : gaveUp("the system that it leaves was not solved");
}

/** What is one equation, or linear, once the unknowns without a derivative are put in. */
const byAlgebraicUnknowns: Reduction = function* (solver, dynamics, constants) {
  if (dynamics.variables.length < solver.task.problem.unknowns.length) yield () => solver.solve(dynamics, constants);
};

export const nonlinearMethods: readonly Method<SolvedSystem>[] = [
  ["elimination", byAlgebraicUnknowns] as const,
  ...REDUCTIONS,
].map(([name, reduction]) => ({
  name,
  shape: nonlinearSystem,
  finds: ["general"],
  *run(task) {
    const { problem, dynamics, constants } = task;
    const functions = new DifferentialField(problem.functions.field);
    for (const attempt of reduction(solverFor(task, functions, dynamics.variables.length), dynamics, constants))
      yield () => outcomeOfMotions(functions, task, attempt());
  },
}));

export const atRest: Method<SolvedSystem> = {
  name: "at-rest",
  shape: { ...nonlinearSystem, isFinal: () => true },
  finds: ["general"],
  *run(task) {
    const { problem, dynamics, algebraic, constants } = task;
    const functions = new DifferentialField(problem.functions.field);
    for (const attempt of byRest(solverFor(task, functions, dynamics.variables.length), dynamics, constants))
      yield () => {
        const branches = attempt().map((motion) =>
          candidateOf(functions, task, extended(functions, motion, algebraic)),
        );
        return branches.length > 0 ? closed([branches]) : gaveUp("the system of the other unknowns was not solved");
      };
  },
};

/** A system that gives its highest derivatives several values has a general solution for each. */
export const eachBranch: Method<{ readonly x: Variable }> = {
  name: "elimination",
  shape: ordinarySystem,
  finds: ["general"],
  *run(task) {
    const systems = linearForms(task.problem) === null ? solvedForms(task.problem) : [];
    if (systems.length < 2) return;
    yield () => {
      const functions = new DifferentialField(task.problem.functions.field);
      const outcomes = systems.map((system) => {
        const motions = solverFor(task, functions, Infinity).solve(system.dynamics, task.constants);
        return outcomeOfMotions(functions, { ...task, ...system }, motions);
      });
      const families = outcomes.flatMap((each) =>
        each.status === "closed" ? { forms: each.forms, missed: each.solutions } : [],
      );
      return outcomeOf(families.length === systems.length ? joinFamilies(families) : null);
    };
  },
};

/** Clairaut's systems, Y = t·Y′ + F(Y′), have the straight lines whose slopes are the constants. */
export const straightLines: Method<{ readonly x: Variable }> = {
  name: "straight-lines",
  shape: ordinarySystem,
  finds: ["general"],
  applies: ({ problem: { equations, unknowns }, x }) =>
    equations.length === unknowns.length &&
    equations.every((f) => {
      const drift = unknowns.map((jets) => f.derivative(jets.unknown).mul(f.field.variable(jets.nth(1))));
      return unknowns.every((jets) => jets.order(f) <= 1) && f.field.sum(drift).add(f.derivative(x)).isZero;
    }),
  run(task) {
    const { functions, equations, unknowns } = task.problem;
    const { field } = functions;
    const ys = unknowns.map(({ unknown }) => unknown);
    const slopes = task.constants.map((constant, j) => [unknowns[j].nth(1), field.variable(constant)] as const);
    const lines = equations.map((f) => at(functions, f, slopes));
    const matrix = lines.map((f) => ys.map((y) => f.derivative(y)));
    const isLinear = slopes.length === ys.length && matrix.flat().every((c) => ys.every((y) => !c.involves(y)));
    const sides = lines.map((f) => ys.reduce((rest, y) => rest.coefficient(y, 0), f).neg());
    const values = isLinear ? solveLinear(field, matrix, sides, ys.length).particular : null;
    if (values === null) return gaveUp("the lines are not given by linear equations");
    task.steps.add`It is a system of Clairaut's kind, so its general solution is a family of straight lines.`;
    task.steps
      .add`Put the constants ${slopes.map(([, slope]) => slope)} for the derivatives, and solve for the unknowns.`;
    return closed([[candidateOf(functions, task, { values: assign(ys, values), relations: [], nonZero: [] })]]);
  },
};

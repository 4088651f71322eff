// A system of the first order that is solved for its derivatives, its solutions, and the ways from one system to another.
import { factorOver } from "../../../algebra/factor/extension.js";
import { extractSquare } from "../../../algebra/factor/roots.js";
import { assign, type Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { solveLinear } from "../../../algebra/linear/matrix.js";
import type { DifferentialField } from "../../../differential/field.js";
import { rootIndex } from "../../../differential/generators.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { Auxiliary } from "../../../problem/candidate.js";
import type { Task } from "../../../problem/method.js";
import type { Problem } from "../../../problem/problem.js";

/** Each equation that is quadratic in its derivative doubles the branches. */
const MAX_IMPLICIT_SIZE = 3;

export interface Dynamics {
  readonly time: Variable;
  readonly variables: readonly Variable[];
  /** The derivative of each variable. */
  readonly rates: readonly Fraction[];
}

/** One branch of a solution. Each variable has a value or a relation, and no value has a variable that has a value. */
export interface Motion {
  readonly values: Assignment;
  /** For the variables that are given implicitly, and for parameters and roots. */
  readonly relations: readonly Auxiliary[];
  readonly nonZero: readonly Fraction[];
  /** Whether it has fewer constants than the general solution, which may miss it. */
  readonly isSpecial?: boolean;
}

/** What a reduction may ask for. It gets no branches where nothing was found. */
export interface Solver {
  readonly task: Task;
  readonly functions: DifferentialField;
  solve(dynamics: Dynamics, constants: readonly Variable[]): Motion[];
}

/** The ways in which one idea applies, each to be tried in turn. */
export type Reduction = (
  solver: Solver,
  dynamics: Dynamics,
  constants: readonly Variable[],
) => Iterable<() => Motion[]>;

export function isExplicitMotion({ relations }: Motion): boolean {
  return relations.every(({ isRoot }) => isRoot);
}

/** The derivative along the solutions. */
export function along({ time, variables, rates }: Dynamics, f: Fraction): Fraction {
  return variables.reduce((sum, v, k) => sum.add(f.derivative(v).mul(rates[k])), f.derivative(time));
}

export function at(functions: DifferentialField, f: Fraction, values: Assignment): Fraction {
  return values.reduce((g, [v, value]) => (g.involves(v) ? functions.substitute(g, v, value) : g), f);
}

/** With u for √(u²), as holds on an open set. */
export function withoutSquares(functions: DifferentialField, f: Fraction): Fraction {
  const roots = functions.within(f).flatMap(([v, generator]) => {
    const { outside, inside } = rootIndex(generator) === 2 ? extractSquare(generator.args[0]) : {};
    return outside && inside?.isOne ? [[v, outside] as const] : [];
  });
  return at(functions, f, roots);
}

/** The equations of the other variables, where some have these values. */
export function restricted(functions: DifferentialField, dynamics: Dynamics, values: Assignment): Dynamics {
  const kept = [...dynamics.variables.keys()].filter((k) => values.every(([v]) => v !== dynamics.variables[k]));
  return {
    time: dynamics.time,
    variables: kept.map((k) => dynamics.variables[k]),
    rates: functions.allIndependent(
      kept.map((k) => withoutSquares(functions, at(functions, dynamics.rates[k], values))),
    ),
  };
}

/** With further variables, which are given in terms of those of the motion. */
export function extended(functions: DifferentialField, motion: Motion, values: Assignment): Motion {
  const added = values.map(([v, value]) => [v, at(functions, value, motion.values)] as const);
  return { ...motion, values: [...motion.values, ...added] };
}

/** Solves for the variables that are left once an explicit motion has given the others. */
export function continuedFrom(
  solver: Solver,
  dynamics: Dynamics,
  first: Motion,
  constants: readonly Variable[],
): Motion[] {
  const { functions } = solver;
  const rest = unlessUndefined(() => restricted(functions, dynamics, first.values));
  return (rest ? solver.solve(rest, constants) : []).map((motion) => ({
    values: extended(functions, motion, first.values).values,
    relations: [...motion.relations, ...first.relations],
    nonZero: [...first.nonZero, ...motion.nonZero],
    isSpecial: first.isSpecial === true || motion.isSpecial,
  }));
}

/** Solves for fresh variables in place of some old ones. Each of the two is given in terms of the other. */
export function byCoordinates(
  solver: Solver,
  dynamics: Dynamics,
  { fresh, old }: { fresh: Assignment; old: Assignment },
  constants: readonly Variable[],
): Motion[] {
  const { functions, task } = solver;
  for (const [v, value] of fresh) {
    task.steps.name(v, "w");
    task.steps.add`Let ${functions.field.variable(v)} = ${value}.`;
  }
  const larger = {
    time: dynamics.time,
    variables: [...fresh.map(([v]) => v), ...dynamics.variables],
    rates: [...fresh.map(([, value]) => along(dynamics, value)), ...dynamics.rates],
  };
  return continuedFrom(solver, larger, { values: old, relations: [], nonZero: [] }, constants);
}

/** The v at which f vanishes, if that is a linear equation. */
export function zeroIn(functions: DifferentialField, f: Fraction, v: Variable): Fraction | null {
  const above = f.field.of(f.num);
  if (above.degree(v) !== 1 || functions.hiding(above, v).length > 0) return null;
  return above.coefficient(v, 0).div(above.lead(v)).neg();
}

/** The unknowns and their lower derivatives are the variables. `algebraic` gives the unknowns that have no derivative. */
export interface SolvedSystem {
  readonly dynamics: Dynamics;
  readonly algebraic: Assignment;
}

/** The values of the highest derivatives on each branch, one at a time by a linear or a quadratic equation. */
function byRadicalsInTurn(
  functions: DifferentialField,
  equations: readonly Fraction[],
  tops: readonly Variable[],
): Assignment[] {
  if (tops.length === 0) return [[]];
  const [choice] = equations
    .flatMap((f) => tops.map((top) => ({ f, top, degree: f.degree(top) })))
    .filter(({ f, top, degree }) => (degree === 1 || degree === 2) && functions.hiding(f, top).length === 0)
    .sort((a, b) => a.degree - b.degree || a.f.termCount - b.f.termCount);
  if (choice === undefined) return [];
  const { f, top } = choice;
  const factors = factorOver(f, top).map(({ base }) => base);
  return factors
    .flatMap((factor) => solveByRadicals(functions, factor, top) ?? [])
    .flatMap((value) => {
      const rest = unlessUndefined(() =>
        equations.filter((g) => g !== f).map((g) => g.field.of(at(functions, g, [[top, value]]).num)),
      );
      const others = rest
        ? byRadicalsInTurn(
            functions,
            rest,
            tops.filter((each) => each !== top),
          )
        : [];
      return others.flatMap(
        (values) => unlessUndefined(() => [[...values, [top, at(functions, value, values)] as const]]) ?? [],
      );
    });
}

/** Each way to solve the system for its highest derivatives. There is one at most if it is linear in them. */
export function solvedForms(problem: Problem): SolvedSystem[] {
  const { functions, equations, unknowns } = problem;
  const { field } = functions;
  if (equations.length !== unknowns.length) return [];
  const orders = unknowns.map((jets) => Math.max(...equations.map((f) => jets.order(f))));
  const tops = unknowns.map((jets, j) => jets.nth(orders[j]));
  const chains = unknowns.map((jets, j) => Array.from({ length: orders[j] }, (_, k) => jets.nth(k)));
  const matrix = equations.map((f) => tops.map((top) => f.derivative(top)));
  const linearly = (): Assignment[] => {
    const sides = equations.map((f) => tops.reduce((rest, top) => rest.coefficient(top, 0), f).neg());
    const { particular, homogeneous } = solveLinear(field, matrix, sides, tops.length);
    return particular === null || homogeneous.length > 0 ? [] : [assign(tops, particular)];
  };
  const isLinear = matrix.flat().every((c) => c.isNumber || tops.every((top) => !c.involves(top)));
  return (
    isLinear ? linearly() : tops.length <= MAX_IMPLICIT_SIZE ? byRadicalsInTurn(functions, equations, tops) : []
  ).map((branch) => {
    const values = tops.map((top) => functions.reduce(at(functions, field.variable(top), branch)));
    const rates = chains.flatMap((chain, j) =>
      chain.map((_, k) => (k + 1 < chain.length ? field.variable(chain[k + 1]) : values[j])),
    );
    return {
      dynamics: { time: unknowns[0].variables[0], variables: chains.flat(), rates },
      algebraic: assign(tops, values).filter((_, j) => orders[j] === 0),
    };
  });
}

/** Null unless there is exactly one way. */
export function dynamicsOf(problem: Problem): SolvedSystem | null {
  const [first, ...others] = solvedForms(problem);
  return first !== undefined && others.length === 0 ? first : null;
}

// The solutions that a picture singles out: those that meet the conditions.
import { parseExpression } from "../../expression/input/parse.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { printRelation } from "../../expression/print.js";
import { freeSymbols } from "../../expression/tree.js";
import { ParasolError, TimeoutError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { infinitySign, parseLinearCondition, plainConditions, type LinearCondition } from "../../problem/condition.js";
import { validProblem } from "../core/problem.js";
import { InitialValueProblem } from "../numeric/initial-value.js";
import { conditionsOf, solutionOf } from "../numeric/input.js";
import type { PlotProblem } from "../numeric/records.js";
import type { SystemValues } from "../numeric/system-values.js";
import { shot } from "./shooting.js";
import { FormulaTrajectory, IntegratedTrajectory, type Trajectory } from "./trajectory.js";

/** A smaller value is a zero with its rounding error, as sin(pi) is. */
const NEGLIGIBLE = 1e-14;

type Fields = Record<string, unknown>;
export type SolutionRecord = NonNullable<PlotProblem["solutions"]>[number];

/** What the pictures of an equation and of a system both start from. */
export interface PlotRequest {
  readonly kernels: Kernels;
  readonly record: Fields;
  readonly text: ParsedProblem;
  readonly constants: Evaluator;
  readonly window: readonly number[] | undefined;
  readonly through: readonly (readonly number[])[];
  readonly view: PlotProblem["view"];
  /** The closed forms, with or without the conditions. */
  solutions(meetConditions: boolean): readonly SolutionRecord[];
}

function conditionTexts({ text, record }: PlotRequest): string[] {
  return [...(text.conditions ?? []), ...(validProblem(record).conditions ?? [])];
}

function linearConditions(request: PlotRequest): LinearCondition[] {
  const {
    unknowns: [unknown, ...otherUnknowns],
    variables,
  } = request.text;
  return conditionTexts(request).map((each) => parseLinearCondition(each, { unknown, otherUnknowns, variables }));
}

/** The finite ones, in rising order. */
function placesOf(request: PlotRequest): number[] {
  return linearConditions(request)
    .flatMap(({ terms }) => terms)
    .flatMap(({ at }) => (infinitySign(at) === 0 ? request.constants.value(at).parts[0] : []))
    .sort((a, b) => a - b);
}

function shotTrajectories(request: PlotRequest, problem: InitialValueProblem | SystemValues): Trajectory[] {
  const all = linearConditions(request);
  const plain = plainConditions(all);
  return problem instanceof InitialValueProblem && plain.length === all.length
    ? shot(request.kernels.deadline, problem, request.constants, plain)
    : [];
}

/** Whether the parameters' values violate an assumption such as `m > 0`. */
function violates(constants: Evaluator, assumption: string): boolean {
  const [, formula, relation] = /^(.*) (!=|>|<|=) 0$/.exec(assumption) ?? [];
  if (formula === undefined) return false;
  const value = constants.value(parseExpression(formula, [...constants.values.keys()]));
  const sign = value.size < NEGLIGIBLE ? 0 : Math.sign(value.parts[0]);
  return !{ "!=": sign !== 0, ">": sign > 0, "<": sign < 0, "=": sign === 0 }[relation];
}

/** Those of the explicit solutions. A constant that is still free, and has no value, is 1. */
function formulaTrajectories(request: PlotRequest): Trajectory[] {
  const { kernels, text, constants } = request;
  const places = placesOf(request);
  return request.solutions(true).flatMap(({ equations, assumptions = [] }) => {
    if (equations.length !== text.unknowns.length || equations.some((each) => /\bO\(/.test(each))) return [];
    const solution = solutionOf(text, equations, []);
    const isExplicit = solution.equations.every(
      ({ left, right }, j) =>
        left.kind === "symbol" && left.name === text.unknowns[j] && !freeSymbols(right).includes(left.name),
    );
    if (!isExplicit) return [];
    const ones = solution.constants.map((name) => [name, Complex.of(constants.reals, 1)] as const);
    const evaluator = new Evaluator(constants.reals, new Map([...ones, ...constants.values]));
    if (assumptions.some((each) => violates(evaluator, each))) return [];
    const formulas = solution.equations.map(({ right }) => right);
    return new FormulaTrajectory(
      kernels.deadline,
      formulas,
      text.variables[0],
      evaluator,
      places.length > 0 ? places : [0],
    );
  });
}

/** Taylor's method takes initial values at a regular point. Other conditions, and an impulse, need a closed form or shooting. */
export function trajectoriesMeeting(
  request: PlotRequest,
  problem: InitialValueProblem | SystemValues,
): readonly Trajectory[] {
  const { kernels, record, text, constants } = request;
  if (conditionTexts(request).length === 0) return [];
  let integrated: Trajectory[];
  try {
    const { place, states } = problem.states(constants, conditionsOf(record, text));
    integrated = states.map(
      (state) => new IntegratedTrajectory(kernels.deadline, problem.ode, constants, { place, state }),
    );
  } catch (error) {
    if (!(error instanceof ParasolError) || error instanceof TimeoutError) throw error;
    // An orbit needs the derivative, which a formula does not give.
    const ways = [() => formulaTrajectories(request), () => shotTrajectories(request, problem)];
    for (const way of request.view === "phase" ? ways.reverse() : ways) {
      const found = way();
      if (found.length > 0) return found;
    }
    if (new Set(placesOf(request)).size < 2) throw error;
    throw new ParasolError("invalid-problem", "no solution with these boundary values is found; give initial values");
  }
  const hasImpulse = text.relations.some((relation) => printRelation(relation).includes("DiracDelta"));
  const canStart = integrated.some((each) => !each.explore(1, ([time]) => time !== each.places[0]));
  const closed = canStart && !hasImpulse ? [] : formulaTrajectories(request);
  return closed.length > 0 ? closed : integrated;
}

// From a problem record to a result record.
import { Answers } from "../../answer/answers.js";
import { SpecialValues } from "../../answer/cases/special-values.js";
import { contradictionIn } from "../../answer/conditions/cauchy.js";
import { FitTask } from "../../answer/conditions/task.js";
import { parseProblem, type ParsedProblem } from "../../expression/input/system.js";
import { Notation } from "../../expression/notation.js";
import { print, printRelation } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { descendants, type Expression } from "../../expression/tree.js";
import { ParasolError, ZeroDivisor, unless } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import { hasCauchyData } from "../../problem/cauchy.js";
import { formulasOf, infinitySign, parsePoint, plainConditions } from "../../problem/condition.js";
import { asEquation } from "../../problem/equation.js";
import type { Conclusion } from "../../problem/method.js";
import { UNDEFINED_STEP } from "../../problem/outcome.js";
import { withoutExtrema } from "../../problem/rewrites/extrema.js";
import { withModuli } from "../../problem/rewrites/moduli.js";
import { withRealOddRoots } from "../../problem/rewrites/odd-roots.js";
import { withSingleSteps } from "../../problem/rewrites/pulses.js";
import { recordedSteps } from "../../problem/steps.js";
import { readParametrization } from "../../problem/supplied.js";
import { constantCount, parameterNames, readProblem, type TypedProblem } from "../../problem/typed.js";
import { explainKind, kindOf } from "../../strategy/classify.js";
import { solveProblem } from "../../strategy/driver.js";
import { addCases, type Posed, type Solver } from "./cases.js";
import { solveWithData } from "./cauchy.js";
import { explainSolutions } from "./closing-steps.js";
import { alternatives, type SeriesTest } from "./dead-end.js";
import { guarded } from "./guard.js";
import { validProblem } from "./problem.js";
import { linearConditionsOf } from "./reading.js";
import type { Case, Interpretation, Result, SolveOptions, SystemProblem } from "./records.js";
import { refuseUndefinedParts } from "./undefined.js";
import { idOf } from "./validate.js";

/** What is kept even if the work is cut short. */
type Findings = Pick<
  Result,
  "solutions" | "exhaustive" | "cases" | "interpretation" | "steps" | "explanation" | "warnings"
>;

/** Conditions are told apart from their other branches in floating point, so nothing is claimed about what is not listed. */
function underConditions(conclusion: Conclusion, found: number, contradiction: string | null): Conclusion {
  if (found > 0 || (conclusion.status === "unsolved" && contradiction === null)) return conclusion;
  return {
    ...conclusion,
    status: "unsolved",
    message: contradiction ?? "no solution that was found meets the conditions",
  };
}

function hasImpulse(side: Expression): boolean {
  return descendants(side).some((node) => node.kind === "call" && node.name === "DiracDelta");
}

function notationOf(typed: TypedProblem, constants: readonly Variable[]): Notation {
  const jets = typed.unknowns.flatMap(({ variable, derivatives }) => [
    ...derivatives.map((each) => each.variable).reverse(),
    variable,
  ]);
  const notation = new Notation(typed.reader.names, [...jets, ...typed.variables, ...constants]);
  for (const constant of constants) notation.introduce(constant, "C", 1);
  return notation;
}

type Solved = ReturnType<Solver> & { readonly typed?: TypedProblem };

function solvePosed(
  kernels: Kernels,
  { find = "general", degree, method, parametrization, about: point }: SystemProblem,
  { text, conditions }: Posed,
  findings: Findings,
  options?: SolveOptions,
): Solved {
  const unsolved = (message: string): Solved => ({
    conclusion: { status: "unsolved", message },
    specialValues: () => [],
  });
  const values = plainConditions(conditions);
  const roles = { unknown: text.unknowns[0], variables: text.variables };
  const about = find === "series" && point !== undefined ? parsePoint(point, roles) : undefined;
  const places = about && infinitySign(about) === 0 ? [about] : [];
  const typed = readProblem(kernels, text, [...conditions.flatMap(formulasOf), ...places]);
  const equation = asEquation(typed);
  for (const radical of typed.reader.placedRadicals)
    (findings.warnings ??= []).push(
      `${print(radical)} is taken on the branch that it has where all its names are positive. Elsewhere the answer may fail.`,
    );

  const listsAll = find === "rational" || find === "polynomial";
  if (listsAll) findings.exhaustive = false;
  if (find === "series" && values.length < conditions.length)
    return unsolved("a series takes only values at a finite point as its conditions");
  const contradiction = equation && contradictionIn(equation, values);
  // A Puiseux series may still start at such a point.
  if (contradiction?.isFinal && find !== "series") return unsolved(contradiction.reason);

  const constants = Array.from({ length: constantCount(typed) }, () => typed.reader.field.pool.fresh());
  if (values.length > 0 && text.relations.some(({ left, right }) => hasImpulse(left) || hasImpulse(right))) {
    const task = new FitTask(typed, conditions, constants);
    const met = values.find(({ at, side }) => side === undefined && task.hasImpulseAt(task.reader.read(at)));
    const place = met && print(met.at);
    if (place)
      (findings.warnings ??= []).push(
        `The conditions at ${place} are taken before the impulse there; write ${text.unknowns[0]}(${place}+) for a value after it.`,
      );
  }
  const steps = recordedSteps(() => notationOf(typed, constants), findings, options);
  if (steps.wanted) explainKind(steps, typed);
  const answers = new Answers(typed, constants, conditions, steps);
  findings.solutions = answers.solutions;
  const request = {
    find,
    degree,
    about,
    method,
    constants,
    parametrization: parametrization && readParametrization(typed, parametrization),
    steps,
  };
  const conclusion = solveProblem(typed, values, request, answers);
  if (steps.wanted && find !== "series") explainSolutions(steps, answers.solutions, conditions.length > 0);
  steps.publish();
  if (listsAll && conditions.length === 0) findings.exhaustive = conclusion.status !== "unsolved";
  return {
    conclusion:
      conditions.length > 0
        ? underConditions(conclusion, answers.solutions.length, contradiction?.reason ?? null)
        : conclusion,
    typed,
    specialValues: () => new SpecialValues(typed, constants, answers).all(),
  };
}

/** Of the time that is left. The rest is for the roots as they were typed. */
const SHARE_FOR_MODULI = 0.4;

/** Roots of squares are absolute values, if the problem is solved with those. */
function solveWithModuli(
  kernels: Kernels,
  problem: SystemProblem,
  posed: Posed,
  findings: Findings,
  options?: SolveOptions,
): Solved {
  const { find = "general", method, parametrization } = problem;
  const text = find === "general" && !method && !parametrization ? withModuli(kernels, posed.text) : null;
  if (text !== null) {
    const found = structuredClone(findings);
    const solved = unlessUnreadable(() =>
      kernels.deadline.withShare(SHARE_FOR_MODULI, () =>
        solvePosed(kernels, problem, { ...posed, text }, found, options),
      ),
    );
    if (solved?.conclusion.status === "solved") {
      Object.assign(findings, found);
      return solved;
    }
  }
  return solvePosed(kernels, problem, posed, findings, options);
}

/** Of the time that is left, for each trial of a series. */
const SHARE_FOR_A_SERIES = 0.15;
/** A series that takes longer at this low degree is not worth offering. */
const MAX_MS_FOR_A_SERIES = 500;

/** Says what kind of equation it is, and what else can be done with it. */
function atDeadEnd(
  kernels: Kernels,
  typed: TypedProblem,
  problem: SystemProblem,
  interpretation: Interpretation,
  conclusion: Conclusion,
  options?: SolveOptions,
): Conclusion {
  const seriesOf: SeriesTest = (posed) => {
    const found: Findings = { solutions: [] };
    const trial = { ...posed, find: "series", degree: 2, cases: false, parametrization: undefined } as const;
    unless(
      (error) => error instanceof ParasolError,
      () => kernels.deadline.withShare(SHARE_FOR_A_SERIES, () => run(kernels, trial, found), MAX_MS_FOR_A_SERIES),
    );
    return found.solutions;
  };
  const kind = kindOf(typed);
  const stops = options?.attempts ? conclusion.stops?.filter((stop) => !stop.endsWith(String(conclusion.message))) : [];
  const parts = [
    kind && `it is ${kind}`,
    conclusion.message,
    ...(stops ?? []),
    ...alternatives(typed, problem, interpretation, seriesOf),
  ];
  return { ...conclusion, message: parts.filter(Boolean).join("; ") };
}

/** `written` is the text as it is printed, in which a search costs less than in the tree. */
function withPlainPieces(text: ParsedProblem, written: string): ParsedProblem {
  return /\bm(in|ax)\(|Heaviside/.test(written) ? withSingleSteps(withoutExtrema(text)) : text;
}

const ODD_ROOT = /\^\(-?\d+\/\d*[13579]\)/;

function printedEquations({ relations, variables }: ParsedProblem): string {
  return relations.map((relation) => printRelation(relation, variables.length > 1)).join(", ");
}

function run(kernels: Kernels, problem: SystemProblem, findings: Findings, options?: SolveOptions): Conclusion {
  const parsed = parseProblem(problem.equation, problem, kernels.deadline);
  if (parsed.warnings?.length) findings.warnings = [...parsed.warnings];
  const given = [...(parsed.conditions ?? []), ...(problem.conditions ?? [])];
  if (hasCauchyData(parsed, given)) return solveWithData(kernels, problem, parsed, findings, options);
  const { unknowns, variables } = parsed;
  const [unknown] = unknowns;
  const isSystem = unknowns.length > 1 || parsed.relations.length > 1;
  const conditions = linearConditionsOf(parsed, problem);
  const written = printedEquations(parsed);
  const text = ODD_ROOT.test(written) ? withRealOddRoots(parsed, conditions) : parsed;
  if (text.warnings !== parsed.warnings) findings.warnings = [...(text.warnings ?? [])];
  const interpretation = (findings.interpretation = {
    equation: text === parsed ? written : printedEquations(text),
    unknown,
    ...(isSystem && { unknowns: [...unknowns] }),
    variables: [...variables],
    parameters: parameterNames(text, conditions.flatMap(formulasOf)).filter((name) => name !== "pi" && name !== "E"),
    ...(text.functions?.length ? { functions: [...text.functions] } : {}),
  });
  kernels.deadline.check();
  if (conditions.length < given.length)
    return { status: "unsolved", message: "no method fits a system of partial differential equations to conditions" };
  const posed = { text: withPlainPieces(text, interpretation.equation), conditions };
  const solver = /sqrt|\^\(/.test(interpretation.equation) ? solveWithModuli : solvePosed;
  const solved = unless(
    (error) => error instanceof ZeroDivisor,
    () => solver(kernels, problem, posed, findings, options),
  );
  if (solved === null || (conditions.length > 0 && findings.solutions.length === 0))
    refuseUndefinedParts(kernels, [
      ...text.relations.flatMap(({ left, right }) => [left, right]),
      ...conditions.flatMap(formulasOf),
    ]);
  if (solved === null) return { status: "unsolved", message: UNDEFINED_STEP };
  const { conclusion, specialValues, typed } = solved;
  const ending = (): Conclusion =>
    typed && conclusion.status === "unsolved" && conclusion.stops
      ? atDeadEnd(kernels, typed, { ...problem, conditions: given }, interpretation, conclusion, options)
      : conclusion;
  if (!problem.cases) return ending();
  const cases: Case[] = (findings.cases = []);
  const again: Solver = (special, found) => solver(kernels, { ...problem, parametrization: undefined }, special, found);
  addCases(kernels, posed, specialValues(), again, cases);
  return ending();
}

export function solve(kernels: Kernels, input: unknown, options?: SolveOptions): Result {
  const id = idOf(input);
  const start: Findings = {
    solutions: [],
    ...(options?.steps || options?.attempts ? { steps: [], explanation: [] } : {}),
  };
  const result = guarded(kernels, options, start, (findings) => run(kernels, validProblem(input), findings, options));
  return id === undefined ? result : Object.assign({ id }, result);
}

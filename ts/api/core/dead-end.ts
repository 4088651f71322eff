// What else can be done with an equation that was not solved. A command is offered only after its start has been tried.
import type { Solution } from "../../answer/listing.js";
import type { TypedProblem } from "../../problem/typed.js";
import type { Interpretation, SystemProblem } from "./records.js";

/** The series that a problem gets, if any. */
export type SeriesTest = (problem: SystemProblem) => readonly Solution[];

/** A longer equation is not repeated in the commands. */
const MAX_QUOTED_LENGTH = 160;

/** Most equations are regular at one of these, given as the variable and the value of each unknown. */
const SAMPLE_POINTS = [
  [0, 1],
  [1, 2],
];

function flagsOf({ conditions = [], unknown, unknowns, variables, functions, parameters }: SystemProblem): string {
  const names = { unknown, unknowns, variables, functions, parameters };
  return [
    ...Object.entries(names).flatMap(([flag, value]) => (value?.length ? ` --${flag} ${String(value)}` : [])),
    ...conditions.map((condition) => ` --condition "${condition}"`),
  ].join("");
}

function commandFor(name: string, problem: SystemProblem): string {
  const equation = String(problem.equation);
  return `parasol ${name} ${equation.length > MAX_QUOTED_LENGTH ? "EQUATION" : `"${equation}"`}${flagsOf(problem)}`;
}

/** Each unknown has the value, and its derivatives below the highest are 0. */
function sampleConditions({ unknowns }: TypedProblem, [at, value]: readonly number[]): string[] {
  return unknowns.flatMap(({ name, derivatives }) =>
    Array.from(
      { length: Math.max(0, ...derivatives.map(({ by }) => by.length)) },
      (_, k) => `${name}${"'".repeat(k)}(${at}) = ${k === 0 ? value : 0}`,
    ),
  );
}

/** Phrases with the commands for a series and for a table, as far as they apply. `problem` has the conditions as a list. */
export function alternatives(
  typed: TypedProblem,
  problem: SystemProblem,
  { equation, variables, parameters, functions }: Interpretation,
  seriesOf: SeriesTest,
): string[] {
  if (variables.length > 1) return [];
  const isInferred = variables[0] === (typed.unknowns.length > 1 ? "t" : "x");
  const own = { ...problem, equation, functions, variables: isInferred ? problem.variables : variables };
  const samples = own.conditions?.length
    ? []
    : SAMPLE_POINTS.map((point) => ({ ...own, conditions: sampleConditions(typed, point) }));
  const phrases: string[] = [];
  for (const posed of [own, ...samples]) {
    const found = seriesOf(posed);
    if (found.length === 0) continue;
    if (phrases.length === 0) phrases.push(`for a series, run: ${commandFor("solve", posed)} --find series`);
    if (functions !== undefined) break;
    const start = Number(/\((-?[\d.]+)\)/.exec(posed.conditions?.[0] ?? "")?.[1]);
    if (Number.isNaN(start) || found.some(({ constants, method }) => constants.length > 0 || method !== "taylor"))
      continue;
    const values = parameters.map((name) => ` --set ${name}=1`).join("");
    return [
      ...phrases,
      `for a table of values: ${commandFor("eval", posed)}${values} --at ${start}:${start + 1}:10 --taylor`,
    ];
  }
  return phrases;
}

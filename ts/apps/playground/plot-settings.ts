// What the user has chosen in the plot, as a link carries it and as `plot` takes it.
import type { Interpretation, PlotProblem, Problem, Solution } from "../../api/index.js";
import type { Slider } from "./sliders.js";

/** For the arbitrary functions, in turn. */
const SAMPLE_FUNCTIONS = ["sin", "cos", "atan"];

export interface Settings {
  readonly sliders: ReadonlyMap<string, Slider>;
  /** Under keys such as f(x). */
  readonly formulas: Map<string, string>;
  view?: "phase" | "time";
  window?: readonly number[];
  /** A point picked among the graphs, or else one picked in the phase plane. Either replaces the conditions. */
  through?: readonly number[];
  start?: readonly number[];
}

function numbersIn(text: string | undefined, count: number): number[] | undefined {
  const numbers = text?.split(",").map(Number);
  return numbers?.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

/** As many as the function has in the equation: the variable, then the unknown, then new names. */
function argumentNames(name: string, { equation, variables, unknown }: Interpretation): string[] {
  let [depth, count] = [1, 1];
  for (const character of equation.split(new RegExp(`(?<![\\p{L}\\d])${name}\\(`, "u")).at(1) ?? "") {
    depth += Number(character === "(") - Number(character === ")");
    if (depth === 0) break;
    if (depth === 1 && character === ",") count++;
  }
  return Array.from({ length: count }, (_, k) => [variables[0], unknown].at(k) ?? `s${k - 1}`);
}

export function settingsOf(interpretation: Interpretation, entries: Partial<Record<string, string>>): Settings {
  const { parameters, functions = [] } = interpretation;
  const sliders = parameters.map((name): [string, Slider] => {
    const range = numbersIn(entries[`range.${name}`], 2);
    const value = numbersIn(entries[`value.${name}`], 1)?.[0] ?? 1;
    return [name, range && range[0] < range[1] ? { value, range } : { value }];
  });
  const formulas = functions.map((name, k): [string, string] => {
    const names = argumentNames(name, interpretation);
    const call = `${name}(${names.join(",")})`;
    return [call, entries[`value.${call}`] ?? `${SAMPLE_FUNCTIONS[k % SAMPLE_FUNCTIONS.length]}(${names.join(" + ")})`];
  });
  return {
    sliders: new Map(sliders),
    formulas: new Map(formulas),
    view: entries.view === "phase" || entries.view === "time" ? entries.view : undefined,
    window: numbersIn(entries.window, 4),
    through: numbersIn(entries.through, 2),
    start: numbersIn(entries.start, 2),
  };
}

export function entriesOf({ sliders, formulas, view, window, through, start }: Settings): Record<string, string> {
  const entries = [
    ...[...sliders].flatMap(([name, { value, range }]) => [
      [`value.${name}`, value],
      [`range.${name}`, range],
    ]),
    ...[...formulas].map(([call, formula]) => [`value.${call}`, formula]),
    ...Object.entries({ view, through, start, window }),
  ];
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined).map(([key, value]) => [key, String(value)]),
  );
}

/** The coordinates of the phase plane. */
export function stateNames({ unknown, unknowns }: Interpretation): string[] {
  return unknowns ?? [unknown, `${unknown}'`];
}

export function plotProblemOf(
  problem: Problem,
  interpretation: Interpretation,
  solutions: readonly Solution[],
  { sliders, formulas, view, window, through, start }: Settings,
): PlotProblem {
  const values = Object.fromEntries([...[...sliders].map(([name, { value }]) => [name, value]), ...formulas]);
  if (!through && !start) return { ...problem, solutions, values, view, window };
  // The interpretation is free of the conditions that were typed with the equation.
  return {
    ...interpretation,
    solutions: solutions.filter(({ kind }) => kind === "singular"),
    conditions: start?.map((value, k) => `${stateNames(interpretation)[k]}(0) = ${value}`),
    through: through && [through],
    values,
    view,
    window,
  };
}

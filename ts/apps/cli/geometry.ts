import type { AbsoluteFactor, GenusResult, ParametrizeResult } from "../../api/index.js";
import { nameList, readArguments } from "./io/arguments.js";
import { COMMON_OPTIONS, engineFor, finish, formatOf, timeLimitOf } from "./io/output.js";

const GENUS_OPTIONS = { ...COMMON_OPTIONS, coordinates: { type: "string" } } as const;

const PARAMETRIZE_OPTIONS = {
  ...GENUS_OPTIONS,
  "rational-in": { type: "string" },
  radicals: { type: "boolean" },
  point: { type: "string" },
  parameters: { type: "string" },
} as const;

function factorText({ polynomial, exponent, conjugates, equations, genus }: AbsoluteFactor): string {
  const remarks = [
    ...(conjugates > 1 ? [`${conjugates} conjugates`] : []),
    ...(exponent > 1 ? [`multiplicity ${exponent}`] : []),
    `genus ${genus}`,
  ];
  return `  ${polynomial} = 0${equations.map((equation) => `, where ${equation}`).join("")} (${remarks.join(", ")})`;
}

function genusText({ status, message, coordinates = [], genus, factors = [] }: GenusResult): string {
  if (status !== "solved") return `Unsolved: ${message}.`;
  const curve = `The curve in ${coordinates.join(", ")}`;
  return genus === undefined
    ? [`${curve} has these factors:`, ...factors.map(factorText)].join("\n")
    : `${curve} has genus ${genus}.`;
}

function parametrizationText({ status, message, coordinates = [], parametrization }: ParametrizeResult): string {
  if (parametrization === undefined)
    return status === "none" ? `No rational parametrization exists: ${message}.` : `Unsolved: ${message}.`;
  const {
    kind,
    method,
    parameters,
    point,
    auxiliary,
    equations,
    inverse = [],
    tracingIndex = 1,
    missedPoints = [],
  } = parametrization;
  const inverted = [...parameters, ...auxiliary.slice(-1)];
  return [
    `${kind === "rational" ? "Rational" : "Radical"} parametrization (${method}):`,
    ...point.map((formula, k) => `  ${coordinates[k]} = ${formula}`),
    ...equations.map((equation) => `  where ${equation}`),
    ...(inverse.length > 0 ? ["Inverse:", ...inverse.map((formula, k) => `  ${inverted[k]} = ${formula}`)] : []),
    ...(tracingIndex > 1 ? [`It is not proper: it reaches a general point ${tracingIndex} times.`] : []),
    ...missedPoints.map((missed) => `It misses the point (${missed.join(", ")}).`),
  ].join("\n");
}

export async function genusCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, GENUS_OPTIONS, "EQUATION");
  const format = formatOf(flags.format);
  const engine = await engineFor(flags);
  const result = engine.genus({ equation, coordinates: nameList(flags.coordinates) }, timeLimitOf(flags));
  return finish(result, format, equation, genusText);
}

export async function parametrizeCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, PARAMETRIZE_OPTIONS, "EQUATION");
  const format = formatOf(flags.format);
  const problem = {
    equation,
    coordinates: nameList(flags.coordinates),
    rationalIn: nameList(flags["rational-in"]),
    radicals: flags.radicals,
    point: nameList(flags.point),
    parameters: nameList(flags.parameters),
  };
  const result = (await engineFor(flags)).parametrize(problem, timeLimitOf(flags));
  // With a supplied point, a position may be in either text.
  return finish(result, format, flags.point === undefined ? equation : undefined, parametrizationText);
}

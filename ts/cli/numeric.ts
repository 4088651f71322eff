// The commands eval, plot and verify.
import { writeFile } from "node:fs/promises";
import { load, type IntegrateProblem, type Table, type TableResult, type VerifyResult } from "../engine/index.js";
import {
  backendOf,
  choice,
  nameList,
  positiveInteger,
  positiveNumber,
  readArguments,
  usageError,
} from "./arguments.js";
import { COMMON_OPTIONS, EXIT_CODES, finish } from "./output.js";

const ROLES = { ...COMMON_OPTIONS, unknown: { type: "string" }, variables: { type: "string" } } as const;
const NUMERIC = {
  ...ROLES,
  condition: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
} as const;
const EVAL = {
  ...NUMERIC,
  at: { type: "string" },
  digits: { type: "string" },
  solution: { type: "string" },
  point: { type: "string" },
  taylor: { type: "boolean" },
} as const;
const PLOT = {
  ...NUMERIC,
  window: { type: "string" },
  through: { type: "string", multiple: true },
  output: { type: "string" },
} as const;
const MAX_INTERVALS = 99_999;

function valuesOf(settings: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    settings
      .flatMap((setting) => setting.split(","))
      .map((setting) => {
        const [name, value] = setting.split("=");
        if (value === undefined) throw usageError(`--set takes a name and a value, as in a=2, not "${setting}"`);
        return [name.trim(), value];
      }),
  );
}

function sharedFields(
  equation: string,
  flags: { unknown?: string; variables?: string; condition?: string[]; set?: string[] },
): Omit<IntegrateProblem, "at"> {
  return {
    equation,
    unknown: flags.unknown,
    variables: nameList(flags.variables),
    conditions: flags.condition,
    values: valuesOf(flags.set),
  };
}

/** A list, or FROM:TO:INTERVALS. */
function pointsOf(text: string): string[] {
  if (!text.includes(":")) return text.split(",");
  const [from, to, intervals = "10"] = text.split(":");
  const count = Math.min(positiveInteger("at", intervals) ?? 1, MAX_INTERVALS + 1);
  return Array.from({ length: count + 1 }, (_, k) => `((${from})*${count - k} + (${to})*${k})/${count}`);
}

function stopLines({ stops }: Table, variable: string): string[] {
  return stops.map(({ at, reason }) => `It stops at a ${reason} near ${variable} = ${at}.`);
}

function tablesText({ status, message, columns = ["", ""], tables }: TableResult): string {
  if (status !== "solved") return `Unsolved: ${message}.`;
  return tables
    .map((table) => {
      const rows = [columns, ...table.rows];
      const width = rows.reduce((widest, [x]) => Math.max(widest, x.length), 0);
      return [
        table.equations?.join(", where ") ?? "By Taylor's method:",
        ...rows.map(([x, y]) => `  ${x.padEnd(width)}  ${y}`),
        ...stopLines(table, columns[0]),
      ].join("\n");
    })
    .join("\n\n");
}

/** The cells are names and numbers, so none needs quotes. */
function tablesCsv(result: TableResult): string {
  const { status, columns = ["", ""], tables } = result;
  if (status !== "solved") return tablesText(result);
  for (const line of tables.flatMap((table) => stopLines(table, columns[0]))) console.error(line);
  const numbered = (row: readonly string[], label: string | number): string =>
    [...(tables.length > 1 ? [label] : []), ...row].join(",");
  return [
    numbered(columns, "branch"),
    ...tables.flatMap(({ rows }, k) => rows.map((row) => numbered(row, k + 1))),
  ].join("\n");
}

export async function evalCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, EVAL, "EQUATION");
  const format = choice("format", flags.format, ["text", "csv", "json"]);
  const problem = {
    ...sharedFields(equation, flags),
    at: pointsOf(flags.at ?? "0:1:10"),
    digits: positiveInteger("digits", flags.digits),
    solution: flags.solution,
    point: nameList(flags.point),
  };
  const engine = await load({ backend: backendOf(flags.backend) });
  const result = await engine[flags.taylor ? "integrate" : "evaluate"](problem, {
    timeout: positiveNumber("timeout", flags.timeout),
  });
  return finish(result, format === "json" ? format : "text", equation, format === "csv" ? tablesCsv : tablesText);
}

export async function plotCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, PLOT, "EQUATION");
  const format = choice("format", flags.format, ["svg", "json"]);
  const numbers = (text: string): number[] => text.split(/[,:]/).map(Number);
  const problem = {
    ...sharedFields(equation, flags),
    window: flags.window === undefined ? undefined : numbers(flags.window),
    through: flags.through?.map(numbers),
  };
  const result = (await load({ backend: backendOf(flags.backend) })).plot(problem, {
    timeout: positiveNumber("timeout", flags.timeout),
  });
  if (flags.output === undefined || result.svg === undefined)
    return finish(
      result,
      format === "json" ? format : "text",
      equation,
      ({ svg, message }) => svg ?? `Unsolved: ${message}.`,
    );
  await writeFile(flags.output, format === "json" ? JSON.stringify(result) : result.svg).catch((error: Error) =>
    Promise.reject(usageError(`cannot write ${flags.output}: ${error.message}`)),
  );
  return 0;
}

function verdictText({ status, message, holds, general, constants = [], verified, properties }: VerifyResult): string {
  if (status !== "solved") return `Undecided: ${message}.`;
  if (!holds) return `It is not a solution: ${message}.`;
  const kind = properties ? `complete${properties.suitableDimension ? ", of suitable dimension" : ""}` : "general";
  const named = constants.length > 0 ? ` (constants ${constants.join(", ")})` : "";
  const extent =
    general === undefined ? "" : `, and it is ${general ? kind : `not ${properties ? "complete" : "general"}`}`;
  return `It is a solution${verified === "numeric" ? ", by a numerical check" : ""}${extent}${named}.`;
}

export async function verifyCommand(args: readonly string[]): Promise<number> {
  // The solution is the second operand.
  const isOperand = (arg: string, k: number): boolean =>
    !/^--[a-z]/.test(arg) && !/^--[a-z-]+$/.test(args[k - 1] ?? "");
  const second = args.flatMap((arg, k) => (isOperand(arg, k) ? [k] : [])).at(1);
  if (second === undefined) throw usageError("verify takes an EQUATION and a SOLUTION; see parasol --help");
  const { flags, operand: equation } = readArguments(
    args.toSpliced(second, 1),
    { ...ROLES, auxiliary: { type: "string" } } as const,
    "EQUATION",
  );
  const format = choice("format", flags.format, ["text", "json"]);
  const problem = {
    equation,
    solution: args[second],
    unknown: flags.unknown,
    variables: nameList(flags.variables),
    auxiliary: nameList(flags.auxiliary),
  };
  const result = (await load({ backend: backendOf(flags.backend) })).verify(problem, {
    timeout: positiveNumber("timeout", flags.timeout),
  });
  const code = finish(result, format, equation, verdictText);
  return result.holds === false ? EXIT_CODES.unsolved : code;
}

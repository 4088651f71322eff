import { splitAtCommas } from "../../api/core/validate.js";
import type { Table, TableResult } from "../../api/index.js";
import { choice, nameList, positiveInteger, readArguments, usageError } from "./io/arguments.js";
import { engineFor, finish, timeLimitOf } from "./io/output.js";
import { NUMERIC_OPTIONS, numericFields } from "./numeric.js";

const OPTIONS = {
  ...NUMERIC_OPTIONS,
  at: { type: "string" },
  digits: { type: "string" },
  solution: { type: "string" },
  point: { type: "string" },
  taylor: { type: "boolean" },
} as const;
const MAX_INTERVALS = 99_999;

/** A list, or FROM:TO:INTERVALS. */
function pointsOf(text: string): string[] {
  if (!text.includes(":")) return splitAtCommas(text);
  const [from, to, intervals = "10", ...more] = text.split(":");
  if (more.length > 0) throw usageError(`--at takes a list or FROM:TO:INTERVALS, not "${text}"`);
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
      const widths = columns.map((_, k) => rows.reduce((widest, row) => Math.max(widest, row[k].length), 0));
      const equations = table.equations?.reduce(
        (text, each, k) => `${text}, ${k < columns.length - 1 ? "" : "where "}${each}`,
      );
      return [
        equations ?? "By Taylor's method:",
        ...rows.map((row) => `  ${row.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd()),
        ...stopLines(table, columns[0]),
      ].join("\n");
    })
    .join("\n\n");
}

/** The cells are names and numbers, so none needs quotes. */
function tablesCsv({ columns = ["", ""], tables }: TableResult): string {
  for (const line of tables.flatMap((table) => stopLines(table, columns[0]))) console.error(line);
  const numbered = (row: readonly string[], label: string | number): string =>
    [...(tables.length > 1 ? [label] : []), ...row].join(",");
  return [
    numbered(columns, "branch"),
    ...tables.flatMap(({ rows }, k) => rows.map((row) => numbered(row, k + 1))),
  ].join("\n");
}

export async function evalCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, OPTIONS, "EQUATION");
  const format = choice("format", flags.format, ["text", "csv", "json"]);
  const problem = {
    ...numericFields(equation, flags),
    at: pointsOf(flags.at ?? "0:1:10"),
    digits: positiveInteger("digits", flags.digits),
    solution: flags.solution,
    point: nameList(flags.point),
  };
  const engine = await engineFor(flags);
  const result = await engine[flags.taylor ? "integrate" : "evaluate"](problem, timeLimitOf(flags));
  return format === "csv" ? finish(result, "data", equation, tablesCsv) : finish(result, format, equation, tablesText);
}

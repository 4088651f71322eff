// Writes an equation, a formula or the solutions of a result for another reader.
import "../../differential/functions/table.js";
import type { Formula, Roles, Written } from "../../expression/formula.js";
import { parseFormula } from "../../expression/input/parse.js";
import { parseProblem } from "../../expression/input/system.js";
import { conjunction, listing, type Entry } from "../../expression/output/listing.js";
import { FORMATS, write, type Format } from "../../expression/output/write.js";
import { checkLength, checkWrittenLength, MAX_EQUATION_LENGTH, MAX_LENGTH } from "../../expression/size.js";
import type { Deadline } from "../../kernel/deadline.js";
import type { Kernels } from "../../kernel/kernels.js";
import { guarded } from "./guard.js";
import { statedRoles } from "./problem.js";
import type { Report, TimeLimit } from "./records.js";
import { isName, isRecord, isString, listOf, oneOf, optional, recordOf, splitAtCommas } from "./validate.js";

export { FORMATS, type Format };

/** What `format` takes. */
export interface FormatProblem {
  /** A differential equation or a system, an equation of a solution, an assumption such as `a != 0`, or a bare formula. */
  equation: string;
  /** The default is text. */
  format?: Format;
  /** With `variables`, it makes the y of a solution y(x) in code. */
  unknown?: string;
  variables?: readonly string[];
  /** Of a system. */
  unknowns?: readonly string[];
  functions?: readonly string[];
  parameters?: readonly string[];
}

/** A result record has these fields, apart from `format`. */
export interface FormatSolutionsProblem {
  solutions: readonly { kind: string; equations: readonly string[]; assumptions: readonly string[] }[];
  interpretation?: {
    unknown: string;
    variables: readonly string[];
    unknowns?: readonly string[];
    functions?: readonly string[];
    parameters?: readonly string[];
  };
  /** The default is text. */
  format?: Format;
}

/** What `format` and `formatSolutions` return. */
export interface FormatResult extends Report {
  text?: string;
  /** Statements to run before `text`, such as SymPy's declarations of symbols. */
  declarations?: string[];
}

type Fields = Record<string, unknown>;

function formatOf(record: Fields): Format {
  return optional(record, "format", oneOf(FORMATS), `one of ${FORMATS.join(", ")}`) ?? "text";
}

function rolesOf(record: Fields): Partial<Roles> {
  const roles = statedRoles(record);
  const unknowns = optional(record, "unknowns", listOf(isName, 1), 'a list of names such as ["x", "y"]') ?? [];
  const unknown = roles.unknown ?? unknowns.at(0);
  return { ...roles, unknown, otherUnknowns: unknowns.filter((name) => name !== unknown) };
}

/** Its equations, if it is a system of differential equations. */
function systemIn(text: string, roles: Partial<Roles>, deadline: Deadline): Formula[] | null {
  checkLength(text, MAX_LENGTH);
  const parts = splitAtCommas(text);
  if (parts.length < 2 || !parts.every((part) => part.includes("="))) return null;
  checkLength(text, MAX_EQUATION_LENGTH);
  const stated = roles.unknown === undefined ? undefined : [roles.unknown, ...(roles.otherUnknowns ?? [])];
  const { relations, unknowns, variables } = parseProblem(text, { ...roles, unknowns: stated }, deadline);
  const [unknown, ...otherUnknowns] = unknowns;
  return relations.length < parts.length
    ? null
    : parts.map((part) => parseFormula(part, { ...roles, unknown, otherUnknowns, variables }));
}

function isEntry(value: unknown): value is Entry {
  return (
    isRecord(value) &&
    isName(value.kind) &&
    listOf(isString, 1)(value.equations) &&
    listOf(isString, 0)(value.assumptions)
  );
}

/** An assumption may also say that something is positive. */
function writeText(text: string, roles: Partial<Roles>, target: Format, deadline: Deadline): Written {
  const isSign = text.endsWith(" > 0");
  const written = write(parseFormula(isSign ? text.slice(0, -" > 0".length) : text, roles, deadline), target);
  return isSign
    ? { ...written, text: target === "mathjson" ? `["Greater",${written.text},0]` : `${written.text} > 0` }
    : written;
}

export function format(kernels: Kernels, problem: unknown, limit?: TimeLimit): FormatResult {
  return guarded<Omit<FormatResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem);
    const target = formatOf(record);
    const [text, roles] = [optional(record, "equation", isString, "a string") ?? "", rolesOf(record)];
    let length = 0;
    const parts = systemIn(text, roles, kernels.deadline)?.map((formula) => {
      const part = write(formula, target);
      checkWrittenLength((length += part.text.length));
      return part;
    }) ?? [writeText(text, roles, target, kernels.deadline)];
    fields.text = conjunction(
      parts.map((part) => part.text),
      target,
    );
    fields.declarations = [...new Set(parts.flatMap(({ declarations }) => declarations))];
    return { status: "solved" };
  });
}

export function formatSolutions(kernels: Kernels, problem: unknown, limit?: TimeLimit): FormatResult {
  return guarded<Omit<FormatResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem, "solutions");
    const target = formatOf(record);
    const solutions = optional(record, "solutions", listOf(isEntry, 0), "the solutions of a result record") ?? [];
    const roles = rolesOf(optional(record, "interpretation", isRecord, "that of a result record") ?? {});
    fields.text = listing(solutions, target, (equation) => {
      kernels.deadline.check();
      return writeText(equation, roles, target, kernels.deadline);
    });
    return { status: "solved" };
  });
}

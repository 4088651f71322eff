// Formulas for arbitrary functions, which a numeric request gives among its values, as in {"f(x)": "x^2"}.
import { defined, type Definition } from "../../expression/input/definitions.js";
import { parseExpression } from "../../expression/input/parse.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { withSides } from "../../expression/replace.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../../expression/size.js";
import type { Expression } from "../../expression/tree.js";
import type { Deadline } from "../../kernel/deadline.js";
import { isRecord } from "./validate.js";

const HEADING = /^\s*(\w+)\s*\(([\w\s,]+)\)\s*$/;

export function isFunctionHeading(key: string): boolean {
  return HEADING.test(key);
}

/** Puts the formulas among the values in place of their functions. */
export function definer(values: unknown, deadline: Deadline): (root: Expression) => Expression {
  const definitions = Object.entries(isRecord(values) ? values : {}).flatMap(([key, value]): Definition[] => {
    const [, name, list] = HEADING.exec(key) ?? [];
    if (name === undefined) return [];
    checkLength(String(value), MAX_EQUATION_LENGTH);
    const names = list.split(",").map((each) => each.trim());
    return [{ name, names, body: parseExpression(String(value), names) }];
  });
  return (root) => defined(root, definitions, deadline);
}

/** The problem with the formulas put in, and the other values. Null if there are none, or if one cannot be used. */
export function withFormulas(
  parsed: ParsedProblem,
  values: unknown,
  deadline: Deadline,
): { parsed: ParsedProblem; values: Record<string, unknown> } | null {
  const entries = isRecord(values) ? Object.entries(values) : [];
  if (!entries.some(([key]) => isFunctionHeading(key))) return null;
  return unlessUnreadable(() => {
    return {
      parsed: withSides(parsed, definer(values, deadline)),
      values: Object.fromEntries(entries.filter(([key]) => !isFunctionHeading(key))),
    };
  });
}

// Formulas for arbitrary functions, which a numeric request gives among its values, as in {"f(x)": "x^2"}.
import { arbitraryParts, type Call } from "../../expression/formula.js";
import { checkedTree, differentiated } from "../../expression/input/differentiate.js";
import { parseExpression } from "../../expression/input/parse.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { replaced } from "../../expression/replace.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../../expression/size.js";
import type { Expression } from "../../expression/tree.js";
import { FUNCTIONS } from "../../expression/vocabulary.js";
import type { Deadline } from "../../kernel/deadline.js";
import { isRecord } from "./validate.js";

const HEADING = /^\s*(\w+)\s*\(([\w\s,]+)\)\s*$/;

interface Definition {
  readonly names: readonly string[];
  readonly body: Expression;
}

export function isFunctionHeading(key: string): boolean {
  return HEADING.test(key);
}

function valueOf(node: Call, { names, body }: Definition, deadline: Deadline): Expression {
  const calculus = { unknowns: [], variables: names, parse: (formula: string) => parseExpression(formula, []) };
  const by = arbitraryParts(node).counts.flatMap((count, k) => Array<string>(count).fill(names[k]));
  deadline.check();
  const derivative = by.reduce((value, name) => (deadline.check(), differentiated(value, name, calculus)), body);
  return replaced(derivative, (part) =>
    part.kind === "symbol" ? (node.args[names.indexOf(part.name)] ?? part) : part,
  );
}

/** Puts the formulas among the values in place of their functions. */
export function definer(values: unknown, deadline: Deadline): (root: Expression) => Expression {
  const definitions = new Map(
    Object.entries(isRecord(values) ? values : {}).flatMap(([key, value]): [string, Definition][] => {
      const [, name, list] = HEADING.exec(key) ?? [];
      if (name === undefined) return [];
      checkLength(String(value), MAX_EQUATION_LENGTH);
      const names = list.split(",").map((each) => each.trim());
      return [[`${name}/${names.length}`, { names, body: parseExpression(String(value), names) }]];
    }),
  );
  return (root) =>
    checkedTree(
      replaced(root, (node) => {
        if (node.kind !== "call") return node;
        const definition = definitions.get(`${arbitraryParts(node).stem}/${node.args.length}`);
        return definition && !FUNCTIONS.has(node.name) ? checkedTree(valueOf(node, definition, deadline)) : node;
      }),
    );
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
    const filled = definer(values, deadline);
    const relations = parsed.relations.map(({ left, right }) => ({ left: filled(left), right: filled(right) }));
    return {
      parsed: { ...parsed, relations },
      values: Object.fromEntries(entries.filter(([key]) => !isFunctionHeading(key))),
    };
  });
}

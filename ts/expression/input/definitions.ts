// Formulas in place of arbitrary functions.
import type { Deadline } from "../../kernel/deadline.js";
import { arbitraryNames, arbitraryParts, type Call } from "../formula.js";
import { print } from "../print.js";
import { replaced, withSides } from "../replace.js";
import { call, descendants, type Expression, type Relation } from "../tree.js";
import { FUNCTIONS } from "../vocabulary.js";
import { checkedTree, differentiated } from "./differentiate.js";
import { parseExpression } from "./parse.js";
import type { ParsedProblem } from "./system.js";
import { withCallsReplaced } from "./tokens/calls.js";
import { tokenize } from "./tokens/tokenize.js";
import { textOf, type Token } from "./tokens/tokens.js";

export interface Definition {
  readonly name: string;
  /** Of its arguments. */
  readonly names: readonly string[];
  readonly body: Expression;
}

function valueOf(node: Call, { names, body }: Definition, deadline?: Deadline): Expression {
  const calculus = { unknowns: [], variables: names, parse: (formula: string) => parseExpression(formula, []) };
  const by = arbitraryParts(node).counts.flatMap((count, k) => Array<string>(count).fill(names[k]));
  deadline?.check();
  const derivative = by.reduce((value, name) => (deadline?.check(), differentiated(value, name, calculus)), body);
  return replaced(derivative, (part) =>
    part.kind === "symbol" ? (node.args[names.indexOf(part.name)] ?? part) : part,
  );
}

/** With the formulas in place of their functions and the derivatives of those. */
export function defined(root: Expression, definitions: readonly Definition[], deadline?: Deadline): Expression {
  return checkedTree(
    replaced(root, (node) => {
      if (node.kind !== "call" || FUNCTIONS.has(node.name)) return node;
      const { stem } = arbitraryParts(node);
      const definition = definitions.findLast(({ name, names }) => name === stem && names.length === node.args.length);
      return definition ? checkedTree(valueOf(node, definition, deadline)) : node;
    }),
  );
}

/** Null unless it is such as f(t) = exp(-t), with no unknown on the right but those that are arguments. */
function asDefinition(
  { left, right }: Relation,
  { functions = [], unknowns, variables }: ParsedProblem,
): Definition | null {
  if (left.kind !== "call" || !functions.includes(left.name)) return null;
  const names = left.args.flatMap((arg) =>
    arg.kind === "symbol" && [...variables, ...unknowns].includes(arg.name) ? arg.name : [],
  );
  const nodes = descendants(right);
  const isGiven = nodes.every((node) =>
    node.kind === "symbol" ? names.includes(node.name) || !unknowns.includes(node.name) : node.kind !== "derivative",
  );
  return isGiven && new Set(names).size === left.args.length && !arbitraryNames(nodes).includes(left.name)
    ? { name: left.name, names, body: right }
    : null;
}

/** An equation that gives an arbitrary function its formula is put into the others, and added to `used`. */
export function withDefinitionsUsed(parsed: ParsedProblem, used: Definition[], deadline?: Deadline): ParsedProblem {
  if (parsed.relations.length <= parsed.unknowns.length) return parsed;
  for (const [k, relation] of parsed.relations.entries()) {
    const definition = asDefinition(relation, parsed);
    if (definition === null) continue;
    used.push(definition);
    const others = withSides({ ...parsed, relations: parsed.relations.toSpliced(k, 1) }, (side) =>
      defined(side, [definition], deadline),
    );
    const nodes = others.relations.flatMap(({ left, right }) => [...descendants(left), ...descendants(right)]);
    return withDefinitionsUsed({ ...others, functions: arbitraryNames(nodes) }, used, deadline);
  }
  return parsed;
}

/** The same for a condition, which is still a list of tokens. Each formula may have the functions of later ones. */
export function definedIn(tokens: Token[], definitions: readonly Definition[], deadline?: Deadline): Token[] {
  const names = definitions.map(({ name }) => name);
  return withCallsReplaced(tokens, names, "needs its arguments", (word, args) => {
    const values = args.map((arg) => parseExpression(textOf(arg), []));
    const value = definitions.reduce(
      (node, definition) => defined(node, [definition], deadline),
      call(word.text + "'".repeat(word.order), ...values),
    );
    return tokenize(`(${print(value)})`);
  });
}

// The short way for the commonest text: one ordinary equation in the plain syntax, whose names are single letters.
// It has nothing that the general passes would rewrite or warn of.
import type { Deadline } from "../../kernel/deadline.js";
import { checkedOrder } from "../size.js";
import { checkRoles, inferVariables, type StatedRoles } from "./names.js";
import { contextFor, radiusWarning } from "./parse.js";
import { Parser } from "./parser.js";
import type { ParsedProblem } from "./system.js";
import { operator, type Token } from "./tokens/tokens.js";

const MAX_PLAIN_LENGTH = 1000;

/** A call, a name that has no other meaning and is not applied, an integer, or an operator. */
const TOKEN =
  /(?:sqrt|exp|log|sin|cos|tan)(?=\()|[a-cf-hj-zA-CF-HJ-RT-Z]\d*(?![\w.])'*(?![' ]*\()(?!')|\d+(?![\w.])|[-+/()=]|\*(?!\*)|\^(?! *\(\w+\))/y;

function plainTokens(text: string): Token[] | null {
  const tokens: Token[] = [];
  for (let position = 0; position < text.length; position = TOKEN.lastIndex) {
    if (position > 0 && text[position] === " ") position++;
    TOKEN.lastIndex = position;
    if (!TOKEN.test(text)) return null;
    const end = TOKEN.lastIndex;
    let stemEnd = end;
    while (text[stemEnd - 1] === "'") stemEnd--;
    const stem = text.slice(position, stemEnd);
    const isOperator = "+-*/^()=".includes(stem);
    // Products without a star may be something else.
    const last = tokens.at(-1);
    const followsValue = last !== undefined && (last.kind !== "operator" || last.text === ")");
    if (followsValue && (isOperator ? stem === "(" && last.kind !== "word" : true)) return null;
    if (isOperator) tokens.push(operator(stem, position));
    else if (stem[0] <= "9") tokens.push({ kind: "number", position, digits: BigInt(stem), decimalExponent: 0 });
    else {
      const order = checkedOrder(end - stemEnd, position);
      tokens.push({ kind: "word", position, text: stem, subscript: null, order, by: null, isWhole: false });
    }
  }
  return tokens;
}

/** Null if the text is not of this kind. */
export function parsePlain(text: string, stated: StatedRoles, deadline?: Deadline): ParsedProblem | null {
  if (stated.unknowns || stated.functions?.length || stated.parameters?.length) return null;
  const isCandidate = text.length <= MAX_PLAIN_LENGTH && text.indexOf("=") === text.lastIndexOf("=");
  const tokens = isCandidate ? plainTokens(text) : null;
  if (tokens === null) return null;
  let { unknown } = stated;
  let isDifferential = false;
  for (const token of tokens) {
    if (token.kind !== "word" || token.order === 0) continue;
    if (token.text !== (unknown ??= token.text)) return null;
    isDifferential = true;
  }
  if (unknown === undefined || !isDifferential) return null;
  const unknowns = [unknown];
  const variables = stated.variables ?? inferVariables(tokens, unknowns);
  if (variables.length !== 1 || !/^[a-z]$/.test(variables[0])) return null;
  checkRoles(unknowns, variables, stated);
  const warnings = stated.variables ? [] : radiusWarning(tokens, unknown, variables);
  for (const token of tokens)
    if (token.kind === "word" && token.text === unknown)
      token.by = Array.from({ length: token.order }, () => variables[0]);
  const relation = new Parser(
    tokens,
    contextFor(text, [unknown, variables[0]], {
      unknowns,
      variables,
      warn: (sentence) => void (warnings.includes(sentence) || warnings.push(sentence)),
    }),
  ).relation();
  deadline?.check();
  return { unknowns, variables, relations: [relation], functions: [], warnings, aliases: new Map(), conditions: [] };
}

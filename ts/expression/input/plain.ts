// The short way for the commonest text: one ordinary equation in the plain syntax, whose names are single letters.
// It has nothing that the general passes would rewrite or warn of.
import type { Deadline } from "../../kernel/deadline.js";
import { checkRoles, inferVariables, type StatedRoles } from "./names.js";
import { contextFor, radiusWarning } from "./parse.js";
import { Parser } from "./parser.js";
import type { ParsedProblem } from "./system.js";
import { readTokens } from "./tokens/tokenize.js";

const MAX_PLAIN_LENGTH = 1000;

/** A name that has no other meaning, an integer or a bracket's end. No product without a star follows, since that may be something else. */
const VALUE = /(?:[a-cf-hj-zA-CF-HJ-RT-Z]\d*'*|\d+|\))(?= ?[-+*/^)=]|$)/;
/** A call, a bracket, or an operator. A power such as y^(4) may be a derivative. */
const JOINT = /(?:sqrt|exp|log|sin|cos|tan)?\(|[-+/=]|\*(?!\*)|\^(?! *\(\w+\))/;
const PLAIN = new RegExp(`^(?! )(?: ?(?:${JOINT.source}|${VALUE.source}))*$`);

/** Null if the text is not of this kind. */
export function parsePlain(text: string, stated: StatedRoles, deadline?: Deadline): ParsedProblem | null {
  if (stated.unknowns || stated.functions?.length || stated.parameters?.length) return null;
  const isCandidate = text.length <= MAX_PLAIN_LENGTH && text.indexOf("=") === text.lastIndexOf("=");
  if (!isCandidate || !PLAIN.test(text)) return null;
  const tokens = readTokens(text);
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

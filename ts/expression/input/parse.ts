// From a text to an equation or an expression.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Formula, Roles } from "../formula.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../size.js";
import type { Expression, Relation } from "../tree.js";
import { dividedForm, readForm } from "./differentials.js";
import { hasDerivative, inferRoles, splitWords } from "./names.js";
import { Parser } from "./parser.js";
import { tokenize } from "./tokenize.js";
import { nameOf, type Token } from "./tokens.js";

export interface ParsedEquation extends Roles {
  readonly relation: Relation;
}

/** The deadline is checked between the passes over the text. */
export function parseEquation(text: string, stated: Partial<Roles> = {}, deadline?: Deadline): ParsedEquation {
  checkLength(text, MAX_EQUATION_LENGTH);
  const tokens = tokenize(text, deadline);
  if (tokens.length === 0) throw new ParasolError("syntax", "the equation is empty", 0);
  deadline?.check();
  const form = readForm(tokens, stated);
  const { otherUnknowns = [], functions = [], parameters = [] } = stated;
  const roles = { ...inferRoles(tokens, form ?? stated), otherUnknowns, functions, parameters };
  const isNamed = (token: Token): boolean =>
    token.kind === "word" && [...functions, ...parameters].includes(nameOf(token));
  const marked = (form?.tokens ?? tokens).map((token) => (isNamed(token) ? { ...token, isWhole: true } : token));
  const words = splitWords(marked, [roles.unknown, ...otherUnknowns, ...roles.variables]);
  deadline?.check();
  const relation = new Parser(words, text, roles).relation();
  deadline?.check();
  return { ...roles, relation: form === null ? relation : dividedForm(relation) };
}

/** An equation without derivatives. `names` are known to be variables, so that `xy` can be read as a product. */
export function parseRelation(text: string, names: readonly string[]): Relation {
  checkLength(text, MAX_EQUATION_LENGTH);
  return new Parser(splitWords(tokenize(text), names), text, null).relation();
}

export function parseExpression(text: string, names: readonly string[]): Expression {
  const parser = new Parser(splitWords(tokenize(text), names), text, null);
  const expression = parser.sum();
  parser.finish();
  return expression;
}

/** Names such as da and db alone do not make a text a differential form. */
function isDifferentialForm(text: string, stated: Partial<Roles>): boolean {
  try {
    return readForm(tokenize(text), stated) !== null && parseEquation(text, stated).variables.length === 1;
  } catch (error) {
    if (error instanceof ParasolError) return false;
    throw error;
  }
}

/** A differential equation as `parseEquation` reads it, or else a text in the plain syntax, whose words are never products. */
export function parseFormula(text: string, stated: Partial<Roles>): Formula {
  const tokens = tokenize(text);
  if (hasDerivative(tokens, stated.unknown) || isDifferentialForm(text, stated)) {
    const { relation, ...roles } = parseEquation(text, stated);
    return { sides: [relation.left, relation.right], isUnequal: false, roles };
  }
  const formula = new Parser(tokens, text, null, true).formula();
  return stated.unknown === undefined || stated.variables === undefined
    ? formula
    : { ...formula, roles: inferRoles(tokens, stated) };
}

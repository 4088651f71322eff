// From a text to an equation or an expression.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import { arbitraryNames, type Formula, type Roles } from "../formula.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../size.js";
import { descendants, type Expression, type Relation } from "../tree.js";
import { CONSTANTS } from "../vocabulary.js";
import { aliasesFor, warnOfConstants, withAliases, withNames } from "./constants.js";
import { dividedForm, readForm } from "./differentials.js";
import { scopeOf, withCalls, withUnknowns } from "./meanings.js";
import { checkRoles, hasDerivative, inferUnknowns, inferVariables, isFunctionLike, type StatedRoles } from "./names.js";
import { Parser, type Context } from "./parser.js";
import { withOperatorsApplied, withPrefixedOrders, withRaisedOrders, withRates } from "./shorthands.js";
import type { Statement } from "./statements.js";
import type { ParsedProblem } from "./system.js";
import { notationOf } from "./text/transcribe.js";
import { tokenize } from "./tokens/tokenize.js";
import { isOperator, isWord, nameList, nameOf, operator, wordsOf, type Token } from "./tokens/tokens.js";
import { splitFunctions, wordSplitter } from "./words.js";

export interface ParsedEquation extends Roles {
  readonly relation: Relation;
}

/** More would bury the answer. */
const MAX_WARNINGS = 20;

function ignore(): void {}

export function contextFor(text: string, main: readonly string[], more: Partial<Context> = {}): Context {
  return {
    text,
    main,
    unknowns: [],
    variables: [],
    notation: "plain",
    hasEuler: !main.includes("e"),
    warn: ignore,
    parse: (formula) => parseExpression(formula, []),
    ...more,
  };
}

/** In an equation of order two whose inferred variable is not written, r is often meant as the variable. */
export function radiusWarning(tokens: readonly Token[], unknown: string, variables: readonly string[]): string[] {
  const isDoubtful =
    unknown !== "r" &&
    tokens.some((token) => isWord(token, "r")) &&
    tokens.some((token) => token.kind === "word" && token.order > 1 && token.by === null) &&
    !wordsOf(tokens).some(({ text }) => text.includes(variables[0]));
  return isDoubtful
    ? [`r is read as a parameter. If it is the variable, write ${unknown}(r), or list it in variables.`]
    : [];
}

/** The deadline is checked between the passes over the text. `count` leaves out the statements that define functions. */
export function parseStatements(
  statements: readonly Statement[],
  stated: StatedRoles,
  deadline?: Deadline,
  count = statements.length,
): ParsedProblem {
  const warnings = new Set<string>();
  const warn = (sentence: string): void => void (warnings.size < MAX_WARNINGS && warnings.add(sentence));
  const { functions = [], parameters = [] } = stated;
  const notation = notationOf(statements[0].text);

  const named = new Set([
    ...functions,
    ...parameters,
    ...(stated.unknowns ?? []),
    ...(stated.variables ?? []),
    stated.unknown,
  ]);
  const whole = (token: Token): Token =>
    token.kind === "word" && token.text.length > 1 && named.has(nameOf(token)) ? { ...token, isWhole: true } : token;
  const hasOthers = statements.some(({ tokens }) => hasDerivative(tokens, {}));
  let lists = statements.map((statement) =>
    splitFunctions(
      withRaisedOrders(statements.length > 1 ? statement : withRates(statement, warn), hasOthers, warn).map(whole),
      warn,
    ),
  );
  const form =
    lists.length === 1 ? readForm(lists[0], { ...stated, unknown: stated.unknown ?? stated.unknowns?.[0] }) : null;
  const mayHaveOperator =
    form === null && !named.has("D") && !hasOthers && !lists.some((tokens) => hasDerivative(tokens, {}));
  lists = form ? [form.tokens] : mayHaveOperator ? lists.map(withPrefixedOrders) : lists;
  const joined = (): Token[] =>
    lists.length === 1 ? lists[0] : lists.flatMap((tokens) => [...tokens, operator(";", 0)]);
  const hasOperator = mayHaveOperator && joined().some((token) => isWord(token, "D"));
  deadline?.check();

  const unknowns = form ? [form.unknown] : inferUnknowns(joined(), count, stated, hasOperator);
  const variables = form?.variables ?? stated.variables ?? inferVariables(joined(), unknowns, parameters);
  checkRoles(unknowns, variables, stated);
  if (!stated.variables && unknowns.length === 1) radiusWarning(joined(), unknowns[0], variables).forEach(warn);
  const main = [...unknowns, ...variables];
  lists = lists.map(wordSplitter(joined(), { main, notation, warn }));
  deadline?.check();
  const scope = scopeOf(joined(), { main, notation, warn, unknowns, variables, functions, parameters });
  lists = withCalls(
    lists.map((tokens) => withUnknowns(tokens, scope)),
    scope,
  );
  deadline?.check();

  const aliases = aliasesFor(joined(), scope);
  const aliasOf = (name: string): string => aliases.get(name) ?? name;
  const roles = { unknowns: unknowns.map(aliasOf), variables: variables.map(aliasOf) };
  const relations = lists.map((tokens, k) => {
    const hasEuler = ![...main, ...parameters].includes("e");
    const context = contextFor(statements[k].text, main.map(aliasOf), { ...roles, notation, warn, hasEuler });
    const relation = new Parser(withAliases(tokens, aliases), context).relation();
    deadline?.check();
    if (form !== null) return dividedForm(relation);
    if (!hasOperator && !tokens.some((token) => isOperator(token, "∂"))) return relation;
    const variableOf = (name: string): string | null =>
      name.startsWith("∂") ? name.slice(1) : hasOperator && name === "D" ? roles.variables[0] : null;
    const [left, right] = [relation.left, relation.right].map((side) =>
      withOperatorsApplied(side, variableOf, context),
    );
    return { left, right };
  });
  const nodes = relations.flatMap(({ left, right }) => [...descendants(left), ...descendants(right)]);
  checkIntegrals(nodes, roles.unknowns);
  warnOfConstants(joined(), nodes, aliases, scope);
  return { ...roles, relations, functions: arbitraryNames(nodes), warnings: [...warnings], aliases };
}

function checkIntegrals(nodes: readonly Expression[], unknowns: readonly string[]): void {
  for (const node of nodes) {
    if (node.kind !== "call" || node.name !== "Integral") continue;
    if (descendants(node.args[0]).some((part) => "name" in part && unknowns.includes(part.name)))
      throw new ParasolError(
        "unsupported",
        "an integral of the unknown makes this an integro-differential equation; differentiate it, or name the integral as a new unknown",
        node.position,
      );
  }
}

export function parseEquation(text: string, stated: Partial<Roles> = {}, deadline?: Deadline): ParsedEquation {
  const { relations, unknowns, variables, functions } = parseOne(text, stated, deadline);
  return { relation: relations[0], unknown: unknowns[0], otherUnknowns: unknowns.slice(1), variables, functions };
}

function parseOne(text: string, stated: StatedRoles, deadline?: Deadline): ParsedProblem {
  checkLength(text, MAX_EQUATION_LENGTH);
  const tokens = tokenize(text, deadline);
  if (tokens.length === 0) throw new ParasolError("syntax", "the equation is empty", 0);
  const { unknown, otherUnknowns = [] } = stated;
  const unknowns = stated.unknowns ?? (unknown === undefined ? undefined : [unknown, ...otherUnknowns]);
  return parseStatements([{ tokens, text }], { ...stated, unknowns }, deadline);
}

/** Outside an equation a name is a function if it is listed, has primes, or is one such as f with simple arguments. */
function withPlainCalls(
  tokens: readonly Token[],
  names: readonly string[],
  isFunction: (name: string) => boolean,
): Token[] {
  return tokens.map((token, at) => {
    if (token.kind !== "word" || !isOperator(tokens[at + 1], "(")) return token;
    const name = nameOf(token);
    if (names.includes(name) && !isFunction(name)) return { ...token, isCall: false };
    const isSimple = nameList(tokens, at + 1) !== null || isOperator(tokens[at + 3], ")");
    return token.order > 0 || isFunction(name) || (isSimple && isFunctionLike(name))
      ? { ...token, isCall: true }
      : token;
  });
}

function plainParser(
  tokens: readonly Token[],
  text: string,
  names: readonly string[],
  functions: readonly string[],
): Parser {
  const context = contextFor(text, names);
  const whole = tokens.map((token) =>
    token.kind === "word" && token.text.length > 1 && [names, functions].some((list) => list.includes(token.text))
      ? { ...token, isWhole: true }
      : token,
  );
  return new Parser(
    withPlainCalls(wordSplitter(whole, context)(splitFunctions(whole, ignore)), names, (name) =>
      functions.includes(name),
    ),
    context,
  );
}

/** An equation without derivatives. `names` are known to be variables, so that `xy` can be read as a product. */
export function parseRelation(text: string, names: readonly string[], functions: readonly string[] = []): Relation {
  checkLength(text, MAX_EQUATION_LENGTH);
  return plainParser(tokenize(text), text, names, functions).relation();
}

export function parseTokens(
  tokens: readonly Token[],
  text: string,
  names: readonly string[],
  functions: readonly string[] = [],
): Expression {
  const parser = plainParser(tokens, text, names, functions);
  const expression = parser.sum();
  parser.finish();
  return expression;
}

export function parseExpression(
  text: string,
  names: readonly string[],
  functions: readonly string[] = [],
  deadline?: Deadline,
): Expression {
  return parseTokens(tokenize(text, deadline), text, names, functions);
}

/** Names such as da and db alone do not make a text a differential form. */
function isDifferentialForm(text: string, tokens: readonly Token[], stated: Partial<Roles>): boolean {
  try {
    return readForm(tokens, stated) !== null && parseEquation(text, stated).variables.length === 1;
  } catch (error) {
    if (error instanceof ParasolError) return false;
    throw error;
  }
}

/** A differential equation as `parseEquation` reads it, or else a text in the plain syntax, whose words are never products. */
export function parseFormula(text: string, stated: Partial<Roles>, deadline?: Deadline): Formula {
  const tokens = tokenize(text, deadline);
  const { unknown, otherUnknowns = [], variables, functions = [], parameters = [] } = stated;
  if (hasDerivative(tokens, { unknown, unknowns: otherUnknowns }) || isDifferentialForm(text, tokens, stated)) {
    const { relations, unknowns, aliases = new Map<string, string>(), ...parsed } = parseOne(text, stated);
    const typedName = (name: string): string => [...aliases].find(([, alias]) => alias === name)?.[0] ?? name;
    const sides = [relations[0].left, relations[0].right].map((side) =>
      aliases.size === 0 ? side : withNames(side, typedName),
    );
    const [first, ...others] = unknowns.map(typedName);
    const roles = { unknown: first, otherUnknowns: others, variables: parsed.variables.map(typedName) };
    return { sides, isUnequal: false, roles, shadowed: [...aliases.keys()] };
  }
  const names = [...(unknown === undefined ? [] : [unknown]), ...otherUnknowns, ...(variables ?? []), ...parameters];
  const isStarred = tokens.some((token) => isOperator(token, "*"));
  const isFunction = (name: string): boolean =>
    functions.includes(name) ||
    (!names.includes(name) && (/^(F\d+|O)$/.test(name) || (isStarred && isFunctionLike(name))));
  const called = withPlainCalls(tokens, names, isFunction).map((token, at) =>
    token.kind === "word" && !CONSTANTS.has(token.text) && token.isCall === undefined && nameList(tokens, at + 1)
      ? { ...token, isCall: true }
      : token,
  );
  deadline?.check();
  const formula = new Parser(called, contextFor(text, names)).formula();
  const shadowed = [...names, ...functions].filter((name) => name === "E" || name === "I");
  if (unknown === undefined || variables === undefined) return { ...formula, roles: null, shadowed };
  checkRoles([unknown, ...otherUnknowns], variables, {});
  return { ...formula, roles: { unknown, otherUnknowns, variables }, shadowed };
}

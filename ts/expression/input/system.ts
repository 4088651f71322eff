// From the texts of a problem to its equations, its conditions and the roles of its names.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError, unless } from "../../kernel/errors.js";
import { print } from "../print.js";
import { replaced } from "../replace.js";
import { MAX_EQUATION_LENGTH } from "../size.js";
import { integer, symbol, type Expression, type Relation } from "../tree.js";
import { definedIn, withDefinitionsUsed, type Definition } from "./definitions.js";
import { checkedTree } from "./differentiate.js";
import type { StatedRoles } from "./names.js";
import { parseStatements, parseTokens, type ParsedEquation } from "./parse.js";
import { parsePlain } from "./plain.js";
import { sorted } from "./sorting.js";
import { MAX_STATEMENTS, contentsOf, type Statement } from "./statements.js";
import { tokenize } from "./tokens/tokenize.js";
import { isOperator, nameOf, textOf, wordsOf, type Token } from "./tokens/tokens.js";

export interface ParsedProblem {
  readonly relations: readonly Relation[];
  readonly unknowns: readonly string[];
  readonly variables: readonly string[];
  /** The arbitrary ones. */
  readonly functions?: readonly string[];
  /** Those that stood in the text, in the plain syntax. */
  readonly conditions?: readonly string[];
  /** One for each place where the text could be read in two ways. */
  readonly warnings?: readonly string[];
  /** The names that stand for E and I where those are not the constants. */
  readonly aliases?: ReadonlyMap<string, string>;
}

/** Beyond this the matrices of the methods take too long. */
const MAX_EQUATIONS = 100;

function refuseSize(): never {
  throw new ParasolError("limit", `a system has at most ${MAX_EQUATIONS} equations`);
}

export function asParsedProblem({ relation, unknown, variables, functions }: ParsedEquation): ParsedProblem {
  return { relations: [relation], unknowns: [unknown], variables, functions };
}

/** Each value may be given in terms of the others. */
function withValues(relations: readonly Relation[], values: ReadonlyMap<string, Expression>): Relation[] {
  const filled = (root: Expression, open: readonly string[]): Expression =>
    checkedTree(
      replaced(root, (node) => {
        const value = node.kind === "symbol" ? values.get(node.name) : undefined;
        if (node.kind !== "symbol" || value === undefined) return node;
        if (open.includes(node.name))
          throw new ParasolError("invalid-problem", `${node.name} is given in terms of itself`);
        const result = known.get(node.name) ?? filled(value, [...open, node.name]);
        known.set(node.name, result);
        return result;
      }),
    );
  const known = new Map<string, Expression>();
  return relations.map(({ left, right }) => ({ left: filled(left, []), right: filled(right, []) }));
}

/** A condition that stands alone, with any derivative in another system's notation rewritten in the plain one. */
export function plainCondition(text: string): string {
  if (
    text.length > MAX_EQUATION_LENGTH ||
    !/\bD[(@[]|Derivative|diff|\\d+ot|\\lim|\\prime|[d∂]\w? *\/ *[d∂]|\\frac\{(d|\\partial)/.test(text)
  )
    return text;
  const tokens = unless(
    (error) => error instanceof ParasolError,
    () => tokenize(text),
  );
  return tokens === null
    ? text
    : textOf(
        tokens,
        tokens.some((token) => isOperator(token, ",")),
      );
}

function rangeWarning({ tokens, text }: Statement): string {
  const typed = text.slice(tokens[0].position).split(/,(?![^([]*[)\]])|[;$\n]|\\\\|\\end| (?:and|with) /)[0];
  return `The range "${typed.trim().slice(0, 40)}" is not used: a solution holds wherever its formula is defined.`;
}

export function parseProblem(
  given: string | readonly string[],
  named: StatedRoles,
  deadline?: Deadline,
): ParsedProblem {
  const plain = typeof given === "string" ? parsePlain(given, named, deadline) : null;
  return plain ?? parseTexts([given].flat(), named, deadline);
}

function parseTexts(texts: readonly string[], named: StatedRoles, deadline?: Deadline): ParsedProblem {
  if (texts.length > MAX_STATEMENTS) refuseSize();
  const contents = contentsOf(texts, deadline);
  if (contents.statements.length > MAX_STATEMENTS) refuseSize();
  const orAbsent = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined);
  const stated = {
    ...named,
    unknowns: named.unknowns ?? (named.unknown === undefined ? orAbsent(contents.unknowns) : undefined),
    variables: named.variables ?? orAbsent(contents.variables),
  };
  const { equations, conditions, values, ranges, functions } = sorted(contents.statements, stated);
  if (equations.length > MAX_EQUATIONS) refuseSize();
  if (equations.length === 0) throw new ParasolError("invalid-problem", "the text has conditions but no equation");

  const valued = values.map(({ tokens }) => nameOf(wordsOf(tokens)[0]));
  const roles = {
    ...stated,
    functions: [...(stated.functions ?? []), ...functions],
    parameters: [...(stated.parameters ?? []), ...valued],
  };
  const definitions: Definition[] = [];
  const whole = parseStatements(equations, roles, deadline, Math.max(1, equations.length - functions.length));
  const parsed = withDefinitionsUsed(whole, definitions, deadline);
  const aliasOf = (name: string): string => parsed.aliases?.get(name) ?? name;
  const aliased = (tokens: readonly Token[]): Token[] =>
    tokens.map((token) => (token.kind === "word" ? { ...token, text: aliasOf(token.text) } : token));
  const formulas = new Map(
    values.map(({ tokens, text }, k) => [aliasOf(valued[k]), parseTokens(aliased(tokens.slice(2)), text, [])]),
  );
  const filled = (token: Token): Token[] => {
    if (token.kind !== "word" || !formulas.has(nameOf(token))) return [token];
    const [{ left }] = withValues([{ left: symbol(nameOf(token)), right: integer(0) }], formulas);
    return tokenize(`(${print(left)})`);
  };
  return {
    ...parsed,
    relations: formulas.size === 0 ? parsed.relations : withValues(parsed.relations, formulas),
    conditions: conditions.map((tokens) =>
      textOf(definedIn(aliased(tokens), definitions, deadline).flatMap(filled), parsed.variables.length > 1),
    ),
    warnings: [...(parsed.warnings ?? []), ...ranges.map(rangeWarning)],
  };
}

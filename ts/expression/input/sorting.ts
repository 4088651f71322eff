// Sorts statements into equations, conditions, values of parameters and remarks on ranges.
import { ParasolError } from "../../kernel/errors.js";
import { factorsOf, isReserved } from "../vocabulary.js";
import { checkMarkedCount, timeLast, type StatedRoles } from "./names.js";
import type { Statement } from "./statements.js";
import {
  isAnyOf,
  isDifferentiation,
  isOperator,
  nameOf,
  operator,
  plainWord,
  splitAt,
  variableList,
  wordsOf,
  type Token,
  type Word,
} from "./tokens/tokens.js";

export interface Sorted {
  readonly equations: Statement[];
  readonly conditions: Token[][];
  /** Such as k = 2. */
  readonly values: Statement[];
  /** Such as x > 0. */
  readonly ranges: Statement[];
  /** Those that an equation such as f(t) = exp(-t) gives a formula. */
  readonly functions: string[];
}

/** Each side becomes a condition with a copy of the last. */
const MAX_CHAIN = 20;
const USUAL_VARIABLES = ["x", "t"];

function isMarked({ order, subscript }: Word): boolean {
  return order > 0 || /^([r-z]|theta|phi|rho|tau)+$/.test(subscript ?? "");
}

/** The variables, as the first derivative that is not taken at a point shows them. */
function variablesIn(statements: readonly Statement[]): string[] {
  // Beside a prime, k_s is a name.
  const hasPrime = statements.some(({ tokens }) => wordsOf(tokens).some(({ order, by }) => order > 0 && by === null));
  const found = statements.flatMap(({ tokens }) =>
    tokens.flatMap((token, at) => {
      if (!isDifferentiation(token) && !(token.kind === "word" && !hasPrime && isMarked(token))) return [];
      const isApplied = token.kind === "word" && isOperator(tokens[at + 1], "(");
      const applied = isApplied ? variableList(tokens, at + 1) : null;
      const by =
        token.kind === "number"
          ? []
          : (token.by ?? (token.kind === "word" && token.order === 0 ? factorsOf(token.subscript ?? "") : []));
      return isApplied && applied === null ? [] : [{ isApplied, names: applied ?? by }];
    }),
  );
  const bare = found.filter(({ isApplied }) => !isApplied);
  return (bare.length > 0 ? bare : found.slice(0, 1)).flatMap((each) => each.names);
}

/** y(0) = y(1) = 0 is two conditions. */
function unchained(tokens: readonly Token[]): Token[][] {
  const sides = splitAt(tokens, "=");
  const last = sides[sides.length - 1];
  if (sides.length > MAX_CHAIN)
    throw new ParasolError("limit", `a condition has at most ${MAX_CHAIN} sides`, tokens[0].position);
  return sides.length <= 2 ? [[...tokens]] : sides.slice(0, -1).map((side) => [...side, operator("=", 0), ...last]);
}

/** The name in "name = value". */
function subjectOf({ tokens: [first, second] }: Statement): Word | null {
  return first.kind === "word" && isOperator(second, "=") ? first : null;
}

/** (x, 2x) for y = 2x. */
function argumentsOn(places: readonly Statement[], variables: readonly string[]): Token[] {
  const [{ position }] = places[0].tokens;
  const values = new Map(places.map((place) => [subjectOf(place)?.text, place.tokens.slice(2)]));
  const isSolved = [...values.values()].every((value) => !wordsOf(value).some(({ text }) => values.has(text)));
  if (!isSolved || values.has(undefined) || values.size < places.length)
    throw new ParasolError(
      "unsupported",
      "solve the place of the data for one variable, as in y = 1 - x, or give it in a parameter, as in u(cos(s), sin(s)) = 1",
      position,
    );
  const items = variables.flatMap((name, k) => [
    operator(k === 0 ? "(" : ",", position),
    ...(values.get(name) ?? [plainWord(name, position)]),
  ]);
  return [...items, operator(")", position)];
}

class Sorter {
  /** The words that have derivatives. One may yet be a product, such as xy'. */
  private readonly marked: string[];
  private readonly variables: readonly string[];
  private readonly isPartial: boolean;
  /** The words without arguments. */
  private bare?: Word[];

  constructor(
    readonly statements: readonly Statement[],
    private readonly stated: StatedRoles,
  ) {
    const words = statements.flatMap(({ tokens }) => wordsOf(tokens));
    const primed = words.filter(({ order }) => order > 0).map(nameOf);
    const marked = primed.length > 0 ? primed : words.filter(isMarked).map(({ text }) => text);
    this.marked = [...new Set([...marked, ...(stated.unknowns ?? [])])].filter(
      (name) => !stated.functions?.includes(name),
    );
    checkMarkedCount(this.marked.length);
    const shown = [...new Set(stated.variables ?? variablesIn(statements).sort(timeLast))];
    this.isPartial = shown.length > 1;
    this.variables = shown.length > 0 ? shown : USUAL_VARIABLES.filter((name) => !this.marked.includes(name));
  }

  private isUnknown(word: Word): boolean {
    const endsIn = (name: string): boolean =>
      this.marked.some((each) => each === name || (name.length === 1 && each.endsWith(name)));
    return endsIn(nameOf(word)) || (isMarked(word) && endsIn(word.text));
  }

  /** Whether the unknowns occur only at points. */
  isCondition({ tokens }: Statement): boolean {
    const places = tokens.flatMap((token, at) => {
      const isApplied = isOperator(tokens[at + 1], "(");
      const leadsWithPoint =
        at === 0 && isApplied && splitAt(tokens, "=")[0].length <= 6 && !tokens.some(isDifferentiation);
      if (token.kind !== "word" || !(this.isUnknown(token) || leadsWithPoint))
        return isDifferentiation(token) && token.kind !== "word" ? [false] : [];
      const names = variableList(tokens, at + 1);
      return [isApplied && !names?.every((name) => this.variables.includes(name))];
    });
    return places.length > 0 && places.every(Boolean);
  }

  /** Whether it is "name = value" with a value that does not vary. */
  isConstant(statement: Statement): boolean {
    const varies = (word: Word): boolean =>
      this.isUnknown(word) ||
      this.variables.includes(word.text) ||
      (!isReserved(word.text) &&
        word.text.length <= 3 &&
        [...word.text].some((letter) => this.variables.includes(letter) || this.marked.includes(letter)));
    return subjectOf(statement) !== null && !wordsOf(statement.tokens.slice(2)).some(varies);
  }

  /** The conditions that are given as "y = 1 when x = 0" or "x = 0, y = 1", by their statements. */
  atPoints(): Map<Statement, Token[] | null> {
    const constants = this.statements.slice(1).filter((statement) => this.isConstant(statement));
    const isPoint = (statement: Statement): boolean => this.variables.includes(subjectOf(statement)?.text ?? "");
    const orders = new Map<string, number>();
    for (const word of this.statements.flatMap(({ tokens }) => wordsOf(tokens)))
      if (word.order > (orders.get(nameOf(word)) ?? 0)) orders.set(nameOf(word), word.order);
    const highestOrder = (word: Word): number =>
      Math.max(...[...orders].map(([name, order]) => (name.endsWith(nameOf(word)) ? order : 0)));
    const isValue = (word: Word | null): boolean =>
      word !== null && (word.order === 0 ? this.isUnknown(word) || word.text === "y" : word.order < highestOrder(word));
    const run = constants.filter((statement) => isPoint(statement) || isValue(subjectOf(statement)));
    const found = new Map<Statement, Token[] | null>();
    if (!run.some(isPoint) || run.every(isPoint)) return found;
    let point: readonly Token[] = [];
    const ordered = isPoint(run[0]) ? run : run.toReversed();
    if (!isPoint(ordered[0])) return found;
    for (const statement of ordered) {
      const [name, ...rest] = statement.tokens;
      if (isPoint(statement)) point = rest.slice(1);
      found.set(statement, isPoint(statement) ? null : [name, operator("(", 0), ...point, operator(")", 0), ...rest]);
    }
    return found;
  }

  /** The same for a partial equation, as in "u = sin(x) when t = 0" or "u = x on y = 2x". */
  onCurves(): Map<Statement, Token[] | null> {
    const found = new Map<Statement, Token[] | null>();
    if (!this.isPartial) return found;
    const isKnown = (tokens: readonly Token[]): boolean => !wordsOf(tokens).some((word) => this.isUnknown(word));
    const isPlace = ({ tokens }: Statement): boolean =>
      isKnown(tokens) &&
      tokens.some((token) => isOperator(token, "=")) &&
      wordsOf(tokens)
        .slice(0, 1)
        .some(({ text }) => this.variables.includes(text));
    const isValue = (statement: Statement): boolean =>
      subjectOf(statement) !== null && !isKnown(statement.tokens.slice(0, 1)) && isKnown(statement.tokens.slice(2));
    const run = this.statements.slice(1).filter((statement) => isPlace(statement) || isValue(statement));
    if (!run.some(isValue)) return found;
    const ordered = isPlace(run[0]) ? run : run.toReversed();
    if (!isPlace(ordered[0]) || isPlace(ordered[ordered.length - 1])) return found;
    // Places that follow each other hold together, as in "u = 1 at x = 0, y = 0".
    let places: Statement[] = [];
    for (const [k, statement] of ordered.entries()) {
      const [name, ...rest] = statement.tokens;
      if (isPlace(statement)) places = k > 0 && isPlace(ordered[k - 1]) ? [...places, statement] : [statement];
      found.set(statement, isPlace(statement) ? null : [name, ...argumentsOn(places, this.variables), ...rest]);
    }
    return found;
  }

  /** The name in "f(t) = formula", if it has arguments wherever it stands, and some unknown has not. */
  definedFunction({ tokens }: Statement): string | null {
    const [head] = tokens;
    const names = head.kind === "word" && head.order === 0 ? variableList(tokens, 1) : null;
    if (head.kind !== "word" || names === null || !isOperator(tokens[2 * names.length + 2], "=")) return null;
    const name = nameOf(head);
    const bare = (this.bare ??= this.statements.flatMap(({ tokens: all }) =>
      wordsOf(all.filter((_, at) => !isOperator(all[at + 1], "("))),
    ));
    const isGiven =
      ![this.stated.unknown, ...(this.stated.unknowns ?? [])].includes(name) &&
      names.every((each) => this.variables.includes(each) || this.marked.includes(each)) &&
      !tokens.some(isDifferentiation) &&
      wordsOf(tokens.slice(1)).every((word) => names.includes(nameOf(word)) || !this.isUnknown(word)) &&
      bare.some(isMarked) &&
      bare.every((word) => !word.text.includes(name) || isReserved(word.text) || /\d/.test(word.text));
    return isGiven ? name : null;
  }

  isParameterValue(statement: Statement): boolean {
    const subject = subjectOf(statement);
    if (
      subject === null ||
      (this.marked.length === 0 && subject.text.startsWith("D")) ||
      subject.order > 0 ||
      this.isUnknown(subject) ||
      this.stated.unknowns?.includes(nameOf(subject))
    )
      return false;
    return this.isConstant(statement) && !this.variables.includes(subject.text);
  }
}

export function sorted(typed: readonly Statement[], stated: StatedRoles): Sorted {
  const result: Sorted = { equations: [], conditions: [], values: [], ranges: [], functions: [] };
  if (typed.length === 1) return { ...result, equations: [...typed] };
  // The arrow of "y -> 0 as x -> oo" states a limit, which is what a condition is.
  const statements = typed.map(({ tokens, text }) => ({
    text,
    tokens: tokens.map((token) => (isOperator(token, "->") ? operator("=", token.position) : token)),
  }));
  const sorter = new Sorter(statements, stated);
  const onCurves = sorter.onCurves();
  const atPoints = onCurves.size > 0 ? onCurves : sorter.atPoints();
  for (const statement of statements) {
    const { tokens } = statement;
    const atPoint = atPoints.get(statement);
    const defined = sorter.definedFunction(statement);
    if (defined !== null) result.functions.push(defined);
    if (defined !== null) result.equations.push(statement);
    else if (atPoint !== undefined) result.conditions.push(...(atPoint === null ? [] : [atPoint]));
    else if (sorter.isCondition(statement)) result.conditions.push(...unchained(tokens));
    else if (
      tokens.some((token) => isOperator(token, "<") || isOperator(token, "!=")) &&
      !tokens.some(isDifferentiation)
    )
      result.ranges.push(statement);
    else (sorter.isParameterValue(statement) ? result.values : result.equations).push(statement);
  }
  // The end of "x in (0, 1)" or of a list is no equation.
  const stray = result.equations
    .slice(1)
    .find(({ tokens }) => !tokens.some((token) => isDifferentiation(token) || isAnyOf(token, "=+-")));
  if (stray !== undefined)
    throw new ParasolError("syntax", "this is neither an equation nor a condition", stray.tokens[0].position);
  return result;
}

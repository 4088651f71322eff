// Finds where one statement ends and the next begins: at prose, at the end of a line, or before a condition.
import { CONNECTIVES, FILLERS, VERBS } from "../text/prose.js";
import { isAnyOf, isOperator, isSpaced, isWord, operator, type Token } from "./tokens.js";

const isBreak = (token: Token | undefined): boolean => isOperator(token, "\n");
const isRelation = (token: Token): boolean => ["=", "<", "->", "!=", ":="].some((text) => isOperator(token, text));

function isAmong(token: Token | undefined, words: ReadonlySet<string>): boolean {
  return token?.kind === "word" && token.order === 0 && token.subscript === null && words.has(token.text.toLowerCase());
}

function endsTerm(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== "operator" || isAnyOf(token, ")]'|"));
}

/** Replaces each run of prose by a semicolon. The "at" of y' = at + b is none, since no term stands beside it. */
function withoutProse(tokens: readonly Token[], text: string): Token[] {
  const result: Token[] = [];
  const firstRelation = tokens.findIndex(isRelation);
  const lastRelation = tokens.findLastIndex(isRelation);
  const isFollowed = (at: number): boolean => {
    const next = tokens[at + 1];
    if (next === undefined || next.kind !== "operator") return next !== undefined;
    return (
      isAnyOf(next, ":\n∂") ||
      (isAnyOf(next, "([|") && isSpaced(text, next)) ||
      (isAnyOf(next, "-") && isSpaced(text, next) && !/\s/.test(text[next.position + 1]))
    );
  };
  const isLonger = (token: Token): boolean => token.kind === "word" && token.text.length > 1;
  for (let at = 0; at < tokens.length; at++) {
    const before = result.at(-1);
    if (isWord(tokens[at], "in") && before?.kind === "word" && isAnyOf(tokens[at + 1], "([")) {
      result.push(operator("<", tokens[at].position));
      continue;
    }
    const isBetween =
      (endsTerm(before) && (at > firstRelation || isWord(tokens[at], "with"))) || isAnyOf(before, ",;\n");
    const starts =
      before === undefined || isAnyOf(before, ";\n")
        ? isAmong(tokens[at], VERBS) || (isBetween && isAmong(tokens[at], CONNECTIVES) && at < lastRelation)
        : isBetween && isAmong(tokens[at], CONNECTIVES) && (at < lastRelation || isWord(tokens[at], "for"));
    if (!starts || !isFollowed(at)) {
      result.push(tokens[at]);
      continue;
    }
    result.push(operator(";", tokens[at].position));
    const continues = (next: number): boolean =>
      [FILLERS, VERBS, CONNECTIVES].some((words) => isAmong(tokens[next], words)) &&
      isFollowed(next) &&
      (isLonger(tokens[next]) || isAmong(tokens[next + 1], FILLERS));
    while (continues(at + 1) || isAnyOf(tokens[at + 1], ":\n")) at++;
  }
  return result;
}

/** An equation's number, such as (2.1), stands apart at the end of its line. */
function withoutNumbers(tokens: readonly Token[], text: string): Token[] {
  const isNumberAt = (at: number): boolean =>
    isOperator(tokens[at], "(") &&
    tokens[at + 1]?.kind === "number" &&
    isOperator(tokens[at + 2], ")") &&
    (at + 3 === tokens.length || isBreak(tokens[at + 3])) &&
    (isBreak(tokens[at - 1]) ||
      (endsTerm(tokens[at - 1]) &&
        /(\s\s|\t)$/.test(text.slice(Math.max(0, tokens[at].position - 2), tokens[at].position))));
  return tokens.filter((_, at) => ![at, at - 1, at - 2].some(isNumberAt));
}

/** An equation may run over several lines, so the end of a line separates only where a second relation needs it to. */
export function separated(typed: readonly Token[], text: string): Token[] {
  const tokens = withoutNumbers(withoutProse(typed, text), text);
  /** For each open bracket: whether its statement has a relation, and the best place since then for a new one to start. */
  const levels = [{ hasRelation: false, start: -1, rank: 0, open: -1 }];
  const starts = new Set<number>();
  for (const [at, token] of tokens.entries()) {
    const level = levels[levels.length - 1];
    const offer = (rank: number): void => {
      if (level.hasRelation && rank >= level.rank) Object.assign(level, { start: at, rank });
    };
    if (isAnyOf(token, "([")) levels.push({ hasRelation: false, start: -1, rank: 0, open: at });
    else if (isAnyOf(token, ")]") && levels.length > 1) levels.pop();
    else if (isAnyOf(token, ",;") || isOperator(token, ":=")) {
      if (isOperator(token, ":=") && level.hasRelation && level.start >= 0) starts.add(level.start);
      Object.assign(level, { hasRelation: false, start: -1, rank: 0 });
    } else if (isBreak(token) && endsTerm(tokens[at - 1])) offer(isAnyOf(tokens[at + 1], "+-*/") ? 2 : 3);
    else if (token.kind === "word" && endsTerm(tokens[at - 1]) && isSpaced(text, token)) {
      // In "y' = x y(0) = 1" only a space parts them.
      if (isAnyOf(tokens[at + 1], "([") && tokens[at + 2]?.kind === "number" && isRelation(tokens[at + 4] ?? token))
        offer(1);
    } else if (isRelation(token)) {
      if (level.start >= 0) starts.add(level.start);
      // Conditions may follow an equation in brackets.
      const isAside =
        levels.at(-2)?.hasRelation &&
        (isBreak(tokens[level.open - 1]) || (endsTerm(tokens[level.open - 1]) && isSpaced(text, tokens[level.open])));
      if (isAside) starts.add(level.open);
      Object.assign(level, { hasRelation: true, start: -1, rank: 0 });
    }
  }
  return tokens.flatMap((token, at) => [
    ...(starts.has(at) ? [operator(";", token.position)] : []),
    ...(isBreak(token) ? [] : [token]),
  ]);
}

// Cuts a text into its statements, and unpacks the calls of other systems' solvers.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import { MAX_EQUATION_LENGTH, checkLength, checkNesting } from "../size.js";
import { DECIMAL_COMMA } from "./parser.js";
import { tokenizeStatements } from "./tokens/tokenize.js";
import {
  isAnyOf,
  isDifferentiation,
  isOperator,
  isWord,
  nameList,
  nameOf,
  operator,
  partnersOf,
  splitAt,
  wordsOf,
  type Token,
} from "./tokens/tokens.js";

export interface Statement {
  readonly tokens: readonly Token[];
  /** As it was typed, with any other statements. */
  readonly text: string;
}

/** What a text holds. `unknowns` and `variables` are those that it names outside its equations. */
export interface Contents {
  readonly statements: Statement[];
  readonly unknowns: string[];
  readonly variables: string[];
}

/** Those of the largest system, with its conditions and the values of its parameters. */
export const MAX_STATEMENTS = 400;

const SOLVER = /^(N?DSolve(Value)?|p?dsolve|dsolve_system|p?desolve|ode2|contrib_ode|solve)$/;
/** Maxima's, which take a solution and then points and values. */
const FITTER = /^(ic1|ic2|bc2)$/;

/** Whether one pair of brackets encloses all from `open` on. */
function isEnclosed(tokens: readonly Token[], open: number): boolean {
  return isAnyOf(tokens[open], "([") && partnersOf(tokens)[open] === tokens.length - 1;
}

function isSolverCall(tokens: readonly Token[], pattern: RegExp): boolean {
  return tokens[0]?.kind === "word" && pattern.test(nameOf(tokens[0])) && isEnclosed(tokens, 1);
}

function itemsOf(tokens: readonly Token[]): Token[][] {
  return isEnclosed(tokens, 0) ? splitAt(tokens.slice(1, -1), ",") : [[...tokens]];
}

/** The name and the variables of y or y(x), if that is all. */
function declarationIn(tokens: readonly Token[]): { name: string; variables: string[] } | null {
  const [word] = tokens;
  const variables = nameList(tokens, 1) ?? [];
  const isWhole = tokens.length === (variables.length === 0 ? 1 : 2 * variables.length + 2);
  return isWhole && word.kind === "word" && word.order === 0 ? { name: nameOf(word), variables } : null;
}

/** SymPy's y(x).diff(x).subs(x, 0) is y'(0). */
function withoutSubs(tokens: readonly Token[]): Token[] {
  const at = tokens.findIndex((token, k) => isOperator(token, ".") && isWord(tokens[k + 1], "subs"));
  if (at < 0) return [...tokens];
  return [tokens[0], tokens[at + 2], ...tokens.slice(at + 5)];
}

class StatementReader implements Contents {
  readonly statements: Statement[] = [];
  readonly unknowns: string[] = [];
  readonly variables: string[] = [];
  private readonly labels = new Set<string>();
  private count = 0;
  private readonly primed = new Set<string>();

  constructor(private readonly text: string) {}

  read(tokens: readonly Token[], depth: number): void {
    checkNesting(depth, tokens[0]?.position ?? 0);
    const parts = splitAt(tokens, ",;").filter((part) => part.length > 0);
    for (const [k, part] of parts.entries()) {
      const isNumberAfterComma =
        /\d,$/.test(this.text.slice(0, part[0].position).slice(-2)) && part[0].kind === "number";
      if (k > 0 && isNumberAfterComma && !part.some(isDifferentiation))
        throw new ParasolError("syntax", DECIMAL_COMMA, part[0].position - 1);
      this.statement(part, depth);
    }
  }

  private statement(tokens: readonly Token[], depth: number): void {
    const [first, second] = tokens;
    this.counted();
    const isAssigned = isOperator(second, "=") && [SOLVER, FITTER].some((name) => isSolverCall(tokens.slice(2), name));
    if (first.kind === "word" && (isOperator(second, ":=") || isOperator(second, ":") || isAssigned)) {
      const isValue = !tokens.slice(2).some((token) => isDifferentiation(token) || isAnyOf(token, "=,"));
      if (isValue) return this.add([first, operator("=", second.position), ...tokens.slice(2)]);
      this.labels.add(nameOf(first));
      return this.read(tokens.slice(2), depth + 1);
    }
    if (isSolverCall(tokens, SOLVER)) return this.solverCall(splitAt(tokens.slice(2, -1), ","), depth + 1);
    if (isSolverCall(tokens, FITTER)) return this.read(tokens.slice(2, -1), depth + 1);
    if (isEnclosed(tokens, 0) && splitAt(tokens.slice(1, -1), ",;=").length > 1)
      return this.read(tokens.slice(1, -1), depth + 1);
    if (tokens.length === 1 && (isOperator(first, "%") || (first.kind === "word" && this.labels.has(nameOf(first)))))
      return;
    const declared = this.statements.length > 0 ? declarationIn(tokens) : null;
    if (declared === null) return this.add(tokens);
    this.declare(
      declared,
      this.unknowns.length > 0 && declared.variables.length === 0 && !this.isDifferentiated(declared.name),
    );
  }

  private counted(): void {
    // A statement may be counted once for each bracket and label around it.
    if (++this.count > 3 * MAX_STATEMENTS)
      throw new ParasolError("limit", `a text has at most ${MAX_STATEMENTS} statements`);
  }

  private add(tokens: readonly Token[]): void {
    this.statements.push({ tokens, text: this.text });
    for (const word of wordsOf(tokens)) if (word.order > 0) this.primed.add(nameOf(word));
  }

  private isDifferentiated(name: string): boolean {
    return [...this.primed].some((word) => word.endsWith(name));
  }

  /** A name that has no derivative and comes first, as in "y' = y, x", is a variable too. */
  private declare({ name, variables }: { name: string; variables: string[] }, isVariable: boolean): void {
    this.counted();
    const isUnknown = !isVariable && (variables.length > 0 || this.isDifferentiated(name) || !/^[xt]$/.test(name));
    (isUnknown ? this.unknowns : this.variables).push(name);
    this.variables.push(...variables);
  }

  /** The equations come first, and then the unknowns, the variables and options. */
  private solverCall([equations, ...others]: Token[][], depth: number): void {
    this.read(equations, depth);
    const names = new Set(this.statements.flatMap(({ tokens }) => wordsOf(tokens).map(nameOf)));
    for (const [place, argument] of others.entries()) {
      const isKeyword =
        argument[0]?.kind === "word" &&
        argument[0].order === 0 &&
        (isOperator(argument[1], "=") || isOperator(argument[1], "->"));
      if (isKeyword && isWord(argument[0], "ics")) {
        for (const item of itemsOf(argument.slice(2)))
          this.add(withoutSubs(item).map((token) => (isOperator(token, ":") ? operator("=", token.position) : token)));
      } else if (!isKeyword && splitAt(argument, "=").length > 1) this.add(argument);
      else if (!isKeyword) {
        const items = itemsOf(argument);
        // NDSolve's {x, 0, 10} is a variable with its range.
        const isRange = items.length === 3 && items.some((item) => declarationIn(item) === null);
        for (const declared of (isRange ? items.slice(0, 1) : items).map(declarationIn))
          if (declared !== null && names.has(declared.name))
            this.declare(declared, place > 0 && declared.variables.length === 0);
      }
    }
  }
}

export function contentsOf(texts: readonly string[], deadline?: Deadline): Contents {
  const readers = texts.map((text) => {
    checkLength(text, MAX_EQUATION_LENGTH);
    const reader = new StatementReader(text);
    reader.read(tokenizeStatements(text, deadline), 0);
    if (reader.statements.length === 0) throw new ParasolError("syntax", "the equation is empty", 0);
    return reader;
  });
  return {
    statements: readers.flatMap(({ statements }) => statements),
    unknowns: [...new Set(readers.flatMap(({ unknowns }) => unknowns))],
    variables: [...new Set(readers.flatMap(({ variables }) => variables))],
  };
}

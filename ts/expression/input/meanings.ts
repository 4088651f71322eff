// Settles what each word means: an unknown or its derivative, a function, or a factor before a bracket.
import { ParasolError } from "../../kernel/errors.js";
import { checkedOrder } from "../size.js";
import { CONSTANTS, FUNCTIONS, GREEK_LETTERS, factorsOf } from "../vocabulary.js";
import { isFunctionLike } from "./names.js";
import {
  argumentsIn,
  derivativeTokens,
  isOperator,
  isWord,
  nameOf,
  partnersOf,
  splitAt,
  textOf,
  variableList,
  wordsOf,
  type Token,
  type Word,
} from "./tokens/tokens.js";
import type { Spelling } from "./words.js";

export interface Scope extends Spelling {
  readonly unknowns: readonly string[];
  readonly variables: readonly string[];
  readonly functions: readonly string[];
  readonly parameters: readonly string[];
  /** The names that have primes or their like. */
  readonly primed: ReadonlySet<string>;
  /** Whether each unknown is written as y(x) is, wherever it occurs. */
  readonly isAlwaysApplied: boolean;
  readonly hasIntegral: boolean;
}

const MAX_SHOWN = 40;

function isAtVariables(tokens: readonly Token[], at: number, variables: readonly string[]): boolean {
  return variableList(tokens, at + 1)?.every((name) => variables.includes(name)) ?? false;
}

/** `all` are the tokens of every equation of the problem. */
export function scopeOf(
  all: readonly Token[],
  roles: Omit<Scope, "primed" | "isAlwaysApplied" | "hasIntegral">,
): Scope {
  const occurrences = all.flatMap((token, at) =>
    token.kind === "word" && roles.unknowns.includes(nameOf(token)) ? [at] : [],
  );
  return {
    ...roles,
    primed: new Set(wordsOf(all).flatMap((word) => (word.order > 0 ? [nameOf(word)] : []))),
    isAlwaysApplied:
      occurrences.every((at) => isOperator(all[at + 1], "(")) &&
      occurrences.some((at) => isAtVariables(all, at, roles.variables)),
    hasIntegral: all.some((token) => isWord(token, "Integral")),
  };
}

function fail(message: string, { position }: Token): never {
  throw new ParasolError("syntax", message, position);
}

function shown(word: Word, args: readonly Token[]): string {
  const text = textOf(args).replace(/(?<=[\w)'])-/g, " - ");
  return `${textOf([word])}(${text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text})`;
}

function mentions(tokens: readonly Token[], names: readonly string[]): boolean {
  return wordsOf(tokens).some((word) => names.includes(nameOf(word)));
}

/** The variables of each derivative, or null if the word is no unknown. */
function differentiationOf(
  word: Word,
  { unknowns, variables, warn, primed }: Scope,
): { name: string; by: string[] } | null {
  const isPartial = !unknowns.includes(nameOf(word));
  const name = isPartial ? word.text : nameOf(word);
  if (!unknowns.includes(name)) return null;
  const subscripts = isPartial ? factorsOf(word.subscript ?? "") : [];
  if (isPartial) {
    const fits = subscripts.join("") === word.subscript && subscripts.every((each) => variables.includes(each));
    const isBesidePrime = variables.length === 1 && primed.has(name);
    if (!fits || isBesidePrime) {
      const mayBeMeant = variables.length > 1 ? /^[a-z]$/ : /^(ss|st)$/;
      if (fits || (!isBesidePrime && mayBeMeant.test(word.subscript ?? "")))
        warn(`${nameOf(word)} is read as a name of its own. For a derivative, write ∂${name}/∂${word.subscript?.[0]}.`);
      return null;
    }
  }
  if (word.order > 0 && word.by === null && variables.length > 1)
    fail(`a prime is ambiguous with the variables ${variables.join(", ")}; write ${name}_${variables[0]}`, word);
  const by = [...subscripts, ...(word.by ?? new Array<string>(word.order).fill(variables[0]))];
  checkedOrder(by.length, word.position);
  const stray = by.find((each) => !variables.includes(each));
  if (stray !== undefined)
    fail(`${name} is differentiated by ${stray}, which is not a variable (${variables.join(", ")})`, word);
  return { name, by: by.sort((a, b) => variables.indexOf(a) - variables.indexOf(b)) };
}

/** For a bracket after an unknown that does not hold its variables. If this returns, the bracket is a factor. */
function checkFactor(word: Word, args: readonly Token[], scope: Scope): void {
  const { unknowns, variables, notation, warn, isAlwaysApplied } = scope;
  if (mentions(args, unknowns) && !word.isCall) return;
  const isApplied = word.isCall || splitAt(args, ",").length > 1 || (isAlwaysApplied && notation !== "mathematica");
  if (!mentions(args, variables)) {
    if (isApplied || (args.length === 1 && args[0].kind === "number"))
      fail(`a value of ${word.text} at a point belongs in a condition, not in the equation`, word);
  } else if (isApplied) {
    fail(
      `${shown(word, args)} makes this a delay equation, or a functional one; the unknown can be taken only at ${variables.join(", ")}`,
      word,
    );
  } else if (
    notation !== "mathematica" &&
    (splitAt(args, "+-").length === 1 ||
      (mentions(args.slice(0, 1), variables) && args.length === 3 && isOperator(args[1], "-")))
  ) {
    warn(
      `${shown(word, args)} is read as a product. If it is a value of ${word.text}, this is a delay equation, which cannot be solved.`,
    );
  }
}

/** Each unknown becomes one word that lists its differentiations, without the (x) of y(x). */
export function withUnknowns(tokens: readonly Token[], scope: Scope): Token[] {
  const argumentsAt = argumentsIn(tokens);
  const result: Token[] = [];
  /** By unknown, its variables as they were first written. Beside u(x, y), u(y, x) is a value at another point. */
  const orders = new Map<string, string>();
  const isAsBefore = (name: string, args: readonly Token[]): boolean => {
    if (args.length === 1) return true;
    if (!orders.has(name)) orders.set(name, textOf(args));
    return orders.get(name) === textOf(args);
  };
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const found = token.kind === "word" ? differentiationOf(token, scope) : null;
    if (token.kind !== "word" || found === null) {
      result.push(token);
      continue;
    }
    const args = argumentsAt(at);
    if (args !== null && isAtVariables(tokens, at, scope.variables) && isAsBefore(found.name, args))
      at += args.length + 2;
    else if (args !== null) checkFactor(token, args, scope);
    const { name, by } = found;
    result.push({ ...token, text: name, subscript: null, order: by.length, by, isCall: false });
  }
  return result;
}

type Reading = "call" | "product" | "either";

/** What the bracket after a name says by itself. */
function readingOf(word: Word, args: readonly Token[], next: Token | undefined, scope: Scope): Reading {
  const { main, notation, functions, hasIntegral } = scope;
  const name = nameOf(word);
  if (word.isCall || word.order > 0 || functions.includes(name)) return "call";
  if (notation === "mathematica" || name === "pi") return "product";
  const items = splitAt(args, ",");
  const isName = ([first, ...rest]: Token[]): boolean =>
    rest.length === 0 && first?.kind === "word" && first.order === 0;
  if (items.every((item) => isName(item) && mentions(item, main))) return "call";
  if (CONSTANTS.has(name) || name === "D") return "product";
  if (
    notation === "code" ||
    (/^[A-Za-z]{3,}$/.test(name) && !GREEK_LETTERS.has(name) && !word.isWhole && mentions(args, main))
  )
    return "call";
  // A bracket with commas is no factor. But with a number, as in J(0, x), a known function is likely meant.
  if (items.length > 1)
    return isFunctionLike(name) || items.every((item) => wordsOf(item).length > 0) ? "call" : "product";
  if (isName(args as Token[]) && hasIntegral) return "call";
  return isFunctionLike(name) && args.length === 1 && args[0].kind === "word" && !isOperator(next, "^")
    ? "call"
    : "either";
}

/** A product that might be a call: the name is one for functions, or a product would not need the brackets. */
function warnOfProduct(
  word: Word,
  args: readonly Token[],
  next: Token | undefined,
  { main, variables, warn }: Scope,
): void {
  const name = nameOf(word);
  const isShift = args.length >= 3 && mentions(args.slice(0, 1), variables) && isOperator(args[1], "-");
  if (isShift && /^(u|U|H|theta|Theta)$/.test(name))
    return warn(
      `${shown(word, args)} is read as a product. For the step function, write Heaviside in place of ${name}.`,
    );
  const needsBrackets = splitAt(args, "+-").length > 1 || isOperator(next, "^");
  if (
    mentions(args, main) &&
    (isFunctionLike(name) || !needsBrackets || (/^[A-Za-z]{3,}$/.test(name) && !GREEK_LETTERS.has(name)))
  )
    warn(`${shown(word, args)} is read as a product. For an arbitrary function, list ${name} in functions.`);
}

/** The letters that are known functions at some arguments, and coefficients at others. */
function asGreekFunction(
  word: Word,
  args: readonly Token[],
  isBare: boolean,
  { unknowns, variables, main, notation, warn }: Scope,
): Word | null {
  if (
    word.text === "delta" &&
    !isBare &&
    mentions(args, variables) &&
    !mentions(args, unknowns) &&
    !args.some((token) => isOperator(token, "^"))
  ) {
    warn(
      `${shown(word, args)} is read as Dirac's impulse. For a factor or an arbitrary function, list delta in parameters or functions.`,
    );
    return { ...word, text: "DiracDelta", isCall: true };
  }
  if (word.text !== "gamma") return null;
  const isCall = word.isCall ?? (notation === "code" || (notation === "plain" && !isBare && !mentions(args, main)));
  if (isCall && notation === "plain")
    warn(`${shown(word, args)} is read as the gamma function. For a product, write gamma*(...).`);
  if (!isCall && !isBare && notation === "plain" && splitAt(args, "+-").length === 1)
    warn(`${shown(word, args)} is read as a product. For a function of the variable, give it another name.`);
  return { ...word, isCall };
}

/** Whether a constant leads the arguments, as in P(n, x). */
function hasIndex(args: readonly Token[], main: readonly string[]): boolean {
  const items = splitAt(args, ",");
  return items.length > 1 && !mentions(items[0], main);
}

/** Marks the names that are functions. One that is called once is a function wherever it occurs. */
export function withCalls(lists: readonly (readonly Token[])[], scope: Scope): Token[][] {
  const { main, unknowns, variables, parameters, warn } = scope;
  const bare = new Set<string>();
  /** With the variables or unknowns that a bare occurrence is taken at. */
  const called = new Map(scope.functions.map((name): [string, readonly string[]] => [name, variables]));
  const isNamed = (word: Word): boolean => main.includes(nameOf(word)) || parameters.includes(nameOf(word));
  const isOpen = (token: Token): token is Word =>
    token.kind === "word" && !isNamed(token) && (!FUNCTIONS.has(token.text) || token.text === "gamma");
  // Most equations have no name that could be a function.
  const mayBeFunction = (token: Token, at: number, tokens: readonly Token[]): boolean =>
    token.kind === "word" &&
    (FUNCTIONS.has(token.text)
      ? isNamed(token) || token.text === "gamma"
      : !isNamed(token) && (token.order > 0 || isOperator(tokens[at + 1], "(")));
  if (called.size === 0 && !lists.some((tokens) => tokens.some(mayBeFunction)))
    return lists.map((tokens) => [...tokens]);
  const located = lists.map((tokens) => {
    const [argumentsAt, partners] = [argumentsIn(tokens), partnersOf(tokens)];
    return tokens.map((token, at) => ({
      token,
      args: isOpen(token) ? argumentsAt(at) : null,
      next: tokens[partners[at + 1] + 1],
    }));
  });
  for (const { token, args } of located.flat()) if (isOpen(token) && args === null) bare.add(nameOf(token));
  const isGreek = (word: Word, args: Token[]): boolean =>
    asGreekFunction(word, args, bare.has(word.text), { ...scope, warn: () => {} }) !== null;
  for (const { token, args, next } of located.flat()) {
    if (!isOpen(token)) continue;
    const name = nameOf(token);
    if (
      args === null &&
      token.order > 0 &&
      (isFunctionLike(name) || token.by?.every((each) => unknowns.includes(each)))
    )
      called.set(name, token.by?.slice(0, 1) ?? variables);
    if (args === null || (!called.has(name) && isGreek(token, args)) || readingOf(token, args, next, scope) !== "call")
      continue;
    const names = wordsOf(args).map(nameOf);
    if (!called.has(name) || names.every((each) => main.includes(each)))
      called.set(name, args.length === 2 * names.length - 1 ? names : variables);
    if (name.length > 2 && !GREEK_LETTERS.has(name) && !/[_\d']/.test(name) && !scope.functions.includes(name))
      warn(`${name} is not a known function, so it is read as an arbitrary one. For a product, write * after it.`);
    else if (!isFunctionLike(name) && !scope.functions.includes(name) && hasIndex(args, main))
      warn(`${name} is not a known function, so it is read as an arbitrary one.`);
    else if (
      scope.notation === "code" &&
      !isFunctionLike(name) &&
      !scope.functions.includes(name) &&
      splitAt(args, "+-").length > 1
    )
      warn(`${shown(token, args)} is read as an arbitrary function. For a product, write * after ${name}.`);
  }
  return located.map((tokens) =>
    tokens.flatMap(({ token, args, next }): Token[] => {
      if (token.kind === "word" && isNamed(token)) return [{ ...token, isCall: false }];
      if (!isOpen(token)) return [token];
      const name = nameOf(token);
      const at = called.get(name);
      if (at === undefined) {
        const greek = args && asGreekFunction(token, args, bare.has(name), scope);
        if (greek === null && args !== null && scope.notation !== "mathematica")
          warnOfProduct(token, args, next, scope);
        return [greek ?? { ...token, isCall: false }];
      }
      if (args !== null) return [{ ...token, isCall: true }];
      if (!scope.functions.includes(name) && !token.by)
        warn(`${name} stands without an argument, and is read as ${name}(${at.join(", ")}).`);
      const [, ...application] = derivativeTokens({ name, by: [], applied: at }, token.position);
      return [{ ...token, isCall: true }, ...application];
    }),
  );
}

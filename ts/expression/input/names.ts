// Decides which names are the unknowns, and which the variables.
import { ParasolError } from "../../kernel/errors.js";
import type { Roles } from "../formula.js";
import { FUNCTIONS, factorsOf, isReserved } from "../vocabulary.js";
import {
  isAnyOf,
  isDifferentiation,
  isOperator,
  nameList,
  nameOf,
  partnersOf,
  splitAt,
  variableList,
  wordsOf,
  type Token,
  type Word,
} from "./tokens/tokens.js";
import { MAX_NEW_LETTERS } from "./words.js";

export interface StatedRoles extends Partial<Roles> {
  readonly unknowns?: readonly string[];
}

const MAX_VARIABLES = 100;
/** The likeliest first. */
const USUAL_UNKNOWNS = ["y", "x", "z", "u", "v", "w"];

/** Each such word is compared with all the others. An equation may have only half as many names. */
const MAX_MARKED_WORDS = 400;

export function checkMarkedCount(count: number): void {
  if (count > MAX_MARKED_WORDS)
    throw new ParasolError("limit", `the text has more than ${MAX_MARKED_WORDS} names with derivatives`);
}

/** The order of an unknown's arguments where nothing shows it: alphabetical, with the time last. */
export function timeLast(a: string, b: string): number {
  return Number(a === "t") - Number(b === "t") || (a < b ? -1 : Number(a > b));
}

/** The letters by which books name functions that are given. */
export function isFunctionLike(name: string): boolean {
  return /^([fghFGH]|(var)?phi|psi|Phi|Psi)(_?\d+)?$/.test(name);
}

/** Whether a subscript reads as the variables of a partial derivative, unlike that of k_on. */
function namesVariables(subscript: string | null): boolean {
  return /^([r-z]|theta|phi|rho|tau)+$/.test(subscript ?? "") && !/^(ss|st|surr|sys|out)$/.test(subscript ?? "");
}

/** Whether a formula is a differential equation. The f'(x) in a solution does not make it one. */
export function hasDerivative(tokens: readonly Token[], { unknown, unknowns = [] }: StatedRoles): boolean {
  const stated = unknown === undefined ? unknowns : [unknown, ...unknowns];
  const solvedFor = tokens[0]?.kind === "word" && isOperator(tokens[1], "=") ? tokens[0].text : null;
  return tokens.some((token, at) => {
    if (token.kind !== "word") return isDifferentiation(token);
    const { text, subscript, order } = token;
    if (order === 0)
      return stated.length === 0
        ? /^[r-z]+$/.test(subscript ?? "")
        : stated.includes(text) && namesVariables(subscript);
    const isGiven =
      stated.length > 0
        ? !stated.includes(nameOf(token)) && text.length < 4 && !stated.includes(text.slice(-1))
        : solvedFor !== null && ![solvedFor, ...USUAL_UNKNOWNS].includes(text);
    return !(isGiven && isOperator(tokens[at + 1], "("));
  });
}

/** The name that has the derivative in a word such as xy' or Vout'. */
function differentiatedName(word: Word, words: readonly Word[], isSystem: boolean): string {
  const { text, by, subscript, order, isWhole } = word;
  const factors = factorsOf(text);
  const last = factors[factors.length - 1];
  if (by !== null || isWhole || isReserved(text) || factors.length === 1 || factors.length > 2 + MAX_NEW_LETTERS)
    return order > 0 ? nameOf(word) : text;
  // The components of a velocity or a momentum.
  if (isSystem && /^[vp][xyz]$/.test(text)) return nameOf(word);
  const endsAlike = words.filter((other) => other.text.endsWith(last) && !isReserved(other.text));
  const recurs = endsAlike.some((other) => other.text === text && other.order === 0);
  const standsAlone =
    last !== "t" && words.some((other) => other.text === last && (!isSystem || other.order > 0 || !recurs));
  const isProduct =
    standsAlone ||
    (/[yu]/.test(last) && (!recurs || (/[xt]/.test(text) && !isSystem))) ||
    (!recurs &&
      last !== "t" &&
      (isReserved(last) || endsAlike.some((other) => other.text !== text && other.text.length <= text.length + 1)));
  return (isProduct ? last : text) + (order > 0 && subscript !== null ? `_${subscript}` : "");
}

interface Mark {
  readonly name: string;
  readonly word: Word;
  readonly isApplied: boolean;
}

/** The occurrences of derivatives. Subscripts count only if there is no other kind. */
function marksIn(tokens: readonly Token[], isSystem: boolean, functions: readonly string[]): Mark[] {
  const words = [...new Map(wordsOf(tokens).map((word) => [`${word.text} ${word.order > 0}`, word])).values()];
  const names = new Map<string, string>();
  const marks = (isMarked: (word: Word) => boolean): Mark[] =>
    tokens.flatMap((word, at) => {
      if (word.kind !== "word" || !isMarked(word) || functions.includes(nameOf(word))) return [];
      const key = `${nameOf(word)} ${word.by === null}`;
      const name = names.get(key) ?? differentiatedName(word, words, isSystem);
      checkMarkedCount(names.set(key, name).size);
      return [{ name, word, isApplied: isOperator(tokens[at + 1], "(") }];
    });
  const primed = marks(({ order }) => order > 0);
  // In m x'' = -dV/dx the function V is given.
  const inner = new Set(primed.map(({ name }) => name));
  if (primed.length > 0)
    return primed.filter(({ word, name }) => !word.by?.some((each) => each !== name && inner.has(each)));
  const partial = marks(({ subscript }) => namesVariables(subscript));
  return partial.length > 0 || tokens.some(isDifferentiation)
    ? partial
    : marks(({ subscript }) => /^[a-z]+$/.test(subscript ?? ""));
}

/** Narrows too many candidates to those that are likelier to be unknowns than given functions. */
function likeliest(marks: readonly Mark[], count: number): string[] {
  const namesOf = (some: readonly Mark[]): string[] => [...new Set(some.map(({ name }) => name))];
  const lastSubscripts = new Map(marks.map(({ name, word }) => [name, word.subscript]));
  const tests: ((mark: Mark) => boolean)[] =
    marks[0]?.word.order === 0
      ? [({ name }) => name === "u", ({ name, word }) => word.subscript !== lastSubscripts.get(name)]
      : [
          ({ isApplied }) => !isApplied,
          ({ name }) => !isFunctionLike(name),
          ({ name, isApplied }) => !isApplied || !/^[a-rA-R]\d*$/.test(name),
        ];
  return tests.reduce((names, test) => {
    const kept =
      names.length > count ? namesOf(marks.filter((mark) => names.includes(mark.name) && test(mark))) : names;
    return kept.length >= count ? kept : names;
  }, namesOf(marks));
}

/** Names that may be unknowns though they have no derivative of their own, as in (x y)' = 1 or x' = y, x + y = t. */
function unmarked(tokens: readonly Token[], taken: readonly string[]): string[] {
  const partners = partnersOf(tokens);
  const at = tokens.findIndex((token) => isAnyOf(token, "∂'"));
  const operand =
    at < 0
      ? tokens
      : isOperator(tokens[at], "'")
        ? tokens.slice(Math.max(0, partners[at - 1] ?? 0), at)
        : splitAt(tokens.slice(at + 1, partners[at + 1] > 0 ? partners[at + 1] : undefined), "=")[0];
  const by = tokens.flatMap((token) => (token.kind === "number" ? [] : (token.by ?? [])));
  const isFree = (name: string): boolean => ![...taken, ...by].includes(name) && !FUNCTIONS.has(name) && name !== "pi";
  const applied = operand.flatMap((token, k) =>
    token.kind === "word" && nameList(operand, k + 1) && !isFunctionLike(token.text) ? [nameOf(token)] : [],
  );
  const names = wordsOf(operand).flatMap((word) =>
    word.isWhole || word.subscript !== null || word.text.length > 3 ? [nameOf(word)] : factorsOf(word.text),
  );
  const usual = USUAL_UNKNOWNS.filter((name) => names.includes(name));
  const ranked = [
    ...usual.filter((name) => applied.includes(name) || name === "y"),
    ...applied,
    ...usual,
    ...(at < 0 ? [] : names.toReversed()),
  ];
  return [...new Set(ranked)].filter(isFree);
}

/** `hasOperator` says that D differentiates. */
export function inferUnknowns(
  tokens: readonly Token[],
  count: number,
  stated: StatedRoles,
  hasOperator: boolean,
): string[] {
  if (stated.unknowns !== undefined) return [...stated.unknowns];
  if (stated.unknown !== undefined && count === 1) return [stated.unknown];
  const marks = marksIn(tokens, count > 1, stated.functions ?? []);
  const names = likeliest(marks, count);
  if (count === 1 && names.length > 1) {
    const { position, order } = marks.find(({ name }) => name === names[1])?.word ?? marks[0].word;
    const both = `both ${names[0]} and ${names[1]}`;
    throw order > 0
      ? new ParasolError(
          "unsupported",
          `${both} have derivatives, and an equation has one unknown; give an equation for each, or list one in functions`,
          position,
        )
      : new ParasolError("invalid-problem", `${both} could be the unknown; say which it is`, position);
  }
  const isDifferential = names.length > 0 || hasOperator || tokens.some(isDifferentiation);
  const taken = [...names, ...(stated.variables ?? []), ...(stated.functions ?? []), ...(stated.parameters ?? []), "D"];
  const others = isDifferential && names.length < count ? unmarked(tokens, taken) : [];
  // Beside y, an x that has no derivative is the variable, unless there is a t.
  const isVariable = (name: string): boolean =>
    name === "x" && names.length > 0 && !wordsOf(tokens).some(({ text, by }) => text === "t" || by !== null);
  const unknowns = [
    ...names,
    ...others
      .filter((name) => !isVariable(name))
      .slice(0, count - names.length)
      .sort(),
  ];
  if (unknowns.length === 0)
    throw new ParasolError("invalid-problem", "the equation has no derivative; write one as y', dy/dx or u_x");
  return unknowns;
}

/** The variables that subscripts of the unknowns name. Beside an ordinary derivative, T_s is a name. */
function subscriptVariables(
  words: readonly Word[],
  unknowns: readonly string[],
  explicit: readonly string[],
): string[] {
  const subscripts = words.flatMap((word) =>
    !unknowns.includes(nameOf(word)) &&
    unknowns.some((name) => word.text.endsWith(name)) &&
    /^[a-z]+$/.test(word.subscript ?? "")
      ? [word.subscript ?? ""]
      : [],
  );
  const isOrdinary = words.some(({ order, isPartial }) => order > 0 && !isPartial);
  const likely = subscripts.filter((each) =>
    isOrdinary ? explicit.length > 0 && /^[xyzt]+$/.test(each) : namesVariables(each),
  );
  // Beside one other second derivative, u_ss is no steady state.
  if (
    !isOrdinary &&
    subscripts.includes("ss") &&
    new Set(likely.join("")).size === 1 &&
    likely.some((each) => each.length > 1)
  )
    likely.push("ss");
  return (likely.length > 0 || isOrdinary || explicit.length > 0 ? likely : subscripts).flatMap(factorsOf);
}

/** A partial equation with derivatives in x alone may show its other variables in a function, as h(x, t) does. */
function variablesBeside(tokens: readonly Token[], x: string, taken: readonly string[]): string[] {
  const shown = tokens.flatMap((token, at) => {
    const names = token.kind === "word" && !FUNCTIONS.has(token.text) ? variableList(tokens, at + 1) : null;
    return names?.includes(x)
      ? names.filter((name) => name === x || (/^[txyz]$/.test(name) && !taken.includes(name)))
      : [];
  });
  return [...new Set([...shown, x])];
}

export function inferVariables(
  tokens: readonly Token[],
  unknowns: readonly string[],
  parameters: readonly string[] = [],
): string[] {
  const words = wordsOf(tokens);
  const explicit = tokens
    .flatMap((token) => (token.kind === "number" ? [] : (token.by ?? [])))
    .filter((name) => !unknowns.includes(name));
  const stated = new Set([...explicit, ...subscriptVariables(words, unknowns, explicit)]);
  for (const [at, token] of tokens.entries()) {
    const applied = token.kind === "word" && unknowns.includes(nameOf(token)) ? variableList(tokens, at + 1) : null;
    if (applied?.every((name) => !unknowns.includes(name))) return [...new Set([...applied, ...stated])];
  }
  if (stated.size === 1 && words.every(({ order, isPartial }) => order === 0 || isPartial))
    return variablesBeside(tokens, [...stated][0], [...unknowns, ...parameters]);
  if (stated.size > 0) return [...stated].sort();
  const occurs = (name: string): boolean =>
    words.some(
      ({ text, subscript, isWhole }) =>
        subscript === null &&
        !isWhole &&
        !isReserved(text) &&
        !unknowns.includes(text) &&
        factorsOf(text).length <= 1 + MAX_NEW_LETTERS &&
        factorsOf(text).includes(name),
    );
  const candidates = ["x", "t", "s"]
    .filter((name) => !unknowns.includes(name))
    .slice(0, unknowns.includes("x") || unknowns.includes("t") ? 1 : 2);
  return [candidates.find(occurs) ?? (unknowns.length > 1 ? candidates[candidates.length - 1] : candidates[0])];
}

export function checkRoles(
  unknowns: readonly string[],
  variables: readonly string[],
  { functions = [], parameters = [] }: StatedRoles,
): void {
  if (variables.length > MAX_VARIABLES)
    throw new ParasolError("limit", `an equation has at most ${MAX_VARIABLES} variables`);
  const names = [...unknowns, ...variables, ...new Set(functions), ...new Set(parameters)];
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined)
    throw new ParasolError(
      "invalid-problem",
      `${repeated} is named twice among the unknowns, variables, functions and parameters`,
    );
  if ([...unknowns, ...variables, ...functions].includes("pi"))
    throw new ParasolError("invalid-problem", "pi is a constant, so it cannot be the unknown or a variable");
  const known = functions.find((name) => FUNCTIONS.has(name));
  if (known !== undefined)
    throw new ParasolError("invalid-problem", `${known} is a known function, so it cannot be an arbitrary one`);
}

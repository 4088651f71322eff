// Conditions such as y(0) = 1, y'(pi) = a, y'(1) + 2*y(1) = 0, y(0) = y(1), y(oo) = 0 and "y(0) finite".
import type { Roles } from "../expression/formula.js";
import { parseExpression } from "../expression/input/parse.js";
import {
  quotient,
  freeSymbols,
  integer,
  isInteger,
  negation,
  product,
  sum,
  symbol,
  symbolNames,
  type Expression,
} from "../expression/tree.js";
import { FUNCTIONS } from "../expression/vocabulary.js";
import { ParasolError, type ErrorCode } from "../kernel/errors.js";

/** A derivative of an unknown at a place. */
export interface Evaluation {
  /** Its index among the unknowns. */
  readonly unknown: number;
  readonly order: number;
  readonly at: Expression;
  /** From which side the place is approached, if it was typed as in y(0+). */
  readonly side?: 1 | -1;
}

/** One value, at a finite place. */
export interface Condition extends Evaluation {
  readonly value: Expression;
}

/** A sum of multiples of values. A place may be `oo` or `-oo`. */
export interface LinearCondition {
  readonly terms: readonly (Evaluation & { readonly weight: Expression })[];
  /** Null if the sum only has to be bounded. */
  readonly value: Expression | null;
}

const MAX_LENGTH = 10_000;
const INFINITY = /^(?:oo|\\?inf(?:ty|inity)?|∞)$/i;
const BOUNDED = /^\s*(?:(.*?)\s+(?:is\s+)?(?:finite|bounded)|(?:\|(.*)\||abs\((.*)\))\s*<\s*(?:oo|\\?inf\w*|∞))\s*$/is;
/** Stands for a value while the text is parsed. No name that a user types looks like it. */
const PLACEHOLDER = "Q90210";

/** 1 for +∞, −1 for −∞, and else 0. */
export function infinitySign(at: Expression): number {
  return at.kind === "negation" ? -infinitySign(at.operand) : Number(at.kind === "symbol" && at.name === "oo");
}

/** The conditions that give one value at a finite place. */
export function plainConditions(conditions: readonly LinearCondition[]): Condition[] {
  return conditions.flatMap(({ terms: [{ weight, ...term }, ...others], value }) =>
    value && others.length === 0 && infinitySign(term.at) === 0
      ? [{ ...term, value: isInteger(value, 0n) ? value : quotient(value, weight) }]
      : [],
  );
}

/** Its finite places, its weights and its value. */
export function formulasOf({ terms, value }: LinearCondition): Expression[] {
  return [
    ...terms.flatMap(({ at, weight }) => (infinitySign(at) === 0 ? [at, weight] : [weight])),
    ...(value ? [value] : []),
  ];
}

function refuse(cause: string, code: ErrorCode = "invalid-problem"): never {
  throw new ParasolError(code, cause);
}

function placeOf(text: string): Pick<Evaluation, "at" | "side"> {
  const [, sign, word] = /^\s*([+−-]?)\s*(.*?)\s*$/s.exec(text) ?? [];
  if (INFINITY.test(word)) return { at: sign === "" || sign === "+" ? symbol("oo") : negation(symbol("oo")) };
  const [, place = text, side] = /^(.*?)\^?\{?([+-])\}?\s*$/s.exec(text) ?? [];
  return { at: parseExpression(place, []), ...(side && { side: side === "+" ? 1 : -1 }) };
}

/** The text with a placeholder for each value of an unknown. */
function withPlaceholders(text: string, { unknown, otherUnknowns = [], variables }: Roles): [string, Evaluation[]] {
  const unknowns = [unknown, ...otherUnknowns];
  const names = unknowns.toSorted((a, b) => b.length - a.length).join("|");
  const marks = String.raw`([\s'′″‴]*|\^\{?\((\d{1,2})\)\}?|_\{?(${variables[0]}+)\}?)`;
  const pattern = new RegExp(String.raw`\\?(${names})${marks}(?:\\left)?[([]`, "g");
  const evaluations: Evaluation[] = [];
  let [result, end] = ["", 0];
  for (const { 0: whole, 1: name, 2: primes, 3: count, 4: letters, index } of text.matchAll(pattern)) {
    const word = /[A-Za-z]*$/.exec(text.slice(0, index))?.[0] ?? "";
    if (index < end || (word !== "" && FUNCTIONS.has(word + name))) continue;
    const start = index + whole.length;
    let stop = start;
    for (let depth = 1; depth > 0; stop++) {
      if (stop === text.length) refuse("a bracket is not closed", "syntax");
      depth += Number("([".includes(text[stop])) - Number(")]".includes(text[stop]));
    }
    const order = count
      ? Number(count)
      : letters
        ? letters.length / variables[0].length
        : primes.normalize("NFKD").replace(/\s/g, "").length;
    result += `${text.slice(end, index)} ${PLACEHOLDER}${evaluations.length} `;
    evaluations.push({
      unknown: unknowns.indexOf(name),
      order,
      ...placeOf(text.slice(start, stop - 1).replace(/\\right$/, "")),
    });
    end = stop;
  }
  return [result + text.slice(end), evaluations];
}

/** The summands of an expression that is linear in the placeholders, each with the number of its placeholder or null. */
function linearTerms(node: Expression): [weight: Expression, index: number | null][] {
  const hasValue = (part: Expression): boolean => symbolNames(part).some((name) => name.startsWith(PLACEHOLDER));
  const mapped = (part: Expression, map: (weight: Expression) => Expression): [Expression, number | null][] =>
    linearTerms(part).map(([weight, index]) => [map(weight), index]);
  if (!hasValue(node)) return [[node, null]];
  if (node.kind === "symbol") return [[integer(1), Number(node.name.slice(PLACEHOLDER.length))]];
  if (node.kind === "negation") return mapped(node.operand, negation);
  if (node.kind === "sum") return node.terms.flatMap(linearTerms);
  if (node.kind === "quotient" && !hasValue(node.denominator))
    return mapped(node.numerator, (weight) => quotient(weight, node.denominator));
  const [factor, ...more] = node.kind === "product" ? node.factors.filter(hasValue) : [];
  if (node.kind !== "product" || more.length > 0) refuse("it must be linear in the values", "unsupported");
  return mapped(factor, (weight) => product(node.factors.map((each) => (each === factor ? weight : each))));
}

function linearCondition(text: string, roles: Roles): LinearCondition {
  const { unknown, otherUnknowns = [], variables } = roles;
  const usage = `write it as ${unknown}(0) = 1 or ${unknown}'(0) = 1`;
  if (text.length > MAX_LENGTH) refuse(usage, "syntax");
  const bounded = BOUNDED.exec(text)?.slice(1).join("");
  const [replacedText, evaluations] = withPlaceholders(bounded === undefined ? text : `${bounded} = 0`, roles);
  const sides = replacedText.split(/==?/);
  if (sides.length !== 2) refuse(usage, "syntax");
  if (evaluations.length === 0)
    refuse(
      otherUnknowns.length > 0
        ? `the unknowns are ${[unknown, ...otherUnknowns].join(", ")}`
        : `the unknown is ${unknown}`,
    );
  if (INFINITY.test(sides[1].replace(/^[\s+-]+|\s+$/g, ""))) refuse("a value must be finite", "unsupported");
  const placeholders = evaluations.map((_, k) => `${PLACEHOLDER}${k}`);
  const [left, right] = sides.map((side) =>
    parseExpression(side, [...placeholders, ...(roles.parameters ?? [])], roles.functions),
  );
  const summands = linearTerms(sum([left, negation(right)]));
  const condition = {
    terms: summands.flatMap(([weight, index]) => (index === null ? [] : [{ ...evaluations[index], weight }])),
    value:
      bounded === undefined ? sum(summands.flatMap(([term, index]) => (index === null ? [negation(term)] : []))) : null,
  };
  const names = formulasOf(condition).flatMap(freeSymbols);
  const stray = names.find((name) => [unknown, ...otherUnknowns, ...variables].includes(name));
  if (stray !== undefined) refuse(`the place and the value must be free of ${stray}`);
  if (names.some((name) => INFINITY.test(name))) refuse("only a place can be infinite", "unsupported");
  return condition;
}

function naming<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ParasolError)) throw error;
    refuse(`in the condition ${JSON.stringify(text.slice(0, 60))}: ${error.message}`, error.code);
  }
}

/** The point of a series. */
export function parsePoint(text: string, { unknown, variables }: Roles): Expression {
  const { at } = placeOf(text);
  const stray = freeSymbols(at).find((name) => [unknown, ...variables].includes(name));
  return stray === undefined ? at : refuse(`the point of a series must be free of ${stray}`);
}

export function parseLinearCondition(text: string, roles: Roles): LinearCondition {
  return naming(text, () => linearCondition(text, roles));
}

/** For work that needs one value at a finite place. */
export function parseCondition(text: string, roles: Roles): Condition {
  return naming(
    text,
    () =>
      plainConditions([linearCondition(text, roles)]).at(0) ??
      refuse("this needs one value at a finite place", "unsupported"),
  );
}

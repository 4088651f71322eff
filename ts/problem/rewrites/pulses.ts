// A product of steps, such as H(x − 1)·H(2 − x), is a sum of single steps. The differential field takes
// steps for independent, so it would neither shorten such a product nor see that it is one of its factors.
import type { Call } from "../../expression/formula.js";
import { checkedTree, differentiated } from "../../expression/input/differentiate.js";
import { parseExpression } from "../../expression/input/parse.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { print } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { replaced, withSides } from "../../expression/replace.js";
import {
  call,
  children,
  descendants,
  integer,
  negation,
  product,
  quotient,
  sum,
  symbolNames,
  type Expression,
} from "../../expression/tree.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";

/** The order of two places that are nearer, relative to their size, is not decided in doubles. */
const LEAST_GAP = 1e-9;
/** The sum has a copy of the term for each place. */
const MAX_STEPS = 400;
/** Where parameters decide the order of the places, each change has a step for every other place. */
const MAX_SYMBOLIC_STEPS = 6;

interface Step {
  /** The argument, or its negative if that falls. */
  readonly rising: Expression;
  readonly isFalling: boolean;
  /** NaN if it has parameters. */
  readonly place: number;
  /** The same as a formula. */
  readonly zero: Expression;
}

function stepsIn(root: Expression): Call[] {
  return descendants(root).filter((node) => node.kind === "call" && node.name === "Heaviside") as Call[];
}

function withValue(root: Expression, x: string, value: Expression): Expression {
  return replaced(root, (node) => (node.kind === "symbol" && node.name === x ? value : node));
}

/** Null unless the argument is a real linear function of x, whose slope has no parameters. */
function stepOf({ args: [u] }: Call, { variables: [x], unknowns }: ParsedProblem): Step | null {
  const degreeOf = (node: Expression): number => {
    if (node.kind === "symbol") return node.name === x ? 1 : unknowns.includes(node.name) ? Infinity : 0;
    if (node.kind === "derivative") return Infinity;
    const degrees = children(node).map(degreeOf);
    if (node.kind === "product") return degrees.reduce((a, b) => a + b);
    const isLinear = node.kind === "sum" || node.kind === "negation" || (node.kind === "quotient" && degrees[1] === 0);
    return isLinear ? Math.max(...degrees) : degrees.some((degree) => degree > 0) ? Infinity : 0;
  };
  if (degreeOf(u) !== 1 || symbolNames(u).includes("I")) return null;
  const valueOf = (node: Expression): Complex | null =>
    unlessUnreadable(() => new Evaluator(DOUBLES, new Map()).value(node));
  const [offset, rate] = [
    withValue(u, x, integer(0)),
    differentiated(u, x, { unknowns, variables: [x], parse: (text) => parseExpression(text, []) }),
  ];
  const [start, slope] = [offset, rate].map(valueOf);
  if (start?.isReal === false || !slope?.isReal || !(slope.size > LEAST_GAP * (start?.size ?? 0))) return null;
  const isFalling = slope.parts[0] < 0;
  const place = start ? -start.parts[0] / slope.parts[0] : NaN;
  return { rising: sum([isFalling ? negation(u) : u]), isFalling, place, zero: negation(quotient(offset, rate)) };
}

/** Its value left of all places, and the change at each. */
function asSumOfSteps(term: Expression, text: ParsedProblem): Expression {
  const isProductOfSteps = (node: Expression): boolean =>
    node.kind === "product" && node.factors.filter((factor) => stepsIn(factor).length > 0).length > 1;
  const [nodes, calls] = [descendants(term), stepsIn(term)];
  const hasImpulse = nodes.some((node) => node.kind === "call" && node.name === "DiracDelta");
  if (hasImpulse || calls.length > MAX_STEPS || !nodes.some(isProductOfSteps)) return term;
  const steps = new Map<string, Step>();
  for (const node of calls) {
    const step = node.args.length === 1 ? stepOf(node, text) : null;
    if (step === null) return term;
    steps.set(print(node), step);
  }
  const distinct = [...new Map([...steps.values()].map((step) => [print(step.rising), step])).values()];
  const isKnown = distinct.every(({ place }) => !Number.isNaN(place));
  // Any order is right. In this one, a comes before b and 2·a, as it is usually meant to.
  const byText = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);
  const ordered = distinct.sort((a, b) => (isKnown ? a.place - b.place : byText(print(a.rising), print(b.rising))));
  const numbers = ordered
    .map(({ place }) => place)
    .filter((place) => !Number.isNaN(place))
    .sort((a, b) => a - b);
  if (numbers.some((place, k) => k > 0 && place - numbers[k - 1] <= LEAST_GAP * Math.abs(place))) return term;
  if (!isKnown && ordered.length > MAX_SYMBOLIC_STEPS) return term;
  const indices = new Map(ordered.map(({ rising }, k) => [print(rising), k]));
  const not = (node: Expression): Expression =>
    node.kind === "integer" ? integer(1n - node.value) : sum([integer(1), negation(node)]);
  /** The term where the j-th step has this value. */
  const where = (isPast: (j: number) => Expression): Expression =>
    replaced(term, (node) => {
      const step = node.kind === "call" ? steps.get(print(node)) : undefined;
      if (step === undefined) return node;
      const value = isPast(indices.get(print(step.rising)) ?? 0);
      return step.isFalling ? not(value) : value;
    });
  /** 1 if the j-th place is left of the k-th. Each pair has one step, so that a tie is counted once. */
  const isBefore = (j: number, k: number): Expression => {
    const gap = ordered[k].place - ordered[j].place;
    if (!Number.isNaN(gap)) return integer(Number(gap > 0));
    return j > k ? not(isBefore(k, j)) : call("Heaviside", sum([ordered[k].zero, negation(ordered[j].zero)]));
  };
  const changes = ordered.map(({ rising }, k) => {
    const [before, after] = [0, 1].map((own) => where((j) => (j === k ? integer(own) : isBefore(j, k))));
    return product([sum([after, negation(before)]), call("Heaviside", rising)]);
  });
  return checkedTree(sum([where(() => integer(0)), ...changes]));
}

export function withSingleSteps(text: ParsedProblem): ParsedProblem {
  if (text.variables.length !== 1) return text;
  return withSides(text, (side) =>
    sum((side.kind === "sum" ? side.terms : [side]).map((term) => asSumOfSteps(term, text))),
  );
}

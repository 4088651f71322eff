// A product of steps at known places, such as H(x − 1)·H(2 − x), is a sum of single steps. The differential field takes
// steps for independent, so it would neither shorten such a product nor see that it is one of its factors.
import type { Call } from "../../expression/formula.js";
import { checkedTree } from "../../expression/input/differentiate.js";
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
  sum,
  type Expression,
} from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";

/** The order of two places that are nearer, relative to their size, is not decided in doubles. */
const LEAST_GAP = 1e-9;
/** The sum has a copy of the term for each place. */
const MAX_STEPS = 400;

interface Step {
  /** The argument, or its negative if that falls. */
  readonly rising: Expression;
  readonly isFalling: boolean;
  readonly place: number;
}

function stepsIn(root: Expression): Call[] {
  return descendants(root).filter((node) => node.kind === "call" && node.name === "Heaviside") as Call[];
}

/** Null unless the argument is a real linear function of x without parameters. */
function stepOf({ args: [u] }: Call, x: string): Step | null {
  const degreeOf = (node: Expression): number => {
    if (node.kind === "symbol") return node.name === x ? 1 : CONSTANTS.has(node.name) ? 0 : Infinity;
    if (node.kind === "derivative") return Infinity;
    const degrees = children(node).map(degreeOf);
    if (node.kind === "product") return degrees.reduce((a, b) => a + b);
    const isLinear = node.kind === "sum" || node.kind === "negation" || (node.kind === "quotient" && degrees[1] === 0);
    return isLinear ? Math.max(...degrees) : degrees.some((degree) => degree > 0) ? Infinity : 0;
  };
  if (degreeOf(u) !== 1) return null;
  const at = (value: number): Complex => new Evaluator(DOUBLES, new Map([[x, Complex.of(DOUBLES, value)]])).value(u);
  const [start, slope] = unlessUnreadable(() => [at(0), at(1).sub(at(0))]) ?? [];
  if (!start?.isReal || !slope?.isReal || !(slope.size > LEAST_GAP * start.size)) return null;
  const isFalling = slope.parts[0] < 0;
  return { rising: sum([isFalling ? negation(u) : u]), isFalling, place: -start.parts[0] / slope.parts[0] };
}

/** Its value left of all places, and the change at each. */
function asSumOfSteps(term: Expression, x: string): Expression {
  const isProductOfSteps = (node: Expression): boolean =>
    node.kind === "product" && node.factors.filter((factor) => stepsIn(factor).length > 0).length > 1;
  const [nodes, calls] = [descendants(term), stepsIn(term)];
  const hasImpulse = nodes.some((node) => node.kind === "call" && node.name === "DiracDelta");
  if (hasImpulse || calls.length > MAX_STEPS || !nodes.some(isProductOfSteps)) return term;
  const steps = new Map<string, Step>();
  for (const node of calls) {
    const step = node.args.length === 1 ? stepOf(node, x) : null;
    if (step === null) return term;
    steps.set(print(node), step);
  }
  const ordered = [...new Map([...steps.values()].map((step) => [print(step.rising), step])).values()].sort(
    (a, b) => a.place - b.place,
  );
  if (ordered.some(({ place }, k) => k > 0 && place - ordered[k - 1].place <= LEAST_GAP * Math.abs(place))) return term;
  const after = (place: number): Expression =>
    replaced(term, (node) => {
      const step = node.kind === "call" ? steps.get(print(node)) : undefined;
      return step ? integer(Number(step.place <= place !== step.isFalling)) : node;
    });
  const values = [-Infinity, ...ordered.map(({ place }) => place)].map(after);
  const changes = ordered.map(({ rising }, k) =>
    product([sum([values[k + 1], negation(values[k])]), call("Heaviside", rising)]),
  );
  return checkedTree(sum([values[0], ...changes]));
}

export function withSingleSteps(text: ParsedProblem): ParsedProblem {
  if (text.variables.length !== 1) return text;
  return withSides(text, (side) =>
    sum((side.kind === "sum" ? side.terms : [side]).map((term) => asSumOfSteps(term, text.variables[0]))),
  );
}

// A solution as a plain function of numbers.
import { arbitraryNames, integralParts } from "../../expression/formula.js";
import { isRemainder } from "../../expression/output/remainder.js";
import { replaced } from "../../expression/replace.js";
import {
  call,
  descendants,
  freeSymbols,
  integer,
  symbol,
  type Expression,
  type Relation,
} from "../../expression/tree.js";
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import { Branch } from "../../numeric/evaluation/continuation.js";
import { Evaluator, withoutFormula } from "../../numeric/evaluation/evaluate.js";
import { isElementary } from "../../numeric/functions.js";
import { DOUBLE_DIGITS, toDigits } from "../../numeric/precision.js";
import { timedDoubles, type Reals } from "../../numeric/reals.js";
import { SeriesFloats } from "../../numeric/series-floats.js";
import { definer, isFunctionHeading } from "../core/formulas.js";
import type { Result, TimeLimit } from "../core/records.js";
import { isRecord, listOf, optional, timeoutInMilliseconds } from "../core/validate.js";
import { evaluatorFor, formulaOf, isValue } from "../numeric/input.js";
import type { Value } from "../numeric/records.js";
import { optionsOf } from "../rings/ring-context.js";
import { compiled } from "./compile.js";
import { chosenSolution, type Chosen, type SolutionChoice } from "./tree.js";

/** The options of `toFunction`. The time limit is for each call of the function. */
export interface FunctionOptions extends SolutionChoice, TimeLimit {
  /** For a system. The default is the first. */
  unknown?: string;
  /** Fixes constants and parameters. Under a key such as "f(x)" it is the formula for an arbitrary function. */
  values?: Readonly<Record<string, Value>>;
  /** The lower limit of each `Integral` that has none. */
  from?: Value;
  /** The variable and the unknown at a point of an implicit solution, if the solution has no `point` of its own. */
  point?: readonly Value[];
}

/** The value of an unknown. It is NaN where that is undefined or not real. */
export interface SolutionFunction {
  (...args: number[]): number;
  /** Of the arguments: the variables, the constants, and then the parameters, without those that `values` fixes. */
  readonly names: readonly string[];
}

/** An imaginary part that is this much smaller than the value is a rounding error. */
const IMAGINARY_NOISE = 1e-10;
/** Below this, the rounding errors of terms near 1 may exceed that share. */
const NEAR_ZERO = 1e-4;

/** The unknown, given the value of every other name. */
type Evaluation = (known: Evaluator) => Complex | null;

function realValue({ parts: [re, im] }: Complex): number {
  return Math.abs(im) <= IMAGINARY_NOISE * Math.abs(re) ? re : NaN;
}

function invalid(message: string): never {
  throw new ParasolError("invalid-argument", message);
}

/** With the arbitrary functions and the lower limits put in, and without the order term of a series. */
function closedEquations({ equations }: Chosen, options: Record<string, unknown>, deadline: Deadline): Relation[] {
  const defined = definer(options.values, deadline);
  const from = optional(options, "from", isValue, "a number or a formula");
  const closed = (node: Expression): Expression => {
    if (isRemainder(node)) return integer(0);
    if (node.kind !== "call" || node.name !== "Integral") return node;
    const { integrand, variable, lower, upper } = integralParts(node);
    if (lower !== null) return node;
    if (from === undefined) invalid("the solution has an indefinite Integral; give its lower limit as the option from");
    return call("Integral", integrand, { kind: "tuple", items: [variable, formulaOf(from), upper] });
  };
  return equations.map(({ sides }) => {
    const [left, right = integer(0)] = sides.map((side) => defined(replaced(side, closed)));
    const [missing] = arbitraryNames([left, right].flatMap((side) => descendants(side)));
    if (missing !== undefined) throw withoutFormula(missing);
    return { left, right };
  });
}

/** For a solution whose `names` are not all given by formulas. */
function byContinuation(
  { solution, interpretation: { variables } }: Chosen,
  equations: readonly Relation[],
  names: readonly string[],
  unknown: string,
  options: Record<string, unknown>,
  check: () => void,
): Evaluation {
  if (variables.length > 1) invalid("an implicit solution of a partial equation cannot be made a function");
  const [x] = variables;
  const point = optional(options, "point", listOf(isValue, 2, 2), "the variable and the unknown at a point");
  const through = (point ?? solution.point)?.map(formulaOf);
  const isFixed = ({ left, right }: Relation, k: number): boolean =>
    k < names.length - solution.auxiliary.length
      ? left.kind === "symbol" && left.name === names[k] && !freeSymbols(right).includes(names[k])
      : ![left, right].flatMap(freeSymbols).includes(x);
  // Algebraic numbers need no branch, since every conjugate gives a solution.
  if (through === undefined && !equations.every(isFixed))
    invalid("the solution is implicit; solve with a condition, or give the option point, to select its branch");
  return (known) => {
    const end = known.value(symbol(x));
    const [start = end, near] = through?.map((formula) => known.value(formula)) ?? [];
    const branch = new Branch(x, names, equations, known.values, start, near);
    return branch.moveTo(end, check) && branch.values[names.indexOf(unknown)];
  };
}

export function toFunction(kernels: Kernels, result: Result, given?: FunctionOptions): SolutionFunction {
  const { deadline } = kernels;
  const options = optionsOf(given);
  const milliseconds = timeoutInMilliseconds(options.timeout);
  const chosen = chosenSolution(result, options);
  const { solution, interpretation } = chosen;
  const { unknowns = [interpretation.unknown], variables, parameters } = interpretation;
  const { unknown = unknowns[0] } = options;
  if (!unknowns.includes(unknown)) invalid(`unknown must be one of ${unknowns.join(", ")}`);

  const equations = deadline.within(milliseconds, () => closedEquations(chosen, options, deadline));
  const defined = [...unknowns, ...solution.auxiliary];
  const entries = Object.entries(optional(options, "values", isRecord, 'a record such as {"a": 2}') ?? {});
  const fixing = { values: Object.fromEntries(entries.filter(([key]) => !isFunctionHeading(key))) };
  const doubles = timedDoubles(deadline);
  const fixed = deadline.within(milliseconds, () => evaluatorFor(fixing, doubles).values);
  const free = [...variables, ...solution.constants, ...parameters];
  const stray = [...fixed.keys()].find((name) => !free.includes(name));
  if (stray !== undefined) invalid(`${stray} is none of the names of the solution, which are ${free.join(", ")}`);
  const names = Object.freeze(free.filter((name) => !fixed.has(name)));

  const { left, right } = equations[unknowns.indexOf(unknown)];
  const isExplicit =
    left.kind === "symbol" && left.name === unknown && !freeSymbols(right).some((name) => defined.includes(name));
  const evaluation: Evaluation = isExplicit
    ? (known) => known.value(right)
    : byContinuation(chosen, equations, defined, unknown, options, () => deadline.check());
  const inReals = isExplicit ? compiled(right, [...names, ...fixed.keys()]) : () => NaN;
  const fixedReals = [...fixed.values()].map(({ isReal, parts }) => (isReal ? parts[0] : NaN));
  // The series of a special function cancel, so doubles would give it few digits or none.
  const isSpecial = (isExplicit ? [right] : equations.flatMap((each) => [each.left, each.right]))
    .flatMap((side) => descendants(side))
    .some((node) => node.kind === "call" && node.name !== "Integral" && !isElementary(node.name));

  function inComplex(args: readonly number[]): number {
    const run = (reals: Reals<unknown>): Complex[] => {
      const known = evaluatorFor(fixing, reals);
      names.forEach((name, k) => known.values.set(name, Complex.of(reals, args[k])));
      return [evaluation(known) ?? Complex.of(reals, NaN)];
    };
    const precisely = (): Complex[] => toDigits((bits) => new SeriesFloats(bits, deadline), DOUBLE_DIGITS, run);
    const [rough] = isSpecial ? precisely() : run(doubles);
    // A double may overflow, and where complex terms cancel to 0 it leaves an imaginary part.
    const isDoubtful = rough.isFinite ? Number.isNaN(realValue(rough)) && rough.size < NEAR_ZERO : isExplicit;
    return realValue(isDoubtful && !isSpecial ? precisely()[0] : rough);
  }

  function solutionAt(...args: number[]): number {
    if (args.length < names.length)
      invalid(`the function takes ${names.join(", ")}, but got only ${args.length} of them`);
    // Array methods pass further arguments.
    args.length = names.length;
    const value = inReals(fixedReals.length === 0 ? args : args.concat(fixedReals));
    if (Number.isFinite(value)) return value;
    return args.every(Number.isFinite) ? deadline.within(milliseconds, () => inComplex(args)) : NaN;
  }
  return Object.assign(solutionAt, { names });
}

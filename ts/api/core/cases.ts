// Solves a problem again wherever an assumption of its result fails, and so on for the results there.
import type { SpecialValue } from "../../answer/cases/special-values.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { print, printRelation } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { replaced, withSides } from "../../expression/replace.js";
import { symbolNames, type Expression } from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { TimeoutError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { LinearCondition } from "../../problem/condition.js";
import type { Conclusion } from "../../problem/method.js";
import { endingOf, type Ending } from "./guard.js";
import type { Case, Result } from "./records.js";

/** A problem after parsing. */
export interface Posed {
  readonly text: ParsedProblem;
  readonly conditions: readonly LinearCondition[];
}

/** Solves it, and leaves the solutions in `found` as they come. The special values are worked out when asked for. */
export type Solver = (
  posed: Posed,
  found: Pick<Result, "solutions">,
) => { conclusion: Conclusion; specialValues: () => SpecialValue[] };

/** Their number grows exponentially with that of the parameters, so the most special are left out. */
const MAX_CASES = 24;
/** Of the time that is left, for one case. */
const SHARE = 0.5;

function withValue({ text, conditions }: Posed, name: string, value: Expression): Posed {
  const put = (root: Expression): Expression =>
    replaced(root, (node) => (node.kind === "symbol" && node.name === name ? value : node));
  return {
    text: withSides(text, put),
    conditions: conditions.map(({ terms, value: own }) => ({
      terms: terms.map((term) => ({ ...term, at: put(term.at), weight: put(term.weight) })),
      value: own && put(own),
    })),
  };
}

/** The same for the same values of the parameters, in whatever order they were reached. */
function keyOf(substitutions: readonly (readonly [string, Expression])[]): string {
  const names = [...new Set(substitutions.flatMap(([name, value]) => [name, ...symbolNames(value)]))].filter(
    (name) => !CONSTANTS.has(name),
  );
  const generic = (name: string): Complex =>
    Complex.of(DOUBLES, 1 + Math.sin([...name].reduce((sum, c) => 31 * sum + c.charCodeAt(0), 0)) ** 2);
  const evaluator = new Evaluator(DOUBLES, new Map(names.map((name) => [name, generic(name)])));
  for (const [name, value] of substitutions.toReversed())
    evaluator.values.set(name, unlessUnreadable(() => evaluator.value(value)) ?? generic(print(value)));
  return substitutions
    .map(
      ([name]) =>
        `${name} ${evaluator.values
          .get(name)
          ?.parts.map((part) => (part + 0).toPrecision(9))
          .join()}`,
    )
    .sort()
    .join();
}

/** Adds each case as it is solved, the least special first. */
export function addCases(
  kernels: Kernels,
  posed: Posed,
  specialValues: readonly SpecialValue[],
  solve: Solver,
  cases: Case[],
): void {
  const queue = specialValues.map((value) => ({ posed, value, before: [] as SpecialValue[] }));
  const seen = new Set<string>();
  for (let next = queue.shift(); next !== undefined && cases.length < MAX_CASES; next = queue.shift()) {
    const { substitution, solutions } = next.value;
    const path = [...next.before, next.value];
    const when = path.map((each) => printRelation(each.when));
    if (substitution === undefined) {
      const message = solutions
        ? "no solution that was found meets the conditions"
        : "no parameter could be solved for";
      cases.push(
        solutions?.length
          ? { when, status: "solved", solutions: [...solutions] }
          : { when, status: "unsolved", message, solutions: [] },
      );
      continue;
    }
    const key = keyOf(path.flatMap((each) => (each.substitution ? [each.substitution] : [])));
    if (seen.has(key)) continue;
    seen.add(key);
    const special = withValue(next.posed, ...substitution);
    const found: Pick<Result, "solutions"> = { solutions: [] };
    let ending: Ending;
    try {
      ending =
        kernels.deadline.withShare(SHARE, () => {
          const { conclusion, specialValues: further } = solve(special, found);
          queue.push(...further().map((value) => ({ posed: special, value, before: path })));
          return conclusion;
        }) ?? endingOf(new TimeoutError());
    } catch (error) {
      if (error instanceof TimeoutError) throw error;
      ending = endingOf(error);
    }
    // The equation itself may divide by zero there.
    if (ending.code === "undefined") continue;
    const status = ending.status === "error" ? "unsolved" : ending.status;
    cases.push({
      when,
      status,
      ...(ending.message !== undefined && { message: ending.message }),
      solutions: found.solutions,
    });
  }
}

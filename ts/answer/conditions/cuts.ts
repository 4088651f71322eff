// Rewrites a family so that its functions are real and finite at the point of a condition. log(−u) has the derivative of
// log u, and atanh(1/u) that of atanh u, so the result is a family of solutions too.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import { children, descendants, symbolNames } from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import { partsOf, substituted, type Candidate } from "../../problem/candidate.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import type { Statement } from "../../problem/statement.js";
import type { FitTask } from "./task.js";

export function offTheCuts(task: FitTask, candidate: Candidate): Candidate {
  const {
    functions,
    x,
    unknowns,
    places: [place],
  } = task;
  const { at } = place;
  if (at === null || task.constantsOf(candidate).length === 0) return candidate;
  const known = [
    [x, at] as const,
    ...unknowns.map((y, k) => [y, task.valueAt(place, k) ?? at.field.variable(y)] as const),
  ];
  const open = [...unknowns, ...task.constants, ...(candidate.auxiliary ?? []).map(({ variable }) => variable)];
  const replacement = ({ name, args: [u] }: FunctionGenerator): Fraction | null => {
    if (!["log", "atan", "atanh"].includes(name) || ![x, ...unknowns].some((v) => functions.dependsOn(u, v)))
      return null;
    const there = unlessUndefined(() => known.reduce((f, pair) => functions.substitute(f, ...pair), u));
    if (there && open.some((v) => functions.dependsOn(there, v))) return null;
    const number = there && task.sample().of(there);
    const value = number === null ? Infinity : number.isReal ? number.parts[0] : NaN;
    if (name === "log") return value < 0 ? functions.call(name, u.neg()) : null;
    return Math.abs(value) > (name === "atan" ? Number.MAX_VALUE : 1)
      ? functions.call(name, u.inv()).mul(name === "atan" ? -1 : 1)
      : null;
  };
  return partsOf(candidate)
    .flatMap((part) => functions.within(part))
    .reduce<Candidate>((each, [variable, generator]) => {
      const value = replacement(generator);
      return value === null ? each : substituted(each, variable, value);
    }, candidate);
}

/**
 * Whether the closed form of an integral may have a cut at the point of the conditions. That is so with new auxiliary roots,
 * and for an elliptic integral with a part that is not real there. Parameters count as positive.
 */
export function mayJump(
  { parsed }: Equation,
  conditions: readonly Condition[],
  closed: Statement,
  integral: Statement,
): boolean {
  if (closed.auxiliary.length > integral.auxiliary.length) return true;
  const parts = closed.equations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .flatMap((node) => (node.kind === "call" && node.name.startsWith("elliptic") ? descendants(node) : []));
  if (parts.length === 0) return false;
  const start = conditions.find(({ order }) => order === 0);
  const given = new Map([[parsed.variables[0], (start ?? conditions[0]).at]]);
  if (start) given.set(parsed.unknown, start.value);
  const names = [...new Set(symbolNames(...parts, ...given.values()))].filter((name) => !CONSTANTS.has(name));
  const evaluator = new Evaluator(
    DOUBLES,
    new Map(names.map((name, k) => [name, Complex.of(DOUBLES, 1 / (k + Math.SQRT2))])),
  );
  for (const [name, formula] of given) evaluator.values.set(name, evaluator.value(formula));
  return parts
    .map((node) => evaluator.value(node))
    .some((value) => !value.isFinite || !value.imaginary.isNegligibleIn(value, 12));
}

/**
 * Whether an implicit member has Gauss's function at a number on its cut, from 1 up. The solution then runs along the cut,
 * where the equation has no continuous side to solve on. That shows only once the constants are fitted.
 */
export function runsAlongCut({ equations }: Statement): boolean {
  if (equations[0].left.kind === "symbol" && equations.length === 1) return false;
  return equations
    .flatMap(({ left, right }) => [left, right].flatMap((side) => descendants(side)))
    .some((node) => {
      if (node.kind !== "call" || node.name !== "hyper") return false;
      const [above, below, z] = node.args;
      if (children(above).length !== children(below).length + 1) return false;
      if (symbolNames(z).some((name) => !CONSTANTS.has(name))) return false;
      const value = new Evaluator(DOUBLES, new Map()).value(z);
      return value.imaginary.isNegligibleIn(value, 12) && value.parts[0] > 1;
    });
}

// Rewrites a family so that its functions are real and finite at the point of a condition. log(−u) has the derivative of
// log u, and atanh(1/u) that of atanh u, so the result is a family of solutions too.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import { descendants, symbol, symbolNames } from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { fractionValue } from "../../numeric/polynomial.js";
import { DOUBLES } from "../../numeric/reals.js";
import { partsOf, substituted, withFunctions, type Candidate } from "../../problem/candidate.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import type { Statement } from "../../problem/statement.js";

/** A condition, read as closed forms. */
export interface Datum {
  readonly order: number;
  readonly at: Fraction;
  readonly value: Fraction;
}

/** NaN unless it is a real number. */
function realValue(
  { constantReader: { names, bindings } }: Equation,
  functions: DifferentialField,
  f: Fraction,
): number {
  const unknown = Complex.of(DOUBLES, NaN);
  const free = [...bindings.keys()].filter((name) => name !== "pi" && name !== "E");
  const evaluator = new Evaluator(DOUBLES, new Map(free.map((name) => [name, unknown])).set("?", unknown));
  const valueOf = (variable: Variable): Complex => {
    const generator = functions.get(variable);
    if (generator === undefined) return evaluator.value(names.get(variable) ?? symbol("?"));
    const args = generator.args.map((arg) => fractionValue(DOUBLES, arg, valueOf));
    return definitionOf(generator)?.value?.(...args) ?? unknown;
  };
  const value = fractionValue(DOUBLES, f, valueOf);
  return value.isReal ? value.parts[0] : NaN;
}

export function offTheCuts(equation: Equation, given: Candidate, data: readonly Datum[]): Candidate {
  const start = data.find(({ order }) => order === 0);
  const candidate = withFunctions(given);
  const { functions } = candidate;
  if (start === undefined || candidate.kind !== "general") return given;
  const [x, y] = [equation.variables[0], equation.unknown];
  const replacement = ({ name, args: [u] }: FunctionGenerator): Fraction | null => {
    if (!["log", "atan", "atanh"].includes(name) || ![x, y].some((v) => functions.dependsOn(u, v))) return null;
    const there = unlessUndefined(() => functions.substitute(functions.substitute(u, x, start.at), y, start.value));
    const value = there === null ? Infinity : realValue(equation, functions, there);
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

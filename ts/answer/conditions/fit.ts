// Fits a solution's constants to conditions, exactly.
import { FieldReader } from "../../differential/text/reader.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, partsOf, substituted, type Auxiliary, type Candidate } from "../../problem/candidate.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import type { Statement } from "../../problem/statement.js";
import { solveForConstants } from "./constants.js";
import { offTheCuts } from "./cuts.js";
import { equationsFor, type FitTask, type Fitted } from "./equations.js";
import { fitElliptic } from "./weierstrass.js";

/** Each antiderivative starts at the first place, where that fixes its upper limit. */
function withDefiniteIntegrals(task: FitTask, candidate: Candidate): Candidate {
  const {
    functions,
    x,
    y,
    data: [{ at }],
  } = task;
  const start =
    task.data.find((datum) => datum.order === 0 && datum.at.equals(at))?.value ?? functions.field.variable(y);
  const moving = [y, ...(candidate.auxiliary ?? []).map(({ variable }) => variable)];
  const integrals = partsOf(candidate)
    .flatMap((part) => functions.within(part))
    .filter(([, { name }]) => name === "Integral");
  for (const [variable, { name, args }] of integrals.filter(([, generator]) => generator.args.length === 3)) {
    // One inside another goes up to the variable of that, which comes first and so has its lower limit by now.
    const outer = integrals.find(([, generator]) => generator.args[0].has(variable))?.[1].args;
    if (outer?.length === 3) continue;
    const lower = unlessUndefined(() =>
      outer
        ? functions.substitute(args[2], outer[1].variables[0], outer[3])
        : functions.substitute(functions.substitute(args[2], x, at), y, start),
    );
    if (lower !== null && !moving.some((v) => functions.dependsOn(lower, v)))
      return withDefiniteIntegrals(task, substituted(candidate, variable, functions.call(name, ...args, lower)));
  }
  return candidate;
}

/** For an explicit one: whether each condition holds identically, with no denominator zero. */
function isRegular(task: FitTask, candidate: Candidate): boolean {
  const { functions, x, data } = task;
  const isFinite = data.every(({ at }) => unlessUndefined(() => functions.substitute(candidate.value, x, at)) !== null);
  return (
    isFinite &&
    (unlessUndefined(() => equationsFor(task, candidate))?.equations.every((f) => functions.reduce(f).isZero) ?? false)
  );
}

/** Null if it cannot tell. */
function fit(task: FitTask, candidate: Candidate): Fitted[] | null {
  const { functions } = task;
  const has = (each: Candidate, v: Variable): boolean => partsOf(each).some((part) => part.has(v));
  const constants = task.constants.filter((constant) => has(candidate, constant));
  const system = unlessUndefined(() => equationsFor(task, candidate));
  if (system === null) return null;
  return solveForConstants(functions, system.equations, [...system.copies, ...constants]).flatMap(
    ({ values, left }): Fitted[] => {
      const fitted = unlessUndefined(() => values.reduce((each, [v, value]) => substituted(each, v, value), candidate));
      if (fitted === null) return [];
      // What could not be solved for stays a constant with an equation.
      const open = [...system.copies, ...constants].filter((v) => left.some((f) => functions.dependsOn(f, v)));
      const unsolved = left.filter((f) => open.some((v) => functions.dependsOn(f, v)));
      if (
        unsolved.length > open.length ||
        system.copies.some((v) => has(fitted, v) && !open.slice(0, unsolved.length).includes(v))
      )
        return [];
      const roots = unsolved.map((f, k): Auxiliary => ({
        variable: open[k],
        left: f,
        right: functions.field.zero,
        isRoot: true,
      }));
      const auxiliary = [...(fitted.auxiliary ?? []), ...roots];
      const result = mapSides({ ...fitted, auxiliary: auxiliary.length > 0 ? auxiliary : undefined }, (f) =>
        functions.simplified(f),
      );
      // Dropping an infinite term has used up a condition's equation, so the rest is fitted again.
      const isWhole =
        fitted.implicit ||
        auxiliary.length > 0 ||
        values.length === 0 ||
        constants.every((constant) => !has(result, constant));
      const isCertain = !fitted.implicit && auxiliary.length === 0 && left.length === 0 && isRegular(task, result);
      return isWhole ? [{ candidate: result, isCertain }] : (fit(task, result) ?? []);
    },
  );
}

/** The members of a stated solution that may meet the conditions. Null if that cannot be told. */
export function fitStatement(
  equation: Equation,
  statement: Statement,
  conditions: readonly Condition[],
  constants: readonly Variable[],
): Fitted[] | null {
  const reader = new FieldReader(equation.constantReader);
  const { functions, field } = reader;
  statement.constants.forEach((name, k) => reader.bindings.set(name, field.variable(constants[k])));
  const symbols = statement.auxiliary.map((name) => reader.declare({ kind: "symbol", name }));
  const data = conditions.map(({ order, at, value }) => ({ order, at: reader.read(at), value: reader.read(value) }));
  const [main, ...definitions] = statement.equations.map(({ left, right }) => ({
    left: reader.read(left),
    right: reader.read(right),
  }));
  // Constant roots are named r, and parameters t.
  const auxiliary = definitions.map((sides, k) => ({
    variable: symbols[k],
    ...sides,
    isRoot: statement.auxiliary[k].startsWith("r"),
  }));
  const isExplicit =
    main.left.equals(field.variable(equation.unknown)) && !functions.dependsOn(main.right, equation.unknown);
  const candidate: Candidate = {
    kind: statement.kind,
    functions,
    ...(isExplicit ? { value: main.right } : { value: main.left, right: main.right, implicit: true }),
    ...(auxiliary.length > 0 && { auxiliary }),
  };
  const task = { x: equation.variables[0], y: equation.unknown, functions, data, constants };
  const count = (each: Candidate): number =>
    constants.filter(
      (constant) =>
        partsOf(each).some((part) => part.has(constant)) &&
        !each.auxiliary?.some(({ variable }) => variable === constant),
    ).length;
  return (
    (
      fitElliptic(task, candidate) ?? fit(task, withDefiniteIntegrals(task, offTheCuts(equation, candidate, data)))
    )?.map((fitted) => {
      const kind =
        statement.kind === "general" && count(fitted.candidate) < statement.constants.length
          ? "particular"
          : statement.kind;
      return { ...fitted, candidate: { ...fitted.candidate, kind } };
    }) ?? null
  );
}

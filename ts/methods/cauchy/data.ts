// The conditions that give one derivative of the unknown along a curve or a hypersurface, as elements of the field.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import { looksNegative } from "../../differential/signs.js";
import type { FieldReader } from "../../differential/text/reader.js";
import { call, integer, quotient, symbol, symbolNames, type Expression } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { CauchyCondition } from "../../problem/cauchy.js";
import type { Task } from "../../problem/method.js";
import type { TypedProblem } from "../../problem/typed.js";
import { isLinearIn, linearValue } from "../branches.js";

export interface Datum {
  readonly by: readonly Variable[];
  /** The variables and the derivative's value, in the parameters. */
  readonly point: readonly Fraction[];
  readonly value: Fraction;
  /** The parameters in the names that the condition has. */
  readonly written: readonly Expression[];
}

export interface CauchyTask extends Task, JetEquation {
  /** One fewer than the variables. All the data have the same. */
  readonly parameters: readonly Variable[];
  readonly data: readonly Datum[];
}

/** Not yet verified. `start` has the values of its auxiliaries at the data. */
export interface CauchySolution {
  readonly candidate: Candidate;
  readonly start: readonly Expression[];
}

export interface CauchyMethod {
  readonly name: string;
  applies(task: CauchyTask): boolean;
  /** The solutions, or the reason why it has none to give. */
  run(task: CauchyTask): CauchySolution[] | string;
}

/** With one definite integral for two values of an antiderivative. */
function withDefiniteIntegrals(functions: DifferentialField, f: Fraction): Fraction {
  const integrals = functions.within(f).filter(([, { name, args }]) => name === "Integral" && args.length === 3);
  for (const [upper, { args }] of integrals.filter(([v]) => !looksNegative(f.partial(v)))) {
    const lower = integrals.find(
      ([v, other]) => other.args[0].equals(args[0]) && f.partial(v).add(f.partial(upper)).isZero,
    );
    if (lower === undefined) continue;
    const definite = functions.call("Integral", ...args, lower[1].args[2]);
    return withDefiniteIntegrals(
      functions,
      valueAt(f, [
        [upper, definite],
        [lower[0], f.field.zero],
      ]),
    );
  }
  return f;
}

export function explicitly(functions: DifferentialField, value: Fraction): CauchySolution {
  return { candidate: { kind: "particular", functions, value: withDefiniteIntegrals(functions, value) }, start: [] };
}

export function isSamePlace({ point }: Datum, other: Datum): boolean {
  return point.every((coordinate, k) => coordinate.equals(other.point[k]));
}

/** A circle, or any curve that has its parameter only in a sine and a cosine, is rational in the tangent of half of that. */
function inHalfAngle(functions: DifferentialField, datum: Datum, s: Variable, k: number): Datum {
  const t = functions.field.variable(s);
  const parts = [...datum.point, datum.value];
  const circle = [functions.call("sin", t), functions.call("cos", t)].flatMap(({ variables }) => variables);
  const isRational = (f: Fraction): boolean => !f.has(s) && functions.hiding(f, s).every(([v]) => circle.includes(v));
  if (!datum.point.every(isRational) || !isRational(datum.value)) return datum;
  const square = t.mul(t);
  const values = [t.mul(2), square.neg().add(1)].map((f) => f.div(square.add(1)));
  const moved = parts.map((f) => valueAt(f, assign(circle, values)));
  const written = datum.written.with(k, call("tan", quotient(datum.written[k], integer(2))));
  return { ...datum, point: moved.slice(0, -1), value: moved[datum.point.length], written };
}

/** Null for a condition of another kind, which a solution can only be checked against. */
export function readDatum(
  typed: TypedProblem,
  reader: FieldReader,
  condition: CauchyCondition,
  parameters: readonly Variable[],
): Datum | null {
  const { field, functions } = reader;
  const [{ name, by, at }, ...others] = condition.values;
  const isAtInfinity = symbolNames(...at).includes("oo");
  if (others.length > 0 || isAtInfinity || condition.parameters.length !== parameters.length) return null;
  const v = field.pool.fresh();
  condition.parameters.forEach((each, k) => reader.bindings.set(each, field.variable(parameters[k])));
  reader.bindings.set(name, field.variable(v));
  const difference = reader.read(condition.difference);
  if (!isLinearIn(functions, difference, v)) return null;
  const datum: Datum = {
    by: by.map((x) => typed.variables[typed.text.variables.indexOf(x)]),
    point: at.map((each) => reader.read(each)),
    value: linearValue(difference, v),
    written: condition.parameters.map(symbol),
  };
  return parameters.reduce((each, s, k) => inHalfAngle(functions, each, s, k), datum);
}

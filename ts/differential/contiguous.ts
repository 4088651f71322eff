// Functions of one kind whose parameters differ by integers span a space of dimension two, which recurrences walk through.
import { smallestField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { unlessUndefined } from "../kernel/errors.js";
import type { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
import type { Application, Ladder, Recurrence, Step } from "./functions/definition.js";

/** Functions that are further apart count as independent, since each step lengthens the coefficients. */
const MAX_DISTANCE = 32;

/** A function's parameters and then its argument, with its value f and its derivative g. */
export interface Pair extends Application {
  readonly f: Fraction;
  readonly g: Fraction;
}

function raised(args: readonly Fraction[], rises: readonly number[]): Fraction[] {
  return args.map((arg, k) => arg.add(rises[k] ?? 0));
}

/** Null where the recurrence degenerates. */
function stepped(functions: DifferentialField, pair: Pair, [rises, text, slope]: Step, equation: string): Pair | null {
  const { name, args, f, g } = pair;
  const { field } = functions;
  return unlessUndefined(() => {
    if (slope !== undefined) {
      const h = formulaValue(functions, text, pair, { f, g });
      return { name, args: raised(args, rises), f: h, g: formulaValue(functions, slope, pair, { f, g, h }) };
    }
    const [A, B, dA, dB] = field.pool.withScratch((t) => {
      const general = { name, args: args.with(-1, field.variable(t)) };
      const weights = [
        { f: field.one, g: field.zero },
        { f: field.zero, g: field.one },
      ].map((unit) => formulaValue(functions, text, general, unit));
      return [...weights, ...weights.map((weight) => weight.partial(t))].map((h) =>
        h.substitute(t, args[args.length - 1]),
      );
    });
    const second = formulaValue(functions, equation, pair, { f, g });
    return {
      name,
      args: raised(args, rises),
      f: A.mul(f).add(B.mul(g)),
      g: dA.mul(f).add(A.add(dB).mul(g)).add(B.mul(second)),
    };
  });
}

/** The function's value in terms of a known pair. Null if no steps lead there. */
export function contiguousValue(
  functions: DifferentialField,
  known: Pair,
  { args }: Application,
  { steps, second }: Recurrence,
): Fraction | null {
  const distanceFrom = (others: readonly Fraction[]): number =>
    args.reduce((sum, arg, k) => sum + Math.abs(Number(arg.sub(others[k]).integer ?? Infinity)), 0);
  const visited = new Set<string>();
  const walk = (pair: Pair): Fraction | null => {
    const distance = distanceFrom(pair.args);
    if (distance === 0) return pair.f;
    const place = args.map((arg, k) => arg.sub(pair.args[k]).integer).join();
    if (distance > MAX_DISTANCE || visited.has(place)) return null;
    visited.add(place);
    for (const step of steps) {
      const next = distanceFrom(raised(pair.args, step[0])) < distance ? stepped(functions, pair, step, second) : null;
      const value = next && walk(next);
      if (value !== null) return value;
    }
    return null;
  };
  return walk(known);
}

/** The first two functions of each span that are met are its generators. */
export class ContiguousFamilies {
  /** g is null until a second function is met. */
  private readonly families: (Application & { readonly f: Fraction; g: Fraction | null })[] = [];

  valueOf(functions: DifferentialField, application: Application, recurrence: Recurrence): Fraction {
    const { name, args } = application;
    const { field } = functions;
    for (const family of this.families) {
      const isNear = (arg: Fraction, k: number): boolean =>
        args[k].field.contains(arg.field) && (k < args.length - 1 || arg.equals(args[k]));
      if (family.name !== name || !family.args.every(isNear)) continue;
      const from = (f: Fraction, g: Fraction): Fraction | null =>
        contiguousValue(functions, { ...family, f, g }, application, recurrence);
      const value = from(family.f, family.g ?? field.zero);
      if (value === null) continue;
      const weight = family.g ? null : from(family.f, field.one)?.sub(value);
      if (!weight || weight.isZero) return value;
      const second = functions.generator(application);
      family.g = second.sub(value).div(weight);
      return second;
    }
    const f = functions.generator(application).formal;
    const rule = recurrence.firstOrder?.(args);
    const lowered = { name, args: args.map((arg) => arg.in(smallestField([arg]))) };
    this.families.push({ ...lowered, f, g: rule ? formulaValue(functions, rule, lowered, { f }) : null });
    return f;
  }
}

/** The first rungs of a ladder are generators, and its equation gives those above them. */
export class Ladders {
  private readonly rungs: (Application & { readonly value: Fraction })[] = [];

  private known(name: string, args: readonly Fraction[]): Fraction | undefined {
    return this.rungs.find((rung) => rung.name === name && rung.args.every((arg, k) => arg.equals(args[k])))?.value;
  }

  valueOf(functions: DifferentialField, { name, args }: Application, { order, next }: Ladder): Fraction {
    const known = this.known(name, args);
    if (known) return known;
    const lowered = (by: number): Fraction[] => args.map((arg, k) => (k < args.length - 1 ? arg.sub(by) : arg));
    const below = Array.from({ length: order }, (_, k) => this.known(name, lowered(order - k)) ?? []).flat();
    const value = (below.length === order && next(lowered(order), below)) || functions.generator({ name, args }).formal;
    this.rungs.push({ name, args, value });
    return value;
  }
}

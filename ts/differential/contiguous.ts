// Functions of one kind whose parameters differ by integers span a space of dimension two, which recurrences walk through.
import type { Fraction } from "../algebra/fields/fraction.js";
import { unlessUndefined } from "../kernel/errors.js";
import { PAIR_RULES } from "./function-rules.js";

/** Functions that are further apart count as independent. */
const MAX_DISTANCE = 32;

/** A function's parameters, then its argument. */
export interface Application {
  readonly name: string;
  readonly args: readonly Fraction[];
}

/** With its value f and its derivative g. */
export interface Pair extends Application {
  readonly f: Fraction;
  readonly g: Fraction;
}

/** Reads a rule's formula, with a function's arguments and the given values. */
export type Formula = (text: string, args: readonly Fraction[], values: Record<string, Fraction>) => Fraction;

export function raised(args: readonly Fraction[], rises: readonly number[]): Fraction[] {
  return args.map((arg, k) => arg.add(rises[k] ?? 0));
}

/** Null where the recurrence degenerates. */
function stepped({ name, args, f, g }: Pair, rises: readonly number[], text: string, formula: Formula): Pair | null {
  const { field } = f;
  const [z, t] = [args[args.length - 1], field.pool.fresh()];
  return unlessUndefined(() => {
    const weights = [
      { f: field.one, g: field.zero },
      { f: field.zero, g: field.one },
    ].map((unit) => formula(text, args.with(-1, field.variable(t)), unit));
    const [A, B, dA, dB] = [...weights, ...weights.map((weight) => weight.partial(t))].map((h) => h.substitute(t, z));
    const second = formula(PAIR_RULES[name].second, args, { f, g });
    return {
      name,
      args: raised(args, rises),
      f: A.mul(f).add(B.mul(g)),
      g: dA.mul(f).add(A.add(dB).mul(g)).add(B.mul(second)),
    };
  });
}

/** The function's value in terms of a known pair. Null if no steps lead there. */
export function contiguousValue(known: Pair, { name, args }: Application, formula: Formula): Fraction | null {
  const { steps } = PAIR_RULES[name] ?? {};
  if (steps === undefined || known.name !== name || !args[args.length - 1].equals(known.args[args.length - 1]))
    return null;
  const distanceFrom = (others: readonly Fraction[]): number =>
    args.reduce((sum, arg, k) => sum + Math.abs(Number(arg.sub(others[k]).integer ?? Infinity)), 0);
  const visited = new Set<string>();
  const walk = (pair: Pair): Fraction | null => {
    const distance = distanceFrom(pair.args);
    if (distance === 0) return pair.f;
    const place = args.map((arg, k) => arg.sub(pair.args[k]).integer).join();
    if (distance > MAX_DISTANCE || visited.has(place)) return null;
    visited.add(place);
    for (const [rises, text] of steps) {
      const next = distanceFrom(raised(pair.args, rises)) < distance ? stepped(pair, rises, text, formula) : null;
      const value = next && walk(next);
      if (value !== null) return value;
    }
    return null;
  };
  return walk(known);
}

// The limit of an element of a differential field, or what stands in its way.
import { coefficientsIn } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { unless, unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Expansion, regularValue } from "./expansion.js";
import { Undecided, type Suppositions } from "./suppositions.js";
import type { Valuation } from "./valuation.js";

/** Numbers of terms. Most limits need the first alone, and cancellation asks for more. */
const LENGTHS = [2, 4, 8];

export interface Approach {
  /** Null for infinity. */
  readonly at: Fraction | null;
  /** 1 to the right of a finite place, and for +∞. */
  readonly side: 1 | -1;
}

export interface Limit {
  /** Absent if it diverges or oscillates, or is only known to be bounded. */
  readonly value?: Fraction;
  /** If so, the coefficients of the largest term that does. It has a limit only where they vanish. */
  readonly obstacles: readonly Fraction[];
  /** Their common denominator, at whose poles they vanish too. */
  readonly divisor?: Fraction;
  readonly isBounded: boolean;
}

/** By substitution. Null unless each function is regular at the place and no denominator vanishes. */
export function regularLimit(sample: Valuation, f: Fraction, x: Variable, at: Fraction): Fraction | null {
  const { functions } = sample;
  for (const [, { name, args, kind }] of functions.hiding(f, x)) {
    const values = args.map((arg) => regularLimit(sample, arg, x, at));
    if (!values.every((value) => value !== null) || regularValue(sample, { name, args: values }) === null) return null;
    if (kind === "integral" && regularLimit(sample, values[0], values[1].variables[0], values[2]) === null) return null;
  }
  return unlessUndefined(() => {
    const [above, below] = [f.num, f.den].map((p) => functions.substitute(f.field.of(p), x, at));
    return sample.vanishes(below) ? null : functions.reduce(above.div(below));
  });
}

function bySeries(f: Fraction, t: Variable, suppositions: Suppositions, length: number): Limit {
  const { functions } = suppositions.sample;
  const expansion = new Expansion(t, suppositions, length);
  const { ring } = expansion;
  const { terms, error } = expansion.of(f);
  const first = terms.find(
    ({ coefficient, scale }) => ring.growth(scale) >= 0 && (!ring.isUnit(scale) || functions.dependsOn(coefficient, t)),
  );
  if (first === undefined && error && ring.isUnit(error) && length === LENGTHS.at(-1))
    return { obstacles: [], isBounded: true };
  if (first === undefined) return { value: ring.parts({ terms, error }).constant, obstacles: [], isBounded: true };
  const { num, den, field } = first.coefficient;
  const oscillating = functions.hiding(first.coefficient, t).map(([variable]) => variable);
  const steady = oscillating.reduce((p, v) => p.coefficient(v, 0), num);
  const obstacles = coefficientsIn(ring.isUnit(first.scale) ? num.sub(steady) : num, oscillating);
  return {
    obstacles: obstacles.map((p) => field.of(p)),
    divisor: field.of(den),
    isBounded: ring.growth(first.scale) === 0,
  };
}

/** Null if the expansions do not tell. */
export function limitOf(f: Fraction, x: Variable, { at, side }: Approach, suppositions: Suppositions): Limit | null {
  const { sample } = suppositions;
  const { functions } = sample;
  const value = !functions.dependsOn(f, x) ? f : at && regularLimit(sample, f, x, at);
  if (value) return { value, obstacles: [], isBounded: true };
  // From here on x is the distance from the place.
  const t = functions.field.variable(x).mul(side);
  for (const length of LENGTHS) {
    const limit = unless(
      (error) => error instanceof Undecided,
      () =>
        unlessUndefined(() => bySeries(functions.substitute(f, x, at ? at.add(t) : t.inv()), x, suppositions, length)),
    );
    if (limit) return limit;
  }
  return null;
}

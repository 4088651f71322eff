// The equations that conditions give for a solution's constants. A condition is a limit, which has to exist first.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { limitOf, type Approach, type Limit } from "../../calculus/limits/limit.js";
import type { Suppositions } from "../../calculus/limits/suppositions.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import { Locus } from "./locus.js";
import type { FitTask } from "./task.js";

export interface ConstantEquations {
  readonly equations: readonly Fraction[];
  /** Whether they only say that a term which has no limit vanishes. The conditions themselves wait for that. */
  readonly areObstacles: boolean;
  /** The denominator of that term. */
  readonly divisor?: Fraction;
  /** For each place, further unknowns: the values there of the symbols that move. */
  readonly copies: readonly (readonly Variable[])[];
}

/** Null if a limit cannot be told. */
export function equationsFor(
  task: FitTask,
  candidate: Candidate,
  suppositions: Suppositions,
): ConstantEquations | null {
  const { functions, x, places, requirements } = task;
  const { field } = functions;
  const locus = new Locus(task, candidate);
  const { moving, relations } = locus;
  if (moving.length > 0 && places.some(({ at }) => at === null)) return null;
  const copies = places.map(() => moving.map(() => field.pool.fresh()));
  const limitAt = (f: Fraction, place: Approach): Limit | null => {
    const there = moving.reduce(
      (g, v, j) => functions.substitute(g, v, field.variable(copies[places.indexOf(place)][j])),
      f,
    );
    return limitOf(there, x, place, suppositions);
  };
  // The moving symbols may meet a zero of a denominator, so an equation in them is taken without its own.
  const cleared = (f: Fraction): Fraction => (moving.length > 0 ? f.field.of(f.num) : f);
  const sums = [
    ...places.flatMap((place) => relations.map((f) => [limitAt(cleared(f), place)])),
    ...requirements.map(({ terms, value }) => {
      const own = places.filter((place) => terms.some((term) => term.place === place));
      return own.map((place, k) => {
        const here = terms.filter((term) => term.place === place);
        const f = field
          .sum(here.map(({ weight, unknown, order }) => weight.mul(locus.jet(unknown, order))))
          .sub((k === 0 && value) || 0);
        const limit = limitAt(own.length === 1 && value ? cleared(f) : f, place);
        return limit?.isBounded && value === null ? { ...limit, value: field.zero, obstacles: [] } : limit;
      });
    }),
  ];
  const unmet = sums.flat().find((limit) => limit?.obstacles.length);
  if (unmet) return { equations: unmet.obstacles, areObstacles: true, divisor: unmet.divisor, copies: [] };
  if (sums.flat().some((limit) => limit?.value === undefined)) return null;
  const equations = sums.map((limits) => field.sum(limits.map((limit) => limit?.value ?? field.zero)));
  return { equations, areObstacles: false, copies };
}

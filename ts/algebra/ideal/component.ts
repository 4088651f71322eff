import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { valueAt } from "../fields/evaluate.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";

/** In a field of a higher degree, clearing a denominator of generators makes a value far longer. */
const MAX_DEGREE_TO_CLEAR = 2;

/**
 * The generic point of an irreducible variety, standing for its conjugates too. The variety is its closure, so it
 * also has the limits of the values where a denominator vanishes.
 */
export interface Component {
  /** The values are algebraic over the system's field and the free unknowns. */
  readonly field: Tower;
  readonly free: readonly Variable[];
  /** For every unknown. A free one has itself. */
  readonly values: ReadonlyMap<Variable, Fraction>;
}

/** The unknowns that are not free, with their values. */
export function dependentsOf({ free, values }: Component): [Variable, Fraction][] {
  return [...values].filter(([v]) => !free.includes(v));
}

export function degreeOf({ levels }: Tower): number {
  return levels.reduce((product, level) => product * level.degree, 1);
}

/**
 * With one more unknown, which is num/den there; null if den vanishes. A value may keep generators in its
 * denominator. It is then a formal fraction, which lies under the component's field.
 */
export function withRatio(component: Component, unknown: Variable, num: Polynomial, den: Polynomial): Component | null {
  const { field, values } = component;
  const point = dependentsOf(component).map(([v, value]) => [v, value.formal] as const);
  const [above, below] = [num, den].map((p) => valueAt(field.base.of(p), point));
  if (field.vanishes(below.num)) return null;
  const ratio = above.div(below);
  const formal = field.of(ratio.num).formal.div(field.of(ratio.den).formal);
  const isKept = field.isAlgebraic(formal.den) && degreeOf(field) > MAX_DEGREE_TO_CLEAR;
  return {
    ...component,
    values: new Map([...values, [unknown, isKept ? formal : field.ratio(formal.num, formal.den)]]),
  };
}

/** With every value an element of the component's field. */
export function canonical(component: Component): Component {
  const { field, values } = component;
  const cleared = (value: Fraction): Fraction =>
    field.isAlgebraic(value.den) ? field.ratio(value.num, value.den) : value;
  return { ...component, values: new Map([...values].map(([v, value]) => [v, cleared(value)])) };
}

/** The same component in a copy of its field, which shares only `base` with any other. */
export function withOwnGenerators({ field, free, values }: Component, base: Tower): Component {
  const levels = field.levels.slice(base.levels.length);
  const copies = levels.map(() => base.pool.fresh());
  const renamed = (p: Polynomial): Polynomial =>
    levels.reduce((q, { generator }, k) => q.substitute(generator, base.ring.variable(copies[k])), p);
  const copy = levels.reduce((below, { minimal }, k) => below.extend(below.of(renamed(minimal)), copies[k]), base);
  return {
    field: copy,
    free,
    values: new Map([...values].map(([v, { num, den }]) => [v, copy.ratio(renamed(num), den)])),
  };
}

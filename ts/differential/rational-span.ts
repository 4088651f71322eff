// Linear relations over Q among the arguments of functions, which by the structure theorem are all their relations.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { monomialsOf, withoutDenominators } from "../algebra/linear/relations.js";
import type { Variable } from "../kernel/polynomial.js";

/** Integer coordinates, by any keys. */
export type Vector = ReadonlyMap<string, bigint>;

/** Rational weights with which the vectors add up to the target, the earliest that will do; or null. */
export function weightsFor(field: Tower, vectors: readonly Vector[], target: Vector): Fraction[] | null {
  if ([...target.keys()].some((key) => vectors.every((vector) => !vector.has(key)))) return null;
  const keys = new Set(vectors.flatMap((vector) => [...vector.keys()]));
  const rows = [...keys].map((key) => [...vectors, target].map((vector) => vector.get(key) ?? 0n));
  const relation = field.ring.kernels.integerNullSpace(rows, vectors.length + 1).find((each) => each.at(-1) !== 0n);
  return relation ? vectors.map((_, k) => field.base.rational(-relation[k], relation[vectors.length])) : null;
}

/** The same for rational functions. A term that is free of the `moving` variables, if there are any, does not count. */
export function weightsOfElements(
  elements: readonly Fraction[],
  target: Fraction,
  moving: readonly Variable[],
): Fraction[] | null {
  if (elements.length === 0) return null;
  const field = commonField([...elements, target]);
  const [unit, ...cleared] = withoutDenominators(field, [field.one, ...elements, target]);
  const [lead] = monomialsOf(unit, moving);
  // Each loses the multiple of 1 that leaves it without the leading monomial of the common denominator.
  const projected = cleared.map((f) => {
    if (moving.length === 0) return f;
    const share = moving.reduce((rest, v, k) => rest.coefficient(v, lead.exponents[k]), f);
    return f.mul(lead.coefficient).sub(unit.mul(share));
  });
  const vectors = withoutDenominators(field, projected).map(
    ({ num }) => new Map(num.terms().map(({ exponents, coefficient }) => [exponents.join(), coefficient])),
  );
  return weightsFor(field, vectors.slice(0, -1), vectors[elements.length]);
}

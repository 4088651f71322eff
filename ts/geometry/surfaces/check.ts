// The check of a parametrization: that its point lies on the hypersurface, and that its inverse takes the point back.
import { assign, commonField, vanishesAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { withoutDenominators } from "../../algebra/linear/relations.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import { attachment } from "../../kernel/attachment.js";
import type { Embedding } from "../embedding.js";
import { MAX_FIELD_DEGREE, towerDegree, type Hypersurface, type Parametrization } from "../hypersurface.js";
import { homogenized } from "../lines.js";
import { imagesWith } from "./definitions.js";

/** A false identity passes modulo one prime about once in ten million times. */
const CHECKS = 3;

/** At random values of the parameters. */
function holdsModulo(
  map: Specialization,
  { polynomial, coordinates }: Hypersurface,
  { parameters, point, inverse }: Parametrization,
): boolean {
  for (const [k, v] of coordinates.entries()) map.assign(v, map.apply(point[k]) ?? 0);
  return map.apply(polynomial) === 0 && inverse.every((f, k) => map.apply(f) === map.valueOf(parameters[k]));
}

/** At new random values of the parameters. */
function holdsIn(
  embedding: Embedding,
  { polynomial, coordinates }: Hypersurface,
  { parameters, point, inverse }: Parametrization,
): boolean {
  for (const t of parameters) embedding.draw(t);
  for (const [k, v] of coordinates.entries()) {
    const value = embedding.apply(point[k]);
    if (value === null) return false;
    embedding.assign(v, value);
  }
  const isInverse = ({ num, den }: Fraction, k: number): boolean =>
    !embedding.vanishes(den) && embedding.vanishes(num.sub(den.mul(den.ring.variable(parameters[k]))));
  return embedding.vanishes(polynomial.num) && inverse.every(isInverse);
}

/** Over a common denominator, which keeps the degree low. */
function liesExactlyOn(surface: Hypersurface, point: readonly Fraction[], field: Tower): boolean {
  const homogeneous = withoutDenominators(field, [...point, field.one]).map(({ num }) => field.of(num));
  return field.pool.withScratch((h) =>
    vanishesAt(homogenized(surface, h).num, assign([...surface.coordinates, h], homogeneous)),
  );
}

/**
 * A point is substituted exactly, unless its field is large. That would take far longer than to find it, and is done
 * modulo three primes instead, or at three values in its embedding if it has one.
 */
function holds(surface: Hypersurface, found: Parametrization): boolean {
  const { point, formalOver, definitions, embedding } = found;
  const field = formalOver ?? commonField(point);
  if (formalOver === undefined || (!definitions && towerDegree(field) <= MAX_FIELD_DEGREE))
    return holdsModulo(Specialization.of(field), surface, found) && liesExactlyOn(surface, point, field);
  const images = imagesWith(formalOver, definitions ?? []);
  return Array.from({ length: CHECKS }).every(() =>
    embedding ? holdsIn(embedding, surface, found) : holdsModulo(images.next().value, surface, found),
  );
}

const verdicts = attachment<Parametrization, boolean>();

/** Each is checked once, since that may take seconds. */
export function isParametrizationOf(surface: Hypersurface, found: Parametrization): boolean {
  const verdict = verdicts.get(found) ?? holds(surface, found);
  verdicts.set(found, verdict);
  return verdict;
}

// Schicho's adjunction: the adjoints of a rational surface map it to a curve, whose fibres are conics or lines, or
// birationally to a simpler surface. The equations of these maps are found from points modulo primes.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { SampledVariety, monomialsUpTo, timesCoordinate, type Support } from "../../algebra/linear/sampled-variety.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Chart, Hypersurface, Parametrization } from "../hypersurface.js";

/** The linear algebra grows with the sixth power of a degree on the plane, and the ninth in space. */
const MAX_DEGREE = { ofBase: 10, onPlane: 14, ofImage: 9 };

/** The first result for rising degrees. */
function atLeastDegree<T>(bound: number, attempt: (degree: number) => T | null): T | null {
  for (let degree = 1; degree <= bound; degree++) {
    const found = attempt(degree);
    if (found !== null) return found;
  }
  return null;
}

function solvedFor(relation: Fraction, v: Variable): Fraction {
  return relation.coefficient(v, 0).div(relation.lead(v)).neg();
}

/** If the level curves of t are conics or lines: coordinates in which they are the sections by the planes t = const. */
export function fibrationChart(surface: Hypersurface, t: Fraction, field: Tower): Chart | null {
  const { polynomial, coordinates } = surface;
  const old = coordinates.map((v) => field.variable(v));
  const variety = SampledVariety.imageOf(polynomial, coordinates, [...old, t], field);
  const overBase = (chosen: readonly number[], degree: number): Support | null =>
    atLeastDegree(MAX_DEGREE.ofBase, (top) =>
      variety.firstRelation(
        Array.from({ length: top + 1 }, (_, e) => timesCoordinate(monomialsUpTo(4, chosen, degree), 3, e)).flat(),
      ),
    );
  const plane = overBase([0, 1, 2], 1);
  const solved = [0, 1, 2].findLast((k) => plane?.some((m) => m[k] > 0));
  const kept = [0, 1, 2].filter((k) => k !== solved);
  const fibre = solved === undefined ? null : (overBase(kept, 1) ?? overBase(kept, 2));
  if (plane === null || solved === undefined || fibre === null) return null;
  const fresh = [0, 1, 2, 3].map(() => field.pool.fresh());
  const [planes, conics] = variety.lift([plane, fibre], fresh);
  return {
    image: { ...surface, polynomial: conics, coordinates: fresh.toSpliced(solved, 1) },
    forward: coordinates.map((_, k) => (k === solved ? solvedFor(planes, fresh[k]) : field.variable(fresh[k]))),
    backward: [...old.toSpliced(solved, 1), t],
  };
}

/** The hypersurface on which the ratios of the forms to the first lie, if their image has that dimension. */
export function imageByForms(
  surface: Hypersurface,
  [first, ...rest]: readonly Fraction[],
): { image: Hypersurface; ratios: Fraction[] } | null {
  const { polynomial, coordinates } = surface;
  const ratios = rest.map((form) => form.formal.div(first.formal));
  const variety = SampledVariety.imageOf(polynomial, coordinates, ratios);
  const all = [...ratios.keys()];
  const support = atLeastDegree(MAX_DEGREE.ofImage, (degree) =>
    variety.firstRelation(monomialsUpTo(all.length, all, degree)),
  );
  if (support === null) return null;
  const fresh = all.map(() => polynomial.field.pool.fresh());
  return { image: { ...surface, polynomial: variety.lift([support], fresh)[0], coordinates: fresh }, ratios };
}

/** The parametrization that has this inverse, if the two functions give one of moderate degree. */
export function fromInverse(
  surface: Hypersurface,
  parameters: readonly Variable[],
  inverse: readonly Fraction[],
  field: Tower,
): Parametrization | null {
  const { polynomial, coordinates } = surface;
  const variety = SampledVariety.imageOf(
    polynomial,
    coordinates,
    [...inverse, ...coordinates.map((v) => field.variable(v))],
    field,
  );
  const bases = (degree: number): Support => monomialsUpTo(5, [0, 1], degree);
  if (variety.firstRelation(bases(MAX_DEGREE.ofImage)) !== null) return null;
  const supports: Support[] = [];
  for (const k of [2, 3, 4]) {
    const support = [3, 6, 10, MAX_DEGREE.onPlane].reduce<Support | null>(
      (found, degree) => found ?? variety.quotient(k, bases(degree)),
      null,
    );
    if (support === null) return null;
    supports.push(support);
  }
  const point = variety
    .lift(supports, [...parameters, ...coordinates])
    .map((relation, k) => solvedFor(relation, coordinates[k]));
  return { parameters, point, inverse, method: "adjoints" };
}

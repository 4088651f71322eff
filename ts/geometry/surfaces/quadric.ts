// A point of a quadric in any number of coordinates, from its plane sections.
import { subsets } from "../../algebra/factor/subsets.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { nullSpace, type Matrix } from "../../algebra/linear/matrix.js";
import { gramMatrix, pointOnConic, rationalPointOnConic } from "../conic.js";
import type { Hypersurface } from "../hypersurface.js";
import { homogenized, type ProjectivePoint } from "../lines.js";

/** The values of the other coordinates at which a quadric's plane sections are searched for a rational point. */
const SECTION_HEIGHTS = [0, 1, -1, 2, 3];

/** For a quadric that is not a cone, so that all its points are simple. */
export function pointOnQuadric(quadric: Hypersurface): ProjectivePoint | null {
  const {
    polynomial: { field },
    coordinates,
    rationalIn = [],
  } = quadric;
  const h = field.pool.fresh();
  const form = homogenized(quadric, h);
  const singularPoint = (gram: Matrix<Fraction>): ProjectivePoint | undefined => nullSpace(field, gram, 3).at(0);
  for (const pointOn of [rationalPointOnConic, (gram: Matrix<Fraction>) => pointOnConic(gram, rationalIn)]) {
    for (const height of SECTION_HEIGHTS) {
      for (const pair of subsets(coordinates, 2)) {
        const section = coordinates.reduce(
          (f, v) => (pair.includes(v) ? f : f.substitute(v, field.variable(h).mul(height))),
          form,
        );
        const gram = gramMatrix(section, [...pair, h]);
        const point = singularPoint(gram) ?? pointOn(gram);
        if (point !== null)
          return [...coordinates.map((v) => point[pair.indexOf(v)] ?? point[2].mul(height)), point[2]];
      }
    }
  }
  return null;
}

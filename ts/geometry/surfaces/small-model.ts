// A shorter equation for a surface F(x, y, p) = 0, with another coordinate in place of p.
//
// Where two sheets cross, the discriminant in p has a square factor I. The functions without poles are then the
// combinations over I whose products with each polynomial function have polynomials for traces. The one that grows least
// has the minimal polynomial of least degree.
import { coefficientsIn, extractSquare } from "../../algebra/factor/roots.js";
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import { subsets } from "../../algebra/factor/subsets.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension } from "../../algebra/fields/tower.js";
import type { Matrix } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import { SampledVariety, monomialsUpTo } from "../../algebra/linear/sampled-variety.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { gcdOfAll } from "../../kernel/polynomial.js";
import { degreeOf, type Hypersurface } from "../hypersurface.js";
import { divisibleCombination } from "./congruences.js";

/** The powers of x and y that a coordinate may seem to grow with. It seems to grow faster if sheets meet at infinity too. */
const GROWTHS = [2, 5, 8];

/** In truth a coordinate is of no use if it grows with a higher power than this. */
const MAX_GROWTH = 4;

/** Where more than two sheets meet, one step leaves crossings, and may even raise the degree. */
const MAX_STEPS = 3;

/** The minors of a larger matrix are too many. */
const MAX_SHEETS = 5;

export interface Model extends Hypersurface {
  /** Its last coordinate, as a polynomial in that of the given surface. */
  readonly generator: Fraction;
}

/** With 1, they span the largest ring of polynomials in p that is integral over x and y (Dedekind). Their traces are 0. */
function tracelessBasis(polynomial: Fraction, functions: Extension): Fraction[] {
  const { degree, generator: p } = functions;
  return Array.from({ length: degree - 1 }, (_, k) => {
    const element = polynomial.slice(p, degree - k, Infinity).mul(functions.root);
    return element.sub(functions.trace(element).div(degree));
  });
}

function determinant([first, ...rest]: Matrix<Fraction>): Fraction {
  if (rest.length === 0) return first[0];
  return first[0].field.sum(
    first.map((entry, k) => entry.mul(determinant(rest.map((row) => row.toSpliced(k, 1)))).mul(k % 2 === 0 ? 1 : -1)),
  );
}

/** The I above. Each factor has half the exponent that it has in the first invariant factor of the traces that has it. */
function crossings(traces: Matrix<Fraction>): Fraction {
  const { field } = traces[0][0];
  const indices = [...traces.keys()];
  let [modulus, earlier] = [field.one, field.ring.one];
  for (let size = 1; size <= traces.length; size++) {
    const choices = [...subsets(indices, size)];
    const minors = choices.flatMap((rows, k) =>
      choices.slice(k).map((columns) => determinant(rows.map((i) => columns.map((j) => traces[i][j]))).num),
    );
    const divisor = gcdOfAll(field.ring, minors);
    for (const { base, exponent } of squarefreeFactors(divisor))
      modulus = modulus.mul(field.of(base.divExact(base.gcd(earlier))).pow(exponent >> 1));
    earlier = divisor;
  }
  return modulus;
}

/** Linear algebra gives the generator at an arbitrary scale, which shows in the contents of the coefficients. */
function rescaled(model: Model): Model {
  const {
    polynomial: { field },
    coordinates: [x, y, z],
    generator,
  } = model;
  const [lead, , second, third = field.zero] = coefficients(model.polynomial, z)
    .reverse()
    .map(({ num }) => field.of(gcdOfAll(field.ring, coefficientsIn(num, [x, y]))));
  if (second.isZero) return model;
  const scale = third.isZero ? extractSquare(second.div(lead)).outside : third.div(second);
  const { num } = model.polynomial.substitute(z, scale.mul(field.variable(z)));
  return { ...model, polynomial: field.of(num.primitiveIn(z)), generator: generator.div(scale) };
}

/** Null unless the generator's equation has a moderate degree, and as many sheets. */
function withCoordinate(surface: Hypersurface, generator: Fraction): Model | null {
  const {
    polynomial,
    polynomial: { field },
    coordinates: [x, y, p],
  } = surface;
  const sheets = polynomial.degree(p);
  const image = SampledVariety.imageOf(polynomial, [x, y, p], [field.variable(x), field.variable(y), generator]);
  for (let degree = sheets; degree <= MAX_GROWTH * sheets; degree += sheets) {
    const support = image.firstRelation(monomialsUpTo(3, [0, 1, 2], degree).filter(([, , k]) => k <= sheets));
    if (support === null) continue;
    const coordinates = [x, y, field.pool.fresh()];
    return support.some(([, , k]) => k === sheets)
      ? rescaled({ polynomial: image.lift([support], coordinates)[0], coordinates, generator })
      : null;
  }
  return null;
}

function withoutCrossings(surface: Hypersurface): Model | null {
  const {
    polynomial: { field, num },
    coordinates: [x, y, p],
  } = surface;
  if (num.degree(p) > MAX_SHEETS) return null;
  const degreeIn = (polynomial: Fraction): number => degreeOf({ polynomial, coordinates: [x, y] });
  const functions = field.extend(surface.polynomial, p);
  const basis = tracelessBasis(field.of(num), functions);
  const traces = basis.map((a) => basis.map((b) => functions.trace(a.mul(b))));
  const modulus = crossings(traces);
  if (degreeIn(modulus) === 0) return null;
  // The largest roots in p bound the growth of the basis.
  const weights = traces.map((row, k) => (row[k].isZero ? degreeIn(basis[k].formal) : degreeIn(row[k]) >> 1));
  for (const growth of GROWTHS) {
    const degrees = weights.map((weight) => growth + degreeIn(modulus) - weight);
    const found = divisibleCombination(traces, degrees, { polynomial: modulus, coordinates: [x, y] });
    if (found === null) continue;
    const { num: above } = combination(functions, found, basis);
    return withCoordinate(surface, field.of(above.normalized()).div(modulus));
  }
  return null;
}

/** The surface itself, unless one of lower degree is found. It has a degree of 2 or more in its last coordinate. */
export function smallModel(surface: Hypersurface): Model {
  const {
    polynomial,
    polynomial: { field },
    coordinates: [, , p],
  } = surface;
  const functions = field.extend(polynomial, p);
  const models: Model[] = [{ ...surface, generator: field.variable(p) }];
  while (models.length <= MAX_STEPS) {
    const last = models[models.length - 1];
    const next = withoutCrossings(last);
    if (next === null) break;
    const generator =
      models.length === 1
        ? next.generator
        : next.generator.substitute(last.coordinates[2], last.generator.in(functions));
    models.push({ ...next, generator: generator.in(field) });
  }
  return models.reduce((best, model) => (degreeOf(model) < degreeOf(best) ? model : best));
}

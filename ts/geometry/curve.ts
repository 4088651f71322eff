// Proper parametrizations of plane curves (Vo's Algorithm 3).
//
// On a curve of genus 0, the differentials with poles on a divisor of degree 3 form a pencil, and the ratio of two is
// a parameter. Divisors of odd degree may not exist; one of degree 4 always does, and it maps the curve to a conic.
import { invertMoebius, shortenedByMoebius } from "../algebra/factor/moebius.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { nullSpace } from "../algebra/linear/matrix.js";
import { combination, linearRelations, withoutDenominators } from "../algebra/linear/relations.js";
import { smallBasis } from "../algebra/polynomials/small-basis.js";
import { remainder } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { obviousPoint, pointOnConic } from "./conic.js";
import { differentials, polesOfDegree, type Orders } from "./differentials.js";
import { FunctionField } from "./function-field.js";
import { asGraph, degreeOf, pullBack, simplifiedOn, type Hypersurface, type Parametrization } from "./hypersurface.js";
import { pointOfMultiplicity, projectionChart } from "./lines.js";
import { thinningChart } from "./monomial-charts.js";
import { dxOrder } from "./places.js";

/** With genus 0, the parametrization is null only if it has to be rational in several variables, or `conicPencil` gives up. */
export interface CurveAnalysis {
  readonly genus: number;
  readonly parametrization: Parametrization | null;
}

/** Global vector fields, times dx². */
const ANTICANONICAL: Orders = { at: (place) => 2 * dxOrder(place), doubleOnRamification: true };
const QUADRATIC_MONOMIALS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 1],
  [1, 2],
  [2, 2],
];

/** The polynomial in t and one coordinate that vanishes at the moving points of the pencil above − t·below. */
export function eliminantFor(
  { polynomial, coordinates }: Hypersurface,
  [above, below]: readonly Fraction[],
  t: Variable,
  kept: Variable,
): Fraction {
  const field = commonField([polynomial, above, below]);
  const [other] = coordinates.filter((v) => v !== kept);
  const resultant = field.of(polynomial.num.resultant(above.sub(below.mul(field.variable(t))).num, other));
  return primitivePart(primitivePart(resultant, t, [kept]), kept, [t]);
}

/** The parametrization whose inverse is the ratio of two polynomials. */
function fromPencil(
  curve: Hypersurface,
  [above, below]: readonly Fraction[],
  t: Variable,
  method: string,
): Parametrization {
  const solved = (line: Fraction, v: Variable): Fraction => line.coefficient(v, 0).div(line.lead(v)).neg();
  const coordinate = (v: Variable): Fraction => solved(eliminantFor(curve, [above, below], t, v), v);
  // If the pencil is linear in one coordinate, that follows from the other without a second, and larger, resultant.
  const member = above.sub(below.mul(above.field.variable(t)));
  const linear = curve.coordinates.find((v) => member.degree(v) === 1);
  const [first, second] = linear === curve.coordinates[0] ? curve.coordinates.toReversed() : curve.coordinates;
  const known = coordinate(first);
  const isDirect = linear !== undefined && !known.field.isAlgebraic(known.num) && !member.field.isAlgebraic(member.num);
  const other = (isDirect ? solved(member, second).at(first, known) : null) ?? coordinate(second);
  const point = first === curve.coordinates[0] ? [known, other] : [other, known];
  return { parameters: [t], point, inverse: [above.formal.div(below.formal)], method };
}

/** The coefficients of the quadratic relation among three polynomials on the curve, of which the last that is not 0 is 1. */
function conicRelation(curve: Hypersurface, forms: readonly Fraction[]): readonly Fraction[] {
  const {
    polynomial,
    polynomial: { field },
    coordinates,
  } = curve;
  if (degreeOf(curve) === 2) {
    // The forms are the coordinates and 1.
    const own = QUADRATIC_MONOMIALS.map((pair) =>
      coordinates.reduce((c, v, k) => c.coefficient(v, pair.filter((i) => i === k).length), polynomial),
    );
    const last = own.findLast((c) => !c.isZero) ?? field.one;
    return own.map((c) => c.div(last));
  }
  const main = coordinates.reduce((a, b) => (polynomial.degree(b) < polynomial.degree(a) ? b : a));
  const products = QUADRATIC_MONOMIALS.map(([i, j]) => remainder(forms[i].mul(forms[j]), polynomial, main));
  return linearRelations(field, withoutDenominators(field, products), coordinates)[0];
}

/** For three polynomials that map the curve birationally to a conic: the pencil of lines through a point of that. */
function pencilThroughConic(
  curve: Hypersurface,
  forms: readonly Fraction[],
): { pencil: readonly Fraction[]; isChosen?: boolean } | null {
  const { polynomial, rationalIn = [], conicPencil } = curve;
  const relation = conicRelation(curve, forms);
  const gram = forms.map((_, i) =>
    forms.map((_form, j) =>
      relation[QUADRATIC_MONOMIALS.findIndex(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j))].mul(
        i === j ? 2 : 1,
      ),
    ),
  );
  // Steps 3 to 5: a point of the conic, from its diagonal form.
  if (conicPencil && obviousPoint(gram) === null) {
    const lines = conicPencil(forms, gram);
    return lines && { pencil: lines.map((line) => combination(commonField(line), line, forms)), isChosen: true };
  }
  const point = pointOnConic(gram, rationalIn);
  if (point === null) return null;
  const larger = commonField([polynomial, ...point]);
  // Step 6: the lines through it.
  const lines = smallBasis(larger, nullSpace(larger, [point], 3), rationalIn.at(0));
  return { pencil: lines.map((line) => combination(larger, line, forms)) };
}

function byAdjoints(curve: Hypersurface, t: Variable): CurveAnalysis {
  const {
    polynomial: { field },
    coordinates,
    rationalIn = [],
  } = curve;
  const isConic = degreeOf(curve) === 2;
  // Step 1: map the curve to a line or a conic, in one move by differentials where Vo descends by Hilbert and Hurwitz.
  const forms = isConic
    ? [...coordinates.map((v) => field.variable(v)), field.one]
    : field.pool.withScratch(() => {
        const functionField = new FunctionField(curve);
        if (functionField.genus > 0) return functionField.genus;
        return differentials(
          functionField,
          polesOfDegree(functionField, 3) ?? polesOfDegree(functionField, 4) ?? ANTICANONICAL,
          rationalIn.at(0),
        );
      });
  if (typeof forms === "number") return { genus: forms, parametrization: null };
  // Step 2 for a line, steps 3 to 6 for a conic. Step 7 is the inversion of the pencil.
  const found = forms.length === 2 ? { pencil: forms } : pencilThroughConic(curve, forms);
  const method = found?.isChosen ? "chosen" : isConic ? "conic" : "adjoints";
  return { genus: 0, parametrization: found && fromPencil(curve, found.pencil, t, method) };
}

function analyse(curve: Hypersurface, t: Variable): CurveAnalysis {
  // Shortcuts that the thesis does not take: graphs, monomial changes, and a point of multiplicity d − 1.
  const graph = asGraph(curve, [t]);
  if (graph !== null) return { genus: 0, parametrization: graph };
  const degree = degreeOf(curve);
  const thinner = thinningChart(curve);
  const centre = thinner === null && degree > 2 ? pointOfMultiplicity(curve, degree - 1) : null;
  const chart = thinner ?? (centre && projectionChart(curve, centre));
  if (chart === null) return byAdjoints(curve, t);
  const { genus, parametrization: inner } = analyse(chart.image, t);
  return {
    genus,
    parametrization:
      inner && pullBack(chart, inner, inner.method !== "graph" ? inner.method : thinner ? "monomials" : "lines"),
  };
}

/** Over algebraic numbers, most Möbius changes multiply out a norm, which takes seconds for a point with more terms. */
const MAX_TERMS_FOR_ALL_MOVES = 60;

/** The genus, and for genus 0 a proper parametrization. Its field is extended only if the curve's conic has no point found without. */
export function analyseCurve(curve: Hypersurface, t: Variable): CurveAnalysis {
  const { genus, parametrization: found } = analyse(curve, t);
  if (found === null || ["graph", "chosen"].includes(found.method)) return { genus, parametrization: found };
  const field = commonField(found.point);
  const isCostly =
    curve.isFibre &&
    field.levels.length > 0 &&
    found.point.some(({ termCount }) => termCount > MAX_TERMS_FOR_ALL_MOVES);
  const { values: point, change } = shortenedByMoebius(
    found.point.map((f) => f.in(field)),
    t,
    [],
    found.method === "monomials" || isCostly ? ["inversion"] : undefined,
  );
  // Differential equations seldom need the inverse.
  let inverse: Fraction[] | undefined;
  const inverted = (): Fraction[] => [
    simplifiedOn(curve, field, invertMoebius(change, t).formal.substitute(t, found.inverse[0])),
  ];
  const parametrization = {
    parameters: found.parameters,
    method: found.method,
    point,
    get inverse(): Fraction[] {
      return (inverse ??= inverted());
    },
  };
  return { genus, parametrization };
}

// Algebraic general solutions in any order, with no parametrization. The series through a random point, modulo a prime,
// lies on a curve A(x, y) = 0. As the point moves, the coefficients of A trace a variety, whose parameters are the constants.
import { subsets } from "../../algebra/factor/subsets.js";
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { PrimeField } from "../../algebra/fields/prime-field.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination, monomial } from "../../algebra/linear/relations.js";
import { SampledVariety, monomialsUpTo, type Support } from "../../algebra/linear/sampled-variety.js";
import { ModularSeries } from "../../algebra/modular/modular-series.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import { DifferentialField } from "../../differential/field.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { algebraicHigherOrder, type OrdinaryView } from "../shapes.js";

/** Of the curve, in all and in y. */
const MAX_DEGREE = 9;
const MAX_DEGREE_IN_UNKNOWN = 4;
/** The linear algebra for one coefficient has this many monomials in the constants at most. */
const MAX_MONOMIALS = 60;
/** Of the sets of coefficients that are tried as the constants. */
const MAX_CHOICES = 120;
/** A fibre of degree n has a point modulo the prime about once in n tries or more often. */
const POINTS_TO_TRY = 40;

type Exponents = readonly (readonly [i: number, j: number])[];

/** x and y as series through a random point of the equation, one term after another. Null if the point is not there. */
function randomSolution(
  map: Specialization,
  { polynomial, jets, order }: OrdinaryView,
  length: number,
): [x: number[], y: number[]] | null {
  const { target } = map;
  const variables = [jets.variables[0], ...Array.from({ length: order + 1 }, (_, k) => jets.nth(k))];
  const top = variables[order + 1];
  for (const v of variables) map.assign(v, map.random.below(target.prime));
  const root = target.simpleRoots(map.coefficientsOf(polynomial.num, top))?.at(0);
  if (root === undefined) return null;
  map.assign(top, root);
  const unit = target.neg(target.inv(map.apply(polynomial.field.of(polynomial.num).partial(top)) ?? 0));
  const series = variables.map((v) => [map.valueOf(v)]);
  series[0].push(1);

  // Each monomial is an earlier one times a variable.
  const products = new Map<string, { value: number[]; factors: [number[], number[]] }>();
  const productFor = (exponents: readonly number[]): number[] => {
    const k = exponents.findLastIndex((e) => e > 0);
    if (k < 0) return [1];
    const product = products.get(exponents.join()) ?? {
      value: [],
      factors: [productFor(exponents.with(k, exponents[k] - 1)), series[k]],
    };
    products.set(exponents.join(), product);
    return product.value;
  };
  const terms = map
    .termsOf(polynomial.num, variables)
    .map(({ exponents, coefficient }) => ({ coefficient, value: productFor(exponents) }));
  const residual = (n: number): number => {
    for (const { value, factors } of products.values()) value[n] = target.convolution(...factors, n);
    return terms.reduce((sum, { coefficient, value }) => target.add(sum, target.mul(coefficient, value.at(n) ?? 0)), 0);
  };
  residual(0);
  for (let n = 1; n < length; n++) {
    target.kernels.deadline.tick(products.size);
    for (let k = 1; k <= order; k++) series[k][n] = target.mul(series[k + 1][n - 1], target.reciprocalOf(n));
    series[order + 1][n] = target.mul(unit, residual(n));
    residual(n);
  }
  return [series[0], series[1]];
}

/** The coefficients of the first curve with these monomials that a random solution lies on. Undefined if no point was drawn. */
function randomCurve(map: Specialization, view: OrdinaryView, monomials: Exponents): Residues | null | undefined {
  const ring = new ModularSeries(map.target, monomials.length + view.order + 2);
  const powers = randomSolution(map, view, ring.order)?.map((series): Residues[] => [[1], series]);
  if (powers === undefined) return undefined;
  const power = (k: number, e: number): Residues => (powers[k][e] ??= ring.mul(power(k, e - 1), powers[k][1]));
  const columns = monomials.map(([i, j]) => ring.mul(power(0, i), power(1, j)));
  const rows = Array.from({ length: ring.order }, (_, n) => columns.map((column) => column.at(n) ?? 0));
  return map.target.nullSpace(rows, monomials.length).at(0) ?? null;
}

function generalMonomials(view: OrdinaryView): Exponents | null {
  const all = monomialsUpTo(2, [0, 1], MAX_DEGREE)
    .filter(([, j]) => j <= MAX_DEGREE_IN_UNKNOWN)
    .map(([i, j]) => [i, j] as const);
  const map = Specialization.of(view.polynomial.field);
  for (let attempt = 0; attempt < POINTS_TO_TRY; attempt++) {
    const curve = randomCurve(map, view, all);
    if (curve !== undefined) return curve && all.filter((_, k) => curve[k] !== 0);
  }
  return null;
}

/** Of the translates in x, the one that lacks the monomial below a leading one. */
function centred(target: PrimeField, monomials: Exponents, curve: Residues): Residues | null {
  const at = (i: number, j: number): number => curve[monomials.findIndex((m) => m[0] === i && m[1] === j)];
  const [i, j] = monomials.findLast(
    (m) => m[0] > 0 && monomials.every((other) => other[1] !== m[1] || other[0] <= m[0]),
  ) ?? [0, 0];
  if (i === 0 || at(i, j) === 0) return null;
  const shift = target.mul(target.neg(at(i - 1, j)), target.inv(target.mul(i, at(i, j))));
  const rows = new ModularSeries(target, 0).inPowersOfY(
    monomials.map((exponents, k) => ({ exponents, coefficient: curve[k] })),
    shift,
  );
  return monomials.map((m) => rows[m[1]][m[0]]);
}

/** How each other coordinate follows from the chosen ones, or null if one does not. */
function quotientsOver(variety: SampledVariety, count: number, chosen: readonly number[]): Map<number, Support> | null {
  const bases: Support[] = [];
  for (
    let degree = 1;
    monomialsUpTo(count, chosen, degree).length <= MAX_MONOMIALS && degree <= MAX_DEGREE;
    degree += 1 + (degree >> 1)
  )
    bases.push(variety.independent(monomialsUpTo(count, chosen, degree)));
  const quotients = new Map<number, Support>();
  for (let k = 0; k < count; k++) {
    if (chosen.includes(k)) continue;
    const support = bases.reduce<Support | null>((found, basis) => found ?? variety.quotient(k, basis), null);
    if (support === null) return null;
    quotients.set(k, support);
  }
  return quotients;
}

/** The coordinates as functions of the constants: from as many of the coordinates, or else from a hypersurface in one more. */
function parametrized(
  field: Tower,
  variety: SampledVariety,
  count: number,
  constants: readonly Variable[],
): Fraction[] | null {
  const moving = [...new Array<number>(count).keys()]
    .filter((k) => variety.firstRelation(monomialsUpTo(count, [k], 1)) === null)
    .reverse();
  const names = Array.from({ length: count }, () => field.pool.fresh());
  for (const size of [constants.length, constants.length + 1]) {
    for (const chosen of [...subsets(moving, size)].slice(0, MAX_CHOICES)) {
      const quotients = quotientsOver(variety, count, chosen);
      const equation =
        quotients && size > constants.length
          ? variety.firstRelation(monomialsUpTo(count, chosen, MAX_DEGREE).slice(0, 4 * MAX_MONOMIALS))
          : null;
      if (quotients === null || (size > constants.length && equation === null)) continue;
      const coordinates = chosen.map((k) => names[k]);
      const point = equation
        ? parametrize({ polynomial: variety.lift([equation], names)[0], coordinates }, constants)?.point
        : constants.map((constant) => field.variable(constant));
      if (point === undefined) return null;
      const relations = variety.lift([...quotients.values()], names);
      return names.map((name, k) => {
        const relation = relations[[...quotients.keys()].indexOf(k)];
        return valueAt(
          quotients.has(k) ? relation.coefficient(name, 0).div(relation.lead(name)).neg() : field.variable(name),
          assign(coordinates, point),
        );
      });
    }
  }
  return null;
}

/** It comes first where the highest derivative has a higher degree, since the other methods are slow there. */
export const algebraicFamily: Method<OrdinaryView> = {
  name: "algebraic-series",
  shape: algebraicHigherOrder,
  finds: ["general"],
  applies: ({ polynomial, jets, order }) => polynomial.degree(jets.nth(order)) > 1,
  run(task) {
    const {
      polynomial,
      polynomial: { field },
      jets,
      jets: {
        unknown: y,
        variables: [x],
      },
      constants,
      steps,
    } = task;
    const monomials = generalMonomials(task);
    if (monomials === null)
      return gaveUp(
        `the solution through a general point lies on no curve of degree ${MAX_DEGREE} or less that is at most quartic in the unknown`,
      );
    steps.add`The series through a general point lies on a curve with ${monomials.length} terms.`;
    const isAutonomous = !polynomial.has(x) && monomials.some(([i]) => i > 0);
    const own = [x, ...jets.in(polynomial).map(({ variable }) => variable)];
    const variety = new SampledVariety(
      field,
      field.transcendentalsOf([polynomial]).filter((v) => !own.includes(v)),
      (map) => {
        const curve = randomCurve(map, task, monomials);
        return curve?.at(-1) !== 1 ? null : isAutonomous ? centred(map.target, monomials, curve) : curve;
      },
    );
    const values = parametrized(field, variety, monomials.length, constants.slice(Number(isAutonomous), task.order));
    if (values === null) return gaveUp("the family of its curves has no parametrization that was found");
    const functions = new DifferentialField(commonField(values));
    const curve = functions.field.of(
      combination(
        functions.field,
        values,
        monomials.map((m) => monomial(field, [x, y], m)),
      ).num,
    );
    const moved = (f: Fraction): Fraction =>
      isAutonomous ? functions.substitute(f, x, field.variable(x).add(field.variable(constants[0]))) : f;
    const explicit = solveByRadicals(functions, curve, y)?.map((value): Candidate => ({
      kind: "general",
      functions,
      value: moved(value),
    }));
    return closed([
      ...(explicit ? [explicit] : []),
      [{ kind: "general", functions, value: moved(curve), implicit: true }],
    ]);
  },
};

export const lateAlgebraicFamily: Method<OrdinaryView> = {
  ...algebraicFamily,
  applies: (task) => !algebraicFamily.applies?.(task),
};

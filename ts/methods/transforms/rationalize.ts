// Algorithm 3.5 of Caravantes, Sendra, Sevilla and Villarino: a rational change of the variables that makes a tower of
// radicals rational. The tower's variety is parametrized one radical at a time.
import { assign, commonField, valueAt, type Assignment } from "../../algebra/fields/evaluate.js";
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { primitivePart } from "../../algebra/factor/primitive.js";
import type { Extension, Tower } from "../../algebra/fields/tower.js";
import type { Parametrization } from "../../geometry/hypersurface.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Variable } from "../../kernel/polynomial.js";

export interface Rationalization {
  /** One for each old variable, which stays if no radical has it. */
  readonly variables: readonly Variable[];
  /** The old variables in the new ones. */
  readonly point: readonly Fraction[];
  /** The radicals that have become rational. */
  readonly radicals: Assignment;
  /** The new variables as formal functions of the old ones and the radicals. */
  readonly inverse: readonly Fraction[];
}

/** A function of the old variables and the radicals, in the new variables. */
export function inNewVariables({ point, radicals }: Rationalization, old: readonly Variable[], f: Fraction): Fraction {
  const field = commonField(point);
  const moved = assign(old, point).filter(([x, image]) => !image.equals(field.variable(x)));
  const [num, den] = [f.num, f.den].map((p) => valueAt(field.of(p), [...radicals, ...moved]));
  return num.div(den);
}

/** The radical itself is the most natural new variable, as the radius is for √(x² + y²). It is the point's last coordinate. */
function withRadicalAsParameter(found: Parametrization, generator: Variable): Parametrization {
  const radical = found.point[found.point.length - 1];
  const k = found.parameters.findIndex((s) => radical.rationalDegree(s) === 1);
  if (k < 0) return found;
  const change = invertMoebius(radical, found.parameters[k]);
  return {
    ...found,
    point: found.point.map((f) => f.substitute(found.parameters[k], change)),
    inverse: found.inverse.with(k, radical.field.base.variable(generator)),
  };
}

/** Null if the next radical's hypersurface has no parametrization that is found. With one variable, it then has positive genus. */
function withRadical(
  state: Rationalization,
  old: readonly Variable[],
  { generator, minimal, base }: Extension,
): Rationalization | null {
  const image = inNewVariables(state, old, base.of(minimal));
  const { field } = image;
  const [{ base: factor }] = factorOver(field.of(image.num), generator);
  // Of the variables of degree one the last is solved for, and an earlier radical is better kept.
  const used = state.variables
    .filter((v) => factor.has(v))
    .sort((a, b) => Number(old.includes(a)) - Number(old.includes(b)));
  const polynomial = absoluteFactor(primitivePart(factor, generator, used), [generator, ...used]);
  if (polynomial.degree(generator) === 1) {
    const point = state.point.map((x) => x.in(polynomial.field));
    return {
      ...state,
      point,
      radicals: [
        ...state.radicals,
        [generator, polynomial.coefficient(generator, 0).div(polynomial.lead(generator)).neg()],
      ],
    };
  }
  // Steps 2 to 4: parametrize, with the inverse.
  const first = parametrize(
    { polynomial, coordinates: [...used, generator] },
    used.map(() => field.pool.fresh()),
  );
  if (first === null) return null;
  const found = used.length > 1 ? withRadicalAsParameter(first, generator) : first;
  const constants = commonField([...found.point, field.one]);
  const move = (f: Fraction): Fraction => valueAt(f, assign(used, found.point)).in(constants);
  const earlier = assign(state.variables, state.inverse).filter(([v, value]) => !value.equals(base.variable(v)));
  const replaced = <T>(k: number, kept: T, by: readonly T[]): T => by[used.indexOf(state.variables[k])] ?? kept;
  return {
    variables: state.variables.map((v, k) => replaced(k, v, found.parameters)),
    point: state.point.map(move),
    radicals: [
      ...state.radicals.map(([w, value]) => [w, move(value)] as const),
      [generator, found.point[used.length].in(constants)],
    ],
    inverse: state.inverse.map((f, k) =>
      replaced(
        k,
        f,
        found.inverse.map((g) => valueAt(g.formal, earlier)),
      ),
    ),
  };
}

/** Makes as many of the radicals rational as it can, in their order. They have only the variables and constants under them. */
export function rationalize(
  constants: Tower,
  variables: readonly Variable[],
  levels: readonly Extension[],
): Rationalization {
  // Step 1 is the caller's. Steps 2 to 5 are taken for one radical at a time, so the tower's variety is never written
  // down.
  const start = {
    variables,
    point: variables.map((x) => constants.variable(x)),
    radicals: [],
    inverse: variables.map((x) => constants.base.variable(x)),
  };
  return levels.reduce<Rationalization>((state, level) => {
    const isReady = levels.every(
      ({ generator }) =>
        generator === level.generator || !level.minimal.has(generator) || state.radicals.some(([w]) => w === generator),
    );
    // In place of steps 6 to 10, a radical that cannot be made rational stays, and nothing is claimed.
    return (isReady ? withRadical(state, variables, level) : null) ?? state;
  }, start);
}

// Writes an element of the differential field in a new coordinate u(x, y), by elimination. No inverse function of u is
// needed, so none appears, and the way back is a substitution.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { valueModulo } from "../../algebra/polynomials/univariate.js";
import { constantFactor, constantMultipleIn } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { anglesOf } from "../inversion/circle.js";
import { atomsOf } from "../inversion/explicit.js";
import { rationalFirstIntegral } from "./first-integral.js";

/** Values at which a variable may be put that an element only seems to depend on. */
const SAMPLE_VALUES = [0, 1, 2, 3];

/** Of the functions that an argument is tested to be a rational function of. */
const MAX_INNER_DEGREE = 6;

export function vanishes(functions: DifferentialField, f: Fraction): boolean {
  return f.isZero || functions.withOwnBasis().isZero(f);
}

/** In independent generators, with those that they have as the basis. */
export function tidied(functions: DifferentialField, elements: readonly Fraction[]): Fraction[] {
  return functions.withOwnBasis().allIndependent(elements);
}

/** f written without the variable, or null if it varies with it. */
export function freeOf(functions: DifferentialField, f: Fraction, v: Variable): Fraction | null {
  if (!functions.dependsOn(f, v)) return f;
  const [g] = tidied(functions, [f]);
  if (!functions.dependsOn(g, v)) return g;
  // An arbitrary function has no relation that would cancel its derivative.
  if (functions.hiding(g, v).every(([, { kind }]) => kind === "arbitrary") || !vanishes(functions, g.derivative(v)))
    return null;
  for (const value of SAMPLE_VALUES) {
    const sample = unlessUndefined(() => functions.substitute(g, v, g.field.integer(value)));
    if (sample !== null) return sample;
  }
  return null;
}

/** The variable `name` stands for `value`. */
export interface Coordinate {
  readonly name: Variable;
  readonly value: Fraction;
}

/** The equations that bind the roots, sines and cosines among the generators. */
function relationsOf(functions: DifferentialField, entries: readonly Entry[]): Fraction[] {
  const { field } = functions;
  return [
    ...entries.filter(([, { kind }]) => kind === "root").map((entry) => field.of(functions.relation(...entry))),
    ...anglesOf(functions, entries).map(({ sine, cosine }) =>
      field.variable(sine, 2).add(field.variable(cosine, 2)).sub(1),
    ),
  ];
}

/** Reduces f by the relations, each of which removes one atom of y if f allows it. */
function eliminated(
  functions: DifferentialField,
  f: Fraction,
  given: readonly Fraction[],
  y: Variable,
): Fraction | null {
  let [rest, relations]: [Fraction | null, readonly Fraction[]] = [f, given];
  while (rest !== null && functions.dependsOn(rest, y)) {
    const pivots = relations.flatMap((relation) =>
      atomsOf(functions, relation, y).map((atom) => ({ relation, atom, degree: relation.degree(atom) })),
    );
    if (pivots.length === 0) return null;
    const { relation, atom, degree } = pivots.reduce((best, each) => (each.degree < best.degree ? each : best));
    relations = relations.filter((other) => other !== relation);
    if (degree > 1) {
      rest = rest.has(atom) ? valueModulo(rest, relation, atom) : rest;
      continue;
    }
    const value = relation.coefficient(atom, 0).div(relation.lead(atom)).neg();
    rest = rest.at(atom, value);
    relations = relations.map((other) => other.field.of(other.substitute(atom, value).num));
  }
  return rest;
}

/** f with the coordinate in place of y. Null if it is not rational in that and in functions of it. */
export function inCoordinate(functions: DifferentialField, f: Fraction, u: Coordinate, y: Variable): Fraction | null {
  const own = atomsOf(functions, u.value, y);
  const definition = u.value.sub(f.field.variable(u.name));
  const partners = anglesOf(functions, functions.hiding(u.value, y)).flatMap(({ sine, cosine }) => [sine, cosine]);
  let rest = f;
  for (const [v, { name, args }] of functions.hiding(f, y)) {
    if (own.includes(v) || partners.includes(v)) continue;
    const moved = args.map((arg) => inCoordinate(functions, arg, u, y)).filter((arg) => arg !== null);
    if (moved.length === args.length) rest = rest.substitute(v, functions.call(name, ...moved));
  }
  const entries = [...new Set([rest, u.value].flatMap((g) => functions.hiding(g, y)))];
  const image = eliminated(functions, rest, [f.field.of(definition.num), ...relationsOf(functions, entries)], y);
  return image && functions.reduce(image);
}

/** u without a constant factor or an added constant. */
export function stripped(functions: DifferentialField, u: Fraction, variables: readonly Variable[]): Fraction {
  const atoms = [...new Set(variables.flatMap((v) => atomsOf(functions, u, v)))];
  const shifted = u.sub(constantMultipleIn(u, u.field.one, atoms));
  const scaled = shifted.div(constantFactor(shifted, atoms));
  return looksNegative(scaled) ? scaled.neg() : scaled;
}

/** The v of least degree with u = r(v) for a rational function r. */
function innerFunction(functions: DifferentialField, u: Fraction, [x, y]: readonly Variable[]): Fraction {
  const degree = Math.min(u.rationalDegree(x), u.rationalDegree(y));
  if (degree < 2 || functions.within(u).length > 0) return u;
  const bound = (u.rationalDegree(x) + u.rationalDegree(y)) >> 1;
  const pencil = rationalFirstIntegral(
    { slope: u.derivative(x).div(u.derivative(y)).neg(), x, y },
    Math.min(bound, MAX_INNER_DEGREE),
  );
  return pencil ? pencil[0].div(pencil[1]) : u;
}

export function distinct(elements: readonly Fraction[]): Fraction[] {
  return elements.filter((f, k) => elements.findIndex((other) => other.equals(f)) === k);
}

/** The generators at any depth that vary with the variable, the outermost first. */
export function generatorsOf(functions: DifferentialField, elements: readonly Fraction[], v: Variable): Entry[] {
  const parts = elements.flatMap((f) => functions.parts(f));
  return [...new Set(parts.flatMap((part) => functions.hiding(part, v)))].sort(([a], [b]) => b - a);
}

/** The arguments of the functions in the elements that have both variables. */
export function mixedArguments(
  functions: DifferentialField,
  elements: readonly Fraction[],
  variables: readonly Variable[],
): Fraction[] {
  const coordinates = generatorsOf(functions, elements, variables[0]).flatMap(([, { args, kind }]) =>
    args
      .filter((arg) => variables.every((v) => functions.dependsOn(arg, v)))
      .map((arg) => {
        const inner = kind === "arbitrary" ? arg : innerFunction(functions, arg, variables);
        return inner === arg && kind !== "exponential" ? arg : stripped(functions, inner, variables);
      }),
  );
  return distinct(coordinates);
}

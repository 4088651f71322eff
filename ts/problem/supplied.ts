// A parametrization that a problem comes with, as the papers' algorithms take one.
import { factorOver } from "../algebra/factor/extension.js";
import { assign, commonField, valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { Jets, type Derivative } from "../differential/jets.js";
import { FieldReader } from "../differential/text/reader.js";
import { parseExpression } from "../expression/input/parse.js";
import { symbol, symbolNames } from "../expression/tree.js";
import { liesOn, type Hypersurface, type Parametrization } from "../geometry/hypersurface.js";
import { hasFullRank, inverseOf, properReparametrization } from "../geometry/tracing.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import { asEquation, orderOf, type Equation } from "./equation.js";
import { normOf } from "./norm.js";
import { parameterNames, varyingRadicals, type TypedProblem } from "./typed.js";

export interface SuppliedParametrization {
  /** The variable, unless it is left out; the unknown; and its derivatives. */
  readonly coordinates: readonly Variable[];
  readonly parameters: readonly Variable[];
  /** It satisfies the equation, and may have radicals and other functions. */
  readonly point: readonly Fraction[];
  /** Only if it is rational and proper, and the equation is ordinary and of the first order. */
  readonly inverse: readonly Fraction[] | null;
}

function invalid(message: string): never {
  throw new ParasolError("invalid-problem", `the parametrization ${message}`);
}

/** In the order of the papers. */
function coordinatesOf(equation: Equation, count: number): Derivative[] {
  const { reader, unknown, variables, derivatives } = equation;
  const jets = new Jets(reader.field.pool, unknown, variables, derivatives);
  if (variables.length > 1 && orderOf(equation) > 1) invalid("needs an ordinary equation, or one of the first order");
  const orders =
    variables.length > 1
      ? [[], ...variables.map((x) => [x])]
      : Array.from({ length: orderOf(equation) + 1 }, (_, k) => new Array<Variable>(k).fill(variables[0]));
  const all = orders.map((by) => ({ variable: jets.of(by), by }));
  return variables.length === 1 && count > all.length ? [{ variable: variables[0], by: [] }, ...all] : all;
}

/** Each formula is bare, or has the name of its coordinate and "=" before it. */
export function readParametrization(typed: TypedProblem, formulas: readonly string[]): SuppliedParametrization {
  const equation = asEquation(typed) ?? invalid("needs one equation");
  const { parsed, constantReader, variables } = equation;
  const all = coordinatesOf(equation, formulas.length);
  const coordinates = all.map(({ variable }) => variable);
  const labels = all.map(({ variable, by }) => {
    const names = by.map((x) => parsed.variables[variables.indexOf(x)]);
    if (variable === variables[0]) return parsed.variables[0];
    return parsed.unknown + (variables.length === 1 ? "'".repeat(by.length) : names.map((name) => `_${name}`).join(""));
  });
  const sides = formulas.map((text) => text.split("="));
  const texts = labels.map((label, k) =>
    (sides.every(({ length }) => length === 1) ? sides.at(k) : sides.find(([name]) => name.trim() === label))?.at(-1),
  );
  if (formulas.length !== labels.length || !texts.every((text) => text !== undefined))
    invalid(`needs one formula for each of ${labels.join(", ")}`);
  const known = parameterNames(typed.text);
  const nodes = texts.map((text) => parseExpression(text, known));
  const fixed = [...known, "pi", "E", "I", ...(coordinates.length === 2 ? parsed.variables : [])];
  const names = [...new Set(symbolNames(...nodes))].filter((name) => !fixed.includes(name)).sort();
  if (names.length !== labels.length - 1)
    invalid(`needs ${labels.length - 1} names of its own, and has ${names.join(", ") || "none"}`);

  const reader = new FieldReader(constantReader);
  const { functions, field } = reader;
  const parameters = names.map((name) => reader.declare(symbol(name)));
  const point = nodes.map((node) => reader.read(node)).map((f) => f.in(reader.field));
  if (!functions.isZero(coordinates.reduce((f, v, k) => functions.substitute(f, v, point[k]), normOf(equation))))
    invalid("does not satisfy the equation");
  if (!hasFullRank(point, parameters)) invalid(`does not vary independently with ${names.join(", ")}`);
  const isRational =
    point.every((f) => functions.within(f).length === 0) && functions.within(equation.polynomial).length === 0;
  if (!isRational || variables.length > 1 || orderOf(equation) > 1 || varyingRadicals(equation).length > 0)
    return { coordinates, parameters, point, inverse: null };
  // By Lüroth's theorem, one of a curve can be made proper.
  const proper = parameters.length === 1 ? properReparametrization(point, parameters[0]).point : point;
  const factors = factorOver(equation.polynomial.in(reader.field), coordinates[coordinates.length - 1]);
  const surface = factors
    .map(({ base }) => ({ polynomial: field.of(base.num).in(reader.field), coordinates }))
    .find((each) => liesOn(each, proper));
  return {
    coordinates,
    parameters,
    point: proper,
    inverse: surface ? inverseOf(surface, proper, parameters).inverse : null,
  };
}

/** In these parameters, if it is a proper parametrization of this curve or surface. */
export function suppliedFor(
  surface: Hypersurface,
  parameters: readonly Variable[],
  supplied?: SuppliedParametrization,
): Parametrization | null {
  if (!supplied?.inverse || supplied.coordinates.join() !== surface.coordinates.join()) return null;
  const [field, other] = [surface.polynomial.field, commonField(supplied.point)];
  if (!(field.contains(other) || other.contains(field)) || !liesOn(surface, supplied.point)) return null;
  const renamed = assign(
    supplied.parameters,
    parameters.map((t) => field.variable(t)),
  );
  return {
    parameters,
    point: supplied.point.map((f) => valueAt(f, renamed)),
    inverse: supplied.inverse.map((f) => f.formal),
    method: "supplied",
  };
}

// The potential of a closed one-form in two variables over the differential field.
//
// An integral that stays unevaluated may hold one variable only, so the form is also tried in coordinates (x, u), where u
// is an argument of its functions or makes the coefficients of a denominator constant.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, monic, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrate } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import { mapPrimitive, sumOfPrimitives, valueOf, type Primitive } from "../integrate/primitive.js";
import { atomsOf } from "../inversion/explicit.js";
import { withLogarithmsApart } from "../inversion/logarithms.js";
import { plainRoot, plainer } from "../inversion/plain.js";
import { freeOf, generatorsOf, inCoordinate, mixedArguments, stripped, tidied, vanishes } from "./coordinates.js";
import type { SlopeField } from "./first-integral.js";

/** Σ components[k]·d(variables[k]), with the unknown second. */
export interface ClosedForm {
  readonly components: readonly Fraction[];
  readonly variables: readonly Variable[];
}

function reversed({ components, variables }: ClosedForm): ClosedForm {
  return { components: components.toReversed(), variables: variables.toReversed() };
}

/** Whether w is under an integral sign or in an algebraic number, where it was taken for a constant. */
function isTrapped(functions: DifferentialField, f: Fraction, w: Variable): boolean {
  const atoms = [w, ...functions.generators.all.map(([v]) => v).filter((v) => functions.generators.hasInside(v, w))];
  return (
    f.field.levels.some((level) => atoms.some((v) => level.dependsOn(v))) ||
    generatorsOf(functions, [f], w).some(([, { kind, args }]) => kind === "integral" && functions.dependsOn(args[0], w))
  );
}

/** In the second variable, and what is left in the first. */
function inTurn(outer: DifferentialField, { components, variables: [x, y] }: ClosedForm): Primitive | null {
  const functions = new DifferentialField(outer.field);
  const first = valueOf(functions, integrate(functions, components[1], y));
  if (isTrapped(functions, first, x)) return null;
  const rest = freeOf(functions, components[0].sub(first.derivative(x)), y);
  if (rest === null) return null;
  const isConstant = (c: Fraction): boolean => !functions.dependsOn(c, x) && !functions.dependsOn(c, y);
  const sum = sumOfPrimitives(withLogarithmsApart(functions, first, isConstant), integrate(functions, rest, x));
  outer.include(functions.field.one);
  return sum;
}

/** With u in place of the second variable. */
function inChart(
  functions: DifferentialField,
  { components, variables: [x, y] }: ClosedForm,
  value: Fraction,
): Primitive | null {
  const u = { name: functions.field.pool.fresh(), value };
  const second = components[1].div(value.derivative(y));
  const first = components[0].sub(second.mul(value.derivative(x)));
  const inX = inCoordinate(functions, functions.reduce(first), u, y);
  const inU = inX && inCoordinate(functions, functions.reduce(second), u, y);
  const found =
    inU &&
    inTurn(functions, {
      components: tidied(
        functions,
        [inX, inU].map((f) => plainer(functions, f)),
      ),
      variables: [x, u.name],
    });
  return found && mapPrimitive(found, (f) => functions.substitute(f, u.name, value));
}

/**
 * For a form φ(u)·du + η, where only φ has the functions of u. With numbers for those functions it is η plus a multiple
 * of du, which is closed too. This needs no coordinate beside u, so the curves u = constant may have any genus.
 */
function bySplitting(functions: DifferentialField, form: ClosedForm, value: Fraction): Primitive | null {
  const [x, y] = form.variables;
  const u = { name: functions.field.pool.fresh(), value };
  const components = form.components.map((f) => functions.rationalized(f));
  const own = atomsOf(functions, value, y);
  const outer = [...new Set(components.flatMap((f) => functions.hiding(f, y)))].filter(([v]) => {
    const image = own.includes(v) ? null : inCoordinate(functions, functions.field.variable(v), u, y);
    return image !== null && !functions.dependsOn(image, x);
  });
  if (outer.length === 0) return null;
  const frozen = outer.reduceRight<Fraction[] | null>((parts, [v]) => {
    const trials = [(f: Fraction) => valueAtInfinity(f, v), (f: Fraction) => f.at(v, 0), (f: Fraction) => f.at(v, 1)];
    const images = trials.map((trial) => parts?.flatMap((f) => trial(f) ?? []));
    return images.find((image) => image?.length === 2) ?? null;
  }, components);
  if (frozen === null) return null;
  const [inX, inY] = components.map((f, k) => f.sub(frozen[k]));
  const phi = functions.reduce(inY.div(value.derivative(y)));
  if (!vanishes(functions, inX.sub(phi.mul(value.derivative(x))))) return null;
  const alongU = (f: Fraction): Fraction | null => {
    const image = inCoordinate(functions, f, u, y);
    return image && freeOf(functions, image, x);
  };
  // If only its square is rational in u, one sign holds on each side of a curve.
  const rational = alongU(phi);
  const square = rational ? null : alongU(functions.reduce(phi.mul(phi)));
  const integrand = rational ?? (square && plainRoot(functions, square, 2));
  const rest = integrand && potentialOf(functions, { ...form, components: frozen });
  if (!integrand || !rest) return null;
  const along = mapPrimitive(integrate(functions, integrand, u.name), (f) => functions.substitute(f, u.name, value));
  return sumOfPrimitives(along, rest);
}

/** The affine function of y in which the polynomial may have constant coefficients. */
function normalizing(functions: DifferentialField, polynomial: Fraction, x: Variable, y: Variable): Fraction[] {
  const degree = polynomial.degree(y);
  const Y = polynomial.field.variable(y);
  const centre = monic(polynomial, y)
    .coefficient(y, degree - 1)
    .div(-degree);
  const depressed = coefficients(monic(polynomial, y).substitute(y, Y.add(centre)), y).reverse();
  const weights = depressed.map((_, k) => k).filter((k) => k > 0 && !depressed[k].isZero);
  if (weights.length === 0) return [];
  const [k, gap] = weights.length === 1 ? [0, weights[0]] : [weights[0], weights[1] - weights[0]];
  const power = depressed[k + gap].div(depressed[k]);
  const varying = power.div(constantFactor(power, atomsOf(functions, power, x)));
  const scale = gap === 1 ? varying : plainRoot(functions, looksNegative(varying) ? varying.neg() : varying, gap);
  return [stripped(functions, Y.sub(centre).div(scale), [x, y])];
}

/** For each radicand, and each factor of the denominator: the affine functions of y and of 1/y that normalize it. */
function denominatorCoordinates(
  functions: DifferentialField,
  { components, variables: [x, y] }: ClosedForm,
): Fraction[] {
  const { field, den } = components[1];
  const reciprocal = field.variable(y, -1);
  const radicands = functions
    .hiding(components[1], y)
    .flatMap(([, { kind, args }]) => (kind === "root" ? [field.of(args[0].num)] : []));
  const factors = [...radicands, ...irreducibleFactors(den).map(({ base }) => field.of(base))].filter(
    (f) => f.degree(y) > 1 && functions.dependsOn(f, x) && functions.hiding(f, y).length === 0,
  );
  return factors.flatMap((f) => [
    ...normalizing(functions, f, x, y),
    ...normalizing(functions, field.of(f.substitute(y, reciprocal).num), x, y).map((u) => u.substitute(y, reciprocal)),
  ]);
}

/** Null if it cannot be written with integrals in one variable. */
export function potentialOf(functions: DifferentialField, given: ClosedForm): Primitive | null {
  const form = { ...given, components: given.components.map((f) => functions.reduce(functions.include(f))) };
  const { components, variables } = form;
  if (components.every((f, k) => !functions.dependsOn(f, variables[1 - k])))
    return sumOfPrimitives(
      integrate(functions, components[1], variables[1]),
      integrate(functions, components[0], variables[0]),
    );
  const args = mixedArguments(functions, components, variables);
  function* attempts(): Generator<Primitive | null> {
    for (const u of args) yield bySplitting(functions, form, u);
    for (const u of denominatorCoordinates(functions, form)) yield separated(u);
    yield inTurn(functions, form);
    yield inTurn(functions, reversed(form));
    for (const u of [...args, ...denominatorCoordinates(functions, form)])
      yield inChart(functions, form, u) ?? inChart(functions, reversed(form), u);
  }
  function separated(value: Fraction): Primitive | null {
    const along = components[0].sub(
      components[1].mul(value.derivative(variables[0])).div(value.derivative(variables[1])),
    );
    return freeOf(functions, functions.reduce(along), variables[1]) && inChart(functions, form, value);
  }
  for (const found of attempts()) if (found !== null) return found;
  return null;
}

/** The first integral ∫ μ·(dy − f·dx). */
export function integralWithFactor(
  functions: DifferentialField,
  { slope, x, y }: SlopeField,
  factor: Fraction,
): Primitive | null {
  return potentialOf(functions, { components: [slope.mul(factor).neg(), factor], variables: [x, y] });
}

/** The same from G = μ_y/μ. */
export function integralWithLogDerivative(
  functions: DifferentialField,
  flow: SlopeField,
  G: Fraction,
): Primitive | null {
  const { slope, x, y } = flow;
  const logarithm = potentialOf(functions, {
    components: [slope.derivative(y).add(slope.mul(G)).neg(), G],
    variables: [x, y],
  });
  return logarithm && integralWithFactor(functions, flow, expOf(functions, logarithm));
}

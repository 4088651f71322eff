// First integrals r + Σ cᵢ·log gᵢ, where r and the gᵢ are rational functions on the equation's surface. The searches are
// those of Chèze and Combot, among polynomials on the surface. They need no parametrization, and so no large field.
//
// If such an integral has logarithms, there is an integrating factor P/Q. The gᵢ and the poles of r are among the curves
// of Q, and with those known, r and the cᵢ solve linear equations (Darboux).
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { echelonForm } from "../../../algebra/linear/matrix.js";
import { monomial } from "../../../algebra/linear/relations.js";
import { SampledVariety, type Support } from "../../../algebra/linear/sampled-variety.js";
import type { Specialization } from "../../../algebra/modular/specialize.js";
import { coefficients, monic } from "../../../algebra/polynomials/univariate.js";
import { distinct } from "../../../calculus/first-integrals/coordinates.js";
import {
  plain,
  scaledPrimitive,
  sumOfPrimitives,
  type LogTerm,
  type Primitive,
} from "../../../calculus/integrate/primitive.js";
import type { DifferentialField } from "../../../differential/field.js";
import { looksNegative } from "../../../differential/signs.js";
import { degreeOf, type Hypersurface } from "../../../geometry/hypersurface.js";
import type { Residues } from "../../../kernel/kernels.js";
import { cuttingPolynomials, independentMonomials, polynomialWith, ratioOn } from "./curves.js";
import { supportOf, type Samples } from "./samples.js";

/** The degree of r may exceed that of Q by so much, since a polynomial r puts no curve into Q. */
const MAX_EXCESS_DEGREE = 4;

/** A slope that is seldom special. */
const SAMPLE_DIRECTION = 37;

/** Two level curves span the pencil of all. */
export function rationalIntegral(samples: Samples, degree: number): Fraction | null {
  const curveOn = (monomials: Support, map?: Specialization): Residues | undefined => {
    const sample = samples.draw(monomials.length, map);
    return sample.relations(monomials.map((exponents) => sample.monomial(exponents))).at(0);
  };
  const all = independentMonomials(samples.model, degree);
  const first = curveOn(all);
  if (first === undefined) return null;
  const support = supportOf(all, first);
  const entries = samples.lift((map) => {
    const curves = [curveOn(support, map), curveOn(support, map)].flatMap((curve) =>
      curve ? [curve.toReversed()] : [],
    );
    const { rows } = echelonForm(map.target, curves, support.length);
    return rows.length === 2 ? rows.flatMap((row) => row.reverse()) : null;
  });
  const [above, below] = [0, support.length].map(
    (start) => entries && polynomialWith(samples.model, support, entries.slice(start)),
  );
  return above && below && above.div(below);
}

/** The Q of an integrating factor P/(divisor·Q). Along a solution, that times the variation is constant. */
export function factorDenominator(samples: Samples, degree: number, divisor: Fraction): Fraction | null {
  const relationOn = (above: Support, below: Support, map?: Specialization): Residues | undefined => {
    const sample = samples.draw(above.length + below.length, map);
    const weight = sample.series.div(sample.variation, sample.of(divisor));
    return sample
      .relations([
        ...above.map((exponents) => sample.series.mul(sample.monomial(exponents), weight)),
        ...below.map((exponents) => sample.monomial(exponents)),
      ])
      .at(0);
  };
  const all = independentMonomials(samples.model, degree);
  const first = relationOn(all, all);
  if (first === undefined) return null;
  const [above, below] = [0, all.length].map((start) => supportOf(all, first.slice(start)));
  const entries =
    below.length === 0 ? null : samples.lift((map) => relationOn(above, below, map)?.slice(above.length) ?? null);
  return entries && polynomialWith(samples.model, below, entries);
}

/** d(value)/divisor, and a function that has this differential. */
interface Part {
  readonly value: Fraction;
  readonly divisor: Fraction;
  primitive(functions: DifferentialField): Primitive;
}

/** That of g. For a + b·√square, those of its product with its conjugate and of their ratio, in real form. */
function logarithmsOf(field: Tower, g: Fraction): Part[] {
  const term = (name: LogTerm["name"], coefficient: Fraction, argument: Fraction): Primitive => ({
    rest: field.zero,
    terms: [{ name, coefficient, argument }],
  });
  const logarithm = (value: Fraction): Part => ({
    value,
    divisor: value,
    primitive: () => term("log", field.one, value),
  });
  const level = g.field.levels.at(field.levels.length);
  if (level === undefined) return [logarithm(g)];
  // The generator is −half + √square.
  const [product, sum] = coefficients(monic(field.of(level.minimal), level.generator), level.generator);
  const [low, b] = coefficients(g.in(field), level.generator, 2);
  const half = sum.div(2);
  const [a, square] = [low.sub(b.mul(half)), half.mul(half).sub(product)];
  if (a.isZero || b.isZero) return [];
  // The reciprocal argument serves as well.
  const value = a.termCount <= b.termCount ? b.div(a) : a.div(b.mul(square));
  const primitive = (functions: DifferentialField): Primitive => {
    const name = looksNegative(square) ? "atan" : "atanh";
    const root = functions.sqrt(name === "atan" ? square.neg() : square);
    return term(name, root.inv(), value.mul(root));
  };
  return [
    logarithm(a.mul(a).sub(b.mul(b).mul(square))),
    { value, divisor: field.one.sub(value.mul(value).mul(square)), primitive },
  ];
}

/** Those whose differentials do not depend on the earlier ones. */
function independent(
  { polynomial, coordinates, coordinates: [x, y, z] }: Hypersurface,
  parts: readonly Part[],
): Part[] {
  const inPlane = (f: Fraction): Fraction => f.derivative(x).mul(SAMPLE_DIRECTION).add(f.derivative(y));
  const rates = parts.map(({ value, divisor }) =>
    inPlane(value)
      .mul(polynomial.partial(z))
      .sub(value.partial(z).mul(inPlane(polynomial)))
      .div(divisor),
  );
  const units = parts.map((_, k) => parts.map((_part, j) => Number(j === k)));
  const kept = SampledVariety.imageOf(polynomial, coordinates, rates).independent(units);
  return parts.filter((_, k) => kept.includes(units[k]));
}

/** A combination that has one of the logarithms and is constant along the solutions. */
function constantCombination(
  samples: Samples,
  functions: DifferentialField,
  quotients: readonly Part[],
  logarithms: readonly Part[],
): Primitive | null {
  const relationsOf = (parts: readonly Part[], map?: Specialization): Residues[] => {
    const sample = samples.draw(parts.length, map);
    const { series } = sample;
    return sample.relations(
      parts.map(({ value, divisor }) => series.div(series.derivative(sample.of(value)), sample.of(divisor))),
    );
  };
  const all = [...quotients, ...logarithms];
  const first = relationsOf(all).find((relation) => relation.slice(quotients.length).some((c) => c !== 0));
  const support = first ? supportOf(all, first) : [];
  const weights = first && samples.lift((map) => relationsOf(support, map).at(0) ?? null);
  return weights
    ? sumOfPrimitives(
        plain(functions.field.zero),
        ...support.map((part, k) => scaledPrimitive(part.primitive(functions), weights[k])),
      )
    : null;
}

/** The same function on the surface, as a ratio of polynomials of least degree. */
function inLowestTerms(model: Hypersurface, f: Fraction): Fraction {
  const { polynomial, coordinates } = model;
  const { field } = polynomial;
  const graph = SampledVariety.imageOf(polynomial, coordinates, [...coordinates.map((v) => field.variable(v)), f]);
  return ratioOn(model, graph, degreeOf({ polynomial: field.of(f.den), coordinates }) - 1) ?? f;
}

/** From the denominator Q of an integrating factor. The poles of r are tried from the simplest. */
export function logarithmicIntegral(samples: Samples, functions: DifferentialField, whole: Fraction): Primitive | null {
  const { model } = samples;
  const { field } = model.polynomial;
  const curves = cuttingPolynomials(model, whole);
  const logarithms = independent(
    model,
    curves.flatMap((g) => logarithmsOf(field, g)),
  );
  const monomials = independentMonomials(model, degreeOf({ ...model, polynomial: whole }) + MAX_EXCESS_DEGREE);
  const over = (denominator: Fraction): Part[] =>
    monomials
      .map((exponents) => monomial(field, model.coordinates, exponents).div(denominator))
      .map((value) => ({ value, divisor: field.one, primitive: () => plain(value) }));
  const integral = distinct([field.one, ...curves.filter((g) => g.field === field), whole]).reduce<Primitive | null>(
    (found, denominator) => found ?? constantCombination(samples, functions, over(denominator), logarithms),
    null,
  );
  return integral && { ...integral, rest: inLowestTerms(model, integral.rest) };
}

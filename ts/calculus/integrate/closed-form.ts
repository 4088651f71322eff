// Integrates a closed form: term by term if the terms are hyperexponential, by a substitution, or by parts.
import { invertMoebius } from "../../algebra/factor/moebius.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { undoFunctions } from "../../differential/undo.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Exponential } from "./exponential.js";
import { integrateHyperexponential } from "./hyperexponential.js";
import {
  mapPrimitive,
  plain,
  scaledPrimitive,
  sumOfPrimitives,
  valueOf,
  type LogTerm,
  type Primitive,
} from "./primitive.js";
import { integrateRational } from "./rational.js";

/** Of substitutions and integrations by parts, which could otherwise go round in a circle. */
const MAX_DEPTH = 6;

/** f as a rational function plus constant multiples of logarithms of rational functions, or null. */
export function asPrimitive(
  functions: DifferentialField,
  f: Fraction,
  variables: readonly Variable[],
): Primitive | null {
  const isRational = (g: Fraction): boolean => variables.every((v) => functions.hiding(g, v).length === 0);
  const terms: LogTerm[] = [];
  let rest = f;
  for (const [
    variable,
    {
      name,
      args: [argument],
    },
  ] of functions.within(f).filter(([generator]) => !isRational(f.field.variable(generator)))) {
    const coefficient = f.partial(variable);
    if (
      (name !== "log" && name !== "atan" && name !== "atanh") ||
      !isRational(argument) ||
      variables.some((v) => functions.dependsOn(coefficient, v))
    )
      return null;
    terms.push({ name, coefficient, argument });
    rest = rest.sub(coefficient.mul(f.field.variable(variable)));
  }
  return { rest, terms };
}

/** For a denominator that is a monomial in the functions: each product of their powers, with its coefficient. */
function termsOf(f: Fraction, variables: readonly Variable[]): { coefficient: Fraction; exponents: number[] }[] {
  if (variables.length === 0) return [{ coefficient: f, exponents: [] }];
  const [[below, den]] = f.den.collect(variables[0]);
  return f.num.collect(variables[0]).flatMap(([above, num]) =>
    termsOf(f.field.ratio(num, den), variables.slice(1)).map(({ coefficient, exponents }) => ({
      coefficient,
      exponents: [above - below, ...exponents],
    })),
  );
}

/** f as a sum of terms θ·factor, each with a rational factor and a rational θ′/θ; or null. */
export function hyperexponentialTerms(
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
): { exponential: Exponential; factor: Fraction }[] | null {
  const { field } = functions;
  const present = functions.hiding(f, x);
  const logarithms = present.map(
    ([
      ,
      {
        name,
        args: [first, exponent],
      },
    ]): Primitive | null =>
      name === "exp"
        ? asPrimitive(functions, first, [x])
        : name === "^" && functions.hiding(first, x).length === 0 && !exponent.involves(x)
          ? { rest: field.zero, terms: [{ name: "log", coefficient: exponent, argument: first }] }
          : null,
  );
  const known = logarithms.filter((logarithm) => logarithm !== null);
  if (known.length < present.length || present.some(([variable]) => f.den.collect(variable).length > 1)) return null;
  return termsOf(
    f,
    present.map(([variable]) => variable),
  ).map(({ coefficient, exponents }) => {
    const theta = field.product(present.map(([variable], k) => field.variable(variable, exponents[k])));
    const used = present.flatMap(([, generator], k) =>
      exponents[k] === 0 ? [] : [{ index: rootIndex(generator), radicand: generator.args[0].pow(exponents[k]) }],
    );
    const { index } = used.at(0) ?? {};
    const radical =
      index && used.every((each) => each.index === index)
        ? { index, radicand: field.product(used.map(({ radicand }) => radicand)) }
        : null;
    const logarithm = sumOfPrimitives(
      plain(field.zero),
      ...known.map((each, k) => scaledPrimitive(each, field.integer(exponents[k]))),
    );
    return { exponential: { rational: field.one, theta, logarithm, radical }, factor: coefficient };
  });
}

function byTerms(functions: DifferentialField, f: Fraction, x: Variable): Primitive | null {
  const primitives = hyperexponentialTerms(functions, f, x)?.map(({ exponential, factor }) =>
    integrateHyperexponential(functions, exponential, factor, x),
  );
  return primitives ? sumOfPrimitives(plain(functions.field.zero), ...primitives) : null;
}

/** If f is θ′ times a function of one of its functions θ, at any depth. */
function bySubstitution(functions: DifferentialField, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = functions;
  for (const [variable, generator] of functions.parts(f).flatMap((part) => functions.hiding(part, x))) {
    const slope = functions.derivative(field.variable(variable), x);
    const u = field.pool.fresh();
    const integrand =
      slope && !slope.isZero ? functions.substitute(functions.reduce(f.div(slope)), variable, field.variable(u)) : null;
    if (!integrand || functions.dependsOn(integrand, x)) continue;
    const { rest, terms } = mapPrimitive(integrate(functions, integrand, u, depth + 1), (g) =>
      functions.substitute(g, u, field.variable(variable)),
    );
    // 1 + tan² = 1/cos².
    const isSecant = ({ name, argument }: LogTerm): boolean =>
      generator.name === "tan" && name === "log" && argument.equals(field.variable(variable, 2).add(1));
    return {
      rest,
      terms: terms.map((term) =>
        isSecant(term)
          ? { ...term, coefficient: term.coefficient.mul(-2), argument: functions.call("cos", generator.args[0]) }
          : term,
      ),
    };
  }
  return null;
}

/** With a function for the variable u, or null if an integral is left. */
function unlessIntegral(
  functions: DifferentialField,
  primitive: Primitive,
  u: Variable,
  generator: Variable,
): Primitive | null {
  const stays = functions.hasIntegral(primitive.rest);
  return stays ? null : mapPrimitive(primitive, (g) => functions.substitute(g, u, functions.field.variable(generator)));
}

/** Takes a root of a transcendental function as the variable, if x can be solved for and that leaves no integral. */
function byInverse(functions: DifferentialField, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = functions;
  const [[variable, generator] = [], ...others] = functions.hiding(f, x).filter(([, each]) => rootIndex(each) !== null);
  const slope =
    variable === undefined || others.length > 0 || depth > 0 ? null : functions.derivative(field.variable(variable), x);
  if (!slope || !generator || variable === undefined) return null;
  const u = field.pool.fresh();
  const [relation] = undoFunctions(functions, x, {
    left: generator.args[0],
    right: field.variable(u, rootIndex(generator) ?? 1),
  }).map(({ left, right }) => left.sub(right));
  if (relation?.degree(x) !== 1) return null;
  const value = field.ratio(relation.num.coefficient(x, 0).neg(), relation.num.lead(x));
  const primitive = integrate(
    functions,
    functions.substitute(f.div(slope).substitute(variable, field.variable(u)), x, value),
    u,
    depth + 1,
  );
  return unlessIntegral(functions, primitive, u, variable);
}

/** Takes the root of a Möbius function, under another function, as the variable, if that leaves no integral. */
function byInnerRoot(functions: DifferentialField, f: Fraction, x: Variable, depth: number): Primitive | null {
  const { field } = functions;
  const isMoebius = (g: Fraction): boolean => functions.hiding(g, x).length === 0 && g.rationalDegree(x) === 1;
  const [variable, generator] =
    functions
      .parts(f)
      .slice(1)
      .flatMap((part) => functions.hiding(part, x))
      .find(([, each]) => rootIndex(each) !== null && isMoebius(each.args[0])) ?? [];
  if (variable === undefined || generator === undefined || depth > 0) return null;
  const u = field.pool.fresh();
  const value = invertMoebius(generator.args[0], x).substitute(x, field.variable(u, rootIndex(generator) ?? 1));
  const integrand = functions.substitute(functions.substitute(f, variable, field.variable(u)), x, value);
  return unlessIntegral(functions, integrate(functions, integrand.mul(value.partial(u)), u, depth + 1), u, variable);
}

/** If f is a constant times the logarithmic derivative of its denominator, but for a part without that one's functions. */
function byLogarithm(functions: DifferentialField, f: Fraction, x: Variable, depth: number): Primitive | null {
  const [variable] = functions.hiding(f, x).find(([generator]) => f.den.collect(generator).length > 1) ?? [];
  if (variable === undefined) return null;
  const argument = f.field.of(f.den.primitiveIn(variable));
  const rate = functions.derivative(argument, x)?.div(argument);
  const coefficient = rate?.has(variable) ? f.partial(variable).div(rate.partial(variable)) : null;
  if (!rate || !coefficient || functions.dependsOn(coefficient, x)) return null;
  return sumOfPrimitives(
    { rest: functions.field.zero, terms: [{ name: "log", coefficient, argument }] },
    integrate(functions, f.sub(rate.mul(coefficient)), x, depth + 1),
  );
}

/** For a polynomial in a logarithm or an integral L: ∫ c·Lⁿ = C·Lⁿ − ∫ C·(Lⁿ)′, if C = ∫ c has no new function. */
function byParts(functions: DifferentialField, f: Fraction, x: Variable, depth: number): Primitive | null {
  const [variable] =
    functions
      .hiding(f, x)
      .find(([generator, { name }]) => ["log", "atan", "atanh", "Integral"].includes(name) && !f.den.has(generator)) ??
    [];
  if (variable === undefined) return null;
  const inner = valueOf(functions, integrate(functions, f.lead(variable), x, depth + 1));
  if (functions.hiding(inner, x).some(([generator]) => !f.lead(variable).has(generator))) return null;
  const first = inner.mul(functions.field.variable(variable, f.degree(variable)));
  const slope = functions.derivative(first, x);
  return slope && sumOfPrimitives(plain(first), integrate(functions, functions.reduce(f.sub(slope)), x, depth + 1));
}

/** What has no closed form that these find stays an `Integral`. */
export function integrate(functions: DifferentialField, f: Fraction, x: Variable, depth = 0): Primitive {
  functions.include(f);
  if (functions.hiding(f, x).length === 0) return integrateRational(functions, f, x);
  const found =
    depth > MAX_DEPTH
      ? null
      : (byTerms(functions, functions.rationalized(f), x) ??
        byLogarithm(functions, f, x, depth) ??
        bySubstitution(functions, f, x, depth) ??
        byParts(functions, f, x, depth) ??
        byInverse(functions, f, x, depth) ??
        byInnerRoot(functions, f, x, depth));
  return found ?? plain(functions.integral(f, x));
}

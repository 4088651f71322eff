// Integrates a closed form: term by term if the terms are hyperexponential, and else by Risch's algorithm. Where that
// leaves something, a substitution or an ansatz may still give it.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { withCommonAngles } from "../risch/circle.js";
import { Integration, type BaseIntegrals } from "../risch/integration.js";
import { laurentTerms } from "../risch/risch.js";
import type { Exponential } from "./exponential.js";
import { finished, withHyperbolicIntegrals } from "./finish.js";
import { integrateHyperexponential } from "./hyperexponential.js";
import { LogarithmicPart } from "./logarithmic.js";
import { plain, scaledPrimitive, sumOfPrimitives, valueOf, type LogTerm, type Primitive } from "./primitive.js";
import { integrateRational } from "./rational.js";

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
  return laurentTerms(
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
  if (functions.hiding(f, x).length === 0) return integrateRational(functions, f, x);
  const primitives = hyperexponentialTerms(functions, functions.rationalized(f), x)?.map(({ exponential, factor }) =>
    integrateHyperexponential(functions, exponential, factor, x),
  );
  return primitives ? sumOfPrimitives(plain(functions.field.zero), ...primitives) : null;
}

function baseIntegrals(functions: DifferentialField): BaseIntegrals {
  return {
    hyperexponential(f, x) {
      const primitive = byTerms(functions, f, x);
      return primitive && valueOf(functions, primitive);
    },
    logarithmicPart(simple, t, others) {
      const part = new LogarithmicPart(functions, t, others);
      return part.add(simple) ? valueOf(functions, { rest: part.sumOfIntegrals(), terms: part.terms }) : null;
    },
  };
}

/** What has no closed form that these find stays an `Integral`. */
export function integrate(functions: DifferentialField, f: Fraction, x: Variable): Primitive {
  functions.include(f);
  const terms = byTerms(functions, f, x);
  // A relation between two generators may hide a closed form.
  if (terms && (!functions.hasIntegral(terms.rest) || functions.hiding(f, x).length < 2))
    return { ...terms, rest: withHyperbolicIntegrals(functions, terms.rest, x) };
  const own = functions.withOwnBasis();
  const reduction = new Integration(own, baseIntegrals(own)).reduce(withCommonAngles(functions, f, x), x);
  if (terms && (!reduction.left.isZero || own.hasIntegral(reduction.value))) return terms;
  const primitive = finished(own, f, reduction, x);
  functions.include(own.field.one);
  return primitive;
}

// From what Risch's algorithm gives to an antiderivative as the tables have it.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial, monomialsOf } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { cancelledOnCircles, circlesOf } from "../risch/circle.js";
import type { Reduction } from "../risch/integrator.js";
import { withoutConstant } from "../risch/risch.js";
import { plain, sumOfPrimitives, type LogTerm, type Primitive } from "./primitive.js";

/** What is left may be this much longer than the integrand if its poles are lower. Otherwise the whole reads better. */
const MAX_ADDED_TERMS = 2;

/** The variables that are neither x nor parameters stay outside the integrals, where they can. */
function unevaluated(functions: DifferentialField, f: Fraction, x: Variable): Fraction {
  const { field, generators } = functions;
  const varying = [x, ...functions.hiding(f, x).map(([v]) => v)];
  const outer = f.variables.filter((v) => !varying.includes(v) && !generators.isConstant(v, field));
  const below = constantFactor(field.of(f.den), varying);
  const g = f.mul(below);
  if (outer.some((v) => g.den.has(v))) return functions.integral(f, x);
  const terms = monomialsOf(g, outer).map(({ exponents, coefficient }) =>
    functions.integral(coefficient, x).mul(monomial(field, outer, exponents)),
  );
  return field.sum(terms).div(below);
}

/** With the logarithms and arctangents that have constant coefficients apart. */
function separated(functions: DifferentialField, value: Fraction, x: Variable): Primitive {
  const terms: LogTerm[] = [];
  let rest = value;
  for (const [v, { name, args }] of functions.hiding(value, x)) {
    if ((name !== "log" && name !== "atan" && name !== "atanh") || rest.den.has(v) || rest.degree(v) !== 1) continue;
    const factor = rest.lead(v);
    const coefficient = factor.sub(withoutConstant(functions, factor, x));
    if (coefficient.isZero || (functions.dependsOn(factor, x) && name !== "log")) continue;
    // log(−u) is log u but for a constant.
    const opposite = name === "log" ? functions.generators.find({ name, args: [args[0].neg()] }) : undefined;
    const isFlipped = opposite !== undefined && opposite < v && value.has(opposite);
    terms.push({ name, coefficient, argument: isFlipped ? args[0].neg() : args[0] });
    rest = rest.sub(coefficient.mul(functions.field.variable(v)));
  }
  return sumOfPrimitives({ rest, terms });
}

/** Logarithms of sines and cosines, in the factors that the tables have: 1 − sin is cos²/(1 + sin), and so on. */
function withPlainWaves(functions: DifferentialField, given: Primitive): Primitive {
  const circles = circlesOf(
    functions,
    given.terms.flatMap(({ argument }) => argument.variables),
  );
  return circles.reduce((primitive, circle) => {
    const { field } = functions;
    const terms = primitive.terms.flatMap((term) => {
      if (term.name !== "log" || !circle.isIn(term.argument)) return [term];
      const { num, den } = circle.cancelled(term.argument);
      return [num, den].flatMap((p, side) =>
        irreducibleFactors(p)
          .filter(({ base }) => base.variables.some((v) => !functions.generators.isConstant(v, field)))
          .map(({ base, exponent }) => {
            const factor = field.of(base);
            const isFlipped =
              [circle.sine, circle.cosine].some((wave) => factor.equals(wave.sub(1))) || looksNegative(factor);
            return {
              ...term,
              argument: isFlipped ? factor.neg() : factor,
              coefficient: term.coefficient.mul(side === 0 ? exponent : -exponent),
            };
          }),
      );
    });
    const has = (argument: Fraction): boolean =>
      terms.some((term) => term.name === "log" && term.argument.equals(argument));
    const merged = terms.flatMap((term) => {
      const [wave, other] = term.argument.has(circle.s) ? [circle.sine, circle.cosine] : [circle.cosine, circle.sine];
      if (term.name !== "log" || !term.argument.add(wave).isOne || !has(wave.add(1))) return [term];
      return [
        { ...term, argument: wave.add(1), coefficient: term.coefficient.neg() },
        { ...term, argument: other, coefficient: term.coefficient.mul(2) },
      ];
    });
    return sumOfPrimitives({ rest: primitive.rest, terms: merged });
  }, given);
}

/** Ei(z) and Ei(−z) together are Chi and Shi, up to a constant. */
export function withHyperbolicIntegrals(functions: DifferentialField, value: Fraction, x: Variable): Fraction {
  const present = functions
    .hiding(value, x)
    .filter(([v, { name }]) => name === "Ei" && !functions.dependsOn(value.partial(v), x));
  return present.reduce(
    (
      result,
      [
        v,
        {
          args: [z],
        },
      ],
    ) => {
      const [partner] = present.find(([, { args }]) => args[0].equals(z.neg())) ?? [];
      if (partner === undefined || looksNegative(z)) return result;
      const [even, odd] = ["Chi", "Shi"].map((name) => functions.call(name, z));
      return result.substitute(v, even.add(odd)).substitute(partner, even.sub(odd));
    },
    value,
  );
}

/** Leaves the cosines as they are. */
function withReducedRoots(functions: DifferentialField, value: Fraction): Fraction {
  const isUnreduced = ([v, generator]: Entry): boolean => value.rationalDegree(v) >= (rootIndex(generator) ?? Infinity);
  return functions.within(value).some(isUnreduced) ? functions.reduce(value) : value;
}

export function finished(
  functions: DifferentialField,
  f: Fraction,
  { value, left }: Reduction,
  x: Variable,
): Primitive {
  const open = cancelledOnCircles(functions, left);
  const poleDegree = ({ den }: Fraction): number => den.degrees.reduce((sum, degree) => sum + degree, 0);
  const allowance = value.isZero ? -1 : poleDegree(open) < poleDegree(f) ? MAX_ADDED_TERMS : 0;
  if (!open.isZero && functions.termCount(open) > functions.termCount(f) + allowance)
    return plain(unevaluated(functions, f, x));
  const { rest, terms } = withPlainWaves(
    functions,
    separated(functions, withHyperbolicIntegrals(functions, withReducedRoots(functions, value), x), x),
  );
  const closed = withoutConstant(functions, cancelledOnCircles(functions, rest), x);
  return { rest: open.isZero ? closed : closed.add(unevaluated(functions, open, x)), terms };
}

// Writes a ratio of sums of exponentials in hyperbolic functions, as in cosh(m·(L − x))/cosh(m·L).
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";

/** A polynomial as a sum of multiples of exponentials, and the midpoint of their exponents. */
function exponentialTerms(
  functions: DifferentialField,
  p: Fraction,
): { terms: { exponent: Fraction; coefficient: Fraction }[]; centre: Fraction } {
  const { field } = p;
  let terms = [{ exponent: field.zero, coefficient: p }];
  let centre = field.zero;
  for (const [variable, { name, args }] of functions.within(p)) {
    if (name !== "exp") continue;
    const exponents = p.num.collect(variable).map(([e]) => e);
    centre = centre.add(args[0].mul(Math.min(...exponents) + Math.max(...exponents)).div(2));
    terms = terms.flatMap(({ exponent, coefficient }) =>
      coefficient.num
        .collect(variable)
        .map(([e, c]) => ({ exponent: exponent.add(args[0].mul(e)), coefficient: field.of(c) })),
    );
  }
  return { terms, centre };
}

/** With one exponential in each term, and none in the first term of the denominator. */
export function withOneExponential(functions: DifferentialField, f: Fraction): Fraction {
  if (f.isZero) return f;
  const sides = [f.num, f.den].map((p) => exponentialTerms(functions, f.field.of(p)).terms);
  const [above, below] = sides.map((terms) =>
    f.field.sum(
      terms.map(({ exponent, coefficient }) => coefficient.mul(functions.exp(exponent.sub(sides[1][0].exponent)))),
    ),
  );
  return above.div(below);
}

/** p = exp(centre)·rest, where the exponents of the rest are symmetric about 0 and paired off. */
function symmetric(functions: DifferentialField, p: Fraction): { centre: Fraction; rest: Fraction } {
  const { field } = p;
  const { terms, centre } = exponentialTerms(functions, p);
  const summands = terms.map(({ exponent, coefficient }) => {
    const u = exponent.sub(centre);
    const sign = !u.isZero && looksNegative(u) ? -1 : 1;
    return coefficient.mul(functions.call("cosh", u.mul(sign)).add(functions.call("sinh", u.mul(sign)).mul(sign)));
  });
  return { centre, rest: field.sum(summands) };
}

export function inHyperbolicFunctions(functions: DifferentialField, given: Fraction): Fraction {
  const inner = functions.within(given).filter(([, { name }]) => name === "log" || name === "^");
  const f = inner.reduce(
    (g, [v, { name, args }]) =>
      g.substitute(v, functions.call(name, inHyperbolicFunctions(functions, args[0]), ...args.slice(1))),
    given,
  );
  if (!functions.within(f).some(([, { name }]) => name === "exp")) return f;
  const { field } = f;
  let [centre, result] = [field.zero, field.one];
  for (const [p, side] of [
    [f.num, 1],
    [f.den, -1],
  ] as const) {
    const factors = p.isConstant ? [] : irreducibleFactors(p);
    // The factors of one multiplicity stay together, since exp(2x) − 1 is better not split.
    const groups = [...new Set(factors.map(({ exponent }) => exponent))].map(
      (times) =>
        [
          field.product(factors.filter(({ exponent }) => exponent === times).map(({ base }) => field.of(base))),
          times,
        ] as const,
    );
    result = result.mul(groups.reduce((unit, [base, times]) => unit.div(base.pow(times)), field.of(p)).pow(side));
    for (const [base, times] of groups) {
      const part = symmetric(functions, field.of(base.num));
      [centre, result] = [centre.add(part.centre.mul(side * times)), result.mul(part.rest.pow(side * times))];
    }
  }
  return withTangents(functions, result, "h").mul(functions.exp(centre));
}

/** With a tangent for each sine that leaves no cosine beside it. The suffix is "h" for the hyperbolic functions. */
export function withTangents(functions: DifferentialField, f: Fraction, suffix: "" | "h"): Fraction {
  return functions.within(f).reduce((g, [v, { name, args }]) => {
    const cosine = name === `sin${suffix}` ? functions.generators.find({ name: `cos${suffix}`, args }) : undefined;
    if (cosine === undefined || !g.has(cosine)) return g;
    const other = g.substitute(v, functions.call(`tan${suffix}`, ...args).mul(g.field.variable(cosine)));
    return other.has(cosine) ? g : other;
  }, f);
}

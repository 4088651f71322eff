// Two solutions of one equation of order two are not independent of their derivatives: their Wronskian is known.
import type { Fraction } from "../algebra/fields/fraction.js";
import { unlessUndefined } from "../kernel/errors.js";
import type { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
import type { Application } from "./functions/definition.js";
import type { Entry } from "./generators.js";

/** Two functions of the same arguments, and the first's times the second's derivative less the converse. If they are one, the second is at −z. */
const WRONSKIANS = [
  ["besselj", "bessely", "2/(pi*z)"],
  ["besseli", "besselk", "-1/z"],
  ["airyai", "airybi", "1/pi"],
  ["legenp", "legenq", "gamma(a + b + 1)/(gamma(a - b + 1)*(1 - z^2))"],
  ["hyper1f1", "hyperu", "-gamma(b)*exp(z)/(gamma(a)*z^b)"],
  ["whitm", "whitw", "-gamma(2*b + 1)/gamma(b - a + 1/2)"],
  ["hermite", "hermite", "2^(a + 1)*sqrt(pi)*exp(z^2)/gamma(-a)"],
  ["pcfd", "pcfd", "sqrt(2)*sqrt(pi)/gamma(-a)"],
] as const;

/**
 * A series f, the other series g of a basis, and f·g′ − g·f′. At 0 the second solution is g times a power of z, which
 * gives the term in f·g.
 */
const SERIES_WRONSKIANS = [
  ["hyper1f1", "hyper([a - b + 1], [2 - b], z)", "(1 - b)*(exp(z) - f*g)/z"],
  ["hyper", "hyper([a - c + 1, b - c + 1], [2 - c], z)", "(1 - c)*((1 - z)^(c - a - b - 1) - f*g)/z"],
  [
    "hyper",
    "hyper([a, b], [a + b - c + 1], 1 - z)",
    "-gamma(c)*gamma(a + b - c + 1)*(1 - z)^(c - a - b - 1)/(gamma(a)*gamma(b)*z^c)",
  ],
] as const;

/** Eliminates from f the last generator of the second function, by the Wronskian `text` of `first` and that. */
function eliminated(
  functions: DifferentialField,
  f: Fraction,
  first: Application,
  second: Fraction,
  text: string,
  isSecond: (entry: Entry) => boolean,
): Fraction {
  const z = first.args[first.args.length - 1];
  const moving = z.variables.find((v) => !functions.generators.isConstant(v, z.field));
  if (moving === undefined) return f;
  const [u, v] = [functions.call(first.name, ...first.args), second].map((each) => functions.independent(each));
  const known = unlessUndefined(() => formulaValue(functions, text, first, { f: u, g: v }));
  if (known === null) return f;
  const wronskian = u.mul(v.derivative(moving)).sub(v.mul(u.derivative(moving)));
  const relation = functions.independent(wronskian.sub(known.mul(z.derivative(moving))));
  const [last] = functions.within(relation).findLast(isSecond) ?? [];
  if (last === undefined || relation.degree(last) !== 1 || relation.den.has(last)) return f;
  return f.substitute(last, relation.coefficient(last, 0).div(relation.lead(last)).neg());
}

function withSeriesWronskians(functions: DifferentialField, f: Fraction): Fraction {
  return SERIES_WRONSKIANS.reduce((result, [name, partner, text]) => {
    const present = functions.within(result).filter(([, each]) => each.name === name);
    if (present.length < 2) return result;
    const [[, first]] = present;
    const [lower, z] = first.args.slice(-2);
    const isAtOne = partner.endsWith("1 - z)");
    // The other series, or one that its recurrences relate it to.
    const isSecond = ([, each]: Entry): boolean => {
      if (each.name !== name) return false;
      const [own, argument] = each.args.slice(-2);
      if (isAtOne) return argument.add(z).isOne;
      return argument.equals(z) && lower.integer === null && own.add(lower).integer !== null;
    };
    const second = present.slice(1).some(isSecond) && unlessUndefined(() => formulaValue(functions, partner, first));
    return second ? eliminated(functions, result, first, second, text, isSecond) : result;
  }, f);
}

/** f, in independent generators, with one generator of each such pair eliminated. */
export function withWronskians(functions: DifferentialField, f: Fraction): Fraction {
  const named = WRONSKIANS.reduce((result, [first, second, text]) => {
    const present = functions.within(result);
    const [, found] = present.find(([, { name }]) => name === first) ?? [];
    if (found === undefined) return result;
    const { args } = found;
    const z = args[args.length - 1];
    const other = first === second ? z.neg() : z;
    const isSecond = ([, each]: Entry): boolean =>
      each.name.startsWith(second) && each.args[each.args.length - 1].equals(other);
    if (!present.some((entry) => entry[1].name === second && isSecond(entry))) return result;
    return eliminated(functions, result, found, functions.call(second, ...args.with(-1, other)), text, isSecond);
  }, f);
  return withSeriesWronskians(functions, named);
}

// Two solutions of one equation of order two are not independent of their derivatives: their Wronskian is known.
import type { Fraction } from "../algebra/fields/fraction.js";
import { unlessUndefined } from "../kernel/errors.js";
import type { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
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

/** f, in independent generators, with one generator of each such pair eliminated. */
export function withWronskians(functions: DifferentialField, f: Fraction): Fraction {
  return WRONSKIANS.reduce((result, [first, second, text]) => {
    const present = functions.within(result);
    const [, found] = present.find(([, { name }]) => name === first) ?? [];
    if (found === undefined) return result;
    const { args } = found;
    const z = args[args.length - 1];
    const other = first === second ? z.neg() : z;
    const isSecond = ([, each]: Entry): boolean =>
      each.name.startsWith(second) && each.args[args.length - 1].equals(other);
    if (!present.some((entry) => entry[1].name === second && isSecond(entry))) return result;
    const moving = z.variables.find((v) => !functions.generators.isConstant(v, z.field));
    const known = moving === undefined ? null : unlessUndefined(() => formulaValue(functions, text, found));
    if (moving === undefined || known === null) return result;
    const [u, v] = [functions.call(first, ...args), functions.call(second, ...args.with(-1, other))].map((each) =>
      functions.independent(each),
    );
    const wronskian = u.mul(v.derivative(moving)).sub(v.mul(u.derivative(moving)));
    const relation = functions.independent(wronskian.sub(known.mul(z.derivative(moving))));
    const [last] = functions.within(relation).findLast(isSecond) ?? [];
    if (last === undefined || relation.degree(last) !== 1 || relation.den.has(last)) return result;
    return result.substitute(last, relation.coefficient(last, 0).div(relation.lead(last)).neg());
  }, f);
}

// Two solutions of one equation of order two are not independent of their derivatives: their Wronskian is known.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";

/** Two functions of the same arguments, and the first's times the second's derivative less the converse. */
const WRONSKIANS = [
  ["besselj", "bessely", "2/(pi*z)"],
  ["besseli", "besselk", "-1/z"],
  ["airyai", "airybi", "1/pi"],
  ["legenp", "legenq", "gamma(a + b + 1)/(gamma(a - b + 1)*(1 - z^2))"],
] as const;

/** f, in independent generators, with one generator of each such pair eliminated. */
export function withWronskians(functions: DifferentialField, f: Fraction): Fraction {
  return WRONSKIANS.reduce((result, [first, second, text]) => {
    const present = functions.within(result);
    const [, found] = present.find(([, { name }]) => name === first) ?? [];
    if (found === undefined || !present.some(([, { name }]) => name === second)) return result;
    const { args } = found;
    const z = args[args.length - 1];
    const moving = z.variables.find((v) => !functions.generators.isConstant(v, z.field));
    if (moving === undefined) return result;
    const [u, v] = [first, second].map((name) => functions.independent(functions.call(name, ...args)));
    const wronskian = u.mul(v.derivative(moving)).sub(v.mul(u.derivative(moving)));
    const relation = functions.independent(
      wronskian.sub(formulaValue(functions, text, found).mul(z.derivative(moving))),
    );
    const [last] = functions.within(relation).findLast(([, { name }]) => name.startsWith(second)) ?? [];
    if (last === undefined || relation.degree(last) !== 1 || relation.den.has(last)) return result;
    return result.substitute(last, relation.coefficient(last, 0).div(relation.lead(last)).neg());
  }, f);
}

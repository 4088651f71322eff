// Jacobi's functions without the quarter periods that fitting adds to their argument, and with a positive parameter.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { Application } from "../../differential/functions/definition.js";
import { mod } from "../../kernel/integers.js";

const KINDS = ["sn", "cn", "dn"];

/** Null if it is no such function, or as plain as it can be. */
export function plainJacobi({ name, args: [u, m] }: Application, sample: Valuation): Fraction | null {
  const { functions } = sample;
  const kind = KINDS.findIndex((each) => name === `jacobi_${each}`);
  if (kind < 0) return null;
  const triple = (z: Fraction, parameter: Fraction): Fraction[] =>
    KINDS.map(
      (each) =>
        plainJacobi({ name: `jacobi_${each}`, args: [z, parameter] }, sample) ??
        functions.call(`jacobi_${each}`, z, parameter),
    );
  const complement = functions.power(m.neg().add(1), m.field.rational(1, 2));
  for (const [variable, { name: inner, args }] of functions.within(u)) {
    const quarters =
      inner === "elliptic_k" ? m.field.one : inner === "elliptic_f" ? args[0].mul(2).div(functions.call("pi")) : null;
    const count = quarters && args[args.length - 1].equals(m) ? quarters.mul(u.partial(variable)).integer : null;
    if (count === null) continue;
    let [s, c, d] = triple(u.substitute(variable, 0), m);
    for (let k = mod(count, 4n); k > 0n; k--) [s, c, d] = [c.div(d), complement.mul(s).div(d).neg(), complement.div(d)];
    return functions.reduce([s, c, d][kind]);
  }
  const value = sample.of(m);
  if (!value.isReal || !(value.parts[0] < 0)) return null;
  const [s, c, d] = triple(functions.independent(u.mul(complement)), m.div(m.sub(1)));
  return [s.div(complement), c, d.field.one][kind].div(d);
}

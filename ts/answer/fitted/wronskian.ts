// Initial values divide by the Wronskian of the basis at their place, which for special functions is elementary.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { withWronskians } from "../../differential/wronskians.js";
import type { FitTask } from "../conditions/task.js";

/** The same function, with that value in its denominator. */
export function withKnownWronskian({ functions }: FitTask, f: Fraction): Fraction {
  const below = f.field.of(f.den);
  const [place, ...others] = functions
    .within(below)
    .filter(([v, { name }]) => /^(bessel|airy|legen)/.test(name) && functions.generators.isConstant(v, f.field));
  const z = place?.[1].args.at(-1);
  if (z === undefined || others.length === 0 || others.some(([, { args }]) => !args[args.length - 1].equals(z)))
    return f;
  // The identity is known for a variable argument.
  const w = functions.field.pool.lasting();
  const varying = [place, ...others].reduce(
    (g, [v, { name, args }]) => g.substitute(v, functions.call(name, ...args.with(-1, f.field.variable(w)))),
    below,
  );
  const value = withWronskians(functions, functions.independent(varying));
  return functions.hiding(value, w).length > 0 ? f : f.field.of(f.num).div(functions.substitute(value, w, z));
}

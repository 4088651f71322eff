// Derivatives of closed forms, for methods that go on computing with one.
import type { Fraction } from "../algebra/fraction.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Atom, Atoms } from "./atoms.js";

/** The derivative of the atom f in its argument, and that argument. */
function rateOf(atoms: Atoms, f: Fraction, { name, args }: Atom): [rate: Fraction, argument: Fraction] | null {
  const [z, second, third] = args;
  switch (name) {
    case "exp": return [f, z];
    case "^": return [f.mul(second).div(z), z];
    case "log": return [z.inv(), z];
    case "atan": return [z.mul(z).add(1).inv(), z];
    case "atanh": return [z.mul(z).neg().add(1).inv(), z];
    case "tan": return [f.mul(f).add(1), z];
    case "tanh": return [f.mul(f).neg().add(1), z];
    case "sin": return [atoms.call("cos", z), z];
    case "cos": return [atoms.call("sin", z).neg(), z];
    case "sinh": return [atoms.call("cosh", z), z];
    case "cosh": return [atoms.call("sinh", z), z];
    case "LambertW": return [f.div(z.mul(f.add(1))), z];
    case "weierstrass_p": return [atoms.call("weierstrass_pprime", ...args), z];
    case "Integral": return [atoms.substitute(z, second.variables[0], third), third];
    default: return null;
  }
}

/** Null if f has a special function with the variable inside. */
export function differentiate(atoms: Atoms, f: Fraction, x: Variable): Fraction | null {
  let sum = f.derivative(x);
  for (const [variable, atom] of atoms.hiding(f, x)) {
    const [rate, argument] = rateOf(atoms, f.field.variable(variable), atom) ?? [];
    const inner = argument && differentiate(atoms, argument, x);
    if (!rate || !inner) return null;
    sum = sum.add(f.partial(variable).mul(rate).mul(inner));
  }
  return atoms.reduce(sum);
}

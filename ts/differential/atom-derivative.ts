// Derivatives of closed forms, for methods that go on computing with one.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Atom, Atoms } from "./atoms.js";

/** The derivative of the atom f in its argument, and that argument. */
function rateOf(atoms: Atoms, f: Fraction, { name, args }: Atom): [rate: Fraction, argument: Fraction] | null {
  const [z, second, third] = args;
  switch (name) {
    case "exp":
      return [f, z];
    case "^":
      return [f.mul(second).div(z), z];
    case "log":
      return [z.inv(), z];
    case "atan":
      return [z.mul(z).add(1).inv(), z];
    case "atanh":
      return [z.mul(z).neg().add(1).inv(), z];
    case "tan":
      return [f.mul(f).add(1), z];
    case "tanh":
      return [f.mul(f).neg().add(1), z];
    case "sin":
      return [atoms.call("cos", z), z];
    case "cos":
      return [atoms.call("sin", z).neg(), z];
    case "sinh":
      return [atoms.call("cosh", z), z];
    case "cosh":
      return [atoms.call("sinh", z), z];
    case "LambertW":
      return [f.div(z.mul(f.add(1))), z];
    case "weierstrass_p":
      return [atoms.call("weierstrass_pprime", ...args), z];
    case "weierstrass_pprime":
      return [
        atoms
          .call("weierstrass_p", ...args)
          .pow(2)
          .mul(6)
          .sub(second.div(2)),
        z,
      ];
    case "airyaiprime":
    case "airybiprime":
      return [atoms.call(name.slice(0, -"prime".length), z).mul(z), z];
    case "erf":
    case "erfi":
      return [
        atoms
          .exp(z.mul(z).mul(name === "erf" ? -1 : 1))
          .mul(2)
          .div(atoms.power(atoms.call("pi"), atoms.field.rational(1, 2))),
        z,
      ];
    case "Ei":
      return [atoms.exp(z).div(z), z];
    case "airyai":
    case "airybi":
      return [atoms.call(`${name}prime`, z), z];
    case "besselj":
    case "bessely":
    case "besseli":
    case "besselk":
      return [
        f
          .mul(z)
          .div(second)
          .add(atoms.call(name, z.add(1), second).mul(name === "besseli" ? 1 : -1)),
        second,
      ];
    case "whitm":
    case "whitw": {
      const raised = atoms.call(name, z.add(1), second, third);
      const step = name === "whitm" ? raised.mul(z.add(second).mul(2).add(1)).div(2) : raised.neg();
      return [f.mul(third.div(2).sub(z)).add(step).div(third), third];
    }
    case "uppergamma":
      return [atoms.power(second, z.sub(1)).mul(atoms.exp(second.neg())).neg(), second];
    case "hyper":
      // With b = 1 it satisfies an equation of the first order, which brings in no second function.
      if (second.isOne) {
        const w = args[3];
        return [
          third
            .sub(1)
            .mul(f.neg().add(1))
            .add(z.mul(w).mul(f))
            .div(w.mul(w.neg().add(1))),
          w,
        ];
      }
      return [atoms.call(name, z.add(1), second.add(1), third.add(1), args[3]).mul(z).mul(second).div(third), args[3]];
    case "Integral":
      return [atoms.substitute(z, second.variables[0], third), third];
    default:
      return null;
  }
}

/** Null if f has the variable in a function, or in a parameter of one, whose derivative is not known here. */
export function differentiate(atoms: Atoms, f: Fraction, x: Variable): Fraction | null {
  let sum = f.derivative(x);
  for (const [variable, atom] of atoms.hiding(f, x)) {
    const [rate, argument] = rateOf(atoms, f.field.variable(variable), atom) ?? [];
    const inner = argument && differentiate(atoms, argument, x);
    const isFixed =
      atom.name === "Integral" ||
      atom.args.every((arg) => arg === argument || !atoms.dependsOn(arg, x)) ||
      atom.name === "^";
    if (!rate || !inner || !isFixed) return null;
    // The exponent of a power may vary too.
    if (atom.name === "^" && atom.args[1].has(x))
      sum = sum.add(
        f
          .partial(variable)
          .mul(f.field.variable(variable))
          .mul(atoms.call("log", atom.args[0]))
          .mul(atom.args[1].partial(x)),
      );
    sum = sum.add(f.partial(variable).mul(rate).mul(inner));
  }
  return atoms.reduce(sum);
}

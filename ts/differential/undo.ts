// Takes a variable out from under the functions that hide it, by their inverses.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Variable } from "../kernel/polynomial.js";
import { Atoms, type Atom } from "./atoms.js";

/** left = right. The constant is in the right side, and its form is free. */
export interface Level {
  readonly left: Fraction;
  readonly right: Fraction;
}

const INVERSES: Readonly<Record<string, string>> = {
  exp: "log",
  log: "exp",
  atan: "tan",
  atanh: "tanh",
  tan: "atan",
  tanh: "atanh",
};

/** The arguments at which a function has this value, up to its period. */
function preimages(atoms: Atoms, { name, args }: Atom, value: Fraction): Fraction[] {
  switch (name) {
    case "sin":
      return [atoms.call("asin", value), atoms.call("pi").sub(atoms.call("asin", value))];
    case "cos":
    case "cosh":
      return [1, -1].map((sign) => atoms.call(`a${name}`, value).mul(sign));
    case "sinh":
      return [atoms.call("asinh", value)];
    case "jacobi_sn":
      return preimages(atoms, { name: "sin", args }, value).map((amplitude) =>
        atoms.call("elliptic_f", amplitude, args[1]),
      );
    case "LambertW":
      return [value.mul(atoms.exp(value))];
    default:
      return name in INVERSES ? [atoms.call(INVERSES[name], value)] : [];
  }
}

/** Solves for the one atom that hides t, and undoes it, until none does. */
export function undoAtoms(atoms: Atoms, t: Variable, level: Level): Level[] {
  const { left, right } = level;
  const [[variable, atom] = [], ...more] = atoms.hiding(left, t);
  if (variable === undefined || atom === undefined) return [level];
  const difference = atoms.field.of(left.sub(right).num);
  if (more.length > 0) return [];
  if (Atoms.rootIndex(atom) !== null) {
    const norm = difference.num.resultant(atoms.relation(variable, atom), variable);
    // A zero of the radicand that the norm has for every value of the constant is extraneous.
    const rest = atoms.field.of(norm.isZero ? norm : norm.divExact(norm.gcd(atom.args[0].num)));
    return undoAtoms(atoms, t, {
      left: rest.has(t) ? atoms.field.of(rest.num.primitiveIn(t)) : rest,
      right: atoms.field.zero,
    });
  }
  const [base, exponent] = atom.args;
  if (difference.degree(variable) !== 1) return [];
  const value = difference.coefficient(variable, 0).div(difference.lead(variable)).neg();
  if (atom.name !== "^")
    return value.has(t)
      ? []
      : preimages(atoms, atom, value).flatMap((argument) => undoAtoms(atoms, t, { left: base, right: argument }));
  if (exponent.has(t))
    return base.has(t) || value.has(t)
      ? []
      : undoAtoms(atoms, t, { left: exponent, right: atoms.call("log", value).div(atoms.call("log", base)) });
  // An integer power of the base may stand beside the atom.
  const shift = [0, 1, -1, 2, -2].find((k) => !value.mul(base.pow(k)).has(t));
  return shift === undefined
    ? []
    : undoAtoms(atoms, t, { left: base, right: atoms.power(value.mul(base.pow(shift)), exponent.add(shift).inv()) });
}

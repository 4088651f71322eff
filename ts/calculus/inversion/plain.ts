// Rewrites the functions that inverting leaves behind, by identities that hold where all the factors are positive.
import { lowestExponent, squarefreeFactors } from "../../algebra/factor/squarefree.js";
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Application } from "../../differential/functions/definition.js";
import { definitionOf } from "../../differential/functions/table.js";
import { rootIndex } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { expOf, hasSmallExponents } from "../integrate/exponential.js";
import { logarithmOf, withLogarithmsApart } from "./logarithms.js";

/** A longer radicand is not searched for square factors. */
const MAX_TERMS_IN_RADICAND = 60;

/** 1 + tan², 1 − sin² and 1 − cos² for those functions in f, with their square roots. */
function squaresOnCircle(functions: DifferentialField, f: Fraction): [square: Fraction, root: () => Fraction][] {
  return functions.within(f).flatMap(([v, { name, args }]): [Fraction, () => Fraction][] => {
    const square = f.field.variable(v, 2);
    if (name === "tan") return [[square.add(1), () => functions.call("cos", ...args).inv()]];
    return name === "sin" || name === "cos"
      ? [[square.neg().add(1), () => functions.call(name === "sin" ? "cos" : "sin", ...args)]]
      : [];
  });
}

/** A q-th root of f, with the exponentials and the q-th powers among its factors outside. */
export function plainRoot(functions: DifferentialField, f: Fraction, index: number): Fraction {
  const { field } = f;
  let [outside, inside] = [field.one, f];
  for (const [v, { name, args, kind }] of functions.within(f)) {
    const order = lowestExponent(f.num, v) - lowestExponent(f.den, v);
    if (order === 0 || (kind !== "exponential" && kind !== "power")) continue;
    const common = gcdOfNumbers([Math.abs(order), index]);
    const share = field.rational(common, index);
    const root = name === "exp" ? functions.exp(args[0].mul(share)) : functions.power(args[0], args[1].mul(share));
    outside = outside.mul(root.pow(order / common));
    inside = inside.div(field.variable(v, order));
  }
  for (const [square, root] of index === 2 ? squaresOnCircle(functions, inside) : []) {
    const order = [1, -1].find((k) => (k > 0 ? inside.num : inside.den).divide(square.num) !== null);
    const isReal = order !== undefined && !looksNegative(inside.div(square.pow(order)));
    if (isReal) [outside, inside] = [outside.mul(root().pow(order)), inside.div(square.pow(order))];
  }
  const parts =
    inside.termCount > MAX_TERMS_IN_RADICAND ? [] : [inside.num, inside.den].map((p) => squarefreeFactors(p));
  parts.forEach((part, side) => {
    for (const { base, exponent } of part) {
      const factor = field.of(base).pow((side === 0 ? 1 : -1) * Math.floor(exponent / index));
      [outside, inside] = [outside.mul(factor), inside.div(factor.pow(index))];
    }
  });
  const sign = inside.num.isConstant && !inside.den.isConstant ? -1 : 1;
  return outside.mul(functions.power(inside.pow(sign), field.rational(sign, index)));
}

function plainValue(functions: DifferentialField, { name, args }: Application): Fraction {
  const index = rootIndex({ name, args });
  const [argument] = args;
  if (index !== null && !argument.isNumber) return plainRoot(functions, argument, index);
  if (name === "log" && functions.within(argument).some(([, inner]) => inner.name === "exp"))
    return logarithmOf(functions, argument);
  if (name === "exp") {
    const logarithm = withLogarithmsApart(functions, argument, ({ isNumber }) => isNumber);
    if (logarithm.terms.length > 0 && hasSmallExponents(logarithm)) return expOf(functions, logarithm);
  }
  const isReflected = args.length === 1 && definitionOf({ name, args })?.parity === "odd" && looksNegative(argument);
  return isReflected ? functions.call(name, argument.neg()).neg() : functions.call(name, ...args);
}

/** f without exp(log u), log(exp u), sqrt(u²), sqrt(exp u) or atan(−u), at any depth outside its integrands. */
export function plainer(functions: DifferentialField, f: Fraction): Fraction {
  const values = functions.within(f).map(([v, { name, args, kind }]) => {
    const inner = args.map((arg, k) => (kind === "integral" && k < 2 ? arg : plainer(functions, arg)));
    return [v, plainValue(functions, { name, args: inner })] as const;
  });
  const moved = values.filter(([v, value]) => !value.equals(f.field.variable(v)));
  return moved.length === 0 ? f : functions.reduce(valueAt(f, moved));
}

/** The branches with the constant in place of a root, logarithm or exponential of it, if they have it in no other way. */
function withPlainConstant(functions: DifferentialField, values: readonly Fraction[], constant: Variable): Fraction[] {
  const parts = values.flatMap((value) => functions.parts(value));
  const [[v] = [], ...others] = [...new Set(parts.flatMap((part) => functions.hiding(part, constant)))].filter(
    ([, { kind, args }]) =>
      ["root", "power", "logarithm", "exponential"].includes(kind) && args[0].variables.join() === String(constant),
  );
  if (v === undefined || others.length > 0) return [...values];
  const spare = functions.field.variable(functions.field.pool.fresh());
  const replaced = values.map((value) => functions.substitute(value, v, spare));
  return replaced.some((value) => functions.dependsOn(value, constant))
    ? [...values]
    : replaced.map((value) => functions.substitute(value, spare.variables[0], functions.field.variable(constant)));
}

/** The branches of a family in plainer functions, without those that the other sign of the constant gives. */
export function plainBranches(
  functions: DifferentialField,
  values: readonly Fraction[],
  constant: Variable,
): Fraction[] {
  const plain = withPlainConstant(
    functions,
    values.map((value) => plainer(functions, value)),
    constant,
  );
  const parts = plain.flatMap((value) => functions.parts(value));
  const isDivisor = parts.every(({ num, den }) => !num.has(constant) && den.collect(constant).length === 1);
  const branches = isDivisor
    ? plain.map((value) => functions.substitute(value, constant, value.field.variable(constant, -1)))
    : plain;
  const mirrored = (value: Fraction): Fraction =>
    plainer(functions, functions.substitute(value, constant, value.field.variable(constant).neg()));
  return branches.filter((value, k) => k === 0 || !branches.slice(0, k).some((other) => other.equals(mirrored(value))));
}

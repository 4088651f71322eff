// The solutions of Q·R are those of R, and the y for which R(y) solves Q.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import type { Operator } from "../operators/operator.js";
import type { Basis, Context } from "./context.js";
import { withMergedPowers } from "./powers.js";

function determinant(field: Tower, rows: readonly (readonly Fraction[])[]): Fraction {
  if (rows.length === 0) return field.one;
  const minor = (k: number): Fraction =>
    determinant(
      field,
      rows.slice(1).map((row) => row.toSpliced(k, 1)),
    );
  return field.sum(rows[0].map((entry, k) => (entry.isZero ? entry : entry.mul(minor(k)).mul(k % 2 === 0 ? 1 : -1))));
}

/**
 * For each image g, a y for which the monic R(y) is a constant multiple of g, by varying the constants. Abel's formula
 * stands for the Wronskian of the basis, which it equals up to that multiple.
 */
export function preimages(context: Context, factor: Operator, basis: Basis, images: Basis): Basis {
  const { functions } = context;
  const { order, x } = factor;
  const rows = [basis];
  while (rows.length < order - 1) rows.push(rows[rows.length - 1].map((f) => functions.reduce(f.derivative(x))));
  const reciprocal = context.exponential(factor.meanRate.mul(-order), x);
  const weights = basis.map((_, k) => {
    const minor = rows.slice(0, order - 1).map((row) => row.toSpliced(k, 1));
    return functions.reduce(determinant(context.field, minor).mul(k % 2 === 0 ? 1 : -1)).mul(reciprocal);
  });
  return images.map((image) => {
    const integrands = weights.map((weight) => withMergedPowers(functions, functions.reduce(weight.mul(image))));
    const integrals = integrands.map((integrand) => context.antiderivative(integrand, x));
    return functions.reduce(combination(context.field, integrals, basis));
  });
}

/** For an operator of order three with the Wronskian W, and solutions u and v whose own is w: v·∫ u·W/w² − u·∫ v·W/w². */
export function thirdSolution(context: Context, operator: Operator, [u, v]: Basis): Fraction {
  const { functions } = context;
  const { x } = operator;
  const w = functions.reduce(u.mul(v.derivative(x)).sub(v.mul(u.derivative(x))));
  const weight = context.exponential(operator.meanRate.mul(3), x).div(w.mul(w));
  const [first, second] = [u, v].map((f) => functions.integral(functions.reduce(f.mul(weight)), x));
  return v.mul(first).sub(u.mul(second));
}

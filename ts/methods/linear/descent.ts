// A particular solution by lowering the order: with a solution u, y = u·∫ z leaves an equation for z whose basis is made
// of the (yₖ/u)′. That takes an integral off each yₖ, where varying the constants would put them all under another.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { isRationalIn } from "../../calculus/linear-ode.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";

/** For a monic operator with this basis. Null unless an element has an integral, and enough others have none. */
export function byDescent(
  functions: DifferentialField,
  basis: readonly Fraction[],
  rightSide: Fraction,
  x: Variable,
): Fraction | null {
  const isClosed = (f: Fraction): boolean => !functions.hasIntegral(f);
  const isHyperexponential = (f: Fraction): boolean => isRationalIn(functions.reduce(f.derivative(x).div(f)), x);

  function descend(solutions: readonly Fraction[], f: Fraction): Fraction | null {
    if (solutions.length === 0) return f;
    const u = solutions.find(isHyperexponential);
    if (u === undefined) return null;
    const lower = solutions.filter((y) => y !== u).map((y) => functions.reduce(y.div(u).derivative(x)));
    const z = descend(lower, functions.reduce(f.div(u)));
    return z && u.mul(isClosed(z) ? valueOf(functions, integrate(functions, z, x)) : functions.integral(z, x));
  }

  return basis.every(isClosed) ? null : descend(basis, rightSide);
}

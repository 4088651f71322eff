// Closed forms for Riccati equations: Kovacic's three cases, then special functions.
import type { Fraction } from "../../algebra/fraction.js";
import type { Atoms } from "../../calculus/atoms.js";
import type { SlopeField } from "../../calculus/first-integral.js";
import { specialBasis } from "../../calculus/second-order/special.js";
import { invariantDegrees, invariantForm, rationalProducts } from "../../calculus/second-order/symmetric-power.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Steps } from "../method.js";
import { normalForm, solveRiccati, type Riccati } from "../rational/riccati.js";

/** The logarithmic derivative of an integrating factor, a rational first integral, or the general solution itself. */
export type RiccatiResult = { logDerivative: Fraction } | { integral: Fraction } | { value: Fraction };

/** Case 1. Two solutions give a factor that separates the variables, and a conjugate pair needs no extension for it. */
function fromRationalSolutions(
  equation: Riccati,
  { x, y }: SlopeField,
  constant: Variable,
  steps: Steps,
): RiccatiResult | null {
  const { field } = equation[0];
  const { family, isolated } = solveRiccati(equation, { x, constant, familyOnly: false, steps });
  if (family !== null) return { value: family };
  if (isolated.length === 0) return null;
  const terms = isolated.map((solution) => field.variable(y).sub(solution).inv().neg());
  const level = isolated[0].field.levels.at(field.levels.length);
  return { logDerivative: level === undefined ? terms[0].add(terms.at(-1) ?? 0) : level.trace(terms[0]) };
}

/** Cases 2 and 3. An invariant q is the square of a quadratic if it is proportional to its Hessian; otherwise their ratio is an integral. */
function fromInvariant(equation: Riccati, { x, y }: SlopeField): RiccatiResult | null {
  const { a, shift } = normalForm(equation, x);
  for (const n of invariantDegrees(a, x)) {
    const z = rationalProducts(a, x, n).at(0);
    if (z === undefined) continue;
    const form = invariantForm(a, x, n, z, y);
    const slope = form.partial(y);
    const hessian = form
      .mul(slope.partial(y))
      .mul(n)
      .sub(slope.mul(slope).mul(n - 1));
    const inY = (f: Fraction): Fraction => f.substitute(y, a.field.variable(y).mul(equation[2]).add(shift).neg());
    if (!hessian.div(form).has(y)) return { logDerivative: inY(form).partial(y).div(inY(form)).mul(-2).div(n) };
    const common = gcdOfNumbers([n, 2 * n - 4]);
    return {
      integral: inY(hessian)
        .pow(n / common)
        .div(inY(form).pow((2 * n - 4) / common)),
    };
  }
  return null;
}

function fromSpecialFunctions(atoms: Atoms, equation: Riccati, x: Variable, constant: Variable): Fraction | null {
  const { a, shift } = normalForm(equation, x);
  const basis = specialBasis(atoms, a, x);
  const combined = ([first, second]: readonly Fraction[]): Fraction =>
    first.add(second.mul(atoms.field.variable(constant)));
  return (
    basis &&
    atoms.reduce(
      combined(basis.derivatives).div(combined(basis.values)).add(basis.shift).add(shift).div(equation[2]).neg(),
    )
  );
}

export function solveRiccatiInClosedForm(
  atoms: Atoms,
  equation: Riccati,
  flow: SlopeField,
  constant: Variable,
  steps: Steps,
): RiccatiResult | null {
  const liouvillian = fromRationalSolutions(equation, flow, constant, steps) ?? fromInvariant(equation, flow);
  if (liouvillian !== null) return liouvillian;
  // The zeros of b₂ are singular points of the normal form. Those of the equation for 1/y may be fewer.
  const [b0, b1, b2] = equation;
  const value =
    fromSpecialFunctions(atoms, equation, flow.x, constant) ??
    fromSpecialFunctions(atoms, [b2.neg(), b1.neg(), b0.neg()], flow.x, constant)?.inv();
  return value ? { value } : null;
}

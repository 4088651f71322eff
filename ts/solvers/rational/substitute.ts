import type { Fraction } from "../../algebra/fraction.js";
import { vanishesAt } from "../../algebra/evaluate.js";
import type { FirstOrderOde } from "../method.js";

export function satisfies({ polynomial, x, y, p }: FirstOrderOde, solution: Fraction): boolean {
  return vanishesAt(polynomial.num, [[p, solution.derivative(x)], [y, solution]]);
}

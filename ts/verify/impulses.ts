// An impulse sees only its own point: g(x)·δ⁽ᵏ⁾(u) = Σ (−1)ʲ·C(k, j)·g⁽ʲ⁾(a)·δ⁽ᵏ⁻ʲ⁾(u)/u′ʲ, for a linear u with the zero a.
import { valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { zeroOf } from "../calculus/risch/piecewise.js";
import type { ExactField } from "../differential/exact-field.js";
import type { Entry } from "../differential/generators.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Reading } from "./reading.js";

/** No sample shows one, so a residual with it can only be checked exactly. */
export function isImpulse([, { name }]: Entry): boolean {
  return name.startsWith("DiracDelta");
}

/** Whether the logarithm is that of a rational function, and each of its powers in g has a factor x − a, which takes it to 0. */
function isDamped(functions: ExactField, g: Fraction, logarithm: Variable, x: Variable, a: Fraction): boolean {
  const isRational = functions.get(logarithm)?.args.every((u) => functions.hiding(u, x).length === 0) ?? false;
  const powers = g.num.collect(logarithm).filter(([exponent]) => exponent > 0);
  return isRational && !g.den.has(logarithm) && powers.every(([, c]) => g.field.of(c).substitute(x, a).isZero);
}

/** With x at the point, in the functions and the roots too. An integral that does not start there stays as it is. */
function valueAtPoint(functions: ExactField, g: Fraction, x: Variable, point: Fraction): Fraction {
  const at = (f: Fraction): Fraction => valueAtPoint(functions, f, x, point);
  const values: [Variable, Fraction][] = [[x, point]];
  for (const v of g.variables) {
    const generator = functions.get(v);
    const level = functions.field.levels.find((each) => each.generator === v);
    const radicand = generator || !level ? undefined : functions.radicandOf(level);
    if (level && radicand && (radicand.involves(x) || radicand.dependsOn(x))) {
      values.push([v, functions.power(at(radicand), point.field.rational(1, level.degree))]);
    } else if (generator?.partials) {
      // The arguments of a definite integral are its limits, and then its integrand, which has the partial derivative 0.
      const [upper, lower] = generator.args;
      if (generator.partials[2]?.isZero && at(upper).equals(lower)) values.push([v, point.field.zero]);
    } else if (generator?.name === "log" && isDamped(functions, g, v, x, point)) {
      values.push([v, point.field.zero]);
    } else if (generator && functions.generators.hasInside(v, x)) {
      values.push([v, functions.call(generator.name, ...generator.args.map(at))]);
    }
  }
  const [above, below] = [g.num, g.den].map((p) => valueAt(functions.field.of(p), values));
  return functions.reduce(above).div(functions.reduce(below));
}

/** The same distribution, with constant coefficients for its impulses. It throws if one has a pole at its point. */
export function sifted(reading: Reading, residual: Fraction, x: Variable): Fraction {
  const { functions } = reading.reader;
  const impulses = functions.hiding(residual, x).filter(isImpulse);
  return impulses.reduce((sum, [v, { args }]) => {
    const [u, order = functions.field.zero] = args;
    const point = reading.dependents.some((y) => u.involves(y)) ? null : zeroOf(functions, u, x);
    const k = Number(order.integer ?? -1);
    if (point === null || k < 0 || sum.den.has(v) || sum.degree(v) !== 1) return sum;
    let g = sum.lead(v);
    let result = sum.sub(g.mul(functions.field.variable(v)));
    for (let j = 0; j <= k; j++) {
      const impulse = functions.call("DiracDelta", u, ...(j === k ? [] : [order.sub(j)]));
      result = result.add(valueAtPoint(functions, g, x, point).mul(impulse));
      if (j < k)
        g = reading
          .derivative(g, x)
          .mul(j - k)
          .div(u.lead(x).mul(j + 1));
    }
    return result;
  }, residual);
}

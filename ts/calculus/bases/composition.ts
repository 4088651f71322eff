// Takes a solution in a new variable t back to x. It may change an antiderivative by a constant, since the solutions of a
// homogeneous equation remain solutions then. That is how acos(cos x) becomes x, and log(xⁿ) becomes n·log x.
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { valueModulo } from "../../algebra/polynomials/univariate.js";
import type { Entry } from "../../differential/generators.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { asPrimitive } from "../integrate/closed-form.js";
import { expOf } from "../integrate/exponential.js";
import { isRationalIn } from "../linear-ode.js";
import type { Basis, Context } from "./context.js";
import { inShortestTrigonometry, raised, withMergedPowers } from "./powers.js";

/** f as a rational function of `argument`, which is written as z; null if it is none. The variable v is in the argument. */
export function inTermsOf(f: Fraction, argument: Fraction, v: Variable, z: Variable): Fraction | null {
  const { field } = argument;
  const relation = field.of(argument.sub(field.variable(z)).num);
  const value =
    relation.degree(v) === 1
      ? f.at(v, relation.coefficient(v, 0).div(relation.lead(v)).neg())
      : valueModulo(f, relation, v);
  return value?.has(v) ? null : value;
}

/** The basis at t = value, which is a function of x. */
export function composed(context: Context, basis: Basis, t: Variable, value: Fraction, x: Variable): Basis {
  const { functions } = context;
  const speed = value.derivative(x);
  const images = new Map<Variable, Fraction>();

  function imageOf([variable, { name, kind, args }]: Entry): Fraction {
    if (kind === "integral" || kind === "logarithm" || kind === "angle" || /^(acos|a(sin|cos|tan)h)$/.test(name)) {
      const rate = moved(functions.field.variable(variable).derivative(t)).mul(speed);
      const slope = inShortestTrigonometry(functions, functions.reduce(rate));
      if (kind === "integral" || isRationalIn(slope, x)) return context.antiderivative(slope, x);
    }
    const inner = args.map(moved);
    if (name === "^") return raised(functions, inner[0], inner[1], x);
    const logarithms = name === "exp" ? asPrimitive(functions, inner[0], [x]) : null;
    if (logarithms?.terms.length) return expOf(functions, logarithms);
    if (kind === "trigonometric" && looksNegative(inner[0]))
      return functions.call(name, inner[0].neg()).mul(name === "sin" ? -1 : 1);
    return functions.call(name, ...inner.map((arg) => withMergedPowers(functions, arg)));
  }

  function moved(f: Fraction): Fraction {
    const replacements = functions.hiding(f, t).map((entry) => {
      const image = images.get(entry[0]) ?? imageOf(entry);
      images.set(entry[0], image);
      return [entry[0], image] as const;
    });
    const result = functions.reduce(valueAt(f.in(functions.field), [[t, value], ...replacements]));
    return inShortestTrigonometry(functions, result);
  }

  return basis.map((f) => withMergedPowers(functions, moved(f)));
}

// Complete solutions of first-order equations that are sums or products of functions of one variable, or planes.
import { assign } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, monomialsOf } from "../../algebra/linear/relations.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { plain, sumOfPrimitives, valueOf } from "../../calculus/integrate/primitive.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { withValues } from "../branches.js";
import { algebraicPartial, anyPartial, gradientOf, isFirstOrder } from "./shape.js";

type Pair = readonly [x: Variable, p: Variable];

/** A function φ(x, p) such that f = 0 has x and p only through φ, and the equation that is left when φ = C. */
function splitOff(
  f: Fraction,
  [x, p]: Pair,
  others: readonly Pair[],
  constant: Fraction,
): { part: Fraction; rest: Fraction } | null {
  const { field } = f;
  if (!f.has(x)) return { part: field.variable(p), rest: f.substitute(p, constant) };
  // Then f is a combination of two functions of the pair, with coefficients that are free of it.
  const [{ coefficient: first }, ...more] = monomialsOf(f, others.flat());
  const part = more.map(({ coefficient }) => coefficient.div(first)).find((ratio) => ratio.has(p) || ratio.has(x));
  if (!part?.has(p)) return null;
  const scaled = f.div(first);
  const weight = scaled.partial(p).div(part.partial(p));
  const rest = scaled.sub(weight.mul(part.sub(constant)));
  return rest.has(x) || rest.has(p) ? null : { part, rest: field.of(rest.num) };
}

/** For each pair, an equation in it alone. */
function separated(f: Fraction, pairs: readonly Pair[], constants: readonly Variable[]): [Pair, Fraction][] | null {
  if (pairs.length === 1) return [[pairs[0], f]];
  const constant = f.field.variable(constants[0]);
  for (const [k, pair] of pairs.entries()) {
    const found = splitOff(f, pair, pairs.toSpliced(k, 1), constant);
    const rest = found && separated(found.rest, pairs.toSpliced(k, 1), constants.slice(1));
    if (rest) return [[pair, found.part.sub(constant)], ...rest];
  }
  return null;
}

export const separation: DirectMethod<JetEquation> = {
  name: "separation",
  shape: algebraicPartial,
  finds: ["general"],
  applies: isFirstOrder,
  run(task) {
    const {
      polynomial,
      polynomial: { field },
      jets: { unknown, variables },
      constants,
      steps,
    } = task;
    const gradient = gradientOf(task);
    // An equation that is homogeneous in u and its derivatives is one for log u.
    const isProduct = polynomial.has(unknown);
    const scaled = isProduct
      ? gradient.reduce((f, p) => f.substitute(p, field.variable(p).mul(field.variable(unknown))), polynomial)
      : polynomial;
    const equations =
      scaled.num.collect(unknown).length === 1
        ? separated(
            scaled.lead(unknown),
            variables.map((x, k) => [x, gradient[k]]),
            constants,
          )
        : null;
    if (equations === null) return gaveUp("the variables do not separate");
    const functions = new DifferentialField(field);
    let sum = plain(field.zero);
    for (const [[x, p], equation] of equations) {
      steps.add`One variable separates in ${equation} = 0.`;
      const slope = isolate(functions, equation, p, [x]);
      if (slope === null) return gaveUp("a separated equation cannot be solved for its derivative");
      sum = sumOfPrimitives(sum, integrate(functions, slope, x));
    }
    const last = field.variable(constants[variables.length - 1]);
    const value = isProduct ? expOf(functions, sum).mul(last) : valueOf(functions, sum).add(last);
    return closed([[{ kind: "complete", functions, value }]]);
  },
};

/** F(u − Σ xᵢ·pᵢ, p) = 0, whose complete solution is a family of planes. */
export const clairaut: DirectMethod<JetEquation> = {
  name: "clairaut",
  shape: anyPartial,
  finds: ["general"],
  applies: (equation) => isFirstOrder(equation) && equation.polynomial.involves(equation.jets.unknown),
  run(task) {
    const {
      polynomial,
      polynomial: { field },
      jets: { unknown, variables },
      constants,
    } = task;
    const slopes = variables.map((_, k) => field.variable(constants[k]));
    const plane = combination(
      field,
      slopes,
      variables.map((x) => field.variable(x)),
    );
    const functions = new DifferentialField(field);
    const height = withValues(functions, polynomial, [
      ...assign(gradientOf(task), slopes),
      [unknown, plane.add(field.variable(unknown))],
    ]);
    const value = variables.some((x) => height.involves(x)) ? null : isolate(functions, height, unknown, []);
    return value
      ? closed([[{ kind: "complete", functions, value: plane.add(value) }]])
      : gaveUp("it is not of Clairaut's kind");
  },
};

// y′ᵠ = A(x)·B(y), which is one integral of a root in each variable, whatever the genus.
import { extractSquare } from "../../../algebra/factor/roots.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { FormBuilder } from "../../../answer/forms/builder.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { scaledPrimitive, sumOfPrimitives, valueOf } from "../../../calculus/integrate/primitive.js";
import { constantFactor } from "../../../differential/constant-parts.js";
import { DifferentialField } from "../../../differential/field.js";
import { lowestRoot } from "../../../differential/lowest-root.js";
import { looksNegative } from "../../../differential/signs.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { joinBranches } from "../../../problem/candidate.js";
import type { DirectMethod } from "../../../problem/method.js";
import { algebraicFirstOrder, isAutonomous, type FirstOrderView } from "../../shapes.js";
import { branches } from "../../singular.js";

function separated(polynomial: Fraction, x: Variable, y: Variable, p: Variable): [A: Fraction, B: Fraction] | null {
  if (
    polynomial.degree(p) < 2 ||
    polynomial.num
      .collect(p)
      .map(([exponent]) => exponent)
      .slice(1)
      .join() !== "0"
  )
    return null;
  const power = polynomial.coefficient(p, 0).div(polynomial.lead(p)).neg();
  const B = power.has(y) ? power.div(constantFactor(power, [y])) : power.field.one;
  const sign = B.has(y) && looksNegative(power.div(B)) ? -1 : 1;
  return B.has(x) ? null : [power.div(B).mul(sign), B.mul(sign)];
}

export function isSeparable(polynomial: Fraction, x: Variable, y: Variable, p: Variable): boolean {
  return separated(polynomial, x, y, p) !== null;
}

function rootOf(functions: DifferentialField, f: Fraction, index: number, x: Variable): Fraction {
  if (index > 2) return lowestRoot(functions, f, index, x);
  const { outside, inside } = extractSquare(f);
  return outside.mul(inside.has(x) ? functions.power(inside, functions.field.rational(1, 2)) : functions.sqrt(inside));
}

export const separable: DirectMethod<FirstOrderView> = {
  name: "separable",
  shape: algebraicFirstOrder,
  finds: ["general"],
  // The methods for autonomous equations give explicit solutions.
  applies: ({ ode }) => !isAutonomous(ode) && isSeparable(ode.polynomial, ode.x, ode.y, ode.p),
  run(task) {
    const { field, polynomial, x, y, p } = task.ode;
    const [A, B] = separated(polynomial, x, y, p) ?? [field.one, field.one];
    const index = polynomial.degree(p);
    const functions = new DifferentialField(field);
    const { steps } = task;
    const inY = rootOf(functions, B.inv(), index, y);
    const left = integrate(functions, inY, y);
    const inX = rootOf(functions, A, index, x);
    const right = integrate(functions, inX, x);
    if (steps.wanted) {
      steps.add`Take the root and separate the variables: ${inY.mul(field.variable(p))} = ${inX}${index % 2 === 0 ? ", up to sign" : ""}.`;
      steps.add`Integrate both sides: ${valueOf(functions, left)} = ${valueOf(functions, right)} + ${field.variable(task.constant)}.`;
    }
    const builder = new FormBuilder(task, functions);
    const chart = { parameters: [x, y], x: field.variable(x), y: field.variable(y) } as const;
    const forms = (index % 2 === 0 ? [-1, 1] : [-1]).map((sign) =>
      builder.fromIntegral(chart, sumOfPrimitives(left, scaledPrimitive(right, field.integer(sign)))),
    );
    return { status: "closed", forms: joinBranches(forms), solutions: branches(field.of(B.num), x, y, "particular") };
  },
};

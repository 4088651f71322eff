// The first-order equation that a reduction leaves. It often inherits a symmetry, and is then one quadrature.
import { FormBuilder } from "../../../answer/forms/builder.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { sumOfPrimitives } from "../../../calculus/integrate/primitive.js";
import { pointSymmetries } from "../../../calculus/symmetries/point.js";
import { constantFactor } from "../../../differential/constant-parts.js";
import { DifferentialField } from "../../../differential/field.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { joinBranches, termCountOf, type Family } from "../../../problem/candidate.js";
import type { FirstOrderOde, OrdinaryTask } from "../../shapes.js";
import { branches } from "../../singular.js";
import { reduceBySymmetry } from "./reduction.js";

/** Beyond this product of the degrees in x, y and y′ and the number of parameters, a quadrature is not improved on. */
const MAX_WEIGHT = 48;
/** Beyond this product of the degrees, the curve alone is costly. */
const MAX_DEGREE_PRODUCT = 100;
/** So it is beyond this product of its terms and its parameters, in which its adjoints are interpolated. */
const MAX_TERMS_BY_PARAMETERS = 120;
/** A longer closed form gives way to a quadrature. */
const MAX_TERMS = 300;

function bySymmetry(task: OrdinaryTask): Family | null {
  const [symmetry] = pointSymmetries(task, 1, task.polynomial.field.one);
  return symmetry === undefined ? null : reduceBySymmetry(task, symmetry);
}

/** y′ = B(y)·w(x), where w is a root of a polynomial that radicals solve. */
function bySeparation({ field, polynomial, x, y, p }: FirstOrderOde, constant: Variable): Family | null {
  const trace = polynomial.coefficient(p, polynomial.degree(p) - 1).div(polynomial.lead(p));
  if (trace.isZero) return null;
  const B = trace.div(constantFactor(trace, [y]));
  const rest = field.of(polynomial.substitute(p, B.mul(field.variable(p))).num.primitiveIn(p));
  const functions = new DifferentialField(field);
  const rates = B.has(x) || rest.has(y) ? null : solveByRadicals(functions, rest, p);
  if (rates === null) return null;
  const builder = new FormBuilder({ ode: { x, y }, constant }, functions);
  const chart = { parameters: [x, y], x: field.variable(x), y: field.variable(y) } as const;
  const left = integrate(functions, B.inv(), y);
  const forms = rates.map((w) => builder.fromIntegral(chart, sumOfPrimitives(left, integrate(functions, w.neg(), x))));
  return { forms: joinBranches(forms), missed: branches(field.of(B.num), x, y, "particular") };
}

/** Such an equation has an order of trial of its own, in which a quadrature may come before the methods. */
export function solveReduced(task: OrdinaryTask): Family | null {
  const { polynomial, jets, constants, mayGoDeep, solveAmong } = task;
  const ode = { field: polynomial.field, polynomial, x: jets.variables[0], y: jets.unknown, p: jets.nth(1) };
  const [inX, inY, inP] = [ode.x, ode.y, ode.p].map((v) => polynomial.degree(v));
  const parameterCount = polynomial.variables.length - 3;
  const isHeavy = inP > 1 && inX * inY * inP * Math.max(1, parameterCount) >= MAX_WEIGHT;
  const quadrature = isHeavy ? (bySeparation(ode, constants[0]) ?? bySymmetry(task)) : null;
  if (quadrature !== null) return quadrature;

  const isCostlyCurve =
    inX * inY * inP > MAX_DEGREE_PRODUCT ||
    (isHeavy && parameterCount * polynomial.termCount > MAX_TERMS_BY_PARAMETERS);
  if (inP > 1 && isCostlyCurve) return mayGoDeep() ? solveAmong(() => true) : null;
  const found = solveAmong(({ isCostly }) => !isCostly);
  const family = found && { ...found, forms: found.forms.filter((form) => termCountOf(form) <= MAX_TERMS) };
  if (family?.forms.some(([{ implicit, functions }]) => !implicit || !functions)) return family;
  const more = isHeavy ? null : bySymmetry(task);
  if (family && more) return { ...family, forms: [...family.forms, ...more.forms] };
  return more ?? found ?? (mayGoDeep() ? solveAmong(({ isCostly = false }) => isCostly) : null);
}

// Integrands with arbitrary functions. An exact derivative is linear in its highest derivative f⁽ᵏ⁾, whose coefficient
// is the partial derivative of the integral in f⁽ᵏ⁻¹⁾. So each step lowers the order.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry, FunctionGenerator } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrated, sumOfReductions, type Integrator, type Reduction } from "./integrator.js";
import type { Monomials } from "./monomials.js";

const orderOf = ({ name }: FunctionGenerator): number => name.split("'").length - 1;

/** The function of which this is the derivative in an argument that moves with x, and that argument. */
function lowered({ name, args }: FunctionGenerator, x: Variable): [name: string, argument: Fraction] | null {
  if (args.length === 1) return [name.slice(0, -1), args[0]];
  const [stem, ...slots] = name.split("'");
  const k = slots.findIndex((slot) => args[Number(slot) - 1].involves(x));
  return k < 0 ? null : [[stem, ...slots.toSpliced(k, 1)].join("'"), args[Number(slots[k]) - 1]];
}

function byHighestDerivative(
  integrator: Integrator,
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
): Reduction | null {
  const jets = functions.hiding(f, x).filter(([, each]) => each.kind === "arbitrary" && orderOf(each) > 0);
  const order = Math.max(...jets.map(([, each]) => orderOf(each)));
  const highest = jets.filter(([, each]) => orderOf(each) === order);
  const height = (g: Fraction): number =>
    functions.hiding(g, x).filter(([, each]) => each.kind === "arbitrary" && orderOf(each) >= order).length;
  for (const [v, jet] of highest) {
    const [name, argument] = lowered(jet, x) ?? [];
    if (name === undefined || argument === undefined) continue;
    if (f.den.has(v) || f.degree(v) !== 1 || functions.hiding(f, v).length > 0) continue;
    const lower = functions.call(name, ...jet.args);
    const u = functions.boundFor(f, x);
    const slope = functions.substitute(
      f.lead(v).div(argument.derivative(x)),
      lower.variables[0],
      functions.field.variable(u),
    );
    const inner = integrator.reduce(slope, u);
    if (!inner.left.isZero) continue;
    const value = functions.substitute(inner.value, u, lower);
    const derivative = functions.derivative(value, x);
    const left = derivative && functions.independent(f.sub(derivative));
    // A logarithm that is left would be integrated by parts again.
    const isNew = ([w, { kind }]: Entry): boolean => kind !== "arbitrary" && kind !== "trigonometric" && !f.has(w);
    if (left && height(left) < height(f) && !functions.hiding(left, x).some(isNew)) return { value, left };
  }
  return null;
}

/** The terms that are free of steps and of arbitrary and special functions are integrated apart. */
export function byPlainTerms(integrator: Integrator, tower: Monomials): Reduction | null {
  const { f, x } = tower;
  const isOpaque = (v: Variable): boolean =>
    [v, ...tower.below([v])].some((w) => tower.roleOf(w) === "other" || tower.functions.get(w)?.kind === "step");
  const opaque = tower.generatorsOf(f).filter(isOpaque);
  const plain = opaque.some((v) => f.den.has(v)) ? f : opaque.reduce((rest, v) => rest.coefficient(v, 0), f);
  return plain.isZero || plain.equals(f)
    ? null
    : sumOfReductions([plain, f.sub(plain)].map((part) => integrator.reduce(part, x)));
}

/** Null if nothing can be taken out. */
export function reduceJets(integrator: Integrator, tower: Monomials): Reduction | null {
  const { functions, f, x } = tower;
  const step = byHighestDerivative(integrator, functions, f, x);
  return step
    ? sumOfReductions([integrated(step.value), integrator.reduce(step.left, x)])
    : byPlainTerms(integrator, tower);
}

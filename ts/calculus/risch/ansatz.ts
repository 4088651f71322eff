// The ansatz of Risch and Norman, for towers that are not of exponentials and primitives: ∫ θ·a = θ·P/q + Σ cₖ·log pₖ,
// with q and the pₖ from the denominator, and a polynomial P whose coefficients solve a linear system. Failure proves
// nothing.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, withoutDenominators } from "../../algebra/linear/relations.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { exponentOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { cancelledOnCircles } from "./circle.js";
import type { Monomials } from "./monomials.js";

/** Keeps a failure within some tens of milliseconds. */
const MAX_MONOMIALS = 240;

/** Generators that are each other's derivatives, as J₀ and J₁ are, share a bound on their degree. */
function groupsOf(tower: Monomials, variables: readonly Variable[]): Variable[][] {
  const groups: Variable[][] = [];
  for (const v of variables) {
    const group = groups.find(([first]) => tower.below([first]).has(v) && tower.below([v]).has(first));
    if (group?.push(v) === undefined) groups.push([v]);
  }
  return groups;
}

/** The degrees, by group, that are at most one above those of a term in any one group. The lowest come first. */
function degreesNear(groups: readonly Variable[][], polynomials: readonly Polynomial[]): number[][] | null {
  const found = new Map<string, number[]>();
  const add = (degrees: number[]): void => {
    if (found.has(degrees.join()) || found.size > MAX_MONOMIALS) return;
    found.set(degrees.join(), degrees);
    degrees.forEach((degree, k) => degree > 0 && add(degrees.with(k, degree - 1)));
  };
  for (const term of polynomials.flatMap((p) => p.terms())) {
    const degrees = groups.map((group) => group.reduce((sum, v) => sum + exponentOf(term, v), 0));
    degrees.forEach((degree, k) => add(degrees.with(k, degree + 1)));
  }
  const total = (degrees: readonly number[]): number => degrees.reduce((a, b) => a + b);
  return found.size > MAX_MONOMIALS ? null : [...found.values()].sort((a, b) => total(a) - total(b));
}

/** Of this degree. A cosine is at most linear, and a q-th root stays below its q-th power. */
function monomialsIn(functions: DifferentialField, [v, ...others]: readonly Variable[], degree: number): Fraction[] {
  if (v === undefined) return degree === 0 ? [functions.field.one] : [];
  const generator = functions.get(v);
  const limit = generator?.name === "cos" ? 2 : ((generator && rootIndex(generator)) ?? Infinity);
  return Array.from({ length: Math.min(degree + 1, limit) }, (_, e) =>
    monomialsIn(functions, others, degree - e).map((rest) => rest.mul(functions.field.variable(v, e))),
  ).flat();
}

export function integrateByAnsatz(tower: Monomials): Fraction | null {
  const { functions, f, x } = tower;
  const { field } = functions;
  const factors = tower
    .tops("exponential", "root")
    .filter((v) => [f.num, f.den].every((p) => p.collect(v).length === 1));
  const theta = field.product(factors.map((v) => field.variable(v, f.num.degree(v) - f.den.degree(v))));
  const [a, growth] = [f.div(theta), tower.derivative(theta).div(theta)];
  const variables = [x, ...tower.generators.filter((v) => !factors.includes(v))];
  const poles = irreducibleFactors(a.den).filter(({ base }) => variables.some((v) => base.has(v)));
  // The order of a pole rises on differentiation, except at a special polynomial. Relations hide the true order.
  const keepsOrder = (p: Fraction): boolean =>
    tower.generatorsOf(p).some((v) => ["wave", "root", "other"].includes(tower.roleOf(v))) ||
    tower.derivative(p).num.divide(p.num) !== null;
  // The recurrences of special functions divide by their singular points.
  const singular = variables
    .filter((v) => v !== x && tower.roleOf(v) === "other")
    .map((v) => tower.derivative(field.variable(v)).den);
  const extra = singular.reduce((lcm, p) => lcm.mul(p.divExact(lcm.gcd(p))), field.ring.one);
  const q = field
    .product(
      poles.map(({ base, exponent }) => field.of(base).pow(keepsOrder(field.of(base)) ? exponent : exponent - 1)),
    )
    .mul(field.of(extra));
  const groups = groupsOf(tower, variables);
  const degrees = degreesNear(groups, [
    a.num.mul(extra),
    theta.isOne ? q.num : a.num.mul(growth.den.divExact(growth.den.gcd(a.den))),
  ]);
  const monomials = degrees?.flatMap((list) =>
    groups.reduce(
      (products, group, k) => monomialsIn(functions, group, list[k]).flatMap((m) => products.map((p) => p.mul(m))),
      [field.one],
    ),
  );
  if (!monomials || monomials.length > MAX_MONOMIALS) return null;

  const waves = variables.filter(
    (v) => v !== x && tower.roleOf(v) === "wave" && tower.generatorsOf(field.of(a.den)).length > 0,
  );
  const logarithms = theta.isOne
    ? [...waves.map((v) => field.variable(v)), ...poles.map(({ base }) => field.of(base))]
    : [];
  // All are multiplied by q and a common denominator, so that the columns are sums of products of polynomials.
  const [target, drift, ...rest] = withoutDenominators(field, [
    a.mul(q),
    growth.sub(tower.derivative(q).div(q)),
    ...variables.map((v) => tower.derivative(field.variable(v))),
    ...logarithms.map((p) => tower.derivative(p).div(p).mul(q)),
  ]);
  const columns = monomials.map((m) =>
    variables.reduce((sum, v, k) => (m.has(v) ? sum.add(m.partial(v).mul(rest[k])) : sum), m.mul(drift)),
  );
  const weights = tower.weightsFor([...columns, ...rest.slice(variables.length)], target);
  return (
    weights &&
    logarithms.reduce(
      (sum, p, k) =>
        weights[monomials.length + k].isZero
          ? sum
          : sum.add(functions.call("log", p).mul(weights[monomials.length + k])),
      cancelledOnCircles(functions, combination(field, weights, monomials).div(q)).mul(theta),
    )
  );
}

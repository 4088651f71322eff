// Risch's algorithm: one step, in the top monomial of the integrand. The coefficients go back to the integrator.
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial, monomialsOf, type Monomial } from "../../algebra/linear/relations.js";
import { constantMultipleIn } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { circlesOf } from "./circle.js";
import { RischEquation } from "./equation.js";
import { integrated, sumOfReductions, unreduced, type Integrator, type Reduction } from "./integrator.js";
import type { Monomials } from "./monomials.js";
import { reducePoles, type PolarReduction } from "./poles.js";
import { reducePrimitivePowers } from "./primitive-powers.js";
import { reduceByTangent } from "./tangent.js";
import { integrateWave, valueOfWave, wavesOf } from "./waves.js";

/** For a denominator that is a monomial in the variables: each product of their powers, with its coefficient. */
export function laurentTerms(f: Fraction, variables: readonly Variable[]): Monomial[] {
  const below = variables.map((v) => f.den.degree(v));
  return monomialsOf(f.mul(monomial(f.field, variables, below)), variables).map(({ coefficient, exponents }) => ({
    coefficient,
    exponents: exponents.map((e, k) => e - below[k]),
  }));
}

/** θ·a, where θ is a product of the top exponentials and roots, and a has none of them. */
function reduceTerm(integrator: Integrator, tower: Monomials, theta: Fraction, a: Fraction): Reduction {
  const { functions, x } = tower;
  const growth = tower.derivative(theta).div(theta);
  const circles = circlesOf(functions, tower.tops("wave"));
  if (circles.length === 0) {
    const found = new RischEquation(tower, functions.field).particular(growth, a);
    return found ? integrated(found.value.mul(theta)) : unreduced(tower.f);
  }
  const parts = wavesOf(a, circles).map((wave) => {
    if (tower.isConstant(wave.phase)) return integrator.reduce(valueOfWave(functions, wave).mul(theta), x);
    const value = integrateWave(tower, theta, growth, wave);
    return value ? integrated(value) : unreduced(valueOfWave(functions, wave).mul(theta));
  });
  const { value, left } = sumOfReductions([integrated(functions.field.zero), ...parts]);
  if (value.isZero && !left.isZero) return unreduced(tower.f);
  // Multiple angles stay only where they are shorter.
  const isMultiple = (v: Variable): boolean => tower.roleOf(v) === "wave" && !tower.generators.includes(v);
  const multiples = tower
    .generatorsOf(value)
    .filter(isMultiple)
    .map((v) => [v, functions.independent(functions.field.variable(v))] as const);
  const expanded = circles.reduce(
    (g, circle) => circle.shortest(g),
    withoutConstant(functions, valueAt(value, multiples), x),
  );
  return { value: expanded.termCount <= value.termCount ? expanded : value, left };
}

/** An antiderivative less the constant that leaves it shortest. */
export function withoutConstant(functions: DifferentialField, value: Fraction, x: Variable): Fraction {
  if (value.isZero) return value;
  const varying = [x, ...functions.hiding(value, x).map(([v]) => v)];
  return value.sub(constantMultipleIn(value, value.field.one, varying));
}

function afterPoles(poles: PolarReduction | null, next: (regular: Fraction) => Reduction): Reduction | null {
  return poles && sumOfReductions([poles, next(poles.regular)]);
}

/** Null if no top generator is a monomial. */
export function rischStep(integrator: Integrator, tower: Monomials): Reduction | null {
  const { functions, f, x } = tower;
  const circle = circlesOf(functions, tower.tops("wave")).find((each) => each.isIn(f.den));
  if (circle) return reduceByTangent(integrator, tower, circle);

  const [primitive] = tower.tops("primitive");
  if (primitive !== undefined)
    return afterPoles(reducePoles(integrator, tower, f, primitive, null), (regular) =>
      regular.den.has(primitive) ? unreduced(regular) : reducePrimitivePowers(integrator, tower, regular, primitive),
    );

  const hasPoles = (g: Fraction, v: Variable): boolean => g.den.collect(v).length > 1;
  const t = tower.tops("exponential").find((v) => hasPoles(f, v));
  if (t !== undefined)
    return afterPoles(reducePoles(integrator, tower, f, t, functions.field.variable(t)), (regular) =>
      hasPoles(regular, t) ? unreduced(regular) : integrator.reduce(regular, x),
    );

  const g = functions.rationalized(f);
  const factors = tower.tops("exponential", "root").filter((v) => !hasPoles(g, v));
  if (factors.length + tower.tops("wave").length === 0 || tower.tops("wave").some((v) => g.den.has(v))) return null;
  const terms = laurentTerms(g, factors).map(({ coefficient, exponents }) => [
    monomial(g.field, factors, exponents),
    coefficient,
  ]);
  return terms.length === 1
    ? reduceTerm(integrator, tower, terms[0][0], terms[0][1])
    : sumOfReductions(terms.map(([theta, a]) => integrator.reduce(theta.mul(a), x)));
}

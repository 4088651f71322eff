// First integrals of an ordinary equation of higher order, from integrating factors μ that are linear in the unknown and
// its derivatives. μ·F is a total derivative just where the Euler operator annuls it, which is linear in μ.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, linearRelations, withoutDenominators } from "../../algebra/linear/relations.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import type { JetEquation, Jets } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";

/** The powers of x in an integrating factor. They reach those that a scaling gives in up to five dimensions. */
const POWERS = [0, 1, 2, 3, 4, 5, -1, -2];
/** The Euler operator of a longer equation, or one of higher order, costs more than it is likely to save. */
const MAX = { terms: 30, order: 4 };

/** Σ (−D)ᵏ ∂f/∂y⁽ᵏ⁾. */
function euler(functions: DifferentialField, jets: Jets, order: number, f: Fraction): Fraction {
  let result = f.field.zero;
  for (let k = order; k >= 0; k--) result = functions.reduce(f.derivative(jets.nth(k)).sub(jets.total(result)));
  return result;
}

function antiderivative(functions: DifferentialField, f: Fraction, v: Variable): Fraction {
  return f.isZero ? f : valueOf(functions, integrate(functions, f, v));
}

/** The function whose total derivative is this, by integrating in one derivative after another. Null if an integral stays. */
function potential(functions: DifferentialField, jets: Jets, order: number, exact: Fraction): Fraction | null {
  let [found, rest] = [exact.field.zero, exact];
  for (let k = order; k >= 0; k--) {
    const part =
      k > 0
        ? antiderivative(functions, rest.derivative(jets.nth(k)), jets.nth(k - 1))
        : antiderivative(functions, rest, jets.variables[0]);
    if (functions.hasIntegral(part)) return null;
    [found, rest] = [found.add(part), functions.independent(rest.sub(jets.total(part)))];
  }
  return rest.isZero ? found : null;
}

/** For y″ + a(y)·y′² + b(y) = 0 it is y′·exp(2∫a), and the integral is the energy. */
function energyFactor(functions: DifferentialField, jets: Jets, monic: Fraction): Fraction | null {
  const [x, y, p] = [jets.variables[0], jets.unknown, jets.nth(1)];
  const slope = monic.field.variable(p);
  const a = monic.derivative(p).div(slope);
  if (monic.involves(x) || a.involves(p)) return null;
  const exponent = antiderivative(functions, a, y);
  return functions.hasIntegral(exponent) ? null : slope.mul(functions.independent(functions.exp(exponent)));
}

/** For y″ = a(x)·g(y′) it is 1/g, and for y″ = a(y)·g(y′) it is y′/g. */
function separatingFactor(functions: DifferentialField, jets: Jets, monic: Fraction): Fraction[] {
  const [x, y, p] = [jets.variables[0], jets.unknown, jets.nth(1)];
  const rate = monic.sub(monic.field.variable(jets.nth(2)));
  const a = constantFactor(rate, [p, ...functions.hiding(rate, p).map(([v]) => v)]);
  const g = rate.div(a);
  if (g.involves(x) || g.involves(y) || (a.involves(x) && a.involves(y))) return [];
  return [a.involves(y) ? monic.field.variable(p).div(g) : g.inv()];
}

function factorsByAnsatz(functions: DifferentialField, jets: Jets, order: number, f: Fraction): Fraction[] {
  const { field } = f;
  const [x] = jets.variables;
  const linear = [field.one, ...Array.from({ length: order }, (_, k) => field.variable(jets.nth(k)))];
  const terms = (f.involves(x) ? POWERS : POWERS.slice(0, 2)).flatMap((e) =>
    linear.map((term) => term.mul(field.variable(x).pow(e))),
  );
  const images = withoutDenominators(
    field,
    terms.map((term) => euler(functions, jets, order, term.mul(f))),
  );
  const symbols = [x, ...Array.from({ length: 2 * order + 1 }, (_, k) => jets.nth(k))];
  const moving = [
    ...symbols,
    ...images.flatMap((image) => symbols.flatMap((v) => functions.hiding(image, v))).map(([v]) => v),
  ];
  return linearRelations(field, images, [...new Set(moving)]).map((weights) => combination(field, weights, terms));
}

/** The simplest come first. The equation has to be of the first degree in its highest derivative. */
export function* firstIntegrals(functions: DifferentialField, { polynomial, jets }: JetEquation): Generator<Fraction> {
  const order = jets.order(polynomial);
  const top = jets.nth(order);
  if (order < 2 || order > MAX.order || polynomial.termCount > MAX.terms) return;
  if (polynomial.degree(top) !== 1 || functions.hiding(polynomial, top).length > 0) return;
  const monic = functions.reduce(polynomial.div(polynomial.lead(top)));
  const energy = order === 2 ? energyFactor(functions, jets, monic) : null;
  const forms = energy ? [monic] : [polynomial, ...(monic.div(polynomial).isNumber ? [] : [monic])];
  for (const f of forms)
    for (const factor of energy
      ? [energy]
      : factorsByAnsatz(functions, jets, order, f).sort((a, b) => a.termCount - b.termCount)) {
      const integral = potential(functions, jets, order, functions.reduce(factor.mul(f)));
      if (integral) yield integral;
    }
  for (const factor of order === 2 && !energy ? separatingFactor(functions, jets, monic) : []) {
    const integral = potential(functions, jets, order, functions.reduce(factor.mul(monic)));
    if (integral && functions.hiding(integral, jets.nth(1)).every(([, { kind }]) => kind === "root")) yield integral;
  }
}

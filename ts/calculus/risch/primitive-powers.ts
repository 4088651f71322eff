// Polynomials in a primitive t, such as a logarithm: ∫ a·tⁿ = A·tⁿ − n·∫ A·t′·tⁿ⁻¹, where A = ∫ a is in the tower.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import type { GeneratorKind } from "../../differential/functions/definition.js";
import type { Variable } from "../../kernel/polynomial.js";
import { integrated, sumOfReductions, unreduced, type Integrator, type Reduction } from "./integrator.js";
import type { Monomials } from "./monomials.js";
import { againstPolylogarithm, logarithmAgainstLogarithm } from "./polylogarithms.js";

/** ∫ a, as a part in the tower and constant multiples of new primitives. */
interface LimitedIntegral {
  readonly known: Fraction;
  readonly extra: readonly { readonly generator: Fraction; readonly weight: Fraction }[];
  readonly left: Fraction;
}

function limitedIntegral(integrator: Integrator, tower: Monomials, a: Fraction): LimitedIntegral | null {
  const { functions, x } = tower;
  const { value, left } = integrator.reduce(a, x);
  const kinds: GeneratorKind[] = ["logarithm", "angle", "integral", "special"];
  const fresh = functions
    .hiding(value, x)
    .filter(([v, { name, kind }]) => !tower.generators.includes(v) && (kinds.includes(kind) || name === "atanh"))
    .map(([v]) => ({ generator: functions.field.variable(v), weight: value.partial(v) }));
  if (!fresh.every(({ weight }) => tower.isConstant(weight))) return null;
  const known = functions.independent(fresh.reduce((rest, each) => rest.sub(each.generator.mul(each.weight)), value));
  if (fresh.length === 0 && left.isZero) return { known, extra: [], left };
  // A new primitive may differ by a constant from a sum of old ones, as log(1 − x) does from log(x − 1).
  const old = tower.generators.filter((v) => tower.roleOf(v) === "primitive").map((v) => functions.field.variable(v));
  const rates = [...old, ...fresh.map(({ generator }) => generator)].map((g) =>
    functions.independent(tower.derivative(g)),
  );
  const weights = tower.weightsFor([...rates, left], a.sub(tower.derivative(known)));
  return (
    weights && {
      known: known.add(combination(functions.field, weights, old)),
      extra: fresh
        .map(({ generator }, k) => ({ generator, weight: weights[old.length + k] }))
        .filter(({ weight }) => !weight.isZero),
      left: left.mul(weights[rates.length]),
    }
  );
}

/** ∫ tⁿ·dg for a new primitive g, if polylogarithms give it. */
function byPolylogarithms(tower: Monomials, t: Variable, n: number, g: Fraction): Fraction | null {
  const { functions } = tower;
  const [own, other] = [functions.get(t), functions.asApplication(g)];
  return own?.name === "log" && other?.name === "log"
    ? logarithmAgainstLogarithm(tower, own.args[0], n, other.args[0])
    : null;
}

/** ∫ a·Liₖ(z), if a·z/z′ is a polynomial in log z. */
function polylogarithmTerm(tower: Monomials, t: Variable, a: Fraction): Fraction | null {
  const { name, args: [order, z] = [] } = tower.functions.get(t) ?? {};
  if (name !== "polylog" || order.integer === null) return null;
  return againstPolylogarithm(tower, a.mul(z).div(tower.derivative(z)), z, Number(order.integer) + 1);
}

export function reducePrimitivePowers(integrator: Integrator, tower: Monomials, f: Fraction, t: Variable): Reduction {
  const { functions, x } = tower;
  const T = functions.field.variable(t);
  const parts: Reduction[] = [];
  let rest = f;
  for (let n = rest.degree(t); n > 0; n = rest.degree(t)) {
    const [a, power] = [rest.lead(t), T.pow(n)];
    const chained = n === 1 ? polylogarithmTerm(tower, t, a) : null;
    const inner = chained ? null : limitedIntegral(integrator, tower, a);
    rest = rest.slice(t, 0, n);
    if (!inner || inner.known.den.has(t) || !tower.isConstant(inner.known.partial(t))) {
      parts.push(chained ? integrated(chained) : unreduced(a.mul(power)));
      continue;
    }
    const A = inner.known.coefficient(t, 0);
    const higher = inner.known
      .partial(t)
      .mul(T)
      .div(n + 1);
    parts.push({ value: A.add(higher).mul(power), left: inner.left.mul(power) });
    rest = functions.reduce(rest.sub(A.mul(tower.derivative(power))));
    for (const { generator, weight } of inner.extra) {
      const value = byPolylogarithms(tower, t, n, generator)?.mul(weight);
      parts.push(value ? integrated(value) : unreduced(tower.derivative(generator).mul(weight).mul(power)));
    }
  }
  return sumOfReductions([...parts, integrator.reduce(rest, x)]);
}

// Powers of products of functions, written as simply as they can be where all the factors are positive.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { valuation } from "../operators/places.js";

/** The shortest of f, f without cos² and f without sin². */
export function inShortestTrigonometry(functions: DifferentialField, f: Fraction): Fraction {
  return functions.within(f).reduce((g, [variable, { kind, name, args }]) => {
    if (kind !== "trigonometric" || g.rationalDegree(variable) < 2) return g;
    const square = functions
      .call(name === "sin" ? "cos" : "sin", ...args)
      .pow(2)
      .neg()
      .add(1);
    const [num, den] = [g.num, g.den].map((p) =>
      g.field.sum(
        p.collect(variable).map(([e, c]) =>
          g.field
            .of(c)
            .mul(square.pow(e >> 1))
            .mul(g.field.variable(variable, e % 2)),
        ),
      ),
    );
    const other = num.div(den);
    return other.termCount < g.termCount ? other : g;
  }, f);
}

/** Π baseᵉ. Those with one base are merged, and a null base is that of the exponential function. */
function productOfPowers(functions: DifferentialField, powers: readonly [Fraction | null, Fraction][]): Fraction {
  const merged: [Fraction | null, Fraction][] = [];
  for (const [base, exponent] of powers) {
    const same = merged.find(([other]) => (other && base ? other.equals(base) : other === base));
    if (same) same[1] = same[1].add(exponent);
    else merged.push([base, exponent]);
  }
  return functions.field.product(merged.map(([base, e]) => (base ? functions.power(base, e) : functions.exp(e))));
}

/** The power of a variable as a base and an exponent. */
function asPower(functions: DifferentialField, variable: Variable, exponent: Fraction): [Fraction | null, Fraction] {
  const generator = functions.get(variable);
  if (generator?.name === "exp") return [null, generator.args[0].mul(exponent)];
  if (generator?.name === "^") return [generator.args[0], generator.args[1].mul(exponent)];
  return [functions.field.variable(variable), exponent];
}

/** f = root^index, with a polynomial root where f is the reciprocal of one. */
function asPerfectPower(f: Fraction): { root: Fraction; index: number } {
  const { field } = f;
  const parts = [f.num, f.den].flatMap((p, k) =>
    squarefreeFactors(p).map(({ base, exponent }) => ({
      base: field.of(base),
      exponent: k === 0 ? exponent : -exponent,
    })),
  );
  const index = gcdOfNumbers(parts.map(({ exponent }) => Math.abs(exponent))) * (f.num.isConstant ? -1 : 1);
  const root = field.product(parts.map(({ base, exponent }) => base.pow(exponent / index)));
  if (parts.length > 0 && root.pow(index).equals(f)) return { root, index };
  return f.num.isConstant && !f.den.isConstant ? { root: f.inv(), index: -1 } : { root: f, index: 1 };
}

/** f = exp(2u) ± 1 is 2·exp(u) times cosh u or sinh u. */
function asHyperbolic(functions: DifferentialField, f: Fraction): { angle: Fraction; value: Fraction } | null {
  const [[variable, generator] = []] = functions.within(f);
  if (variable === undefined || generator?.name !== "exp") return null;
  const constant = f.sub(f.field.variable(variable, f.degree(variable)));
  if (!constant.mul(constant).isOne) return null;
  const angle = generator.args[0].mul(f.degree(variable)).div(2);
  return { angle, value: functions.call(constant.isOne ? "cosh" : "sinh", angle) };
}

/** given^exponent, with the factors that are x or functions of x taken apart. */
export function raised(functions: DifferentialField, given: Fraction, exponent: Fraction, x: Variable): Fraction {
  let rest = inShortestTrigonometry(functions, given);
  const powers = [x, ...functions.hiding(rest, x).map(([variable]) => variable)].map((variable) => {
    const order = valuation(rest, variable);
    rest = rest.mul(rest.field.variable(variable, -order));
    return asPower(functions, variable, exponent.mul(order));
  });
  const { root, index } = asPerfectPower(rest);
  const total = exponent.mul(index);
  const isSurd = total.mul(2).integer !== null && !root.involves(x);
  const last = isSurd ? functions.sqrt(root).pow(Number(total.mul(2).integer)) : functions.power(root, total);
  return productOfPowers(functions, powers).mul(last);
}

/** The generators that are factors of f and are powers or exponentials, with their exponents. */
export function powerFactors(functions: DifferentialField, f: Fraction): (readonly [Variable, number])[] {
  return functions
    .within(f)
    .filter(([v, { name }]) => ["exp", "^"].includes(name) && [f.num, f.den].every((p) => p.collect(v).length === 1))
    .map(([variable]) => [variable, valuation(f, variable)] as const);
}

/** With one power of each base, and one exponential, among the factors of f. */
export function withMergedPowers(functions: DifferentialField, f: Fraction): Fraction {
  const factors = powerFactors(functions, f);
  if (factors.length < 2) return f;
  const rest = factors.reduce((g, [variable, order]) => g.mul(f.field.variable(variable, -order)), f);
  const powers = factors.map(([variable, order]) => asPower(functions, variable, f.field.integer(order)));
  return functions.reduce(rest.mul(productOfPowers(functions, powers)));
}

/** f = constant·root^index·rest, where `rest` is a polynomial without such powers. */
export function splitPower(
  f: Fraction,
  index: number,
  x: Variable,
): { constant: Fraction; root: Fraction; rest: Fraction } {
  const { field } = f;
  const factors = lowestTerms(f, x).flatMap((part, k) =>
    (part.has(x) ? squarefreeOver(part, x) : []).map(({ base, exponent }) => ({
      base: field.of(base.num),
      exponent: k === 0 ? exponent : -exponent,
    })),
  );
  const root = field.product(factors.map(({ base, exponent }) => base.pow(Math.floor(exponent / index))));
  const rest = field.product(factors.map(({ base, exponent }) => base.pow(((exponent % index) + index) % index)));
  return { constant: f.div(root.pow(index)).div(rest), root, rest };
}

/** A constant multiple of f whose powers of exp(2u) ± 1 are those of cosh u and sinh u, if that spares an exponential. */
export function withHyperbolicFactors(functions: DifferentialField, given: Fraction): Fraction {
  const f = withRootsBelow(functions, given);
  const factors = powerFactors(functions, f);
  const powers = factors.flatMap(([variable, order]): [Fraction | null, Fraction][] => {
    const [base, exponent] = asPower(functions, variable, f.field.integer(order));
    const hyperbolic = base && asHyperbolic(functions, base);
    if (!hyperbolic) return [[base, exponent]];
    return [
      [null, hyperbolic.angle.mul(exponent)],
      [hyperbolic.value, exponent],
    ];
  });
  if (powers.length === factors.length) return given;
  const rest = factors.reduce((g, [variable, order]) => g.mul(f.field.variable(variable, -order)), f);
  const product = productOfPowers(functions, powers);
  return functions.within(product).some(([, { name }]) => name === "exp") ? given : rest.mul(product);
}

/** With 1/√u for a factor √u/u. */
export function withRootsBelow(functions: DifferentialField, f: Fraction): Fraction {
  if (f.den.isConstant) return f;
  return powerFactors(functions, f).reduce((g, [variable, order]) => {
    const { args } = functions.get(variable) ?? { args: [] };
    const isAbove = order === 1 && args[1]?.mul(2).isOne && !args[0].isNumber && args[0].den.isOne;
    return isAbove && g.den.divide(args[0].num) ? g.mul(args[0]).mul(g.field.variable(variable, -2)) : g;
  }, f);
}

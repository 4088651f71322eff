// Integrands with sin u or cos u in the denominator. In t = tan u or tan(u/2) they have the usual poles, a polynomial
// part, and poles at 1 + t², which are a polynomial in the sine and the cosine. The answer is written in those again.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { divide, lowestTerms } from "../../algebra/polynomials/univariate.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Circle } from "./circle.js";
import { sumOfReductions, type Integrator, type Reduction } from "./integrator.js";
import type { Monomials } from "./monomials.js";
import { reducePoles } from "./poles.js";

interface Logarithm {
  readonly argument: Fraction;
  readonly weight: Fraction;
  /** The power of the cosine of t's angle that the argument is multiplied by. */
  readonly power: number;
}

/** Odd powers of half angles are multiplied together: those with equal weights first, and else a pair or a square. */
function withEvenPowers(odd: readonly Logarithm[]): Logarithm[] {
  const [first, ...others] = odd;
  if (first === undefined) return [];
  const partner =
    others.find(({ weight }) => weight.equals(first.weight)) ??
    others.find(({ weight }) => weight.equals(first.weight.neg()));
  const squared = (each: Logarithm, weight: Fraction): Logarithm => ({
    argument: each.argument.pow(2),
    weight: weight.div(2),
    power: 2 * each.power,
  });
  if (partner === undefined) return [squared(first, first.weight), ...withEvenPowers(others)];
  return [
    { argument: first.argument.mul(partner.argument), weight: partner.weight, power: first.power + partner.power },
    squared(first, first.weight.sub(partner.weight)),
    ...withEvenPowers(others.filter((each) => each !== partner)),
  ];
}

/** value + weight·log(cos of t's angle), in the sine and the cosine. */
function onCircle(
  tower: Monomials,
  circle: Circle,
  value: Fraction,
  weight: Fraction,
  t: Variable,
  isHalf: boolean,
): Fraction {
  const { functions } = tower;
  const { field } = functions;
  const logarithms: Logarithm[] = [];
  let [rational, others] = [value, field.zero];
  for (const [v, { name, args }] of functions.hiding(value, t)) {
    const factor = value.partial(v);
    rational = rational.sub(factor.mul(field.variable(v)));
    if (name === "log") logarithms.push({ argument: args[0], weight: factor, power: args[0].degree(t) });
    else
      others = others.add(functions.call(name, ...args.map((arg) => circle.fromTangent(arg, t, isHalf))).mul(factor));
  }
  const total = logarithms.reduce((sum, each) => sum.sub(each.weight.mul(each.power)), weight);
  const all = [...logarithms, { argument: field.one, weight: total, power: 1 }].filter((each) => !each.weight.isZero);
  const isOdd = ({ power }: Logarithm): boolean => isHalf && power % 2 === 1;
  const terms = [...all.filter((each) => !isOdd(each)), ...withEvenPowers(all.filter(isOdd))].map((each) => {
    const { num } = circle.homogeneous(each.argument, t, each.power, isHalf);
    const argument = field.of(num).div(constantFactor(field.of(num), [tower.x, ...tower.generatorsOf(field.of(num))]));
    return each.weight.isZero
      ? each.weight
      : functions.call("log", looksNegative(argument) ? argument.neg() : argument).mul(each.weight);
  });
  return field.sum([circle.fromTangent(rational, t, isHalf), others, ...terms]);
}

export function reduceByTangent(integrator: Integrator, tower: Monomials, circle: Circle): Reduction | null {
  const { functions, f, x } = tower;
  const { image, t, isHalf } = circle.byTangent(f, (angle) => functions.generator({ name: "tan", args: [angle] }));
  const T = functions.field.variable(t);
  const special = T.pow(2).add(1);
  const poles = reducePoles(integrator, tower, image, t, special);
  if (poles === null) return null;
  const pace = tower.derivative(T).div(special);
  const [numerator, denominator] = lowestTerms(poles.regular, t);
  const [whole, proper] = divide(numerator, denominator, t);
  let [value, polynomial] = [poles.value, whole];
  for (let n = polynomial.degree(t); n > 1; n = polynomial.degree(t)) {
    const piece = polynomial
      .lead(t)
      .div(pace.mul(n - 1))
      .mul(T.pow(n - 1));
    [value, polynomial] = [value.add(piece), polynomial.sub(tower.derivative(piece))];
  }
  const weight = functions.reduce(polynomial.coefficient(t, 1).div(pace));
  const isLogarithm = tower.isConstant(weight);
  const left = isLogarithm ? poles.left : poles.left.add(polynomial.coefficient(t, 1).mul(T));
  const waves = circle.fromTangent(proper.div(denominator).add(polynomial.coefficient(t, 0)), t, isHalf);
  if (circle.isIn(waves.den)) return null;
  return sumOfReductions([
    {
      value: onCircle(tower, circle, value, isLogarithm ? weight.neg() : functions.field.zero, t, isHalf),
      left: circle.fromTangent(left, t, isHalf),
    },
    integrator.reduce(waves, x),
  ]);
}

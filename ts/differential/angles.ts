// Sines and cosines, in the independent points (sin u, cos u) of a basis.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { abs } from "../kernel/integers.js";
import { MAX_MULTIPLE, type Basis, type OnCircle } from "./basis.js";
import { rootIn } from "./exponentials.js";
import type { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
import { definitionOf, type KnownFunction } from "./functions/table.js";
import { looksNegative } from "./signs.js";

function angleSum([s, c]: OnCircle, [t, d]: OnCircle): OnCircle {
  return [s.mul(d).add(c.mul(t)), c.mul(d).sub(s.mul(t))];
}

function angleMultiple([s, c]: OnCircle, k: bigint): OnCircle {
  if (k <= 1n) return k === 1n ? [s, c] : k === 0n ? [s.field.zero, s.field.one] : angleMultiple([s.neg(), c], -k);
  return angleSum(angleMultiple([s, c], k / 2n), angleMultiple([s, c], k - k / 2n));
}

export function pointIn(basis: Basis, functions: DifferentialField, angle: Fraction): OnCircle {
  const { field } = angle;
  const parts: OnCircle[] = [];
  let u = angle;
  for (const [variable, generator] of functions.within(angle)) {
    const weight = u.partial(variable);
    const texts = definitionOf(generator)?.onCircle;
    if (texts && weight.integer !== null && abs(weight.integer) <= MAX_MULTIPLE.angle) {
      const [s, c] = texts.map((text) => functions.independent(formulaValue(functions, text, generator)));
      parts.push(angleMultiple([s, c], weight.integer));
    } else if (
      texts &&
      weight.isNumber &&
      weight.den.leadingCoefficient === 2n &&
      abs(weight.num.leadingCoefficient) <= MAX_MULTIPLE.angle
    ) {
      // Half of a principal angle has a positive cosine.
      const [s, c] = texts.map((text) => functions.independent(formulaValue(functions, text, generator)));
      const half = rootIn(basis, functions, c.add(1).div(2), field.rational(1, 2));
      parts.push(angleMultiple([s.mul(half).div(c.add(1)), half], weight.num.leadingCoefficient));
    } else if (generator.name === "pi" && [4, 6].some((k) => weight.mul(k).integer !== null)) {
      const turn = weight.mul(field.variable(variable));
      const [s, c] = ["sin", "cos"].map((name) => functions.independent(functions.call(name, turn)));
      parts.push([s, c]);
    } else continue;
    u = u.sub(weight.mul(field.variable(variable)));
  }
  const found = u.isZero ? { multiples: [], constant: u } : basis.span(basis.angles, u, MAX_MULTIPLE.angle);
  const sign = found === null && looksNegative(u) ? -1n : 1n;
  const make = (part: Fraction): OnCircle => functions.independentPoint(part);
  for (const [[s, c], k] of found?.multiples ?? [basis.extend(basis.angles, u.mul(sign), make)])
    parts.push(angleMultiple([s.in(commonField([s, c])), c], sign * k));
  if (found && !found.constant.isZero) parts.push(pointIn(basis, functions, found.constant));
  const [first = [field.zero, field.one], ...others] = parts;
  const [s, c] = others.reduce(angleSum, first);
  const larger = commonField([field.one, s, c]);
  return [s.in(larger), c.in(larger)];
}

/** asin(sin u) and its like are u, on a strip. */
export function knownAngle(
  basis: Basis,
  functions: DifferentialField,
  known: KnownFunction,
  z: Fraction,
): Fraction | undefined {
  const [direct] = known.preimages ?? [];
  const isAt = (u: Fraction): boolean =>
    functions.isZero(formulaValue(functions, direct, { name: known.name, args: [z] }, { f: u }).sub(z));
  return basis.angles
    .filter(({ argument, value }) => z.field.contains(argument.field) && value.some(({ variables: [v] }) => z.has(v)))
    .flatMap(({ argument, place }) => [argument, argument.mul(basis.divisors[place] ?? 1n)])
    .flatMap((u) => [u, u.neg()])
    .find(isAt);
}

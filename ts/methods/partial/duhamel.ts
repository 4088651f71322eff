// Duhamel's formula, for a right side that has no integral in closed form along the characteristics. It is the solution
// that starts from rest at one value of one variable, the time.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";

/** Σ direction[k]·∂/∂xₖ + potential. */
export interface LinearFactor {
  readonly direction: readonly Fraction[];
  readonly potential: Fraction;
  readonly multiplicity: number;
}

/** Which variable is the time, and its value at the start. */
export interface Start {
  readonly time: number;
  readonly value: Fraction;
}

/** With its constant factor outside. */
export function definite(
  functions: DifferentialField,
  integrand: Fraction,
  bound: Fraction,
  upper: Fraction,
  lower: Fraction,
): Fraction {
  const content = constantFactor(
    integrand,
    integrand.variables.filter((v) => !functions.generators.isConstant(v, integrand.field)),
  );
  const factor = looksNegative(integrand.div(content)) ? content.neg() : content;
  return functions.call("Integral", integrand.div(factor), bound, upper, lower).mul(factor);
}

/** People write the time as the last argument of a function. It is −1 if there is none. */
export function writtenTime(functions: DifferentialField, variables: readonly Variable[], f: Fraction): number {
  const last = functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .find(([, { name, args }]) => name !== "Integral" && args.length > 1)?.[1]
    .args.at(-1);
  return variables.findIndex((x) => last?.has(x));
}

/** For constant coefficients: a power of one factor, or two factors in two variables. Null for other operators. */
export function byDuhamel(
  functions: DifferentialField,
  variables: readonly Variable[],
  factors: readonly LinearFactor[],
  rightSide: Fraction,
  start?: Start,
): Fraction | null {
  const { field } = functions;
  const moves = ({ direction }: LinearFactor, k: number): boolean => !direction[k].isZero;
  const time = [start?.time, writtenTime(functions, variables, rightSide), ...[...variables.keys()].reverse()].find(
    (k) => k !== undefined && k >= 0 && factors.some((factor) => moves(factor, k)),
  );
  if (time === undefined) return null;
  const [first, second, ...others] = factors.toSorted((a, b) => Number(moves(b, time)) - Number(moves(a, time)));
  const here = variables.map((x) => field.variable(x));
  const [when, where] = [field.pool.lasting(), field.pool.lasting()].map((v) => field.variable(v));
  const elapsed = here[time].sub(when);
  const earlier = functions.substitute(rightSide, variables[time], when);
  const overTime = (integrand: Fraction): Fraction =>
    definite(functions, integrand, when, here[time], start?.value ?? field.zero);
  /** Of a characteristic, in its own parameter, and the point that it comes from. */
  const lengthOf = ({ direction }: LinearFactor): Fraction => elapsed.div(direction[time]);
  const footOf = (factor: LinearFactor, k: number): Fraction => here[k].sub(factor.direction[k].mul(lengthOf(factor)));

  if (factors.length === 1) {
    const { direction, potential, multiplicity } = first;
    const powers = Array.from({ length: multiplicity - 1 }, (_, k) => lengthOf(first).div(k + 1));
    const kernel = field.product(powers).mul(functions.exp(potential.mul(lengthOf(first)).neg()));
    const source = variables.reduce(
      (f, x, k) => (k === time ? f : functions.substitute(f, x, footOf(first, k))),
      earlier,
    );
    return overTime(kernel.mul(source)).div(direction[time]);
  }
  if (variables.length > 2 || others.length > 0 || first.multiplicity + second.multiplicity > 2) return null;
  const space = 1 - time;
  const cross = (a: readonly Fraction[], b: readonly Fraction[]): Fraction =>
    a[space].mul(b[time]).sub(a[time].mul(b[space]));
  const area = cross(second.direction, first.direction);
  if (area.isZero) return null;
  // The point (where, when) is reached by going back so far along the one characteristic, and then along the other.
  const offset = here.map((x, k) => (k === time ? elapsed : x.sub(where)));
  const lengths = [cross(second.direction, offset), cross(offset, first.direction)].map((f) => f.div(area));
  const kernel = functions.exp(combination(field, lengths, [first.potential, second.potential]).neg());
  const integrand = kernel.mul(functions.substitute(earlier, variables[space], where)).div(area);
  const [upper, lower] = [footOf(first, space), moves(second, time) ? footOf(second, space) : field.zero];
  return overTime(
    moves(second, time) && looksNegative(upper.sub(lower).div(elapsed))
      ? definite(functions, integrand.neg(), where, lower, upper)
      : definite(functions, integrand, where, upper, lower),
  );
}

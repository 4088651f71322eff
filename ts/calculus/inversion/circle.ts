// A rational function of the sine and the cosine of one angle, as a function of one value on the circle.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

export interface Angle {
  readonly angle: Fraction;
  readonly sine: Variable;
  readonly cosine: Variable;
}

/** A function of the angle that may serve as a coordinate. */
export type CircleCoordinate = "sin" | "cos" | "tan" | "half";

export const CIRCLE_COORDINATES: readonly CircleCoordinate[] = ["tan", "sin", "cos", "half"];

export function angleOf(functions: DifferentialField, angle: Fraction): Angle {
  const [sine, cosine] = ["sin", "cos"].map((name) => functions.generator({ name, args: [angle] }).variables[0]);
  return { angle, sine, cosine };
}

/** The angles of these generators. */
export function anglesOf(functions: DifferentialField, entries: readonly Entry[]): Angle[] {
  const angles = entries
    .filter(([, { kind }]) => kind === "trigonometric")
    .map(([, { args }]) => angleOf(functions, args[0]));
  return angles.filter(({ sine }, k) => angles.findIndex((other) => other.sine === sine) === k);
}

/** With `square` for v², if f is even in v once that is known. */
function asEven(f: Fraction, v: Variable, square: Fraction): Fraction | null {
  const { field } = f;
  const partsOf = (p: Polynomial): Fraction[] =>
    [0, 1].map((parity) =>
      field.sum(p.collect(v).flatMap(([e, c]) => (e % 2 === parity ? [field.of(c).mul(square.pow(e >> 1))] : []))),
    );
  const [[a, b], [c, d]] = [partsOf(f.num), partsOf(f.den)];
  return !a.mul(d).equals(b.mul(c)) ? null : c.isZero ? b.div(d) : a.div(c);
}

/** f with the variable t for the coordinate, where "half" is the tangent of half the angle. Null if it is not rational in that. */
export function inCircleCoordinate(
  f: Fraction,
  { sine, cosine }: Angle,
  coordinate: CircleCoordinate,
  t: Variable,
): Fraction | null {
  const { field } = f;
  const T = field.variable(t);
  const [sum, difference] = [T.mul(T).add(1), T.mul(T).neg().add(1)];
  switch (coordinate) {
    case "sin":
      return asEven(f.substitute(sine, T), cosine, difference);
    case "cos":
      return asEven(f.substitute(cosine, T), sine, difference);
    case "tan":
      return asEven(f.substitute(sine, T.mul(field.variable(cosine))), cosine, sum.inv());
    case "half":
      return f.substitute(sine, T.mul(2).div(sum)).substitute(cosine, difference.div(sum));
  }
}

export function circleCoordinate(
  functions: DifferentialField,
  { angle }: Angle,
  coordinate: CircleCoordinate,
): Fraction {
  return coordinate === "half" ? functions.call("tan", angle.div(2)) : functions.call(coordinate, angle);
}

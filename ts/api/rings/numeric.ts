// The solutions of a system as decimal numbers.
import type { Ball } from "../../algebra/ideal/ball.js";
import { Points, type Point } from "../../algebra/ideal/points.js";
import { irreducibleComponents, type Component } from "../../algebra/ideal/system.js";
import { ParasolError } from "../../kernel/errors.js";
import { abs, bitLength } from "../../kernel/integers.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { isPositiveInteger } from "../core/validate.js";
import type { RingContext } from "./ring-context.js";

/** One zero of a polynomial system, in decimals. */
export interface NumericSolution {
  /** Decided exactly. */
  real: boolean;
  /** For each variable, in the plain syntax. The digits count from the larger part of a complex number. */
  values: Record<string, string>;
  /** For a real solution: exact decimal bounds on each variable, between which there is no other real solution. */
  intervals?: Record<string, [low: string, high: string]>;
}

const DEFAULT_DIGITS = 15;
const MAX_DIGITS = 100_000;
/** With these bits to spare, a digit is wrongly rounded only within a thousandth of a tie. */
const GUARD_BITS = 12;
/** Outside these powers of ten, a number is written with its exponent. */
const PLAIN_FROM = -5;
const PLAIN_DIGITS = 10;

/** significand·10^exponent. */
type Decimal = readonly [significand: bigint, exponent: number];
type Interval = readonly [low: Decimal, high: Decimal];

/** ⌊(value + offset/2)·10^−exponent⌋ in units of 10^exponent, for value/2^bits. */
function floorAt(value: bigint, bits: bigint, exponent: number, halves = 0n): bigint {
  const [above, below] = [10n ** BigInt(Math.max(0, -exponent)), (10n ** BigInt(Math.max(0, exponent))) << bits];
  const numerator = 2n * value * above + halves * below;
  const quotient = numerator / (2n * below);
  return quotient * 2n * below > numerator ? quotient - 1n : quotient;
}

/** The power of ten of the last of so many digits. */
function lastPlace({ lower, bits }: Ball, digits: number): number {
  const estimate = Math.floor((bitLength(lower) - Number(bits)) * Math.log10(2)) - 2;
  return estimate + String(floorAt(lower, bits, estimate)).length - digits;
}

function decimalText([significand, exponent]: Decimal, digits: number): string {
  if (significand === 0n) return "0";
  const figures = String(abs(significand));
  const first = exponent + figures.length - 1;
  const isPlain = first >= PLAIN_FROM && first < Math.max(digits, PLAIN_DIGITS);
  const padded = !isPlain ? figures : first < 0 ? "0".repeat(-first) + figures : figures.padEnd(first + 1, "0");
  const point = isPlain ? Math.max(first, 0) + 1 : 1;
  const fraction = padded.slice(point, padded.split("").findLastIndex((figure) => figure !== "0") + 1);
  return `${significand < 0n ? "-" : ""}${padded.slice(0, point)}${fraction && `.${fraction}`}${isPlain ? "" : `e${first}`}`;
}

function complexText(ball: Ball, digits: number): string {
  if (ball.lower === 0n) return "0";
  const place = lastPlace(ball, digits);
  const [re, im] = [ball.re, ball.im].map((part) =>
    decimalText([floorAt(abs(part), ball.bits, place, 1n), place], digits),
  );
  const real = re !== "0" && ball.re < 0n ? `-${re}` : re;
  if (im === "0") return real;
  const imaginary = im === "1" ? "I" : `${im}*I`;
  return re === "0" ? `${ball.im < 0n ? "-" : ""}${imaginary}` : `${real} ${ball.im < 0n ? "-" : "+"} ${imaginary}`;
}

function intervalOf(ball: Ball, digits: number): Interval {
  const place = ball.lower === 0n ? 0 : lastPlace(ball, digits);
  return [
    [floorAt(ball.re - ball.radius, ball.bits, place), place],
    [-floorAt(-ball.re - ball.radius, ball.bits, place), place],
  ];
}

function isBelow([a, aExponent]: Decimal, [b, bExponent]: Decimal): boolean {
  const common = Math.min(aExponent, bExponent);
  return a * 10n ** BigInt(aExponent - common) < b * 10n ** BigInt(bExponent - common);
}

/** By the first coordinate whose intervals are apart; 0 if the boxes meet. */
function compareBoxes(a: readonly Interval[], b: readonly Interval[]): number {
  for (const [k, [low, high]] of a.entries()) {
    if (isBelow(high, b[k][0])) return -1;
    if (isBelow(b[k][1], low)) return 1;
  }
  return 0;
}

/** By rounded real parts and then imaginary parts, which keeps conjugates together. */
function comparePoints(a: Point, b: Point): number {
  const [left, right] = [a, b].map(({ coordinates }) =>
    (["re", "im"] as const).flatMap((part) =>
      coordinates.map((ball) => floorAt(ball[part], ball.bits, -PLAIN_DIGITS, 1n)),
    ),
  );
  const k = left.findIndex((key, k) => key !== right[k]);
  return k < 0 ? 0 : left[k] < right[k] ? -1 : 1;
}

export function checkedDigits(digits = DEFAULT_DIGITS): number {
  if (!isPositiveInteger(digits)) throw new ParasolError("invalid-argument", "digits must be a positive whole number");
  if (digits > MAX_DIGITS) throw new ParasolError("limit", `a solution has at most ${MAX_DIGITS} digits`);
  return digits;
}

export function solveNumerically(
  context: RingContext,
  equations: readonly Polynomial[],
  digits: number,
): NumericSolution[] {
  const components = irreducibleComponents(context.reader().field, equations, [...context.variables.keys()]);
  return numericZeros(context, components, digits);
}

/** The real ones come first, in rising order. */
export function numericZeros(
  { variables, field }: RingContext,
  components: readonly Component[],
  digits: number,
): NumericSolution[] {
  const points = new Points(components, [...variables.keys()]);
  const named = <T>(items: readonly T[]): Record<string, T> =>
    Object.fromEntries(items.map((item, v) => [variables[v], item]));
  const valuesOf = ({ coordinates }: Point): Record<string, string> =>
    named(coordinates.map((ball) => complexText(ball, digits)));
  for (let boxDigits = digits; ; boxDigits *= 2) {
    const all = points.to(Math.ceil(boxDigits * Math.log2(10)) + GUARD_BITS);
    const real = all
      .filter(({ isReal }) => isReal)
      .map((point) => ({ point, box: point.coordinates.map((ball) => intervalOf(ball, boxDigits)) }));
    const meetsAnother = ({ box }: (typeof real)[number], k: number): boolean => {
      field.ring.kernels.deadline.tick(real.length * boxDigits);
      return real.slice(0, k).some((other) => compareBoxes(box, other.box) === 0);
    };
    if (real.some(meetsAnother)) continue;
    return [
      ...real
        .sort((a, b) => compareBoxes(a.box, b.box))
        .map(({ point, box }) => ({
          real: true,
          values: valuesOf(point),
          intervals: named(
            box.map(([low, high]): [string, string] => [decimalText(low, boxDigits), decimalText(high, boxDigits)]),
          ),
        })),
      ...all
        .filter(({ isReal }) => !isReal)
        .sort(comparePoints)
        .map((point) => ({ real: false, values: valuesOf(point) })),
    ];
  }
}

// All that Parasol knows about one function. Its formulas are in the plain syntax, in the arguments of its signature.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Spellings } from "../../expression/vocabulary.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { NumericFunction } from "../../numeric/functions.js";

export type GeneratorKind =
  | "constant"
  | "exponential"
  | "power"
  | "root"
  | "logarithm"
  | "trigonometric"
  | "angle"
  | "integral"
  | "special"
  | "step"
  | "arbitrary";

/** A function at its arguments, in their written order and with lists flattened. */
export interface Application {
  readonly name: string;
  readonly args: readonly Fraction[];
}

/** What a definition may ask of the differential field. */
export interface Calls {
  call(name: string, ...args: Fraction[]): Fraction;
  /** The application that f is, if it is one generator and nothing more. */
  asApplication(f: Fraction): Application | undefined;
  within(f: Fraction): (readonly [Variable, Application])[];
}

/**
 * A contiguous function: how much each parameter rises, and its value in f and g. If that is not linear in them, its
 * derivative follows, with h for its value.
 */
export type Step = readonly [rises: readonly number[], value: string, derivative?: string];

/** For a function whose derivative is a multiple of itself with all parameters raised by one. */
export interface Ladder {
  /** That of its differential equation. */
  readonly order: number;
  /** The value that many rungs above `args`, from those below it. Null where the equation degenerates. */
  next(args: readonly Fraction[], values: readonly Fraction[]): Fraction | null;
}

/** For a function f of its parameters and then z, whose derivative g is independent of it. */
export interface Recurrence {
  /** The derivative of g. */
  readonly second: string;
  readonly steps: readonly Step[];
  /** The derivative at parameters where it is a function of f alone, or else null. */
  readonly firstOrder?: (args: readonly Fraction[]) => string | null;
}

export interface FunctionDefinition {
  /** Such as `besselj(a, z)` or `hyper([a], [b], z)`. */
  readonly signature: string;
  /** "special" unless given. An "angle" is an inverse trigonometric function. */
  readonly kind?: GeneratorKind;
  /** Other names for it in the input. */
  readonly aliases?: readonly string[];
  /** Absent if it cannot be typed. */
  readonly spellings?: Spellings;
  /** The principal value, to any precision. */
  readonly value?: NumericFunction;
  /** Whether doubles give that to nearly all their digits. */
  readonly isElementary?: boolean;
  /** In z, with f for the function's own value. It gives the series too. */
  readonly derivative?: string;
  /** In the other arguments, by their names. */
  readonly partials?: Readonly<Record<string, string>>;
  /** Its value in other functions, if it is no generator of its own. */
  readonly equals?: string;
  /** If it is algebraic over another function of the same arguments: the name of that, and its own square with g for that. */
  readonly square?: readonly [other: string, value: string];
  /** For a step, which has two values: its square, in f. */
  readonly ownSquare?: string;
  readonly recurrence?: Recurrence;
  readonly ladder?: Ladder;
  /** The sine and the cosine of an angle. */
  readonly onCircle?: readonly [sine: string, cosine: string];
  /** In z. */
  readonly parity?: "odd" | "even";
  /** Its exact values, by z, which is a rational number such as "1/2". */
  readonly values?: Readonly<Record<string, string>>;
  /** Any other simpler form, or null. */
  readonly simplified?: (calls: Calls, args: readonly Fraction[]) => Fraction | null;
  readonly isInfiniteAtZero?: boolean;
  /**
   * By singular point, which is an integer, "oo" or "-oo": a formula that has the same generalized series there. In it,
   * O stands for something bounded, and a hypergeometric series need not converge.
   */
  readonly expansions?: Readonly<Record<string, string | ((args: readonly Fraction[]) => string)>>;
  /** For a function that is pieced together at 0: its formulas for negative and for positive z. */
  readonly pieces?: readonly [negative: string, positive: string];
  /** The arguments at which it has the value f, up to its period. */
  readonly preimages?: readonly string[];
}

export const operatorName = (name: string): string => `\\operatorname{${name}}`;

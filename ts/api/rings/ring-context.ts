import type { Fraction } from "../../algebra/fields/fraction.js";
import { Tower } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import { parseExpression } from "../../expression/input/parse.js";
import { Reader } from "../../expression/reader.js";
import type { SizeLimits } from "../../expression/size.js";
import { symbol } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { normalizedIn, type MonomialOrder } from "../../kernel/order.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { timeoutInMilliseconds } from "../core/validate.js";
import type { OperationOptions } from "./limits.js";

/** Null stands for absent, as it does in a record. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (typeof (options ?? {}) !== "object" || Array.isArray(options))
    throw new ParasolError("invalid-argument", "the options must be a record");
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== null)) as Partial<Options>;
}

function refuseText(): never {
  throw new ParasolError("invalid-argument", "the text is not a polynomial with rational coefficients");
}

/** What a public ring and its polynomials share. Variable k of the kernels is the k-th name. */
export class RingContext {
  readonly field: Tower;

  constructor(
    kernels: Kernels,
    readonly variables: readonly string[],
    readonly modulus: number,
    readonly order: MonomialOrder,
    /** In seconds, for each operation that gives no limit of its own. */
    private readonly timeout: number | undefined,
    private readonly limits: SizeLimits,
  ) {
    this.field = new Tower(kernels.ring(modulus), new VariablePool(variables.length));
  }

  /** Rings that differ only in their order can share polynomials. */
  matches(other: RingContext): boolean {
    return other === this || (other.field.ring === this.field.ring && other.variables.join() === this.variables.join());
  }

  indexOf(name: string): Variable {
    const index = this.variables.indexOf(name);
    if (index < 0)
      throw new ParasolError(
        "invalid-argument",
        `${String(name)} is not one of the variables ${this.variables.join(", ")}`,
      );
    return index;
  }

  /** Runs an operation under its time limit, if there is one. */
  timed<T>(options: OperationOptions | undefined, work: () => T): T {
    const timeout = options === undefined ? this.timeout : (optionsOf(options).timeout ?? this.timeout);
    return timeout === undefined
      ? work()
      : this.field.ring.kernels.deadline.within(timeoutInMilliseconds(timeout), work);
  }

  /** Over Q with coprime integer coefficients, and modulo a prime monic in the ring's order. */
  normalized(p: Polynomial): Polynomial {
    return this.modulus === 0 || p.variables.length <= 1 ? p.normalized() : normalizedIn(p, this.order);
  }

  /** For a constant denominator. */
  ratio(num: Polynomial, den: Polynomial): Fraction {
    return this.modulus === 0 ? this.field.ratio(num, den) : this.field.of(num.divExact(den));
  }

  /** A reader over Q that knows the variables. */
  reader(): Reader {
    const reader = new Reader(new Tower(this.field.ring.kernels.ring(0), new VariablePool()), undefined, this.limits);
    for (const name of this.variables) reader.declare(symbol(name));
    return reader;
  }

  parse(text: string): Fraction {
    if (typeof text !== "string") throw new ParasolError("invalid-argument", "a polynomial is parsed from a string");
    const reader = this.reader();
    const value = reader.read(parseExpression(text, this.variables, [], this.field.ring.kernels.deadline));
    if (reader.field.isAlgebraic(value.num)) refuseText();
    return this.polynomial(value);
  }

  /** The element of this ring for what a reader gave. */
  polynomial({ num, den }: Fraction): Fraction {
    if (!den.isConstant) refuseText();
    const { ring } = this.field;
    return this.modulus === 0 ? this.ratio(num, den) : this.ratio(ring.convert(num), ring.convert(den));
  }
}

import type { Fraction } from "../../algebra/fields/fraction.js";
import { Tower } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import { parseExpression } from "../../expression/input/parse.js";
import { Reader } from "../../expression/reader.js";
import { RING_LIMITS } from "../../expression/size.js";
import { symbol } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { MonomialOrder } from "../../kernel/order.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

/** What a public ring and its polynomials share. Variable k of the kernels is the k-th name. */
export class RingContext {
  readonly field: Tower;

  constructor(
    kernels: Kernels,
    readonly variables: readonly string[],
    readonly modulus: number,
    readonly order: MonomialOrder,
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

  /** For a constant denominator. */
  ratio(num: Polynomial, den: Polynomial): Fraction {
    return this.modulus === 0 ? this.field.ratio(num, den) : this.field.of(num.divExact(den));
  }

  /** A reader over Q that knows the variables. */
  reader(): Reader {
    const reader = new Reader(new Tower(this.field.ring.kernels.ring(0), new VariablePool()), undefined, RING_LIMITS);
    for (const name of this.variables) reader.declare(symbol(name));
    return reader;
  }

  parse(text: string): Fraction {
    if (typeof text !== "string") throw new ParasolError("invalid-argument", "a polynomial is parsed from a string");
    const reader = this.reader();
    const { num, den } = reader.read(parseExpression(text, this.variables));
    if (!den.isConstant || reader.field.isAlgebraic(num))
      throw new ParasolError("invalid-argument", "the text is not a polynomial with rational coefficients");
    const { ring } = this.field;
    return this.modulus === 0 ? this.ratio(num, den) : this.ratio(ring.convert(num), ring.convert(den));
  }
}

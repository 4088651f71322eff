import { Block } from "../memory/block";
import { inverseMod, negMod, timesInteger } from "../modular/field";
import { addScaled, scale } from "../modular/vector";

/** A polynomial in one variable over the current field: `length` coefficients from the constant up, the last not zero. */
export class Dense {
  constructor(public coefficients: Block<u32>, public length: i32) {}

  static of(coefficients: Block<u32>, length: i32): Dense {
    return new Dense(coefficients, length).trim();
  }

  static monomial(degree: i32): Dense {
    const coefficients = Block.zeros<u32>(<i64>degree + 1);
    coefficients[degree] = 1;
    return new Dense(coefficients, degree + 1);
  }

  @inline
  get degree(): i32 {
    return this.length - 1;
  }

  @inline
  get leading(): u32 {
    return this.coefficients[this.length - 1];
  }

  @inline
  trim(): Dense {
    while (this.length > 0 && this.leading == 0) this.length--;
    return this;
  }

  copy(): Dense {
    return new Dense(this.coefficients.copy(this.length), this.length);
  }

  /** The quotient by a power of x, in the same storage. */
  above(exponent: i32): Dense {
    return new Dense(this.coefficients.from(exponent), max(0, this.length - exponent));
  }

  /** Overwrites this polynomial, which has the room. */
  assign(other: Dense): void {
    this.coefficients.assign(other.coefficients, other.length);
    this.length = other.length;
  }

  /** The coefficients, followed by zeros up to `length`. */
  padded(length: i32): Block<u32> {
    const result = Block.zeros<u32>(length);
    result.assign(this.coefficients, min(this.length, length));
    return result;
  }

  makeMonic(): Dense {
    if (this.length > 0) scale(this.coefficients, inverseMod(this.leading), this.length);
    return this;
  }

  derivative(): Dense {
    const coefficients = Block.allocate<u32>(this.length);
    for (let e = 1; e < this.length; e++) coefficients[e - 1] = timesInteger(this.coefficients[e], e);
    return Dense.of(coefficients, max(0, this.degree));
  }

  /** this + c·other. */
  plusMultiple(other: Dense, c: u32): Dense {
    const length = max(this.length, other.length);
    const sum = this.padded(length);
    addScaled(sum, other.coefficients, c, other.length);
    return Dense.of(sum, length);
  }

  minus(other: Dense): Dense {
    return this.plusMultiple(other, negMod(1));
  }
}

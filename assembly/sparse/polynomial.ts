import { spend } from "../deadline";
import { Int, bitLength, isSmall } from "../integer/integer";
import { Block } from "../memory/block";
import { descendingOrder } from "../memory/sort";
import { Monomial, exponentIn, extremeFields, raiseExponent, wordsFor } from "./monomial";

/** Terms in descending lexicographic order, none with coefficient zero. Only its builder changes a polynomial. */
export class Polynomial {
  length: i32 = 0;

  constructor(
    public bits: i32,
    public words: i32,
    public monomials: Block<u64>,
    public coefficients: Block<Int>,
    private capacity: i32,
  ) {}

  static empty(bits: i32, words: i32, capacity: i32): Polynomial {
    return new Polynomial(bits, words, Block.allocate<u64>(<i64>capacity * words), Block.allocate<Int>(capacity), capacity);
  }

  static of(bits: i32, words: i32, monomials: Block<u64>, coefficients: Block<Int>, length: i32): Polynomial {
    const result = new Polynomial(bits, words, monomials, coefficients, length);
    result.length = length;
    return result;
  }

  static constant(c: Int): Polynomial {
    const result = Polynomial.empty(8, 1, 1);
    if (c != 0) result.pushConstant(c);
    return result;
  }

  /** How many variables the packing has room for. */
  @inline
  get variableCount(): i32 {
    return (64 * this.words) >> ctz(this.bits);
  }

  get isConstant(): bool {
    if (this.length != 1) return this.length == 0;
    for (let w = 0; w < this.words; w++) if (this.monomials[w] != 0) return false;
    return true;
  }

  get isOne(): bool {
    return this.length == 1 && this.coefficients[0] == 1 && this.isConstant;
  }

  /** Whether the two are equal word for word. Equal ones with other packings, or with big integers, may not be. */
  isPlainly(other: Polynomial): bool {
    if (this.length != other.length || this.bits != other.bits || this.words != other.words) return false;
    for (let i = 0; i < this.length; i++) if (this.coefficients[i] != other.coefficients[i]) return false;
    for (let w = 0; w < this.length * this.words; w++) if (this.monomials[w] != other.monomials[w]) return false;
    return true;
  }

  @inline
  monomial(term: i32): Monomial {
    return this.monomials.from(term * this.words);
  }

  @inline
  exponent(term: i32, variable: i32): i32 {
    return variable < this.variableCount ? exponentIn(this.monomial(term), variable, this.bits) : 0;
  }

  emptyLike(capacity: i32): Polynomial {
    return Polynomial.empty(this.bits, this.words, capacity);
  }

  withCoefficients(coefficients: Block<Int>): Polynomial {
    return Polynomial.of(this.bits, this.words, this.monomials, coefficients, this.length);
  }

  withMonomials(monomials: Block<u64>): Polynomial {
    return Polynomial.of(this.bits, this.words, monomials, this.coefficients, this.length);
  }

  /** Appends a term and returns its monomial, for the caller to write. */
  @inline
  append(coefficient: Int): Monomial {
    if (this.length == this.capacity) this.grow();
    this.coefficients[this.length] = coefficient;
    return this.monomial(this.length++);
  }

  @inline
  push(monomial: Monomial, coefficient: Int): Monomial {
    const copy = this.append(coefficient);
    for (let w = 0; w < this.words; w++) copy[w] = monomial[w];
    return copy;
  }

  pushConstant(coefficient: Int): Monomial {
    const monomial = this.append(coefficient);
    monomial.fill(0, this.words);
    return monomial;
  }

  private grow(): void {
    this.capacity = 2 * this.capacity + 4;
    this.monomials = this.monomials.resized(this.length * this.words, <i64>this.capacity * this.words);
    this.coefficients = this.coefficients.resized(this.length, this.capacity);
  }

  /** The lcm of the monomials if `largest`, or else their gcd. */
  extremeMonomial(largest: bool): Monomial {
    const words = this.words;
    const bits = this.bits;
    const result = Block.zeros<u64>(words);
    for (let w = 0; w < words && this.length > 0; w++) {
      let extreme = v128.load64_zero(this.monomials.from(w).address);
      for (let i = 1; i < this.length; i++) {
        extreme = extremeFields(extreme, v128.load64_zero(this.monomials.from(i * words + w).address), bits, largest);
      }
      result[w] = i64x2.extract_lane(extreme, 0);
    }
    return result;
  }

  /** The degree in each of the `variableCount` variables. */
  degrees(): Block<i32> {
    const lcm = this.extremeMonomial(true);
    const result = Block.allocate<i32>(this.variableCount);
    for (let v = 0; v < this.variableCount; v++) result[v] = exponentIn(lcm, v, this.bits);
    return result;
  }

  /** −1 for the zero polynomial. */
  degree(variable: i32): i32 {
    let degree = -1;
    for (let i = 0; i < this.length; i++) degree = max(degree, this.exponent(i, variable));
    return degree;
  }

  coefficientBits(): i32 {
    let smallBits: i64 = 0;
    let bits = 0;
    for (let i = 0; i < this.length; i++) {
      const c = this.coefficients[i];
      if (isSmall(c)) smallBits |= abs(c);
      else bits = max(bits, bitLength(c));
    }
    return max(bits, bitLength(smallBits));
  }

  /** The same polynomial in another packing, which has room for it. */
  repacked(bits: i32, words: i32): Polynomial {
    if (bits == this.bits && words == this.words) return this;
    const result = Polynomial.of(bits, words, Block.zeros<u64>(<i64>this.length * words), this.coefficients, this.length);
    const variables = min(this.variableCount, result.variableCount);
    for (let i = 0; i < this.length; i++) {
      spend(variables);
      const monomial = result.monomial(i);
      if (bits == this.bits) monomial.assign(this.monomial(i), min(words, this.words));
      else for (let v = 0; v < variables; v++) raiseExponent(monomial, v, bits, exponentIn(this.monomial(i), v, this.bits));
    }
    return result;
  }

  /** In a packing with at least these bits and variables. */
  widened(bits: i32, variableCount: i32): Polynomial {
    if (bits <= this.bits && variableCount <= this.variableCount) return this;
    const wider = max(bits, this.bits);
    return this.repacked(wider, wordsFor(max(variableCount, this.variableCount), wider));
  }

  /** After a = a.alignedWith(b) and b = b.alignedWith(a), the two have one packing. */
  @inline
  alignedWith(other: Polynomial): Polynomial {
    return this.widened(other.bits, other.variableCount);
  }

  /** Puts distinct terms, pushed in any order, into descending order. */
  sorted(): Polynomial {
    const order = descendingOrder(this.monomials, this.words, this.length);
    const result = this.emptyLike(this.length);
    for (let i = 0; i < this.length; i++) result.push(this.monomial(order[i]), this.coefficients[order[i]]);
    return result;
  }
}

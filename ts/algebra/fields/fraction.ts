import { ParasolError, refuseZeroDivisor } from "../../kernel/errors.js";
import { partsAt } from "../../kernel/fractions.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Tower } from "./tower.js";

export type Operand = Fraction | bigint | number;

/**
 * An element of a Tower, in the form that makes equal elements identical: the numerator is reduced by the minimal
 * polynomials, the denominator has no generator and a positive leading coefficient, and the two are coprime over Z.
 * An operation's result lies in the larger of its operands' fields.
 */
export class Fraction {
  readonly isZero: boolean;
  readonly isOne: boolean;
  /** By variable, since each search for a first integral differentiates the same slope. */
  private partials: Fraction[] | null = null;

  private constructor(
    readonly field: Tower,
    readonly num: Polynomial,
    readonly den: Polynomial,
  ) {
    this.isZero = num.isZero;
    this.isOne = num.isOne && den.isOne;
  }

  /** For a Tower, whose `ratio` brings any pair into that form. */
  static ofCanonical(field: Tower, num: Polynomial, den: Polynomial): Fraction {
    return new Fraction(field, num, den);
  }

  /** Whether it is a rational number. */
  get isNumber(): boolean {
    return this.num.isConstant && this.den.isConstant;
  }

  /** Its value if it is an integer, or else null. */
  get integer(): bigint | null {
    return this.num.isConstant && this.den.isOne ? this.num.leadingCoefficient : null;
  }

  get termCount(): number {
    return this.num.termCount + this.den.termCount;
  }

  /** Those in the numerator or the denominator, generators among them. */
  get variables(): readonly Variable[] {
    const { num, den } = this;
    if (den.isConstant || num.isConstant) return (den.isConstant ? num : den).variables;
    const variables = num.variables.slice();
    for (const v of den.variables) if (!num.has(v)) variables.push(v);
    return variables.length === num.variables.length ? variables : variables.sort((a, b) => a - b);
  }

  /** Whether the variable is written in it. */
  has(variable: Variable): boolean {
    return this.num.has(variable) || this.den.has(variable);
  }

  /** Whether it varies with the variable, directly or through a generator. */
  dependsOn(variable: Variable): boolean {
    if (this.has(variable)) return true;
    for (const level of this.field.levels) if (this.num.has(level.generator) && level.dependsOn(variable)) return true;
    return false;
  }

  /** Whether the variable is written in it, or inside one of its functions. */
  involves(variable: Variable): boolean {
    return this.has(variable) || (this.field.pool.chainRule?.hides(this, variable) ?? false);
  }

  equals(operand: Operand): boolean {
    const other = this.coerce(operand);
    return this.num.equals(other.num) && this.den.equals(other.den);
  }

  private coerce(operand: Operand): Fraction {
    return operand instanceof Fraction ? operand : this.field.integer(operand);
  }

  private commonField(other: Fraction): Tower {
    if (this.field === other.field || this.field.contains(other.field)) return this.field;
    if (other.field.contains(this.field)) return other.field;
    throw new ParasolError("internal", "two elements lie in unrelated extension fields");
  }

  /** The same element, seen in a field that holds its generators. */
  in(field: Tower): Fraction {
    return field === this.field ? this : new Fraction(field, this.num, this.den);
  }

  /** With the generators as plain variables, so that dividing by it does not multiply out their conjugates. */
  get formal(): Fraction {
    return this.in(this.field.base);
  }

  neg(): Fraction {
    return new Fraction(this.field, this.num.neg(), this.den);
  }

  add(operand: Operand): Fraction {
    return this.sum(this.coerce(operand), false);
  }

  sub(operand: Operand): Fraction {
    return this.sum(this.coerce(operand), true);
  }

  private sum(other: Fraction, subtracts: boolean): Fraction {
    const field = this.commonField(other);
    if (other.isZero) return this.in(field);
    if (this.isZero) return (subtracts ? other.neg() : other).in(field);
    if (this.den.isOne && other.den.isOne)
      return new Fraction(field, subtracts ? this.num.sub(other.num) : this.num.add(other.num), this.den);
    const { num, den } = field.ring.fractions.sum(this, other, subtracts);
    return num.isZero ? field.zero : new Fraction(field, num, den);
  }

  mul(operand: Operand): Fraction {
    const other = this.coerce(operand);
    const field = this.commonField(other);
    if (this.isZero || other.isZero) return field.zero;
    if (other.isOne || this.isOne) return (other.isOne ? this : other).in(field);
    if (this.den.isOne && other.den.isOne) return field.of(this.num.mul(other.num));
    const { num, den } = field.ring.fractions.product(this, other);
    return field.isReduced(num) ? new Fraction(field, num, den) : field.ratio(num, den);
  }

  inv(): Fraction {
    if (this.isZero) refuseZeroDivisor();
    if (this.field.isAlgebraic(this.num)) return this.field.ratio(this.den, this.num);
    const negative = this.num.leadingCoefficient < 0n;
    return new Fraction(this.field, negative ? this.den.neg() : this.den, negative ? this.num.neg() : this.num);
  }

  div(operand: Operand): Fraction {
    return this.mul(this.coerce(operand).inv());
  }

  pow(exponent: number): Fraction {
    if (exponent < 0) return this.inv().pow(-exponent);
    if (exponent <= 1) return exponent === 0 ? this.field.one : this;
    if (!this.field.isAlgebraic(this.num))
      return new Fraction(this.field, this.num.pow(exponent), this.den.pow(exponent));
    const half = this.pow(Math.floor(exponent / 2));
    return exponent % 2 === 1 ? half.mul(half).mul(this) : half.mul(half);
  }

  /** With every other variable held fixed, generators too. */
  partial(variable: Variable): Fraction {
    const { field } = this;
    if (!this.has(variable)) return field.zero;
    if (this.den.isOne) return field.of(this.num.derivative(variable));
    return ((this.partials ??= [])[variable] ??= field.ofLowestTerms(field.ring.fractions.derivative(this, variable)));
  }

  /** The derivation of the problem's differential field: roots and functions follow their arguments. */
  derivative(variable: Variable): Fraction {
    let result = this.algebraicDerivative(variable);
    for (const [generator, rate] of this.field.pool.chainRule?.rates(this, variable) ?? [])
      if (!rate.isZero) result = result.add(this.algebraicDerivative(generator).mul(rate));
    return result;
  }

  /** With the functions held fixed. The algebraic generators follow their minimal polynomials. */
  algebraicDerivative(variable: Variable): Fraction {
    let result = this.partial(variable);
    for (const level of this.field.levels) {
      if (!this.num.has(level.generator) || !level.dependsOn(variable)) continue;
      result = result.add(this.partial(level.generator).mul(level.generatorDerivative(variable)));
    }
    return result;
  }

  /** No generator in this element may depend on the variable. Throws at a pole. */
  substitute(variable: Variable, operand: Operand): Fraction {
    return this.at(variable, operand) ?? refuseZeroDivisor();
  }

  /** As `substitute`, but null where the denominator vanishes. */
  at(variable: Variable, operand: Operand): Fraction | null {
    const value = this.coerce(operand);
    const field = this.commonField(value);
    if (!this.has(variable)) return this.in(field);
    if (this.den.isOne && value.den.isOne) return field.of(this.num.substitute(variable, value.num));
    if (field.levels.length === 0) {
      const result = field.ring.fractions.at(this, variable, value);
      return result && field.ofLowestTerms(result);
    }
    // A factor that would cancel may vanish in the extension.
    const { num, den } = partsAt(this, variable, value);
    return field.vanishes(den) ? null : field.ratio(num, den);
  }

  /** The larger of the numerator's and the denominator's degrees. */
  rationalDegree(variable: Variable): number {
    return Math.max(this.num.degree(variable), this.den.degree(variable));
  }

  // The rest sees it as a polynomial in a variable that the denominator is free of.

  degree(variable: Variable): number {
    return this.num.degree(variable);
  }

  coefficient(variable: Variable, exponent: number): Fraction {
    return this.slice(variable, exponent, exponent + 1);
  }

  lead(variable: Variable): Fraction {
    return this.field.ratio(this.num.lead(variable), this.den);
  }

  /** See Polynomial.slice. */
  slice(variable: Variable, low: number, high: number): Fraction {
    const part = this.num.slice(variable, low, high);
    return part === this.num ? this : this.field.ratio(part, this.den);
  }
}

// Linear differential operators Σ cₖ·Dᵏ over a differential field: Ore polynomials, in which D·f = f·D + f′.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction, Operand } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { withoutDenominators } from "../../algebra/linear/relations.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isRationalIn, type LinearOde } from "../linear-ode.js";

export class Operator {
  /** From c₀ up, in one field. The last is not zero, unless it is the only one. */
  readonly coefficients: readonly Fraction[];
  readonly field: Tower;
  private knownCleared: Operator | undefined;

  constructor(
    coefficients: readonly Fraction[],
    readonly x: Variable,
  ) {
    const length = coefficients.findLastIndex((c) => !c.isZero) + 1;
    this.field = commonField(coefficients);
    this.coefficients = coefficients.slice(0, Math.max(1, length)).map((c) => c.in(this.field));
  }

  /** D − rate, whose solution is exp ∫ rate. */
  static withRate(rate: Fraction, x: Variable): Operator {
    return new Operator([rate.neg(), rate.field.one], x);
  }

  get lead(): Fraction {
    return this.coefficients[this.coefficients.length - 1];
  }

  get isZero(): boolean {
    return this.lead.isZero;
  }

  /** −1 for the zero operator. */
  get order(): number {
    return this.isZero ? -1 : this.coefficients.length - 1;
  }

  /** Whether its coefficients are rational functions of x. */
  get isRational(): boolean {
    return this.coefficients.every((c) => isRationalIn(c, this.x));
  }

  get size(): number {
    return this.coefficients.reduce((sum, c) => sum + this.field.size(c), 0);
  }

  coefficient(k: number): Fraction {
    return this.coefficients[k] ?? this.field.zero;
  }

  /** The operator that multiplies by f. */
  scalar(f: Fraction): Operator {
    return new Operator([f], this.x);
  }

  map(change: (c: Fraction, k: number) => Fraction): Operator {
    return new Operator(this.coefficients.map(change), this.x);
  }

  in(field: Tower): Operator {
    return field === this.field ? this : this.map((c) => c.in(field));
  }

  /** f times the operator. */
  scaled(f: Operand): Operator {
    return this.map((c) => c.mul(f));
  }

  get monic(): Operator {
    return this.lead.isOne ? this : this.scaled(this.lead.inv());
  }

  /** A multiple without denominators. */
  get cleared(): Operator {
    return (this.knownCleared ??= new Operator(withoutDenominators(this.field, this.monic.coefficients), this.x));
  }

  equals(other: Operator): boolean {
    return this.order === other.order && this.coefficients.every((c, k) => c.equals(other.coefficients[k]));
  }

  add(other: Operator): Operator {
    return other.order > this.order ? other.add(this) : this.map((c, k) => c.add(other.coefficient(k)));
  }

  sub(other: Operator): Operator {
    return this.add(other.map((c) => c.neg()));
  }

  /** D times the operator. */
  get derived(): Operator {
    const { coefficients, field, x } = this;
    return new Operator(
      [...coefficients, field.zero].map((c, k) => c.derivative(x).add(this.coefficient(k - 1))),
      x,
    );
  }

  /** Σ cₖ·Pₖ, where P₀ is `first` and `next` gives each from the one before. */
  private combining(first: Operator, next: (power: Operator) => Operator): Operator {
    let power = first;
    return this.coefficients
      .slice(1)
      .reduce((sum, c) => sum.add((power = next(power)).scaled(c)), first.scaled(this.coefficients[0]));
  }

  /** The operator that applies `other` and then this one. */
  mul(other: Operator): Operator {
    return this.combining(other, (power) => power.derived);
  }

  apply(f: Fraction): Fraction {
    let derivative = f;
    return this.field.sum(
      this.coefficients.map((c, k) => c.mul(k === 0 ? f : (derivative = derivative.derivative(this.x)))),
    );
  }

  /** this = quotient·divisor + remainder, with a remainder of lower order than the divisor. */
  divideRight(divisor: Operator): [quotient: Operator, remainder: Operator] {
    const multiples = [divisor];
    while (multiples.length <= this.order - divisor.order) multiples.push(multiples[multiples.length - 1].derived);
    const quotient = multiples.map(() => this.field.zero);
    const remainder = multiples.reduceRight<Operator>((rest, multiple, k) => {
      quotient[k] = rest.coefficient(multiple.order).div(divisor.lead);
      return rest.sub(multiple.scaled(quotient[k]));
    }, this);
    return [new Operator(quotient, this.x), remainder];
  }

  modulo(divisor: Operator): Operator {
    return this.divideRight(divisor)[1];
  }

  /** The monic greatest common right divisor. Its solutions are those that the two share. */
  gcrd(other: Operator): Operator {
    return other.isZero ? this.monic : other.gcrd(this.modulo(other.monic));
  }

  /** Σ (−D)ᵏ·cₖ. It reverses products. */
  get adjoint(): Operator {
    return this.coefficients.reduceRight((sum, c) => this.scalar(c).sub(sum.derived), this.scalar(this.field.zero));
  }

  /** The operator for u, where y = u·exp ∫ rate. */
  twisted(rate: Fraction): Operator {
    if (rate.isZero) return this;
    const { coefficients, field, x } = this;
    // By Leibniz's rule (D + rate)ᵏ = Σ C(k, j)·bell[k − j]·Dʲ, where bell[m] = (D + rate)ᵐ·1.
    const bell = [field.one, rate];
    for (let m = 1; bell.length < coefficients.length; m++) bell.push(bell[m].derivative(x).add(bell[m].mul(rate)));
    return this.map((own, j) => {
      let sum = own;
      for (
        let k = j + 1, binomial = BigInt(k);
        k < coefficients.length;
        binomial = (binomial * BigInt(++k)) / BigInt(k - j)
      )
        sum = sum.add(coefficients[k].mul(bell[k - j]).mul(binomial));
      return sum;
    });
  }

  /** The rate of the twist that removes the second coefficient. The Wronskian's rate is the order times this. */
  get meanRate(): Fraction {
    return this.coefficient(this.order - 1).div(this.lead.mul(-this.order));
  }

  /** Monic, and without a second coefficient. */
  get normal(): Operator {
    return this.monic.twisted(this.meanRate);
  }

  /** The operator for y(φ(x)), for coefficients that are rational functions. */
  pulledBack(phi: Fraction): Operator {
    const factor = phi.derivative(this.x).inv();
    return this.map((c) => c.substitute(this.x, phi)).combining(this.scalar(this.field.one), (power) =>
      power.derived.scaled(factor),
    );
  }

  /** The coefficients of the powers of d/dt, still as functions of x, where dt/dx = speed and y = u·exp ∫ rate dx. */
  alongVariable(speed: Fraction, rate: Fraction = this.field.zero): readonly Fraction[] {
    const { field, x } = this;
    const next = (power: Operator): Operator =>
      new Operator([field.zero, ...power.scaled(speed).coefficients], x).add(
        power.map((c) => c.derivative(x).add(c.mul(rate))),
      );
    return this.combining(this.scalar(field.one), next).monic.coefficients;
  }

  /** The homogeneous equation. */
  get equation(): LinearOde {
    return { field: this.field, x: this.x, operator: this.coefficients, rightSide: this.field.zero };
  }
}

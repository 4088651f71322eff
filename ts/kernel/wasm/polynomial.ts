import { MAX_EXPONENT, refuseExponent, refuseZeroDivisor } from "../errors.js";
import { abs } from "../integers.js";
import type { Kernels } from "../kernels.js";
import { keyOf, Operation, type Memo } from "../memo.js";
import { Polynomial, type Part, type Term, type Variable } from "../polynomial.js";
import { TermRing } from "../ring.js";
import { gcdBySubresultants, resultantBySubresultants } from "../subresultants.js";
import type { Address, Bridge, Exports } from "./bridge.js";
import { hashAt, Image } from "./image.js";

export class WasmRing extends TermRing {
  readonly memo: Memo;

  constructor(
    kernels: Kernels,
    modulus: number,
    readonly bridge: Bridge,
  ) {
    super(kernels, modulus);
    this.memo = kernels.memo;
  }

  protected build(terms: readonly Term[]): Polynomial {
    const image = Image.of(terms);
    const [{ hash }, { memo }] = [image, this.kernels];
    const known = memo.candidate(hash) as WasmPolynomial | null;
    return known?.ring === this && known.image.equals(image)
      ? known
      : memo.intern(new WasmPolynomial(this, image, hash));
  }

  override convert(polynomial: Polynomial): Polynomial {
    return this.read(this.call(polynomial).polynomialReduce());
  }

  call(first: Polynomial, second?: Polynomial, third?: Polynomial): Exports {
    const { bridge } = this;
    let end = bridge.writeImage(imageOf(first), bridge.base);
    if (second !== undefined) end = bridge.writeImage(imageOf(second), end);
    if (third !== undefined) end = bridge.writeImage(imageOf(third), end);
    return bridge.begin(this.modulus, end);
  }

  read(address: Address): Polynomial {
    const [{ ints }, at] = [this.bridge, address >> 2];
    if (!this.memo.isOn) return new WasmPolynomial(this, Image.read(ints, at), 0);
    const hash = hashAt(ints, at);
    const known = this.memo.candidate(hash) as WasmPolynomial | null;
    if (known !== null && known.ring === this && known.image.isAt(ints, at)) return known;
    return this.memo.intern(new WasmPolynomial(this, Image.read(ints, at), hash));
  }

  /**
   * The result from the memo, or else from the kernel; null if that has none. The operations share this function, so
   * that it is compiled early, and once. An operation on one polynomial has it as both a and b.
   */
  apply(operation: Operation, a: Polynomial, b: Polynomial, first = 0, second = 0, third = 0): Polynomial | null {
    const key = keyOf(operation, first, second, third);
    const known = this.memo.recall<Polynomial | null>(key, a, b);
    if (known !== undefined) return known;
    const address = this.run(operation, a, b, first, second, third);
    return this.memo.keep(key, a, b, address === 0 ? null : this.read(address));
  }

  private run(operation: Operation, a: Polynomial, b: Polynomial, n: number, low: number, count: number): Address {
    const exports = this.call(a, operation < Operation.Negate ? b : undefined);
    switch (operation) {
      case Operation.Add:
        return exports.polynomialAdd();
      case Operation.Subtract:
        return exports.polynomialSubtract();
      case Operation.Multiply:
        return exports.polynomialMultiply();
      case Operation.Divide:
        return exports.polynomialDivide();
      case Operation.PseudoRemainder:
        return exports.polynomialPseudoRemainder(n);
      case Operation.Gcd:
        return exports.polynomialGcd();
      case Operation.Resultant:
        return exports.polynomialResultant(n);
      case Operation.Negate:
        return exports.polynomialNegate();
      case Operation.Power:
        return exports.polynomialPower(n);
      case Operation.Derivative:
        return exports.polynomialDerivative(n);
      case Operation.Slice:
        return exports.polynomialSlice(n, low, low + count);
      default:
        return exports.polynomialContent();
    }
  }
}

export function imageOf(polynomial: Polynomial): Image {
  return (polynomial as WasmPolynomial).image;
}

/** Each operation is one kernel call, unless an operand is 0 or 1, or the memo has the result. */
class WasmPolynomial extends Polynomial {
  readonly termCount: number;
  /** These two are fields, since V8 would compile their code into every caller. */
  readonly degrees: readonly number[];
  readonly hasUnitCoefficient: boolean;
  private knownTerms: Term[] | null = null;
  private knownBits = -1;
  private knownLead: bigint | null = null;

  constructor(
    readonly ring: WasmRing,
    readonly image: Image,
    hash: number,
  ) {
    super(image.termCount === 0, image.isConstant, image.isOne, hash);
    this.termCount = image.termCount;
    this.degrees = image.degrees;
    this.hasUnitCoefficient = image.hasUnitCoefficient;
  }

  get leadingCoefficient(): bigint {
    return (this.knownLead ??= this.isZero ? 0n : this.image.coefficient(0));
  }

  get coefficientBits(): number {
    return this.knownBits >= 0 ? this.knownBits : (this.knownBits = this.image.coefficientBits);
  }

  terms(): readonly Term[] {
    if (this.knownTerms !== null) return this.knownTerms;
    const terms = new Array<Term>(this.termCount);
    for (let i = 0; i < this.termCount; i++) {
      this.ring.kernels.deadline.tick();
      terms[i] = { exponents: this.image.exponents(i), coefficient: this.image.coefficient(i) };
    }
    // They take many times the room of the image.
    if (this.hash !== 0) this.knownTerms = terms;
    return terms;
  }

  equals(other: Polynomial): boolean {
    const mayBeEqual = this.hash === other.hash || this.hash === 0 || other.hash === 0;
    return this === other || (mayBeEqual && this.image.equals(imageOf(other)));
  }

  /** For an operation that always has a result. */
  private with(operation: Operation, other: Polynomial, first = 0, second = 0, third = 0): Polynomial {
    return this.ring.apply(operation, this, other, first, second, third) as Polynomial;
  }

  add(other: Polynomial): Polynomial {
    return other.isZero ? this : this.isZero ? other : this.with(Operation.Add, other);
  }

  sub(other: Polynomial): Polynomial {
    return other.isZero ? this : this === other ? this.ring.zero : this.with(Operation.Subtract, other);
  }

  neg(): Polynomial {
    return this.isZero ? this : this.with(Operation.Negate, this);
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero || other.isOne) return this;
    return other.isZero || this.isOne ? other : this.with(Operation.Multiply, other);
  }

  pow(exponent: number): Polynomial {
    if (exponent > MAX_EXPONENT) refuseExponent();
    return exponent === 1 || this.isOne ? this : this.with(Operation.Power, this, exponent);
  }

  divide(divisor: Polynomial): Polynomial | null {
    if (divisor.isZero) refuseZeroDivisor();
    if (divisor.isOne || this.isZero) return this;
    return this.equals(divisor) ? this.ring.one : this.ring.apply(Operation.Divide, this, divisor);
  }

  pseudoRemainder(divisor: Polynomial, variable: Variable): Polynomial {
    if (divisor.isZero) refuseZeroDivisor();
    return this.degree(variable) < divisor.degree(variable)
      ? this
      : this.with(Operation.PseudoRemainder, divisor, variable);
  }

  derivative(variable: Variable): Polynomial {
    return this.has(variable) ? this.with(Operation.Derivative, this, variable) : this.ring.zero;
  }

  substitute(variable: Variable, numerator: Polynomial, denominator = this.ring.one): Polynomial {
    if (!this.has(variable)) return this;
    const { ring } = this;
    const key = keyOf(Operation.Substitute, variable);
    const known = ring.memo.recall<[denominator: Polynomial, result: Polynomial]>(key, this, numerator);
    if (known?.[0].equals(denominator)) return known[1];
    const result = ring.read(ring.call(this, numerator, denominator).polynomialSubstitute(variable));
    return ring.memo.keep(key, this, numerator, [denominator, result])[1];
  }

  slice(variable: Variable, low: number, high: number): Polynomial {
    const degree = this.degree(variable);
    if (low > degree || high <= low) return this.ring.zero;
    if (low === 0 && high > degree) return this;
    return this.with(Operation.Slice, this, variable, low, Math.min(high, degree + 1) - low);
  }

  collect(variable: Variable): readonly Part[] {
    if (!this.has(variable)) return this.isZero ? [] : [[0, this]];
    if (this.termCount === 1) return [[this.degree(variable), this.lead(variable)]];
    const { ring } = this;
    const key = keyOf(Operation.Collect, variable);
    const known = ring.memo.recall<Part[]>(key, this, this);
    if (known !== undefined) return known;
    // The list has the vector of exponents, and then the coefficients.
    const list = ring.call(this).polynomialCollect(variable) >> 2;
    const { ints } = ring.bridge;
    const parts = new Array<Part>(ints[list] - 1);
    for (let i = 0; i < parts.length; i++)
      parts[i] = [ints[(ints[list + 1] >> 2) + 1 + i], ring.read(ints[list + 2 + i])];
    return ring.memo.keep(key, this, this, parts);
  }

  content(): bigint {
    if (this.hasUnitCoefficient) return 1n;
    return this.termCount <= 1 ? abs(this.leadingCoefficient) : this.with(Operation.Content, this).leadingCoefficient;
  }

  gcd(other: Polynomial): Polynomial {
    if (this.isOne || other.isOne) return this.ring.one;
    // A unit coefficient leaves nothing in common with a constant.
    if (
      (this.isConstant && !this.isZero && (other as WasmPolynomial).hasUnitCoefficient) ||
      (other.isConstant && !other.isZero && this.hasUnitCoefficient)
    )
      return this.ring.one;
    return this.ring.apply(Operation.Gcd, this, other) ?? gcdBySubresultants(this, other);
  }

  resultant(other: Polynomial, variable: Variable): Polynomial {
    const isForKernel = Math.min(this.degree(variable), other.degree(variable)) > 1;
    return (
      (isForKernel ? this.ring.apply(Operation.Resultant, this, other, variable) : null) ??
      resultantBySubresultants(this, other, variable)
    );
  }
}

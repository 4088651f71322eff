import { MAX_EXPONENT, refuseExponent, refuseZeroDivisor } from "../errors.js";
import type { FractionArithmetic, Ratio } from "../fractions.js";
import { abs } from "../integers.js";
import type { Kernels } from "../kernels.js";
import { Operation, keyOf, type Memo } from "../memo.js";
import { Polynomial, type Part, type Term, type Variable } from "../polynomial.js";
import { TermRing } from "../ring.js";
import { gcdBySubresultants, resultantBySubresultants } from "../subresultants.js";
import type { Address, Bridge } from "./bridge.js";
import { Image, hashAt } from "./image.js";

export class WasmRing extends TermRing {
  readonly memo: Memo;

  constructor(
    kernels: Kernels,
    modulus: number,
    readonly bridge: Bridge,
  ) {
    super(kernels, modulus);
    this.memo = kernels.memo;
    // Modulo a prime the kernels may fail to find a gcd.
    if (modulus === 0) this.fractions = new WasmFractions(this);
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
    return this.read(this.bridge.call(this.modulus, [imageOf(polynomial)]).polynomialReduce());
  }

  read(address: Address): Polynomial {
    const [{ ints }, at] = [this.bridge, address >> 2];
    if (!this.memo.isOn) return new WasmPolynomial(this, Image.read(ints, at), 0);
    const hash = hashAt(ints, at);
    const known = this.memo.candidate(hash) as WasmPolynomial | null;
    if (known !== null && known.ring === this && known.image.isAt(ints, at)) return known;
    return this.memo.intern(new WasmPolynomial(this, Image.read(ints, at), hash));
  }

  /** The list has the vector of exponents, and then the coefficients. */
  private readParts(address: Address): Part[] {
    const [{ ints }, list] = [this.bridge, address >> 2];
    const parts: Part[] = [];
    for (let i = 1; i < ints[list]; i++) parts.push([ints[(ints[list + 1] >> 2) + i], this.read(ints[list + 1 + i])]);
    return parts;
  }

  private readRatio(address: Address): Ratio {
    const [{ ints }, list] = [this.bridge, address >> 2];
    return { num: this.read(ints[list + 1]), den: this.read(ints[list + 2]) };
  }

  /**
   * The result from the memo, or else from the kernel; null if that has none. The operation says how many operands count,
   * and what type the result has. All share this one long function, which V8 compiles early and into no caller.
   */
  apply<T>(operation: Operation, a: Polynomial, b = a, c = a, d = a, n = 0, low = 0, count = 0): T {
    const { memo, bridge } = this;
    const key = keyOf(operation, n, low, count);
    const known = memo.recall<T>(key, a, b, c, d);
    if (known !== undefined) return known;
    let end = bridge.writeImage(imageOf(a), bridge.base);
    if (operation >= Operation.Add) end = bridge.writeImage(imageOf(b), end);
    if (operation >= Operation.Substitute) end = bridge.writeImage(imageOf(c), end);
    if (operation >= Operation.FractionSum) end = bridge.writeImage(imageOf(d), end);
    let address: Address = 0;
    const exports = bridge.begin(this.modulus, end);
    // prettier-ignore
    switch (operation) {
      case Operation.Negate: address = exports.polynomialNegate(); break;
      case Operation.Power: address = exports.polynomialPower(n); break;
      case Operation.Derivative: address = exports.polynomialDerivative(n); break;
      case Operation.Slice: address = exports.polynomialSlice(n, low, low + count); break;
      case Operation.Content: address = exports.polynomialContent(); break;
      case Operation.Collect: address = exports.polynomialCollect(n); break;
      case Operation.Add: address = exports.polynomialAdd(); break;
      case Operation.Subtract: address = exports.polynomialSubtract(); break;
      case Operation.Multiply: address = exports.polynomialMultiply(); break;
      case Operation.Divide: address = exports.polynomialDivide(); break;
      case Operation.PseudoRemainder: address = exports.polynomialPseudoRemainder(n); break;
      case Operation.Gcd: address = exports.polynomialGcd(); break;
      case Operation.Resultant: address = exports.polynomialResultant(n); break;
      case Operation.Substitute: address = exports.polynomialSubstitute(n); break;
      case Operation.FractionCancel: address = exports.fractionCancel(); break;
      case Operation.FractionDerivative: address = exports.fractionDerivative(n); break;
      case Operation.FractionSum: address = exports.fractionSum(n); break;
      case Operation.FractionProduct: address = exports.fractionProduct(); break;
      case Operation.FractionAt: address = exports.fractionAt(n); break;
    }
    let result: Polynomial | Ratio | Part[] | null = null;
    if (operation === Operation.Collect) result = this.readParts(address);
    else if (address !== 0) result = givesRatio(operation) ? this.readRatio(address) : this.read(address);
    return memo.keep(result as T, key, a, b, c, d);
  }
}

function givesRatio(operation: Operation): boolean {
  return operation >= Operation.FractionCancel && operation !== Operation.Substitute;
}

/** Each operation is one kernel call. */
class WasmFractions implements FractionArithmetic {
  constructor(private readonly ring: WasmRing) {}

  cancelled(num: Polynomial, den: Polynomial): Ratio {
    return this.ring.apply(Operation.FractionCancel, num, den);
  }

  sum(a: Ratio, b: Ratio, subtracts: boolean): Ratio {
    return this.ring.apply(Operation.FractionSum, a.num, a.den, b.num, b.den, subtracts ? 1 : 0);
  }

  product(a: Ratio, b: Ratio): Ratio {
    return this.ring.apply(Operation.FractionProduct, a.num, a.den, b.num, b.den);
  }

  derivative({ num, den }: Ratio, variable: Variable): Ratio {
    return this.ring.apply(Operation.FractionDerivative, num, den, num, num, variable);
  }

  at(f: Ratio, variable: Variable, value: Ratio): Ratio | null {
    return this.ring.apply(Operation.FractionAt, f.num, f.den, value.num, value.den, variable);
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
    return this.ring.apply(operation, this, other, this, this, first, second, third);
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
    return this.has(variable)
      ? this.ring.apply(Operation.Substitute, this, numerator, denominator, this, variable)
      : this;
  }

  slice(variable: Variable, low: number, high: number): Polynomial {
    const degree = this.degree(variable);
    if (low > degree || high <= low) return this.ring.zero;
    if (low === 0 && high > degree) return this;
    return this.with(Operation.Slice, this, variable, low, Math.min(high, degree + 1) - low);
  }

  collect(variable: Variable): readonly Part[] {
    if (!this.has(variable)) return this.isZero ? [] : [[0, this]];
    return this.ring.apply(Operation.Collect, this, this, this, this, variable);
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
    return this.ring.apply<Polynomial | null>(Operation.Gcd, this, other) ?? gcdBySubresultants(this, other);
  }

  resultant(other: Polynomial, variable: Variable): Polynomial {
    const isForKernel = Math.min(this.degree(variable), other.degree(variable)) > 1;
    return (
      (isForKernel
        ? this.ring.apply<Polynomial | null>(Operation.Resultant, this, other, this, this, variable)
        : null) ?? resultantBySubresultants(this, other, variable)
    );
  }
}

import { MAX_EXPONENT, refuseExponent, refuseZeroDivisor } from "../errors.js";
import { abs } from "../integers.js";
import type { Kernels } from "../kernels.js";
import { Polynomial, type Part, type Term, type Variable } from "../polynomial.js";
import { TermRing } from "../ring.js";
import { gcdBySubresultants, resultantBySubresultants } from "../subresultants.js";
import type { Address, Bridge, Exports } from "./bridge.js";
import { Image } from "./image.js";

export class WasmRing extends TermRing {
  constructor(
    kernels: Kernels,
    modulus: number,
    readonly bridge: Bridge,
  ) {
    super(kernels, modulus);
  }

  protected build(terms: readonly Term[]): Polynomial {
    return new WasmPolynomial(this, Image.of(terms));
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
    return new WasmPolynomial(this, this.bridge.image(address));
  }
}

export function imageOf(polynomial: Polynomial): Image {
  return (polynomial as WasmPolynomial).image;
}

/** Each operation is one kernel call, unless an operand is 0 or 1. */
class WasmPolynomial extends Polynomial {
  readonly termCount: number;
  private knownDegrees: number[] | null = null;
  private knownBits = -1;
  private knownLead: bigint | null = null;

  constructor(
    readonly ring: WasmRing,
    readonly image: Image,
  ) {
    super(image.termCount === 0, image.isConstant, image.isOne);
    this.termCount = image.termCount;
  }

  get degrees(): readonly number[] {
    return (this.knownDegrees ??= this.image.degrees);
  }

  get leadingCoefficient(): bigint {
    return (this.knownLead ??= this.isZero ? 0n : this.image.coefficient(0));
  }

  get coefficientBits(): number {
    return this.knownBits >= 0 ? this.knownBits : (this.knownBits = this.image.coefficientBits);
  }

  terms(): Term[] {
    const terms: Term[] = [];
    for (let i = 0; i < this.termCount; i++) {
      this.ring.kernels.deadline.tick();
      terms.push({ exponents: this.image.exponents(i), coefficient: this.image.coefficient(i) });
    }
    return terms;
  }

  equals(other: Polynomial): boolean {
    return this.image.equals(imageOf(other));
  }

  add(other: Polynomial): Polynomial {
    return other.isZero ? this : this.isZero ? other : this.ring.read(this.ring.call(this, other).polynomialAdd());
  }

  sub(other: Polynomial): Polynomial {
    return other.isZero ? this : this.ring.read(this.ring.call(this, other).polynomialSubtract());
  }

  neg(): Polynomial {
    return this.isZero ? this : this.ring.read(this.ring.call(this).polynomialNegate());
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero || other.isOne) return this;
    return other.isZero || this.isOne ? other : this.ring.read(this.ring.call(this, other).polynomialMultiply());
  }

  pow(exponent: number): Polynomial {
    if (exponent > MAX_EXPONENT) refuseExponent();
    return exponent === 1 || this.isOne ? this : this.ring.read(this.ring.call(this).polynomialPower(exponent));
  }

  divide(divisor: Polynomial): Polynomial | null {
    if (divisor.isZero) refuseZeroDivisor();
    if (divisor.isOne || this.isZero) return this;
    if (this.equals(divisor)) return this.ring.one;
    const quotient = this.ring.call(this, divisor).polynomialDivide();
    return quotient === 0 ? null : this.ring.read(quotient);
  }

  pseudoRemainder(divisor: Polynomial, variable: Variable): Polynomial {
    if (divisor.isZero) refuseZeroDivisor();
    return this.ring.read(this.ring.call(this, divisor).polynomialPseudoRemainder(variable));
  }

  derivative(variable: Variable): Polynomial {
    return this.has(variable) ? this.ring.read(this.ring.call(this).polynomialDerivative(variable)) : this.ring.zero;
  }

  substitute(variable: Variable, numerator: Polynomial, denominator = this.ring.one): Polynomial {
    return this.has(variable)
      ? this.ring.read(this.ring.call(this, numerator, denominator).polynomialSubstitute(variable))
      : this;
  }

  slice(variable: Variable, low: number, high: number): Polynomial {
    if (low > this.degree(variable)) return this.ring.zero;
    if (low === 0 && high > this.degree(variable)) return this;
    return this.ring.read(this.ring.call(this).polynomialSlice(variable, low, Math.min(high, MAX_EXPONENT + 1)));
  }

  collect(variable: Variable): Part[] {
    if (!this.has(variable)) return this.isZero ? [] : [[0, this]];
    if (this.termCount === 1) return [[this.degree(variable), this.lead(variable)]];
    const { bridge } = this.ring;
    const addresses = bridge.vector(this.ring.call(this).polynomialCollect(variable));
    return bridge.vector(addresses[0]).map((exponent, i) => [exponent, this.ring.read(addresses[i + 1])]);
  }

  content(): bigint {
    if (this.image.hasUnitCoefficient) return 1n;
    if (this.termCount <= 1) return abs(this.leadingCoefficient);
    return this.ring.bridge.image(this.ring.call(this).polynomialContent()).coefficient(0);
  }

  gcd(other: Polynomial): Polynomial {
    if (this.isOne || other.isOne) return this.ring.one;
    // A unit coefficient leaves nothing in common with a constant.
    if (
      (this.isConstant && !this.isZero && imageOf(other).hasUnitCoefficient) ||
      (other.isConstant && !other.isZero && this.image.hasUnitCoefficient)
    )
      return this.ring.one;
    const gcd = this.ring.call(this, other).polynomialGcd();
    return gcd === 0 ? gcdBySubresultants(this, other) : this.ring.read(gcd);
  }

  resultant(other: Polynomial, variable: Variable): Polynomial {
    const address =
      Math.min(this.degree(variable), other.degree(variable)) > 1
        ? this.ring.call(this, other).polynomialResultant(variable)
        : 0;
    return address === 0 ? resultantBySubresultants(this, other, variable) : this.ring.read(address);
  }
}

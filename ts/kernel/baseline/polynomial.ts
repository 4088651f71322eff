import { MAX_EXPONENT, refuseExponent, refuseZeroDivisor } from "../errors.js";
import { bitLength } from "../integers.js";
import type { Kernels } from "../kernels.js";
import { Polynomial, type Part, type Term, type Variable } from "../polynomial.js";
import { TermRing } from "../ring.js";
import { gcd } from "./gcd.js";
import { multiplyByKronecker } from "./kronecker.js";
import { Arithmetic, collect, fromTerms, mapParts, nodesEqual, toTerms, type Node } from "./recursive.js";
import { resultant } from "./resultant.js";

export class BaselineRing extends TermRing {
  readonly arithmetic: Arithmetic;

  constructor(kernels: Kernels, modulus: number) {
    super(kernels, modulus);
    this.arithmetic = new Arithmetic(BigInt(modulus), kernels.deadline);
  }

  protected build(terms: readonly Term[]): Polynomial {
    return new BaselinePolynomial(this, fromTerms(terms));
  }
}

function nodeOf(polynomial: Polynomial): Node {
  return (polynomial as BaselinePolynomial).node;
}

interface Shape {
  termCount: number;
  degrees: number[];
}

function measure(node: Node, shape: Shape): Shape {
  if (typeof node === "bigint") {
    if (node !== 0n) shape.termCount++;
    return shape;
  }
  while (shape.degrees.length <= node.variable) shape.degrees.push(0);
  shape.degrees[node.variable] = Math.max(shape.degrees[node.variable], node.parts[0][0]);
  for (const [, coefficient] of node.parts) measure(coefficient, shape);
  return shape;
}

class BaselinePolynomial extends Polynomial {
  private knownShape: Shape | null = null;

  constructor(
    readonly ring: BaselineRing,
    readonly node: Node,
  ) {
    super(node === 0n, typeof node === "bigint", node === 1n, 0);
  }

  private wrap(node: Node): Polynomial {
    return new BaselinePolynomial(this.ring, node);
  }

  private get shape(): Shape {
    return (this.knownShape ??= measure(this.node, { termCount: 0, degrees: [] }));
  }

  get termCount(): number {
    return this.shape.termCount;
  }

  get degrees(): readonly number[] {
    return this.shape.degrees;
  }

  get leadingCoefficient(): bigint {
    let node = this.node;
    while (typeof node !== "bigint") node = node.parts[0][1];
    return node;
  }

  get coefficientBits(): number {
    const bitsOf = (node: Node): number =>
      typeof node === "bigint" ? bitLength(node) : node.parts.reduce((bits, [, c]) => Math.max(bits, bitsOf(c)), 0);
    return bitsOf(this.node);
  }

  terms(): Term[] {
    return toTerms(this.node);
  }

  equals(other: Polynomial): boolean {
    return nodesEqual(this.node, nodeOf(other));
  }

  add(other: Polynomial): Polynomial {
    this.ring.kernels.deadline.tick();
    return this.wrap(this.ring.arithmetic.add(this.node, nodeOf(other)));
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.neg());
  }

  neg(): Polynomial {
    return this.wrap(this.ring.arithmetic.neg(this.node));
  }

  mul(other: Polynomial): Polynomial {
    if (this.isOne || other.isOne) return this.isOne ? other : this;
    return multiplyByKronecker(this, other) ?? this.wrap(this.ring.arithmetic.mul(this.node, nodeOf(other)));
  }

  pow(exponent: number): Polynomial {
    if (exponent > MAX_EXPONENT) refuseExponent();
    if (exponent === 0) return this.ring.one;
    const half = this.pow(exponent >> 1);
    return exponent & 1 ? half.mul(half.mul(this)) : half.mul(half);
  }

  divide(divisor: Polynomial): Polynomial | null {
    if (divisor.isZero) refuseZeroDivisor();
    const quotient = this.ring.arithmetic.divide(this.node, nodeOf(divisor));
    return quotient === null ? null : this.wrap(quotient);
  }

  pseudoRemainder(divisor: Polynomial, variable: Variable): Polynomial {
    if (divisor.isZero) refuseZeroDivisor();
    const [degree, lead] = [divisor.degree(variable), divisor.lead(variable)];
    let rest = this.wrap(this.node);
    let unusedLeads = Math.max(0, this.degree(variable) - degree + 1);
    for (; rest.degree(variable) >= degree; unusedLeads--) {
      const top = rest.lead(variable).mul(this.ring.variable(variable, rest.degree(variable) - degree));
      rest = rest.mul(lead).sub(top.mul(divisor));
    }
    return rest.isZero ? rest : rest.mul(lead.pow(unusedLeads));
  }

  derivative(variable: Variable): Polynomial {
    const { arithmetic } = this.ring;
    return this.wrap(
      mapParts(this.node, variable, (parts) => parts.map(([e, c]) => [e - 1, arithmetic.mul(c, BigInt(e))])),
    );
  }

  substitute(variable: Variable, numerator: Polynomial, denominator = this.ring.one): Polynomial {
    if (!this.has(variable)) return this;
    let [result, weight, previous] = [this.ring.zero, this.ring.one, this.degree(variable)];
    for (const [exponent, coefficient] of this.collect(variable)) {
      weight = weight.mul(denominator.pow(previous - exponent));
      result = result.mul(numerator.pow(previous - exponent)).add(coefficient.mul(weight));
      previous = exponent;
    }
    return result.mul(numerator.pow(previous));
  }

  slice(variable: Variable, low: number, high: number): Polynomial {
    return this.wrap(
      mapParts(this.node, variable, (parts) =>
        parts.filter(([e]) => e >= low && e < high).map(([e, c]) => [e - low, c]),
      ),
    );
  }

  collect(variable: Variable): Part[] {
    return collect(this.node, variable).map(([exponent, coefficient]) => [exponent, this.wrap(coefficient)]);
  }

  content(): bigint {
    const contentOf = (node: Node, seed: bigint): bigint => {
      if (seed === 1n) return seed;
      if (typeof node === "bigint") return this.ring.kernels.integerGcd(seed, node);
      return node.parts.reduce((common, [, coefficient]) => contentOf(coefficient, common), seed);
    };
    return contentOf(this.node, 0n);
  }

  gcd(other: Polynomial): Polynomial {
    return gcd(this, other);
  }

  resultant(other: Polynomial, variable: Variable): Polynomial {
    return resultant(this, other, variable);
  }
}

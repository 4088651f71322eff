// Q, then rational functions in any variables, then algebraic extensions one on top of another. Every variable that
// is not a generator is transcendental, so one class serves Q, Q(a, b), Q(√2)(x) and the function field of a curve.
import { refuseZeroDivisor } from "../../kernel/errors.js";
import type { Ratio } from "../../kernel/fractions.js";
import { bitLength } from "../../kernel/integers.js";
import type { Ring } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { resultantWithCofactor } from "../../kernel/subresultants.js";
import type { Field } from "./field.js";
import { Fraction } from "./fraction.js";
import type { VariablePool } from "./variables.js";

export class Tower implements Field<Fraction> {
  readonly zero: Fraction;
  readonly one: Fraction;
  /** The extensions that make up this field, from the first up. */
  readonly levels: readonly Extension[] = [];
  private readonly variables: Fraction[] = [];

  constructor(
    readonly ring: Ring,
    readonly pool: VariablePool,
  ) {
    this.zero = Fraction.ofCanonical(this, ring.zero, ring.one);
    this.one = Fraction.ofCanonical(this, ring.one, ring.one);
  }

  /** The field under all the extensions, in which the generators are plain variables. */
  get base(): Tower {
    return this.levels.length === 0 ? this : this.levels[0].parent;
  }

  integer(value: bigint | number): Fraction {
    if (value === 0 || value === 1) return value === 0 ? this.zero : this.one;
    return Fraction.ofCanonical(this, this.ring.constant(BigInt(value)), this.ring.one);
  }

  rational(numerator: bigint | number, denominator: bigint | number): Fraction {
    return this.ratio(this.ring.constant(BigInt(numerator)), this.ring.constant(BigInt(denominator)));
  }

  variable(variable: Variable, exponent = 1): Fraction {
    if (exponent === 1) return (this.variables[variable] ??= this.of(this.ring.variable(variable)));
    const power = this.of(this.ring.variable(variable, Math.abs(exponent)));
    return exponent < 0 ? power.inv() : power;
  }

  of(polynomial: Polynomial): Fraction {
    if (this.levels.length > 0 || polynomial.isZero) return this.ratio(polynomial, this.ring.one);
    return Fraction.ofCanonical(this, polynomial, this.ring.one);
  }

  /** num/den for any polynomials. Throws if den is zero in this field. */
  ratio(num: Polynomial, den: Polynomial): Fraction {
    for (let k = this.levels.length - 1; k >= 0; k--) {
      const { generator, degree } = this.levels[k];
      if (num.degree(generator) >= degree || den.has(generator)) [num, den] = this.levels[k].reduceRatio(num, den);
    }
    if (den.isZero) refuseZeroDivisor();
    if (num.isZero) return this.zero;
    if (den.isOne) return Fraction.ofCanonical(this, num, den);
    const lowest = this.ring.fractions.cancelled(num, den);
    return Fraction.ofCanonical(this, lowest.num, lowest.den);
  }

  /** The same for coprime polynomials, which usually need no more work. */
  ofLowestTerms({ num, den }: Ratio): Fraction {
    const isCanonical = !num.isZero && this.isReduced(num) && !this.isAlgebraic(den);
    return isCanonical ? Fraction.ofCanonical(this, num, den) : this.ratio(num, den);
  }

  /** The reduced form of the polynomial, up to a factor without generators. */
  reduce(polynomial: Polynomial): Polynomial {
    if (this.isReduced(polynomial)) return polynomial;
    let rest = polynomial;
    for (let k = this.levels.length - 1; k >= 0; k--)
      rest = rest.pseudoRemainder(this.levels[k].minimal, this.levels[k].generator);
    return rest;
  }

  vanishes(polynomial: Polynomial): boolean {
    return this.reduce(polynomial).isZero;
  }

  isReduced(polynomial: Polynomial): boolean {
    for (const level of this.levels) if (polynomial.degree(level.generator) >= level.degree) return false;
    return true;
  }

  /** Whether a generator occurs in it. */
  isAlgebraic(polynomial: Polynomial): boolean {
    for (const level of this.levels) if (polynomial.has(level.generator)) return true;
    return false;
  }

  isGenerator(variable: Variable): boolean {
    for (const level of this.levels) if (level.generator === variable) return true;
    return false;
  }

  /** The variables, other than generators, in these elements and in the minimal polynomials. */
  transcendentalsOf(elements: readonly Fraction[]): Variable[] {
    const present = [
      ...elements.flatMap((element) => (element.isNumber ? [] : element.variables)),
      ...this.levels.flatMap(({ minimal }) => minimal.variables),
    ];
    return [...new Set(present)].filter((v) => !this.isGenerator(v)).sort((a, b) => a - b);
  }

  /** Those of them that no generator depends on. */
  freeVariablesOf(elements: readonly Fraction[]): Variable[] {
    return this.transcendentalsOf(elements).filter((v) => !this.levels.some((level) => level.dependsOn(v)));
  }

  contains(other: Tower): boolean {
    return other === this || other.levels.length === 0 || this.levels[other.levels.length - 1] === other;
  }

  /** Makes the variable a root of a polynomial in it, which is irreducible over this field and of degree 2 or more. */
  extend(polynomial: Fraction, generator: Variable): Extension {
    return new Extension(this, generator, polynomial.div(polynomial.lead(generator)).num);
  }

  sum(terms: readonly Fraction[]): Fraction {
    if (terms.length <= 1) return terms[0] ?? this.zero;
    if (terms.length === 2) return terms[0].add(terms[1]);
    const half = terms.length >> 1;
    return this.sum(terms.slice(0, half)).add(this.sum(terms.slice(half)));
  }

  product(factors: readonly Fraction[]): Fraction {
    let product = this.one;
    for (const factor of factors) product = product.mul(factor);
    return product;
  }

  add(a: Fraction, b: Fraction): Fraction {
    return a.add(b);
  }

  sub(a: Fraction, b: Fraction): Fraction {
    return a.sub(b);
  }

  neg(a: Fraction): Fraction {
    return a.neg();
  }

  mul(a: Fraction, b: Fraction): Fraction {
    return a.mul(b);
  }

  inv(a: Fraction): Fraction {
    return a.inv();
  }

  isZero(a: Fraction): boolean {
    return a.isZero;
  }

  equals(a: Fraction, b: Fraction): boolean {
    return a.equals(b);
  }

  size(a: Fraction): number {
    const degrees = [...a.num.degrees, ...a.den.degrees].reduce((sum, degree) => sum + degree, 0);
    return a.termCount + degrees + bitLength(a.num.leadingCoefficient * a.den.leadingCoefficient) / 64;
  }
}

export class Extension extends Tower {
  override readonly levels: readonly Extension[];
  readonly degree: number;
  private readonly lead: Polynomial;
  private readonly derivatives: Fraction[] = [];

  /** The leading coefficient of the minimal polynomial has no generator. */
  constructor(
    readonly parent: Tower,
    readonly generator: Variable,
    readonly minimal: Polynomial,
  ) {
    super(parent.ring, parent.pool);
    this.levels = [...parent.levels, this];
    this.degree = minimal.degree(generator);
    this.lead = minimal.lead(generator);
  }

  get root(): Fraction {
    return this.variable(this.generator);
  }

  /** Whether the generator varies with the variable. */
  dependsOn(variable: Variable): boolean {
    const { minimal, parent } = this;
    if (minimal.has(variable)) return true;
    for (const level of parent.levels) if (minimal.has(level.generator) && level.dependsOn(variable)) return true;
    return false;
  }

  generatorDerivative(variable: Variable): Fraction {
    return (this.derivatives[variable] ??= this.implicitDerivative(variable));
  }

  private implicitDerivative(variable: Variable): Fraction {
    const { parent, minimal, generator, degree, lead } = this;
    const tail = minimal.slice(generator, 0, degree);
    if (!tail.has(generator) && !parent.isAlgebraic(tail)) {
      // A root r of u has r′ = r·u′/(n·u), and needs no inverse in the extension.
      const radicand = parent.ratio(tail, lead);
      return radicand.partial(variable).div(radicand.mul(degree)).mul(this.root);
    }
    const slope = parent.of(minimal).algebraicDerivative(variable);
    return this.ratio(slope.num.neg(), slope.den.mul(minimal.derivative(generator)));
  }

  /** The polynomial equals the first divided by the second, which has no generator. */
  remainder(polynomial: Polynomial): [Polynomial, Polynomial] {
    const excess = polynomial.degree(this.generator) - this.degree + 1;
    if (excess <= 0) return [polynomial, this.ring.one];
    return [polynomial.pseudoRemainder(this.minimal, this.generator), this.lead.pow(excess)];
  }

  /** The same ratio, reduced in this generator and with a denominator free of it. */
  reduceRatio(num: Polynomial, den: Polynomial): [Polynomial, Polynomial] {
    if (den.has(this.generator)) {
      const [reduced, scale] = this.levels.reduceRight<[Polynomial, Polynomial]>(
        ([rest, factor], level) => {
          const [remainder, divisor] = level.remainder(rest);
          return [remainder, factor.mul(divisor)];
        },
        [den, this.ring.one],
      );
      [num, den] = [num.mul(scale), reduced];
    }
    if (den.has(this.generator)) {
      const content = den.contentIn(this.generator);
      const { cofactor, resultant } = resultantWithCofactor(den.divExact(content), this.minimal, this.generator);
      const common = cofactor.gcd(resultant);
      [num, den] = [num.mul(cofactor.divExact(common)), resultant.divExact(common).mul(content)];
    }
    const [remainder, divisor] = this.remainder(num);
    return [remainder, den.mul(divisor)];
  }

  /** The product of the element's conjugates, in the parent field. */
  norm(element: Fraction): Fraction {
    const resultant = this.minimal.resultant(element.num, this.generator);
    return this.parent.ratio(
      resultant,
      this.lead.pow(Math.max(0, element.degree(this.generator))).mul(element.den.pow(this.degree)),
    );
  }

  /** The sum of the element's conjugates: the coefficient of α^(n−1) in element·m′(α), for the monic m. */
  trace(element: Fraction): Fraction {
    const slope = this.ratio(this.minimal.derivative(this.generator), this.lead);
    return element
      .in(this)
      .mul(slope)
      .coefficient(this.generator, this.degree - 1)
      .in(this.parent);
  }
}

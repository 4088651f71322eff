import { ParasolError, denseLength } from "./errors.js";
import type { Ring } from "./kernels.js";
import { keyOf, Operation } from "./memo.js";

/** Monomials are ordered lexicographically, with variable 0 the most significant. */
export type Variable = number;

export interface Term {
  /** By variable. Missing entries are zero, and a kernel's results have no trailing zeros. */
  readonly exponents: readonly number[];
  readonly coefficient: bigint;
}

export function exponentOf({ exponents }: Term, variable: Variable): number {
  return variable < exponents.length ? exponents[variable] : 0;
}

/** The coefficient of one power of a variable. */
export type Part = readonly [exponent: number, coefficient: Polynomial];

/** An immutable sparse polynomial. A backend supplies the abstract operations, whose operands share one ring. */
export abstract class Polynomial {
  private knownVariables: readonly Variable[] | null = null;

  /** These are read far more often than anything else, so they are fields. */
  constructor(
    readonly isZero: boolean,
    readonly isConstant: boolean,
    readonly isOne: boolean,
    /** For the memo. */
    readonly hash: number,
  ) {}

  abstract readonly ring: Ring;
  abstract readonly termCount: number;
  /** By variable, without trailing zeros. */
  abstract readonly degrees: readonly number[];
  /** The coefficient of the first term, or 0. */
  abstract get leadingCoefficient(): bigint;
  /** No coefficient has more bits, and the largest has at most 32 fewer. */
  abstract get coefficientBits(): number;
  /** In descending order. */
  abstract terms(): readonly Term[];
  abstract equals(other: Polynomial): boolean;

  abstract add(other: Polynomial): Polynomial;
  abstract sub(other: Polynomial): Polynomial;
  abstract neg(): Polynomial;
  abstract mul(other: Polynomial): Polynomial;
  abstract pow(exponent: number): Polynomial;
  /** The exact quotient, or null if there is none. */
  abstract divide(divisor: Polynomial): Polynomial | null;
  /** lc(divisor)^(d + 1) · this mod divisor, where d is the difference of the degrees; this itself if d < 0. */
  abstract pseudoRemainder(divisor: Polynomial, variable: Variable): Polynomial;
  abstract derivative(variable: Variable): Polynomial;
  /** The value at numerator/denominator, times denominator^degree. */
  abstract substitute(variable: Variable, numerator: Polynomial, denominator?: Polynomial): Polynomial;
  /** The terms whose exponent of the variable is from `low` to before `high`, divided by its `low`-th power. */
  abstract slice(variable: Variable, low: number, high: number): Polynomial;
  /** The coefficients in the variable that are not zero, from the highest exponent down. */
  abstract collect(variable: Variable): readonly Part[];
  /** The gcd of the coefficients, over Z. */
  abstract content(): bigint;
  /** With a positive leading coefficient over Z, and monic modulo a prime. */
  abstract gcd(other: Polynomial): Polynomial;
  /** The determinant of the Sylvester matrix; zero if an operand is. */
  abstract resultant(other: Polynomial, variable: Variable): Polynomial;

  /** Those that occur, in rising order. */
  get variables(): readonly Variable[] {
    if (this.knownVariables !== null) return this.knownVariables;
    const { degrees } = this;
    const variables: Variable[] = [];
    for (let v = 0; v < degrees.length; v++) if (degrees[v] > 0) variables.push(v);
    return (this.knownVariables = variables);
  }

  /** −1 for the zero polynomial. */
  degree(variable: Variable): number {
    const degrees = this.degrees;
    return variable < degrees.length ? degrees[variable] : this.isZero ? -1 : 0;
  }

  has(variable: Variable): boolean {
    const { degrees } = this;
    return variable < degrees.length && degrees[variable] > 0;
  }

  coefficient(variable: Variable, exponent: number): Polynomial {
    return this.slice(variable, exponent, exponent + 1);
  }

  /** The coefficient of the highest power of the variable. */
  lead(variable: Variable): Polynomial {
    return this.has(variable) ? this.coefficient(variable, this.degree(variable)) : this;
  }

  scale(factor: bigint): Polynomial {
    return factor === 1n ? this : this.mul(this.ring.constant(factor));
  }

  evaluate(variable: Variable, value: bigint): Polynomial {
    return this.substitute(variable, this.ring.constant(value));
  }

  /** For a division that the mathematics says is exact. */
  divExact(divisor: Polynomial): Polynomial {
    const quotient = this.divide(divisor);
    if (quotient === null) throw new ParasolError("internal", "a division that should be exact left a remainder");
    return quotient;
  }

  /** The constant that `normalized` divides by. */
  get unit(): bigint {
    const lead = this.leadingCoefficient;
    return this.ring.modulus !== 0 || lead === 1n || lead === -1n ? lead : lead < 0n ? -this.content() : this.content();
  }

  /** Primitive with a positive leading coefficient over Z, and monic modulo a prime. */
  normalized(): Polynomial {
    const unit = this.isZero ? 1n : this.unit;
    return unit === 1n ? this : this.divExact(this.ring.constant(unit));
  }

  /** The gcd of the coefficients in the variable. */
  contentIn(variable: Variable): Polynomial {
    return gcdOfAll(
      this.ring,
      this.collect(variable).map(([, coefficient]) => coefficient),
    );
  }

  /** Divided by its content in the variable, and normalized. */
  primitiveIn(variable: Variable): Polynomial {
    if (this.isZero) return this;
    const [{ memo }, key] = [this.ring.kernels, keyOf(Operation.PrimitivePart, variable)];
    return (
      memo.recall<Polynomial>(key, this) ?? memo.keep(this.divExact(this.contentIn(variable)).normalized(), key, this)
    );
  }
}

/** Taken from the shortest up, since the gcd usually falls to 1 early. */
export function gcdOfAll(ring: Ring, polynomials: readonly Polynomial[]): Polynomial {
  for (const { isOne } of polynomials) if (isOne) return ring.one;
  let gcd = ring.zero;
  for (const next of polynomials.length <= 2
    ? polynomials
    : polynomials.toSorted((a, b) => a.termCount - b.termCount)) {
    gcd = gcd.gcd(next);
    if (gcd.isOne) break;
  }
  return gcd;
}

export function productOf(ring: Ring, polynomials: readonly Polynomial[]): Polynomial {
  if (polynomials.length <= 1) return polynomials[0] ?? ring.one;
  const half = polynomials.length >> 1;
  return productOf(ring, polynomials.slice(0, half)).mul(productOf(ring, polynomials.slice(half)));
}

export function sumOf(ring: Ring, polynomials: readonly Polynomial[]): Polynomial {
  if (polynomials.length <= 1) return polynomials[0] ?? ring.zero;
  const half = polynomials.length >> 1;
  return sumOf(ring, polynomials.slice(0, half)).add(sumOf(ring, polynomials.slice(half)));
}

/** The exponent vector of one variable's power. */
export function powerOf(variable: Variable, exponent: number): number[] {
  const exponents = new Array<number>(variable + 1).fill(0);
  exponents[variable] = exponent;
  return exponents;
}

/** Positive if a is the greater monomial. */
export function compareExponents(a: readonly number[], b: readonly number[]): number {
  for (let v = 0; v < a.length || v < b.length; v++) {
    const difference = (a[v] ?? 0) - (b[v] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The coefficients of a polynomial in one variable, from the constant up. */
export function denseCoefficients(polynomial: Polynomial, variable: Variable): bigint[] {
  const coefficients = new Array<bigint>(denseLength(polynomial.degree(variable))).fill(0n);
  for (const { exponents, coefficient } of polynomial.terms()) coefficients[exponents[variable] ?? 0] = coefficient;
  return coefficients;
}

export function fromDenseCoefficients(ring: Ring, coefficients: readonly bigint[], variable: Variable): Polynomial {
  return ring.fromTerms(
    coefficients.map((coefficient, e) => ({ exponents: powerOf(variable, e), coefficient })).reverse(),
  );
}

import { FractionArithmetic } from "./fractions.js";
import { mod } from "./integers.js";
import type { Kernels, Ring } from "./kernels.js";
import { compareExponents, powerOf, type Polynomial, type Term, type Variable } from "./polynomial.js";

/** Constants up to this size are made once. */
const SMALL = 16n;

/** Ways to build a polynomial, for a backend that can build one from canonical terms. */
export abstract class TermRing implements Ring {
  readonly zero: Polynomial;
  readonly one: Polynomial;
  fractions = new FractionArithmetic();
  private readonly constants: Polynomial[] = [];
  private readonly generators: Polynomial[] = [];

  constructor(
    readonly kernels: Kernels,
    readonly modulus: number,
  ) {
    this.zero = this.build([]);
    this.one = this.build([{ exponents: [], coefficient: 1n }]);
  }

  /** The terms are in descending order, with reduced coefficients that are not zero. */
  protected abstract build(terms: readonly Term[]): Polynomial;

  private reduce(value: bigint): bigint {
    return this.modulus === 0 ? value : mod(value, BigInt(this.modulus));
  }

  constant(value: bigint): Polynomial {
    const coefficient = this.reduce(value);
    if (coefficient < -SMALL || coefficient > SMALL) return this.build([{ exponents: [], coefficient }]);
    if (coefficient === 0n || coefficient === 1n) return coefficient === 0n ? this.zero : this.one;
    return (this.constants[Number(coefficient + SMALL)] ??= this.build([{ exponents: [], coefficient }]));
  }

  variable(variable: Variable, exponent = 1): Polynomial {
    if (exponent !== 1) return exponent === 0 ? this.one : this.variable(variable).pow(exponent);
    return (this.generators[variable] ??= this.build([{ exponents: powerOf(variable, 1), coefficient: 1n }]));
  }

  fromTerms(terms: readonly Term[]): Polynomial {
    const reduced = terms.map(({ exponents, coefficient }) => ({ exponents, coefficient: this.reduce(coefficient) }));
    return this.build(
      reduced.filter((term) => term.coefficient !== 0n).sort((a, b) => compareExponents(b.exponents, a.exponents)),
    );
  }

  convert(polynomial: Polynomial): Polynomial {
    return this.fromTerms(polynomial.terms());
  }
}

/** One ring for each modulus, so that rings compare by identity. */
export function cachedRings(create: (modulus: number) => Ring): (modulus: number) => Ring {
  const rings = new Map<number, Ring>();
  return (modulus) => {
    const ring = rings.get(modulus) ?? create(modulus);
    rings.set(modulus, ring);
    return ring;
  };
}

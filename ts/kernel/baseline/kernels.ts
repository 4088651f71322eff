// The kernels in pure TypeScript, on BigInt and on residues in typed arrays. They are the oracle for the WebAssembly
// ones, and have the same algorithms where those are short.
import { Deadline } from "../deadline.js";
import { euclid } from "../integers.js";
import type { Kernels, NormalForm, Residues, Ring } from "../kernels.js";
import { Memo } from "../memo.js";
import type { MonomialOrder } from "../order.js";
import { denseCoefficients, fromDenseCoefficients, type Polynomial, type Variable } from "../polynomial.js";
import { cachedRings } from "../ring.js";
import { buchberger } from "./buchberger.js";
import { DenseRing } from "./dense.js";
import { f4 } from "./f4.js";
import { factorModular } from "./factor.js";
import { BigRing, henselLift } from "./lifting.js";
import { approximantCount, integerNullSpace, nullSpace } from "./linear.js";
import { BaselineRing } from "./polynomial.js";
import { Reducer } from "./reducer.js";
import { WordField } from "./residues.js";

export class BaselineKernels implements Kernels {
  readonly backend = "ts";
  readonly deadline = new Deadline();
  readonly memo = new Memo(this.deadline);
  readonly sparseLifting = null;
  readonly ring: (modulus: number) => Ring = cachedRings((modulus) => new BaselineRing(this, modulus));

  private field(prime: number): WordField {
    return new WordField(prime, this.deadline);
  }

  integerGcd(a: bigint, b: bigint): bigint {
    return euclid(a, b, () => this.deadline.tick());
  }

  factorModular(f: Residues, prime: number): Residues[] {
    return factorModular(new DenseRing(this.field(prime)), new Int32Array(f)).map((factor) => [...factor]);
  }

  henselLift(
    f: Polynomial,
    variable: Variable,
    factors: readonly Residues[],
    prime: number,
    digits: number,
  ): Polynomial[] {
    const target = BigInt(prime) ** BigInt(digits);
    const monic = new BigRing(target, this.deadline).monic(denseCoefficients(f, variable));
    const images = factors.map((factor) => factor.map(BigInt));
    return henselLift(new BigRing(BigInt(prime), this.deadline), monic, images, target).map((factor) =>
      fromDenseCoefficients(f.ring, factor, variable),
    );
  }

  multiplySeries(a: Residues, b: Residues, order: number, prime: number): Residues {
    return [...new DenseRing(this.field(prime)).mul(new Int32Array(a), new Int32Array(b), order)];
  }

  invertSeries(a: Residues, order: number, prime: number): Residues {
    return [...new DenseRing(this.field(prime)).invertSeries(new Int32Array(a), order)];
  }

  approximantCount(series: readonly Residues[], room: readonly number[], order: number, prime: number): number {
    return approximantCount(this.field(prime), series, room, order);
  }

  nullSpace(rows: readonly Residues[], columnCount: number, prime: number): Residues[] {
    return nullSpace(
      this.field(prime),
      rows.map((row) => new Int32Array(row)),
      columnCount,
    );
  }

  integerNullSpace(rows: readonly (readonly bigint[])[], columnCount: number): bigint[][] {
    return integerNullSpace(
      rows.map((row) => [...row]),
      columnCount,
      this.deadline,
    );
  }

  groebner(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
    if (generators.length === 0) return [];
    return generators[0].ring.modulus === 0 ? buchberger(generators, order) : f4(generators, order);
  }

  normalForms(polynomials: readonly Polynomial[], basis: readonly Polynomial[], order: MonomialOrder): NormalForm[] {
    if (polynomials.length === 0) return [];
    const reducer = new Reducer(polynomials[0].ring, order);
    reducer.basis = basis.map((polynomial) => reducer.table.read(polynomial));
    return polynomials.map((polynomial) => {
      const { remainder, scale } = reducer.reduce(reducer.table.read(polynomial));
      return { remainder: reducer.write(remainder), scale };
    });
  }
}

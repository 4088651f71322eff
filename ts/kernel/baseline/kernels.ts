// The kernels in pure TypeScript: plain algorithms on BigInt. They are the oracle for the WebAssembly ones.
import { Deadline } from "../deadline.js";
import { euclid, inverseMod } from "../integers.js";
import type { Kernels, NormalForm, Residues, Ring } from "../kernels.js";
import type { MonomialOrder } from "../order.js";
import { denseCoefficients, fromDenseCoefficients, type Polynomial, type Variable } from "../polynomial.js";
import { cachedRings } from "../ring.js";
import { buchberger } from "./buchberger.js";
import { DenseRing, type Dense } from "./dense.js";
import { factorModular, henselLift } from "./factor.js";
import { approximantCount, integerNullSpace, nullSpace } from "./linear.js";
import { BaselineRing } from "./polynomial.js";
import { Reducer } from "./reducer.js";

function toBig(residues: Residues): bigint[] {
  return residues.map(BigInt);
}

function toResidues(values: Dense): Residues {
  return values.map(Number);
}

export class BaselineKernels implements Kernels {
  readonly backend = "ts";
  readonly deadline = new Deadline();
  readonly sparseLifting = null;
  readonly ring: (modulus: number) => Ring = cachedRings((modulus) => new BaselineRing(this, modulus));

  private dense(modulus: number | bigint): DenseRing {
    return new DenseRing(BigInt(modulus), this.deadline);
  }

  integerGcd(a: bigint, b: bigint): bigint {
    return euclid(a, b, () => this.deadline.tick());
  }

  factorModular(f: Residues, prime: number): Residues[] {
    return factorModular(this.dense(prime), toBig(f)).map(toResidues);
  }

  henselLift(
    f: Polynomial,
    variable: Variable,
    factors: readonly Residues[],
    prime: number,
    digits: number,
  ): Polynomial[] {
    const target = BigInt(prime) ** BigInt(digits);
    const monic = this.dense(target).monic(denseCoefficients(f, variable));
    return henselLift(this.dense(prime), monic, factors.map(toBig), target).map((factor) =>
      fromDenseCoefficients(f.ring, factor, variable),
    );
  }

  multiplySeries(a: Residues, b: Residues, order: number, prime: number): Residues {
    return toResidues(this.dense(prime).mul(toBig(a), toBig(b), order));
  }

  /** Newton's iteration b ← b·(2 − a·b). */
  invertSeries(a: Residues, order: number, prime: number): Residues {
    const ring = this.dense(prime);
    let inverse: Dense = [inverseMod(BigInt(a[0]), ring.modulus)];
    for (let known = 1; known < order; known *= 2) {
      inverse = ring.mul(inverse, ring.sub([2n], ring.mul(toBig(a), inverse, 2 * known)), 2 * known);
    }
    return toResidues(ring.of(inverse.slice(0, order)));
  }

  approximantCount(series: readonly Residues[], room: readonly number[], order: number, prime: number): number {
    return approximantCount(series.map(toBig), room, order, BigInt(prime), this.deadline);
  }

  nullSpace(rows: readonly Residues[], columnCount: number, prime: number): Residues[] {
    return nullSpace(rows.map(toBig), columnCount, BigInt(prime), this.deadline).map(toResidues);
  }

  integerNullSpace(rows: readonly (readonly bigint[])[], columnCount: number): bigint[][] {
    return integerNullSpace(
      rows.map((row) => [...row]),
      columnCount,
      this.deadline,
    );
  }

  groebner(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
    return generators.length === 0 ? [] : buchberger(generators, order);
  }

  normalForms(polynomials: readonly Polynomial[], basis: readonly Polynomial[], order: MonomialOrder): NormalForm[] {
    if (polynomials.length === 0) return [];
    const reducer = new Reducer(polynomials[0].ring, order);
    reducer.basis = basis.map((polynomial) => reducer.read(polynomial));
    return polynomials.map((polynomial) => {
      const { remainder, scale } = reducer.reduce(reducer.read(polynomial));
      return { remainder: reducer.write(remainder), scale };
    });
  }
}

import { Deadline } from "../deadline.js";
import { abs, euclid } from "../integers.js";
import type { Kernels, LeadingFactors, NormalForm, Residues, Ring, SparseLifting } from "../kernels.js";
import { Memo } from "../memo.js";
import type { MonomialOrder } from "../order.js";
import { denseCoefficients, fromDenseCoefficients, type Polynomial, type Variable } from "../polynomial.js";
import { cachedRings } from "../ring.js";
import { Bridge, type Address, type Operand } from "./bridge.js";
import { WasmRing, imageOf } from "./polynomial.js";

/** With an operand below this, Euclid on BigInt ends before a kernel call would. */
const SHORT_GCD = 1n << 24n;

/** The order as assembly/groebner/monomials.ts takes it. */
function lanesOf(order: MonomialOrder): number[] {
  return order.flatMap((block) => [0, ...block.map((v) => v + 1).reverse()]);
}

function operandsOf(f: Polynomial, leading: LeadingFactors): Operand[] {
  return [imageOf(f), leading.map(({ exponent }) => exponent), ...leading.map(({ base }) => imageOf(base))];
}

class WasmKernels implements Kernels {
  readonly backend = "wasm";
  readonly memo: Memo;
  readonly ring: (modulus: number) => Ring = cachedRings((modulus) => new WasmRing(this, modulus, this.bridge));
  readonly sparseLifting: SparseLifting = {
    contentParts: (f) => {
      const [proved, ...parts] = this.bridge.vector(this.bridge.call(f.ring.modulus, [imageOf(f)]).contentParts());
      return this.bridge
        .vector(proved)
        .map((flag, k) => ({ part: (f.ring as WasmRing).read(parts[k]), isIrreducible: flag === 1 }));
    },
    modularFactors: (f, x, leading) => {
      const list = this.bridge.call(f.ring.modulus, operandsOf(f, leading)).sparseModularFactors(x);
      return list === 0 ? null : this.polynomials(f.ring, list);
    },
    integerFactors: (f, x, leading, { point, unit, factors }, attempt) => {
      const operands = [...operandsOf(f, leading), point, ...[f.ring.constant(unit), ...factors].map(imageOf)];
      const list = this.bridge.call(0, operands).sparseIntegerFactors(x, factors.length, attempt);
      return list === 0 ? null : this.polynomials(f.ring, list);
    },
  };

  constructor(
    private readonly bridge: Bridge,
    readonly deadline: Deadline,
  ) {
    this.memo = new Memo(deadline);
  }

  private vectors(list: Address): Residues[] {
    return this.bridge.vector(list).map((address) => this.bridge.vector(address));
  }

  private polynomials(ring: Ring, list: Address): Polynomial[] {
    return this.bridge.vector(list).map((address) => (ring as WasmRing).read(address));
  }

  integerGcd(a: bigint, b: bigint): bigint {
    if (abs(a) < SHORT_GCD || abs(b) < SHORT_GCD) return euclid(a, b);
    const integers = this.ring(0);
    return integers.constant(a).gcd(integers.constant(b)).leadingCoefficient;
  }

  factorModular(f: Residues, prime: number): Residues[] {
    return this.vectors(this.bridge.call(prime, [f]).modularFactors());
  }

  henselLift(
    f: Polynomial,
    variable: Variable,
    factors: readonly Residues[],
    prime: number,
    digits: number,
  ): Polynomial[] {
    const lifted = this.bridge.call(prime, [imageOf(f), ...factors]).liftFactors(variable, factors.length, digits);
    return this.polynomials(f.ring, lifted);
  }

  multiplySeries(a: Residues, b: Residues, order: number, prime: number): Residues {
    return this.bridge.vector(this.bridge.call(prime, [a, b]).seriesMultiply(order));
  }

  invertSeries(a: Residues, order: number, prime: number): Residues {
    return this.bridge.vector(this.bridge.call(prime, [a]).seriesInvert(order));
  }

  approximantCount(series: readonly Residues[], room: readonly number[], order: number, prime: number): number {
    return this.bridge.call(prime, [room, ...series]).seriesApproximantCount(order);
  }

  nullSpace(rows: readonly Residues[], columnCount: number, prime: number): Residues[] {
    return this.vectors(this.bridge.call(prime, rows).matrixNullSpace(rows.length, columnCount));
  }

  integerNullSpace(rows: readonly (readonly bigint[])[], columnCount: number): bigint[][] {
    const ring = this.ring(0);
    const operands = rows.map((row) => imageOf(fromDenseCoefficients(ring, row, 0)));
    return this.polynomials(ring, this.bridge.call(0, operands).matrixRationalNullSpace(rows.length, columnCount)).map(
      (vector) => {
        const entries = denseCoefficients(vector.normalized(), 0);
        return [...entries, ...new Array<bigint>(columnCount - entries.length).fill(0n)];
      },
    );
  }

  groebner(generators: readonly Polynomial[], order: MonomialOrder, exactCheck: boolean): Polynomial[] {
    if (generators.length === 0) return [];
    const [{ ring }] = generators;
    const exports = this.bridge.call(ring.modulus, [...generators.map(imageOf), lanesOf(order)]);
    return this.polynomials(ring, exports.idealGroebner(generators.length, exactCheck));
  }

  normalForms(polynomials: readonly Polynomial[], basis: readonly Polynomial[], order: MonomialOrder): NormalForm[] {
    if (polynomials.length === 0) return [];
    const [{ ring }] = polynomials;
    const exports = this.bridge.call(ring.modulus, [lanesOf(order), ...[...polynomials, ...basis].map(imageOf)]);
    const results = this.polynomials(ring, exports.idealNormalForms(polynomials.length, basis.length));
    return polynomials.map((_, k) => ({ scale: results[2 * k].leadingCoefficient, remainder: results[2 * k + 1] }));
  }
}

export async function loadWasmKernels(): Promise<Kernels> {
  const deadline = new Deadline();
  return new WasmKernels(await Bridge.load(deadline), deadline);
}

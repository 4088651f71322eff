import { Deadline } from "../deadline.js";
import { abs, euclid } from "../integers.js";
import type { Kernels, Residues, Ring } from "../kernels.js";
import type { Polynomial, Variable } from "../polynomial.js";
import { cachedRings } from "../ring.js";
import { Bridge, type Address } from "./bridge.js";
import { WasmRing, imageOf } from "./polynomial.js";

/** With an operand below this, Euclid on BigInt ends before a kernel call would. */
const SHORT_GCD = 1n << 24n;

class WasmKernels implements Kernels {
  readonly backend = "wasm";
  readonly ring: (modulus: number) => Ring = cachedRings((modulus) => new WasmRing(this, modulus, this.bridge));

  constructor(private readonly bridge: Bridge, readonly deadline: Deadline) {}

  private vectors(list: Address): Residues[] {
    return this.bridge.vector(list).map((address) => this.bridge.vector(address));
  }

  integerGcd(a: bigint, b: bigint): bigint {
    if (abs(a) < SHORT_GCD || abs(b) < SHORT_GCD) return euclid(a, b);
    const integers = this.ring(0);
    return integers.constant(a).gcd(integers.constant(b)).leadingCoefficient;
  }

  factorModular(f: Residues, prime: number): Residues[] {
    return this.vectors(this.bridge.call(prime, [f]).modularFactors());
  }

  henselLift(f: Polynomial, variable: Variable, factors: readonly Residues[], prime: number, digits: number): Polynomial[] {
    const lifted = this.bridge.call(prime, [imageOf(f), ...factors]).liftFactors(variable, factors.length, digits);
    return this.bridge.vector(lifted).map((address) => (f.ring as WasmRing).read(address));
  }

  multiplySeries(a: Residues, b: Residues, order: number, prime: number): Residues {
    return this.bridge.vector(this.bridge.call(prime, [a, b]).seriesMultiply(order));
  }

  invertSeries(a: Residues, order: number, prime: number): Residues {
    return this.bridge.vector(this.bridge.call(prime, [a]).seriesInvert(order));
  }

  nullSpace(rows: readonly Residues[], columnCount: number, prime: number): Residues[] {
    return this.vectors(this.bridge.call(prime, rows).matrixNullSpace(rows.length, columnCount));
  }
}

export async function loadWasmKernels(): Promise<Kernels> {
  const deadline = new Deadline();
  return new WasmKernels(await Bridge.load(deadline), deadline);
}

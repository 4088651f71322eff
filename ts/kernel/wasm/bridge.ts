// Loads the WebAssembly kernels and moves operands and results across, by the convention of assembly/call.ts.
import { instantiateSync } from "@assemblyscript/loader";
import type { Deadline } from "../deadline.js";
import { refuseExponent, refuseGroebnerDegree, refuseMemory } from "../errors.js";
import type { Residues } from "../kernels.js";

import { loadGmp } from "./gmp.js";
import { Image } from "./image.js";
import { compileKernels } from "./module.js";

/** Of a result in the kernels' memory, valid until the next call; 0 for none. */
export type Address = number;

/** The kernels are compiled apart from this file, so the two can fall out of step. */
const INTERFACE_VERSION = 4;

/** What assembly/index.ts exports. */
export type Exports = {
  memory: WebAssembly.Memory;
  INTERFACE_VERSION?: WebAssembly.Global;
  arenaBase(): number;
  reserve(end: number): void;
  begin(end: number, modulus: number): void;
  polynomialAdd(): Address;
  polynomialSubtract(): Address;
  polynomialNegate(): Address;
  polynomialMultiply(): Address;
  polynomialPower(exponent: number): Address;
  polynomialDivide(): Address;
  polynomialPseudoRemainder(variable: number): Address;
  polynomialDerivative(variable: number): Address;
  polynomialSubstitute(variable: number): Address;
  polynomialSlice(variable: number, low: number, high: number): Address;
  polynomialCollect(variable: number): Address;
  polynomialContent(): Address;
  polynomialReduce(): Address;
  polynomialGcd(): Address;
  polynomialResultant(variable: number): Address;
  fractionCancel(): Address;
  fractionSum(subtracts: number): Address;
  fractionProduct(): Address;
  fractionDerivative(variable: number): Address;
  fractionAt(variable: number): Address;
  modularFactors(): Address;
  liftFactors(variable: number, factorCount: number, digits: number): Address;
  contentParts(): Address;
  sparseModularFactors(variable: number): Address;
  sparseIntegerFactors(variable: number, imageCount: number, attempt: number): Address;
  seriesMultiply(order: number): Address;
  seriesInvert(order: number): Address;
  seriesApproximantCount(order: number): number;
  matrixNullSpace(rowCount: number, columnCount: number): Address;
  matrixRationalNullSpace(rowCount: number, columnCount: number): Address;
  idealGroebner(count: number, exactCheck: boolean): Address;
  idealNormalForms(count: number, basisSize: number): Address;
};

export type Operand = Image | Residues;

let compiled: Promise<WebAssembly.Module> | undefined;

export class Bridge {
  private view = new Int32Array(0);
  /** Where the first operand goes. */
  readonly base: number;

  private constructor(
    private readonly exports: Exports,
    private readonly deadline: Deadline,
  ) {
    this.base = exports.arenaBase() / 4;
  }

  static async load(deadline: Deadline): Promise<Bridge> {
    compiled ??= compileKernels();
    let bytes = new Uint8Array(0);
    const gmp = await loadGmp(deadline, () =>
      bytes.length > 0 ? bytes : (bytes = new Uint8Array(exports.memory.buffer)),
    );
    const host = {
      ...gmp,
      checkDeadline: (): void => deadline.check(),
      refuseExponent,
      refuseGroebnerDegree,
      refuseMemory,
    };
    // The instance's own exports, since the loader's wrappers cost time on every call.
    const exports = instantiateSync(await compiled, { host }).instance.exports as Exports;
    if (exports.INTERFACE_VERSION?.value !== INTERFACE_VERSION)
      throw new Error("the compiled kernels are older than their source: run `npm run build:kernels`");
    return new Bridge(exports, deadline);
  }

  /** A view is empty once the memory has grown under it. */
  get ints(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.exports.memory.buffer);
    return this.view;
  }

  private reserved(end: number): Int32Array {
    if (end <= this.view.length) return this.view;
    this.exports.reserve(4 * end);
    return this.ints;
  }

  /** Returns where the next operand goes. */
  writeImage(image: Image, at: number): number {
    image.write(this.reserved(at + image.size), at);
    return at + image.size;
  }

  private writeVector(vector: Residues, at: number): number {
    const end = at + ((vector.length + 2) & ~1);
    const ints = this.reserved(end);
    ints[at] = vector.length;
    for (let i = 0; i < vector.length; i++) ints[at + 1 + i] = vector[i];
    return end;
  }

  /** For operands that are written up to `end`. The caller then picks the kernel from the result. */
  begin(modulus: number, end: number): Exports {
    this.deadline.tick(end - this.base);
    this.exports.begin(4 * end, modulus);
    return this.exports;
  }

  call(modulus: number, operands: readonly Operand[]): Exports {
    let end = this.base;
    for (const operand of operands)
      end = operand instanceof Image ? this.writeImage(operand, end) : this.writeVector(operand, end);
    return this.begin(modulus, end);
  }

  image(address: Address): Image {
    return Image.read(this.ints, address >> 2);
  }

  /** A vector of residues, or a list of addresses. */
  vector(address: Address): number[] {
    const [ints, at] = [this.ints, address >> 2];
    const entries = new Array<number>(ints[at]);
    for (let i = 0; i < entries.length; i++) entries[i] = ints[at + 1 + i];
    return entries;
  }
}

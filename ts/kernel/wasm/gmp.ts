import { init } from "#gmp";
import type { GMPFunctions } from "gmp-wasm";
import type { Deadline } from "../deadline.js";

const KERNEL_LIMB_BYTES = 4;
/** Two of the kernels' limbs make one of GMP's. */
const GMP_LIMB_BYTES = 8;

type Operation = (out: number, a: number, aSize: number, b: number, bSize: number) => number;

/** The GMP functions that assembly/host.ts declares. */
export type GmpImports = Record<"gmpMultiply" | "gmpGcd" | "gmpDivide" | "gmpRemainder" | "gmpDenominator", Operation>;

let shared: Promise<{ binding: GMPFunctions }> | undefined;
/** Two operands, a result and two for scratch. They are made at the first operation, which may be what starts GMP. */
let [left, right, result, remainder, quotient] = [0, 0, 0, 0, 0];

function newRegister(gmp: GMPFunctions): number {
  const register = gmp.mpz_t();
  gmp.mpz_init(register);
  return register;
}

/** GMP has a memory of its own, so each operation copies limbs in from the kernels' memory and back. */
export async function loadGmp(deadline: Deadline, kernelBytes: () => Uint8Array): Promise<GmpImports> {
  const { binding: gmp } = await (shared ??= init());

  function write(register: number, address: number, size: number): void {
    const gmpSize = (size >> 1) + 1;
    const limbs = gmp.mpz_limbs_write(register, gmpSize);
    gmp.memView.setBigUint64(limbs + GMP_LIMB_BYTES * (gmpSize - 1), 0n);
    gmp.mem.set(kernelBytes().subarray(address, address + KERNEL_LIMB_BYTES * size), limbs);
    gmp.mpz_limbs_finish(register, gmpSize);
  }

  function operation(compute: () => boolean): Operation {
    return (out, a, aSize, b, bSize) => {
      deadline.tick(aSize + bSize);
      if (left === 0) [left, right, result, remainder, quotient] = Array.from({ length: 5 }, () => newRegister(gmp));
      write(left, a, aSize);
      write(right, b, bSize);
      if (!compute()) return -1;
      if (gmp.mpz_size(result) === 0) return 0;
      const [limbs, size] = [gmp.mpz_limbs_read(result), Math.ceil(gmp.mpz_sizeinbase(result, 2) / 32)];
      kernelBytes().set(gmp.mem.subarray(limbs, limbs + KERNEL_LIMB_BYTES * size), out);
      return size;
    };
  }

  /** Wang's reconstruction: Euclid's algorithm on the modulus and the residue, stopped half way. */
  function findDenominator(): void {
    const halfBits = gmp.mpz_sizeinbase(right, 2) / 2;
    gmp.mpz_set_ui(result, 1);
    gmp.mpz_set_ui(remainder, 0);
    while (gmp.mpz_sizeinbase(left, 2) > halfBits) {
      deadline.tick();
      gmp.mpz_tdiv_qr(quotient, right, right, left);
      gmp.mpz_addmul(remainder, quotient, result);
      gmp.mpz_swap(left, right);
      gmp.mpz_swap(remainder, result);
    }
  }

  return {
    gmpRemainder: operation(() => (gmp.mpz_tdiv_r(result, left, right), true)),
    gmpDenominator: operation(() => (findDenominator(), true)),
    gmpMultiply: operation(() => (gmp.mpz_mul(result, left, right), true)),
    gmpGcd: operation(() => (gmp.mpz_gcd(result, left, right), true)),
    gmpDivide: operation(() => (gmp.mpz_tdiv_qr(result, remainder, left, right), gmp.mpz_size(remainder) === 0)),
  };
}

// Big floats whose transcendental functions are MPFR's.
import type { GMPFunctions } from "gmp-wasm";
import type { Deadline } from "../kernel/deadline.js";
import { BigFloats, UNDEFINED, ZERO, type BigFloat, type Elementary } from "./big-floats.js";
import type { Reals } from "./reals.js";

const TO_NEAREST = 0;

type Operation = (result: number, ...operands: number[]) => unknown;

class MpfrFloats extends BigFloats {
  constructor(
    bits: number,
    private readonly gmp: GMPFunctions,
    deadline: Deadline,
  ) {
    super(bits, deadline);
  }

  private byMpfr(operation: Operation, ...operands: BigFloat[]): BigFloat {
    const { gmp } = this;
    this.deadline.check();
    if (operands.some(({ exponent }) => Number.isNaN(exponent))) return UNDEFINED;
    const integer = gmp.mpz_t();
    const [result, ...registers] = [ZERO, ...operands].map(() => gmp.mpfr_t());
    gmp.mpz_init(integer);
    for (const register of [result, ...registers]) gmp.mpfr_init2(register, this.bits + 2);
    operands.forEach(({ significand, exponent }, k) => {
      gmp.mpz_set_string(integer, significand.toString(16), 16);
      gmp.mpfr_set_z_2exp(registers[k], integer, exponent, TO_NEAREST);
    });
    operation(result, ...registers);
    const isNumber = gmp.mpfr_number_p(result) !== 0;
    const exponent = gmp.mpfr_get_z_2exp(integer, result);
    const significand = BigInt(gmp.mpz_to_string(integer, 10));
    for (const register of [result, ...registers]) {
      gmp.mpfr_clear(register);
      gmp.mpfr_t_free(register);
    }
    gmp.mpz_clear(integer);
    gmp.mpz_t_free(integer);
    return !isNumber ? UNDEFINED : significand === 0n ? ZERO : this.rounded(significand, exponent);
  }

  protected elementary(name: Elementary, a: BigFloat): BigFloat {
    return this.byMpfr((result, operand) => this.gmp[`mpfr_${name}`](result, operand, TO_NEAREST), a);
  }

  protected computePi(): BigFloat {
    return this.byMpfr((result) => this.gmp.mpfr_const_pi(result, TO_NEAREST));
  }

  atan2(y: BigFloat, x: BigFloat): BigFloat {
    return this.byMpfr((result, above, beside) => this.gmp.mpfr_atan2(result, above, beside, TO_NEAREST), y, x);
  }
}

let binding: Promise<GMPFunctions> | undefined;

/** The bundle is fetched at the first call. The result makes an arithmetic with the given number of bits. */
export async function loadBigFloats(deadline: Deadline): Promise<(bits: number) => Reals<BigFloat>> {
  const gmp = await (binding ??= import("#mpfr").then(
    // Node sees only a default export in the CommonJS file, and a bundler only named ones in the module.
    async ({ init, default: whole }) => (await (init ?? whole.init)()).binding,
  ));
  return (bits) => new MpfrFloats(bits, gmp, deadline);
}

// Hensel lifting in one variable, where the moduli outgrow a word.
import type { Deadline } from "../deadline.js";
import { inverseMod, mod } from "../integers.js";

/** Coefficients from the constant up, without trailing zeros. */
type BigDense = readonly bigint[];

/** Polynomials in one variable modulo m. Where m is not prime, a divisor's leading coefficient must be a unit. */
export class BigRing {
  constructor(
    readonly modulus: bigint,
    readonly deadline: Deadline,
  ) {}

  of(coefficients: readonly bigint[]): BigDense {
    const reduced = coefficients.map((c) => mod(c, this.modulus));
    while (reduced.at(-1) === 0n) reduced.pop();
    return reduced;
  }

  /** a + c·b. */
  plusMultiple(a: BigDense, b: BigDense, c: bigint): BigDense {
    return this.of(Array.from({ length: Math.max(a.length, b.length) }, (_, i) => (a[i] ?? 0n) + c * (b[i] ?? 0n)));
  }

  add(a: BigDense, b: BigDense): BigDense {
    return this.plusMultiple(a, b, 1n);
  }

  sub(a: BigDense, b: BigDense): BigDense {
    return this.plusMultiple(a, b, -1n);
  }

  mul(a: BigDense, b: BigDense): BigDense {
    const product = new Array<bigint>(Math.max(0, a.length + b.length - 1)).fill(0n);
    for (let i = 0; i < a.length; i++) {
      this.deadline.tick();
      for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
    }
    return this.of(product);
  }

  divide(a: BigDense, b: BigDense): [quotient: BigDense, remainder: BigDense] {
    const rest = [...a];
    const quotient = new Array<bigint>(Math.max(0, a.length - b.length + 1));
    const unit = inverseMod(b[b.length - 1], this.modulus, () => this.deadline.tick());
    for (let k = quotient.length - 1; k >= 0; k--) {
      this.deadline.tick();
      quotient[k] = mod(rest[k + b.length - 1] * unit, this.modulus);
      for (let j = 0; j < b.length - 1; j++) rest[k + j] -= quotient[k] * b[j];
    }
    return [quotient, this.of(rest.slice(0, b.length - 1))];
  }

  mulMod(a: BigDense, b: BigDense, modulus: BigDense): BigDense {
    return this.divide(this.mul(a, b), modulus)[1];
  }

  monic(a: BigDense): BigDense {
    return a.length === 0 ? a : this.mul(a, [inverseMod(a[a.length - 1], this.modulus, () => this.deadline.tick())]);
  }

  /** The inverse of a, which is prime to the modulus. */
  inverse(a: BigDense, modulus: BigDense): BigDense {
    let [previous, rest] = [modulus, this.divide(a, modulus)[1]];
    let [previousCofactor, cofactor]: BigDense[] = [[], [1n]];
    while (rest.length > 1) {
      const [quotient, remainder] = this.divide(previous, rest);
      [previous, rest] = [rest, remainder];
      [previousCofactor, cofactor] = [cofactor, this.sub(previousCofactor, this.mul(quotient, cofactor))];
    }
    return this.mul(cofactor, [inverseMod(rest[0], this.modulus, () => this.deadline.tick())]);
  }
}

/** Quadratic lifting down a binary tree, for an f that is monic modulo `target`, a power of the field's prime. */
export function henselLift(field: BigRing, f: BigDense, factors: readonly BigDense[], target: bigint): BigDense[] {
  if (factors.length === 1) return [f];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  let [g, h] = halves.map((half) => half.reduce((a, b) => field.mul(a, b)));
  let inverse = field.inverse(g, h);
  for (let modulus = field.modulus; modulus < target;) {
    modulus = modulus * modulus < target ? modulus * modulus : target;
    const ring = new BigRing(modulus, field.deadline);
    h = ring.add(h, ring.mulMod(ring.sub(f, ring.mul(g, h)), inverse, h));
    [g] = ring.divide(f, h);
    inverse = ring.mulMod(inverse, ring.sub([2n], ring.mulMod(g, inverse, h)), h);
  }
  return [...henselLift(field, g, halves[0], target), ...henselLift(field, h, halves[1], target)];
}

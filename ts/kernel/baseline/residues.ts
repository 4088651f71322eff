// Residues modulo a prime below 2^31, in plain numbers and typed arrays. A product has up to 62 bits, so a double
// estimates its quotient by the prime, and 32-bit arithmetic gives the remainder exactly.
import type { Deadline } from "../deadline.js";

export class WordField {
  private readonly reciprocal: number;

  constructor(
    readonly prime: number,
    readonly deadline: Deadline,
  ) {
    this.reciprocal = 1 / prime;
  }

  of(value: bigint): number {
    const rest = Number(value % BigInt(this.prime));
    return rest < 0 ? rest + this.prime : rest;
  }

  sub(a: number, b: number): number {
    return a - b + (this.prime & ((a - b) >> 31));
  }

  neg(a: number): number {
    return this.sub(0, a);
  }

  add(a: number, b: number): number {
    return this.sub(a, this.prime - b);
  }

  mul(a: number, b: number): number {
    const rest = (Math.imul(a, b) - Math.imul(a * b * this.reciprocal + 0.5, this.prime)) | 0;
    return rest + (this.prime & (rest >> 31));
  }

  pow(base: number, exponent: number): number {
    let result = 1;
    for (; exponent > 0; exponent >>>= 1, base = this.mul(base, base))
      if (exponent & 1) result = this.mul(result, base);
    return result;
  }

  /** For a ≠ 0. */
  inverse(a: number): number {
    let [b, cofactor, previous] = [this.prime, 1, 0];
    while (a > 1) {
      const quotient = Math.floor(b / a);
      const [rest, next] = [b - quotient * a, previous - quotient * cofactor];
      b = a;
      a = rest;
      previous = cofactor;
      cofactor = next;
    }
    return cofactor < 0 ? cofactor + this.prime : cofactor;
  }

  /** 1, x, …, x^degree. */
  powers(x: number, degree: number): Int32Array {
    const table = new Int32Array(degree + 1).fill(1);
    for (let e = 1; e <= degree; e++) table[e] = this.mul(table[e - 1], x);
    return table;
  }

  /** target[at + i] += c·source[from + i], for `count` entries. The source may overlap the target from above. */
  addScaled(
    target: Int32Array,
    at: number,
    c: number,
    source: Int32Array,
    from = 0,
    count = source.length - from,
  ): void {
    this.deadline.tick(count);
    for (let i = 0; i < count; i++) target[at + i] = this.add(target[at + i], this.mul(c, source[from + i]));
  }

  scaled(vector: Int32Array, c: number): Int32Array {
    const result = new Int32Array(vector.length);
    this.addScaled(result, 0, c, vector);
    return result;
  }
}

// The modular core of factorization.
import { Random } from "../random.js";
import { DenseRing, type Dense } from "./dense.js";

/** Cantor and Zassenhaus, for a monic squarefree f modulo a prime. */
export function factorModular(ring: DenseRing, f: Dense): Dense[] {
  const random = new Random();
  const xToTheP = ring.powMod([0n, 1n], ring.modulus, f);
  const powers: Dense[] = [[1n]];
  while (powers.length < f.length - 1) powers.push(ring.mulMod(powers[powers.length - 1], xToTheP, f));

  /** a^p mod g, for a divisor g of f. */
  function frobenius(a: Dense, g: Dense): Dense {
    const sum = new Array<bigint>(f.length).fill(0n);
    a.forEach((c, i) => powers[i].forEach((entry, j) => (sum[j] += c * entry)));
    return ring.divide(ring.of(sum), g)[1];
  }

  function splitEqualDegree(g: Dense, degree: number): Dense[] {
    while (g.length - 1 > degree) {
      let power = ring.of(g.slice(1).map(() => BigInt(random.below(Number(ring.modulus)))));
      let trace = power;
      for (let k = 1; k < degree; k++) trace = ring.add(trace, (power = frobenius(power, g)));
      const part = ring.gcd(g, ring.modulus === 2n ? trace : ring.sub(ring.powMod(trace, ring.modulus >> 1n, g), [1n]));
      if (part.length > 1 && part.length < g.length)
        return [part, ring.divide(g, part)[0]].flatMap((h) => splitEqualDegree(h, degree));
    }
    return [g];
  }

  const factors: Dense[] = [];
  let [rest, power]: Dense[] = [f, [0n, 1n]];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    power = frobenius(power, rest);
    const part = ring.gcd(rest, ring.sub(power, [0n, 1n]));
    if (part.length > 1) factors.push(...splitEqualDegree(part, degree));
    [rest] = ring.divide(rest, part);
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}

/** Quadratic lifting down a binary tree, for an f that is monic modulo `target`, a power of the field's prime. */
export function henselLift(field: DenseRing, f: Dense, factors: readonly Dense[], target: bigint): Dense[] {
  if (factors.length === 1) return [f];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  let [g, h] = halves.map((half) => half.reduce((a, b) => field.mul(a, b)));
  let inverse = field.inverse(g, h);
  for (let modulus = field.modulus; modulus < target;) {
    modulus = modulus * modulus < target ? modulus * modulus : target;
    const ring = new DenseRing(modulus, field.deadline);
    h = ring.add(h, ring.mulMod(ring.sub(f, ring.mul(g, h)), inverse, h));
    [g] = ring.divide(f, h);
    inverse = ring.mulMod(inverse, ring.sub([2n], ring.mulMod(g, inverse, h)), h);
  }
  return [...henselLift(field, g, halves[0], target), ...henselLift(field, h, halves[1], target)];
}

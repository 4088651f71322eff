// Factorization of a monic squarefree polynomial modulo a prime: by degree, then by Cantor and Zassenhaus.
import { Random } from "../random.js";
import { trimmed, type Dense, type DenseRing } from "./dense.js";

export function factorModular(ring: DenseRing, f: Dense): Dense[] {
  const { field } = ring;
  const random = new Random();
  const [one, x] = [Int32Array.of(1), Int32Array.of(0, 1)];
  const xToTheP = ring.powMod(x, field.prime, f);
  const powers: Dense[] = [one];
  while (powers.length < f.length - 1) powers.push(ring.mulMod(powers[powers.length - 1], xToTheP, f));

  /** a^p mod g, for a divisor g of f. */
  function frobenius(a: Dense, g: Dense): Dense {
    const sum = new Int32Array(f.length);
    a.forEach((c, i) => field.addScaled(sum, 0, c, powers[i]));
    return ring.divide(trimmed(sum), g)[1];
  }

  function splitEqualDegree(g: Dense, degree: number): Dense[] {
    while (g.length - 1 > degree) {
      let power = trimmed(g.slice(1).map(() => random.below(field.prime)));
      let trace = power;
      for (let k = 1; k < degree; k++) trace = ring.plusMultiple(trace, (power = frobenius(power, g)), 1);
      const part = ring.gcd(g, field.prime === 2 ? trace : ring.sub(ring.powMod(trace, field.prime >> 1, g), one));
      if (part.length > 1 && part.length < g.length)
        return [part, ring.divide(g, part)[0]].flatMap((h) => splitEqualDegree(h, degree));
    }
    return [g];
  }

  const factors: Dense[] = [];
  let [rest, power]: Dense[] = [f, x];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    power = frobenius(power, rest);
    const part = ring.gcd(rest, ring.sub(power, x));
    if (part.length > 1) factors.push(...splitEqualDegree(part, degree));
    [rest] = ring.divide(rest, part);
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}

// Seeded generators. A failing case is found again by its seed.
import { Random } from "../../build/ts/kernel/random.js";

/** Runs `check` for the seeds 1 … count. SEEDS multiplies the count, for a longer search. */
export function forSeeds(count, check) {
  for (let seed = 1; seed <= count * Number(process.env.SEEDS ?? 1); seed++) {
    try {
      check(new Random(Math.imul(seed, 0x2545f491)), seed);
    } catch (error) {
      error.message += ` (seed ${seed})`;
      throw error;
    }
  }
}

export function pick(random, choices) {
  return choices[random.below(choices.length)];
}

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** Often all ones or a power of two, where carries and overflows happen. */
export function randomInteger(random, bits) {
  let value = 0n;
  for (let known = 0; known < bits; known += 32) value = (value << 32n) | BigInt(random.below(2 ** 32));
  const top = 1n << BigInt(bits);
  value = pick(random, [value % top, value % top, value % top, top - 1n, top]);
  return random.below(2) ? value : -value;
}

export function randomTerms(random, { variables = [0, 1, 2], degree = 3, terms = 5, bits = 4 } = {}) {
  const byMonomial = new Map();
  for (let i = 0; i < terms; i++) {
    const exponents = times(Math.max(-1, ...variables) + 1, (v) =>
      variables.includes(v) ? random.below(degree + 1) : 0,
    );
    byMonomial.set(exponents.join(), { exponents, coefficient: randomInteger(random, bits) });
  }
  return [...byMonomial.values()];
}

export function randomPolynomial(ring, random, shape) {
  return ring.fromTerms(randomTerms(random, shape));
}

/** One in which the first of the shape's variables occurs. */
export function randomNonConstant(ring, random, shape = {}) {
  for (;;) {
    const polynomial = randomPolynomial(ring, random, shape);
    if (polynomial.has(shape.variables?.[0] ?? 0)) return polynomial;
  }
}

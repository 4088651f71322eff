// Seeded equations that a sparse algebraic function solves, of the size that people type.
import type { Engine, Polynomial, PolynomialRing } from "../../ts/api/index.js";
import { Random } from "../../ts/kernel/random.js";
import type { Entry } from "./problems.js";

const PROBLEM_COUNT = 100;
/** A longer equation is drawn again. */
export const MAX_TERMS = 60;

/** A sum of this many of the monomials, with small coefficients. */
export function sparse(random: Random, monomials: readonly string[], count: number): string {
  const left = [...monomials];
  return Array.from(
    { length: count },
    () => `(${random.around(3) || 1})*${left.splice(random.below(left.length), 1)[0]}`,
  ).join(" + ");
}

/** The relation that makes the unknown a polynomial, a ratio, a sum of the two, or a polynomial plus a square root. */
export function sparseRelation(random: Random, unknown: string, monomials: readonly string[]): string {
  const some = (count: number): string => `(${sparse(random, monomials, count)})`;
  return [
    () => `${unknown} - ${some(3)}`,
    () => `${unknown}*${some(2)} - ${some(2)}`,
    () => `(${unknown} - ${some(1)})*${some(2)} - ${some(1)}`,
    () => `(${unknown} - ${some(1)})^2 - ${some(2)}`,
  ][random.below(4)]();
}

/** What is left of a relation and its derivatives without the eliminated names, where its derivative in the unknown is not 0. */
export function eliminant(
  ring: PolynomialRing,
  relations: readonly Polynomial[],
  unknown: string,
  eliminated: readonly string[],
): Polynomial | null {
  if (relations[0].factor().factors.reduce((count, { exponent }) => count + exponent, 0) !== 1) return null;
  const regular = relations[0].derivative(unknown).mul(ring.parse("w")).sub(ring.parse("1"));
  const [equation, ...more] = ring.eliminate([...relations, regular], ["w", ...eliminated]);
  return equation !== undefined && more.length === 0 && equation.termCount <= MAX_TERMS ? equation : null;
}

/** `make` gives null to draw again. */
export function drawn(
  engine: Engine,
  make: (engine: Engine, random: Random) => Omit<Entry, "id"> | null,
  count = PROBLEM_COUNT,
  seed = 1,
): Entry[] {
  const random = new Random(seed);
  const entries: Entry[] = [];
  while (entries.length < count) {
    const entry = make(engine, random);
    if (entry !== null && entries.every(({ equation }) => equation !== entry.equation))
      entries.push({ id: entries.length + 1, ...entry });
  }
  return entries;
}

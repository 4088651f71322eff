// The change of order of Faugère, Gianni, Lazard and Mora, for an ideal with finitely many zeros. Monomials are taken
// in the new order, and each linear relation among their normal forms is an element of the new basis. A prime shows
// which monomials those are; one exact null space then gives the relations, and proves that the prime was right.
import type { NormalForm, Ring } from "../../kernel/kernels.js";
import { dividesMonomial, leadingTerm, normalizedIn, sortKey, type MonomialOrder } from "../../kernel/order.js";
import { compareExponents, type Polynomial } from "../../kernel/polynomial.js";
import { PrimeField } from "../fields/prime-field.js";
import { largePrime } from "../modular/specialize.js";

interface Visited {
  exponents: readonly number[];
  form: NormalForm;
  /** The remainder's coefficients, by the number of their monomial. */
  coordinates: Map<number, bigint>;
  isLeading: boolean;
}

/** An echelon form modulo a prime that grows a row at a time. */
class Span {
  private readonly rows: { pivot: number; entries: number[] }[] = [];

  constructor(private readonly field: PrimeField) {}

  /** False if the vector was in the span already. */
  add(coordinates: Map<number, bigint>, dimension: number): boolean {
    const { field } = this;
    const vector = Array.from({ length: dimension }, (_, k) => field.integer(coordinates.get(k) ?? 0n));
    for (const { pivot, entries } of this.rows) {
      const factor = vector[pivot];
      for (let k = pivot; k < entries.length && factor !== 0; k++)
        vector[k] = field.sub(vector[k], field.mul(factor, entries[k]));
    }
    const pivot = vector.findIndex((entry) => entry !== 0);
    if (pivot < 0) return false;
    const unit = field.inv(vector[pivot]);
    this.rows.push({ pivot, entries: vector.map((entry) => field.mul(entry, unit)) });
    return true;
  }
}

function reducedForm(ring: Ring, { remainder, scale }: NormalForm): NormalForm {
  const common = ring.modulus === 0 ? ring.kernels.integerGcd(remainder.content(), scale) : scale;
  return { remainder: remainder.divExact(ring.constant(common)), scale: scale / common };
}

function walk(
  ring: Ring,
  basis: readonly Polynomial[],
  from: MonomialOrder,
  to: MonomialOrder,
  field: PrimeField,
): { visited: Visited[]; dimension: number } {
  const variables = to.flat();
  const numbers = new Map<string, number>();
  const span = new Span(field);
  const visited: Visited[] = [];
  let queue = [{ exponents: new Array<number>(Math.max(...variables) + 1).fill(0), multiple: ring.one, scale: 1n }];
  for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
    const { exponents } = next;
    const [{ remainder, scale }] = ring.kernels.normalForms([next.multiple], basis, from);
    const form = reducedForm(ring, { remainder, scale: scale * next.scale });
    const coordinates = new Map(
      form.remainder.terms().map((term) => {
        const name = term.exponents.join();
        return [numbers.get(name) ?? numbers.set(name, numbers.size).size - 1, term.coefficient];
      }),
    );
    const isLeading = !span.add(coordinates, numbers.size);
    visited.push({ exponents, form, coordinates, isLeading });
    if (isLeading) {
      queue = queue.filter((item) => !dividesMonomial(exponents, item.exponents));
      continue;
    }
    for (const v of variables) {
      const raised = exponents.with(v, exponents[v] + 1);
      const isKnown = queue.some((item) => compareExponents(item.exponents, raised) === 0);
      if (isKnown || visited.some((item) => item.isLeading && dividesMonomial(item.exponents, raised))) continue;
      queue.push({ exponents: raised, multiple: form.remainder.mul(ring.variable(v)), scale: form.scale });
    }
    queue.sort((a, b) => compareExponents(sortKey(to, b.exponents), sortKey(to, a.exponents)));
  }
  return { visited, dimension: numbers.size };
}

export function convertByFglm(
  ring: Ring,
  basis: readonly Polynomial[],
  from: MonomialOrder,
  to: MonomialOrder,
): Polynomial[] {
  const { kernels, modulus } = ring;
  for (let attempt = 0; ; attempt++) {
    const { visited, dimension } = walk(ring, basis, from, to, new PrimeField(kernels, modulus || largePrime(attempt)));
    const rows = Array.from({ length: dimension }, (_, k) =>
      visited.map(({ coordinates }) => coordinates.get(k) ?? 0n),
    );
    const relations =
      modulus === 0
        ? kernels.integerNullSpace(rows, visited.length)
        : kernels
            .nullSpace(
              rows.map((row) => row.map(Number)),
              visited.length,
              modulus,
            )
            .map((vector) => vector.map(BigInt));
    const leading = visited.filter(({ isLeading }) => isLeading);
    const result = relations.map((weights) =>
      ring.fromTerms(visited.map(({ exponents, form }, j) => ({ exponents, coefficient: weights[j] * form.scale }))),
    );
    const asPredicted =
      result.length === leading.length &&
      result.every((p, k) => compareExponents(leadingTerm(p, to).exponents, leading[k].exponents) === 0);
    if (asPredicted) return result.map((p) => normalizedIn(p, to));
  }
}

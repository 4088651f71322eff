// A space of vectors has bases that stay independent modulo every prime, and those have small entries. Echelon
// bases do not: their entries are ratios of minors.
import { extendedGcd } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import type { Fraction } from "../fields/fraction.js";
import { dot, ownColumn, transpose, type Matrix } from "../linear/matrix.js";
import { linearRelations, withoutDenominators } from "../linear/relations.js";
import type { Tower } from "../fields/tower.js";
import { fromCoefficients, remainder } from "./univariate.js";

function integerDot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, entry, k) => sum + entry * b[k], 0n);
}

function minusMultiple(a: readonly bigint[], b: readonly bigint[], factor: bigint): bigint[] {
  return a.map((entry, k) => entry - factor * b[k]);
}

/** The vector over its content, and a functional that is 1 on that. */
function primitiveWithDual(vector: readonly bigint[]): [primitive: bigint[], dual: bigint[]] {
  let [content, dual] = [0n, vector.map(() => 0n)];
  vector.forEach((entry, k) => {
    if (entry === 0n || (content !== 0n && entry % content === 0n)) return;
    const [common, s, t] = extendedGcd(content, entry);
    [content, dual] = [common, dual.map((d, j) => (j === k ? t : s * d))];
  });
  return [vector.map((entry) => entry / content), dual];
}

/** A basis of all the integer vectors in the span. */
function saturated(vectors: readonly (readonly bigint[])[]): bigint[][] {
  const found: [vector: bigint[], dual: bigint[]][] = [];
  for (const vector of vectors) {
    found.push(
      primitiveWithDual(
        found.reduce((rest, [other, dual]) => minusMultiple(rest, other, integerDot(dual, rest)), vector),
      ),
    );
  }
  return found.map(([vector]) => vector);
}

/** Gauss's reduction on each pair, which is nearly optimal for two or three vectors. */
function shortened(field: Tower, vectors: bigint[][]): bigint[][] {
  for (let changed = true; changed;) {
    field.ring.kernels.deadline.tick();
    changed = false;
    for (const [i, j] of [...vectors.keys()].flatMap((a) =>
      [...vectors.keys()].filter((b) => b !== a).map((b) => [a, b]),
    )) {
      const [product, norm] = [integerDot(vectors[i], vectors[j]), integerDot(vectors[j], vectors[j])];
      const factor = (2n * product + (product < 0n ? 1n - norm : norm - 1n)) / (2n * norm);
      if (factor !== 0n) [vectors[i], changed] = [minusMultiple(vectors[i], vectors[j], factor), true];
    }
  }
  return vectors;
}

/**
 * The polynomial combinations of least degree (a Popov basis) whose entries are polynomials in x. A few random sums
 * of the entries stand for all of them; if they mislead, the result is still a basis.
 */
function leastDegreeBasis(field: Tower, vectors: Matrix<Fraction>, x: Variable): Matrix<Fraction> {
  const rank = vectors.length;
  const random = new Random();
  const mixtures = Array.from({ length: rank }, () => vectors[0].map(() => field.integer(random.around(20))));
  return field.pool.withScratch((index) => {
    const mixed = vectors.map((vector) =>
      fromCoefficients(
        field,
        mixtures.map((weights) => dot(field, vector, weights)),
        index,
      ),
    );
    const [modulus, ...first] = withoutDenominators(field, [field.one, ...mixed]);
    if (!modulus.has(x)) return vectors;
    const multiples = first.map((f) => remainder(f, modulus, x));
    for (let degree = Math.ceil(modulus.degree(x) / rank); ; degree = Math.ceil(1.5 * degree)) {
      while (multiples.length < rank * (degree + 1))
        multiples.push(remainder(multiples[multiples.length - rank].mul(field.variable(x)), modulus, x));
      const relations = linearRelations(field, multiples, [index, x]);
      const least = vectors.map((_, i) => relations.find((relation) => ownColumn(field, relation) % rank === i));
      if (!least.every((relation) => relation !== undefined)) continue;
      const columns = transpose(vectors, vectors[0].length);
      return least.map((relation) => {
        const weights = vectors.map((_, i) =>
          fromCoefficients(
            field,
            relation.filter((_entry, k) => k % rank === i),
            x,
          ),
        );
        return columns.map((column) => dot(field, weights, column));
      });
    }
  });
}

/** Another basis of the span of an echelon basis, without denominators. `x` is the variable whose degrees matter most. */
export function smallBasis(field: Tower, vectors: Matrix<Fraction>, x: Variable | undefined): Fraction[][] {
  const variables = field.freeVariablesOf(vectors.flat());
  const main = x !== undefined && variables.includes(x) ? x : variables.at(0);
  const basis = (main === undefined ? vectors : leastDegreeBasis(field, vectors, main)).map((vector) =>
    withoutDenominators(field, vector),
  );
  if (!basis.every((vector) => vector.every((entry) => entry.isNumber))) return basis;
  const integers = saturated(basis.map((vector) => vector.map(({ num }) => num.leadingCoefficient)));
  return shortened(field, integers).map((vector) => vector.map((entry) => field.integer(entry)));
}

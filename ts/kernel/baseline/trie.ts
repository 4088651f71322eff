import { denseLength } from "../errors.js";
import { compareExponents, exponentOf, type Polynomial, type Variable } from "../polynomial.js";
import type { WordField } from "./residues.js";

/** The distinct prefixes of one length among the exponent vectors: each one's last exponent, and the rest of it. */
interface Level {
  readonly exponents: number[];
  readonly parents: number[];
  degree: number;
}

/**
 * A polynomial's monomials, arranged for evaluating one variable after another from the last. A vector of residues
 * on the nodes of level k is a polynomial in the variables 0 … k of the list, which has every one that occurs.
 */
export class Trie {
  readonly levels: Level[];
  private readonly coefficients: bigint[];

  constructor(polynomial: Polynomial, variables: readonly Variable[]) {
    const terms = polynomial
      .terms()
      .map((term) => ({ key: variables.map((v) => exponentOf(term, v)), coefficient: term.coefficient }))
      .sort((a, b) => compareExponents(b.key, a.key));
    this.coefficients = terms.map(({ coefficient }) => coefficient);
    this.levels = variables.map((v) => ({ exponents: [], parents: [], degree: denseLength(polynomial.degree(v)) - 1 }));
    for (const [i, { key }] of terms.entries()) {
      const first = i === 0 ? 0 : key.findIndex((e, k) => e !== terms[i - 1].key[k]);
      for (let k = first; k < key.length; k++) {
        this.levels[k].exponents.push(key[k]);
        this.levels[k].parents.push(k === 0 ? 0 : this.levels[k - 1].parents.length - 1);
      }
    }
  }

  /** The vector of the last level. */
  residues(field: WordField): Int32Array {
    field.deadline.tick(this.coefficients.length);
    return new Int32Array(this.coefficients.map((c) => field.of(c)));
  }

  /** Gives variable k a value, which takes a vector of level k to one of level k − 1. */
  evaluate(field: WordField, k: number, vector: Int32Array, value: number): Int32Array {
    const { exponents, parents, degree } = this.levels[k];
    const [table, result] = [field.powers(value, degree), new Int32Array(this.levels[k - 1].parents.length)];
    field.deadline.tick(vector.length + degree);
    for (let i = 0; i < vector.length; i++)
      result[parents[i]] = field.add(result[parents[i]], field.mul(vector[i], table[exponents[i]]));
    return result;
  }

  /** For each node of a level, its exponent of variable 0, and the value of the rest of its monomial at the point. */
  monomials(field: WordField, level: number, point: readonly number[]): { mains: Int32Array; values: Int32Array } {
    let mains = new Int32Array(this.levels[0].exponents);
    let values = mains.map(() => 1);
    for (let k = 1; k <= level; k++) {
      const { exponents, parents, degree } = this.levels[k];
      const [table, above] = [field.powers(point[k], degree), { mains, values }];
      mains = new Int32Array(parents.map((parent) => above.mains[parent]));
      values = new Int32Array(parents.map((parent, i) => field.mul(above.values[parent], table[exponents[i]])));
    }
    return { mains, values };
  }

  /** A vector of level 0 as dense coefficients, up to that level's degree. */
  scatter(vector: Int32Array): Int32Array {
    const { exponents, degree } = this.levels[0];
    const coefficients = new Int32Array(degree + 1);
    for (let i = 0; i < vector.length; i++) coefficients[exponents[i]] = vector[i];
    return coefficients;
  }
}

/** Exponents by a trie's variables, as exponents by variable. */
export function unlisted(key: readonly number[], variables: readonly Variable[]): number[] {
  const exponents = new Array<number>(Math.max(...variables) + 1).fill(0);
  for (const [k, v] of variables.entries()) exponents[v] = key[k];
  return exponents;
}

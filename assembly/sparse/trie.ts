import { spend } from "../deadline";
import { residue } from "../integer/integer";
import { Block } from "../memory/block";
import { embed, isExtension, mulAddMod, mulMod, prime, reduce } from "../modular/field";
import { powers } from "../modular/vector";
import { orderByExponent } from "./collect";
import { Polynomial } from "./polynomial";

/** The distinct prefixes of one length among a polynomial's exponent vectors. */
export class Level {
  count: i32 = 0;
  degree: i32 = 0;
  /** For each node, the last exponent of its prefix, and the node of the rest on the level before. */
  exponents: Block<i32>;
  parents: Block<i32>;

  constructor(capacity: i32) {
    this.exponents = Block.allocate<i32>(capacity);
    this.parents = Block.allocate<i32>(capacity);
  }
}

/**
 * A polynomial's monomials, arranged for evaluating one variable after another from the last. A vector of residues
 * on the nodes of level k is a polynomial in the variables 0 … k of the list.
 */
export class Trie {
  levels: Block<Level>;
  private order: Block<i32>;

  /** `variables` is a main variable, then in rising order every other that occurs. */
  constructor(private polynomial: Polynomial, variables: i32[]) {
    const depth = variables.length;
    const order = orderByExponent(polynomial, variables[0]);
    const levels = Block.allocate<Level>(depth);
    this.order = order;
    this.levels = levels;
    spend(<i64>depth * polynomial.length);
    for (let k = 0; k < depth; k++) levels[k] = new Level(polynomial.length);
    for (let i = 0; i < polynomial.length; i++) {
      let branched = i == 0;
      for (let k = 0, parent = 0; k < depth; k++) {
        const level = levels[k];
        const exponent = polynomial.exponent(order[i], variables[k]);
        branched = branched || exponent != level.exponents[level.count - 1];
        if (branched) {
          level.exponents[level.count] = exponent;
          level.parents[level.count++] = parent;
          level.degree = max(level.degree, exponent);
        }
        parent = level.count - 1;
      }
    }
  }

  /** The coefficients in the current field: the vector of the last level. */
  residues(): Block<u32> {
    const p = this.polynomial;
    const result = Block.allocate<u32>(p.length);
    spend(p.length);
    for (let i = 0; i < p.length; i++) result[i] = embed(residue(p.coefficients[this.order[i]], prime));
    return result;
  }

  /** Gives variable k a value, which takes a vector of level k to one of level k − 1. */
  evaluate(k: i32, vector: Block<u32>, value: u32): Block<u32> {
    const level = this.levels[k];
    const table = powers(value, level.degree);
    const result = Block.allocate<u32>(this.levels[k - 1].count);
    const parents = level.parents;
    const exponents = level.exponents;
    const count = level.count;
    const multiple = <u64>prime << 32;
    spend(count);
    if (isExtension()) {
      result.fill(0, this.levels[k - 1].count);
      for (let node = 0; node < count; node++) result[parents[node]] = mulAddMod(vector[node], table[exponents[node]], result[parents[node]]);
      return result;
    }
    for (let node = 0, parent = 0; node < count; parent++) {
      let sum: u64 = 0;
      do {
        sum += <u64>vector[node] * table[exponents[node]];
        sum = min(sum, sum - multiple);
        node++;
      } while (node < count && parents[node] == parent);
      result[parent] = reduce(sum);
    }
    return result;
  }

  /** The values of the monomials of level k, given those of level k − 1 and a value of variable k. */
  extendMonomials(k: i32, parentValues: Block<u32>, value: u32): Block<u32> {
    const level = this.levels[k];
    const table = powers(value, level.degree);
    const result = Block.allocate<u32>(level.count);
    for (let node = 0; node < level.count; node++) {
      result[node] = mulMod(parentValues[level.parents[node]], table[level.exponents[node]]);
    }
    return result;
  }

  /** Writes a vector of level 0 as dense coefficients, up to that level's degree. */
  scatter(vector: Block<u32>, coefficients: Block<u32>): void {
    const level = this.levels[0];
    coefficients.fill(0, level.degree + 1);
    for (let node = 0; node < level.count; node++) coefficients[level.exponents[node]] = vector[node];
  }
}

/** The list that a Trie takes, for two polynomials with these degrees. */
export function variablesFrom(main: i32, aDegrees: Block<i32>, bDegrees: Block<i32>, variableCount: i32): i32[] {
  const variables = [main];
  for (let v = 0; v < variableCount; v++) if (v != main && (aDegrees[v] > 0 || bDegrees[v] > 0)) variables.push(v);
  return variables;
}

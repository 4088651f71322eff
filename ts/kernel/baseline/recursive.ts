// Polynomials in recursive form: a polynomial in its first variable, whose coefficients are polynomials in later ones.
import type { Deadline } from "../deadline.js";
import { MAX_EXPONENT, refuseExponent } from "../errors.js";
import { inverseMod, mod } from "../integers.js";
import type { Term, Variable } from "../polynomial.js";

export type Node = bigint | Branch;
export type NodePart = readonly [exponent: number, coefficient: Node];

/** The exponents descend, the first is positive, and no coefficient is zero. */
export interface Branch {
  readonly variable: Variable;
  readonly parts: readonly NodePart[];
}

function firstVariable(node: Node): Variable {
  return typeof node === "bigint" ? Infinity : node.variable;
}

/** For a variable that no variable of the node precedes. */
function partsIn(node: Node, variable: Variable): readonly NodePart[] {
  return typeof node !== "bigint" && node.variable === variable ? node.parts : node === 0n ? [] : [[0, node]];
}

export function branch(variable: Variable, descending: readonly NodePart[]): Node {
  const parts = descending.filter((part) => part[1] !== 0n);
  if (parts.length === 0) return 0n;
  if (parts[0][0] > MAX_EXPONENT) refuseExponent();
  return parts[0][0] === 0 ? parts[0][1] : { variable, parts };
}

/** The terms descend, and agree in the variables before this one. */
export function fromTerms(terms: readonly Term[], variable: Variable = 0): Node {
  if (terms.length === 0) return 0n;
  if (variable >= terms[0].exponents.length) return terms[0].coefficient;
  const groups = new Map<number, Term[]>();
  for (const term of terms) {
    const exponent = term.exponents[variable] ?? 0;
    if (groups.get(exponent)?.push(term) === undefined) groups.set(exponent, [term]);
  }
  return branch(
    variable,
    [...groups].map(([exponent, group]) => [exponent, fromTerms(group, variable + 1)]),
  );
}

export function toTerms(node: Node, exponents: readonly number[] = [], terms: Term[] = []): Term[] {
  if (typeof node === "bigint") {
    if (node !== 0n) terms.push({ exponents, coefficient: node });
    return terms;
  }
  const padding = new Array<number>(node.variable - exponents.length).fill(0);
  for (const [exponent, coefficient] of node.parts) {
    toTerms(coefficient, exponent === 0 ? exponents : [...exponents, ...padding, exponent], terms);
  }
  return terms;
}

export function nodesEqual(a: Node, b: Node): boolean {
  if (typeof a === "bigint" || typeof b === "bigint") return a === b;
  if (a.variable !== b.variable || a.parts.length !== b.parts.length) return false;
  return a.parts.every(
    ([exponent, coefficient], i) => exponent === b.parts[i][0] && nodesEqual(coefficient, b.parts[i][1]),
  );
}

/** Rewrites the parts in one variable, wherever in the tree it stands. */
export function mapParts(node: Node, variable: Variable, rewrite: (parts: readonly NodePart[]) => NodePart[]): Node {
  if (typeof node === "bigint" || node.variable >= variable) return branch(variable, rewrite(partsIn(node, variable)));
  return branch(
    node.variable,
    node.parts.map(([exponent, coefficient]) => [exponent, mapParts(coefficient, variable, rewrite)]),
  );
}

export function collect(node: Node, variable: Variable): readonly NodePart[] {
  if (typeof node === "bigint" || node.variable >= variable) return partsIn(node, variable);
  const groups = new Map<number, NodePart[]>();
  for (const [outer, coefficient] of node.parts) {
    for (const [exponent, inner] of collect(coefficient, variable)) {
      if (groups.get(exponent)?.push([outer, inner]) === undefined) groups.set(exponent, [[outer, inner]]);
    }
  }
  return [...groups].sort((a, b) => b[0] - a[0]).map(([exponent, parts]) => [exponent, branch(node.variable, parts)]);
}

/** Schoolbook arithmetic over Z, or modulo a prime. */
export class Arithmetic {
  constructor(
    private readonly modulus: bigint,
    private readonly deadline: Deadline,
  ) {}

  reduce(value: bigint): bigint {
    return this.modulus === 0n ? value : mod(value, this.modulus);
  }

  add(a: Node, b: Node): Node {
    if (typeof a === "bigint" && typeof b === "bigint") return this.reduce(a + b);
    if (a === 0n || b === 0n) return a === 0n ? b : a;
    const variable = Math.min(firstVariable(a), firstVariable(b));
    const [left, right] = [partsIn(a, variable), partsIn(b, variable)];
    const parts: NodePart[] = [];
    for (let i = 0, j = 0; i < left.length || j < right.length;) {
      const order = i === left.length ? -1 : j === right.length ? 1 : left[i][0] - right[j][0];
      if (order === 0) parts.push([left[i][0], this.add(left[i++][1], right[j++][1])]);
      else parts.push(order > 0 ? left[i++] : right[j++]);
    }
    return branch(variable, parts);
  }

  neg(a: Node): Node {
    return this.mul(a, -1n);
  }

  mul(a: Node, b: Node): Node {
    return this.sumOfProducts([[a, b]]);
  }

  /** Σ aᵢ·bᵢ. Keeping the sum whole down to the integers avoids building each product only to merge it. */
  private sumOfProducts(pairs: readonly (readonly [Node, Node])[]): Node {
    this.deadline.tick();
    let variable = Infinity;
    for (const [a, b] of pairs) variable = Math.min(variable, firstVariable(a), firstVariable(b));
    const sums = new Map<number, bigint>();
    const deeper = new Map<number, [Node, Node][]>();
    for (const [a, b] of pairs) {
      const right = partsIn(b, variable);
      for (const [i, x] of partsIn(a, variable)) {
        this.deadline.tick();
        for (const [j, y] of right) {
          if (typeof x === "bigint" && typeof y === "bigint") sums.set(i + j, (sums.get(i + j) ?? 0n) + x * y);
          else if (deeper.get(i + j)?.push([x, y]) === undefined) deeper.set(i + j, [[x, y]]);
        }
      }
    }
    const exponents = [...new Set([...sums.keys(), ...deeper.keys()])].sort((i, j) => j - i);
    return branch(
      variable,
      exponents.map((exponent) => {
        const rest = deeper.get(exponent);
        return [exponent, this.add(this.reduce(sums.get(exponent) ?? 0n), rest ? this.sumOfProducts(rest) : 0n)];
      }),
    );
  }

  /** a / b for b ≠ 0, or null if that is not exact. */
  divide(a: Node, b: Node): Node | null {
    if (a === 0n || b === 1n) return a;
    if (typeof a === "bigint" && typeof b === "bigint") {
      return this.modulus !== 0n ? this.reduce(a * inverseMod(b, this.modulus)) : a % b === 0n ? a / b : null;
    }
    const variable = Math.min(firstVariable(a), firstVariable(b));
    const [[degree, lead], ...tail] = partsIn(b, variable);
    const negatedTail = this.neg(branch(variable, tail));
    const quotient: NodePart[] = [];
    let rest = partsIn(a, variable);
    for (let i = 0; i < rest.length; i++) {
      const shift = rest[i][0] - degree;
      const coefficient = shift < 0 ? null : this.divide(rest[i][1], lead);
      if (coefficient === null) return null;
      quotient.push([shift, coefficient]);
      if (tail.length === 0) continue;
      const correction = this.mul(branch(variable, [[shift, coefficient]]), negatedTail);
      rest = partsIn(this.add(branch(variable, rest.slice(1)), correction), variable);
      i = -1;
    }
    return branch(variable, quotient);
  }
}

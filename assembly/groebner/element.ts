import { Int } from "../integer/integer";
import { Block } from "../memory/block";
import { bitsFor, raiseExponent, wordsFor } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { MonomialTable } from "./monomials";

/** A polynomial whose monomials are in a table, from the greatest down. It has whichever coefficients its user needs. */
export class Element {
  integers: Block<Int> = Block.allocate<Int>(0);
  /** Modulo the current prime. Each replay of a trace overwrites them. */
  residues: Block<u32>;

  constructor(public monomials: Block<i32>, public length: i32) {
    this.residues = Block.allocate<u32>(length);
  }

  @inline
  get lead(): i32 {
    return this.monomials[0];
  }

  /** Every variable of p is in the table's order. */
  static of(p: Polynomial, table: MonomialTable): Element {
    const unsorted = Block.allocate<i32>(p.length);
    for (let i = 0; i < p.length; i++) {
      const row = table.draft();
      for (let lane = 0; lane < table.laneCount; lane++) {
        if (table.variableIn(lane) >= 0) row[lane] = <u16>MonomialTable.checkDegree(p.exponent(i, table.variableIn(lane)));
      }
      unsorted[i] = table.internDraft();
    }
    const order = table.order(unsorted, p.length);
    const element = new Element(Block.allocate<i32>(p.length), p.length);
    element.integers = Block.allocate<Int>(p.length);
    for (let i = 0; i < p.length; i++) {
      element.monomials[i] = unsorted[order[i]];
      element.integers[i] = p.coefficients[order[i]];
    }
    return element;
  }
}

export function elementsOf(polynomials: Polynomial[], table: MonomialTable): Element[] {
  const elements: Element[] = [];
  for (let k = 0; k < polynomials.length; k++) elements.push(Element.of(polynomials[k], table));
  return elements;
}

/** Terms with the coefficient zero are left out. */
export function polynomialOf(monomials: Block<i32>, coefficients: Block<Int>, length: i32, table: MonomialTable): Polynomial {
  let degree = 0;
  let variableCount = 0;
  for (let i = 0; i < length; i++) degree = max(degree, table.totalDegrees[monomials[i]]);
  for (let lane = 0; lane < table.laneCount; lane++) variableCount = max(variableCount, table.variableIn(lane) + 1);
  const bits = bitsFor(degree);
  const result = Polynomial.empty(bits, wordsFor(variableCount, bits), 4);
  for (let i = 0; i < length; i++) {
    if (coefficients[i] == 0) continue;
    const monomial = result.pushConstant(coefficients[i]);
    for (let lane = 0; lane < table.laneCount; lane++) {
      if (table.variableIn(lane) >= 0) raiseExponent(monomial, table.variableIn(lane), bits, table.row(monomials[i])[lane]);
    }
  }
  return result.sorted();
}

// The basis under construction and its critical pairs, pruned by the criteria of Gebauer and Möller.
import { spend } from "../deadline";
import { Block } from "../memory/block";
import { descendingOrder } from "../memory/sort";
import { Element } from "./element";
import { MonomialTable } from "./monomials";

export class Pair {
  constructor(public first: i32, public second: i32, public lcm: i32) {}
}

export class Basis {
  elements: Element[] = [];
  /** The indices of the elements whose leading monomials no other's divides. */
  minimal: i32[] = [];
  pairs: Pair[] = [];

  constructor(private table: MonomialTable) {}

  /** No leading monomial in the basis divides the new one. */
  insert(element: Element): void {
    const table = this.table;
    const index = this.elements.length;
    const lcms = Block.allocate<i32>(index);
    spend(20 * index + this.pairs.length);
    for (let i = 0; i < index; i++) lcms[i] = table.lcm(this.elements[i].lead, element.lead);
    let kept = 0;
    for (let k = 0; k < this.pairs.length; k++) {
      const pair = this.pairs[k];
      const chained = table.divides(element.lead, pair.lcm) && lcms[pair.first] != pair.lcm && lcms[pair.second] != pair.lcm;
      if (!chained) this.pairs[kept++] = pair;
    }
    this.pairs.length = kept;
    this.addPairs(index, element.lead, lcms);
    kept = 0;
    for (let k = 0; k < this.minimal.length; k++) {
      if (!table.divides(element.lead, this.elements[this.minimal[k]].lead)) this.minimal[kept++] = this.minimal[k];
    }
    this.minimal.length = kept;
    this.minimal.push(index);
    this.elements.push(element);
  }

  /** One pair for each minimal lcm, and none if coprime monomials have that lcm. */
  private addPairs(index: i32, lead: i32, lcms: Block<i32>): void {
    const degrees = this.table.totalDegrees;
    const count = this.minimal.length;
    const keys = Block.allocate<u64>(count);
    for (let k = 0; k < count; k++) {
      const other = this.minimal[k];
      const coprime = degrees[lcms[other]] == degrees[lead] + degrees[this.elements[other].lead];
      keys[k] = ~(2 * <u64>degrees[lcms[other]]) - u64(!coprime);
    }
    const order = descendingOrder(keys, 1, count);
    const least = Block.allocate<i32>(count);
    for (let k = 0, leastCount = 0; k < count; k++) {
      const other = this.minimal[order[k]];
      let j = 0;
      while (j < leastCount && !this.table.divides(least[j], lcms[other])) j++;
      if (j < leastCount) continue;
      least[leastCount++] = lcms[other];
      if ((keys[order[k]] & 1) == 0) this.pairs.push(new Pair(other, index, lcms[other]));
    }
  }

  /** Removes and returns the pairs of least degree. */
  takeLowestPairs(): Pair[] {
    const degrees = this.table.totalDegrees;
    let lowest = i32.MAX_VALUE;
    for (let k = 0; k < this.pairs.length; k++) lowest = min(lowest, degrees[this.pairs[k].lcm]);
    const taken: Pair[] = [];
    let kept = 0;
    for (let k = 0; k < this.pairs.length; k++) {
      if (degrees[this.pairs[k].lcm] == lowest) taken.push(this.pairs[k]);
      else this.pairs[kept++] = this.pairs[k];
    }
    this.pairs.length = kept;
    return taken;
  }

  minimalElements(): Element[] {
    const result: Element[] = [];
    for (let k = 0; k < this.minimal.length; k++) result.push(this.elements[this.minimal[k]]);
    return result;
  }
}

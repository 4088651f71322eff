// What factoring over Z and over a finite field share. The polynomial is squarefree and primitive in its main
// variable, and separable in it. No group of the image's factors holds parts of two true factors, so a splitting
// into as many parts as there are groups is complete. Division proves it.
import { Remainders } from "../../integer/remainders";
import { Skeleton } from "../../interpolation/skeleton";
import { Block } from "../../memory/block";
import { normalized } from "../../sparse/content";
import { divide } from "../../product/divide";
import { Polynomial } from "../../sparse/polynomial";
import { Trie, variablesFrom } from "../../sparse/trie";

export class Factoring {
  /** The main variable, then the others that occur. */
  variables: i32[];
  /** By variable, and 1 in the main one. */
  point: Block<u32>;
  private knownTrie: Trie | null = null;

  constructor(public f: Polynomial, main: i32) {
    const degrees = f.degrees();
    this.variables = variablesFrom(main, degrees, degrees, f.variableCount);
    this.point = Block.allocate<u32>(f.variableCount);
    this.point.fill(1, f.variableCount);
  }

  get degree(): i32 {
    return this.f.degree(this.variables[0]);
  }

  get trie(): Trie {
    if (this.knownTrie === null) this.knownTrie = new Trie(this.f, this.variables);
    return this.knownTrie!;
  }

  /** The factors, if the candidates divide f. The one numbered `derived` is not read: it is what the others leave. */
  certified(skeletons: Skeleton[], coefficients: Remainders[], derived: i32): Polynomial[] | null {
    const factors: Polynomial[] = [];
    let rest = this.f;
    for (let j = 0; j < skeletons.length; j++) {
      if (j == derived) continue;
      const candidate = skeletons[j].assemble(coefficients[j], this.variables, this.f);
      if (candidate.isConstant) return null;
      const factor = normalized(candidate);
      const quotient = divide(rest, factor);
      if (quotient === null) return null;
      factors.push(factor);
      rest = quotient;
    }
    factors.push(rest);
    return rest.isConstant ? null : factors;
  }
}

export function longest(skeletons: Skeleton[]): i32 {
  let best = 0;
  for (let j = 1; j < skeletons.length; j++) if (skeletons[j].count > skeletons[best].count) best = j;
  return best;
}

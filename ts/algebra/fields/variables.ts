import type { Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "./fraction.js";

/** How the variables that stand for functions vary. A differential field gives its problem's pool one. */
export interface ChainRule {
  /** Whether f has a function of the variable. */
  hides(f: Fraction, variable: Variable): boolean;
  /** Those functions, each with its derivative. */
  rates(f: Fraction, variable: Variable): [Variable, Fraction][];
}

/** Hands out the variables of one problem. Low numbers pack tighter, so scratch variables are taken back. */
export class VariablePool {
  chainRule: ChainRule | null = null;
  /** No variable below this is taken back. */
  private floor: Variable = 0;

  constructor(private next: Variable = 0) {}

  fresh(): Variable {
    return this.next++;
  }

  /** One that keeps its meaning after any scratch work that it is taken in. */
  lasting(): Variable {
    this.floor = this.next + 1;
    return this.fresh();
  }

  /** Runs `work` with a variable that its result is free of, as it is of any other that `work` takes. */
  withScratch<T>(work: (variable: Variable) => T): T {
    const first = this.fresh();
    try {
      return work(first);
    } finally {
      this.next = Math.max(first, this.floor);
    }
  }

  /** Runs `work` under another chain rule, and takes back every variable that it took. */
  apart<T>(chainRule: ChainRule, work: () => T): T {
    const outer = [this.chainRule, this.floor, this.next] as const;
    this.chainRule = chainRule;
    try {
      return work();
    } finally {
      [this.chainRule, this.floor, this.next] = outer;
    }
  }
}

import type { Variable } from "../../kernel/polynomial.js";

/** Hands out the variables of one problem. Low numbers pack tighter, so scratch variables are taken back. */
export class VariablePool {
  constructor(private next: Variable = 0) {}

  fresh(): Variable {
    return this.next++;
  }

  /** Runs `work` with a variable that its result is free of, as it is of any other that `work` takes. */
  withScratch<T>(work: (variable: Variable) => T): T {
    const first = this.fresh();
    try {
      return work(first);
    } finally {
      this.next = first;
    }
  }
}

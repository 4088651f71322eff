// Ranks the ways to state one general solution.
import { printRelation } from "../expression/print.js";
import { termCountOf } from "./candidate.js";
import { withRootSums } from "./closed/root-sums.js";
import type { Candidate } from "./method.js";
import type { Statement } from "./present.js";

/** A form with this many times the terms of the smallest is written out only if the smaller ones fail. */
const MAX_SIZE_RATIO = 8;
/** In characters. */
const CHARGES = { implicit: 20, parameter: 50, integral: 2000 };

export interface Form {
  /** Of the given form that it states. */
  readonly index: number;
  readonly branches: readonly Candidate[];
  readonly statements: readonly Statement[];
}

/** The characters of the first branch, with a charge for each further one, and more for a form that is not explicit. */
function readingCost({ branches: [{ implicit, auxiliary }], statements }: Form): number {
  const text = statements[0].equations.map((relation) => printRelation(relation)).join("");
  const parameters = auxiliary?.filter(({ isRoot }) => !isRoot) ?? [];
  const unsolved = Number(implicit ?? false) + parameters.filter(({ left }) => left.termCount > 2).length;
  const cost =
    implicit || parameters.length > 0
      ? 2 * text.length + parameters.length * CHARGES.parameter + unsolved * CHARGES.implicit
      : text.length * (1 + (statements.length - 1) / 16);
  return cost + (text.includes("Integral") ? CHARGES.integral : 0);
}

/** Each form is a list of branches. The most readable comes first. */
export function* byReadability(
  forms: readonly (readonly Candidate[])[],
  write: (branch: Candidate) => Statement[],
): Generator<Form> {
  let waiting = forms.map((branches, index) => ({ branches, index, size: termCountOf(branches) }));
  while (waiting.length > 0) {
    const limit = MAX_SIZE_RATIO * Math.min(...waiting.map(({ size }) => size));
    const small = waiting.filter(({ size }) => size <= limit);
    const summed = small.map(({ branches, index }) => ({
      index,
      branches: branches.flatMap((branch) => withRootSums(branch) ?? []),
    }));
    const written = [...small, ...summed.filter(({ branches }) => branches.length > 0)].map((form) => ({
      ...form,
      statements: form.branches.flatMap(write),
    }));
    yield* written
      .map((form) => ({ form, cost: readingCost(form) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ form }) => form);
    waiting = waiting.filter(({ size }) => size > limit);
  }
}

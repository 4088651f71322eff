// Ranks the ways to state one general solution. Writing a form costs more than finding it, so each is written only once
// its size no longer rules it out.
import { printedLength } from "../../expression/print.js";
import { hasIntegral, isSameCandidate, termCountOf, type Candidate } from "../../problem/candidate.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import { withRootSums } from "./root-sums.js";
import { withSpecialIntegrals } from "./special-integrals.js";

/** In characters: the least that a term takes, and that a factored first integral takes. */
const LEAST = { term: 3, integral: 30, factoredTerm: 0.25 };

/** A form with this many times the terms of the smallest is written out only if the smaller ones fail. */
const MAX_SIZE_RATIO = 8;
/** In characters. */
const CHARGES = { implicit: 20, parameter: 50, integral: 2000 };
/** An integral stays if its closed form would add more characters than this. */
const MAX_GROWTH = 360;

type Branches = readonly Candidate[];

export interface Form {
  /** Of the given form that it states. */
  readonly index: number;
  readonly statements: readonly Statement[];
}

export interface Style {
  readonly typed: TypedProblem;
  readonly keepsIntegrals: boolean;
  /** Whether the closed form of an integral may stand for it. */
  readonly mayReplace: (closed: Statement, integral: Statement) => boolean;
  readonly tidy: (branches: Branches) => Branches;
  readonly write: (branch: Candidate) => Statement[];
}

/** A form with its cost, or an estimate from below and the work that gives the forms. */
type Entry = { readonly cost: number } & ({ readonly form: () => Form } | { readonly expand: () => Entry[] });

/** The characters of the first branch, with a charge for each further one, and more for a form that is not explicit. */
function costOf({ implicit, auxiliary }: Candidate, length: number, branchCount: number): number {
  const parameters = auxiliary?.filter(({ isRoot }) => !isRoot) ?? [];
  const unsolved = Number(implicit ?? false) + parameters.filter(({ left }) => left.termCount > 2).length;
  return implicit || parameters.length > 0
    ? 2 * length + parameters.length * CHARGES.parameter + unsolved * CHARGES.implicit
    : length * (1 + (branchCount - 1) / 16);
}

/** Few forms are shorter. A long first integral may be a product of powers of short polynomials. */
function leastLength({ right }: Candidate, termCount: number): number {
  return Math.min(LEAST.term * termCount, right ? LEAST.integral + LEAST.factoredTerm * termCount : Infinity);
}

function isNew(branches: Branches, seen: Branches[]): boolean {
  const isSame = (other: Branches): boolean =>
    other.length === branches.length && other.every((branch, k) => isSameCandidate(branch, branches[k]));
  return !seen.some(isSame) && seen.push(branches) > 0;
}

function withoutIntegrals(branches: Branches, typed: TypedProblem): Branches | null {
  const summed = branches.map((branch) => withRootSums(branch) ?? branch);
  return hasIntegral(summed[0]) ? withSpecialIntegrals(summed, typed) : summed;
}

function written(
  style: Style,
  index: number,
  branches: Branches,
  replaced?: { statement: Statement; length: number },
): Entry[] {
  const first = style.write(branches[0]);
  const length = first[0].equations.reduce(
    (sum, { left, right }) => sum + printedLength(left) + 3 + printedLength(right),
    0,
  );
  if (replaced && (length > replaced.length + MAX_GROWTH || !style.mayReplace(first[0], replaced.statement))) return [];
  const cost = costOf(branches[0], length, first.length * branches.length);
  const form = (): Form => ({
    index,
    statements: first.concat(...branches.slice(1).map((branch) => style.write(branch))),
  });
  if (!hasIntegral(branches[0])) return [{ cost, form }];
  const expand = (): Entry[] => {
    const closed = style.keepsIntegrals ? null : withoutIntegrals(branches, style.typed);
    return closed === null || LEAST.term * termCountOf(closed) > 2 * (length + MAX_GROWTH)
      ? []
      : written(style, index, closed, { statement: first[0], length });
  };
  return [
    { cost: cost + CHARGES.integral, form },
    { cost, expand },
  ];
}

/** Each form is a list of branches. The most readable comes first. */
export function* byReadability(forms: readonly Branches[], style: Style): Generator<Form> {
  const [given, tidied]: Branches[][] = [[], []];
  let waiting = forms
    .map((branches, index) => ({ branches, index, size: termCountOf(branches) }))
    .filter(({ branches }) => isNew(branches, given));
  while (waiting.length > 0) {
    const limit = MAX_SIZE_RATIO * Math.min(...waiting.map(({ size }) => size));
    const queue = waiting
      .filter(({ size }) => size <= limit)
      .map(({ branches, index, size }): Entry => ({
        cost: costOf(branches[0], leastLength(branches[0], size), branches.length),
        expand: () => {
          const tidy = style.tidy(branches);
          return isNew(tidy, tidied) ? written(style, index, tidy) : [];
        },
      }));
    while (queue.length > 0) {
      const next = queue.reduce((best, entry) => (entry.cost < best.cost ? entry : best));
      queue.splice(queue.indexOf(next), 1, ...("expand" in next ? next.expand() : []));
      if ("form" in next) yield next.form();
    }
    waiting = waiting.filter(({ size }) => size > limit);
  }
}

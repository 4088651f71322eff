// The table of what is solved, by kind.
import { tableOf, threeDigits } from "../shared/tables.js";
import { median } from "../shared/timing.js";
import type { Result } from "../../ts/api/index.js";
import type { Check } from "./checker.js";

export interface Outcome {
  /** The problem's first tag. */
  kind: string;
  result: Result;
  /** Of a result that has solutions. */
  check?: Check;
}

const isConfirmed = ({ check }: Outcome): boolean => check?.verdict === "holds";

/** Whether no solution with the most constants is free of integrals. */
function needsIntegral({ result: { solutions } }: Outcome): boolean {
  const most = Math.max(...solutions.map(({ constants }) => constants.length));
  return solutions.every(
    ({ constants, equations }) => constants.length < most || equations.join().includes("Integral("),
  );
}

const COLUMNS: Readonly<Record<string, (outcome: Outcome) => boolean>> = {
  problems: () => true,
  solved: isConfirmed,
  "of those, with an Integral": (outcome) => isConfirmed(outcome) && needsIntegral(outcome),
  unchecked: ({ check }) => check?.verdict === "unchecked",
  wrong: ({ check }) => check?.verdict === "wrong",
};

/** Shown only if some problem counts in them. */
const RARE_COLUMNS: typeof COLUMNS = {
  none: ({ result }) => result.status === "none",
  timeouts: ({ result }) => result.status === "timeout",
  errors: ({ result }) => result.status === "error",
};

export function tally(outcomes: readonly Outcome[]): string {
  const columns = Object.entries({ ...COLUMNS, ...RARE_COLUMNS }).filter(
    ([title, counts]) => title in COLUMNS || outcomes.some(counts),
  );
  const lineFor = (label: string, some: readonly Outcome[]): (string | number)[] => [
    label,
    ...columns.map(([, counts]) => some.filter(counts).length),
    threeDigits(median(some.filter(isConfirmed).map(({ result }) => result.ms))),
  ];
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))].sort();
  const ofKind = (kind: string): Outcome[] => outcomes.filter((outcome) => outcome.kind === kind);
  return tableOf(
    ["kind", ...columns.map(([title]) => title), "median ms of solved"],
    [...kinds.map((kind) => lineFor(kind, ofKind(kind))), lineFor("all", outcomes)],
  );
}

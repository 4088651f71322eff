// The charts of a contest: problems solved against time, and growth with the degree where problems have one.
import type { TopLevelSpec } from "vega-lite";
import { median } from "../shared/timing.js";
import type { Attempt, Row } from "./contest.js";
import { isClaimed } from "./contestant.js";

const PANEL = { width: 380, height: 260 };
const LOG_MS = {
  field: "ms",
  type: "quantitative",
  scale: { type: "log" },
  axis: { grid: false, format: "~g" },
} as const;

function timesOf(rows: readonly Row[], name: string, counts: (attempt: Attempt) => boolean): number[] {
  return rows
    .flatMap(({ attempts: { [name]: attempt } }) => (attempt && counts(attempt) ? [attempt.ms] : []))
    .sort((a, b) => a - b);
}

function solvedAgainstTime(rows: readonly Row[], contestant: string): object[] {
  const [verified, claimed] = [
    timesOf(rows, contestant, (each) => each.verified),
    timesOf(rows, contestant, isClaimed),
  ];
  return Object.entries(claimed.length > verified.length ? { verified, claimed } : { verified }).flatMap(
    ([answers, times]) => times.map((ms, k) => ({ contestant, answers, ms, solved: k + 1 })),
  );
}

/** An unsolved problem counts as endless, so a line stops where most are unsolved. */
function growth(rows: readonly Row[], contestant: string): object[] {
  return [...new Set(rows.flatMap(({ size }) => size ?? []))].flatMap((degree) => {
    const attempts = rows.filter(({ size }) => size === degree).map((row) => row.attempts[contestant]);
    const ms = median(attempts.map((attempt) => (attempt?.verified ? attempt.ms : Infinity)));
    return Number.isFinite(ms) ? [{ contestant, degree, ms }] : [];
  });
}

export function charts(title: string, rows: readonly Row[], names: readonly string[]): TopLevelSpec {
  const color = { field: "contestant", type: "nominal", scale: { domain: [...names] as string[] } } as const;
  const points = names.flatMap((name) => growth(rows, name));
  const hasUnverified = names.some(
    (name) => timesOf(rows, name, (each) => isClaimed(each) && !each.verified).length > 0,
  );
  const growthPanel = {
    ...PANEL,
    title: "Growth with the degree",
    data: { values: points },
    mark: { type: "line", point: true },
    encoding: {
      x: { field: "degree", type: "ordinal", axis: { labelAngle: 0 } },
      y: { ...LOG_MS, title: "median ms" },
      color,
    },
  } as const;
  return {
    title: `${title}: ${rows.length} problems`,
    hconcat: [
      {
        ...PANEL,
        title: "Problems solved against time",
        data: { values: names.flatMap((name) => solvedAgainstTime(rows, name)) },
        mark: { type: "line", interpolate: "step-after" },
        encoding: {
          x: { ...LOG_MS, title: "ms for one problem" },
          y: { field: "solved", type: "quantitative", scale: { domain: [0, rows.length] }, axis: { tickMinStep: 1 } },
          color,
          strokeDash: {
            field: "answers",
            type: "nominal",
            sort: "descending",
            ...(!hasUnverified && { legend: null }),
          },
        },
      },
      ...(points.length > 0 ? [growthPanel] : []),
    ],
  };
}

// The tables of a contest.
import { tableOf, threeDigits } from "../shared/tables.js";
import { median, sum } from "../shared/timing.js";
import type { Attempt, Row } from "./contest.js";
import { isClaimed } from "./contestant.js";

const timesOf = (attempts: readonly Attempt[]): number[] => attempts.map(({ ms }) => ms);
const medianSize = (attempts: readonly Attempt[]): number => median(attempts.map(({ answerSize }) => answerSize));

function standings(rows: readonly Row[], names: readonly string[]): string {
  return tableOf(
    [
      "contestant",
      "problems",
      "claimed",
      "verified",
      "timeouts",
      "errors",
      "median ms of claimed",
      "total s of all",
      "median size",
    ],
    names.map((name) => {
      const attempts = rows.flatMap((row) => row.attempts[name] ?? []);
      const claimed = attempts.filter(isClaimed);
      return [
        name,
        attempts.length,
        claimed.length,
        attempts.filter(({ verified }) => verified).length,
        ...["timeout", "error"].map((failure) => attempts.filter(({ status }) => status === failure).length),
        ...[median(timesOf(claimed)), sum(timesOf(attempts)) / 1000, medianSize(claimed)].map(threeDigits),
      ];
    }),
  );
}

/** The first contestant against each other, on the problems that both solve. */
function duels(rows: readonly Row[], [first, ...others]: readonly string[]): string {
  const lineFor = (other: string, label: string, counts: (attempt: Attempt) => boolean): (string | number)[] => {
    const pairs = rows.flatMap(({ attempts: { [first]: a, [other]: b } }) =>
      a && b && counts(a) && counts(b) ? [[a, b]] : [],
    );
    const sides = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const compared = (figure: (attempts: Attempt[]) => number): string[] => {
      const [ours, theirs] = sides.map(figure);
      return [`${threeDigits(ours)} : ${threeDigits(theirs)}`, threeDigits(ours / theirs)];
    };
    return [
      `${other}, ${label}`,
      pairs.length,
      ...compared((attempts) => median(timesOf(attempts))),
      threeDigits((100 * pairs.filter(([a, b]) => a.ms < b.ms).length) / pairs.length),
      ...compared((attempts) => sum(timesOf(attempts)) / 1000),
      compared(medianSize)[0],
    ];
  };
  return tableOf(
    [`${first} against`, "both solve", "median ms", "ratio", `${first} faster, %`, "total s", "ratio", "median size"],
    others.flatMap((other) => [
      lineFor(other, "verified", ({ verified }) => verified),
      ...(rows.some(({ attempts: { [other]: attempt } }) => attempt && isClaimed(attempt) && !attempt.verified)
        ? [lineFor(other, "claimed", isClaimed)]
        : []),
    ]),
  );
}

export function tables(rows: readonly Row[], names: readonly string[]): string {
  return [standings(rows, names), ...(names.length > 1 ? [duels(rows, names)] : [])].join("\n\n");
}

// npm run bench:start: a fresh `parasol solve` against a Node that does nothing, in turns.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { positiveInteger } from "../../ts/apps/cli/io/arguments.js";
import { tableOf, threeDigits } from "../shared/tables.js";
import { median } from "../shared/timing.js";
import { runCommand } from "./command.js";

const PARASOL = fileURLToPath(new URL("../../ts/cli/main.js", import.meta.url));
const DEFAULT_RUNS = 21;

function wallMs(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  return performance.now() - start;
}

await runCommand(() => {
  const { values: flags } = parseArgs({
    options: { runs: { type: "string" }, equation: { type: "string", default: "y' + y^2 = 0" } },
  });
  const commands = [
    ["-e", "0"],
    [PARASOL, "solve", flags.equation],
  ];
  const rounds = Array.from({ length: positiveInteger("runs", flags.runs) ?? DEFAULT_RUNS }, () =>
    commands.map(wallMs),
  );
  const times = commands.map((_, k) => rounds.map((round) => round[k]));
  const rows = ["node -e 0", `parasol solve "${flags.equation}"`].map((label, k) => [
    label,
    ...[Math.min(...times[k]), median(times[k]), median(times[k]) / median(times[0])].map(threeDigits),
  ]);
  console.log(tableOf(["command", "least ms", "median ms", "ratio of medians"], rows));
});

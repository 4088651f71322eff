// npm run bench:repeat: a file of problems several times on one engine, with the memory and the changed answers of each round.
import { createHash } from "node:crypto";
import { parseArgs } from "node:util";
import { backendOf, positiveInteger, positiveNumber, usageError } from "../../ts/apps/cli/io/arguments.js";
import { load } from "../../ts/api/index.js";
import { headerOf, lineOf, threeDigits } from "../shared/tables.js";
import { memoryMiB } from "../shared/timing.js";
import { sourcePath } from "./discover.js";
import { SELECTION_OPTIONS, readProblems, selected } from "./problems.js";
import { runCommand } from "./command.js";

const OPTIONS = {
  ...SELECTION_OPTIONS,
  rounds: { type: "string" },
  limit: { type: "string" },
  backend: { type: "string" },
} as const;
const DEFAULT_ROUNDS = 10;

await runCommand(async () => {
  const { values: flags } = parseArgs({ options: OPTIONS });
  const rounds = positiveInteger("rounds", flags.rounds) ?? DEFAULT_ROUNDS;
  const timeout = positiveNumber("limit", flags.limit);
  const problems = selected(await readProblems(flags.file ?? sourcePath("families/papers.jsonl")), flags);
  if (problems.length === 0) throw usageError("no problem is selected");
  const engine = await load({ backend: backendOf(flags.backend) });

  // Only digests are kept, and only those that differ, so that the measure itself does not grow.
  const first: string[] = [];
  const changes: string[] = [];
  console.log(headerOf(["round", "s", "solved", "timeouts", "changed", "resident MiB", "heap MiB", "buffers MiB"]));
  for (let round = 1; round <= rounds; round++) {
    const start = performance.now();
    let [solved, timeouts, changed] = [0, 0, 0];
    for (const [k, problem] of problems.entries()) {
      const { status, solutions, exhaustive } = engine.solve(problem, { timeout });
      const answer = `${status} ${createHash("sha256")
        .update(JSON.stringify([solutions, exhaustive]))
        .digest("hex")
        .slice(0, 8)}`;
      if (status === "solved") solved++;
      if (status === "timeout") timeouts++;
      if (answer === (first[k] ??= answer)) continue;
      changed++;
      changes.push(`${problem.id}: ${first[k]} in round 1, ${answer} in round ${round}`);
    }
    console.log(
      lineOf([round, threeDigits((performance.now() - start) / 1000), solved, timeouts, changed, ...memoryMiB()]),
    );
  }
  console.log(`\n${changes.join("\n") || `All ${problems.length} answers are the same in every round.`}`);
  if (changes.length > 0) process.exitCode = 1;
});

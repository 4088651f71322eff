// npm run bench:count. Solves the problems of a file, and counts the answers that the tests' numeric checker confirms.
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, parse } from "node:path";
import { parseArgs } from "node:util";
import { positiveInteger, positiveNumber, usageError } from "../../ts/apps/cli/io/arguments.js";
import { connect } from "../../ts/apps/service/node.js";
import { runCommand } from "../solvers/command.js";
import { KAMKE_FILE, SELECTION_OPTIONS, readProblems, selected } from "../solvers/problems.js";
import { Checker } from "./checker.js";
import { tally, type Outcome } from "./tally.js";

const OPTIONS = {
  ...SELECTION_OPTIONS,
  file: { type: "string", default: KAMKE_FILE },
  limit: { type: "string" },
  "check-limit": { type: "string" },
  jobs: { type: "string" },
  out: { type: "string", default: "build/bench/counts" },
} as const;
const DEFAULT_LIMIT_SECONDS = 10;
const DEFAULT_CHECK_SECONDS = 20;

await runCommand(async () => {
  const { values: flags } = parseArgs({ options: OPTIONS });
  const problems = selected(await readProblems(flags.file), flags);
  if (problems.length === 0) throw usageError("no problem is selected");
  const timeout = positiveNumber("limit", flags.limit) ?? DEFAULT_LIMIT_SECONDS;
  const checkSeconds = positiveNumber("check-limit", flags["check-limit"]) ?? DEFAULT_CHECK_SECONDS;
  const jobs = Math.min(problems.length, positiveInteger("jobs", flags.jobs) ?? availableParallelism());

  const client = connect({ workers: jobs });
  const outcomes: Outcome[] = [];
  const waiting = problems.entries();
  async function work(): Promise<void> {
    const checker = new Checker(checkSeconds);
    for (const [k, problem] of waiting) {
      if (process.stderr.isTTY) process.stderr.write(`${k + 1}/${problems.length}\r`);
      const result = await client.solve(problem, { timeout });
      const check = result.status === "solved" ? await checker.check(problem, result) : undefined;
      if (check && check.verdict !== "holds") console.log(`${problem.id} is ${check.verdict}: ${check.reason}`);
      outcomes[k] = { kind: problem.tags?.[0] ?? "untagged", result, check };
    }
    checker.close();
  }
  await Promise.all(Array.from({ length: jobs }, work));
  client.close();

  const [stem, table] = [join(flags.out, parse(flags.file).name), tally(outcomes)];
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(`${stem}.md`, `${table}\n`);
  writeFileSync(
    `${stem}.jsonl`,
    outcomes.map(({ result, check }) => `${JSON.stringify({ ...result, check })}\n`).join(""),
  );
  console.log(`\n${table}\n\nWrote ${stem}.md and .jsonl.`);
  if (outcomes.some(({ check }) => check?.verdict === "wrong")) process.exitCode = 1;
});

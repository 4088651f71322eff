import { stat } from "node:fs/promises";
import type { Problem, Result } from "../../api/index.js";
import { messageOf } from "../../kernel/errors.js";
import { RPC_CODES, RpcError } from "../service/dispatch.js";
import { jsonText } from "../service/json.js";
import { connect } from "../service/node.js";
import { backendOf, choice, positiveInteger, positiveNumber, readArguments } from "./io/arguments.js";
import { COMMON_OPTIONS } from "./io/output.js";
import { problemLines, problemOn } from "./io/problem-lines.js";
import { Tally } from "./io/progress.js";
import { standardOutput } from "./io/standard-output.js";

const OPTIONS = { ...COMMON_OPTIONS, jobs: { type: "string" }, encoding: { type: "string" } } as const;

/** How far the solving may run ahead of a slow problem or a slow reader. */
const MAX_UNWRITTEN = 10_000;

/** Only for the progress bar, and only where the input can be read twice. */
async function countProblems(path: string): Promise<number | undefined> {
  if (!process.stderr.isTTY || path === "-" || !(await stat(path).catch(() => null))?.isFile()) return undefined;
  let count = 0;
  for (const lines = problemLines(path); !(await lines.next()).done;) count++;
  return count;
}

/** A record that cannot be sent to a worker spoils only its own line. */
function refusal(id: Problem["id"], error: unknown): Result {
  const code = error instanceof RpcError && error.code === RPC_CODES.params ? "invalid-problem" : "internal";
  return { id, status: "error", code, message: messageOf(error), ms: 0, solutions: [] };
}

export async function batchCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: path } = readArguments(args, OPTIONS, "FILE");
  choice("format", flags.format, ["json"]);
  const jobs = positiveInteger("jobs", flags.jobs) ?? 1;
  const timeout = positiveNumber("timeout", flags.timeout);
  const client = connect({ workers: jobs, backend: backendOf(flags.backend) });
  const tally = new Tally(await countProblems(path));
  const running = new Set<Promise<void>>();
  let [written, unwritten] = [Promise.resolve(), 0];
  const warn = (sentence: string): void => {
    tally.erase();
    console.error(`warning: ${sentence}; --encoding names another encoding`);
  };
  tally.draw();
  for await (const [line, lineNumber] of problemLines(path, { encoding: flags.encoding, warn })) {
    const read = problemOn(line, lineNumber);
    const result =
      "error" in read
        ? Promise.resolve(read.error)
        : client.solve(read.problem, { timeout }).catch((error) => refusal(lineNumber, error));
    const job: Promise<void> = result.then(({ status }) => {
      running.delete(job);
      tally.add(status);
      tally.draw();
    });
    running.add(job);
    written = written.then(async () => {
      const text = `${jsonText(await result)}\n`;
      tally.erase();
      await new Promise((resolve) => standardOutput().write(text, resolve));
      tally.draw();
      unwritten--;
    });
    if (++unwritten >= MAX_UNWRITTEN) await written;
    if (running.size >= jobs) await Promise.race(running);
  }
  await written;
  tally.finish();
  client.close();
  return 0;
}

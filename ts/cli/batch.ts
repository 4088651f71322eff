import { load, type Problem, type Result, type Status } from "../engine/index.js";
import { backendOf, choice, positiveInteger, positiveNumber, readArguments } from "./arguments.js";
import { readLines } from "./lines.js";
import { COMMON_OPTIONS } from "./output.js";
import { Pool } from "./pool.js";

const OPTIONS = { ...COMMON_OPTIONS, jobs: { type: "string" } } as const;

/** A record or an equation, with the line's number as its id unless it has one; or the error for a broken record. */
function problemOn(line: string, lineNumber: number): { problem: Problem } | { error: Result } {
  if (!line.startsWith("{")) return { problem: { id: lineNumber, equation: line.replace(/\s+#.*$/, "") } };
  try {
    // A comma may follow, as in an array with one record a line.
    const record = JSON.parse(line.replace(/,$/, "")) as Problem;
    return { problem: { ...record, id: record.id ?? lineNumber } };
  } catch (error) {
    const message = `line ${lineNumber} is not valid JSON: ${error instanceof Error ? error.message : String(error)}`;
    return { error: { id: lineNumber, status: "error", code: "invalid-problem", message, ms: 0, solutions: [] } };
  }
}

/** Writes records in input order, and keeps the count on standard error. */
class Output {
  private readonly counts = new Map<Status, number>();
  private written = Promise.resolve();

  enqueue(pending: Promise<Result>): Promise<void> {
    this.written = this.written.then(async () => {
      const result = await pending;
      this.counts.set(result.status, (this.counts.get(result.status) ?? 0) + 1);
      await new Promise((resolve) => process.stdout.write(`${JSON.stringify(result)}\n`, resolve));
      if (process.stderr.isTTY && !process.stdout.isTTY) process.stderr.write(`\r${this.summary()}`);
    });
    return this.written;
  }

  private summary(): string {
    const total = [...this.counts.values()].reduce((sum, count) => sum + count, 0);
    return [`${total} ${total === 1 ? "problem" : "problems"}`, ...[...this.counts].map(([status, count]) => `${count} ${status}`)].join(", ");
  }

  async finish(): Promise<void> {
    await this.written;
    process.stderr.write(`${process.stderr.isTTY ? "\r" : ""}${this.summary()}\n`);
  }
}

export async function batchCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: path } = readArguments(args, OPTIONS, "FILE");
  choice("format", flags.format, ["json"]);
  const jobs = positiveInteger("jobs", flags.jobs) ?? 1;
  const settings = { backend: backendOf(flags.backend), options: { timeout: positiveNumber("timeout", flags.timeout) } };
  const engine = jobs === 1 ? await load(settings) : null;
  const pool = new Pool(settings);
  const output = new Output();
  const running = new Set<Promise<unknown>>();
  let lineNumber = 0;
  for await (const untrimmed of readLines(path)) {
    const line = untrimmed.trim();
    lineNumber++;
    if (/^($|#|\/\/|```|[[\]]$)/.test(line)) continue;
    const read = problemOn(line, lineNumber);
    const result = Promise.resolve("error" in read ? read.error : (engine?.solve(read.problem, settings.options) ?? pool.solve(read.problem)));
    const written = output.enqueue(result);
    const job: Promise<unknown> = (jobs === 1 ? written : result).then(() => running.delete(job));
    running.add(job);
    if (running.size >= jobs) await Promise.race(running);
  }
  await output.finish();
  await pool.close();
  return 0;
}

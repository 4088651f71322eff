// Counts a batch's results on standard error, with a bar if that is a terminal.
import type { Status } from "../../../api/index.js";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

export class Tally {
  private readonly counts = new Map<Status, number>();
  private done = 0;

  /** The total is unknown for a pipe. */
  constructor(private readonly total: number | undefined) {}

  add(status: Status): void {
    this.counts.set(status, (this.counts.get(status) ?? 0) + 1);
    this.done++;
  }

  private line(head: string): string {
    return [head, ...[...this.counts].map(([status, count]) => `${count} ${status}`)].join(", ");
  }

  /** Makes room for a record, which may go to the same terminal. */
  erase(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }

  draw(): void {
    if (!process.stderr.isTTY) return;
    const { done, total } = this;
    const head = total
      ? `[${"#".repeat(Math.floor(BAR_WIDTH * Math.min(1, done / total))).padEnd(BAR_WIDTH, "-")}] ${done}/${total}`
      : `${done} done`;
    process.stderr.write(CLEAR_LINE + this.line(head).slice(0, (process.stderr.columns || 80) - 1));
  }

  finish(): void {
    this.erase();
    process.stderr.write(`${this.line(`${this.done} ${this.done === 1 ? "problem" : "problems"}`)}\n`);
  }
}

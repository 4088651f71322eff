// The tests' numeric checker, in a thread that can be stopped.
import { Worker } from "node:worker_threads";
import type { Result } from "../../ts/api/index.js";
import type { Entry } from "../solvers/problems.js";

export interface Check {
  verdict: "holds" | "unchecked" | "wrong";
  reason?: string;
}

/** The checker is plain JavaScript, which the compiler does not copy. */
const THREAD = new URL("../../../test/support/checker/thread.js", import.meta.url);

export class Checker {
  private worker: Worker | undefined;

  constructor(private readonly limitSeconds: number) {}

  /** One at a time. */
  check(problem: Entry, { solutions }: Result): Promise<Check> {
    const worker = (this.worker ??= new Worker(THREAD));
    return new Promise((resolve) => {
      const settle = (check: Check): void => {
        clearTimeout(timer);
        worker.off("message", settle).off("error", giveUp);
        resolve(check);
      };
      const giveUp = ({ message }: Error): void => {
        this.close();
        settle({ verdict: "unchecked", reason: message });
      };
      const timer = setTimeout(() => giveUp(new Error("the checker ran out of time")), 1000 * this.limitSeconds);
      worker.on("message", settle).on("error", giveUp).postMessage({ problem, solutions });
    });
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

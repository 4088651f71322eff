import { TimeoutError } from "./errors.js";

const TICKS_BETWEEN_CHECKS = 64;

/** The time limit of the work in progress. Kernel calls tick it, so a loop that calls a kernel needs no check of its own. */
export class Deadline {
  private end = Infinity;
  private ticks = 0;

  /** Runs `work`, which gets a TimeoutError after the given time or at the enclosing limit, whichever comes first. */
  within<T>(milliseconds: number, work: () => T): T {
    const outer = this.end;
    this.end = Math.min(outer, performance.now() + milliseconds);
    try {
      return work();
    } finally {
      this.end = outer;
    }
  }

  check(): void {
    if (this.end < Infinity && performance.now() > this.end) throw new TimeoutError();
  }

  /** A check that is cheap enough for inner loops. */
  tick(): void {
    if (++this.ticks < TICKS_BETWEEN_CHECKS) return;
    this.ticks = 0;
    this.check();
  }
}

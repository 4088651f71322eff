// A contestant's process.
import { spawn, type ChildProcessByStdio } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { REPLY_MARK, type Contestant, type Reply } from "./contestant.js";

export class Session {
  isAlive = true;
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private settle: (reply: Reply | "ended") => void = () => {};

  constructor({ command: [command, ...args], preamble }: Contestant) {
    this.child = spawn(command, args, { stdio: ["pipe", "pipe", "ignore"] });
    // A broken pipe or a failure to start shows as the end of the process.
    for (const emitter of [this.child, this.child.stdin]) emitter.on("error", () => this.close());
    this.child.on("close", () => this.close());
    createInterface(this.child.stdout).on("line", (line) => {
      if (line.startsWith(REPLY_MARK)) this.settle(JSON.parse(line.slice(REPLY_MARK.length)) as Reply);
    });
    process.on("exit", this.close);
    if (preamble !== undefined) this.child.stdin.write(`${preamble}\n`);
  }

  /** The process is ended if it has not replied in time. */
  ask(request: string, seconds: number): Promise<Reply> {
    const start = performance.now();
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        resolve({ status: "timeout", ms: 1000 * seconds, branches: [] });
        this.close();
      }, 1000 * seconds);
      this.settle = (reply) => {
        clearTimeout(timer);
        resolve(
          reply === "ended"
            ? { status: "error", message: "the process ended", ms: performance.now() - start, branches: [] }
            : reply,
        );
      };
      if (this.isAlive) this.child.stdin.write(`${request}\n`);
      else this.settle("ended");
    });
  }

  interrupt(): void {
    this.child.kill("SIGINT");
  }

  readonly close = (): void => {
    this.isAlive = false;
    this.child.kill("SIGKILL");
    process.off("exit", this.close);
    this.settle("ended");
  };
}

// Solves problems on worker threads, each with an engine of its own.
import { Worker } from "node:worker_threads";
import type { Backend, Problem, Result, SolveOptions } from "../engine/index.js";

export interface WorkerSettings {
  backend: Backend;
  options: SolveOptions;
}

export class Pool {
  private readonly idle: Worker[] = [];

  constructor(private readonly settings: WorkerSettings) {}

  /** Starts a worker if none is idle. A worker that dies takes only its own problem with it. */
  solve(problem: Problem): Promise<Result> {
    const worker = this.idle.pop() ?? new Worker(new URL("./worker.js", import.meta.url), { workerData: this.settings });
    return new Promise((resolve) => {
      const onError = (error: Error): void => resolve({ id: problem.id, status: "error", code: "internal", message: error.message, ms: 0, solutions: [] });
      worker.once("error", onError).once("message", (result: Result) => {
        this.idle.push(worker.off("error", onError));
        resolve(result);
      });
      worker.postMessage(problem);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((worker) => worker.terminate()));
  }
}

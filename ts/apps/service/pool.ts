// The client: queues requests for a few workers, and stops any worker that overruns.
import type { Problem, Report, Result, SolveProgress } from "../../api/index.js";
import { DEFAULT_TIMEOUT_SECONDS } from "../../api/core/validate.js";
import { ParasolError } from "../../kernel/errors.js";
import type { CallOptions, Client, ClientOptions, ClientSolveOptions } from "./client.js";
import { RPC_CODES, RpcError, type Params } from "./dispatch.js";
import { emptyResult } from "./empty-result.js";
import type { Progress } from "./messages.js";
import type { Method, Methods } from "./methods.js";
import { Thread, WorkerLost, type Spawn } from "./thread.js";

const PROGRESS_INTERVAL_MS = 250;
/** The engine keeps its own limit and returns what it has found so far, so it gets this long to do that. */
const GRACE_MS = 1000;
/** A timer set for longer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

type Reporter = (stage: Progress["stage"], news?: SolveProgress) => void;

function allowedMilliseconds(method: string, timeout: unknown): number {
  const seconds = typeof timeout === "number" && timeout > 0 ? timeout : DEFAULT_TIMEOUT_SECONDS;
  const hasOwnLimit = !/^(polynomial|ideal)\./.test(method);
  return Math.min(MAX_DELAY_MS, 1000 * seconds + (hasOwnLimit ? GRACE_MS : 0));
}

function reportOfLoss({ reason, message }: WorkerLost, method: string, params: Params, ms: number): Report {
  const report: Report =
    reason === "timeout"
      ? { status: reason, message, ms }
      : { status: "error", code: reason === "memory" ? "limit" : "internal", message, ms };
  return emptyResult(report, method, params);
}

export class Pool implements Client {
  private readonly threads: Thread[] = [];
  private readonly idle: Thread[] = [];
  /** In order of arrival. */
  private readonly waiting = new Set<(thread: Thread | RpcError) => void>();
  private readonly size: number;
  /** Whether a worker that replaces a stopped one warms up too. */
  private warmsUp = false;
  private closed?: RpcError;

  constructor(
    private readonly spawn: Spawn,
    private readonly options: ClientOptions,
  ) {
    this.size = options.workers ?? 1;
    if (!Number.isInteger(this.size) || this.size < 1)
      throw new ParasolError("invalid-argument", "workers must be a positive integer");
  }

  private acquire(signal: AbortSignal | undefined): Promise<Thread> {
    const free =
      this.idle.pop() ??
      (this.threads.length < this.size ? this.threads[this.threads.push(new Thread(this.spawn)) - 1] : undefined);
    if (free !== undefined) return Promise.resolve(free);
    return new Promise((resolve, reject) => {
      const leave = (): void => settle(signal?.reason);
      const settle = (outcome: unknown): void => {
        this.waiting.delete(settle);
        signal?.removeEventListener("abort", leave);
        if (outcome instanceof Thread) resolve(outcome);
        else reject(outcome);
      };
      signal?.addEventListener("abort", leave);
      this.waiting.add(settle);
    });
  }

  private release(thread: Thread): void {
    const [next] = this.waiting;
    if (next === undefined) this.idle.push(thread);
    else next(thread);
  }

  private checkWanted(signal: AbortSignal | undefined): void {
    signal?.throwIfAborted();
    if (this.closed) throw this.closed;
  }

  private async run(
    thread: Thread,
    method: string,
    params: Params,
    signal: AbortSignal | undefined,
    report: Reporter,
  ): Promise<Report> {
    this.checkWanted(signal);
    this.warmsUp ||= method === "describe" && params.warmUp === true;
    // Loading is kept out of the time limit.
    if (!thread.loaded.has(params.backend)) {
      report("loading");
      this.checkWanted(signal);
      await thread.request("describe", { backend: params.backend, warmUp: this.warmsUp });
      thread.loaded.add(params.backend);
    }
    report("running");
    this.checkWanted(signal);
    const start = performance.now();
    let current: SolveProgress = {};
    const relay = ({ method, step }: Progress): void => {
      current = method === undefined ? {} : { method };
      report("running", step === undefined ? current : { ...current, step });
    };
    const ticker = setInterval(() => report("running", current), PROGRESS_INTERVAL_MS);
    const watchdog = setTimeout(
      () => thread.stop(new WorkerLost("timeout", "the time limit has passed")),
      allowedMilliseconds(method, params.timeout),
    );
    try {
      return await thread.request(method, params, relay);
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      return reportOfLoss(error, method, params, Math.round(performance.now() - start));
    } finally {
      clearInterval(ticker);
      clearTimeout(watchdog);
    }
  }

  async call<M extends Method>(
    method: M,
    params: Methods[M]["params"],
    { signal, onProgress }: CallOptions = {},
  ): Promise<Methods[M]["result"]> {
    const start = performance.now();
    const report: Reporter = (stage, news) =>
      onProgress?.({ stage, ms: Math.round(performance.now() - start), ...news });
    report("queued");
    this.checkWanted(signal);
    const thread = await this.acquire(signal);
    const abort = (): void => thread.stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return (await this.run(
        thread,
        method,
        { ...params, backend: params?.backend ?? this.options.backend, progress: onProgress !== undefined },
        signal,
        report,
      )) as Methods[M]["result"];
    } catch (error) {
      throw error instanceof WorkerLost
        ? new RpcError(RPC_CODES.internal, `the worker could not start: ${error.message}`)
        : error;
    } finally {
      signal?.removeEventListener("abort", abort);
      this.release(thread);
    }
  }

  solve(problem: string | Problem, options: ClientSolveOptions = {}): Promise<Result> {
    const record = typeof problem === "string" ? { equation: problem } : problem;
    return this.call(
      "solve",
      { ...record, timeout: options.timeout, steps: options.steps, attempts: options.attempts, backend: undefined },
      options,
    );
  }

  close(): void {
    this.closed ??= new RpcError(RPC_CODES.cancelled, "the client is closed");
    for (const settle of this.waiting) settle(this.closed);
    for (const thread of this.threads) thread.stop(this.closed);
  }
}

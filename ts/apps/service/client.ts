// Everything that `parasol/client` exports beside `connect`. A name here stays for good.
import type { Backend, Problem, Result, SolveOptions } from "../../api/index.js";
import type { Progress } from "./messages.js";
import type { Method, Methods } from "./methods.js";

export { RpcError } from "./dispatch.js";
export type { Method, Methods, Progress };

/** What `connect` takes. */
export interface ClientOptions {
  /** How many requests run at a time. The default is 1. */
  workers?: number;
  backend?: Backend;
  /** Each worker's JavaScript heap, in MiB. The default is 2048. A browser sets its own limit. */
  memory?: number;
}

/** The options of one call of a client. */
export interface CallOptions {
  /** Stops the work, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Called at each change of stage or method, at each step if `steps` is set, and four times a second while the request runs. */
  onProgress?: (progress: Progress) => void;
}

/** The second argument of a client's `solve`. */
export interface ClientSolveOptions extends Omit<SolveOptions, "onProgress">, CallOptions {}

/** Runs requests on workers, so that the calling thread stays free. */
export interface Client {
  /** Bad input, a timeout and exhausted memory give a result with that status. Only a request that cannot be run rejects. */
  call<M extends Method>(method: M, params: Methods[M]["params"], options?: CallOptions): Promise<Methods[M]["result"]>;
  /** As the engine's `solve`, on a worker. */
  solve(problem: string | Problem, options?: ClientSolveOptions): Promise<Result>;
  /** Stops the workers and rejects the calls that are not finished. */
  close(): void;
}

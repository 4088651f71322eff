// One worker, running one request at a time, and replaced whenever it has to be stopped.
import { messageOf } from "../../kernel/errors.js";
import { RPC_CODES, RpcError, type Params } from "./dispatch.js";
import type { Progress, ProgressNotification, Response, Success } from "./messages.js";

/** What the client needs of a worker, in Node or in a browser. */
export interface Port {
  send(message: unknown): void;
  terminate(): void;
  /** Whether the worker keeps the program alive. */
  hold?(isBusy: boolean): void;
}

export type FromWorker = Response | ProgressNotification;

export type Spawn = (onMessage: (message: FromWorker) => void, onDeath: (cause: WorkerLost) => void) => Port;

export class WorkerLost extends Error {
  constructor(
    readonly reason: "timeout" | "memory" | "crash",
    message: string,
  ) {
    super(message);
  }
}

export class Thread {
  /** The backends that the present worker has loaded. */
  readonly loaded = new Set<unknown>();
  private port?: Port;
  private pending?: { receive(message: FromWorker): void; reject(reason: unknown): void };
  private lastId = 0;

  constructor(private readonly spawn: Spawn) {}

  private start(): Port {
    // A stopped worker may still have events on their way.
    const port: Port = this.spawn(
      (message) => this.port === port && this.pending?.receive(message),
      (cause) => this.port === port && this.stop(cause),
    );
    return port;
  }

  async request(method: string, params: Params, onProgress?: (progress: Progress) => void): Promise<Success["result"]> {
    const port = (this.port ??= this.start());
    port.hold?.(true);
    const response = await new Promise<Response>((resolve, reject) => {
      this.pending = {
        receive: (message) => ("method" in message ? onProgress?.(message.params) : resolve(message)),
        reject,
      };
      try {
        port.send({ jsonrpc: "2.0", id: ++this.lastId, method, params });
      } catch (error) {
        reject(new RpcError(RPC_CODES.params, `params must be plain data: ${messageOf(error)}`));
      }
    }).finally(() => port.hold?.(false));
    if ("error" in response) throw new RpcError(response.error.code, response.error.message);
    return response.result;
  }

  /** The request in progress is rejected with `reason`, and the next one gets a new worker. */
  stop(reason: unknown): void {
    this.port?.terminate();
    this.port = undefined;
    this.loaded.clear();
    this.pending?.reject(reason);
  }
}

// What `rpc` and `serve` share: their flags, and the workers behind them.
import { RPC_CODES, RpcError, type Params } from "../service/dispatch.js";
import type { Success } from "../service/messages.js";
import { connect, type CallOptions, type Method } from "../service/node.js";
import { backendOf, positiveInteger, positiveNumber } from "./io/arguments.js";
import { DEFAULT_TIMEOUT_SECONDS } from "../../api/core/validate.js";

export const WORKER_OPTIONS = {
  jobs: { type: "string" },
  memory: { type: "string" },
  timeout: { type: "string" },
  backend: { type: "string" },
} as const;

export interface Workers {
  count: number;
  run(method: string, params: Params, options: CallOptions): Promise<Success["result"]>;
  close(): void;
}

export function cancelled(): RpcError {
  return new RpcError(RPC_CODES.cancelled, "the request was cancelled");
}

export function startWorkers(
  flags: Partial<Record<keyof typeof WORKER_OPTIONS, string>>,
  maxTimeout = Infinity,
): Workers {
  const count = positiveInteger("jobs", flags.jobs) ?? 1;
  const defaultTimeout = positiveNumber("timeout", flags.timeout) ?? DEFAULT_TIMEOUT_SECONDS;
  const client = connect({
    workers: count,
    backend: backendOf(flags.backend),
    memory: positiveInteger("memory", flags.memory),
  });
  return {
    count,
    async run(method, params, options) {
      const timeout = params.timeout ?? defaultTimeout;
      if (typeof timeout !== "number" || !(timeout > 0))
        throw new RpcError(RPC_CODES.params, "timeout must be a positive number of seconds");
      // The worker checks the method's name and the other fields.
      return client.call(method as Method, { ...params, timeout: Math.min(timeout, maxTimeout) }, options);
    },
    close: () => client.close(),
  };
}

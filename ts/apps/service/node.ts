// `parasol/client` in Node.
import { Worker } from "node:worker_threads";
import type { Client, ClientOptions } from "./client.js";
import { Pool } from "./pool.js";
import { WorkerLost, type Spawn } from "./thread.js";

export * from "./client.js";

const DEFAULT_MEMORY_MIB = 2048;

/** Workers start when they are first needed, and idle ones do not keep the program alive. */
export function connect(options: ClientOptions = {}): Client {
  const { memory = DEFAULT_MEMORY_MIB } = options;
  const spawn: Spawn = (onMessage, onDeath) => {
    // Some of the program's own flags, such as --input-type, would keep a worker from starting.
    // This is the bundle of node-worker.ts. The path also holds from ts/apps/cli, where the command's bundle has a copy of this code.
    const worker = new Worker(new URL("../../service/worker.js", import.meta.url), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: memory },
    });
    worker.on("message", onMessage);
    worker.on("exit", () => onDeath(new WorkerLost("crash", "the worker stopped")));
    worker.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      onDeath(
        code === "ERR_WORKER_OUT_OF_MEMORY"
          ? new WorkerLost("memory", `the computation needs more than ${memory} MiB of memory`)
          : new WorkerLost("crash", message),
      ),
    );
    return {
      send: (message) => worker.postMessage(message),
      terminate: () => void worker.terminate(),
      hold: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    };
  };
  return new Pool(spawn, options);
}

import type { Response } from "./messages.js";
import { WorkerLost, type Spawn } from "./thread.js";

export function webWorkers(create: () => Worker): Spawn {
  return (onMessage, onDeath) => {
    const worker = create();
    worker.addEventListener("message", ({ data }: MessageEvent<Response>) => onMessage(data));
    worker.addEventListener("error", ({ message }) =>
      onDeath(new WorkerLost("crash", message ?? "its script did not load")),
    );
    return { send: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

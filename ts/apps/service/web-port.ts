import { WorkerLost, type FromWorker, type Spawn } from "./thread.js";

export function webWorkers(create: () => Worker): Spawn {
  return (onMessage, onDeath) => {
    const worker = create();
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => onMessage(data));
    worker.addEventListener("error", ({ message }) =>
      onDeath(new WorkerLost("crash", message ?? "its script did not load")),
    );
    return { send: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

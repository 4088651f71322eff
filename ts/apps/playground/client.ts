import type { Client } from "../service/client.js";
import { Pool } from "../service/pool.js";
import { webWorkers } from "../service/web-port.js";

/** The build puts the worker's code here, so that the page is one file. */
declare const WORKER_SOURCE: string;

/** A second worker lets a slow plot run beside the next problem. */
const WORKERS = 2;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

export const client: Client = new Pool(
  webWorkers(() => new Worker(workerUrl)),
  { workers: WORKERS },
);

/** Starts every worker. If one cannot start, the next request says why. */
export function warmUp(): void {
  for (let k = 0; k < WORKERS; k++) client.call("describe", { warmUp: true }).catch(() => undefined);
}

import type { Client } from "../service/client.js";
import { Pool } from "../service/pool.js";
import { webWorkers } from "../service/web-port.js";

/** The build puts the worker's code here, so that the page is one file. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** A second worker lets a slow plot run beside the next problem. */
export const client: Client = new Pool(
  webWorkers(() => new Worker(workerUrl)),
  { workers: 2 },
);

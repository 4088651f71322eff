// `parasol/client` in a browser.
import type { Client, ClientOptions } from "./client.js";
import { Pool } from "./pool.js";
import { webWorkers } from "./web-port.js";

export * from "./client.js";

/** Returns a client whose engines run on Web Workers, which start when they are first needed. */
export function connect(options: ClientOptions = {}): Client {
  // Bundlers find the worker by this exact form of expression.
  return new Pool(
    webWorkers(() => new Worker(new URL("./worker.js", import.meta.url), { type: "module" })),
    options,
  );
}

import { once } from "node:events";
import { createServer } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { messageOf } from "../../kernel/errors.js";
import { readFlags, positiveInteger, positiveNumber, usageError } from "./io/arguments.js";
import { httpListener } from "./http.js";
import { startWorkers, WORKER_OPTIONS } from "./workers.js";
import { printLine } from "./io/standard-output.js";

const OPTIONS = {
  ...WORKER_OPTIONS,
  host: { type: "string" },
  port: { type: "string" },
  "allow-origin": { type: "string", multiple: true },
  "allow-host": { type: "string", multiple: true },
  "max-body": { type: "string" },
  "max-queue": { type: "string" },
  "max-timeout": { type: "string" },
} as const;

function originOf(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw usageError(`--allow-origin must be an origin such as http://localhost:5173, not "${text}"`);
  return new URL(text).origin;
}

function inUrl(address: string): string {
  return isIPv6(address) ? `[${address}]` : address.toLowerCase();
}

export async function serveCommand(args: readonly string[]): Promise<number> {
  const flags = readFlags(args, OPTIONS);
  const { port = "8731" } = flags;
  const host = flags.host || "127.0.0.1";
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw usageError(`--port must be a number from 0 to 65535, not "${port}"`);
  const workers = startWorkers(flags, positiveNumber("max-timeout", flags["max-timeout"]) ?? 60);
  const server = createServer(
    httpListener(workers, {
      hosts: ["localhost", "127.0.0.1", "::1", host, ...(flags["allow-host"] ?? [])].map(inUrl),
      origins: (flags["allow-origin"] ?? []).map(originOf),
      maxBody: positiveInteger("max-body", flags["max-body"]) ?? 2 ** 20,
      maxQueue: positiveInteger("max-queue", flags["max-queue"]) ?? 64,
    }),
  );
  try {
    await once(server.listen(Number(port), host), "listening");
  } catch (error) {
    throw usageError(`cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
  }
  // One request for each worker. If one cannot start, the first caller is told why.
  for (let k = 0; k < workers.count; k++) workers.run("describe", { warmUp: true }, {}).catch(() => undefined);
  const url = `http://${inUrl(host)}:${(server.address() as AddressInfo).port}/`;
  printLine(`Playground: ${url}\nJSON-RPC:   ${url}rpc`);
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  server.close();
  server.closeAllConnections();
  workers.close();
  return 0;
}

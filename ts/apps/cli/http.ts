// The protocol over HTTP, with the playground and the schema beside it.
import { isUtf8 } from "node:buffer";
import { setMaxListeners } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { messageOf } from "../../kernel/errors.js";
import { dispatchText, failure, RPC_CODES, RpcError, type Handler } from "../service/dispatch.js";
import { ServedFile } from "./files.js";
import { jsonText } from "../service/json.js";
import { cancelled, type Workers } from "./workers.js";

export interface Policy {
  hosts: readonly string[];
  origins: readonly string[];
  maxBody: number;
  maxQueue: number;
}

const JSON_TYPE = "application/json; charset=utf-8";

const FILES = new Map([
  ["/", new ServedFile("../../../web/playground.html", "text/html; charset=utf-8")],
  ["/protocol.schema.json", new ServedFile("../../../../docs/protocol.schema.json", JSON_TYPE)],
]);

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The Host check stops a foreign page whose name has been pointed at this machine, which the Origin check would take for our own. */
function checkCaller(
  { headers: { host = "", origin } }: IncomingMessage,
  response: ServerResponse,
  policy: Policy,
): void {
  if (!policy.hosts.includes(host.replace(/:\d+$/, "").toLowerCase()))
    throw new Refusal(403, "this host name is not allowed; see --allow-host");
  if (origin === undefined || origin === `http://${host}`) return;
  if (!policy.origins.includes(origin)) throw new Refusal(403, "this origin is not allowed; see --allow-origin");
  response.setHeader("Access-Control-Allow-Origin", origin);
}

/** The rest of an oversized body is read and dropped, so that the caller gets to see the refusal. */
function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      if ((size += chunk.length) <= limit) chunks.push(chunk);
      else reject(new Refusal(413, `the body exceeds ${limit} bytes; see --max-body`));
    });
    request.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
  });
}

export function httpListener(workers: Workers, policy: Policy): RequestListener {
  let unfinished = 0;

  function handlerUntil(signal: AbortSignal): Handler {
    return async (method, params) => {
      if (unfinished >= workers.count + policy.maxQueue)
        throw new RpcError(RPC_CODES.busy, "the queue is full; try again later");
      unfinished++;
      return workers.run(method, params, { signal }).finally(() => unfinished--);
    };
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? ""))
      throw new Refusal(415, "the Content-Type must be application/json");
    const hangUp = new AbortController();
    // Every request of a batch listens to it.
    setMaxListeners(0, hangUp.signal);
    response.on("close", () => hangUp.abort(cancelled()));
    const body = await readBody(request, policy.maxBody);
    if (!isUtf8(body)) throw new Refusal(400, "the body is not UTF-8");
    const reply = await dispatchText(new TextDecoder().decode(body), handlerUntil(hangUp.signal));
    if (reply === undefined) return void response.writeHead(204).end();
    const isBusy = "error" in reply && reply.error.code === RPC_CODES.busy;
    response
      .writeHead(isBusy ? 503 : 200, { "Content-Type": JSON_TYPE, ...(isBusy ? { "Retry-After": "1" } : {}) })
      .end(jsonText(reply));
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader("X-Content-Type-Options", "nosniff").setHeader("Vary", "Origin");
    checkCaller(request, response, policy);
    const [path] = (request.url ?? "").split("?");
    const file = FILES.get(path);
    if (file === undefined && path !== "/rpc") throw new Refusal(404, "there is nothing here; requests go to /rpc");
    const allowed = file === undefined ? ["POST", "OPTIONS"] : ["GET", "HEAD"];
    if (!allowed.includes(request.method ?? "")) {
      response.setHeader("Allow", allowed.join(", "));
      throw new Refusal(405, `use ${allowed[0]} here`);
    }
    if (file !== undefined) await file.send(request, response);
    else if (request.method === "POST") await answer(request, response);
    else
      response
        .writeHead(204, { "Access-Control-Allow-Methods": "POST", "Access-Control-Allow-Headers": "Content-Type" })
        .end();
  }

  return (request, response) =>
    void route(request, response).catch((error: unknown) => {
      const [status, code] = error instanceof Refusal ? [error.status, RPC_CODES.request] : [500, RPC_CODES.internal];
      if (!response.headersSent) response.writeHead(status, { "Content-Type": JSON_TYPE });
      response.end(JSON.stringify(failure(null, code, messageOf(error))));
    });
}

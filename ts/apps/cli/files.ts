// The files that `serve` hands out, compressed for the callers that accept it.
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

/** The highest qualities take seconds for the playground. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** The better one first. */
const ENCODERS = new Map<string, (bytes: Buffer) => Promise<Buffer>>([
  ["br", (bytes) => promisify(brotliCompress)(bytes, BROTLI)],
  ["gzip", (bytes) => promisify(gzip)(bytes)],
]);

function encodingFor({ headers }: IncomingMessage): string | undefined {
  const weights = new Map(
    String(headers["accept-encoding"] ?? "")
      .toLowerCase()
      .split(",")
      .map((entry) => [entry.split(";")[0].trim(), Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1)]),
  );
  return [...ENCODERS.keys()].find((name) => (weights.get(name) ?? weights.get("*") ?? 0) > 0);
}

export class ServedFile {
  /** By encoding. */
  private readonly bodies = new Map<string | undefined, Buffer>();

  /** The path is relative to this module. */
  constructor(
    private readonly path: string,
    private readonly type: string,
  ) {}

  async send(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const encoding = encodingFor(request);
    let body = this.bodies.get(encoding);
    if (body === undefined) {
      const bytes = await readFile(new URL(this.path, import.meta.url));
      this.bodies.set(encoding, (body = await (ENCODERS.get(encoding ?? "")?.(bytes) ?? bytes)));
    }
    if (encoding !== undefined) response.setHeader("Content-Encoding", encoding);
    response.appendHeader("Vary", "Accept-Encoding");
    response.writeHead(200, { "Content-Type": this.type, "Content-Length": body.length }).end(body);
  }
}

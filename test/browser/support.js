import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const candidates = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || candidates.find((path) => existsSync(path));

export const hasBrowser = executablePath !== undefined;
if (!hasBrowser)
  console.warn("No browser is found, so the browser tests are skipped. Install Chromium, or set CHROMIUM to its path.");

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** A plain file server, with no header but the content type. */
export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    const path = join(folder, new URL(request.url, "http://localhost").pathname);
    const body = await readFile(path).catch(() => null);
    response
      .writeHead(body ? 200 : 404, { "Content-Type": extname(path) === ".js" ? "text/javascript" : "text/html" })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, stop: () => server.close() };
}

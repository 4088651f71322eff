import { readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { json } from "node:stream/consumers";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ENDLESS, startServer } from "./support.js";

const FRIEND = "http://localhost:5173";
const call = (method, params) => ({ jsonrpc: "2.0", id: 1, method, params });
const SOLVE = call("solve", { equation: "y' = y" });
let server;

/** With node:http, since fetch does not let a caller set Host. */
function post(body, headers = {}) {
  return new Promise((resolve, reject) => {
    const options = { method: "POST", headers: { "Content-Type": "application/json", ...headers } };
    const onResponse = async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await json(response) });
    httpRequest(`${server.url}rpc`, options, onResponse).on("error", reject).end(JSON.stringify(body));
  });
}

test.before(async () => {
  server = await startServer([
    "--allow-origin",
    FRIEND,
    "--allow-host",
    "parasol.test",
    "--max-body",
    "10000",
    "--max-queue",
    "1",
    "--max-timeout",
    "1",
  ]);
});
test.after(() => server.stop());

test("it listens on loopback, solves, and serves the schema", async () => {
  assert.match(server.url, "http://127.0.0.1:");
  assert.is((await post(SOLVE)).body.result.status, "solved");
  assert.ok((await (await fetch(`${server.url}protocol.schema.json`)).json()).definitions.Methods);
  assert.equal(
    [(await fetch(`${server.url}rpc`)).status, (await fetch(`${server.url}package.json`)).status],
    [405, 404],
  );
});

test("a file is compressed as the caller allows", async () => {
  const schema = readFileSync("docs/protocol.schema.json", "utf8");
  for (const [accepted, used] of [
    ["gzip, deflate, br", "br"],
    ["br;q=0, gzip;q=0.5", "gzip"],
    ["identity", null],
  ]) {
    const response = await fetch(`${server.url}protocol.schema.json`, { headers: { "Accept-Encoding": accepted } });
    assert.equal(
      [response.headers.get("content-encoding"), response.headers.get("vary")],
      [used, "Origin, Accept-Encoding"],
    );
    assert.ok((await response.text()) === schema, accepted);
  }
});

test("other origins and host names are refused unless allowed", async () => {
  const statuses = [];
  for (const headers of [
    { Origin: "http://other.test" },
    { Origin: "null" },
    { Host: "other.test" },
    { "Content-Type": "text/plain" },
    { Host: "parasol.test:80" },
    { Origin: server.url.slice(0, -1) },
  ]) {
    statuses.push((await post(SOLVE, headers)).status);
  }
  assert.equal(statuses, [403, 403, 403, 415, 200, 200]);
  const preflight = await fetch(`${server.url}rpc`, { method: "OPTIONS", headers: { Origin: FRIEND } });
  assert.equal([preflight.status, preflight.headers.get("access-control-allow-origin")], [204, FRIEND]);
  assert.is((await post(SOLVE, { Origin: FRIEND })).headers["access-control-allow-origin"], FRIEND);
});

test("the body, the queue and the time limit are bounded", async () => {
  assert.is((await post(call("solve", { equation: "y".repeat(20000) }))).status, 413);
  const { body } = await post([call(...ENDLESS), SOLVE, SOLVE]);
  assert.equal(
    body.map(({ error, result }) => error?.code ?? result.status),
    ["timeout", "solved", -32000],
  );
});

test.run();

// A program that speaks the JSON-RPC of version 0.1.0 is still understood, and finds the fields that it reads.
import { createRequire } from "node:module";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertIncludes, assertSameShape, fixture, parasol, recordsIn, schemaFields } from "./support.js";

const CALLS = recordsIn(fixture("calls.jsonl"));
let responses;

test.before(() => {
  const requests = CALLS.map(({ request }) => JSON.stringify(request));
  responses = recordsIn(parasol(["rpc", "--timeout=60"], `${requests.join("\n")}\n{broken\n`).stdout);
});

const responseTo = (id) => responses.find((response) => response.id === id);

for (const { request, response } of CALLS) {
  test(`the call ${request.id} is answered as it was`, () => {
    const { result, error } = responseTo(request.id);
    if (response.error) assert.is(error.code, response.error.code);
    else assertSameShape(result ?? error, response.result, request.id);
  });
}

test("text that is not JSON keeps its code", () => assert.is(responseTo(null).error.code, -32700));

test("describe lists every method and solver that it did", () => {
  const released = CALLS.find(({ request }) => request.method === "describe").response.result;
  for (const list of ["methods", "solvers"]) assertIncludes(responseTo("describe").result[list], released[list], list);
});

test("the schema has every field and every enumerated value that it had", () => {
  const schema = createRequire(import.meta.url)("parasol/protocol.schema.json");
  const { properties } = schema.definitions.Methods;
  for (const { method, fields } of recordsIn(fixture("schema-fields.jsonl")))
    assertIncludes(schemaFields(schema, properties[method] ?? {}), fields, method);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { dispatchText } from "../../../build/ts/apps/service/dispatch.js";
import { answerMessage } from "../../../build/ts/apps/service/handler.js";
import { jsonText } from "../../../build/ts/apps/service/json.js";

const request = (id, params = "{}") => `{"jsonrpc": "2.0", "id": ${id}, "method": "m", "params": ${params}}`;

test("an id comes back as it was written", async () => {
  const echo = async (_method, params) => params;
  for (const id of [
    "9007199254740993",
    "-123456789012345678901234567890",
    "1e999",
    "0.12345678901234567890",
    "7",
    '"9007199254740993"',
  ])
    assert.is(
      jsonText(await dispatchText(request(id, `{"id": ${id}}`), echo)),
      `{"jsonrpc":"2.0","id":${id},"result":{"id":${id}}}`,
    );
  const text = '{"id": 9007199254740993}';
  assert.is((await dispatchText(request(1, JSON.stringify({ text })), echo)).result.text, text);
});

test("the results of a batch that do not fit become errors, and the others are kept", async () => {
  const text = "x".repeat(20_000_000);
  const batch = `[${Array.from({ length: 60 }, (_, k) => request(k))}]`;
  const responses = await dispatchText(batch, async (_method, _params, id) => (id < 59 ? { text } : {}));
  assert.equal(
    responses.filter(({ result }) => result).map(({ id }) => id),
    [0, 1, 2, 59],
  );
  assert.is(responses[3].error.code, -32001);
});

test("a result that is too long is a limit", async () => {
  const name = "x".repeat(20_000);
  const params = { variables: [name], f: `(${name}^2000 - 1)/(${name} - 1)` };
  const replies = [];
  await answerMessage({ jsonrpc: "2.0", id: 1, method: "polynomial.expand", params }, (reply) => replies.push(reply));
  assert.match(replies[0].result.message, "more than 32000000 characters");
});

test.run();

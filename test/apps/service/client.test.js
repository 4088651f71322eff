import { connect, RpcError } from "parasol/client";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ENDLESS, rejection } from "./support.js";

const firstEquation = ({ solutions }) => solutions[0].equations[0];

test("requests beyond the workers wait their turn, and report their stages", async () => {
  const client = connect();
  const stages = [new Set(), new Set()];
  const results = await Promise.all(
    ["y' = 2x", "y' = ("].map((equation, k) =>
      client.solve({ id: k, equation }, { onProgress: ({ stage }) => stages[k].add(stage) }),
    ),
  );
  assert.equal(
    results.map(({ id, status }) => [id, status]),
    [
      [0, "solved"],
      [1, "error"],
    ],
  );
  assert.equal(
    stages.map((set) => [...set]),
    [
      ["queued", "loading", "running"],
      ["queued", "running"],
    ],
  );
  client.close();
});

test("progress names each method, and gives the steps as they are made", async () => {
  const client = connect();
  for (const steps of [true, false]) {
    const events = [];
    const result = await client.solve("y' = y*(1 - y)", { steps, onProgress: (event) => events.push(event) });
    assert.equal(
      events.flatMap(({ step }) => step ?? []),
      result.steps ?? [],
    );
    assert.is(events.at(-1).method, result.solutions[0].method);
  }
  client.close();
});

test("a signal stops a running request or a waiting one, and the next is answered", async () => {
  const client = connect();
  const [running, waiting] = [new AbortController(), new AbortController()];
  let ticks = 0;
  const onProgress = ({ stage }) => stage === "running" && ++ticks === 2 && running.abort();
  const outcomes = [
    rejection(client.call(...ENDLESS, { signal: running.signal, onProgress })),
    rejection(client.solve("y' = y", { signal: waiting.signal })),
    rejection(client.solve("y' = y", { signal: AbortSignal.abort() })),
  ];
  const next = client.solve("y' + y^2 = 0");
  waiting.abort();
  assert.equal(
    (await Promise.all(outcomes)).map(({ name }) => name),
    ["AbortError", "AbortError", "AbortError"],
  );
  assert.is(firstEquation(await next), "y = 1/(x + C1)");
  client.close();
});

test("a worker that overruns is replaced", async () => {
  const client = connect();
  const [slow, next] = await Promise.all([
    client.call(ENDLESS[0], { ...ENDLESS[1], timeout: 0.1 }),
    client.solve("y' + y^2 = 0"),
  ]);
  assert.equal([slow.status, firstEquation(next)], ["timeout", "y = 1/(x + C1)"]);
  client.close();
});

test("a worker that runs out of memory is replaced", async () => {
  const client = connect({ memory: 24 });
  const large = client.call("polynomial.terms", {
    variables: ["x", "y", "z"],
    modulus: 1073741827,
    f: "(x + 1)^70*(y + 1)^70*(z + 1)^70",
    timeout: 60,
  });
  const [{ code, message }, next] = await Promise.all([large, client.solve("y' + y^2 = 0")]);
  assert.equal(
    [code, message, firstEquation(next)],
    ["limit", "the computation needs more than 24 MiB of memory", "y = 1/(x + C1)"],
  );
  client.close();
});

test("a busy worker does not hold up the others, and closing rejects what is unfinished", async () => {
  const client = connect({ workers: 2 });
  const endless = rejection(client.call(...ENDLESS));
  assert.is((await client.solve("y' = y")).status, "solved");
  client.close();
  assert.instance(await endless, RpcError);
  assert.match((await rejection(client.solve("y' = y"))).message, "closed");
});

test.run();

// A batch file of version 0.1.0 still runs, and the records that it wrote are still read.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PATIENT } from "../support/checker/index.js";
import { engine } from "../support/engine.js";
import { assertSameShape, fixture, fixturePath, parasol, recordsIn } from "./support.js";

const RESULTS = recordsIn(fixture("results.jsonl"));
const ANSWERED = RESULTS.filter(({ solutions }) => solutions.length > 0);

test("the batch file gives records with the same verdicts and fields", () => {
  const { status, stdout, stderr } = parasol(["batch", fixturePath("batch.txt"), "--timeout=60"]);
  assert.is(status, 0, stderr);
  const results = recordsIn(stdout);
  assert.is(results.length, RESULTS.length);
  for (const [k, released] of RESULTS.entries()) assertSameShape(results[k], released, `the record ${released.id}`);
});

for (const record of ANSWERED) {
  test(`the record ${record.id} is written in every format`, () => {
    for (const format of ["text", "latex", "mathjson", "sympy", "maple", "mathematica", "maxima"]) {
      const { text, message } = engine.formatSolutions({ ...record, format });
      assert.ok(text, `${format}: ${message}`);
    }
  });

  // A truncated series does not satisfy its equation.
  if (record.id === "series") continue;

  test(`the solutions of the record ${record.id} are verified`, () => {
    for (const { equations, auxiliary } of record.solutions) {
      const { holds, message } = engine.verify({ ...record.interpretation, solution: equations, auxiliary }, PATIENT);
      assert.is(holds, true, `${equations}: ${message}`);
    }
  });
}

test("a record is plotted and evaluated", async () => {
  const recordOf = (id) => RESULTS.find((record) => record.id === id);
  const envelope = recordOf("singular");
  const { curves } = engine.plot({ ...envelope.interpretation, solutions: envelope.solutions }, PATIENT);
  assert.ok(curves.some(({ role }) => role === "singular"));
  const { interpretation, solutions } = recordOf("fitted");
  const { tables } = await engine.evaluate(
    { ...interpretation, solution: solutions[0].equations, at: ["pi/2"] },
    PATIENT,
  );
  assert.ok(Math.abs(Number(tables[0].rows[0][1]) - 2) < 1e-12);
});

test.run();

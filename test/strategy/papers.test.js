// Every example of the methods' sources is answered, and the answer is checked apart from the verifier.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertSolves, PATIENT } from "../support/checker/index.js";
import { engine } from "../support/engine.js";

const EXAMPLES = readFileSync("bench/solvers/families/papers.jsonl", "utf8")
  .split("\n")
  .filter((line) => line.startsWith("{"))
  .map((line) => JSON.parse(line));

const WITHOUT_SOLUTION = [
  "vo-2.3-genus-one",
  "vo-4.1-genus-one",
  "vo-4.1-not-strong",
  "vo-5.2.5-polynomial",
  "vo-5.3.7-none",
  "grasegger-2.8-none",
  "grasegger-2.15-none",
  "grasegger-K1.12-none",
  "grasegger-K1.12-algebraic",
];

/** No function but the square root of a number, and no power that is not whole. */
const isRational = (text) => !/\w\(|\^\(/.test(text.replaceAll(/sqrt\(-?\d+\)/g, "1"));

test("all the examples are read", () => assert.ok(EXAMPLES.length >= 143));

for (const problem of EXAMPLES) {
  test(problem.id, () => {
    if (WITHOUT_SOLUTION.includes(problem.id)) return assert.is(engine.solve(problem, PATIENT).status, "none");
    const { solutions, exhaustive } = assertSolves(problem);
    if (["rational", "polynomial"].includes(problem.find)) assert.is(exhaustive, true);
    if (problem.find === undefined) return;
    for (const { equations } of solutions)
      assert.ok(equations.every(isRational), `${equations} is not ${problem.find}`);
  });
}

test.run();

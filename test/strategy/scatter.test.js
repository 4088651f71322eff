// Equations that nobody chose: no answer may be wrong, and most must be found.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertHolds, isFamily, PATIENT } from "../support/checker/index.js";
import { engine } from "../support/engine.js";
import { scatter, SHAPES } from "../support/scatter.js";

const COUNT = 12 * Number(process.env.SEEDS ?? 1);

/** Of the other shapes, every equation must be solved. */
const SHARES_SOLVED = { Riccati: 0.8, "linear, of the second order": 0.6 };

for (const shape of SHAPES) {
  test(`random equations: ${shape}`, () => {
    const missed = [];
    for (const equation of scatter(shape, COUNT)) {
      const { status, solutions, message } = engine.solve(equation, PATIENT);
      assert.is.not(status, "error", `${equation}: ${message}`);
      assert.not.match(message ?? "", "division by zero", equation);
      assert.is.not(status, "none", equation);
      assert.ok(status !== "solved" || solutions.some(isFamily), `${equation} has no general solution`);
      for (const solution of solutions) assertHolds(equation, solution);
      if (status !== "solved") missed.push(equation);
    }
    assert.ok(COUNT - missed.length >= COUNT * (SHARES_SOLVED[shape] ?? 1), `not solved: ${missed.join("; ")}`);
  });
}

test.run();
